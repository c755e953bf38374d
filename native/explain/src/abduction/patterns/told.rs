//! What the axioms say of each class, property and individual, without reasoning.

use std::hash::{Hash, Hasher};
use std::rc::Rc;

use rustc_hash::FxHasher;
use wherefore_owl::{Op, Term, TermMap, TermSet, Terms};
use wherefore_reason::{Budget, Stop};

#[derive(Default)]
pub struct Told {
    /// For a class or an individual, the conjuncts that it is stated to lie under; and the other way round.
    above: TermMap<Vec<Term>>,
    below: TermMap<Vec<Term>>,
    /// For a class, its stated members.
    members: TermMap<Vec<Term>>,
    /// The named classes that some compound expression is stated to be equivalent to.
    defined: TermSet,
    /// For a class, its disjointness axioms. For a property or an individual, the other axioms that have it as an
    /// operand.
    about: TermMap<Vec<Term>>,
    /// The direct super-properties of each property and of its inverse.
    parents: TermMap<Vec<Term>>,
    /// Each chain and its result, with transitivity as a chain.
    pub chains: Vec<(Vec<Term>, Term)>,
    /// About how many classes lie under a named one, itself included.
    sizes: TermMap<f32>,
}

pub fn conjuncts(terms: &Terms, class: Term) -> Vec<Term> {
    match terms.get(class) {
        (Op::ObjectIntersectionOf, all) => all.iter().flat_map(|&operand| conjuncts(terms, operand)).collect(),
        _ => Vec::from_iter((class != Term::THING).then_some(class)),
    }
}

pub fn disjuncts(terms: &Terms, class: Term) -> Vec<Term> {
    match terms.get(class) {
        (Op::ObjectUnionOf, all) => all.iter().flat_map(|&operand| disjuncts(terms, operand)).collect(),
        (Op::ObjectOneOf, all) => all.to_vec(),
        _ => vec![class],
    }
}

fn listed(map: &TermMap<Vec<Term>>, key: Term) -> &[Term] {
    map.get(&key).map_or(&[], |list| list)
}

/// Everything that steps lead to from a start, nearest first and the start included.
pub fn closure<I: IntoIterator<Item = Term>>(start: Term, most: usize, mut step: impl FnMut(Term) -> I) -> Vec<Term> {
    let (mut found, mut seen, mut next) = (vec![start], TermSet::from_iter([start]), 0);
    while next < found.len() && found.len() < most {
        let others = step(found[next]).into_iter().filter(|&other| seen.insert(other));
        found.extend(others.take(most));
        next += 1;
    }
    found
}

impl Told {
    pub fn new(terms: &Terms, axioms: &[Term], budget: &Budget) -> Result<Told, Stop> {
        let mut told = Told::default();
        budget.paced(axioms).for_each(|&axiom| told.add(terms, axiom));
        for axiom in budget.paced(axioms).copied().filter(|&axiom| !terms.op(axiom).is_assertion()) {
            for class in terms.args(axiom).iter().flat_map(|&operand| conjuncts(terms, operand)) {
                told.measure(terms, class);
            }
        }
        budget.check().map(|()| told)
    }

    fn add(&mut self, terms: &Terms, axiom: Term) {
        use Op::*;
        let (op, args) = terms.get(axiom);
        let pairs = || args.iter().flat_map(|&a| args.iter().take(8).filter(move |&&b| b != a).map(move |&b| (a, b)));
        match (op, args) {
            (SubClassOf, &[sub, sup]) => return self.include(terms, sub, sup),
            (EquivalentClasses, _) => {
                for (sub, sup) in pairs() {
                    self.defined.extend((terms.op(sub) == Class && terms.op(sup) != Class).then_some(sub));
                    self.include(terms, sub, sup);
                }
                return;
            }
            (ClassAssertion, &[class, individual]) => {
                for conjunct in conjuncts(terms, class) {
                    self.above.entry(individual).or_default().push(conjunct);
                    self.members.entry(conjunct).or_default().push(individual);
                }
                return;
            }
            (DisjointUnion, [whole, parts @ ..]) => {
                parts.iter().for_each(|&part| self.include(terms, part, *whole));
                self.above.entry(*whole).or_default().push(terms.or(parts.iter().copied()));
                return self.add(terms, terms.make(DisjointClasses, parts));
            }
            (ObjectPropertyDomain, &[p, class]) => self.include(terms, terms.some(p, Term::THING), class),
            (SubObjectPropertyOf, &[chain, sup]) if terms.op(chain) == ObjectPropertyChain => {
                self.chains.push((terms.args(chain).to_vec(), sup))
            }
            (TransitiveObjectProperty, &[p]) => self.chains.push((vec![p, p], p)),
            (SubObjectPropertyOf | SubDataPropertyOf, &[sub, sup]) => self.add_parent(terms, sub, sup),
            (EquivalentObjectProperties | EquivalentDataProperties, _) => {
                pairs().for_each(|(sub, sup)| self.add_parent(terms, sub, sup))
            }
            (InverseObjectProperties | SymmetricObjectProperty, _) => {
                let (p, q) = (args[0], args[args.len() - 1]);
                self.add_parent(terms, p, terms.inverse(q));
                self.add_parent(terms, q, terms.inverse(p));
            }
            _ => {}
        }
        let operands = match op {
            DisjointClasses => args,
            ObjectPropertyAssertion => &args[1..],
            DataPropertyAssertion => &args[1..2],
            _ => &args[..args.len().min(1)],
        };
        operands.iter().for_each(|&operand| self.about.entry(operand).or_default().push(axiom));
    }

    fn include(&mut self, terms: &Terms, sub: Term, sup: Term) {
        for conjunct in conjuncts(terms, sup) {
            self.below.entry(conjunct).or_default().push(sub);
            if terms.op(sub) == Op::Class {
                self.above.entry(sub).or_default().push(conjunct);
            }
        }
    }

    fn add_parent(&mut self, terms: &Terms, sub: Term, sup: Term) {
        self.parents.entry(sub).or_default().push(sup);
        if terms.op(sub) != Op::DataProperty {
            self.parents.entry(terms.inverse(sub)).or_default().push(terms.inverse(sup));
        }
    }

    /// A class with several parents is shared out among them, so that nothing counts twice.
    fn measure(&mut self, terms: &Terms, class: Term) -> f32 {
        if terms.op(class) == Op::Class && !self.sizes.contains_key(&class) {
            self.sizes.insert(class, 1.0);
            let children: Vec<Term> = self.children(terms, class).collect();
            let share = |child| self.measure(terms, child) / self.parents(terms, child).count().max(1) as f32;
            let size = 1.0 + children.into_iter().map(share).sum::<f32>();
            self.sizes.insert(class, size);
        }
        self.size(class)
    }

    pub fn size(&self, class: Term) -> f32 {
        self.sizes.get(&class).copied().unwrap_or(1.0)
    }

    pub fn above(&self, class: Term) -> &[Term] {
        listed(&self.above, class)
    }

    pub fn below(&self, class: Term) -> &[Term] {
        listed(&self.below, class)
    }

    pub fn members(&self, class: Term) -> &[Term] {
        listed(&self.members, class)
    }

    pub fn is_defined(&self, class: Term) -> bool {
        self.defined.contains(&class)
    }

    /// The operands of each axiom of one kind about a name.
    pub fn about<'a>(&'a self, terms: &'a Terms, name: Term, op: Op) -> impl Iterator<Item = &'a [Term]> {
        listed(&self.about, name).iter().map(|&axiom| terms.get(axiom)).filter(move |it| it.0 == op).map(|it| it.1)
    }

    pub fn parents<'a>(&'a self, terms: &'a Terms, class: Term) -> impl Iterator<Item = Term> {
        self.above(class).iter().copied().filter(|&other| terms.op(other) == Op::Class)
    }

    pub fn children<'a>(&'a self, terms: &'a Terms, class: Term) -> impl Iterator<Item = Term> {
        self.below(class).iter().copied().filter(|&other| terms.op(other) == Op::Class)
    }

    /// A class and the named classes above it, nearest first.
    pub fn ancestors(&self, terms: &Terms, class: Term) -> Vec<Term> {
        closure(class, usize::MAX, |class| self.parents(terms, class))
    }

    /// A class and about `most` of the named classes under it, nearest first.
    pub fn descendants(&self, terms: &Terms, class: Term, most: usize) -> Vec<Term> {
        closure(class, most, |class| self.children(terms, class))
    }

    /// The classes that are stated to be disjoint with one.
    pub fn opposites<'a>(&'a self, terms: &'a Terms, class: Term) -> impl Iterator<Item = Term> {
        self.about(terms, class, Op::DisjointClasses).flatten().copied().filter(move |&other| other != class)
    }

    /// A property and those above it.
    pub fn supers(&self, property: Term) -> Rc<[Term]> {
        closure(property, usize::MAX, |property| listed(&self.parents, property).iter().copied()).into()
    }

    /// The properties that are stated to lie directly under one.
    pub fn subs(&self, terms: &Terms, property: Term) -> Vec<Term> {
        let subs = self.parents.iter().filter(|(_, parents)| parents.contains(&property)).map(|entry| *entry.0);
        let mut subs: Vec<Term> = subs.filter(|&sub| terms.op(sub).is_name()).collect();
        terms.sort(&mut subs);
        subs
    }
}

/// The stems of the words in a label or a camel-case name, hashed.
pub fn words(text: &str) -> Vec<u64> {
    const FILLERS: [&str; 12] = ["a", "an", "and", "by", "for", "has", "in", "is", "of", "or", "the", "to"];
    const STEM: usize = 7;
    let (mut spaced, chars) = (String::new(), text.chars().collect::<Vec<char>>());
    for (at, &c) in chars.iter().enumerate() {
        let is_lower = |at: usize| chars.get(at).is_some_and(|c| c.is_lowercase());
        spaced.extend((c.is_uppercase() && at > 0 && (is_lower(at - 1) || is_lower(at + 1))).then_some(' '));
        spaced.extend(c.to_lowercase());
    }
    let words = spaced.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty() && !FILLERS.contains(word));
    let hash = |word: &str| {
        let mut hasher = FxHasher::default();
        word.trim_end_matches('s').chars().take(STEM).for_each(|c| c.hash(&mut hasher));
        hasher.finish()
    };
    words.map(hash).collect()
}
