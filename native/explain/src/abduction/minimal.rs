//! Enumerates the minimal sets of assumptions in a derivation graph that has very many small ones.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};
use wherefore_owl::{Term, TermMap};
use wherefore_reason::derivation::{Basis, Derivation, GOAL, Lists, Node};
use wherefore_reason::{Budget, Stop};

/// Assumptions, by the position of the first inference that makes each, sorted.
type Set = SmallVec<[u32; 4]>;

/// A set for a goal, behind its size and its assumption that is furthest from the question.
type Queued = (usize, Option<u32>, Set, Node);

/// Finds the minimal sets of assumptions from which each goal follows, smallest first.
pub(super) struct MinimalSets<'a, C> {
    graph: &'a Derivation<C, ()>,
    uses: Lists,
    /// The sets of each goal, and their positions under the goal and their first assumption.
    known: Vec<Vec<Set>>,
    by_first: FxHashMap<(Node, Option<u32>), Vec<u32>>,
    queue: BinaryHeap<Reverse<Queued>>,
}

impl<'a, C> MinimalSets<'a, C> {
    pub fn new(graph: &'a Derivation<C, ()>) -> Self {
        let known = vec![Vec::new(); graph.conclusions().len()];
        let mut sets =
            MinimalSets { graph, uses: graph.uses(), known, by_first: FxHashMap::default(), queue: BinaryHeap::new() };
        let mut numbers = TermMap::default();
        for (position, leaf) in (0..).zip(graph.inferences()).filter(|(_, leaf)| leaf.premises.is_empty()) {
            let set = match leaf.basis {
                Basis::Asserted(axiom) => smallvec![*numbers.entry(axiom).or_insert(position)],
                Basis::Rule(()) => Set::new(),
            };
            sets.push(leaf.conclusion, set);
        }
        sets
    }

    fn push(&mut self, goal: Node, set: Set) {
        self.queue.push(Reverse((set.len(), set.last().copied(), set, goal)));
    }

    fn is_covered(&self, goal: Node, set: &Set) -> bool {
        let firsts = set.iter().copied().map(Some).chain([None]);
        let mut filed = firsts.filter_map(|first| self.by_first.get(&(goal, first))).flatten();
        filed.any(|&at| self.known[goal as usize][at as usize].iter().all(|item| set.contains(item)))
    }

    /// The next set for the goal of the graph.
    pub fn next(&mut self, budget: &Budget) -> Result<Option<Vec<Term>>, Stop> {
        while let Some(Reverse((_, _, set, goal))) = self.queue.pop() {
            budget.check_holding(self.queue.len() * 64)?;
            if self.is_covered(goal, &set) || self.is_covered(GOAL, &set) {
                continue;
            }
            let known = &mut self.known[goal as usize];
            self.by_first.entry((goal, set.first().copied())).or_default().push(known.len() as u32);
            known.push(set.clone());
            if goal == GOAL {
                let assumption = |&position: &u32| match self.graph.inferences()[position as usize].basis {
                    Basis::Asserted(axiom) => Some(axiom),
                    Basis::Rule(()) => None,
                };
                return Ok(Some(set.iter().filter_map(assumption).collect()));
            }
            for position in SmallVec::<[u32; 4]>::from_slice(&self.uses[goal as usize]) {
                self.combine(position, goal, &set, budget)?;
            }
        }
        Ok(None)
    }

    /// Queues what an inference gives from a new set for one premise and the known sets of the others.
    fn combine(&mut self, position: u32, premise: Node, set: &Set, budget: &Budget) -> Result<(), Stop> {
        let inference = &self.graph.inferences()[position as usize];
        let others = || inference.premises.iter().filter(|&&other| other != premise);
        if others().any(|&other| self.known[other as usize].is_empty()) {
            return Ok(());
        }
        let mut unions = vec![set.clone()];
        for &other in others() {
            let choices = &self.known[other as usize];
            budget.check_holding((self.queue.len() + unions.len() * choices.len()) * 64)?;
            let union = |a: &Set, b: &Set| {
                let mut both: Set = a.iter().chain(b).copied().collect();
                both.sort_unstable();
                both.dedup();
                both
            };
            unions = unions.iter().flat_map(|a| choices.iter().map(move |b| union(a, b))).collect();
        }
        budget.paced(unions).for_each(|union| self.push(inference.conclusion, union));
        budget.check()
    }
}
