//! Adds to a graph the edges and values that property axioms imply.

use std::cell::OnceCell;

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;
use wherefore_owl::{Op, Term, TermMap, Terms};
use wherefore_reason::model::Sketch;
use wherefore_reason::{Budget, Stop};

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

/// A property, or its inverse if the number is odd.
type Role = u32;
type Edge = (u32, Role, u32);

#[derive(Clone, Default)]
struct RoleRules {
    supers: SmallVec<[Role; 2]>,
    /// The role that follows it in a chain, and the result.
    before: SmallVec<[(Role, Role); 2]>,
    is_transitive: bool,
    /// Whether some chain looks its edges up.
    is_indexed: bool,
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
        }
        for (position, &link) in chain.iter().enumerate().skip(1) {
            let right = self.role(link);
            let result = if position + 1 == chain.len() { sup } else { self.add_role(None) };
            for (first, second, result) in [(left, right, result), (right ^ 1, left ^ 1, result ^ 1)] {
                let rules = &mut self.rules[first as usize];
                rules.is_indexed = true;
                if first == result && second == result {
                    rules.is_transitive = true
                } else {
                    rules.before.push((second, result))
                }
                self.rules[second as usize].is_indexed = true;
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
        let (mut own, mut all) = self.saturate(given, edges.into_iter(), budget)?;
        let own_edges = own.len();
        own.append(&mut all);
        let edges = own.into_iter().filter_map(|edge| self.named(edge)).collect();

        // A literal stands in as an element, since only the hierarchy applies to data properties.
        let literals: Vec<Term> = values.iter().map(|value| value.2).collect();
        let numbers: TermMap<u32> = literals.iter().copied().zip(0..).collect();
        let (mut own, mut all) =
            self.saturate(Vec::new(), values.into_iter().map(|(x, p, literal)| (x, p, numbers[&literal])), budget)?;
        let own_values = own.len();
        own.append(&mut all);
        let values = own
            .into_iter()
            .filter_map(|edge| self.named(edge))
            .map(|(x, p, at)| (x, p, literals[at as usize]))
            .collect();
        Ok(Graph { sketch: Sketch { elements, edges, values }, own_edges, own_values })
    }

    fn named(&self, (from, role, to): Edge) -> Option<(u32, Term, u32)> {
        self.properties[role as usize / 2]
            .filter(|&property| property != Term::TOP_OBJECT_PROPERTY)
            .map(|property| (from, property, to))
    }

    /// The edges that are needed, and the rest of the closure. `free` edges are never counted as needed.
    fn saturate(
        &mut self,
        free: Vec<Edge>,
        edges: impl Iterator<Item = (u32, Term, u32)>,
        budget: &Budget,
    ) -> Result<(Vec<Edge>, Vec<Edge>), Stop> {
        let mut edges: Vec<Edge> =
            edges.map(|(from, property, to)| forwards((from, self.role(property), to))).collect();
        edges.sort_by_key(|edge| {
            std::cmp::Reverse(self.rules[edge.1 as usize].height.get_or_init(|| self.height(edge.1)))
        });
        let mut run = Run {
            rules: &self.rules,
            known: FxHashSet::with_capacity_and_hasher(2 * (free.len() + edges.len()), Default::default()),
            successors: FxHashMap::default(),
            implied: Vec::new(),
            todo: Vec::new(),
        };
        for edge in free {
            run.implied.extend((!run.known.contains(&forwards(edge))).then_some(forwards(edge)));
            run.add(edge, budget)?;
        }
        let mut own = Vec::new();
        for edge in edges {
            own.extend((!run.known.contains(&edge)).then_some(edge));
            run.add(edge, budget)?;
        }
        Ok((own, run.implied))
    }
}

fn forwards((from, role, to): Edge) -> Edge {
    if role & 1 == 0 { (from, role, to) } else { (to, role ^ 1, from) }
}

struct Run<'a> {
    rules: &'a [RoleRules],
    known: FxHashSet<Edge>,
    successors: FxHashMap<(u32, Role), Vec<u32>>,
    implied: Vec<Edge>,
    /// Empty between edges.
    todo: Vec<Edge>,
}

impl Run<'_> {
    fn add(&mut self, first: Edge, budget: &Budget) -> Result<(), Stop> {
        // The edges that close a transitive role go first, so it is closed whenever another edge is added to it.
        let (todo, mut closing, mut is_first) = (&mut self.todo, Vec::new(), true);
        todo.push(first);
        while let Some((edge, is_closed)) =
            closing.pop().map(|edge| (edge, true)).or_else(|| Some((todo.pop()?, false)))
        {
            let (from, role, to) = forwards(edge);
            if !self.known.insert((from, role, to)) {
                continue;
            }
            self.implied.extend((!std::mem::take(&mut is_first)).then_some((from, role, to)));
            if self.known.len().is_multiple_of(1024) {
                budget.check_holding((self.known.len() + todo.len()) * 160)?;
            }
            let rules = &self.rules[role as usize];
            todo.extend(rules.supers.iter().map(|&sup| (from, sup, to)));
            if !rules.is_indexed && !self.rules[role as usize ^ 1].is_indexed {
                continue;
            }
            self.successors.entry((from, role)).or_default().push(to);
            self.successors.entry((to, role ^ 1)).or_default().push(from);
            let successors = |x, role| self.successors.get(&(x, role)).into_iter().flatten().copied();
            for (from, role, to) in [(from, role, to), (to, role ^ 1, from)] {
                for &(second, result) in &self.rules[role as usize].before {
                    todo.extend(successors(to, second).map(|end| (from, result, end)));
                }
            }
            if rules.is_transitive && !is_closed {
                for start in successors(from, role ^ 1)
                    .chain([from])
                    .filter(|&start| start == from || !self.known.contains(&(start, role, to)))
                {
                    let ends =
                        successors(to, role).chain([to]).filter(|&end| !self.known.contains(&(start, role, end)));
                    closing.extend(ends.map(|end| (start, role, end)));
                }
            }
        }
        Ok(())
    }
}
