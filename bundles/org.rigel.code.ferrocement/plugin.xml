<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.rigel.engine.codes">
    <code id="ferrocement">
      <elementType id="ferrocement-plate" class="org.rigel.code.ferrocement.PlateCalculation"/>
      <elementType id="ferrocement-beam" class="org.rigel.code.ferrocement.BeamCalculation"/>
      <elementType id="ferrocement-ring" class="org.rigel.code.ferrocement.RingCalculation"/>
      <example id="ferrocement"/>
    </code>
  </extension>
</plugin>
