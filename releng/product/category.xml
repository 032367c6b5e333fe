<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.tessera.engine.feature"><category name="tessera"/></feature>
  <feature id="org.tessera.workbench.feature"><category name="tessera"/></feature>
  <category-def name="tessera" label="Tessera"/>
</site>
