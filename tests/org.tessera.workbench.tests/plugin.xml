<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.tessera.experiment.distributions">
    <distribution class="org.tessera.workbench.ExtensionTest$Wobble"/>
  </extension>
</plugin>
