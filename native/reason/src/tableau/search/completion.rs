//! Reads the finished completion graph off in the terms of the ontology.

use rustc_hash::FxHashMap;
use wherefore_owl::vocab::XSD;
use wherefore_owl::{Op, Term};

use super::data::Datum;
use super::graph::{Blocked, NodeId, Status};
use super::trail::Statement;
use super::{ROOT, Search};
use crate::tableau::rules::Kind;

/// A clash-free graph to which no rule applies. Its first node is the one for which the question fails.
///
/// It has the edges that sub-property and inverse axioms imply, but not those of chains or transitivity.
#[derive(Clone, Debug, Default)]
pub struct Completion {
    pub nodes: Vec<CompletionNode>,
    pub edges: Vec<(u32, Term, u32)>,
    /// Node, data property and literal. A value that no literal can express is missing.
    pub values: Vec<(u32, Term, Term)>,
}

#[derive(Clone, Debug, Default)]
pub struct CompletionNode {
    pub individuals: Vec<Term>,
    pub classes: Vec<Term>,
    /// The node that it was made for, unless it is a root.
    pub parent: Option<u32>,
    /// The node whose successors it would have a copy of.
    pub blocker: Option<u32>,
}

impl Search {
    /// The named classes of the root, each with whether it depends on no decision.
    pub fn root_classes(&self) -> Vec<(Term, bool)> {
        let (state, mut node, mut is_forced) = (&self.state, ROOT, true);
        // What is certain of an individual is not certain of a root that only a decision made that individual.
        while let Status::MergedInto(other) = state.node(node).status {
            let equal = state.find(node.min(other), Statement::Equal(node.max(other)));
            is_forced &= equal.is_some_and(|equal| state.var(equal).level == 0);
            node = other;
        }
        let class = |&fact| match self.kind_of(fact) {
            Kind::Class(class) => Some((class, is_forced && state.var(fact).level == 0)),
            _ => None,
        };
        state.node(node).label.iter().filter_map(class).collect()
    }

    pub fn completion(&self) -> Completion {
        let (state, root) = (&self.state, self.state.resolve(ROOT));
        let is_shown =
            |&node: &NodeId| node != root && !state.node(node).is_data && state.node(node).blocked != Blocked::Below;
        let shown: Vec<NodeId> = [root].into_iter().chain(state.active_nodes().filter(is_shown)).collect();
        let numbers: FxHashMap<NodeId, u32> = shown.iter().copied().zip(0..).collect();
        let mut graph = Completion::default();
        for (from, &id) in (0..).zip(&shown) {
            let node = state.node(id);
            let number = |other: NodeId| numbers.get(&other).copied();
            let blocker = if let Blocked::By(blocker) = node.blocked { number(blocker) } else { None };
            let mut element =
                CompletionNode { parent: node.parent.and_then(number), blocker, ..CompletionNode::default() };
            for &fact in &node.label {
                match self.kind_of(fact) {
                    Kind::Class(class) => element.classes.push(class),
                    Kind::Nominal(Some(individual)) => element.individuals.push(individual),
                    _ => {}
                }
            }
            graph.nodes.push(element);
            for edge in node.edges.iter().filter(|edge| edge.role & 1 == 0 && state.is_active(edge.to)) {
                let property = self.rules.properties[edge.role as usize / 2];
                if property.is_built_in() || self.terms.is_fresh(property) {
                    continue;
                }
                if !state.node(edge.to).is_data {
                    graph.edges.extend(number(edge.to).map(|to| (from, property, to)));
                } else if blocker.is_none() {
                    graph.values.extend(self.literal(edge.to).map(|literal| (from, property, literal)));
                }
            }
        }
        graph
    }

    fn literal(&self, node: NodeId) -> Option<Term> {
        let datatype = self.opaque_terms(node).find(|&(term, sign)| sign && self.terms.op(term) == Op::Datatype);
        match (self.values.get(&node).cloned().or_else(|| self.candidates(node, 1).pop())?, datatype) {
            (Datum::Opaque(literal), _) => Some(literal),
            (Datum::Known(value), None) => value.to_literal(&self.terms),
            (Datum::Known(_), Some((datatype, _))) => {
                let year = 2000 + node;
                let lexical = match self.terms.text(datatype).strip_prefix(XSD) {
                    Some("date") => format!("{year}-01-01"),
                    Some("gYear") => year.to_string(),
                    Some("gYearMonth") => format!("{year}-01"),
                    Some("duration") => format!("P{node}D"),
                    Some("time") => format!("12:00:00.{node}1"),
                    _ => format!("value {node}"),
                };
                Some(self.terms.literal(&lexical, datatype))
            }
        }
    }
}
