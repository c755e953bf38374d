//! The elements of a named class and the pairs of a named property, kept for quick look-ups.
//!
//! Both are sorted lists. A long one also gets a table by element, if that takes not much more room than the list.

use std::sync::OnceLock;

use wherefore_owl::{Term, TermMap};

use super::Sketch;

/// A shorter list is searched as quickly.
const LONG: usize = 16;

/// The members of a class.
#[derive(Clone, Default)]
pub(super) struct Members {
    list: Vec<u32>,
    table: OnceLock<Vec<bool>>,
}

impl Members {
    pub fn of(graph: &Sketch) -> TermMap<Members> {
        let mut classes = TermMap::<Members>::default();
        for (x, element) in (0..).zip(&graph.elements) {
            element.classes.iter().for_each(|&class| classes.entry(class).or_default().list.push(x));
        }
        classes
    }

    pub fn list(&self) -> &[u32] {
        &self.list
    }

    pub fn set(&mut self, x: u32, is_in: bool) {
        match (self.list.binary_search(&x), is_in) {
            (Ok(at), false) => drop(self.list.remove(at)),
            (Err(at), true) => self.list.insert(at, x),
            _ => return,
        }
        self.table.take();
    }

    #[inline]
    pub fn has(&self, x: u32) -> bool {
        let span = self.list.last().map_or(0, |&last| last as usize + 1);
        if self.list.len() < LONG.max(span / 64) {
            return self.list.binary_search(&x).is_ok();
        }
        let table = self.table.get_or_init(|| {
            let mut table = vec![false; span];
            self.list.iter().for_each(|&member| table[member as usize] = true);
            table
        });
        table.get(x as usize) == Some(&true)
    }
}

pub(super) type Pair = (u32, u32);

/// The edges of a property. They are sorted on first use, in each direction: few properties are read backwards.
#[derive(Clone, Default)]
pub(super) struct Relation {
    given: Vec<Pair>,
    forwards: OnceLock<Pairs>,
    backwards: OnceLock<Pairs>,
}

impl Relation {
    /// Those of a graph but for the top property, which needs no edges.
    pub fn of(graph: &Sketch) -> TermMap<Relation> {
        let mut relations = TermMap::<Relation>::default();
        graph.edges.iter().for_each(|&(x, property, y)| relations.entry(property).or_default().given.push((x, y)));
        relations.remove(&Term::TOP_OBJECT_PROPERTY);
        relations
    }

    /// No fewer than its pairs.
    pub fn size(&self) -> usize {
        self.given.len()
    }

    /// Its pairs, or those of its inverse.
    pub fn pairs(&self, is_inverse: bool) -> &Pairs {
        match is_inverse {
            false => self.forwards.get_or_init(|| Pairs::new(self.given.clone())),
            true => self.backwards.get_or_init(|| Pairs::new(self.given.iter().map(|&(x, y)| (y, x)).collect())),
        }
    }
}

/// Pairs of elements, in order and each once.
#[derive(Clone)]
pub(super) struct Pairs {
    list: Vec<Pair>,
    /// Where the pairs of each element begin, and where the last ones end.
    starts: OnceLock<Vec<u32>>,
}

impl Pairs {
    pub fn none() -> &'static Pairs {
        static NONE: Pairs = Pairs { list: Vec::new(), starts: OnceLock::new() };
        &NONE
    }

    fn new(mut list: Vec<Pair>) -> Pairs {
        // The stable sort has only to merge what comes in sorted runs, as the edges of a large graph do.
        list.sort_by_key(rank);
        list.dedup();
        Pairs { list, starts: OnceLock::new() }
    }

    pub fn all(&self) -> &[Pair] {
        &self.list
    }

    /// The elements that some pair starts from.
    pub fn sources(&self) -> impl Iterator<Item = u32> {
        self.list.chunk_by(|a, b| a.0 == b.0).map(|row| row[0].0)
    }

    /// The elements that they lead to from one.
    pub fn ends(&self, x: u32) -> impl Iterator<Item = u32> {
        self.row(x).iter().map(|pair| pair.1)
    }

    pub fn has(&self, (x, y): Pair) -> bool {
        self.row(x).binary_search_by_key(&y, |pair| pair.1).is_ok()
    }

    #[inline]
    fn row(&self, x: u32) -> &[Pair] {
        let span = self.list.last().map_or(0, |last| last.0 as usize + 1);
        if self.list.len() < LONG.max(span / 32) {
            let rest = &self.list[self.list.partition_point(|pair| pair.0 < x)..];
            return &rest[..rest.iter().take_while(|pair| pair.0 == x).count()];
        }
        let starts = self.starts.get_or_init(|| {
            let mut starts = Vec::with_capacity(span + 1);
            (0..).zip(&self.list).for_each(|(at, pair)| starts.resize(pair.0 as usize + 1, at));
            starts.push(self.list.len() as u32);
            starts
        });
        starts.get(x as usize..x as usize + 2).map_or(&[], |range| &self.list[range[0] as usize..range[1] as usize])
    }

    /// The first pair that `others` lack.
    pub fn first_outside(&self, others: &Pairs) -> Option<Pair> {
        let mut rest = others.all();
        self.list.iter().copied().find(|pair| {
            // Doubling steps suit both a list as long as the other and a far shorter one.
            let mut step = 1;
            while rest.get(step).is_some_and(|other| rank(other) <= rank(pair)) {
                rest = &rest[step..];
                step *= 2;
            }
            let at = rest[..step.min(rest.len())].binary_search_by_key(&rank(pair), rank);
            at.map(|at| rest = &rest[at + 1..]).is_err()
        })
    }
}

/// The order of pairs as one number, which is quicker to compare.
fn rank(&(x, y): &Pair) -> u64 {
    u64::from(x) << 32 | u64::from(y)
}
