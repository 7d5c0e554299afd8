<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.rigel.engine.codes">
    <code id="steel-members">
      <elementType id="steel-member" class="org.rigel.code.steel.MemberCalculation" frameMember="true"/>
      <elementType id="steel-displacement" class="org.rigel.code.steel.DisplacementCalculation"/>
      <elementType id="steel-plate-quality" class="org.rigel.code.steel.PlateQualityCalculation"/>
      <example id="steel-members"/>
      <example id="steel-guide"/>
      <model id="storage-platform"/>
      <model id="roof-truss"/>
      <model id="warehouse-frame"/>
      <model id="office-frame"/>
    </code>
  </extension>
</plugin>
