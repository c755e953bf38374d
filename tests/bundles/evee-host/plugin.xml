<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="nonEntailment_explanation_service" name="Services"/>
  <extension-point id="nonEntailment_preferences" name="Preferences"/>
  <extension id="Tab" point="org.protege.editor.core.application.WorkspaceTab">
    <label value="Missing Entailment Explanation"/>
    <class value="org.wherefore.host.HostTab"/>
    <editorKitId value="OWLEditorKit"/>
    <protegeDefaultTab value="true"/>
  </extension>
  <extension id="Preferences" point="org.protege.editor.core.application.explanationpreferencespanel">
    <label value="Missing Entailment"/>
    <class value="org.wherefore.host.HostPreferences"/>
  </extension>
</plugin>
