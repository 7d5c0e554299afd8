<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.rigel.engine.codes">
    <code id="loads">
      <elementType id="load-combination" class="org.rigel.code.loads.CombinationCalculation"/>
      <elementType id="load-imposed" class="org.rigel.code.loads.ImposedCalculation"/>
      <elementType id="load-takedown" class="org.rigel.code.loads.TakedownCalculation"/>
      <elementType id="load-snow" class="org.rigel.code.loads.SnowCalculation"/>
      <elementType id="load-wind" class="org.rigel.code.loads.WindCalculation"/>
      <elementType id="load-execution" class="org.rigel.code.loads.ExecutionCalculation"/>
      <elementType id="load-tie" class="org.rigel.code.loads.TieCalculation"/>
      <elementType id="load-sway-imperfection" class="org.rigel.code.loads.SwayCalculation"/>
      <elementType id="load-bow-imperfection" class="org.rigel.code.loads.BowCalculation"/>
      <elementType id="load-bracing" class="org.rigel.code.loads.BracingCalculation"/>
      <elementType id="load-basis" class="org.rigel.code.loads.BasisCalculation"/>
      <combinationRule class="org.rigel.code.loads.EurocodeRule"/>
      <example id="loads-office"/>
      <example id="loads-climate"/>
    </code>
  </extension>
</plugin>
