//! Finds the contexts that have a subsumer, which an edit has to know.
//!
//! Listing every fact as it is derived would slow down the many sessions that are never edited. So contexts are
//! looked through one by one, and each search lists some of them, for about the work that it takes itself.

use smallvec::SmallVec;
use wherefore_owl::{Term, TermMap};

use super::saturation::State;

/// How many facts can be listed in the time that it takes to look into a context.
const FACTS_FOR_A_LOOK: usize = 16;

#[derive(Default)]
pub(super) struct Holders {
    /// How many contexts are listed, from the first on.
    listed: usize,
    /// Their positions, by subsumer. Some may have been emptied since.
    positions: TermMap<SmallVec<[u32; 4]>>,
}

impl Holders {
    /// The positions of the contexts that have one of some classes. All contexts must be finished, and stay so.
    pub fn find(&mut self, states: &[State], classes: &[Term]) -> Vec<u32> {
        let mut allowance = FACTS_FOR_A_LOOK * (states.len() - self.listed);
        while let Some(state) = states.get(self.listed).filter(|_| allowance > 0) {
            state.subsumers.keys().for_each(|&class| self.positions.entry(class).or_default().push(self.listed as u32));
            allowance = allowance.saturating_sub(state.subsumers.len());
            self.listed += 1;
        }
        let listed = classes.iter().filter_map(|class| self.positions.get(class)).flatten().copied();
        let has_any = |&at: &u32| classes.iter().any(|class| states[at as usize].subsumers.contains_key(class));
        listed.chain(self.listed as u32..states.len() as u32).filter(has_any).collect()
    }
}
