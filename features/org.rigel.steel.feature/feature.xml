<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.rigel.steel.feature" label="Rigel steel members and joints" version="0.1.0.qualifier" provider-name="Rigel">
  <!-- One line for each code and library of this family: <plugin id="org.rigel.NAME" version="0.0.0"/> -->
  <plugin id="org.rigel.code.steel" version="0.0.0"/>
  <plugin id="org.rigel.code.joints" version="0.0.0"/>
</feature>
