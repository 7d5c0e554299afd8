<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.rigel.engine.codes">
    <code id="frp-beams">
      <elementType id="frp-beam" class="org.rigel.code.frp.BeamCalculation"/>
      <elementType id="frp-substitution" class="org.rigel.code.frp.SubstitutionCalculation"/>
      <elementType id="frp-acoustic-test" class="org.rigel.code.frp.AcousticTestCalculation"/>
      <example id="frp-footbridge"/>
      <example id="frp-deck-slab"/>
    </code>
  </extension>
</plugin>
