<?xml version="1.0" encoding="UTF-8"?>
<feature id="com.example.tessera.feature" label="A Sample Extension of Tessera" version="1.0.0.qualifier">
  <plugin id="com.example.tessera" version="0.0.0"/>
</feature>
