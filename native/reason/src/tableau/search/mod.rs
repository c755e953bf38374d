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
mod narrowing;
mod series;
mod shortcuts;
mod trail;

use std::sync::Arc;

pub use completion::{Completion, CompletionNode};
use rustc_hash::{FxHashMap, FxHashSet};
pub use series::Member;
use wherefore_owl::Terms;

use self::blocking::Blocking;
use self::data::Datum;
use self::graph::{NodeId, Status};
use self::narrowing::Narrowing;
use self::series::Base;
use self::shortcuts::Shortcuts;
use self::trail::{State, Var};
use super::automata::Automata;
use super::compile::Late;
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
    late: Late,
    state: State,
    blocking: Blocking,
    shortcuts: Shortcuts,
    narrowing: Narrowing,
    /// Whether runs pass on what they find. They then have all axioms on, and give neither a core nor a graph.
    is_series: bool,
    base: Option<Box<Base>>,
    /// The number of decisions when the root was brought in.
    first_choice: usize,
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
            late: Late::default(),
            state: State::default(),
            blocking: Blocking::default(),
            shortcuts: Shortcuts::default(),
            narrowing: Narrowing::default(),
            is_series: false,
            base: None,
            first_choice: 0,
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
        self.on.clear();
        self.on.push(true);
        self.on.extend((0..self.rules.axiom_count as usize).map(enabled));
        for guards in &self.rules.joint_guards[..self.compiled.1] {
            self.on.push(guards.iter().all(|&guard| self.on[guard as usize]));
        }
    }

    /// Looks for a graph whose root meets the demands. Without one, returns the axioms that rule it out.
    pub fn solve(&mut self, demands: &[Expr], budget: &Budget) -> Result<Option<Vec<usize>>, Stop> {
        self.reset(budget);
        budget.check()?;
        Ok((!self.search(Some(demands))?).then(|| self.state.core(&self.rules)))
    }

    /// Completes the graph, with the root if there are demands on it, and tells whether that can be done.
    fn search(&mut self, demands: Option<&[Expr]>) -> Result<bool, Stop> {
        let mut step = Ok(true);
        loop {
            step = match (step, demands) {
                (Ok(true), Some(demands)) if self.state.node(ROOT).status == Status::Absent => {
                    self.bring_in_root(demands).map(|()| true)
                }
                (Ok(true), _) => self.advance(),
                (Ok(false), _) => return Ok(true),
                (Err(Halt::Clash), _) if self.state.clash_is_final() => return Ok(false),
                (Err(Halt::Clash), _) => {
                    let learned = self.tick(16).and_then(|()| self.state.learn(&mut self.failures, self.first_choice));
                    self.base.iter_mut().for_each(|base| base.note_level(self.state.frames.len()));
                    learned.map(|()| true)
                }
                (Err(Halt::Stop(stop)), _) => {
                    self.state.clear();
                    return Err(stop);
                }
            }
        }
    }

    fn reset(&mut self, budget: &Budget) {
        self.automata.clear(&mut self.rules);
        self.late = Late::default();
        self.rules.concepts.truncate(self.compiled.0);
        self.rules.joint_guards.truncate(self.compiled.1);
        self.on.truncate(1 + self.rules.axiom_count as usize + self.compiled.1);
        self.state.clear();
        self.state.add_root(0, false);
        (self.blocking, self.shortcuts) = (Blocking::default(), Shortcuts::default());
        (self.is_series, self.base, self.individuals_are_in) = (false, None, false);
        self.finished.clear();
        self.nominals.clear();
        self.named_neighbours.clear();
        self.values.clear();
        self.failures.clear();
        (self.budget, self.steps, self.first_choice) = (budget.clone(), 0, 0);
    }

    fn bring_in_root(&mut self, demands: &[Expr]) -> Step {
        self.first_choice = self.state.frames.len();
        self.state.bring_in(ROOT)?;
        demands.iter().try_for_each(|&demand| self.state.require_expr(ROOT, demand, &[], 0))
    }

    /// Applies the most urgent kind of rule, and tells whether there was any to apply.
    ///
    /// At first successors come before choices, so that all that needs no choice is derived once and never undone.
    /// From the first decision on they come after, so that a node is compared with others only once its label is whole.
    fn advance(&mut self) -> Step<bool> {
        self.propagate()?;
        self.tick(1)?;
        if let Some(fact) = self.state.agenda.nominals.next() {
            self.merge_with_nominal(fact)?;
        } else if let Some(fact) = self.state.agenda.bounds.next() {
            self.enforce_bound(fact, false)?;
        } else if (self.state.frames.len() <= self.first_choice || self.state.agenda.choices.peek().is_none())
            && let Some(fact) = self.state.agenda.successors.next()
        {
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
