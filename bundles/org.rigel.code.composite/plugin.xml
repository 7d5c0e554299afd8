<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.rigel.engine.codes">
    <code id="shear-connectors">
      <elementType id="composite-connector" class="org.rigel.code.composite.ConnectorCalculation"/>
      <elementType id="composite-beam" class="org.rigel.code.composite.BeamCalculation"/>
      <elementType id="composite-load-introduction" class="org.rigel.code.composite.ColumnCalculation"/>
      <elementType id="composite-push-test" class="org.rigel.code.composite.PushTestCalculation"/>
      <example id="composite-floor"/>
      <example id="shear-connectors"/>
    </code>
  </extension>
</plugin>
