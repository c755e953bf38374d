//! Maps RDF to OWL 2, after the W3C's *Mapping to RDF Graphs*, and further where real files stray from it.
//!
//! The triples of the whole closure are gathered first, since one document may rely on another's declarations. Each
//! triple that states something is then mapped, which marks the triples of its expressions and lists as used. Whatever
//! is left is reported.

mod axiom;
mod expression;
mod graph;
mod kinds;
mod parse;
mod rule;
mod tags;
mod vocabulary;

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};
use wherefore_owl::vocab::RDF;
use wherefore_owl::{Op, SourceId, Term, Terms};

use self::axiom::Meaning;
pub use self::graph::Graph;
use self::graph::Triple;
use self::kinds::{IS_DATA, IS_STATEMENT, Kinds};
pub use self::parse::{read_turtle, read_xml};
use self::vocabulary::*;
use crate::document::Target;
use crate::error::Fault;
use crate::limits;

/// Why a triple gives no axiom.
enum Failure {
    /// It may have a logical meaning that OWL 2 DL cannot express.
    Unmapped(String),
    Harmless(String),
    /// The whole file is refused.
    Limit(String),
}

impl From<&str> for Failure {
    fn from(reason: &str) -> Self {
        Failure::Unmapped(reason.into())
    }
}

type Mapped = Result<Term, Failure>;

/// Adds the axioms of a graph to the ontology. An error comes with the document that it is in.
pub fn map(mut graph: Graph, target: &mut Target<'_>) -> Result<(), (SourceId, Fault)> {
    if graph.triples.is_empty() {
        return Ok(());
    }
    graph.index();
    add_annotated_triples(&mut graph);
    let (kinds, terms) = (Kinds::new(&graph, target), target.ontology.terms().clone());
    let steps = limits::ALLOWANCE + limits::STEPS_PER_TRIPLE * graph.triples.len() as u64;
    let (individuals, open) = Default::default();
    let mut mapper = Mapper { graph: &graph, kinds: &kinds, terms, target, source: 0, individuals, open, steps };
    mapper.statements()?;
    mapper.leftovers();
    Ok(())
}

/// An annotated axiom should repeat the triple that it annotates, but holds whether or not it does.
fn add_annotated_triples(graph: &mut Graph) {
    let spellings = [
        [ANNOTATED_SOURCE, ANNOTATED_PROPERTY, ANNOTATED_TARGET],
        [DRAFT_SUBJECT, DRAFT_PREDICATE, DRAFT_OBJECT],
        [SUBJECT, PREDICATE, OBJECT],
    ];
    let (mut stated, mut seen) = (Vec::new(), FxHashSet::default());
    for triple in graph.triples.iter().filter(|triple| triple.predicate == TYPE) {
        if !matches!(triple.object, AXIOM | ANNOTATION) || !seen.insert(triple.subject) {
            continue;
        }
        for predicates in spellings {
            if let [Some(subject), Some(predicate), Some(object)] = predicates.map(|p| graph.take(triple.subject, p))
                && triple.object == AXIOM
                && graph.iri(predicate).is_some()
                && !graph.is_literal(subject)
            {
                stated.push(([subject, predicate, object], triple.source));
            }
        }
    }
    if !stated.is_empty() {
        stated.into_iter().for_each(|(nodes, source)| graph.add(nodes, source));
        graph.index();
    }
}

struct Mapper<'a, 'b> {
    graph: &'a Graph,
    kinds: &'a Kinds,
    terms: Arc<Terms>,
    target: &'a mut Target<'b>,
    /// The document of the triple being mapped.
    source: SourceId,
    individuals: FxHashMap<Node, Term>,
    /// The blank nodes whose expressions are being mapped.
    open: FxHashSet<Node>,
    /// How many more triples may be looked at. Shared blank nodes can make an axiom exponentially large.
    steps: u64,
}

impl Mapper<'_, '_> {
    fn statements(&mut self) -> Result<(), (SourceId, Fault)> {
        for triple in &self.graph.triples {
            self.source = triple.source;
            match self.statement(triple) {
                Ok(Meaning::Part) => continue,
                Ok(Meaning::Done) => {}
                Ok(Meaning::Axiom(axiom)) => self.target.add_once(axiom, triple.source),
                Err(Failure::Unmapped(reason)) => self.target.unread(&self.graph.show(triple), reason, true),
                Err(Failure::Harmless(reason)) => self.target.unread(&self.graph.show(triple), reason, false),
                Err(Failure::Limit(message)) => {
                    return Err((triple.source, Fault::new(format!("{message}, in {}", self.graph.show(triple)))));
                }
            }
            triple.is_used.set(true);
        }
        Ok(())
    }

    fn leftovers(&mut self) {
        let graph = self.graph;
        // The nodes that some axiom has used, where a further defining triple would change that axiom's meaning.
        let is_structure = |triple: &Triple| triple.predicate.describes() || matches!(triple.predicate, FIRST | REST);
        let used = graph.triples.iter().filter(|triple| triple.is_used.get() && is_structure(triple));
        let used: FxHashSet<Node> = used.map(|triple| triple.subject).collect();
        let (mut reported, mut undeclared) = (FxHashSet::default(), FxHashSet::default());
        for triple in graph.triples.iter().filter(|triple| !triple.is_used.get()) {
            let (subject, predicate) = (triple.subject, triple.predicate);
            let iri = graph.iri(predicate).unwrap_or_default();
            let is_part = is_structure(triple) || predicate == INVERSE_OF || facet(iri).is_some();
            let (reason, logical) = if is_part && used.contains(&subject) {
                ("it contradicts or adds to what else defines this expression or list", true)
            } else if is_part && (graph.is_blank(subject) || !predicate.describes()) {
                if !reported.insert(subject) || !self.is_outermost(triple) {
                    continue;
                }
                ("it describes an expression or list that no axiom uses", false)
            } else if self.is_vocabulary(predicate) && !iri.starts_with(RDF) {
                ("it is not a part of any axiom of OWL 2", true)
            } else if self.is_about_individual(subject) && undeclared.insert(predicate) {
                ("its property is not declared and is in no axiom, so all its triples are taken as annotations", false)
            } else {
                continue;
            };
            self.target.unread(&graph.show(triple), reason, logical);
        }
        for &property in self.kinds.guessed.iter().filter(|&&property| graph.iri(property).is_some()) {
            let kind = if self.kinds.is(property, IS_DATA) { "a data" } else { "an object" };
            let reason = format!("this property is not declared; it was read as {kind} property");
            self.target.unread(&graph.show_node(property, 0), reason, false);
        }
    }

    /// Lists are reported through the expression that holds them, which keeps a long one from filling the report.
    fn is_outermost(&self, triple: &Triple) -> bool {
        !matches!(triple.predicate, FIRST | REST) || self.graph.object(triple.subject, REST) == Some(NIL)
    }

    fn is_about_individual(&self, subject: Node) -> bool {
        let is_named = || self.graph.iri(subject).is_some_and(|iri| self.target.knows(Op::NamedIndividual, iri));
        !self.kinds.is(subject, IS_STATEMENT) && (self.individuals.contains_key(&subject) || is_named())
    }

    /// Whether a node is a term of RDF, RDFS, OWL or SWRL, or looks like one.
    fn is_vocabulary(&self, node: Node) -> bool {
        node.index() < KNOWN.len() || self.graph.iri(node).is_some_and(is_reserved)
    }

    /// Pays for looking at the triples about a node.
    fn step(&mut self, node: Node) -> Result<(), Failure> {
        let left = self.steps.checked_sub(self.graph.about(node).len() as u64 + 1);
        self.steps = left.ok_or_else(|| Failure::Limit("shared blank nodes make the axioms too large".into()))?;
        Ok(())
    }

    /// The object that a node has to have for a predicate.
    fn part(&mut self, node: Node, predicate: Node) -> Result<Node, Failure> {
        let missing = || Failure::Unmapped(format!("{} is missing", self.graph.show_node(predicate, 0)));
        self.graph.take(node, predicate).ok_or_else(missing)
    }

    fn make(&self, op: Op, args: &[Term]) -> Mapped {
        self.terms.try_make(op, args).map_err(Failure::Unmapped)
    }

    fn misfit<T>(&self, node: Node, wanted: &str) -> Result<T, Failure> {
        Err(Failure::Unmapped(format!("{} is not {wanted}", self.graph.show_node(node, 1))))
    }
}
