<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.rigel.loads.feature" label="Rigel loads" version="0.1.0.qualifier" provider-name="Rigel">
  <plugin id="org.rigel.code.loads" version="0.0.0"/>
</feature>
