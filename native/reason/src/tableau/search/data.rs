//! Data nodes: each needs a value in all of its ranges, and some need different values.

use rustc_hash::{FxHashMap, FxHashSet};
use wherefore_owl::vocab::XSD;
use wherefore_owl::{Op, Term};

use super::graph::NodeId;
use super::trail::{Statement, Tag, Var};
use super::{Search, Step};
use crate::datatypes::{Value, ValueSet};
use crate::tableau::rules::{ALWAYS, Kind, inverse};

/// The value of a data node.
#[derive(Clone, PartialEq, Eq, Hash, Debug)]
pub(super) enum Datum {
    Known(Value),
    /// A literal outside the datatype map, taken to differ from all else.
    Opaque(Term),
}

/// Two nodes that must differ, and why.
struct Difference {
    nodes: [NodeId; 2],
    facts: [Var; 2],
    guard: Tag,
}

impl Search {
    pub(super) fn gain_range(&mut self, node: NodeId, range: u32, var: Var) -> Step {
        let before = self.state.node(node).ranges.last().map(|(values, _)| values);
        if let Some(left) = self.narrowing.apply(before, &self.rules.ranges, range) {
            self.state.node_mut(node).ranges.push((left.clone(), var));
            return self.tick(8);
        }
        // Most clashes are between two ranges, and then only those are to blame.
        let is_possible = self.narrowing.apply(None, &self.rules.ranges, range).is_some();
        let mut blamed: Vec<Var> =
            self.state.node(node).ranges.iter().map(|&(_, fact)| fact).filter(|_| is_possible).collect();
        let clashes = |&fact: &Var| match self.kind_of(fact) {
            Kind::Range(other) => self.narrowing.are_disjoint(&self.rules.ranges, other, range),
            _ => false,
        };
        if let Some(rival) = blamed.iter().copied().find(clashes) {
            blamed = vec![rival];
        }
        self.state.fail(blamed.into_iter().chain([var]), [ALWAYS])
    }

    /// Finds values for the data nodes that must differ from others, or that a key compares.
    pub(super) fn assign_values(&mut self) -> Step {
        self.values.clear();
        let nodes: Vec<NodeId> = self.state.active_nodes().filter(|&node| self.state.node(node).is_data).collect();
        let differences = self.differences(&nodes)?;
        let mut rivals = FxHashMap::<NodeId, Vec<usize>>::default();
        for (position, difference) in differences.iter().enumerate() {
            difference.nodes.iter().for_each(|&node| rivals.entry(node).or_default().push(position));
        }
        let mut key_values = FxHashSet::default();
        for node in nodes {
            if self.values.contains_key(&node) || !(rivals.contains_key(&node) || self.is_key_value(node)) {
                continue;
            }
            let (mut members, mut index) = (vec![node], FxHashMap::from_iter([(node, 0)]));
            let mut adjacent = Vec::<Vec<usize>>::new();
            while let Some(&member) = members.get(adjacent.len()) {
                let others =
                    rivals.get(&member).into_iter().flatten().flat_map(|&position| differences[position].nodes);
                let mut number =
                    |other| *index.entry(other).or_insert_with(|| (members.push(other), members.len() - 1).1);
                adjacent.push(others.filter(|&other| other != member).map(&mut number).collect());
            }
            if !self.colour(&members, &adjacent, &mut key_values)? {
                let involved = differences.iter().filter(|difference| index.contains_key(&difference.nodes[0]));
                let labels = members.iter().flat_map(|&member| self.value_facts(member));
                let facts: FxHashSet<Var> =
                    involved.clone().flat_map(|difference| difference.facts).chain(labels).collect();
                let guards: FxHashSet<Tag> = involved.map(|difference| difference.guard).collect();
                return self.state.fail(facts, guards);
            }
        }
        Ok(())
    }

    fn differences(&mut self, nodes: &[NodeId]) -> Step<Vec<Difference>> {
        let mut differences = Vec::new();
        let mut groups = FxHashMap::<u32, Vec<(NodeId, u32, Var)>>::default();
        for &node in nodes {
            let (state, before) = (&self.state, differences.len());
            for &(mark, fact) in &state.node(node).marks {
                // The definition of a datatype keeps its members apart from the rest.
                if matches!(self.kind_of(fact), Kind::Opaque(term, _) if self.is_defined(term)) {
                    continue;
                }
                let group = groups.entry(mark.group).or_default();
                for &(other, _, other_fact) in group.iter().filter(|member| member.1 != mark.place) {
                    differences.push(Difference { nodes: [node, other], facts: [fact, other_fact], guard: ALWAYS });
                }
                group.push((node, mark.place, fact));
            }
            for up in state.node(node).edges.iter().filter(|edge| state.is_active(edge.to)) {
                for &(role, guard) in
                    self.rules.role(inverse(up.role)).disjoint.iter().filter(|rule| self.on[rule.1 as usize])
                {
                    for down in state.neighbours(up.to, role).filter(|down| down.to < node) {
                        differences.push(Difference { nodes: [node, down.to], facts: [up.var, down.var], guard });
                    }
                }
            }
            self.tick(1)?;
            if differences.len() > before + 64 {
                self.check_budget(differences.len() * 256)?;
            }
        }
        for &fact in &self.state.agenda.differences.items {
            if let (node, Statement::Differs(other)) = (self.state.var(fact).node, self.state.var(fact).statement)
                && self.state.is_active(node)
                && self.state.is_active(other)
            {
                differences.push(Difference { nodes: [node, other], facts: [fact, fact], guard: ALWAYS });
            }
        }
        Ok(differences)
    }

    /// Whether a datatype has a definition that is switched on.
    fn is_defined(&self, datatype: Term) -> bool {
        self.rules.defined.get(&datatype).is_some_and(|&guard| self.on[guard as usize])
    }

    /// Gives the members different values where they are adjacent, if that can be done.
    fn colour(&mut self, members: &[NodeId], adjacent: &[Vec<usize>], key_values: &mut FxHashSet<Datum>) -> Step<bool> {
        let (mut palette, mut numbers) = (Vec::new(), FxHashMap::default());
        let mut options = Vec::<Vec<usize>>::new();
        for (&member, others) in members.iter().zip(adjacent) {
            // One more value than it has rivals is as good as endlessly many. A key value prefers one of its own.
            let spare = if self.is_key_value(member) { key_values.len() } else { 0 };
            let mut data = self.candidates(member, others.len() + 1 + spare);
            data.sort_by_key(|datum| spare > 0 && key_values.contains(datum));
            self.tick(8 * data.len() as u64)?;
            let number = |datum: Datum| {
                *numbers.entry(datum.clone()).or_insert_with(|| (palette.push(datum), palette.len() - 1).1)
            };
            options.push(data.into_iter().map(number).collect());
        }
        let mut order: Vec<usize> = (0..members.len()).collect();
        order.sort_by_key(|&member| (options[member].len() > adjacent[member].len(), options[member].len()));
        // Unused values that are open to the same members are interchangeable, so only one of them is tried.
        let mut takers = vec![Vec::new(); palette.len()];
        for &member in order.iter().filter(|&&member| options[member].len() <= adjacent[member].len()) {
            options[member].iter().for_each(|&value| takers[value].push(member));
        }
        let (mut chosen, mut uses) = (vec![usize::MAX; members.len()], vec![0_u32; palette.len()]);
        let mut tried = vec![0; members.len()];
        let mut depth = 0;
        while let Some(&member) = order.get(depth) {
            self.tick(1 + adjacent[member].len() as u64 / 4)?;
            if let Some(count) = uses.get_mut(std::mem::replace(&mut chosen[member], usize::MAX)) {
                *count -= 1;
            }
            let taken: FxHashSet<usize> = adjacent[member].iter().map(|&other| chosen[other]).collect();
            let earlier = &options[member][..tried[member]];
            let is_repeat = |value: usize| {
                uses[value] == 0 && earlier.iter().any(|&other| uses[other] == 0 && takers[other] == takers[value])
            };
            let is_open = |&at: &usize| !taken.contains(&options[member][at]) && !is_repeat(options[member][at]);
            match (tried[member]..options[member].len()).find(is_open) {
                Some(at) => {
                    (chosen[member], tried[member]) = (options[member][at], at + 1);
                    uses[chosen[member]] += 1;
                    depth += 1;
                }
                None if depth == 0 => return Ok(false),
                None => (tried[member], depth) = (0, depth - 1),
            }
        }
        for (&member, value) in members.iter().zip(chosen) {
            key_values.extend(self.is_key_value(member).then(|| palette[value].clone()));
            self.values.insert(member, palette[value].clone());
        }
        Ok(true)
    }

    /// Up to `count` values that a node can have.
    pub(super) fn candidates(&self, node: NodeId, count: usize) -> Vec<Datum> {
        if let Some((literal, _)) =
            self.opaque_terms(node).find(|&(term, sign)| sign && self.terms.op(term) == Op::Literal)
        {
            return vec![Datum::Opaque(literal)];
        }
        let values = self.state.node(node).ranges.last().map_or_else(ValueSet::all, |(values, _)| values.set.clone());
        values.sample(count).into_iter().map(Datum::Known).collect()
    }

    /// The facts that [`Search::candidates`] goes by.
    pub(super) fn value_facts(&self, node: NodeId) -> impl Iterator<Item = Var> {
        let is_about_value = |&fact: &Var| matches!(self.kind_of(fact), Kind::Range(_) | Kind::Opaque(_, true));
        self.state.node(node).label.iter().copied().filter(is_about_value)
    }

    /// The terms outside the datatype map that a node is, or is not, in. Those that a question invents are left out.
    pub(super) fn opaque_terms(&self, node: NodeId) -> impl Iterator<Item = (Term, bool)> {
        self.state.node(node).label.iter().filter_map(|&fact| match self.kind_of(fact) {
            Kind::Opaque(term, sign) if !self.is_defined(term) && !self.terms.is_fresh(term) => Some((term, sign)),
            _ => None,
        })
    }

    fn is_key_value(&self, node: NodeId) -> bool {
        let keys = self.rules.keys.iter().filter(|key| self.on[key.guard as usize]);
        keys.flat_map(|key| &key.data).any(|&role| self.state.neighbours(node, inverse(role)).next().is_some())
    }

    /// The terms outside the datatype map about which the graph assumes more than that a datatype holds its own
    /// literals and has values to spare; and `xsd:pattern`, if patterns were too large to combine.
    pub fn doubts(&self) -> Vec<Term> {
        let mut doubts = Vec::new();
        for node in self.state.active_nodes().filter(|&node| self.state.node(node).is_data) {
            let terms: Vec<(Term, bool)> = self.opaque_terms(node).collect();
            let count = |op| terms.iter().filter(|&&(term, sign)| sign && self.terms.op(term) == op).count();
            let (literals, datatypes) = (count(Op::Literal), count(Op::Datatype));
            let is_alone = literals <= 1
                && datatypes <= 1
                && literals + datatypes == terms.len()
                && self.state.node(node).ranges.is_empty();
            if !is_alone || (literals > 0 && self.values.contains_key(&node)) {
                doubts.extend(terms.into_iter().map(|(term, _)| term));
            }
            if self.state.node(node).ranges.last().is_some_and(|(values, _)| !values.set.is_exact()) {
                doubts.push(self.terms.name(Op::Iri, &format!("{XSD}pattern")));
            }
        }
        doubts
    }
}
