<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.rigel.engine.codes">
    <code id="steel-joints">
      <elementType id="steel-bolt-group" class="org.rigel.code.joints.BoltGroupCalculation"/>
      <elementType id="steel-t-stub" class="org.rigel.code.joints.TStubCalculation"/>
      <elementType id="steel-bolted-angle" class="org.rigel.code.joints.BoltedAngleCalculation"/>
      <elementType id="steel-splice" class="org.rigel.code.joints.SpliceCalculation"/>
      <elementType id="steel-end-plate" class="org.rigel.code.joints.EndPlateCalculation"/>
      <elementType id="steel-web-cleats" class="org.rigel.code.joints.WebCleatsCalculation"/>
      <elementType id="steel-base-pinned" class="org.rigel.code.joints.PinnedBaseCalculation"/>
      <elementType id="steel-base-fixed" class="org.rigel.code.joints.FixedBaseCalculation"/>
      <elementType id="steel-weld-group" class="org.rigel.code.joints.WeldGroupCalculation"/>
      <elementType id="steel-welded-angle" class="org.rigel.code.joints.WeldedAngleCalculation"/>
      <elementType id="steel-butt-weld" class="org.rigel.code.joints.ButtWeldCalculation"/>
      <example id="steel-joints"/>
      <example id="joints-guide"/>
    </code>
  </extension>
</plugin>
