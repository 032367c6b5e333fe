<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.tessera.experiment.methods">
    <method class="org.tessera.simplex.SimplexMethods"/>
  </extension>
  <extension point="org.tessera.experiment.functions">
    <function class="org.tessera.simplex.WeibullShape"/>
    <function class="org.tessera.simplex.Moran"/>
  </extension>
</plugin>
