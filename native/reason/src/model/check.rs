//! Evaluates expressions and axioms on a finite graph, taken exactly as it is.

use std::cell::{OnceCell, RefCell};

use rustc_hash::{FxHashMap, FxHashSet};
use wherefore_owl::{Op, Term, TermMap, Terms};

use super::Sketch;
use crate::datatypes::{self, Value};
use crate::{Budget, Stop, parallel};

/// A data value. A literal outside the datatype map equals only itself and lies only in its own datatype.
#[derive(Clone, PartialEq, Eq, Hash, Debug)]
pub(super) enum Datum {
    Known(Value),
    Opaque(Term),
}

/// For each element, its links by property and other end, in order and each once.
type Links = Vec<Vec<(Term, u32)>>;

fn links(size: usize, edges: impl Iterator<Item = (u32, Term, u32)> + Clone) -> Links {
    let mut counts = vec![0; size];
    edges.clone().for_each(|(from, ..)| counts[from as usize] += 1);
    let mut links: Links = counts.into_iter().map(Vec::with_capacity).collect();
    edges.for_each(|(from, property, to)| links[from as usize].push((property, to)));
    for list in &mut links {
        list.sort_unstable_by_key(rank);
        list.dedup();
    }
    links
}

/// The order of links as one number, which is quicker to compare.
fn rank(&(property, to): &(Term, u32)) -> u64 {
    (property.index() as u64) << 32 | u64::from(to)
}

/// An interpretation, indexed for evaluation. Names that it does not mention are empty.
#[derive(Clone)]
pub struct Checker<'a> {
    pub(super) terms: &'a Terms,
    size: u32,
    /// For each element its classes, its successors and its predecessors, each sorted.
    classes: Vec<Vec<Term>>,
    successors: Links,
    predecessors: OnceCell<Links>,
    values: Vec<Vec<(Term, Datum)>>,
    /// The members of each class, and the elements that each property starts from.
    members: TermMap<Vec<u32>>,
    elements: TermMap<u32>,
    pub(super) named: Vec<u32>,
    definitions: TermMap<Term>,
    /// Results for restrictions with compound fillers, which would otherwise take exponential time.
    memo: RefCell<FxHashMap<(u32, Term), bool>>,
}

impl<'a> Checker<'a> {
    /// Of `axioms`, only the datatype definitions are read: they say what the defined datatypes hold.
    pub fn new(terms: &'a Terms, graph: &Sketch, axioms: &[Term]) -> Checker<'a> {
        let size = graph.elements.len();
        let mut checker = Checker {
            terms,
            size: size as u32,
            classes: graph.elements.iter().map(|element| element.classes.clone()).collect(),
            successors: links(size, graph.edges.iter().copied()),
            predecessors: OnceCell::new(),
            values: vec![Vec::new(); size],
            members: TermMap::default(),
            elements: TermMap::default(),
            named: Vec::new(),
            definitions: TermMap::default(),
            memo: RefCell::default(),
        };
        for &(from, property, literal) in &graph.values {
            let value = (property, checker.datum(literal));
            let values = &mut checker.values[from as usize];
            values.extend((!values.contains(&value)).then_some(value));
        }
        for (x, element) in (0..).zip(&graph.elements) {
            checker.classes[x as usize].sort_unstable();
            let properties = checker.successors[x as usize].chunk_by(|a, b| a.0 == b.0).map(|edges| &edges[0].0);
            element.classes.iter().chain(properties).for_each(|&name| checker.members.entry(name).or_default().push(x));
            checker.elements.extend(element.individuals.iter().map(|&individual| (individual, x)));
            checker
                .named
                .extend(element.individuals.iter().any(|&name| terms.op(name) == Op::NamedIndividual).then_some(x));
        }
        for &axiom in axioms {
            if let (Op::DatatypeDefinition, &[datatype, range]) = terms.get(axiom) {
                // A definition that would make the datatype depend on itself has no part in its meaning.
                if !checker.depends_on(range, datatype) && datatypes::ValueSet::of(terms, datatype).is_err() {
                    checker.definitions.entry(datatype).or_insert(range);
                }
            }
        }
        checker
    }

    fn depends_on(&self, range: Term, datatype: Term) -> bool {
        let through = |name| self.definitions.get(&name).is_some_and(|&meaning| self.depends_on(meaning, datatype));
        self.terms.signature([range]).into_iter().any(|name| name == datatype || through(name))
    }

    /// Puts an element into a class, or takes it out.
    pub fn set_class(&mut self, x: u32, class: Term, is_in: bool) {
        let (classes, members) = (&mut self.classes[x as usize], self.members.entry(class).or_default());
        match (classes.binary_search(&class), is_in) {
            (Ok(at), false) => {
                classes.remove(at);
                members.retain(|&member| member != x);
            }
            (Err(at), true) => {
                classes.insert(at, class);
                members.insert(members.partition_point(|&member| member < x), x);
            }
            _ => {}
        }
        self.memo.get_mut().clear();
    }

    /// The first of some axioms that does not hold.
    pub fn first_failure(&self, axioms: &[Term], budget: &Budget) -> Result<Option<Term>, Stop> {
        // Below this, copying the graph for a second thread takes longer than it saves.
        if self.size < 500 || axioms.len() < 2_000 {
            return self.scan(axioms, budget);
        }
        let runs: Vec<&[Term]> = axioms.chunks(64).collect();
        let results = parallel::map(&mut [self.clone(), self.clone()], &runs, |checker, run| checker.scan(run, budget));
        results.into_iter().find(|result| *result != Ok(None)).unwrap_or(Ok(None))
    }

    fn scan(&self, axioms: &[Term], budget: &Budget) -> Result<Option<Term>, Stop> {
        for (position, &axiom) in axioms.iter().enumerate() {
            if position % 16 == 0 {
                budget.check()?;
            }
            if self.violation(axiom).is_some() {
                return Ok(Some(axiom));
            }
        }
        Ok(None)
    }

    /// The element that an individual stands for.
    pub fn element(&self, individual: Term) -> Option<u32> {
        self.elements.get(&individual).copied()
    }

    /// `None` if an axiom holds, and otherwise the elements for which it fails.
    pub fn violation(&self, axiom: Term) -> Option<Vec<u32>> {
        use Op::*;
        let (op, args) = self.terms.get(axiom);
        if op.is_assertion() {
            let individuals =
                args.iter().filter(|&&arg| matches!(self.terms.op(arg), NamedIndividual | AnonymousIndividual));
            let Some(xs) = individuals.map(|&individual| self.element(individual)).collect::<Option<Vec<u32>>>() else {
                return Some(Vec::new());
            };
            return (!self.assertion_holds(op, args, &xs)).then_some(xs);
        }
        let one = |x: u32| vec![x];
        let two = |(x, y): (u32, u32)| vec![x, y];
        let everything = || 0..self.size;
        match (op, args) {
            (SubClassOf | SubObjectPropertyOf | SubDataPropertyOf, &[sub, sup]) => self.not_included(sub, sup),
            (EquivalentClasses | EquivalentObjectProperties | EquivalentDataProperties, _) => {
                args.iter().zip(args.iter().cycle().skip(1)).find_map(|(&sub, &sup)| self.not_included(sub, sup))
            }
            (DisjointClasses, _) => self.overlap(args).map(one),
            (DisjointUnion, [whole, parts @ ..]) => {
                let differs = |&x: &u32| self.is(x, *whole) != parts.iter().any(|&part| self.is(x, part));
                self.overlap(parts).or_else(|| everything().find(differs)).map(one)
            }
            (DisjointObjectProperties, _) => {
                let is_shared = |&(x, y): &(u32, u32)| args.iter().filter(|&&p| self.related(x, p, y)).count() > 1;
                args.iter().flat_map(|&p| self.pairs(p)).find(is_shared).map(two)
            }
            (DisjointDataProperties, _) => {
                let count = |x: u32, value: &Datum| args.iter().filter(|&&p| self.has_value(x, p, value)).count();
                everything().find(|&x| self.values[x as usize].iter().any(|(_, value)| count(x, value) > 1)).map(one)
            }
            (InverseObjectProperties, &[p, q]) => [(p, q), (q, p)]
                .into_iter()
                .find_map(|(p, q)| self.pairs(p).find(|&(x, y)| !self.related(y, q, x)))
                .map(two),
            (ObjectPropertyDomain, &[p, class]) => self.pairs(p).find(|&(x, _)| !self.is(x, class)).map(two),
            (ObjectPropertyRange, &[p, class]) => self.pairs(p).find(|&(_, y)| !self.is(y, class)).map(two),
            (FunctionalObjectProperty | InverseFunctionalObjectProperty, &[p]) => {
                let p = if op == FunctionalObjectProperty { p } else { self.terms.inverse(p) };
                let second = |(x, y)| self.neighbours(x, p).find(|&z| z != y).map(|z| vec![x, y, z]);
                self.pairs(p).find_map(second)
            }
            (ReflexiveObjectProperty, &[p]) => everything().find(|&x| !self.related(x, p, x)).map(one),
            (IrreflexiveObjectProperty, &[p]) => everything().find(|&x| self.related(x, p, x)).map(one),
            (SymmetricObjectProperty, &[p]) => self.pairs(p).find(|&(x, y)| !self.related(y, p, x)).map(two),
            (AsymmetricObjectProperty, &[p]) => self.pairs(p).find(|&(x, y)| self.related(y, p, x)).map(two),
            (TransitiveObjectProperty, &[p]) => self.chain_not_included(&[p, p], p),
            (DataPropertyDomain, &[p, class]) => {
                let has_any = |x| p == Term::TOP_DATA_PROPERTY || self.values_of(x, p).next().is_some();
                everything().find(|&x| has_any(x) && !self.is(x, class)).map(one)
            }
            (DataPropertyRange, &[p, range]) => everything().find(|&x| !self.all_values_in(x, p, range)).map(one),
            (FunctionalDataProperty, &[p]) => {
                everything().find(|&x| self.count_values(x, p, Term::RDFS_LITERAL) > 1).map(one)
            }
            (DatatypeDefinition, &[datatype, range]) => {
                let differs = |x: &u32| {
                    self.values[*x as usize].iter().any(|(_, v)| self.in_range(v, datatype) != self.in_range(v, range))
                };
                (self.definitions.get(&datatype) != Some(&range))
                    .then(|| everything().find(differs).into_iter().collect())
            }
            (HasKey, [class, properties @ ..]) => self.key_violation(*class, properties),
            (DLSafeRule, &[body, head]) => self.rule_violation(body, head),
            _ => Some(Vec::new()),
        }
    }

    fn assertion_holds(&self, op: Op, args: &[Term], xs: &[u32]) -> bool {
        match op {
            Op::SameIndividual => xs.iter().all(|&x| x == xs[0]),
            Op::DifferentIndividuals => xs.iter().collect::<FxHashSet<_>>().len() == xs.len(),
            Op::ClassAssertion => self.is(xs[0], args[0]),
            Op::ObjectPropertyAssertion => self.related(xs[0], args[0], xs[1]),
            Op::NegativeObjectPropertyAssertion => !self.related(xs[0], args[0], xs[1]),
            _ => self.has_value(xs[0], args[0], &self.datum(args[2])) == (op == Op::DataPropertyAssertion),
        }
    }

    fn not_included(&self, sub: Term, sup: Term) -> Option<Vec<u32>> {
        match self.terms.get(sub) {
            _ if sup == Term::TOP_OBJECT_PROPERTY || sup == Term::TOP_DATA_PROPERTY => None,
            (Op::ObjectPropertyChain, chain) => self.chain_not_included(chain, sup),
            (Op::ObjectProperty | Op::ObjectInverseOf, _) => {
                self.pairs(sub).find(|&(x, y)| !self.related(x, sup, y)).map(|(x, y)| vec![x, y])
            }
            (Op::DataProperty, _) => {
                let lacks = |&x: &u32| {
                    sub == Term::TOP_DATA_PROPERTY || self.values_of(x, sub).any(|value| !self.has_value(x, sup, value))
                };
                (0..self.size).find(lacks).map(|x| vec![x])
            }
            _ => self.members(sub).find(|&x| !self.is(x, sup)).map(|x| vec![x]),
        }
    }

    fn chain_not_included(&self, chain: &[Term], sup: Term) -> Option<Vec<u32>> {
        let mut seen = vec![(u32::MAX, 0); self.size as usize];
        (0..self.size).find_map(|x| {
            let mut reached = vec![x];
            for (step, &link) in chain.iter().enumerate() {
                let is_new = |&y: &u32| std::mem::replace(&mut seen[y as usize], (x, step)) != (x, step);
                reached = reached.iter().flat_map(|&y| self.neighbours(y, link)).filter(is_new).collect();
            }
            reached.into_iter().find(|&y| !self.related(x, sup, y)).map(|y| vec![x, y])
        })
    }

    fn overlap(&self, classes: &[Term]) -> Option<u32> {
        let mut seen = FxHashSet::default();
        classes.iter().flat_map(|&class| self.members(class)).find(|&x| !seen.insert(x))
    }

    fn key_violation(&self, class: Term, properties: &[Term]) -> Option<Vec<u32>> {
        let members: Vec<u32> = self.named.iter().copied().filter(|&x| self.is(x, class)).collect();
        let agree = |x: u32, y: u32, p: Term| match self.terms.op(p) {
            Op::DataProperty => {
                p == Term::TOP_DATA_PROPERTY || self.values_of(x, p).any(|value| self.has_value(y, p, value))
            }
            _ => self.neighbours(x, p).any(|z| self.named.binary_search(&z).is_ok() && self.related(y, p, z)),
        };
        let mut pairs = members.iter().enumerate().flat_map(|(at, &x)| members[at + 1..].iter().map(move |&y| (x, y)));
        pairs.find(|&(x, y)| properties.iter().all(|&p| agree(x, y, p))).map(|(x, y)| vec![x, y])
    }

    /// Whether an element is in a class expression.
    pub fn is(&self, x: u32, class: Term) -> bool {
        use Op::*;
        let (op, args) = self.terms.get(class);
        let compare = |found: usize, n: Term| match op {
            ObjectMinCardinality | DataMinCardinality => found >= self.terms.value(n) as usize,
            ObjectMaxCardinality | DataMaxCardinality => found <= self.terms.value(n) as usize,
            _ => found == self.terms.value(n) as usize,
        };
        match (op, args) {
            (Class, _) if class.is_built_in() => class == Term::THING,
            (Class, _) => self.classes[x as usize].binary_search(&class).is_ok(),
            (ObjectIntersectionOf, _) => args.iter().all(|&operand| self.is(x, operand)),
            (ObjectUnionOf, _) => args.iter().any(|&operand| self.is(x, operand)),
            (ObjectComplementOf, &[operand]) => !self.is(x, operand),
            (ObjectOneOf, _) => args.iter().any(|&individual| self.element(individual) == Some(x)),
            (ObjectSomeValuesFrom, &[p, filler]) => self.neighbours(x, p).any(|y| self.is_filler(y, filler)),
            (ObjectAllValuesFrom, &[p, filler]) => self.neighbours(x, p).all(|y| self.is_filler(y, filler)),
            (ObjectHasValue, &[p, individual]) => self.element(individual).is_some_and(|y| self.related(x, p, y)),
            (ObjectHasSelf, &[p]) => self.related(x, p, x),
            (ObjectMinCardinality | ObjectMaxCardinality | ObjectExactCardinality, &[n, p, filler]) => {
                compare(self.neighbours(x, p).filter(|&y| self.is_filler(y, filler)).count(), n)
            }
            (DataSomeValuesFrom, &[p, range]) => self.count_values(x, p, range) > 0,
            (DataAllValuesFrom, &[p, range]) => self.all_values_in(x, p, range),
            (DataHasValue, &[p, literal]) => self.has_value(x, p, &self.datum(literal)),
            (DataMinCardinality | DataMaxCardinality | DataExactCardinality, &[n, p, range]) => {
                compare(self.count_values(x, p, range), n)
            }
            _ => false,
        }
    }

    fn is_filler(&self, x: u32, class: Term) -> bool {
        if self.terms.op(class) == Op::Class {
            return self.is(x, class);
        }
        let known = self.memo.borrow().get(&(x, class)).copied();
        known.unwrap_or_else(|| {
            let holds = self.is(x, class);
            self.memo.borrow_mut().insert((x, class), holds);
            holds
        })
    }

    /// The members of a class expression, in order.
    pub fn members(&self, class: Term) -> impl Iterator<Item = u32> {
        self.candidates(class).into_iter().filter(move |&x| self.is(x, class))
    }

    /// A sorted list that holds all members of a class expression, and not many other elements.
    fn candidates(&self, class: Term) -> Vec<u32> {
        match self.terms.get(class) {
            (Op::ObjectIntersectionOf, operands) => self.candidates(
                operands.iter().copied().min_by_key(|&operand| self.rarity(operand)).unwrap_or(Term::THING),
            ),
            (Op::ObjectSomeValuesFrom, &[property, filler])
                if self.terms.op(property) == Op::ObjectProperty
                    && self.rarity(filler) < self.rarity(property)
                    && !property.is_built_in() =>
            {
                let sources = |y: u32| with_name(self.predecessors(y), property);
                let mut found: Vec<u32> = self.candidates(filler).into_iter().flat_map(sources).collect();
                found.sort_unstable();
                found.dedup();
                found
            }
            (Op::ObjectSomeValuesFrom | Op::ObjectHasValue, &[property, _]) => self.candidates(property),
            _ => self.listed(class).map_or_else(|| (0..self.size).collect(), <[u32]>::to_vec),
        }
    }

    /// The fewest elements that a name in a class expression, on which its members depend, is true of.
    fn rarity(&self, class: Term) -> usize {
        match self.terms.get(class) {
            (Op::ObjectIntersectionOf | Op::ObjectSomeValuesFrom, parts) => {
                parts.iter().map(|&part| self.rarity(part)).min().unwrap_or(usize::MAX)
            }
            _ => self.listed(class).map_or(usize::MAX, <[u32]>::len),
        }
    }

    /// The members of a named class, or the elements that a named property starts from.
    fn listed(&self, name: Term) -> Option<&[u32]> {
        let is_listed = matches!(self.terms.op(name), Op::Class | Op::ObjectProperty)
            && !matches!(name, Term::THING | Term::TOP_OBJECT_PROPERTY);
        is_listed.then(|| self.members.get(&name).map_or(&[][..], |members| members))
    }

    /// The elements that a property leads to from an element.
    pub fn neighbours(&self, x: u32, property: Term) -> impl Iterator<Item = u32> {
        let (edges, name) = self.edges(x, property);
        with_name(edges, name).chain(0..if name == Term::TOP_OBJECT_PROPERTY { self.size } else { 0 })
    }

    pub fn related(&self, x: u32, property: Term, y: u32) -> bool {
        let (edges, name) = self.edges(x, property);
        name == Term::TOP_OBJECT_PROPERTY || edges.binary_search_by_key(&rank(&(name, y)), rank).is_ok()
    }

    fn predecessors(&self, x: u32) -> &[(Term, u32)] {
        let lists = (0..).zip(&self.successors);
        let reversed = lists.flat_map(|(from, list)| list.iter().map(move |&(property, to)| (to, property, from)));
        &self.predecessors.get_or_init(|| links(self.size as usize, reversed))[x as usize]
    }

    fn edges(&self, x: u32, property: Term) -> (&[(Term, u32)], Term) {
        match *self.terms.args(property) {
            [name] => (self.predecessors(x), name),
            _ => (&self.successors[x as usize], property),
        }
    }

    fn pairs(&self, property: Term) -> impl Iterator<Item = (u32, u32)> {
        let name = self.terms.args(property).first().copied().unwrap_or(property);
        let listed = self.listed(name);
        let starts = listed.into_iter().flatten().copied().chain(0..if listed.is_some() { 0 } else { self.size });
        starts.flat_map(move |x| self.neighbours(x, name).map(move |y| if name == property { (x, y) } else { (y, x) }))
    }

    pub(super) fn datum(&self, literal: Term) -> Datum {
        Value::of(self.terms, literal).map_or(Datum::Opaque(literal), Datum::Known)
    }

    pub(super) fn values_of(&self, x: u32, property: Term) -> impl Iterator<Item = &Datum> {
        self.values[x as usize].iter().filter(move |(name, _)| *name == property).map(|(_, value)| value)
    }

    fn has_value(&self, x: u32, property: Term, value: &Datum) -> bool {
        property == Term::TOP_DATA_PROPERTY || self.values_of(x, property).any(|other| other == value)
    }

    /// How many different values of a property lie in a range.
    pub fn count_values(&self, x: u32, property: Term, range: Term) -> usize {
        if property == Term::TOP_DATA_PROPERTY {
            const MANY: usize = 1 << 12;
            let count = datatypes::ValueSet::of(self.terms, range).map_or(MANY, |values| values.sample(MANY).len());
            return if count == MANY { usize::MAX } else { count };
        }
        self.values_of(x, property).filter(|value| self.in_range(value, range)).count()
    }

    fn all_values_in(&self, x: u32, property: Term, range: Term) -> bool {
        self.count_values(x, property, self.terms.make(Op::DataComplementOf, &[range])) == 0
    }

    /// Whether the value of a literal lies in a data range.
    pub fn literal_is_in(&self, literal: Term, range: Term) -> bool {
        self.in_range(&self.datum(literal), range)
    }

    pub(super) fn in_range(&self, value: &Datum, range: Term) -> bool {
        match (self.terms.get(range), value) {
            _ if range == Term::RDFS_LITERAL => true,
            ((Op::DataIntersectionOf, operands), _) => operands.iter().all(|&operand| self.in_range(value, operand)),
            ((Op::DataUnionOf, operands), _) => operands.iter().any(|&operand| self.in_range(value, operand)),
            ((Op::DataComplementOf, &[operand]), _) => !self.in_range(value, operand),
            ((Op::DataOneOf, literals), _) => literals.iter().any(|&literal| self.datum(literal) == *value),
            _ if self.definitions.contains_key(&range) => self.in_range(value, self.definitions[&range]),
            (_, Datum::Known(value)) => datatypes::satisfies(self.terms, value, range).unwrap_or(false),
            (_, Datum::Opaque(literal)) => self.terms.args(*literal)[1] == range,
        }
    }
}

/// The ends of the edges of a sorted list that have one property.
fn with_name(edges: &[(Term, u32)], name: Term) -> impl Iterator<Item = u32> {
    edges[edges.partition_point(|edge| edge.0 < name)..]
        .iter()
        .take_while(move |edge| edge.0 == name)
        .map(|edge| edge.1)
}
