<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.tessera.experiment.models">
    <model class="org.tessera.models.QueueModel"/>
    <model class="org.tessera.models.InventoryModel"/>
    <model class="org.tessera.models.FlowShopModel"/>
  </extension>
</plugin>
