//! Evaluates expressions and axioms on a finite graph, taken exactly as it is.

use std::cell::RefCell;
use std::ops::Range;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};
use wherefore_owl::{Op, Term, TermMap, Terms};

use super::Sketch;
use super::extension::{Members, Pair, Pairs, Relation};
use crate::datatypes::{self, Value};
use crate::{Budget, Stop, parallel};

/// A data value. A literal outside the datatype map equals only itself and lies only in its own datatype.
#[derive(Clone, PartialEq, Eq, Hash, Debug)]
pub(super) enum Datum {
    Known(Value),
    Opaque(Term),
}

impl Datum {
    fn of(terms: &Terms, literal: Term) -> Datum {
        Value::of(terms, literal).map_or(Datum::Opaque(literal), Datum::Known)
    }
}

/// An interpretation, indexed for evaluation. Names that it does not mention are empty.
///
/// A clone shares the large parts of the index.
#[derive(Clone)]
pub struct Checker<'a> {
    pub(super) terms: &'a Terms,
    size: u32,
    classes: Arc<TermMap<Members>>,
    relations: Arc<TermMap<Relation>>,
    values: Arc<[Vec<(Term, Datum)>]>,
    elements: TermMap<u32>,
    pub(super) named: Vec<u32>,
    definitions: TermMap<Term>,
    /// Results for restrictions with compound fillers, which would otherwise take exponential time.
    memo: RefCell<FxHashMap<(u32, Term), bool>>,
}

impl<'a> Checker<'a> {
    /// Of `axioms`, only the datatype definitions are read: they say what the defined datatypes hold.
    pub fn new(terms: &'a Terms, graph: &Sketch, axioms: &[Term]) -> Checker<'a> {
        let (classes, relations) = parallel::join(graph.edges.len(), || Members::of(graph), || Relation::of(graph));
        let mut values = vec![Vec::new(); graph.elements.len()];
        for &(from, property, literal) in &graph.values {
            let (value, values) = ((property, Datum::of(terms, literal)), &mut values[from as usize]);
            values.extend((!values.contains(&value)).then_some(value));
        }
        let (mut elements, mut named) = (TermMap::default(), Vec::new());
        for (x, element) in (0..).zip(&graph.elements) {
            elements.extend(element.individuals.iter().map(|&individual| (individual, x)));
            named.extend(element.individuals.iter().any(|&name| terms.op(name) == Op::NamedIndividual).then_some(x));
        }
        let mut checker = Checker {
            terms,
            size: graph.elements.len() as u32,
            classes: Arc::new(classes),
            relations: Arc::new(relations),
            values: values.into(),
            elements,
            named,
            definitions: TermMap::default(),
            memo: RefCell::default(),
        };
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
        Arc::make_mut(&mut self.classes).entry(class).or_default().set(x, is_in);
        self.memo.get_mut().clear();
    }

    /// The first of some axioms that does not hold.
    pub fn first_failure(&self, axioms: &[Term], budget: &Budget) -> Result<Option<Term>, Stop> {
        // Below this, starting a second thread takes longer than it saves.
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
            _ if self.is_top(sup) || sup == Term::TOP_DATA_PROPERTY => None,
            (Op::ObjectPropertyChain, chain) => self.chain_not_included(chain, sup),
            (Op::ObjectProperty | Op::ObjectInverseOf, _) if !self.is_top(sub) => {
                self.listed_pairs(sub).first_outside(self.listed_pairs(sup)).map(|(x, y)| vec![x, y])
            }
            (Op::ObjectProperty | Op::ObjectInverseOf, _) => {
                self.pairs(sub).find(|&(x, y)| !self.related(x, sup, y)).map(|(x, y)| vec![x, y])
            }
            (Op::DataProperty, _) => {
                let lacks = |&x: &u32| {
                    sub == Term::TOP_DATA_PROPERTY || self.values_of(x, sub).any(|value| !self.has_value(x, sup, value))
                };
                (0..self.size).find(lacks).map(|x| vec![x])
            }
            _ => {
                let members = self.members(sub);
                let mut inside = members.clone();
                self.keep_members(&mut inside, sup);
                let mut inside = inside.into_iter();
                members.into_iter().find(|&x| inside.next() != Some(x)).map(|x| vec![x])
            }
        }
    }

    fn chain_not_included(&self, chain: &[Term], sup: Term) -> Option<Vec<u32>> {
        let links: Vec<&Pairs> = chain.iter().map(|&link| self.listed_pairs(link)).collect();
        let allowed = self.listed_pairs(sup);
        let (mut seen, mut reached, mut next) = (vec![(u32::MAX, 0); self.size as usize], Vec::new(), Vec::new());
        self.sources(chain[0]).find_map(|x| {
            reached.clear();
            reached.push(x);
            for (step, (&link, pairs)) in (1..).zip(chain.iter().zip(&links)) {
                // What is left after the last step is then what `sup` does not lead to.
                if step == chain.len() as u32 && !reached.is_empty() {
                    allowed.ends(x).for_each(|y| seen[y as usize] = (x, step));
                }
                let mut visit = |y: u32| {
                    if seen[y as usize] != (x, step) {
                        seen[y as usize] = (x, step);
                        next.push(y);
                    }
                };
                let beyond = self.beyond_listed(link);
                reached.drain(..).for_each(|y| pairs.ends(y).chain(beyond.clone()).for_each(&mut visit));
                std::mem::swap(&mut reached, &mut next);
            }
            reached.first().map(|&y| vec![x, y])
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
            (Class, _) => self.classes.get(&class).is_some_and(|members| members.has(x)),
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
        if class.is_class() {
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
    fn members(&self, class: Term) -> Vec<u32> {
        let mut members = self.candidates(class);
        if !class.is_class() || class.is_built_in() {
            self.keep_members(&mut members, class);
        }
        members
    }

    /// Keeps the elements for which [`Checker::is`] holds. For the commonest expressions it looks names up only once.
    fn keep_members(&self, elements: &mut Vec<u32>, class: Term) {
        let named = |class: Term| self.classes.get(&class).filter(|_| !class.is_built_in());
        match self.terms.get(class) {
            _ if elements.is_empty() => {}
            (Op::ObjectIntersectionOf, operands) => {
                operands.iter().for_each(|&operand| self.keep_members(elements, operand))
            }
            (Op::ObjectSomeValuesFrom, &[property, filler]) if !self.is_top(property) => {
                let pairs = self.listed_pairs(property);
                match named(filler) {
                    Some(members) => elements.retain(|&x| pairs.ends(x).any(|y| members.has(y))),
                    None => elements.retain(|&x| pairs.ends(x).any(|y| self.is_filler(y, filler))),
                }
            }
            _ => match named(class) {
                Some(members) => elements.retain(|&x| members.has(x)),
                None => elements.retain(|&x| self.is(x, class)),
            },
        }
    }

    /// A sorted list that holds all members of a class expression, and not many other elements.
    fn candidates(&self, class: Term) -> Vec<u32> {
        match self.terms.get(class) {
            (Op::Class, _) if class != Term::THING => self.listed(class).to_vec(),
            (Op::ObjectIntersectionOf, operands) => self.candidates(
                operands.iter().copied().min_by_key(|&operand| self.rarity(operand)).unwrap_or(Term::THING),
            ),
            (Op::ObjectSomeValuesFrom, &[property, filler])
                if !self.is_top(property) && self.rarity(filler) < self.rarity(property) =>
            {
                let backwards = self.directed_pairs(property, true);
                let mut found: Vec<u32> = self.candidates(filler).into_iter().flat_map(|y| backwards.ends(y)).collect();
                found.sort_unstable();
                found.dedup();
                found
            }
            (Op::ObjectSomeValuesFrom | Op::ObjectHasValue, &[property, _]) => self.sources(property).collect(),
            _ => (0..self.size).collect(),
        }
    }

    /// The fewest members or pairs that a name has on which the members of a class expression depend.
    fn rarity(&self, term: Term) -> usize {
        match self.terms.get(term) {
            _ if matches!(term, Term::THING | Term::TOP_OBJECT_PROPERTY) => usize::MAX,
            (Op::ObjectIntersectionOf | Op::ObjectSomeValuesFrom | Op::ObjectInverseOf, parts) => {
                parts.iter().map(|&part| self.rarity(part)).min().unwrap_or(usize::MAX)
            }
            (Op::Class, _) => self.listed(term).len(),
            (Op::ObjectProperty, _) => self.relations.get(&term).map_or(0, Relation::size),
            _ => usize::MAX,
        }
    }

    /// The elements that the graph puts into a named class.
    fn listed(&self, class: Term) -> &[u32] {
        self.classes.get(&class).map_or(&[], Members::list)
    }

    /// The elements that a property leads to from an element.
    pub fn neighbours(&self, x: u32, property: Term) -> impl Iterator<Item = u32> {
        self.listed_pairs(property).ends(x).chain(self.beyond_listed(property))
    }

    pub fn related(&self, x: u32, property: Term, y: u32) -> bool {
        self.is_top(property) || self.listed_pairs(property).has((x, y))
    }

    /// The elements from which a property leads somewhere, in order.
    fn sources(&self, property: Term) -> impl Iterator<Item = u32> {
        self.listed_pairs(property).sources().chain(self.beyond_listed(property))
    }

    /// The pairs of a property that the graph has edges for.
    fn listed_pairs(&self, property: Term) -> &Pairs {
        self.directed_pairs(property, false)
    }

    fn directed_pairs(&self, property: Term, is_backwards: bool) -> &Pairs {
        match *self.terms.args(property) {
            [name] => self.directed_pairs(name, !is_backwards),
            _ => self.relations.get(&property).map_or(Pairs::none(), |relation| relation.pairs(is_backwards)),
        }
    }

    /// Where a property leads from every element without an edge: the top property everywhere, and others nowhere.
    fn beyond_listed(&self, property: Term) -> Range<u32> {
        0..if self.is_top(property) { self.size } else { 0 }
    }

    /// Whether a term is the top object property or its inverse.
    fn is_top(&self, term: Term) -> bool {
        term == Term::TOP_OBJECT_PROPERTY
            || matches!(self.terms.get(term), (Op::ObjectInverseOf, [Term::TOP_OBJECT_PROPERTY]))
    }

    fn pairs(&self, property: Term) -> impl Iterator<Item = Pair> {
        let unlisted = self.beyond_listed(property).flat_map(|x| (0..self.size).map(move |y| (x, y)));
        self.listed_pairs(property).all().iter().copied().chain(unlisted)
    }

    pub(super) fn datum(&self, literal: Term) -> Datum {
        Datum::of(self.terms, literal)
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
