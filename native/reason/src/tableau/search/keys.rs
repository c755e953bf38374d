//! Keys: named members of a class that agree on each of its key properties are equal.

use rustc_hash::FxHashMap;
use wherefore_owl::Op;

use super::data::Datum;
use super::graph::NodeId;
use super::trail::{Lit, Statement, Var};
use super::{Search, Step};
use crate::tableau::rules::{Concept, Expr, Key, Kind};

/// A value of a key property: the concept that names an individual, or a data value.
#[derive(Clone, PartialEq, Eq, Hash)]
enum KeyValue {
    Individual(Concept),
    Data(Datum),
}

/// A named member of a key's class.
struct Member {
    node: NodeId,
    /// The facts that it is named and in the class.
    facts: [Var; 2],
    /// For each key property, its values, each with the fact and, for data, the node.
    values: Vec<Vec<(KeyValue, Var, Option<NodeId>)>>,
}

impl Search {
    /// Settles the first two members that a key would make equal, and tells whether there were any.
    pub(super) fn enforce_keys(&mut self) -> Step<bool> {
        for position in 0..self.rules.keys.len() {
            let key = &self.rules.keys[position];
            let guard = key.guard;
            if !self.on[guard as usize] {
                continue;
            }
            let members: Vec<Member> =
                self.state.active_nodes().filter_map(|node| self.key_member(key, node)).collect();
            let mut by_first_value = FxHashMap::<Option<&KeyValue>, Vec<&Member>>::default();
            for member in &members {
                let firsts: Vec<_> = member
                    .values
                    .first()
                    .map_or(vec![None], |values| values.iter().map(|value| Some(&value.0)).collect());
                for first in firsts {
                    let others = by_first_value.entry(first).or_default();
                    self.tick(1 + others.len() as u64)?;
                    for other in others.iter().filter(|other| other.node != member.node) {
                        if self.equate_if_agreed(member, other, guard)? {
                            return Ok(true);
                        }
                    }
                    others.push(member);
                }
            }
        }
        Ok(false)
    }

    fn key_member(&self, key: &Key, node: NodeId) -> Option<Member> {
        let state = &self.state;
        let in_class = state.in_label(node, Expr::positive(key.class))?;
        let label = &state.node(node).label;
        let is_name = |&fact: &Var| matches!(self.kind_of(fact), Kind::Nominal(Some(term)) if self.terms.op(term) == Op::NamedIndividual);
        let named = label.iter().copied().find(is_name)?;
        let objects = key.objects.iter().map(|concepts| {
            let value = |&fact: &Var| match state.var(fact).statement {
                Statement::Has(concept) if concepts.contains(&concept) && state.var(fact).value == Some(true) => {
                    Some((KeyValue::Individual(concept), fact, None))
                }
                _ => None,
            };
            label.iter().filter_map(value).collect()
        });
        let data = key.data.iter().map(|&role| {
            let edges = state.neighbours(node, role);
            edges
                .filter_map(|edge| Some((KeyValue::Data(self.values.get(&edge.to)?.clone()), edge.var, Some(edge.to))))
                .collect()
        });
        Some(Member { node, facts: [in_class, named], values: objects.chain(data).collect() })
    }

    /// If two members agree on every property, either one of the shared data values was a coincidence or they are equal.
    fn equate_if_agreed(&mut self, a: &Member, b: &Member, guard: u32) -> Step<bool> {
        let (mut because, mut lits) = ([a.facts, b.facts].concat(), Vec::new());
        let mut shared_data = Vec::new();
        for (ours, theirs) in a.values.iter().zip(&b.values) {
            let shared = ours.iter().find_map(|x| theirs.iter().find(|y| x.0 == y.0).map(|y| (x, y)));
            let Some((x, y)) = shared else { return Ok(false) };
            because.extend([x.1, y.1]);
            shared_data.extend(x.2.zip(y.2).filter(|(u, v)| u != v));
        }
        for (u, v) in shared_data {
            if self.candidates(u, 2).len() == 1 && self.candidates(v, 2).len() == 1 {
                because.extend(self.value_facts(u).chain(self.value_facts(v)));
            } else {
                lits.push(Lit::new(self.state.intern(u.min(v), Statement::Differs(u.max(v))), true));
            }
        }
        let equal = self.equality(a.node, b.node);
        lits.push(equal);
        self.satisfy(&lits, &because, guard, true)?;
        if self.state.truth(equal) == Some(true) {
            self.propagate()?;
            self.merge(a.node, b.node, equal.var())?;
        }
        Ok(true)
    }
}
