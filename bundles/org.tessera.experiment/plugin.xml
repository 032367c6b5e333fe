<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="methods" name="Sampling Methods" schema="schema/methods.exsd"/>
  <extension-point id="distributions" name="Distributions" schema="schema/distributions.exsd"/>
  <extension-point id="functions" name="Formula Functions" schema="schema/functions.exsd"/>
  <extension-point id="models" name="Models" schema="schema/models.exsd"/>

  <extension point="org.tessera.experiment.methods">
    <method class="org.tessera.experiment.internal.core.CoreMethods"/>
    <method class="org.tessera.experiment.internal.core.AutoMethod"/>
  </extension>
  <extension point="org.tessera.experiment.distributions">
    <distribution class="org.tessera.experiment.internal.core.CoreDistributions"/>
    <distribution class="org.tessera.experiment.internal.data.EmpiricalFamily"/>
  </extension>
  <extension point="org.tessera.experiment.functions">
    <function class="org.tessera.experiment.internal.functions.BuiltInFunctions"/>
  </extension>
</plugin>
