//! Adds to a graph the edges and values that property axioms imply.

mod edges;
mod run;
#[cfg(test)]
mod tests;

use std::sync::OnceLock;

use rustc_hash::FxHashSet;
use smallvec::SmallVec;
use wherefore_owl::{Op, Term, TermMap, Terms};
use wherefore_reason::model::Sketch;
use wherefore_reason::{Budget, Stop, parallel};

use self::edges::{Edge, Role};
use self::run::{Origin, Run, forwards};

/// A graph with all its edges and values: first those that it needs, then those that they imply.
#[derive(Clone, Debug, Default)]
pub struct Graph {
    pub sketch: Sketch,
    pub own_edges: usize,
    pub own_values: usize,
}

impl Graph {
    /// A graph in which nothing counts as implied.
    pub(super) fn as_it_is(sketch: Sketch) -> Graph {
        Graph { own_edges: sketch.edges.len(), own_values: sketch.values.len(), sketch }
    }

    /// The graph without what is implied.
    pub(super) fn skeleton(&self) -> Sketch {
        let Sketch { elements, edges, values } = &self.sketch;
        Sketch {
            elements: elements.clone(),
            edges: edges[..self.own_edges].to_vec(),
            values: values[..self.own_values].to_vec(),
        }
    }
}

/// Element, property and element.
type Link = (u32, Term, u32);

#[derive(Clone, Default)]
struct RoleRules {
    supers: SmallVec<[Role; 2]>,
    /// The role that follows it in a chain, and the result.
    before: SmallVec<[(Role, Role); 2]>,
    is_transitive: bool,
    /// Whether it or its inverse is in a chain, or is below the inverse of a property.
    is_active: bool,
    /// Whether some chain needs to know where it leads from an element.
    is_looked_up: bool,
    /// Its [height](Closure::height), once that has been needed.
    height: OnceLock<usize>,
}

/// The property axioms of a module. A longer chain is split, with each prefix as a role of its own.
pub(super) struct Closure<'a> {
    terms: &'a Terms,
    numbers: TermMap<Role>,
    /// The property of role `2n`; none for a prefix.
    properties: Vec<Option<Term>>,
    rules: Vec<RoleRules>,
    reflexive: Vec<Role>,
}

impl<'a> Closure<'a> {
    pub fn new(terms: &'a Terms, axioms: &[Term]) -> Closure<'a> {
        use Op::*;
        let mut closure = Closure {
            terms,
            numbers: TermMap::default(),
            properties: Vec::new(),
            rules: Vec::new(),
            reflexive: Vec::new(),
        };
        for &axiom in axioms {
            match terms.get(axiom) {
                (SubObjectPropertyOf, &[sub, sup]) if terms.op(sub) == ObjectPropertyChain => {
                    closure.include(terms.args(sub), sup)
                }
                (SubObjectPropertyOf | SubDataPropertyOf, &[sub, sup]) => closure.include(&[sub], sup),
                (EquivalentObjectProperties | EquivalentDataProperties, all) => {
                    all.iter().zip(all.iter().cycle().skip(1)).for_each(|(&sub, &sup)| closure.include(&[sub], sup));
                }
                (InverseObjectProperties, &[p, q]) => {
                    [(p, q), (q, p)].into_iter().for_each(|(p, q)| closure.include(&[p], terms.inverse(q)))
                }
                (SymmetricObjectProperty, &[p]) => closure.include(&[p], terms.inverse(p)),
                (TransitiveObjectProperty, &[p]) => closure.include(&[p, p], p),
                (ReflexiveObjectProperty, &[p]) => {
                    let role = closure.role(p);
                    closure.reflexive.push(role);
                }
                _ => {}
            }
        }
        closure
    }

    fn role(&mut self, property: Term) -> Role {
        match *self.terms.args(property) {
            [name] => self.role(name) ^ 1,
            _ => self.numbers.get(&property).copied().unwrap_or_else(|| self.add_role(Some(property))),
        }
    }

    fn add_role(&mut self, property: Option<Term>) -> Role {
        let role = self.rules.len() as Role;
        self.numbers.extend(property.map(|property| (property, role)));
        self.properties.push(property);
        self.rules.extend([RoleRules::default(), RoleRules::default()]);
        role
    }

    fn include(&mut self, chain: &[Term], sup: Term) {
        if sup == Term::TOP_OBJECT_PROPERTY || sup == Term::TOP_DATA_PROPERTY {
            return;
        }
        let (sup, mut left) = (self.role(sup), self.role(chain[0]));
        if chain.len() == 1 {
            self.rules[left as usize].supers.push(sup);
            self.rules[left as usize ^ 1].supers.push(sup ^ 1);
            self.rules[left as usize & !1].is_active |= (left ^ sup) & 1 == 1;
        }
        for (position, &link) in chain.iter().enumerate().skip(1) {
            let right = self.role(link);
            let result = if position + 1 == chain.len() { sup } else { self.add_role(None) };
            for (first, second, result) in [(left, right, result), (right ^ 1, left ^ 1, result ^ 1)] {
                self.rules[first as usize & !1].is_active = true;
                if first == result && second == result {
                    self.rules[result as usize & !1].is_transitive = true;
                    self.rules[result as usize | 1].is_looked_up = true;
                } else {
                    self.rules[first as usize].before.push((second, result));
                    self.rules[second as usize].is_looked_up = true;
                }
            }
            left = result;
        }
    }

    /// How many roles lie above one, which is more the more specific it is.
    fn height(&self, role: Role) -> usize {
        let (mut above, mut todo) = (FxHashSet::from_iter([role]), vec![role]);
        while let Some(next) = todo.pop() {
            todo.extend(self.rules[next as usize].supers.iter().filter(|&&sup| above.insert(sup)));
        }
        above.len()
    }

    /// Completes a graph. Of edges that imply each other, the most specific and then the earliest counts as its own.
    pub fn close(&mut self, sketch: Sketch, budget: &Budget) -> Result<Graph, Stop> {
        let Sketch { elements, edges, values } = sketch;
        let size = elements.len() as u32;
        let mut given: Vec<Edge> =
            self.reflexive.iter().flat_map(|&role| (0..size).map(move |x| (x, role, x))).collect();
        if let Some(&top) = self.numbers.get(&Term::TOP_OBJECT_PROPERTY) {
            budget.check_holding((size as usize).pow(2) * 64)?;
            given.extend((0..size).flat_map(|x| (0..size).map(move |y| (x, top, y))));
        }
        let (edges, own_edges) = self.saturate(given, edges.into_iter(), budget)?;

        // A literal stands in as an element, since only the hierarchy applies to data properties.
        let literals: Vec<Term> = values.iter().map(|value| value.2).collect();
        let numbers: TermMap<u32> = literals.iter().copied().zip(0..).collect();
        let (values, own_values) =
            self.saturate(Vec::new(), values.into_iter().map(|(x, p, literal)| (x, p, numbers[&literal])), budget)?;
        let values = values.into_iter().map(|(x, p, at)| (x, p, literals[at as usize])).collect();
        Ok(Graph { sketch: Sketch { elements, edges, values }, own_edges, own_values })
    }

    /// The closure, and how many edges at its start are needed. `free` edges are never counted as needed.
    fn saturate(
        &mut self,
        free: Vec<Edge>,
        edges: impl Iterator<Item = Link>,
        budget: &Budget,
    ) -> Result<(Vec<Link>, usize), Stop> {
        let mut edges: Vec<Edge> =
            edges.map(|(from, property, to)| forwards((from, self.role(property), to))).collect();
        if edges.is_empty() && free.is_empty() {
            return Ok((Vec::new(), 0));
        }
        edges.sort_by_cached_key(|edge| {
            std::cmp::Reverse(*self.rules[edge.1 as usize].height.get_or_init(|| self.height(edge.1)) as u32)
        });
        // The two threads take roles that have nothing to do with each other.
        let size = free.len() + edges.len();
        let is_second = self.halves(free.iter().chain(&edges));
        let half = |second: bool| {
            let is_in = |edge: &Edge| is_second[edge.1 as usize / 2] == second;
            let mut run = Run::new(&self.rules, free.iter().chain(&edges).filter(|edge| is_in(edge)).count());
            for &edge in free.iter().filter(|edge| is_in(edge)) {
                run.add(edge, Origin::Rule, budget)?;
            }
            let is_own = edges.iter().map(|edge| Ok(is_in(edge) && run.add(*edge, Origin::Given, budget)?));
            let is_own = is_own.collect::<Result<Vec<bool>, Stop>>()?;
            let mut implied = Vec::with_capacity(run.known.count());
            run.known.for_each_implied(|edge| implied.extend(self.named(edge)));
            Ok((is_own, implied))
        };
        let (first, second) = parallel::join(size, || half(false), || half(true));
        let ((own_first, first), (own_second, second)) = (first?, second?);
        let own = edges.iter().enumerate().filter(|&(at, _)| own_first[at] || own_second[at]);
        let own: Vec<Link> = own.filter_map(|(_, &edge)| self.named(edge)).collect();
        let needed = own.len();
        Ok(([own, first, second].concat(), needed))
    }

    /// Puts each property into one of two groups that no axiom joins, with about as many of some edges in each.
    fn halves<'e>(&self, edges: impl Iterator<Item = &'e Edge>) -> Vec<bool> {
        let mut leaders: Vec<usize> = (0..self.properties.len()).collect();
        let leader = |leaders: &mut [usize], mut at: usize| {
            while leaders[at] != at {
                (leaders[at], at) = (leaders[leaders[at]], leaders[at]);
            }
            at
        };
        for (role, rules) in self.rules.iter().enumerate() {
            for &other in rules.supers.iter().chain(rules.before.iter().map(|chain| &chain.1)) {
                let (one, other) = (leader(&mut leaders, role / 2), leader(&mut leaders, other as usize / 2));
                leaders[one] = other;
            }
        }
        let mut sizes = vec![0; leaders.len()];
        edges.for_each(|edge| sizes[leader(&mut leaders, edge.1 as usize / 2)] += 1);
        let mut groups: Vec<usize> = (0..sizes.len()).filter(|&at| sizes[at] > 0).collect();
        groups.sort_by_key(|&at| std::cmp::Reverse(sizes[at]));
        let (mut is_second, mut loads) = (vec![false; sizes.len()], [0, 0]);
        for group in groups {
            is_second[group] = loads[1] < loads[0];
            loads[usize::from(is_second[group])] += sizes[group];
        }
        (0..leaders.len()).map(|at| is_second[leader(&mut leaders, at)]).collect()
    }

    fn named(&self, (from, role, to): Edge) -> Option<Link> {
        let property = self.properties[role as usize / 2].filter(|&property| property != Term::TOP_OBJECT_PROPERTY)?;
        Some((from, property, to))
    }
}
