<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.rigel.engine.codes">
    <code id="precast-floor">
      <elementType id="precast-building" class="org.rigel.code.precast.BuildingCalculation"/>
      <elementType id="precast-ribbed-slab" class="org.rigel.code.precast.SlabCalculation"/>
      <elementType id="precast-girder" class="org.rigel.code.precast.GirderCalculation"/>
      <elementType id="precast-column" class="org.rigel.code.precast.ColumnCalculation"/>
      <elementType id="precast-pad-foundation" class="org.rigel.code.precast.PadCalculation"/>
      <elementType id="rc-section" class="org.rigel.code.precast.RcSectionCalculation"/>
      <example id="precast-building"/>
      <example id="precast-members"/>
      <example id="precast-variants"/>
      <example id="rc-sections"/>
    </code>
  </extension>
</plugin>
