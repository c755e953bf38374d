<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="missingEntailmentService" name="Missing entailment service"/>
  <extension-point id="missingEntailmentPreferences" name="Missing entailment preferences"/>

  <extension id="Why" point="org.protege.editor.owl.explanation">
    <name value="Wherefore: proof, justifications and repairs"/>
    <class value="org.wherefore.protege.WhyService"/>
  </extension>

  <extension id="MissingEntailmentTab" point="org.protege.editor.core.application.WorkspaceTab">
    <label value="Missing Entailment Explanation (Wherefore)"/>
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

  <extension id="Preload" point="org.protege.editor.core.application.EditorKitHook">
    <class value="org.wherefore.protege.Preload"/>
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

  <extension id="FindRedundant" point="org.protege.editor.core.application.EditorKitMenuAction">
    <name value="Find redundant axioms…"/>
    <toolTip value="Lists the axioms that follow from the others"/>
    <class value="org.wherefore.protege.FindRedundant"/>
    <path value="org.protege.editor.owl.menu.tools/SlotW-B"/>
    <editorKitId value="OWLEditorKit"/>
  </extension>

  <extension id="DefinitionView" point="org.protege.editor.core.application.ViewComponent">
    <label value="Say it in my vocabulary"/>
    <class value="org.wherefore.protege.DefinitionView"/>
    <category value="@org.protege.classcategory"/>
    <headerColor value="@org.protege.classcolor"/>
  </extension>

  <!-- A class's menu -->
  <extension id="ClassWhyNot" point="org.protege.editor.core.application.EditorKitMenuAction">
    <name value="Why is this not a…"/>
    <class value="org.wherefore.protege.ClassAction$WhyNot"/>
    <path value="[AssertedClassHierarchy]/SlotW-A"/>
    <editorKitId value="OWLEditorKit"/>
  </extension>
  <extension id="ClassDefine" point="org.protege.editor.core.application.EditorKitMenuAction">
    <name value="Say it in my vocabulary…"/>
    <class value="org.wherefore.protege.ClassAction$Define"/>
    <path value="[AssertedClassHierarchy]/SlotW-B"/>
    <editorKitId value="OWLEditorKit"/>
  </extension>
  <extension id="ClassRedundant" point="org.protege.editor.core.application.EditorKitMenuAction">
    <name value="Find its redundant axioms…"/>
    <class value="org.wherefore.protege.ClassAction$Redundant"/>
    <path value="[AssertedClassHierarchy]/SlotW-C"/>
    <editorKitId value="OWLEditorKit"/>
  </extension>

  <!-- Preferences. Protégé keeps one panel for each label, and our neighbours have the plain ones. -->
  <extension id="MissingEntailmentPreferences" point="org.protege.editor.core.application.explanationpreferencespanel">
    <label value="Missing Entailment (Wherefore)"/>
    <class value="org.wherefore.preferences.MissingEntailmentPanels"/>
  </extension>
  <extension id="ProofPreferences" point="org.protege.editor.core.application.explanationpreferencespanel">
    <label value="Proofs (Wherefore)"/>
    <class value="org.wherefore.preferences.ProofsPanel"/>
  </extension>
  <extension id="GeneralPreferences" point="org.wherefore.missingEntailmentPreferences">
    <label value="General"/>
    <index value="A"/>
    <class value="org.wherefore.preferences.GeneralPanel"/>
  </extension>
  <extension id="ConnectionMinimalPreferences" point="org.wherefore.missingEntailmentPreferences">
    <label value="Connection-minimal"/>
    <index value="B"/>
    <class value="org.wherefore.preferences.ConnectionMinimalPanel"/>
  </extension>

  <!-- The methods of our tab. An id names a constant of Method, and stored settings refer to it. -->
  <extension id="ask" point="org.wherefore.missingEntailmentService">
    <name value="Counterexample and hypotheses"/>
    <description value="Shows why it fails, names the likely cause, and offers the first fixes."/>
    <index value="A"/>
    <class value="org.wherefore.tab.BuiltInService"/>
  </extension>
  <extension id="counterexample" point="org.wherefore.missingEntailmentService">
    <name value="Counterexample"/>
    <description value="The counterexample that is easiest to read. For any axiom."/>
    <index value="B"/>
    <class value="org.wherefore.tab.BuiltInService"/>
  </extension>
  <extension id="hypotheses" point="org.wherefore.missingEntailmentService">
    <name value="Hypotheses"/>
    <description value="Axioms that would make it follow, from all three methods, best first."/>
    <index value="C"/>
    <class value="org.wherefore.tab.BuiltInService"/>
  </extension>
  <extension id="patterns" point="org.wherefore.missingEntailmentService">
    <name value="Common modelling mistakes"/>
    <description value="Hypotheses that mend a typical mistake, each with its cause. For any axiom."/>
    <index value="D"/>
    <class value="org.wherefore.tab.BuiltInService"/>
  </extension>
  <extension id="connection-minimal" point="org.wherefore.missingEntailmentService">
    <name value="Connection-minimal hypotheses"/>
    <description value="Links between what the subclass is and what the superclass needs."/>
    <index value="E"/>
    <class value="org.wherefore.tab.BuiltInService"/>
  </extension>
  <extension id="signature" point="org.wherefore.missingEntailmentService">
    <name value="All hypotheses in the vocabulary"/>
    <description value="Every way to make it follow with the permitted names. Permit only a few."/>
    <index value="F"/>
    <class value="org.wherefore.tab.BuiltInService"/>
  </extension>
  <extension id="model" point="org.wherefore.missingEntailmentService">
    <name value="Model of the whole ontology"/>
    <description value="A small model with individuals and data values. For any axiom."/>
    <index value="G"/>
    <class value="org.wherefore.tab.BuiltInService"/>
  </extension>
  <extension id="small" point="org.wherefore.missingEntailmentService">
    <name value="Small model"/>
    <description value="Reuses an element wherever it may, which brings missing disjointness to light."/>
    <index value="H"/>
    <class value="org.wherefore.tab.BuiltInService"/>
  </extension>
  <extension id="tree" point="org.wherefore.missingEntailmentService">
    <name value="Tree-shaped model"/>
    <description value="Keeps elements apart, except to close a cycle."/>
    <index value="I"/>
    <class value="org.wherefore.tab.BuiltInService"/>
  </extension>
  <extension id="alpha" point="org.wherefore.missingEntailmentService">
    <name value="Canonical model"/>
    <description value="A typical member of the subclass, with just what the ontology requires."/>
    <index value="J"/>
    <class value="org.wherefore.tab.BuiltInService"/>
  </extension>
  <extension id="beta" point="org.wherefore.missingEntailmentService">
    <name value="Canonical model with contrast"/>
    <description value="A typical member of the subclass beside one of the superclass."/>
    <index value="K"/>
    <class value="org.wherefore.tab.BuiltInService"/>
  </extension>
  <extension id="diff" point="org.wherefore.missingEntailmentService">
    <name value="Differences"/>
    <description value="An excerpt of the two typical members that hides what only the subclass has."/>
    <index value="L"/>
    <class value="org.wherefore.tab.BuiltInService"/>
  </extension>
  <extension id="flat-diff" point="org.wherefore.missingEntailmentService">
    <name value="First differences"/>
    <description value="An excerpt of the two typical members that stops where they first differ."/>
    <index value="M"/>
    <class value="org.wherefore.tab.BuiltInService"/>
  </extension>

  <!-- The proof-explanation plugin. Nobody reads what follows unless the neighbour is installed. -->
  <extension id="proof-auto" point="org.liveontologies.protege.explanation.proof.service">
    <name value="Wherefore: most readable"/><class value="org.wherefore.neighbours.proof.ProofMethodService"/>
  </extension>
  <extension id="proof-rules" point="org.liveontologies.protege.explanation.proof.service">
    <name value="Wherefore: deduction rules"/><class value="org.wherefore.neighbours.proof.ProofMethodService"/>
  </extension>
  <extension id="proof-el" point="org.liveontologies.protege.explanation.proof.service">
    <name value="Wherefore: EL calculus"/><class value="org.wherefore.neighbours.proof.ProofMethodService"/>
  </extension>
  <extension id="proof-alch" point="org.liveontologies.protege.explanation.proof.service">
    <name value="Wherefore: ALCH calculus"/><class value="org.wherefore.neighbours.proof.ProofMethodService"/>
  </extension>
  <extension id="proof-elimination" point="org.liveontologies.protege.explanation.proof.service">
    <name value="Wherefore: elimination"/><class value="org.wherefore.neighbours.proof.ProofMethodService"/>
  </extension>
  <extension id="proof-elimination-names" point="org.liveontologies.protege.explanation.proof.service">
    <name value="Wherefore: elimination, fewest names"/><class value="org.wherefore.neighbours.proof.ProofMethodService"/>
  </extension>
  <extension id="proof-elimination-size" point="org.liveontologies.protege.explanation.proof.service">
    <name value="Wherefore: elimination, smallest"/><class value="org.wherefore.neighbours.proof.ProofMethodService"/>
  </extension>
  <extension id="proof-detailed" point="org.liveontologies.protege.explanation.proof.service">
    <name value="Wherefore: detailed"/><class value="org.wherefore.neighbours.proof.ProofMethodService"/>
  </extension>
  <extension id="proof-preferences" point="org.liveontologies.protege.explanation.proof.preferences">
    <label value="Wherefore"/><class value="org.wherefore.preferences.ProofsPanel"/>
  </extension>

  <!-- EVEE, under its id up to 0.4 -->
  <extension id="evee4-counterexample" point="de.tu_dresden.inf.lat.evee.nonEntailment_explanation_service">
    <name value="Counterexample (Wherefore)"/><class value="org.wherefore.neighbours.evee.Services$Counterexample"/>
  </extension>
  <extension id="evee4-hypotheses" point="de.tu_dresden.inf.lat.evee.nonEntailment_explanation_service">
    <name value="Hypotheses (Wherefore)"/><class value="org.wherefore.neighbours.evee.Services$Hypotheses"/>
  </extension>
  <extension id="evee4-patterns" point="de.tu_dresden.inf.lat.evee.nonEntailment_explanation_service">
    <name value="Common modelling mistakes (Wherefore)"/><class value="org.wherefore.neighbours.evee.Services$Patterns"/>
  </extension>
  <extension id="evee4-connection-minimal" point="de.tu_dresden.inf.lat.evee.nonEntailment_explanation_service">
    <name value="Connection-minimal hypotheses (Wherefore)"/><class value="org.wherefore.neighbours.evee.Services$ConnectionMinimal"/>
  </extension>
  <extension id="evee4-signature" point="de.tu_dresden.inf.lat.evee.nonEntailment_explanation_service">
    <name value="All hypotheses in the vocabulary (Wherefore)"/><class value="org.wherefore.neighbours.evee.Services$Signature"/>
  </extension>
  <extension id="evee4-model" point="de.tu_dresden.inf.lat.evee.nonEntailment_explanation_service">
    <name value="Model of the whole ontology (Wherefore)"/><class value="org.wherefore.neighbours.evee.Services$Model"/>
  </extension>
  <extension id="evee4-small" point="de.tu_dresden.inf.lat.evee.nonEntailment_explanation_service">
    <name value="Small model (Wherefore)"/><class value="org.wherefore.neighbours.evee.Services$Small"/>
  </extension>
  <extension id="evee4-tree" point="de.tu_dresden.inf.lat.evee.nonEntailment_explanation_service">
    <name value="Tree-shaped model (Wherefore)"/><class value="org.wherefore.neighbours.evee.Services$Tree"/>
  </extension>
  <extension id="evee4-alpha" point="de.tu_dresden.inf.lat.evee.nonEntailment_explanation_service">
    <name value="Canonical model (Wherefore)"/><class value="org.wherefore.neighbours.evee.Services$Alpha"/>
  </extension>
  <extension id="evee4-beta" point="de.tu_dresden.inf.lat.evee.nonEntailment_explanation_service">
    <name value="Canonical model with contrast (Wherefore)"/><class value="org.wherefore.neighbours.evee.Services$Beta"/>
  </extension>
  <extension id="evee4-diff" point="de.tu_dresden.inf.lat.evee.nonEntailment_explanation_service">
    <name value="Differences (Wherefore)"/><class value="org.wherefore.neighbours.evee.Services$Diff"/>
  </extension>
  <extension id="evee4-flat-diff" point="de.tu_dresden.inf.lat.evee.nonEntailment_explanation_service">
    <name value="First differences (Wherefore)"/><class value="org.wherefore.neighbours.evee.Services$FlatDiff"/>
  </extension>
  <extension id="evee4-preferences" point="de.tu_dresden.inf.lat.evee.nonEntailment_preferences">
    <label value="Wherefore"/><class value="org.wherefore.preferences.MissingEntailmentPanels"/>
  </extension>

  <!-- EVEE, under its id from 0.5 on -->
  <extension id="evee5-counterexample" point="io.github.de-tu-dresden-inf-lat.nonEntailment_explanation_service">
    <name value="Counterexample (Wherefore)"/><class value="org.wherefore.neighbours.evee.Services$Counterexample"/>
  </extension>
  <extension id="evee5-hypotheses" point="io.github.de-tu-dresden-inf-lat.nonEntailment_explanation_service">
    <name value="Hypotheses (Wherefore)"/><class value="org.wherefore.neighbours.evee.Services$Hypotheses"/>
  </extension>
  <extension id="evee5-patterns" point="io.github.de-tu-dresden-inf-lat.nonEntailment_explanation_service">
    <name value="Common modelling mistakes (Wherefore)"/><class value="org.wherefore.neighbours.evee.Services$Patterns"/>
  </extension>
  <extension id="evee5-connection-minimal" point="io.github.de-tu-dresden-inf-lat.nonEntailment_explanation_service">
    <name value="Connection-minimal hypotheses (Wherefore)"/><class value="org.wherefore.neighbours.evee.Services$ConnectionMinimal"/>
  </extension>
  <extension id="evee5-signature" point="io.github.de-tu-dresden-inf-lat.nonEntailment_explanation_service">
    <name value="All hypotheses in the vocabulary (Wherefore)"/><class value="org.wherefore.neighbours.evee.Services$Signature"/>
  </extension>
  <extension id="evee5-model" point="io.github.de-tu-dresden-inf-lat.nonEntailment_explanation_service">
    <name value="Model of the whole ontology (Wherefore)"/><class value="org.wherefore.neighbours.evee.Services$Model"/>
  </extension>
  <extension id="evee5-small" point="io.github.de-tu-dresden-inf-lat.nonEntailment_explanation_service">
    <name value="Small model (Wherefore)"/><class value="org.wherefore.neighbours.evee.Services$Small"/>
  </extension>
  <extension id="evee5-tree" point="io.github.de-tu-dresden-inf-lat.nonEntailment_explanation_service">
    <name value="Tree-shaped model (Wherefore)"/><class value="org.wherefore.neighbours.evee.Services$Tree"/>
  </extension>
  <extension id="evee5-alpha" point="io.github.de-tu-dresden-inf-lat.nonEntailment_explanation_service">
    <name value="Canonical model (Wherefore)"/><class value="org.wherefore.neighbours.evee.Services$Alpha"/>
  </extension>
  <extension id="evee5-beta" point="io.github.de-tu-dresden-inf-lat.nonEntailment_explanation_service">
    <name value="Canonical model with contrast (Wherefore)"/><class value="org.wherefore.neighbours.evee.Services$Beta"/>
  </extension>
  <extension id="evee5-diff" point="io.github.de-tu-dresden-inf-lat.nonEntailment_explanation_service">
    <name value="Differences (Wherefore)"/><class value="org.wherefore.neighbours.evee.Services$Diff"/>
  </extension>
  <extension id="evee5-flat-diff" point="io.github.de-tu-dresden-inf-lat.nonEntailment_explanation_service">
    <name value="First differences (Wherefore)"/><class value="org.wherefore.neighbours.evee.Services$FlatDiff"/>
  </extension>
  <extension id="evee5-preferences" point="io.github.de-tu-dresden-inf-lat.nonEntailment_preferences">
    <label value="Wherefore"/><class value="org.wherefore.preferences.MissingEntailmentPanels"/>
  </extension>
</plugin>
