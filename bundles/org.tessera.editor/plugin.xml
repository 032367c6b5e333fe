<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.tessera.editor.experiment" name="Tessera Experiment" base-type="org.eclipse.core.runtime.text"
        file-extensions="tessera" describer="org.tessera.editor.internal.document.EncodingDescriber"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.tessera.editor" name="Experiment Editor" default="true" icon="platform:/plugin/org.tessera.ui/icons/tessera.svg"
        class="org.tessera.editor.internal.ExperimentEditor" contributorClass="org.tessera.editor.internal.EditorActionContributor">
      <contentTypeBinding contentTypeId="org.tessera.editor.experiment"/>
    </editor>
  </extension>
  <extension id="problem" name="Experiment Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="false"/>
  </extension>
</plugin>
