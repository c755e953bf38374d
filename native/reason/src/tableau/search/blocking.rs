//! Anywhere blocking: a node needs no successors of its own if an older one is in the same position.
//!
//! Two nodes are in the same position if their labels are equal and their parents count towards the same number
//! restrictions. That is all that pairwise blocking needs of the parent, and it gives far smaller graphs.

use rustc_hash::FxHashMap;

use super::graph::{Blocked, NodeId, scramble};
use super::trail::{Statement, Var};
use super::{Search, Step};
use crate::tableau::rules::{Expr, Kind, Role, TOP};

#[derive(Clone, Default)]
pub(super) struct Blocking {
    /// A node for each position. Between full reviews an entry may be out of date, so it is checked before use.
    by_position: FxHashMap<u64, NodeId>,
    /// How many nodes were expanded since the last review.
    expanded: usize,
}

impl Search {
    pub(super) fn expand_unless_blocked(&mut self, var: Var) -> Step {
        if !self.is_unmet(var) {
            return Ok(());
        }
        if self.apply_shortcuts(self.state.var(var).node)? {
            // Its turn comes again once the label has settled.
            self.state.agenda.successors.read -= 1;
            return Ok(());
        }
        if self.blocking.expanded > 32.max(self.state.order.len() / 4) {
            self.review_blocking()?;
        }
        self.update_ancestors(self.state.var(var).node);
        if self.update_blocking(self.state.var(var).node) {
            self.state.agenda.postponed.items.push(var);
            return Ok(());
        }
        self.blocking.expanded += 1;
        self.add_successors(var)
    }

    /// Expands the postponed facts of nodes that are no longer blocked, and tells whether there were any.
    pub(super) fn expand_unblocked(&mut self) -> Step<bool> {
        self.review_blocking()?;
        let mut any = false;
        for position in 0..self.state.agenda.postponed.items.len() {
            let var = self.state.agenda.postponed.items[position];
            self.tick(1)?;
            let node = self.state.var(var).node;
            if self.state.node(node).blocked == Blocked::No && self.is_unmet(var) {
                any = true;
                while self.apply_shortcuts(node)? {
                    self.propagate()?;
                }
                if !self.update_blocking(node) && self.is_unmet(var) {
                    self.add_successors(var)?;
                    self.propagate()?;
                }
            }
        }
        Ok(any)
    }

    fn review_blocking(&mut self) -> Step {
        self.blocking.by_position.clear();
        self.blocking.expanded = 0;
        for position in 0..self.state.order.len() {
            let node = self.state.order[position];
            self.tick(1)?;
            if self.state.is_active(node) {
                self.update_blocking(node);
            }
        }
        Ok(())
    }

    /// Looks again at the ancestors whose label has changed. What a node's successors tell it often gets it blocked,
    /// and they would otherwise go on growing until the next review.
    fn update_ancestors(&mut self, node: NodeId) {
        let Some(parent) = self.state.node(node).parent else { return };
        self.update_ancestors(parent);
        let (state, here) = (&self.state, self.state.node(parent));
        let is_below = here.parent.is_some_and(|above| state.node(above).blocked != Blocked::No);
        if here.judged != here.hash || is_below != (here.blocked == Blocked::Below) {
            self.update_blocking(parent);
        }
    }

    /// Works out whether a node is blocked, going by what is recorded for older nodes.
    fn update_blocking(&mut self, node: NodeId) -> bool {
        let state = &self.state;
        let blocked = match state.node(node).parent.map(|parent| state.node(parent)) {
            Some(parent) if parent.blocked != Blocked::No => Blocked::Below,
            Some(_) if !self.finished.is_empty() && self.finished.contains(&self.position(node)) => Blocked::ByCache,
            // A child of a root might reach that root a second time through the edges of its blocker.
            Some(parent) if parent.parent.is_some() && !state.node(node).is_data => {
                let position = self.position(node);
                let can_block = |&other: &NodeId| {
                    let older = state.node(other);
                    state.is_active(other)
                        && older.position < state.node(node).position
                        && older.blocked == Blocked::No
                        && self.position(other) == position
                };
                self.blocking.by_position.get(&position).copied().filter(can_block).map_or_else(
                    || {
                        self.blocking.by_position.insert(position, node);
                        Blocked::No
                    },
                    Blocked::By,
                )
            }
            _ => Blocked::No,
        };
        let here = self.state.node_mut(node);
        (here.blocked, here.judged) = (blocked, here.hash);
        blocked != Blocked::No
    }

    pub(super) fn position(&self, node: NodeId) -> u64 {
        let (state, here) = (&self.state, self.state.node(node));
        let Some(parent) = here.parent else { return here.hash };
        let upwards: smallvec::SmallVec<[Role; 16]> =
            here.edges.iter().filter(|edge| edge.to == parent).map(|edge| edge.role).collect();
        let counts = |role, filler: Expr| {
            upwards.contains(&role) && (filler.concept() == TOP || state.in_label(parent, filler).is_some())
        };
        let bounds =
            here.bounds.iter().filter(|&&(role, filler, _)| counts(role, Expr::positive(filler))).map(|bound| bound.2);
        let demands = here.demands.iter().filter_map(|&(concept, var)| match self.rules.concept(concept).kind {
            Kind::AtLeast { role, filler, .. } => counts(role, filler).then_some(var),
            _ => None,
        });
        bounds.chain(demands).fold(here.hash, |sum, var| match state.var(var).statement {
            Statement::Has(concept) => sum.wrapping_add(scramble(2 << 32 | u64::from(concept))),
            _ => sum,
        })
    }
}
