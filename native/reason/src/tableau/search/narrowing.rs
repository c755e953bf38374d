//! Remembers what is left of a data node's values when one more range applies.
//!
//! A search meets the same few ranges in the same order again and again, and to intersect them takes exact arithmetic.

use rustc_hash::FxHashMap;

use crate::datatypes::ValueSet;

/// A set may hold a large automaton, so only this many are kept.
const CAPACITY: usize = 512;

/// The values that a sequence of ranges leaves. There is at least one.
#[derive(Clone)]
pub(super) struct Values {
    pub set: ValueSet,
    /// No other sequence has it, and none has zero.
    number: u64,
}

#[derive(Clone, Default)]
pub(super) struct Narrowing {
    known: FxHashMap<(u64, u32), Option<Values>>,
    last_number: u64,
}

impl Narrowing {
    /// What remains of some values, or of all, in one of `ranges`; `None` if nothing does.
    pub fn apply(&mut self, before: Option<&Values>, ranges: &[ValueSet], range: u32) -> Option<&Values> {
        if self.known.len() >= CAPACITY {
            self.known.clear();
        }
        let narrow = || {
            let new = &ranges[range as usize];
            let set = before.map_or_else(|| new.clone(), |before| before.set.intersection(new));
            self.last_number += 1;
            (!set.is_empty()).then_some(Values { set, number: self.last_number })
        };
        self.known.entry((before.map_or(0, |before| before.number), range)).or_insert_with(narrow).as_ref()
    }

    /// Whether two of `ranges` have no value in common.
    pub fn are_disjoint(&mut self, ranges: &[ValueSet], first: u32, second: u32) -> bool {
        self.apply(None, ranges, first)
            .cloned()
            .is_none_or(|values| self.apply(Some(&values), ranges, second).is_none())
    }
}
