<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.tessera.workbench.feature" label="Tessera Workbench" version="0.2.0.qualifier" provider-name="Tessera">
  <description>The Tessera perspective, the experiment editor and the chart views.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <requires><import feature="org.tessera.engine.feature"/></requires>
  <plugin id="org.tessera.ui" version="0.0.0"/>
  <plugin id="org.tessera.charts" version="0.0.0"/>
  <plugin id="org.tessera.editor" version="0.0.0"/>
</feature>
