<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.rigel.concrete.feature" label="Rigel concrete structures" version="0.1.0.qualifier" provider-name="Rigel">
  <!-- One line for each code and library of this family: <plugin id="org.rigel.NAME" version="0.0.0"/> -->
  <plugin id="org.rigel.concrete" version="0.0.0"/>
  <plugin id="org.rigel.code.frp" version="0.0.0"/>
  <plugin id="org.rigel.code.ferrocement" version="0.0.0"/>
  <plugin id="org.rigel.code.precast" version="0.0.0"/>
</feature>
