//! A map from terms for indexes over a whole ontology.

use crate::Term;

/// How many consecutive terms share a page.
const PAGE: usize = 512;

/// A map from terms that looks them up by position, and never removes one.
///
/// Terms that were read together lie together in it. Filling it from a large ontology therefore misses the processor's
/// caches far less often than filling a hash table, and nothing is rehashed. A few terms of a large arena take a few pages.
#[derive(Clone)]
pub struct TermTable<V> {
    pages: Vec<Option<Box<Page<V>>>>,
}

#[derive(Clone)]
struct Page<V> {
    /// For each term, the position of its value; out of range if it has none.
    slots: [u16; PAGE],
    values: Vec<V>,
}

impl<V> Default for TermTable<V> {
    fn default() -> Self {
        TermTable { pages: Vec::new() }
    }
}

impl<V> TermTable<V> {
    #[inline]
    pub fn contains(&self, term: Term) -> bool {
        self.get(term).is_some()
    }

    #[inline]
    pub fn get(&self, term: Term) -> Option<&V> {
        let page = self.pages.get(term.index() / PAGE)?.as_ref()?;
        page.values.get(usize::from(page.slots[term.index() % PAGE]))
    }

    pub fn get_mut(&mut self, term: Term) -> Option<&mut V> {
        let page = self.pages.get_mut(term.index() / PAGE)?.as_mut()?;
        page.values.get_mut(usize::from(page.slots[term.index() % PAGE]))
    }
}

impl<V: Default> TermTable<V> {
    /// The value of a term, which starts as the default.
    #[inline]
    pub fn entry(&mut self, term: Term) -> &mut V {
        let number = term.index() / PAGE;
        if number >= self.pages.len() {
            self.pages.resize_with(number + 1, || None);
        }
        let empty = || Box::new(Page { slots: [u16::MAX; PAGE], values: Vec::new() });
        let Page { slots, values } = &mut **self.pages[number].get_or_insert_with(empty);
        let slot = &mut slots[term.index() % PAGE];
        if *slot == u16::MAX {
            *slot = values.len() as u16;
            values.push(V::default());
        }
        &mut values[usize::from(*slot)]
    }

    /// Gives a term the default value unless it has one, and tells whether it is new.
    pub fn add(&mut self, term: Term) -> bool {
        let is_new = !self.contains(term);
        self.entry(term);
        is_new
    }
}

#[cfg(test)]
#[test]
fn it_holds_what_a_hash_map_holds() {
    let terms = crate::Terms::default();
    let all: Vec<Term> = (0..5 * PAGE as u32).map(|value| terms.number(value)).chain([Term::THING]).collect();
    let (mut table, mut map) = (TermTable::<usize>::default(), crate::TermMap::<usize>::default());
    // Steps of this length jump between pages, and come back to some terms.
    for step in 1..3 * PAGE {
        let term = all[step * step * 997 % all.len()];
        assert_eq!(table.add(term), !map.contains_key(&term));
        *table.entry(term) += step;
        *map.entry(term).or_default() += step;
        if step.is_power_of_two() {
            all.iter().for_each(|&term| assert_eq!(table.get(term), map.get(&term)));
        }
    }
    all.iter().for_each(|&term| assert_eq!(table.get_mut(term), map.get_mut(&term)));
}
