//! A series of tests with all axioms on, as classification makes, in which each test builds on the earlier ones.
//!
//! The individuals are expanded once. A test adds its root to that graph and takes it out again; only if it had to
//! revise their choices is the graph restored from a copy. The finished branches of every test block later ones.

use rustc_hash::{FxHashMap, FxHashSet};
use wherefore_owl::Term;

use super::blocking::Blocking;
use super::graph::{Blocked, NodeId};
use super::trail::{Lit, State, Statement, Var};
use super::{ROOT, Search};
use crate::tableau::rules::{Concept, Kind};
use crate::{Budget, Stop};

const MOST_LEFTOVERS: usize = 20_000;

/// What a test finds out about a member of a class.
pub struct Member {
    /// Its named classes, each with whether it was derived without any choice.
    pub classes: Vec<(Term, bool)>,
    /// As in [`crate::tableau::Tableau::doubts`].
    pub doubts: Vec<Term>,
}

/// The finished graph of the individuals.
#[derive(Clone)]
pub(super) struct Base {
    state: State,
    nominals: FxHashMap<Concept, NodeId>,
    named_neighbours: FxHashMap<Var, Concept>,
    /// Whether the search has gone back into it.
    is_revised: bool,
}

impl Base {
    /// Hears that the search is now at this level.
    pub fn note_level(&mut self, level: usize) {
        self.is_revised |= level <= self.state.frames.len();
    }
}

impl Search {
    /// Completes a graph with no root, and tells whether that can be done.
    pub fn expand_individuals(&mut self, is_series: bool, budget: &Budget) -> Result<bool, Stop> {
        self.switch(|_| true);
        self.reset(budget);
        self.is_series = is_series;
        self.search(None)
    }

    /// Adds a root to the graph of the individuals, in one class and not in another, and tells whether it can be there.
    pub fn add_member(&mut self, of: Term, outside: Term, budget: &Budget) -> Result<bool, Stop> {
        (self.budget, self.steps) = (budget.clone(), 0);
        budget.check()?;
        let demands =
            [(of, true), (outside, false)].map(|signed| self.late.compile(&self.terms, &mut self.rules, signed));
        // A decision that means nothing marks the place to return to.
        let marker = self.state.intern(ROOT, Statement::Equal(ROOT));
        self.state.decide(Lit::new(marker, true));
        self.search(Some(&demands)).inspect_err(|_| self.base = None)
    }

    /// Looks for something that is in one class and not in another.
    pub fn member(&mut self, of: Term, outside: Term, budget: &Budget) -> Result<Option<Member>, Stop> {
        if self.base.is_none() {
            if !self.expand_individuals(true, budget)? {
                return Ok(None);
            }
            self.note_finished();
            let (state, nominals, named_neighbours) =
                (self.state.clone(), self.nominals.clone(), self.named_neighbours.clone());
            self.base = Some(Box::new(Base { state, nominals, named_neighbours, is_revised: false }));
        }
        let (level, clauses) = (self.state.frames.len(), self.state.learned.count());
        let found = self.add_member(of, outside, budget)?;
        let member = found.then(|| Member { classes: self.root_classes(), doubts: self.doubts() });
        if found {
            self.note_finished();
        }
        // The nodes of earlier tests are never freed one by one, and many of them slow the search down.
        let is_bloated = |base: &Base| self.state.vars.len() > 4 * base.state.vars.len() + MOST_LEFTOVERS;
        match self.base.as_deref_mut().filter(|base| base.is_revised || is_bloated(base)) {
            Some(base) => {
                (base.is_revised, self.blocking) = (false, Blocking::default());
                (self.state, self.nominals, self.named_neighbours) =
                    (base.state.clone(), base.nominals.clone(), base.named_neighbours.clone());
            }
            None => {
                self.state.backtrack(level);
                self.state.learned.forget_from(clauses);
            }
        }
        Ok(member)
    }

    /// Remembers the positions of a finished graph, but for those from which a nominal is reached.
    fn note_finished(&mut self) {
        let state = &self.state;
        let inner: Vec<NodeId> = state
            .active_nodes()
            .filter(|&node| state.node(node).parent.is_some() && !state.node(node).is_data)
            .collect();
        let root_is_nominal = state.node(ROOT).label.iter().any(|&fact| matches!(self.kind_of(fact), Kind::Nominal(_)));
        let points_at_root = |&node: &NodeId| {
            let is_root = |other: NodeId| state.is_active(other) && state.node(other).parent.is_none();
            let has_nominal_parent =
                state.node(node).parent.is_some_and(|parent| is_root(parent) && (parent != ROOT || root_is_nominal));
            has_nominal_parent
                || state
                    .node(node)
                    .edges
                    .iter()
                    .any(|edge| is_root(edge.to) && Some(edge.to) != state.node(node).parent)
        };
        let mut tied: FxHashSet<NodeId> = inner.iter().copied().filter(points_at_root).collect();
        let mut known = 0;
        while std::mem::replace(&mut known, tied.len()) < tied.len() {
            for &node in inner.iter().rev() {
                if tied.contains(&node)
                    || matches!(state.node(node).blocked, Blocked::By(blocker) if tied.contains(&blocker))
                {
                    tied.extend([node].into_iter().chain(state.node(node).parent));
                }
            }
        }
        let is_new = |node: &NodeId| state.node(*node).blocked == Blocked::No && !tied.contains(node);
        let positions: Vec<u64> = inner.into_iter().filter(is_new).map(|node| self.position(node)).collect();
        self.finished.extend(positions);
    }
}
