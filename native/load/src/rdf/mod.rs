//! Maps RDF to OWL 2, after the W3C's *Mapping to RDF Graphs*, and further where real files stray from it.
//!
//! The triples of the whole closure are gathered first, since one document may rely on another's declarations. Each
//! triple that states something is then mapped, which marks the triples of its expressions and lists as used. Whatever
//! is left is reported.

mod axiom;
mod expression;
mod graph;
mod kinds;
mod leftover;
mod parse;
mod rule;
mod tags;
mod vocabulary;

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use wherefore_owl::{Op, SourceId, Term, Terms};

use self::axiom::Meaning;
pub use self::graph::Graph;

use self::kinds::Kinds;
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
    let (individuals, open, notes) = Default::default();
    let mut mapper = Mapper { graph: &graph, kinds: &kinds, terms, target, source: 0, individuals, open, notes, steps };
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
    /// What has been remarked on each node, so that nothing is said twice.
    notes: FxHashSet<(Node, &'static str)>,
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

    /// Tells how something doubtful was read.
    fn note(&mut self, node: Node, remark: &'static str) {
        if self.notes.insert((node, remark)) {
            self.target.unread(&self.graph.show_node(node, 0), remark, false);
        }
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
