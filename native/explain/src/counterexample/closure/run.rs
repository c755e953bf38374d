//! Applies the rules of roles to one edge after another.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use wherefore_reason::{Budget, Stop};

use super::RoleRules;
use super::edges::{Edge, Edges, Role};

/// Enough for an edge in each of two runs.
const BYTES_PER_EDGE: usize = 160;

pub(super) fn forwards((from, role, to): Edge) -> Edge {
    if role & 1 == 0 { (from, role, to) } else { (to, role ^ 1, from) }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Origin {
    Given,
    Rule,
    /// It is as good as a path of earlier edges, for its own role and for each above that.
    Path,
}

/// The elements that a role leads to from an element.
type Successors = FxHashMap<(u32, Role), SmallVec<[u32; 4]>>;

pub(super) struct Run<'a> {
    rules: &'a [RoleRules],
    pub known: Edges,
    /// For the roles that are [looked up](RoleRules::is_looked_up).
    successors: Successors,
    /// The edges of transitive roles that are no paths. Paths grow by these alone, one at a time.
    steps: Successors,
    /// The edges of inverse super-roles. They go first, so that the parts of a path have their supers before it has.
    turned: Vec<(Edge, Origin)>,
    todo: Vec<(Edge, Origin)>,
}

impl<'a> Run<'a> {
    pub(super) fn new(rules: &'a [RoleRules], edges: usize) -> Run<'a> {
        let (successors, steps, turned, todo) = Default::default();
        Run { rules, known: Edges::with_capacity(edges + edges / 2), successors, steps, turned, todo }
    }

    /// Adds an edge with all that follows, and tells whether it is new.
    pub fn add(&mut self, edge: Edge, origin: Origin, budget: &Budget) -> Result<bool, Stop> {
        let before = self.known.count();
        self.todo.push((edge, origin));
        while let Some((edge, origin)) = self.turned.pop().or_else(|| self.todo.pop()) {
            let count = self.known.count();
            self.take(forwards(edge), origin);
            if count / 1024 != self.known.count() / 1024 {
                budget.check_holding((self.known.count() + self.todo.len()) * BYTES_PER_EDGE)?;
            }
        }
        Ok(self.known.count() > before)
    }

    fn take(&mut self, edge @ (from, _, to): Edge, origin: Origin) {
        let Run { rules, known, successors, steps, turned, todo } = self;
        let passed_on = if origin == Origin::Path { origin } else { Origin::Rule };
        let new = known.add(edge, origin == Origin::Given, |role| &rules[role as usize].supers);
        for role in new.filter(|&role| rules[role as usize].is_active) {
            let inverses = rules[role as usize].supers.iter().filter(|&sup| sup & 1 == 1);
            turned.extend(inverses.map(|&sup| ((from, sup, to), passed_on)));
            let both_ways = [(from, role, to), (to, role ^ 1, from)];
            for (from, role, to) in both_ways.into_iter().filter(|edge| rules[edge.1 as usize].is_looked_up) {
                successors.entry((from, role)).or_default().push(to);
            }
            for (from, role, to) in both_ways {
                for &(second, result) in &rules[role as usize].before {
                    todo.extend(ends(successors, to, second).map(|end| ((from, result, end), Origin::Rule)));
                }
            }
            if rules[role as usize].is_transitive {
                if origin != Origin::Path {
                    steps.entry((from, role)).or_default().push(to);
                    todo.extend(ends(successors, from, role ^ 1).map(|start| ((start, role, to), Origin::Path)));
                }
                todo.extend(ends(steps, to, role).map(|end| ((from, role, end), Origin::Path)));
            }
        }
    }
}

fn ends(successors: &Successors, from: u32, role: Role) -> impl Iterator<Item = u32> {
    successors.get(&(from, role)).map_or(&[][..], |ends| ends).iter().copied()
}
