//! The one thing that the subset searches ask: does the question follow from these, and from which of them?

use wherefore_owl::{Term, TermMap};
use wherefore_reason::tableau::{Outcome, Tableau};
use wherefore_reason::{Budget, Stop, parallel};

use super::graph::Checker;
use super::laconic::Parts;

/// A monotone test on subsets of numbered items.
#[derive(Clone)]
pub enum Oracle<'a> {
    Graph(Checker),
    Tableau(Box<Tableau>),
    /// A graph whose axioms have these numbers, and a second oracle for what it does not derive.
    Both(Checker, Vec<usize>, Box<Oracle<'a>>),
    Parts(&'a Parts),
}

impl Oracle<'_> {
    /// If the question follows from the items that are on, a sorted subset of them from which it follows.
    pub fn entails(&mut self, on: &[bool], budget: &Budget) -> Result<Option<Vec<usize>>, Stop> {
        budget.check()?;
        match self {
            Oracle::Graph(checker) => Ok(checker.core((0..on.len()).filter(|&item| on[item]))),
            Oracle::Tableau(tableau) => Ok(match tableau.run(|item| on[item], budget)? {
                Outcome::Follows(core) => Some(core),
                Outcome::Open => None,
            }),
            Oracle::Both(checker, numbers, other) => {
                match checker.core((0..numbers.len()).filter(|&axiom| on[numbers[axiom]])) {
                    Some(core) => {
                        let mut core: Vec<usize> = core.into_iter().map(|axiom| numbers[axiom]).collect();
                        core.sort_unstable();
                        Ok(Some(core))
                    }
                    None => other.entails(on, budget),
                }
            }
            Oracle::Parts(parts) => parts.entails(on, budget),
        }
    }
}

/// Shrinks a set from which the question follows until it is minimal. Each success also drops all outside its core.
pub fn shrink(oracle: &mut Oracle<'_>, size: usize, mut set: Vec<usize>, budget: &Budget) -> Result<Vec<usize>, Stop> {
    let mut on = vec![false; size];
    set.iter().for_each(|&item| on[item] = true);
    let mut needed = 0;
    while let Some(&item) = set.get(needed) {
        on[item] = false;
        match oracle.entails(&on, budget)? {
            Some(core) => {
                set.iter().for_each(|&item| on[item] = false);
                core.iter().for_each(|&item| on[item] = true);
                set = core;
            }
            None => {
                on[item] = true;
                needed += 1;
            }
        }
    }
    Ok(set)
}

/// Copies of one oracle, which share a batch of tests between the cores.
pub struct Team<'a> {
    workers: Vec<Oracle<'a>>,
    /// The number of items.
    pub size: usize,
}

impl<'a> Team<'a> {
    pub fn new(oracle: Oracle<'a>, size: usize) -> Team<'a> {
        Team { workers: vec![oracle], size }
    }

    /// The same team, asking a derivation graph first. The graph's axioms are added to `axioms` where they are new.
    pub fn backed_by(self, checker: Checker, graph_axioms: &[Term], axioms: &mut Vec<Term>) -> Team<'a> {
        let mut known: TermMap<usize> = axioms.iter().copied().zip(0..).collect();
        let number = |&axiom: &Term| *known.entry(axiom).or_insert_with(|| (axioms.push(axiom), axioms.len() - 1).1);
        let numbers: Vec<usize> = graph_axioms.iter().map(number).collect();
        let workers =
            self.workers.into_iter().map(|other| Oracle::Both(checker.clone(), numbers.clone(), Box::new(other)));
        Team { workers: workers.collect(), size: axioms.len() }
    }

    /// For each set of items, a justification that avoids it, if there is one.
    pub fn try_without(&mut self, removals: &[Vec<usize>], budget: &Budget) -> Result<Vec<Option<Vec<usize>>>, Stop> {
        // A test on a graph takes less time than starting a thread.
        if removals.len() > 1 && self.workers.len() == 1 && !matches!(self.workers[0], Oracle::Graph(_)) {
            self.workers.push(self.workers[0].clone());
        }
        let size = self.size;
        let test = |oracle: &mut Oracle<'a>, removed: &Vec<usize>| {
            let mut on = vec![true; size];
            removed.iter().for_each(|&item| on[item] = false);
            oracle.entails(&on, budget)?.map(|core| shrink(oracle, size, core, budget)).transpose()
        };
        parallel::map(&mut self.workers, removals, test).into_iter().collect()
    }
}
