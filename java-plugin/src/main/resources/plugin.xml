<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="Why" point="org.protege.editor.owl.explanation">
    <name value="Wherefore: proof, justifications and repairs"/>
    <class value="org.wherefore.protege.WhyService"/>
  </extension>

  <extension id="MissingEntailmentTab" point="org.protege.editor.core.application.WorkspaceTab">
    <label value="Missing Entailment Explanation"/>
    <class value="org.protege.editor.owl.ui.OWLWorkspaceViewsTab"/>
    <editorKitId value="OWLEditorKit"/>
    <index value="W"/>
    <defaultViewConfigFileName value="missing-entailment-tab.xml"/>
    <protegeDefaultTab value="true"/>
  </extension>

  <extension id="MissingEntailmentView" point="org.protege.editor.core.application.ViewComponent">
    <label value="Missing entailment explanation"/>
    <class value="org.wherefore.protege.MissingEntailmentView"/>
    <category value="@org.protege.ontologycategory"/>
    <headerColor value="@org.protege.ontologycolor"/>
  </extension>

  <extension id="ShowTabOnRequest" point="org.protege.editor.core.application.EditorKitHook">
    <class value="org.wherefore.protege.ShowTabOnRequest"/>
    <editorKitId value="OWLEditorKit"/>
  </extension>

  <extension id="ExplainInconsistency" point="org.protege.editor.owl.inconsistentOntologyExplanation">
    <name value="Wherefore: diagnosis"/>
    <class value="org.wherefore.protege.Diagnose"/>
  </extension>

  <extension id="Diagnose" point="org.protege.editor.core.application.EditorKitMenuAction">
    <name value="Diagnose ontology…"/>
    <toolTip value="Finds the root causes of inconsistency and of unsatisfiable classes"/>
    <class value="org.wherefore.protege.Diagnose"/>
    <path value="org.protege.editor.owl.menu.tools/SlotW-A"/>
    <editorKitId value="OWLEditorKit"/>
  </extension>
</plugin>
