<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="nature" name="Rigel" point="org.eclipse.core.resources.natures">
    <runtime><run class="org.rigel.workspace.Nature"/></runtime>
    <builder id="org.rigel.workspace.builder"/>
  </extension>
  <extension id="builder" name="Rigel" point="org.eclipse.core.resources.builders">
    <builder hasNature="true"><run class="org.rigel.workspace.Builder"/></builder>
  </extension>
  <!-- Not persistent: the next start may have other codes, or another language. -->
  <extension id="problem" name="Rigel" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="false"/>
    <attribute name="element"/>
    <attribute name="status"/>
    <attribute name="check"/>
    <attribute name="column"/>
    <attribute name="row"/>
  </extension>
</plugin>
