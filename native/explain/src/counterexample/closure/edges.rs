//! A set of edges that is closed under the property hierarchy.
//!
//! Under a deep hierarchy many roles join the same two elements, and in few combinations. So each pair of elements
//! has the number of a label, and what a new role does to a label is worked out once.

use rustc_hash::FxHashMap;

/// A property, or its inverse if the number is odd.
pub(super) type Role = u32;
pub(super) type Edge = (u32, Role, u32);

/// The roles of one pair, none of them an inverse, each with whether it was given rather than implied.
type Label = Box<[(Role, bool)]>;

pub(super) struct Edges {
    pairs: FxHashMap<(u32, u32), u32>,
    /// The first is empty.
    labels: Vec<Label>,
    /// What a label turns into when it gets a role, given or not.
    next: FxHashMap<(u32, Role, bool), u32>,
    count: usize,
}

impl Edges {
    pub fn with_capacity(pairs: usize) -> Edges {
        let pairs = FxHashMap::with_capacity_and_hasher(pairs, Default::default());
        Edges { pairs, labels: vec![Label::default()], next: FxHashMap::default(), count: 0 }
    }

    pub fn count(&self) -> usize {
        self.count
    }

    /// Adds a forward edge with those that `supers` lead to by forward roles, and returns the roles that are new.
    pub fn add<'a>(
        &mut self,
        (from, role, to): Edge,
        is_given: bool,
        supers: impl Fn(Role) -> &'a [Role],
    ) -> impl ExactSizeIterator<Item = Role> {
        let (label, labels) = (self.pairs.entry((from, to)).or_default(), &mut self.labels);
        let old = *label;
        *label = *self.next.entry((old, role, is_given)).or_insert_with(|| {
            let (mut roles, mut todo) = (labels[old as usize].to_vec(), vec![role]);
            while let Some(next) = todo.pop() {
                if roles.iter().all(|known| known.0 != next) {
                    roles.push((next, is_given && next == role));
                    todo.extend(supers(next).iter().filter(|&sup| sup & 1 == 0));
                }
            }
            if roles.len() == labels[old as usize].len() {
                return old;
            }
            labels.push(roles.into());
            labels.len() as u32 - 1
        });
        let new = &labels[*label as usize][labels[old as usize].len()..];
        self.count += new.len();
        new.iter().map(|&(role, _)| role)
    }

    /// Visits the edges that were not given, in the order of their ends.
    pub fn for_each_implied(self, mut visit: impl FnMut(Edge)) {
        let mut pairs: Vec<((u32, u32), u32)> = self.pairs.into_iter().collect();
        pairs.sort_unstable_by_key(|&((from, to), _)| u64::from(from) << 32 | u64::from(to));
        for ((from, to), label) in pairs {
            self.labels[label as usize].iter().filter(|role| !role.1).for_each(|&(role, _)| visit((from, role, to)));
        }
    }
}
