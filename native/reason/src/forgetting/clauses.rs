//! The clause form. A definer stands for the filler of a restriction, and a set of definers for their intersection.
//!
//! An expression with no name to forget stays whole, as one literal, so it comes back as it was written.

use rustc_hash::FxHashMap;
use wherefore_owl::{Op, Term, TermMap, Terms};

use super::Rule;
use super::concepts::{Concepts, EVERYWHERE};
use crate::alch::{Roles, Shape, implied, inclusions, is_subset, set_of, shape};
use crate::{Budget, Stop};

/// The most clauses that multiplying out one union may give.
const WIDEST_PRODUCT: usize = 2_000;
/// About the bytes that a clause takes, with its entries in the indexes.
pub(super) const CLAUSE_BYTES: usize = 400;

/// The subject of a literal that is about everything. A clause has it in all its literals or in none.
pub(super) const X: Term = Term::THING;

pub(super) type Definer = u32;
/// A position in [`Clauses::sets`].
pub(super) type Set = u32;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub(super) enum Atom {
    /// A name to forget, or its complement.
    Name(Term, bool),
    /// In a definer. Only said of individuals.
    Inside(Definer),
    /// Linked to an individual by a property that is to be forgotten.
    Edge(Term, Term),
    Some(Term, Set),
    All(Term, Set),
    Outside(Definer),
    /// An expression with nothing to forget, or its complement.
    Kept(Term, bool),
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub(super) struct Literal {
    pub atom: Atom,
    pub subject: Term,
}

#[derive(Clone, Debug)]
pub(super) struct Clause {
    /// Sorted.
    pub literals: Vec<Literal>,
    pub rule: Rule,
    pub premises: Vec<usize>,
    pub axiom: Option<Term>,
    pub properties: Option<(Term, Term)>,
    /// Whether it rests on the negated question.
    pub is_asked: bool,
}

impl Clause {
    /// The definers whose intersection it is about; none if it is about individuals.
    pub fn context(&self) -> Vec<Definer> {
        context(&self.literals)
    }

    pub fn is_ground(&self) -> bool {
        self.literals.first().is_some_and(|literal| literal.subject != X)
    }
}

fn context(literals: &[Literal]) -> Vec<Definer> {
    let definer = |literal: &Literal| match literal.atom {
        Atom::Outside(definer) if literal.subject == X => Some(definer),
        _ => None,
    };
    literals.iter().filter_map(definer).collect()
}

/// The restriction that a definer comes from.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Restriction {
    pub is_some: bool,
    pub property: Term,
    pub filler: Term,
}

pub(super) struct Clauses<'a> {
    pub terms: &'a Terms,
    pub concepts: Concepts<'a>,
    pub roles: Roles,
    pub list: Vec<Clause>,
    pub definers: Vec<Restriction>,
    /// Each is sorted.
    pub sets: Vec<Vec<Definer>>,
    /// Whether nothing has been given up for its size.
    pub is_whole: bool,
    forgets: &'a dyn Fn(Term) -> bool,
    touched: TermMap<bool>,
    definer_of: FxHashMap<Restriction, Definer>,
    set_of: FxHashMap<Vec<Definer>, Set>,
}

impl<'a> Clauses<'a> {
    pub fn new(terms: &'a Terms, roles: Roles, forgets: &'a dyn Fn(Term) -> bool) -> Clauses<'a> {
        Clauses {
            terms,
            concepts: Concepts::new(terms),
            roles,
            list: Vec::new(),
            definers: Vec::new(),
            sets: Vec::new(),
            is_whole: true,
            forgets,
            touched: TermMap::default(),
            definer_of: FxHashMap::default(),
            set_of: FxHashMap::default(),
        }
    }

    /// Whether a term has a name that is to be forgotten.
    pub fn touches(&mut self, term: Term) -> bool {
        if let Some(&touches) = self.touched.get(&term) {
            return touches;
        }
        let touches = match self.terms.get(term) {
            (op, _) if op.is_name() => !term.is_built_in() && (self.forgets)(term),
            (_, args) => args.iter().any(|&arg| self.touches(arg)),
        };
        self.touched.insert(term, touches);
        touches
    }

    /// Adds the clauses of some axioms. An assertion is about its individual if `ground`, and else about a name.
    pub fn add_axioms(&mut self, axioms: &[Term], ground: bool, budget: &Budget) -> Result<(), Stop> {
        for &axiom in axioms {
            for (sub, sup) in inclusions(self.terms, axiom) {
                budget.check_holding(self.list.len() * CLAUSE_BYTES)?;
                let (subject, class) = match self.terms.get(sub) {
                    (Op::ObjectOneOf, &[individual]) if ground => (individual, self.concepts.normal(sup)),
                    _ => (X, self.terms.or([self.concepts.not(sub), self.concepts.normal(sup)])),
                };
                self.add(class, subject, None, Some(axiom));
            }
        }
        Ok(())
    }

    /// Adds the clauses that say that the subject is in a class, if it is in the definer `within`.
    pub fn add(&mut self, class: Term, subject: Term, within: Option<Definer>, axiom: Option<Term>) {
        let is_asked = axiom.is_none() && within.is_none_or(|definer| self.is_root(definer));
        for mut literals in self.multiply_out(class, subject) {
            literals.extend(within.map(|definer| Literal { atom: Atom::Outside(definer), subject }));
            if let Some(literals) = self.tidy(literals) {
                let (rule, premises) = (Rule::Normal, Vec::new());
                self.list.push(Clause { literals, rule, premises, axiom, properties: None, is_asked });
            }
        }
    }

    /// Says that something is in `sub` and not in `sup`, with one definer for each.
    pub fn add_roots(&mut self, sub: Term, sup: Term) -> [Definer; 2] {
        [(true, self.concepts.normal(sub)), (false, self.concepts.not(sup))]
            .map(|(is_some, filler)| self.definer(Restriction { is_some, property: EVERYWHERE, filler }))
    }

    fn is_root(&self, definer: Definer) -> bool {
        self.definers[definer as usize].property == EVERYWHERE
    }

    fn multiply_out(&mut self, class: Term, subject: Term) -> Vec<Vec<Literal>> {
        let terms = self.terms;
        let unit = |atom| vec![vec![Literal { atom, subject }]];
        let touches = self.touches(class);
        match shape(terms, class) {
            Shape::And(parts) if touches || parts.is_empty() => {
                parts.into_iter().flat_map(|part| self.multiply_out(part, subject)).collect()
            }
            Shape::Or(cases) => cases.into_iter().fold(vec![Vec::new()], |product, case| {
                let factor = self.multiply_out(case, subject);
                self.is_whole &= product.len() * factor.len() <= WIDEST_PRODUCT;
                let pairs = product.iter().flat_map(|left| factor.iter().map(move |right| [&left[..], right].concat()));
                pairs.take(WIDEST_PRODUCT).collect()
            }),
            Shape::Not(name) => unit(if touches { Atom::Name(name, false) } else { Atom::Kept(name, false) }),
            Shape::Some(r, _) if subject != X && terms.op(class) == Op::ObjectHasValue && self.touches(r) => {
                unit(Atom::Edge(r, terms.args(class)[1]))
            }
            Shape::Some(r, filler) if touches => unit(Atom::Some(r, self.filler(true, r, filler))),
            Shape::All(r, filler) if touches => unit(Atom::All(r, self.filler(false, r, filler))),
            _ if touches => {
                let weaker = self.concepts.normal(implied(terms, class).unwrap_or(Term::THING));
                [unit(Atom::Name(class, true)), self.multiply_out(weaker, subject)].concat()
            }
            _ => unit(Atom::Kept(class, true)),
        }
    }

    fn filler(&mut self, is_some: bool, property: Term, filler: Term) -> Set {
        let definer = self.definer(Restriction { is_some, property, filler });
        self.set(vec![definer])
    }

    fn definer(&mut self, restriction: Restriction) -> Definer {
        if let Some(&definer) = self.definer_of.get(&restriction) {
            return definer;
        }
        let definer = self.definers.len() as Definer;
        self.definers.push(restriction);
        self.definer_of.insert(restriction, definer);
        self.add(restriction.filler, X, Some(definer), None);
        definer
    }

    pub fn set(&mut self, members: Vec<Definer>) -> Set {
        *self.set_of.entry(members).or_insert_with_key(|members| {
            self.sets.push(members.clone());
            (self.sets.len() - 1) as Set
        })
    }

    pub fn members(&self, set: Set) -> &[Definer] {
        &self.sets[set as usize]
    }

    /// Whether one atom implies another.
    pub fn implies(&self, a: Atom, b: Atom) -> bool {
        match (a, b) {
            (Atom::Some(r, s), Atom::Some(q, t)) => r == q && is_subset(self.members(t), self.members(s)),
            _ => a == b,
        }
    }

    /// Puts literals in order, or gives `None` if the clause says nothing.
    ///
    /// A model can be unravelled so that each `∃` has a value of its own, without a name. So a clause also says
    /// nothing if it is about an individual as such a value, or about definers that no one value needs to be in.
    pub fn tidy(&self, literals: Vec<Literal>) -> Option<Vec<Literal>> {
        let mut literals = set_of(literals);
        let is_void = |&Literal { atom, subject }: &Literal| {
            let has = |atom| literals.binary_search(&Literal { atom, subject }).is_ok();
            match atom {
                Atom::Name(name, true) => has(Atom::Name(name, false)),
                Atom::Kept(class, true) => has(Atom::Kept(class, false)),
                Atom::Inside(definer) => has(Atom::Outside(definer)),
                Atom::Outside(d) => subject != X && (self.definers[d as usize].is_some || self.is_root(d)),
                _ => false,
            }
        };
        if literals.iter().any(is_void) || !self.can_meet(&context(&literals)) {
            return None;
        }
        let all = literals.clone();
        literals.retain(|a| !all.iter().any(|b| a != b && a.subject == b.subject && self.implies(a.atom, b.atom)));
        Some(literals)
    }

    fn can_meet(&self, definers: &[Definer]) -> bool {
        if definers.len() < 2 {
            return true;
        }
        let all = || definers.iter().map(|&definer| self.definers[definer as usize]);
        let is_under_all = |r| all().all(|other| self.roles.is_under(r, other.property));
        let mut existential = all().filter(|restriction| restriction.is_some);
        match (existential.next(), existential.next()) {
            (Some(one), None) => is_under_all(one.property),
            (Some(_), Some(_)) => false,
            (None, _) => self.roles.below(self.definers[definers[0] as usize].property).any(is_under_all),
        }
    }
}
