//! Repairs, smallest first: the minimal hitting sets of the justifications, which are found only as they are needed.
//!
//! Each round lists the minimal hitting sets of one size, by the search of Murakami and Uno, "Efficient Algorithms for
//! Dualizing Large-Scale Hypergraphs". One that leaves the question standing yields a justification for the next round.

use wherefore_reason::{Budget, Stop};

use super::oracle::Team;

/// Offers repairs until `offer` declines, and tells whether there are no more. `limit` is how many are wanted.
pub fn enumerate(
    team: &mut Team<'_>,
    limit: usize,
    budget: &Budget,
    mut offer: impl FnMut(&[usize]) -> bool,
) -> Result<bool, Stop> {
    let Some(Some(first)) = team.try_without(&[Vec::new()], budget)?.pop() else { return Ok(true) };
    let mut known = vec![first];
    let mut has_room = limit > 0;
    for size in 1.. {
        let sets = known.clone();
        let mut round = Round::new(&sets, team.size, size, budget);
        let (mut batch, mut was_cut) = (Vec::new(), false);
        let mut test = |batch: &mut Vec<Vec<usize>>| {
            batch.retain(|removed| known[sets.len()..].iter().all(|set| set.iter().any(|item| removed.contains(item))));
            for (removed, outcome) in batch.iter().zip(team.try_without(batch, budget)?) {
                match outcome {
                    Some(set) if known[sets.len()..].contains(&set) => {}
                    Some(set) => known.push(set),
                    None if has_room => has_room = offer(removed),
                    None => was_cut = true,
                }
            }
            batch.clear();
            Ok(!was_cut)
        };
        let finished = round.search(&mut |removed| {
            batch.push(removed.to_vec());
            if batch.len() < limit.clamp(2, 32) { Ok(true) } else { test(&mut batch) }
        })? && test(&mut batch)?;
        let is_last = !round.could_go_on && known.len() == sets.len();
        if !finished || is_last || !has_room {
            return Ok(finished && is_last);
        }
    }
    Ok(true)
}

struct Round<'a> {
    sets: &'a [Vec<usize>],
    size: usize,
    budget: &'a Budget,
    /// For each item, the sets that have it.
    occurrences: Vec<Vec<usize>>,
    /// For each set, how many chosen items it has.
    hits: Vec<u32>,
    chosen: Vec<usize>,
    /// The items whose hitting sets an earlier branch has listed.
    is_barred: Vec<bool>,
    /// Whether a larger size could give more.
    could_go_on: bool,
}

impl<'a> Round<'a> {
    fn new(sets: &'a [Vec<usize>], items: usize, size: usize, budget: &'a Budget) -> Round<'a> {
        let mut occurrences = vec![Vec::new(); items];
        for (position, set) in sets.iter().enumerate() {
            set.iter().for_each(|&item| occurrences[item].push(position));
        }
        let (hits, is_barred) = (vec![0; sets.len()], vec![false; items]);
        Round { sets, size, budget, occurrences, hits, chosen: Vec::new(), is_barred, could_go_on: false }
    }

    /// Visits the minimal hitting sets of the round's size that extend the chosen items, until `visit` declines.
    fn search(&mut self, visit: &mut impl FnMut(&[usize]) -> Result<bool, Stop>) -> Result<bool, Stop> {
        self.budget.check()?;
        let options = |set: &Vec<usize>| set.iter().copied().filter(|&item| !self.is_barred[item]).collect::<Vec<_>>();
        let unhit = self.sets.iter().zip(&self.hits).filter(|(_, hits)| **hits == 0).map(|(set, _)| set);
        let Some(options) =
            unhit.min_by_key(|set| set.iter().filter(|&&item| !self.is_barred[item]).count()).map(options)
        else {
            return if self.chosen.len() == self.size { visit(&self.chosen) } else { Ok(true) };
        };
        if self.chosen.len() == self.size {
            self.could_go_on |= !options.is_empty();
            return Ok(true);
        }
        for &item in &options {
            self.chosen.push(item);
            self.occurrences[item].iter().for_each(|&set| self.hits[set] += 1);
            let is_minimal =
                self.chosen.iter().all(|&chosen| self.occurrences[chosen].iter().any(|&set| self.hits[set] == 1));
            if is_minimal && !self.search(visit)? {
                return Ok(false);
            }
            self.occurrences[item].iter().for_each(|&set| self.hits[set] -= 1);
            self.chosen.pop();
            self.is_barred[item] = true;
        }
        options.into_iter().for_each(|item| self.is_barred[item] = false);
        Ok(true)
    }
}
