//! The search for a clash-free completion graph.
//!
//! A node is a Skolem term: "the second successor that this node has for that restriction". It keeps its identity
//! when the search backtracks, so what is learned about it stays true.

mod blocking;
mod completion;
mod counting;
mod data;
mod expand;
mod graph;
mod keys;
mod learn;
mod shortcuts;
mod trail;

use std::sync::Arc;

pub use completion::{Completion, CompletionNode};
use rustc_hash::{FxHashMap, FxHashSet};
use wherefore_owl::Terms;

use self::blocking::Blocking;
use self::data::Datum;
use self::graph::NodeId;
use self::shortcuts::Shortcuts;
use self::trail::{State, Var};
use super::automata::Automata;
use super::rules::{Concept, Expr, Rules};
use crate::{Budget, Stop};

/// Why a step did not finish.
enum Halt {
    /// [`State::clash`] holds facts that cannot all be true.
    Clash,
    Stop(Stop),
}

impl From<Stop> for Halt {
    fn from(stop: Stop) -> Halt {
        Halt::Stop(stop)
    }
}

type Step<T = ()> = Result<T, Halt>;

/// The node that has to meet the demands of a run.
const ROOT: NodeId = 0;

#[derive(Clone)]
pub(super) struct Search {
    terms: Arc<Terms>,
    pub rules: Rules,
    /// The steps that one run may take.
    pub effort: u64,
    /// How many concepts and joint guards were compiled; a run adds its own after them.
    compiled: (usize, usize),
    /// For each guard, whether its axioms are switched on.
    on: Vec<bool>,
    automata: Automata,
    state: State,
    blocking: Blocking,
    shortcuts: Shortcuts,
    /// Whether runs pass on what they find. They then have all axioms on, and give neither a core nor a graph.
    keeps_caches: bool,
    /// The positions of the nodes of the clash-free graphs found so far.
    finished: FxHashSet<u64>,
    /// The node of each nominal that has been needed.
    nominals: FxHashMap<Concept, NodeId>,
    /// For an at-most fact on a root, the first of the nominals that name its neighbours.
    named_neighbours: FxHashMap<Var, Concept>,
    /// The values of the data nodes that have to differ from others.
    values: FxHashMap<NodeId, Datum>,
    /// How often choosing a concept has led to a clash, in this run.
    failures: FxHashMap<Concept, u32>,
    individuals_are_in: bool,
    budget: Budget,
    steps: u64,
}

impl Search {
    pub fn new(terms: Arc<Terms>, rules: Rules) -> Search {
        Search {
            terms,
            compiled: (rules.concepts.len(), rules.joint_guards.len()),
            rules,
            effort: u64::MAX,
            on: Vec::new(),
            automata: Automata::default(),
            state: State::default(),
            blocking: Blocking::default(),
            shortcuts: Shortcuts::default(),
            keeps_caches: false,
            finished: FxHashSet::default(),
            nominals: FxHashMap::default(),
            named_neighbours: FxHashMap::default(),
            values: FxHashMap::default(),
            failures: FxHashMap::default(),
            individuals_are_in: false,
            budget: Budget::default(),
            steps: 0,
        }
    }

    pub fn switch(&mut self, enabled: impl Fn(usize) -> bool) {
        self.keeps_caches = false;
        self.on.clear();
        self.on.push(true);
        self.on.extend((0..self.rules.axiom_count as usize).map(enabled));
        for guards in &self.rules.joint_guards[..self.compiled.1] {
            self.on.push(guards.iter().all(|&guard| self.on[guard as usize]));
        }
    }

    /// Switches all axioms on, for a series of runs that share their caches.
    pub fn keep_caches(&mut self) {
        if !self.keeps_caches {
            self.switch(|_| true);
            self.reset(&Budget::default());
            self.keeps_caches = true;
        }
    }

    /// Looks for a graph whose root meets the demands. Without one, returns the axioms that rule it out.
    pub fn solve(&mut self, demands: &[Expr], budget: &Budget) -> Result<Option<Vec<usize>>, Stop> {
        self.reset(budget);
        budget.check()?;
        let mut step = self.start(demands).map(|()| true);
        loop {
            step = match step {
                Ok(true) => self.advance(),
                Ok(false) => {
                    self.note_finished();
                    return Ok(None);
                }
                Err(Halt::Clash) if self.state.clash_is_final() => return Ok(Some(self.state.core(&self.rules))),
                Err(Halt::Clash) => self.tick(16).and_then(|()| self.state.learn(&mut self.failures)).map(|()| true),
                Err(Halt::Stop(stop)) => {
                    self.state.clear();
                    return Err(stop);
                }
            }
        }
    }

    fn reset(&mut self, budget: &Budget) {
        // The caches speak of the concepts that runs have added, and the nominals among those belong to one run.
        if !self.keeps_caches || !self.named_neighbours.is_empty() {
            self.automata.clear(&mut self.rules);
            self.rules.concepts.truncate(self.compiled.0);
            self.rules.joint_guards.truncate(self.compiled.1);
            self.on.truncate(1 + self.rules.axiom_count as usize + self.compiled.1);
            self.shortcuts = Shortcuts::default();
            self.finished.clear();
        }
        self.state.clear();
        self.blocking = Blocking::default();
        self.nominals.clear();
        self.named_neighbours.clear();
        self.values.clear();
        self.failures.clear();
        self.individuals_are_in = false;
        self.budget = budget.clone();
        self.steps = 0;
    }

    fn start(&mut self, demands: &[Expr]) -> Step {
        let root = self.state.add_root(0, false);
        self.state.bring_in(root)?;
        demands.iter().try_for_each(|&demand| self.state.require_expr(root, demand, &[], 0))
    }

    /// Applies the most urgent kind of rule, and tells whether there was any to apply.
    ///
    /// Successors come before choices, so that all that needs no choice is derived once and never undone.
    fn advance(&mut self) -> Step<bool> {
        self.propagate()?;
        self.tick(1)?;
        if let Some(fact) = self.state.agenda.nominals.next() {
            self.merge_with_nominal(fact)?;
        } else if let Some(fact) = self.state.agenda.bounds.next() {
            self.enforce_bound(fact, false)?;
        } else if let Some(fact) = self.state.agenda.successors.next() {
            self.expand_unless_blocked(fact)?;
        } else if !self.individuals_are_in {
            self.bring_in_individuals()?;
        } else if let Some(fact) = self.state.agenda.choices.peek() {
            // A decision saves the agenda with this choice still on it.
            self.choose(fact)?;
            self.state.agenda.choices.next();
        } else {
            return Ok(self.expand_unblocked()? || {
                self.assign_values()?;
                self.enforce_keys()?
            });
        }
        Ok(true)
    }

    /// Adds the individuals that the root did not reach. This comes before the first decision.
    fn bring_in_individuals(&mut self) -> Step {
        self.individuals_are_in = true;
        for position in 0..self.rules.mentions.len() {
            let (nominal, guard) = self.rules.mentions[position];
            if self.on[guard as usize] {
                self.tick(1)?;
                self.nominal_node(nominal)?;
            }
        }
        Ok(())
    }

    /// Counts work done, and looks at the budget now and then.
    #[inline]
    fn tick(&mut self, steps: u64) -> Step {
        let before = self.steps;
        self.steps += steps;
        if before >> 9 != self.steps >> 9 { self.check_budget(0) } else { Ok(()) }
    }

    /// Checks the budget before allocating `more` bytes.
    fn check_budget(&self, more: usize) -> Step {
        if self.steps > self.effort {
            return Err(Halt::Stop(Stop::Effort));
        }
        Ok(self.budget.check_holding((self.state.bytes() + self.shortcuts.bytes()).saturating_add(more))?)
    }
}
