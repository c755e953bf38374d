//! Adds to a graph the edges and values that property axioms imply.

mod edges;
#[cfg(test)]
mod tests;

use std::cell::OnceCell;

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;
use wherefore_owl::{Op, Term, TermMap, Terms};
use wherefore_reason::model::Sketch;
use wherefore_reason::{Budget, Stop};

use self::edges::{Edge, Edges, Role};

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
    height: OnceCell<usize>,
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

    fn named(&self, (from, role, to): Edge) -> Option<Link> {
        self.properties[role as usize / 2]
            .filter(|&property| property != Term::TOP_OBJECT_PROPERTY)
            .map(|property| (from, property, to))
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
        edges.sort_by_cached_key(|edge| {
            std::cmp::Reverse(*self.rules[edge.1 as usize].height.get_or_init(|| self.height(edge.1)) as u32)
        });
        let mut run = Run::new(&self.rules, free.len() + edges.len());
        for edge in free {
            run.add(edge, Origin::Rule, budget)?;
        }
        let mut all = Vec::new();
        for edge in edges {
            if run.add(edge, Origin::Given, budget)? {
                all.extend(self.named(edge));
            }
        }
        let needed = all.len();
        all.reserve_exact(run.known.count() - needed);
        run.known.for_each_implied(|edge| all.extend(self.named(edge)));
        Ok((all, needed))
    }
}

fn forwards((from, role, to): Edge) -> Edge {
    if role & 1 == 0 { (from, role, to) } else { (to, role ^ 1, from) }
}

#[derive(Clone, Copy, PartialEq)]
enum Origin {
    Given,
    Rule,
    /// It is as good as a path of earlier edges, for its own role and for each above that.
    Path,
}

/// The elements that a role leads to from an element.
type Successors = FxHashMap<(u32, Role), SmallVec<[u32; 4]>>;

struct Run<'a> {
    rules: &'a [RoleRules],
    known: Edges,
    /// For the roles that are [looked up](RoleRules::is_looked_up).
    successors: Successors,
    /// The edges of transitive roles that are no paths. Paths grow by these alone, one at a time.
    steps: Successors,
    /// The edges of inverse super-roles. They go first, so that the parts of a path have their supers before it has.
    turned: Vec<(Edge, Origin)>,
    todo: Vec<(Edge, Origin)>,
}

impl<'a> Run<'a> {
    fn new(rules: &'a [RoleRules], edges: usize) -> Run<'a> {
        let (successors, steps, turned, todo) = Default::default();
        Run { rules, known: Edges::with_capacity(edges + edges / 2), successors, steps, turned, todo }
    }

    /// Adds an edge with all that follows, and tells whether it is new.
    fn add(&mut self, edge: Edge, origin: Origin, budget: &Budget) -> Result<bool, Stop> {
        let before = self.known.count();
        self.todo.push((edge, origin));
        while let Some((edge, origin)) = self.turned.pop().or_else(|| self.todo.pop()) {
            let count = self.known.count();
            self.take(forwards(edge), origin);
            if count / 1024 != self.known.count() / 1024 {
                budget.check_holding((self.known.count() + self.todo.len()) * 160)?;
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
