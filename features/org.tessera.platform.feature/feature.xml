<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.tessera.platform.feature" label="Tessera Platform" version="0.1.0.qualifier" provider-name="Tessera">
  <description>The Eclipse runtime and the launcher of the stand-alone product.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <plugin id="org.eclipse.osgi" version="0.0.0"/>
  <plugin id="org.eclipse.core.runtime" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
</feature>
