//! Looks for a model with a SAT solver, one domain size after another.
//!
//! After Claessen and Sörensson, "New Techniques that Improve MACE-style Finite Model Finding". Data values come from a
//! fixed pool, so a failure proves nothing.

use rustc_hash::{FxHashMap, FxHashSet};
use wherefore_owl::{Op, Sorts, Term, Terms};
use wherefore_reason::Stop;
use wherefore_reason::datatypes::{Value, ValueSet};
use wherefore_reason::model::{Checker, Element, Sketch};

use super::closure::Graph;
use super::whole::Goal;
use crate::sat::{Lit, Sat};

const LARGEST_DOMAIN: u32 = 16;
/// The most gates, about, that one encoding may have, and the decisions that the solver may spend on it.
const MOST_GATES: usize = 400_000;
const EFFORT: u64 = 3_000;

/// A model of the goal with an element for each individual. `literals` are values worth trying.
pub fn search(goal: &mut Goal<'_>, individuals: &[Term], literals: &[Term]) -> Result<Option<Graph>, Stop> {
    let terms = goal.terms;
    let (mut parts, mut pool) = (FxHashSet::default(), literals.to_vec());
    for &axiom in goal.axioms.iter().chain(&goal.question) {
        terms.walk(axiom, &mut |part| {
            let is_new = parts.insert(part);
            match terms.op(part).sort() {
                Sorts::LITERAL => pool.push(part),
                Sorts::DATA_RANGE if is_new => {
                    let sides = ValueSet::of(terms, part)
                        .into_iter()
                        .flat_map(|values| [values.complement().sample(1), values.sample(3)]);
                    pool.extend(sides.flatten().filter_map(|value| value.to_literal(terms)));
                }
                _ => {}
            }
        });
    }
    let mut seen = FxHashSet::default();
    pool.retain(|&literal| seen.insert(Value::of(terms, literal).map_err(|_| literal)));
    let ranges = Checker::new(terms, &Sketch::default(), goal.axioms);

    // A loop, or two individuals in one element, is a surprise to a reader. They are allowed only if nothing else works.
    let mut fallback = None;
    for size in (1..=LARGEST_DOMAIN).take_while(|size| parts.len() * (size * size) as usize <= MOST_GATES) {
        let mut encoder = Encoder::new(terms, Sat::new(goal.budget, EFFORT), size, &pool, &ranges, individuals);
        for (&axiom, holds) in
            goal.axioms.iter().map(|axiom| (axiom, true)).chain(goal.question.iter().map(|question| (question, false)))
        {
            goal.budget.check()?;
            if encoder.sat.variable_count() > 2 * MOST_GATES {
                return Ok(fallback);
            }
            let lit = encoder.axiom(axiom);
            encoder.sat.add([if holds { lit } else { !lit }]);
        }
        for (assumptions, is_tidy) in [(encoder.tidiness(), true), (Vec::new(), false)] {
            match encoder.sat.solve(&assumptions) {
                Ok(true) if is_tidy || fallback.is_none() => {
                    let model = goal.model(encoder.read())?;
                    if is_tidy && model.is_some() {
                        return Ok(model);
                    }
                    fallback = fallback.or(model);
                }
                Ok(_) => {}
                Err(Stop::Effort) => return Ok(fallback),
                Err(stop) => return Err(stop),
            }
        }
        if fallback
            .as_ref()
            .is_some_and(|graph: &Graph| size as usize >= graph.sketch.elements.len().max(individuals.len()) + 3)
        {
            break;
        }
    }
    Ok(fallback)
}

/// States the Direct Semantics over elements `0..size` as gates.
struct Encoder<'a> {
    terms: &'a Terms,
    sat: Sat,
    size: u32,
    pool: &'a [Term],
    /// Says which literals lie in which data ranges.
    ranges: &'a Checker<'a>,
    individuals: &'a [Term],
    yes: Lit,
    /// The variables of the names: of a class or individual at an element, and of a property from an element to
    /// another or to a literal of the pool.
    names: Vec<((Term, u32, u32), Lit)>,
    known: FxHashMap<(Term, u32, u32), Lit>,
}

impl<'a> Encoder<'a> {
    fn new(
        terms: &'a Terms,
        mut sat: Sat,
        size: u32,
        pool: &'a [Term],
        ranges: &'a Checker<'a>,
        individuals: &'a [Term],
    ) -> Self {
        let yes = sat.variable();
        sat.add([yes]);
        Encoder { terms, sat, size, pool, ranges, individuals, yes, names: Vec::new(), known: FxHashMap::default() }
            .with_individuals()
    }

    /// Places each individual at one element. Elements are interchangeable, so the nth need not go past the nth.
    fn with_individuals(mut self) -> Self {
        for (position, &individual) in (0..).zip(self.individuals) {
            let places = self.each(self.size, |this, x| this.name(individual, x, 0));
            let twice = self.at_least(2, &places);
            self.sat.add([!twice]);
            self.sat.add(places.into_iter().take(position + 1));
        }
        self
    }

    fn tidiness(&mut self) -> Vec<Lit> {
        let is_loop =
            |&&((name, x, y), _): &&((Term, u32, u32), Lit)| x == y && self.terms.op(name) == Op::ObjectProperty;
        let mut assumptions: Vec<Lit> = self.names.iter().filter(is_loop).map(|&(_, lit)| !lit).collect();
        for (x, &individual) in (0..).zip(self.individuals) {
            assumptions.push(if x < self.size { self.name(individual, x, 0) } else { !self.yes });
        }
        assumptions
    }

    fn read(&self) -> Sketch {
        let mut sketch = Sketch { elements: vec![Element::default(); self.size as usize], ..Sketch::default() };
        for &((name, x, y), _) in self.names.iter().filter(|(_, lit)| self.sat.is_true(*lit)) {
            match self.terms.op(name) {
                Op::Class => sketch.elements[x as usize].classes.push(name),
                Op::ObjectProperty => sketch.edges.push((x, name, y)),
                Op::DataProperty => sketch.values.push((x, name, self.pool[y as usize])),
                _ => sketch.elements[x as usize].individuals.push(name),
            }
        }
        sketch
    }

    fn name(&mut self, name: Term, x: u32, y: u32) -> Lit {
        match (name, self.terms.args(name)) {
            (Term::THING | Term::TOP_OBJECT_PROPERTY | Term::TOP_DATA_PROPERTY, _) => self.yes,
            _ if name.is_built_in() => !self.yes,
            (_, &[property]) => self.name(property, y, x),
            _ => *self.known.entry((name, x, y)).or_insert_with(|| {
                self.names.push(((name, x, y), self.sat.variable()));
                self.names[self.names.len() - 1].1
            }),
        }
    }

    fn each(&mut self, count: u32, mut lit: impl FnMut(&mut Self, u32) -> Lit) -> Vec<Lit> {
        (0..count).map(|x| lit(self, x)).collect()
    }

    fn all(&mut self, count: u32, lit: impl FnMut(&mut Self, u32) -> Lit) -> Lit {
        let lits = self.each(count, lit);
        self.and(lits)
    }

    fn any(&mut self, count: u32, mut lit: impl FnMut(&mut Self, u32) -> Lit) -> Lit {
        !self.all(count, |this, x| !lit(this, x))
    }

    fn and(&mut self, lits: impl IntoIterator<Item = Lit>) -> Lit {
        let lits: Vec<Lit> = lits.into_iter().filter(|&lit| lit != self.yes).collect();
        match lits[..] {
            [] => self.yes,
            [only] => only,
            _ if lits.contains(&!self.yes) => !self.yes,
            _ => {
                let gate = self.sat.variable();
                lits.iter().for_each(|&lit| self.sat.add([!gate, lit]));
                self.sat.add(lits.into_iter().map(|lit| !lit).chain([gate]));
                gate
            }
        }
    }

    fn implies(&mut self, a: Lit, b: Lit) -> Lit {
        !self.and([a, !b])
    }

    /// A sequential counter.
    fn at_least(&mut self, count: u32, lits: &[Lit]) -> Lit {
        if count as usize > lits.len() {
            return !self.yes;
        }
        let mut reached = vec![!self.yes; count as usize + 1];
        reached[0] = self.yes;
        for &lit in lits {
            for n in (1..reached.len()).rev() {
                let now = self.and([reached[n - 1], lit]);
                reached[n] = self.implies(!now, reached[n]);
            }
        }
        reached[count as usize]
    }

    /// How many things a property can lead to.
    fn targets(&self, property: Term) -> u32 {
        if self.terms.op(property) == Op::DataProperty { self.pool.len() as u32 } else { self.size }
    }

    /// That an element is in a class or is an individual, or that a value of the pool is in a range or is a literal.
    fn is(&mut self, x: u32, term: Term) -> Lit {
        use Op::*;
        let (op, args) = self.terms.get(term);
        if let Some(&known) = self.known.get(&(term, x, 0)) {
            return known;
        }
        let lit = match (op, args) {
            (Class | NamedIndividual | AnonymousIndividual, _) => return self.name(term, x, 0),
            _ if op.sort() != Sorts::CLASS => {
                let range = if op.sort() == Sorts::LITERAL { self.terms.make(DataOneOf, &[term]) } else { term };
                if self.ranges.literal_is_in(self.pool[x as usize], range) { self.yes } else { !self.yes }
            }
            (ObjectIntersectionOf, _) => self.all(args.len() as u32, |this, at| this.is(x, args[at as usize])),
            (ObjectUnionOf | ObjectOneOf, _) => self.any(args.len() as u32, |this, at| this.is(x, args[at as usize])),
            (ObjectComplementOf, _) => !self.is(x, args[0]),
            (ObjectHasSelf, _) => self.name(args[0], x, x),
            (ObjectAllValuesFrom | DataAllValuesFrom, &[p, filler]) => !self.has(x, 1, p, filler, false),
            (_, &[n, p, filler]) => {
                let count = self.terms.value(n);
                let has_min = if matches!(op, ObjectMaxCardinality | DataMaxCardinality) {
                    self.yes
                } else {
                    self.has(x, count, p, filler, true)
                };
                let exceeds = if matches!(op, ObjectMinCardinality | DataMinCardinality) {
                    !self.yes
                } else {
                    self.has(x, count.saturating_add(1), p, filler, true)
                };
                self.and([has_min, !exceeds])
            }
            _ => self.has(x, 1, args[0], args[1], true),
        };
        self.known.insert((term, x, 0), lit);
        lit
    }

    fn has(&mut self, x: u32, count: u32, property: Term, filler: Term, is_inside: bool) -> Lit {
        let counted = self.each(self.targets(property), |this, y| {
            let (edge, member) = (this.name(property, x, y), this.is(y, filler));
            this.and([edge, if is_inside { member } else { !member }])
        });
        if count == 1 { !self.and(counted.into_iter().map(|lit| !lit)) } else { self.at_least(count, &counted) }
    }

    /// That a condition holds of each tuple that the operands, which are all of one kind, could have.
    fn everywhere(&mut self, operands: &[Term], mut condition: impl FnMut(&mut Self, Vec<Lit>) -> Lit) -> Lit {
        let last = operands.last().copied().unwrap_or(Term::THING);
        let is_property = self.terms.op(last).sort().admits(Sorts::OBJECT_PROPERTY.or(Sorts::DATA_PROPERTY));
        let (columns, size) = (if is_property { self.targets(last) } else { 1 }, self.size);
        self.all(size * columns, |this, tuple| {
            let (x, y) = (tuple / columns, tuple % columns);
            let lits = operands
                .iter()
                .map(|&operand| if is_property { this.path(operand, x, y) } else { this.is(x, operand) })
                .collect();
            condition(this, lits)
        })
    }

    /// That a property or a chain leads from one element to another.
    fn path(&mut self, path: Term, x: u32, y: u32) -> Lit {
        match self.terms.get(path) {
            (Op::ObjectPropertyChain, &[only]) => self.name(only, x, y),
            (Op::ObjectPropertyChain, [front @ .., last]) => {
                self.known.get(&(path, x, y)).copied().unwrap_or_else(|| {
                    let front = self.terms.make(Op::ObjectPropertyChain, front);
                    let lit = self.any(self.size, |this, middle| {
                        let halves = [this.path(front, x, middle), this.name(*last, middle, y)];
                        this.and(halves)
                    });
                    *self.known.entry((path, x, y)).or_insert(lit)
                })
            }
            _ => self.name(path, x, y),
        }
    }

    /// That an axiom holds.
    fn axiom(&mut self, axiom: Term) -> Lit {
        use Op::*;
        let t = self.terms;
        let (op, args) = t.get(axiom);
        let at_most_one = |p| t.make(ObjectMaxCardinality, &[t.number(1), p, Term::THING]);
        let inclusion = match (op, args) {
            (SubClassOf | SubObjectPropertyOf | SubDataPropertyOf, &[sub, sup]) | (ClassAssertion, &[sup, sub]) => {
                [sub, sup]
            }
            (EquivalentClasses | EquivalentObjectProperties | EquivalentDataProperties | SameIndividual, _) => {
                return self.equivalent(args);
            }
            (InverseObjectProperties, &[p, q]) => return self.equivalent(&[p, t.inverse(q)]),
            (DisjointClasses | DisjointObjectProperties | DisjointDataProperties | DifferentIndividuals, _) => {
                return self.disjoint(args);
            }
            (AsymmetricObjectProperty, &[p]) => return self.disjoint(&[p, t.inverse(p)]),
            (DisjointUnion, [whole, parts @ ..]) => {
                let halves = [self.equivalent(&[*whole, t.or(parts.iter().copied())]), self.disjoint(parts)];
                return self.and(halves);
            }
            (HasKey, [class, properties @ ..]) => return self.key(*class, properties),
            (SymmetricObjectProperty, &[p]) => [p, t.inverse(p)],
            (TransitiveObjectProperty, &[p]) => [t.make(ObjectPropertyChain, &[p, p]), p],
            (ObjectPropertyDomain, &[p, class]) => [t.some(p, Term::THING), class],
            (ObjectPropertyRange, &[p, class]) => [Term::THING, t.only(p, class)],
            (FunctionalObjectProperty, &[p]) => [Term::THING, at_most_one(p)],
            (InverseFunctionalObjectProperty, &[p]) => [Term::THING, at_most_one(t.inverse(p))],
            (ReflexiveObjectProperty, _) => [Term::THING, t.make(ObjectHasSelf, args)],
            (IrreflexiveObjectProperty, _) => [t.make(ObjectHasSelf, args), Term::NOTHING],
            (DataPropertyDomain, &[p, class]) => [t.make(DataSomeValuesFrom, &[p, Term::RDFS_LITERAL]), class],
            (DataPropertyRange, _) => [Term::THING, t.make(DataAllValuesFrom, args)],
            (FunctionalDataProperty, &[p]) => {
                [Term::THING, t.make(DataMaxCardinality, &[t.number(1), p, Term::RDFS_LITERAL])]
            }
            (_, &[p, subject, value]) => {
                let has = t.make(if t.op(p) == DataProperty { DataHasValue } else { ObjectHasValue }, &[p, value]);
                [subject, if matches!(op, ObjectPropertyAssertion | DataPropertyAssertion) { has } else { t.not(has) }]
            }
            // A datatype definition is built into the ranges.
            _ => return self.yes,
        };
        self.everywhere(&inclusion, |this, lits| this.implies(lits[0], lits[1]))
    }

    fn equivalent(&mut self, operands: &[Term]) -> Lit {
        self.everywhere(operands, |this, lits| {
            this.all(lits.len() as u32, |this, at| {
                this.implies(lits[at as usize], lits[(at as usize + 1) % lits.len()])
            })
        })
    }

    fn disjoint(&mut self, operands: &[Term]) -> Lit {
        self.everywhere(operands, |this, lits| !this.at_least(2, &lits))
    }

    fn key(&mut self, class: Term, properties: &[Term]) -> Lit {
        let named: Vec<Term> = self
            .individuals
            .iter()
            .copied()
            .filter(|&individual| self.terms.op(individual) == Op::NamedIndividual)
            .collect();
        let (named, size) = (self.terms.make(Op::ObjectOneOf, &named), self.size);
        self.all(size * size, |this, pair| {
            let (x, y) = (pair / size, pair % size);
            if x >= y {
                return this.yes;
            }
            let mut conditions = vec![this.is(x, class), this.is(y, class), this.is(x, named), this.is(y, named)];
            for &p in properties {
                conditions.push(this.any(this.targets(p), |this, z| {
                    let is_named = if this.terms.op(p) == Op::DataProperty { this.yes } else { this.is(z, named) };
                    let shared = [this.name(p, x, z), this.name(p, y, z), is_named];
                    this.and(shared)
                }));
            }
            !this.and(conditions)
        })
    }
}
