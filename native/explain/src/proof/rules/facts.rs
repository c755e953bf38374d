//! The statements that the rules work on, and their translation from and to axioms.

use wherefore_owl::{Op, Term, Terms};
use wherefore_reason::alch::as_axiom;

use super::pattern::{Bound, restrict, restriction};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Predicate {
    Sub,
    Equivalent,
    Disjoint,
    /// `[X ⊓ Y] ⊑ Z`.
    Given,
    Domain,
    Range,
    SubProperty,
    Chain,
    Inverses,
    DisjointProperties,
    Transitive,
    Symmetric,
    Functional,
    Reflexive,
    Irreflexive,
    Asymmetric,
    /// A class and one or two properties.
    Key,
    // The rest steer the search, and no proof shows them.
    Want,
    Open,
    Focus,
    Suppose,
    Means,
    Asked,
}

impl Predicate {
    pub const NAMES: &[(&str, Predicate)] = &[
        ("Dis", Predicate::Disjoint),
        ("Dom", Predicate::Domain),
        ("Rng", Predicate::Range),
        ("Invs", Predicate::Inverses),
        ("Apart", Predicate::DisjointProperties),
        ("Tra", Predicate::Transitive),
        ("Sym", Predicate::Symmetric),
        ("Fun", Predicate::Functional),
        ("Ref", Predicate::Reflexive),
        ("Irr", Predicate::Irreflexive),
        ("Asy", Predicate::Asymmetric),
        ("Key", Predicate::Key),
        ("want", Predicate::Want),
        ("open", Predicate::Open),
        ("focus", Predicate::Focus),
        ("suppose", Predicate::Suppose),
        ("means", Predicate::Means),
        ("asked", Predicate::Asked),
    ];

    pub fn steers(self) -> bool {
        self as u8 >= Predicate::Want as u8
    }

    /// The position of the argument by whose shape facts are filed.
    pub fn main_position(self) -> usize {
        match self {
            Predicate::Want | Predicate::Open | Predicate::Focus => 0,
            Predicate::Given => 2,
            _ => 1,
        }
    }

    /// As bits, the arguments in which a stronger class would make the statement weaker or different.
    pub fn strict_positions(self) -> u8 {
        match self {
            Predicate::Sub => 0b01,
            _ => u8::MAX,
        }
    }
}

/// Unused arguments are `owl:Thing`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Fact {
    pub predicate: Predicate,
    pub args: [Term; 3],
}

/// The axioms with one property and nothing else, and what each says of it.
const CHARACTERISTICS: [(Op, Predicate); 7] = [
    (Op::FunctionalObjectProperty, Predicate::Functional),
    (Op::FunctionalDataProperty, Predicate::Functional),
    (Op::TransitiveObjectProperty, Predicate::Transitive),
    (Op::SymmetricObjectProperty, Predicate::Symmetric),
    (Op::ReflexiveObjectProperty, Predicate::Reflexive),
    (Op::IrreflexiveObjectProperty, Predicate::Irreflexive),
    (Op::AsymmetricObjectProperty, Predicate::Asymmetric),
];

impl Fact {
    pub fn new(predicate: Predicate, given: &[Term]) -> Fact {
        let mut args = [Term::THING; 3];
        args[..given.len()].copy_from_slice(given);
        Fact { predicate, args }
    }

    /// Facts that together say what an axiom says, if there are such. Of a list, only the operands that `matter` count.
    pub fn read(terms: &Terms, axiom: Term, matters: &dyn Fn(Term) -> bool) -> Option<Vec<Fact>> {
        use Op::*;
        use Predicate as P;
        let (op, args) = terms.get(axiom);
        let pairs = |predicate, all: &[Term]| {
            let kept = all.iter().filter(|&&it| all.len() == 2 || matters(it));
            let all: Vec<Term> = kept.map(|&it| if op.is_assertion() { terms.nominal(it) } else { it }).collect();
            let positions = (0..all.len()).flat_map(|a| (0..all.len()).filter(move |&b| a != b).map(move |b| (a, b)));
            positions.map(|(a, b)| Fact::new(predicate, &[all[a], all[b]])).collect::<Vec<_>>()
        };
        let one = |predicate, args: &[Term]| vec![Fact::new(predicate, args)];
        let member = |individual, class| one(P::Sub, &[terms.nominal(individual), class]);
        let value =
            |p, value| terms.make(if terms.op(p) == DataProperty { DataHasValue } else { ObjectHasValue }, &[p, value]);
        Some(match (op, args) {
            (SubClassOf, _) => one(P::Sub, args),
            (EquivalentClasses, _) => pairs(P::Equivalent, args),
            (DisjointClasses | DifferentIndividuals, _) => pairs(P::Disjoint, args),
            (DisjointUnion, [whole, parts @ ..]) => {
                [pairs(P::Equivalent, &[*whole, terms.or(parts.iter().copied())]), pairs(P::Disjoint, parts)].concat()
            }
            (SubObjectPropertyOf, &[chain, sup]) if terms.op(chain) == ObjectPropertyChain => {
                match *terms.args(chain) {
                    [only] => one(P::SubProperty, &[only, sup]),
                    _ => one(P::Chain, args),
                }
            }
            (SubObjectPropertyOf | SubDataPropertyOf, _) => one(P::SubProperty, args),
            (EquivalentObjectProperties | EquivalentDataProperties, _) => pairs(P::SubProperty, args),
            (DisjointObjectProperties | DisjointDataProperties, _) => pairs(P::DisjointProperties, args),
            (InverseObjectProperties, _) => pairs(P::Inverses, args),
            (ObjectPropertyDomain | DataPropertyDomain, _) => one(P::Domain, args),
            (ObjectPropertyRange | DataPropertyRange, _) => one(P::Range, args),
            (InverseFunctionalObjectProperty, &[r]) => one(P::Functional, &[terms.inverse(r)]),
            (HasKey, &[class, p]) => one(P::Key, &[class, p, p]),
            (HasKey, [_, _, _]) => one(P::Key, args),
            (SameIndividual, _) => pairs(P::Sub, args),
            (ClassAssertion, &[class, individual]) => member(individual, class),
            (ObjectPropertyAssertion | DataPropertyAssertion, &[p, subject, object]) => {
                member(subject, value(p, object))
            }
            (NegativeObjectPropertyAssertion | NegativeDataPropertyAssertion, &[p, subject, object]) => {
                member(subject, terms.not(value(p, object)))
            }
            _ => one(CHARACTERISTICS.iter().find(|entry| entry.0 == op)?.1, args),
        })
    }

    /// The same said in other ways, which need no step. Inverses are brought in only `with_inverses`.
    pub fn restatements(self, terms: &Terms, with_inverses: bool) -> Vec<Fact> {
        use Predicate as P;
        let (Fact { predicate, args: [a, b, _] }, inverse) = (self, |r| terms.inverse(r));
        let one = |predicate, args: &[Term]| vec![Fact::new(predicate, args)];
        match (predicate, terms.get(a)) {
            (P::Sub, (Op::ObjectOneOf, &[individual])) => match (terms.get(b), restriction(terms, b, Bound::Min, true))
            {
                ((Op::ObjectOneOf, [_]), _) => one(P::Sub, &[b, a]),
                (_, Some((1, r, other))) if with_inverses && matches!(terms.get(other), (Op::ObjectOneOf, [_])) => {
                    one(P::Sub, &[other, terms.make(Op::ObjectHasValue, &[inverse(r), individual])])
                }
                _ => Vec::new(),
            },
            (P::Disjoint | P::DisjointProperties, _) => one(predicate, &[b, a]),
            (_, (Op::DataProperty, _)) => Vec::new(),
            (P::Inverses, _) => [one(P::SubProperty, &[a, inverse(b)]), one(P::SubProperty, &[inverse(b), a])].concat(),
            (P::Symmetric, _) => one(P::SubProperty, &[a, inverse(a)]),
            _ if !with_inverses => Vec::new(),
            (P::Domain, _) => one(P::Range, &[inverse(a), b]),
            (P::Range, _) => one(P::Domain, &[inverse(a), b]),
            (P::SubProperty, _) => one(predicate, &[inverse(a), inverse(b)]),
            (P::Transitive | P::Reflexive | P::Irreflexive | P::Asymmetric, _) => one(predicate, &[inverse(a)]),
            (P::Chain, (op, links)) => {
                let back: Vec<Term> = links.iter().rev().map(|&link| inverse(link)).collect();
                one(predicate, &[terms.make(op, &back), inverse(b)])
            }
            _ => Vec::new(),
        }
    }

    /// Facts of which any one shows this one, itself included.
    pub fn alternatives(self, terms: &Terms) -> Vec<Fact> {
        use Predicate as P;
        let [a, b, _] = self.args;
        let everything = |class| Fact::new(P::Sub, &[Term::THING, class]);
        let has_self = || terms.make(Op::ObjectHasSelf, &[a]);
        let others = match self.predicate {
            // The converse is a fact of its own.
            P::Equivalent => return vec![Fact::new(P::Sub, &[a, b])],
            P::Inverses => return vec![Fact::new(P::SubProperty, &[a, terms.inverse(b)])],
            P::Symmetric => vec![Fact::new(P::SubProperty, &[a, terms.inverse(a)])],
            P::Disjoint => {
                vec![Fact::new(P::Sub, &[a, terms.not(b)]), Fact::new(P::Sub, &[terms.and([a, b]), Term::NOTHING])]
            }
            P::Domain => vec![Fact::new(P::Sub, &[restrict(terms, Bound::Min, 1, a, Term::THING), b])],
            P::Range => vec![everything(restrict(terms, Bound::All, 0, a, b))],
            P::Functional => vec![everything(restrict(terms, Bound::Max, 1, a, Term::THING))],
            P::Reflexive => vec![everything(has_self())],
            P::Irreflexive => vec![Fact::new(P::Sub, &[has_self(), Term::NOTHING])],
            _ => Vec::new(),
        };
        [vec![self], others].concat()
    }

    /// The axiom that a person would write for a fact that does not steer.
    pub fn axiom(self, terms: &Terms) -> Term {
        use Op::*;
        use Predicate as P;
        let [a, b, c] = self.args;
        let (is_data, turned) =
            (terms.op(a) == DataProperty, (terms.op(a) == ObjectInverseOf).then(|| terms.inverse(a)));
        let either = |object, data| terms.make(if is_data { data } else { object }, &[a, b]);
        match (self.predicate, turned) {
            (P::Equivalent, _) => terms.make(EquivalentClasses, &[a, b]),
            (P::Disjoint, _) => match (terms.get(a), terms.get(b)) {
                ((ObjectOneOf, &[i]), (ObjectOneOf, &[j])) => terms.make(DifferentIndividuals, &[i, j]),
                _ => terms.make(DisjointClasses, &[a, b]),
            },
            (P::Given, _) => as_axiom(terms, terms.and([a, b]), c),
            (P::Domain, Some(r)) => terms.make(ObjectPropertyRange, &[r, b]),
            (P::Range, Some(r)) => terms.make(ObjectPropertyDomain, &[r, b]),
            (P::Functional, Some(r)) => terms.make(InverseFunctionalObjectProperty, &[r]),
            (P::SubProperty, Some(r)) => terms.make(SubObjectPropertyOf, &[r, terms.inverse(b)]),
            (P::Domain, _) => either(ObjectPropertyDomain, DataPropertyDomain),
            (P::Range, _) => either(ObjectPropertyRange, DataPropertyRange),
            (P::SubProperty | P::Chain, _) => either(SubObjectPropertyOf, SubDataPropertyOf),
            (P::DisjointProperties, _) => either(DisjointObjectProperties, DisjointDataProperties),
            (P::Inverses, _) => terms.make(InverseObjectProperties, &[a, b]),
            (P::Key, _) => terms.make(HasKey, &self.args),
            (P::Functional, _) if is_data => terms.make(FunctionalDataProperty, &[a]),
            (predicate, _) => match CHARACTERISTICS.iter().find(|entry| entry.1 == predicate) {
                Some(&(op, _)) => terms.make(op, &[turned.unwrap_or(a)]),
                None => as_axiom(terms, a, b),
            },
        }
    }
}
