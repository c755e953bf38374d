//! What a session answers. The JSON form of these types is a contract: add fields, never rename or remove one.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::Command;

pub type Iri = Arc<str>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Verdict {
    Follows,
    DoesNotFollow,
    Unknown,
}

/// An axiom or expression, written both ways.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Shown {
    pub ofn: String,
    pub text: String,
    /// For an asserted axiom, the first ontology that states it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub source: Option<String>,
    /// Whether an imported ontology states it.
    #[serde(skip_serializing_if = "is_false")]
    pub imported: bool,
    /// For a part of a laconic justification that is not itself asserted, the axiom that it comes from.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub weakens: Option<Box<Shown>>,
    /// The parts that a justification does not need. Each is a path of nested expressions, in functional syntax,
    /// from an operand of the axiom down to the part.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub unneeded: Vec<Vec<String>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SetAside {
    /// For input that is no axiom at all, both forms hold the input's text.
    pub axiom: Shown,
    pub reason: String,
}

/// A justification or a repair.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct AxiomSet {
    /// The sets of one list have most of them in common.
    pub axioms: Vec<Arc<Shown>>,
}

/// Axioms that make the questions follow and keep the ontology consistent.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Hypothesis {
    pub axioms: Vec<Shown>,
    /// The modelling mistake that it would mend, in a sentence.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cause: Option<String>,
    /// The method that found it: `patterns`, `connection-minimal` or `signature`.
    pub method: String,
}

/// What assumed axioms change.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Impact {
    /// Whether the ontology is consistent with them. If it is not, the lists are empty.
    pub consistent: Option<bool>,
    /// The direct `SubClassOf` axioms between named classes that follow only with them.
    pub subsumptions: Vec<Shown>,
    /// The classes that are unsatisfiable only with them.
    pub unsatisfiable: Vec<Shown>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Proof {
    pub method: String,
    /// Premises come before their step, and the last step concludes the question.
    pub steps: Vec<Step>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Step {
    pub conclusion: Shown,
    /// `asserted`, `known` or `tautology` for a leaf.
    pub rule: String,
    pub premises: Vec<usize>,
    pub sentence: String,
    /// The known trap that this step relies on.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub trap: Option<Trap>,
}

/// A point of OWL's meaning that surprises many people.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Trap {
    /// Such as `domain-infers-type`.
    pub name: String,
    pub sentence: String,
}

/// An axiom with a definition in place of the class that it defines.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Replacement {
    pub axiom: Shown,
    pub result: Shown,
    /// Whether the class equals the definition even without the axiom, so that the ontology keeps its meaning.
    pub safe: Option<bool>,
}

/// An asserted axiom that follows from others.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Redundancy {
    pub axiom: Shown,
    /// A justification that does without it and without the axioms listed before it.
    pub because: Vec<Arc<Shown>>,
}

/// What `define` says beside its definitions.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Definability {
    pub class: Shown,
    /// Whether the permitted vocabulary determines the class. It may do so and yet give no definition.
    pub definable: Option<bool>,
    /// In a partial reformulation, the foreign names that must stay.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub foreign: Vec<Shown>,
    /// If it is not definable, further names that together would make it so.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub needs: Vec<Shown>,
    /// With `replace_in`, one for each definition, in order.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub replacements: Vec<Replacement>,
}

/// What a counterexample is a model of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Scope {
    Ontology,
    Tbox,
    /// All but the axioms that the answer sets aside.
    Fragment,
    /// An excerpt, or a graph that repeats without end: not a model.
    None,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Counterexample {
    pub method: String,
    pub scope: Scope,
    /// Names the condition that is not met.
    pub sentence: String,
    /// An element's `id` is its position here.
    pub elements: Vec<Element>,
    pub edges: Vec<Edge>,
    pub values: Vec<DataValue>,
    /// The text to show for each IRI above. An IRI that is absent lies outside the permitted vocabulary.
    pub names: BTreeMap<Iri, String>,
    /// How many further elements the model has. There are none unless it was wanted only as a picture.
    #[serde(default, skip_serializing_if = "is_zero")]
    pub unlisted: usize,
}

fn is_zero(count: &usize) -> bool {
    *count == 0
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Element {
    pub id: usize,
    /// Several if the model treats them as the same.
    pub individuals: Vec<Iri>,
    /// From specific to general, without `owl:Thing`.
    pub classes: Vec<Iri>,
    /// Whether the sentence is about it.
    pub marked: bool,
    /// Whether it is the thing for which the question fails.
    #[serde(skip_serializing_if = "is_false")]
    pub root: bool,
    /// Whether it is a typical member of the superclass, shown for contrast.
    #[serde(skip_serializing_if = "is_false")]
    pub contrast: bool,
    /// From here on the graph goes on as it does from that element.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub repeats: Option<usize>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Edge {
    pub from: usize,
    pub property: Iri,
    pub to: usize,
    /// Whether it only follows from other edges, by a super-property, an inverse or a chain. Pictures hide it.
    #[serde(default, skip_serializing_if = "is_false")]
    pub implied: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct DataValue {
    pub from: usize,
    pub property: Iri,
    /// In functional syntax.
    pub literal: String,
    /// In Manchester syntax.
    pub text: String,
    #[serde(default, skip_serializing_if = "is_false")]
    pub implied: bool,
}

/// The inconsistency of the ontology, or one unsatisfiable class.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Problem {
    /// `C SubClassOf owl:Nothing`.
    pub question: Shown,
    /// `owl:Thing` for an inconsistency.
    pub class: Iri,
    /// The root causes that it inherits from; empty for a root cause.
    pub derived_from: Vec<Iri>,
    pub justifications: Vec<AxiomSet>,
    pub complete: bool,
}

/// An axiom that takes part in problems.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Suspect {
    pub axiom: Shown,
    /// How many problems have it in a listed justification.
    pub errors: usize,
    /// How many problems go away if it alone is removed.
    pub fixes: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Diagnosis {
    pub consistent: Option<bool>,
    pub unsatisfiable: Vec<Iri>,
    pub roots: Vec<Iri>,
    /// Root causes first.
    pub problems: Vec<Problem>,
    /// The one that accounts for most errors first.
    pub suspects: Vec<Suspect>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Info {
    pub logical_axioms: usize,
    /// How many of them EL saturation does not cover in full.
    pub beyond_el: usize,
    pub classes: usize,
    pub object_properties: usize,
    pub data_properties: usize,
    pub individuals: usize,
    /// The imports closure, root first.
    pub ontologies: Vec<String>,
}

/// The answer to one request. Fields that its command does not fill are absent from the JSON.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Answer {
    pub schema: u32,
    pub command: Command,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub question: Option<Shown>,
    /// All the questions, if there are several. The verdict is `follows` only if each of them does.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub questions: Vec<Shown>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub verdict: Option<Verdict>,
    /// Why the verdict is `unknown`, a list is cut short or an explanation is missing.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<String>,
    /// Sentences worth showing beside the verdict: the question is asserted, it is a tautology, and the like.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub notes: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub complete: Option<bool>,
    pub elapsed_ms: f64,
    pub set_aside: Vec<SetAside>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub justifications: Option<Vec<AxiomSet>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub repairs: Option<Vec<AxiomSet>>,
    /// Best first, without those that the request skips.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub hypotheses: Option<Vec<Hypothesis>>,
    /// Whether a list ends at the length that was asked for, and may go on.
    #[serde(skip_serializing_if = "is_false")]
    pub more: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub impact: Option<Impact>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub proof: Option<Proof>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub counterexample: Option<Counterexample>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub subsumptions: Option<Vec<(Iri, Iri)>>,
    /// Definitions or interpolants, shortest first.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub definitions: Option<Vec<Shown>>,
    #[serde(flatten)]
    pub definability: Option<Definability>,
    /// All of them can be removed together.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub redundant: Option<Vec<Redundancy>>,
    #[serde(flatten)]
    pub diagnosis: Option<Diagnosis>,
    #[serde(flatten)]
    pub info: Option<Info>,
    /// The text to show for each IRI of a diagnosis or hierarchy.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub names: BTreeMap<Iri, String>,
}

/// A part of the answer, sent as soon as it is known. The answer repeats it.
#[derive(Clone, Copy, Debug, Serialize)]
#[serde(tag = "event", content = "value", rename_all = "kebab-case")]
pub enum Event<'a> {
    /// What the session is doing now, for a progress bar.
    Progress(&'a str),
    Verdict(Verdict),
    Proof(&'a Proof),
    Justification(&'a AxiomSet),
    Repair(&'a AxiomSet),
    Hypothesis(&'a Hypothesis),
}

fn is_false(flag: &bool) -> bool {
    !flag
}
