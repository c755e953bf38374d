//! All justifications from an oracle, by their duality with repairs.
//!
//! A SAT solver proposes a minimal set of removals that breaks every known justification. If the question still
//! follows there is a new one; if not, that set is a repair and is never proposed again. After Liffiton, Previti, Malik
//! and Marques-Silva, "Fast, Flexible MUS Enumeration".

use rustc_hash::{FxHashMap, FxHashSet};
use wherefore_reason::{Budget, Stop};

use super::oracle::Team;
use crate::sat::{Lit, Sat};

/// The most proposals that are tested at once.
const LARGEST_BATCH: usize = 64;

/// Offers the justifications other than `known` until `offer` declines, and tells whether there are no more.
/// It gives up with [`Stop::Effort`] after `most_tests` proposals.
pub fn enumerate(
    team: &mut Team<'_>,
    known: Vec<Vec<usize>>,
    most_tests: u64,
    budget: &Budget,
    mut offer: impl FnMut(&[usize]) -> bool,
) -> Result<bool, Stop> {
    let mut map = Map {
        sat: Sat::new(budget, u64::MAX),
        items: Vec::new(),
        slots: FxHashMap::default(),
        known: FxHashSet::default(),
    };
    for set in known {
        map.learn(set);
    }
    let (mut batch, mut tests) = (1, 0);
    loop {
        let (mut proposals, mut switches) = (Vec::new(), Vec::new());
        while proposals.len() < batch && map.sat.solve(&switches)? {
            let removed = map.proposal();
            let switch = map.sat.variable();
            let kept = removed.iter().map(|item| !map.items[map.slots[item]].is_removed).collect::<Vec<_>>();
            map.sat.add(kept.into_iter().chain([!switch]));
            switches.push(switch);
            proposals.push(removed);
        }
        tests += proposals.len() as u64;
        budget.check_holding(tests as usize * 256)?;
        if proposals.is_empty() {
            return Ok(true);
        } else if tests > most_tests {
            return Err(Stop::Effort);
        }
        // A new justification outdates the other proposals, so batches grow only while there is none.
        batch = LARGEST_BATCH.min(2 * batch);
        for (outcome, switch) in team.try_without(&proposals, budget)?.into_iter().zip(switches) {
            map.sat.add([if outcome.is_none() { switch } else { !switch }]);
            if let Some(set) = outcome {
                batch = 2;
                if map.learn(set.clone()) && !offer(&set) {
                    return Ok(set.is_empty());
                }
            }
        }
    }
}

/// An item of some known justification.
struct Item {
    number: usize,
    is_removed: Lit,
    /// The known justifications that have it.
    sets: Vec<usize>,
}

/// The removals that are yet to be explored.
struct Map {
    sat: Sat,
    items: Vec<Item>,
    slots: FxHashMap<usize, usize>,
    known: FxHashSet<Vec<usize>>,
}

impl Map {
    /// Demands that a justification be broken, and tells whether it is new.
    fn learn(&mut self, set: Vec<usize>) -> bool {
        if self.known.contains(&set) {
            return false;
        }
        let mut clause = Vec::new();
        for &number in &set {
            let slot = *self.slots.entry(number).or_insert_with(|| {
                self.items.push(Item { number, is_removed: self.sat.variable(), sets: Vec::new() });
                self.items.len() - 1
            });
            self.items[slot].sets.push(self.known.len());
            clause.push(self.items[slot].is_removed);
        }
        self.sat.add(clause);
        self.known.insert(set)
    }

    /// The removals of the solver's model, less those that others make needless.
    fn proposal(&self) -> Vec<usize> {
        let mut removed: Vec<&Item> = self.items.iter().filter(|item| self.sat.is_true(item.is_removed)).collect();
        let mut hits = vec![0_u32; self.known.len()];
        removed.iter().flat_map(|item| &item.sets).for_each(|&set| hits[set] += 1);
        removed.retain(|item| {
            let is_needed = item.sets.iter().any(|&set| hits[set] == 1);
            item.sets.iter().filter(|_| !is_needed).for_each(|&set| hits[set] -= 1);
            is_needed
        });
        removed.into_iter().map(|item| item.number).collect()
    }
}
