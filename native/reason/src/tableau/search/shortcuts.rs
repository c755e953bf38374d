//! Caches what a node's successors have told it, as rules that hold of every node.
//!
//! A new node has the label of an older one only once its own successors have reported back, so it could be blocked
//! only after it has been expanded, some levels deep. With these rules it gets that label at once.

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::graph::NodeId;
use super::trail::{Statement, Tag, Var};
use super::{Search, Step};
use crate::tableau::rules::{ALWAYS, Concept, Expr, Kind, TOP};

/// A graph smaller than this is finished sooner without them.
const SMALL_GRAPH: usize = 64;
/// The most facts that the derivation of one rule may have.
const LARGEST_DERIVATION: usize = 96;

type Premises = SmallVec<[Expr; 4]>;

#[derive(Clone, Default)]
pub(super) struct Shortcuts {
    /// The rules, each under one of its premises that demands a successor.
    rules: FxHashMap<Concept, Vec<(Concept, Premises, Tag)>>,
    count: usize,
}

impl Shortcuts {
    pub fn bytes(&self) -> usize {
        self.count * 96
    }
}

impl Search {
    /// Makes a rule of a fact that a child has sent up, if it rests only on the node's label and what lies below.
    pub(super) fn note_shortcut(&mut self, node: NodeId, conclusion: Concept, fact: Var) {
        let state = &self.state;
        let is_from_child =
            matches!(state.reason(fact), &[source, _] if state.node(state.var(source).node).parent == Some(node));
        if !is_from_child || (state.order.len() < SMALL_GRAPH && !self.is_series) {
            return;
        }
        let is_inside =
            |other| std::iter::successors(Some(other), |&at| state.node(at).parent).take(8).any(|at| at == node);
        let (mut premises, mut tags) = (Premises::new(), vec![state.var(fact).tag]);
        let (mut seen, mut todo) = (FxHashSet::default(), SmallVec::<[Var; 16]>::from_slice(state.reason(fact)));
        while let Some(var) = todo.pop() {
            let step = state.var(var);
            match step.statement {
                Statement::Has(TOP) => {}
                _ if !seen.insert(var) => {}
                Statement::Has(concept) if step.node == node => {
                    premises.push(if step.value == Some(true) {
                        Expr::positive(concept)
                    } else {
                        Expr::negative(concept)
                    });
                }
                // A guess, or a clause learned about these very nodes, says nothing of others.
                _ if step.is_learned
                    || step.reason.1 == 0
                    || seen.len() > LARGEST_DERIVATION
                    || !is_inside(step.node) =>
                {
                    return;
                }
                Statement::Edge(_, other) | Statement::Equal(other) | Statement::Differs(other)
                    if !is_inside(other) =>
                {
                    return;
                }
                _ => {
                    tags.push(step.tag);
                    todo.extend_from_slice(state.reason(var));
                }
            }
        }
        premises.sort_unstable();
        let is_demand = |premise: &&Expr| {
            premise.is_positive() && matches!(self.rules.concept(premise.concept()).kind, Kind::AtLeast { .. })
        };
        let Some(demand) = premises.iter().rfind(is_demand) else { return };
        let rules = self.shortcuts.rules.entry(demand.concept()).or_default();
        if !rules.iter().any(|rule| rule.0 == conclusion && rule.1 == premises) {
            // Cached rules outlive the run, and no core is asked of a run that keeps them.
            let tag = if self.is_series { ALWAYS } else { self.state.learned.lemma(tags) };
            rules.push((conclusion, premises, tag));
            self.shortcuts.count += 1;
        }
    }

    /// Applies the rules to a node that is about to be expanded, and tells whether it gains anything.
    pub(super) fn apply_shortcuts(&mut self, node: NodeId) -> Step<bool> {
        let (stamp, state) = ((self.state.node(node).hash, self.shortcuts.count), &mut self.state);
        if stamp.1 == 0 || state.node(node).shortcuts_applied == stamp {
            return Ok(false);
        }
        let mut work = 0;
        for position in 0..state.node(node).demands.len() {
            for (conclusion, premises, tag) in
                self.shortcuts.rules.get(&state.node(node).demands[position].0).into_iter().flatten()
            {
                work += 1;
                if state.in_label(node, Expr::positive(*conclusion)).is_none()
                    && let Some(because) = premises
                        .iter()
                        .map(|&premise| state.in_label(node, premise))
                        .collect::<Option<SmallVec<[Var; 4]>>>()
                {
                    state.require_expr(node, Expr::positive(*conclusion), &because, *tag)?;
                }
            }
        }
        let has_gained = !state.queue.is_empty();
        if !has_gained {
            state.node_mut(node).shortcuts_applied = stamp;
        }
        self.tick(work / 8).map(|()| has_gained)
    }
}
