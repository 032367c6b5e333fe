<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.tessera.ui.internal.product.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Tessera" application="org.tessera.ui.application">
      <property name="appName" value="Tessera"/>
      <property name="aboutText" value="Tessera&#10;&#10;Monte Carlo experiments with variance reduction, and error bars that can be trusted.&#10;&#10;Made available under the Eclipse Public License 2.0. Built on Eclipse, SWTChart and Apache Commons."/>
      <property name="aboutImage" value="icons/tessera128.png"/>
      <property name="windowImages" value="icons/tessera16.png,icons/tessera32.png,icons/tessera48.png,icons/tessera128.png"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
      <property name="applicationXMI" value="org.eclipse.ui.workbench/LegacyIDE.e4xmi"/>
    </product>
  </extension>

  <!-- On by default, so that an IDE that installs Tessera keeps its menus. The stand-alone product turns it off. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.tessera.ui.programming" name="Programming" description="Version control and builds"/>
    <activityPatternBinding activityId="org.tessera.ui.programming" pattern="org\.eclipse\.(team\.ui|compare)/.*"/>
    <defaultEnablement id="org.tessera.ui.programming"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.tessera.ui.perspective" name="Tessera" icon="icons/tessera.svg" class="org.tessera.ui.internal.workbench.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.tessera.ui.wizards" name="Tessera"/>
    <wizard id="org.tessera.ui.newExperiment" name="Experiment" category="org.tessera.ui.wizards" icon="icons/tessera.svg"
        class="org.tessera.ui.internal.workbench.NewExperimentWizard">
      <description>A Monte Carlo experiment, from a template.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.tessera.ui.result" name="Tessera Result" file-patterns="*.result.json" priority="high"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.tessera.ui.result" name="Tessera Views" icon="icons/tessera.svg" default="true" launcher="org.tessera.ui.internal.workbench.FileOpener">
      <contentTypeBinding contentTypeId="org.tessera.ui.result"/>
    </editor>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.tessera.ui.commands" name="Tessera"/>
    <command id="org.tessera.ui.new" name="New Experiment" categoryId="org.tessera.ui.commands" defaultHandler="org.tessera.ui.internal.workbench.Commands$New"/>
    <command id="org.tessera.ui.run" name="Run Experiment" categoryId="org.tessera.ui.commands" defaultHandler="org.tessera.ui.internal.workbench.Commands$Run"/>
    <command id="org.tessera.ui.stop" name="Stop Running" categoryId="org.tessera.ui.commands" defaultHandler="org.tessera.ui.internal.workbench.Commands$Stop"/>
    <command id="org.tessera.ui.open" name="Open Experiment or Result" categoryId="org.tessera.ui.commands" defaultHandler="org.tessera.ui.internal.workbench.Commands$Open"/>
    <command id="org.tessera.ui.saveResult" name="Save Result" categoryId="org.tessera.ui.commands" defaultHandler="org.tessera.ui.internal.workbench.Commands$SaveResult"/>
    <command id="org.tessera.ui.saveReport" name="Save Report" categoryId="org.tessera.ui.commands" defaultHandler="org.tessera.ui.internal.workbench.Commands$SaveReport"/>
    <command id="org.tessera.ui.sample" name="Export Sample" categoryId="org.tessera.ui.commands" defaultHandler="org.tessera.ui.internal.workbench.ExchangeCommands$Sample"/>
    <command id="org.tessera.ui.analyze" name="Analyze Returned Sample" categoryId="org.tessera.ui.commands" defaultHandler="org.tessera.ui.internal.workbench.ExchangeCommands$Analyze"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.tessera.ui.new" icon="icons/new.svg"/>
    <image commandId="org.tessera.ui.run" icon="icons/run.svg"/>
    <image commandId="org.tessera.ui.stop" icon="icons/stop.svg"/>
    <image commandId="org.tessera.ui.open" icon="icons/project.svg"/>
    <image commandId="org.tessera.ui.saveResult" icon="icons/save.svg"/>
    <image commandId="org.tessera.ui.saveReport" icon="icons/report.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.tessera.ui.run" sequence="F9" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.tessera.ui.stop" sequence="M2+F9" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.tessera.ui.inPerspective">
      <with variable="activeWorkbenchWindow.activePerspective"><equals value="org.tessera.ui.perspective"/></with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:tessera.file?after=open">
      <command commandId="org.tessera.ui.new" label="New Experiment..." mnemonic="N"/>
      <command commandId="org.tessera.ui.open" label="Open..." mnemonic="O"/>
    </menuContribution>
    <menuContribution locationURI="menu:tessera.file?after=result">
      <command commandId="org.tessera.ui.saveResult" label="Save Result..." mnemonic="R"/>
      <command commandId="org.tessera.ui.saveReport" label="Save Report..." mnemonic="p"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="tessera.run" label="Experiment" mnemonic="x">
        <command commandId="org.tessera.ui.run" label="Run" mnemonic="R"/>
        <command commandId="org.tessera.ui.stop" label="Stop" mnemonic="S"/>
        <separator name="exchange" visible="true"/>
        <command commandId="org.tessera.ui.sample" label="Export Sample..." mnemonic="E"/>
        <command commandId="org.tessera.ui.analyze" label="Analyze Returned Sample..." mnemonic="A"/>
        <visibleWhen><reference definitionId="org.tessera.ui.inPerspective"/></visibleWhen>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="tessera.toolbar" label="Tessera">
        <command commandId="org.tessera.ui.new" label="New" mode="FORCE_TEXT"/>
        <command commandId="org.tessera.ui.open" label="Open" mode="FORCE_TEXT"/>
        <command commandId="org.tessera.ui.run" label="Run" mode="FORCE_TEXT"/>
        <command commandId="org.tessera.ui.stop" label="Stop" mode="FORCE_TEXT"/>
        <command commandId="org.tessera.ui.saveResult" label="Save Result" mode="FORCE_TEXT"/>
        <command commandId="org.tessera.ui.saveReport" label="Save Report" mode="FORCE_TEXT"/>
        <visibleWhen><reference definitionId="org.tessera.ui.inPerspective"/></visibleWhen>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:#TesseraEditorContext?after=run">
      <command commandId="org.tessera.ui.run"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?before=group.open">
      <command commandId="org.tessera.ui.run">
        <visibleWhen>
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IFile"><test property="org.eclipse.core.resources.extension" value="tessera"/></adapt>
          </iterate>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
