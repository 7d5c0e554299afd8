<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.rigel.composite.feature" label="Rigel composite structures" version="0.1.0.qualifier" provider-name="Rigel">
  <!-- One line for each code and library of this family: <plugin id="org.rigel.NAME" version="0.0.0"/> -->
  <plugin id="org.rigel.code.composite" version="0.0.0"/>
</feature>
