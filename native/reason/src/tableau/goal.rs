//! Turns any question into class expressions, one of which has a member exactly if the question does not follow.

use wherefore_owl::{Op, Term, Terms};

/// The negation of a question.
#[derive(Default)]
pub(super) struct Negation {
    pub cases: Vec<Term>,
    /// Axioms about fresh names that the cases rely on.
    pub definitions: Vec<Term>,
}

pub(super) fn negate(terms: &Terms, question: Term) -> Negation {
    let mut builder = Builder { terms, negation: Negation::default(), fresh: 0 };
    builder.question(question);
    builder.negation
}

struct Builder<'a> {
    terms: &'a Terms,
    negation: Negation,
    fresh: usize,
}

impl Builder<'_> {
    fn question(&mut self, question: Term) {
        use Op::*;
        let t = self.terms;
        let (op, args) = t.get(question);
        match (op, args) {
            (SubClassOf | SubObjectPropertyOf | SubDataPropertyOf, &[sub, sup]) => self.not_included(sub, sup),
            (EquivalentClasses | EquivalentObjectProperties | EquivalentDataProperties | DatatypeDefinition, _) => {
                for (&sub, &sup) in args.iter().zip(args.iter().cycle().skip(1)) {
                    self.not_included(sub, sup);
                }
            }
            (DisjointClasses | DisjointObjectProperties | DisjointDataProperties | DifferentIndividuals, _) => {
                self.overlap(args)
            }
            (DisjointUnion, [whole, parts @ ..]) => {
                self.question(t.make(EquivalentClasses, &[*whole, t.or(parts.iter().copied())]));
                self.overlap(parts);
            }
            (InverseObjectProperties, &[p, q]) => self.question(t.make(EquivalentObjectProperties, &[p, t.inverse(q)])),
            (SymmetricObjectProperty, &[p]) => self.not_included(p, t.inverse(p)),
            (TransitiveObjectProperty, &[p]) => self.not_included(t.make(ObjectPropertyChain, &[p, p]), p),
            (AsymmetricObjectProperty, &[p]) => self.overlap(&[p, t.inverse(p)]),
            (ObjectPropertyDomain, &[p, class]) => self.not_included(t.some(p, Term::THING), class),
            (ObjectPropertyRange, &[p, class]) => self.case([t.some(p, t.not(class))]),
            (FunctionalObjectProperty | InverseFunctionalObjectProperty, &[p]) => {
                let (p, marker) = (if op == FunctionalObjectProperty { p } else { t.inverse(p) }, self.fresh(Class));
                self.case([t.some(p, marker), t.some(p, t.not(marker))]);
            }
            (ReflexiveObjectProperty, &[p]) => {
                let marker = self.fresh(Class);
                self.case([marker, t.only(p, t.not(marker))]);
            }
            (IrreflexiveObjectProperty, &[p]) => {
                let itself = t.nominal(self.fresh(AnonymousIndividual));
                self.case([itself, t.some(p, itself)]);
            }
            (DataPropertyDomain, &[p, class]) => self.not_included(self.has(p, Term::RDFS_LITERAL), class),
            (DataPropertyRange, &[p, range]) => self.case([self.has(p, t.make(DataComplementOf, &[range]))]),
            (FunctionalDataProperty, &[p]) => {
                self.case([t.make(DataMinCardinality, &[t.number(2), p, Term::RDFS_LITERAL])])
            }
            (HasKey, [class, properties @ ..]) => self.key_fails(*class, properties),
            (SameIndividual, _) => {
                args.windows(2).for_each(|pair| self.not_included(t.nominal(pair[0]), t.nominal(pair[1])))
            }
            (ClassAssertion, &[class, individual]) => self.not_included(t.nominal(individual), class),
            (ObjectPropertyAssertion | DataPropertyAssertion, &[p, subject, value]) => {
                self.not_included(t.nominal(subject), self.has_value(p, value));
            }
            (NegativeObjectPropertyAssertion | NegativeDataPropertyAssertion, &[p, subject, value]) => {
                self.case([t.nominal(subject), self.has_value(p, value)]);
            }
            // A rule is refused before it gets here. Leaving it open is the safe side.
            _ => self.case([]),
        }
    }

    /// Something is in `sub` and not in `sup`, whichever kind of thing they are.
    fn not_included(&mut self, sub: Term, sup: Term) {
        let t = self.terms;
        match t.op(sup) {
            Op::ObjectProperty | Op::ObjectInverseOf => {
                let marker = self.fresh(Op::Class);
                let chain = if t.op(sub) == Op::ObjectPropertyChain { t.args(sub) } else { &[sub] };
                let path = chain.iter().rev().fold(marker, |filler, &p| t.some(p, filler));
                self.case([path, t.only(sup, t.not(marker))]);
            }
            Op::DataProperty if sup == Term::TOP_DATA_PROPERTY => {}
            Op::DataProperty => {
                let marker = self.fresh(Op::Datatype);
                self.case([self.has(sub, marker), t.not(self.has(sup, marker))]);
            }
            op if op.sort() == wherefore_owl::Sorts::DATA_RANGE => {
                let (p, outside) = (self.fresh(Op::DataProperty), t.make(Op::DataComplementOf, &[sup]));
                self.case([self.has(p, t.make(Op::DataIntersectionOf, &[sub, outside]))]);
            }
            _ => self.case([sub, t.not(sup)]),
        }
    }

    /// Two of the operands share something.
    fn overlap(&mut self, operands: &[Term]) {
        let t = self.terms;
        for (position, &a) in operands.iter().enumerate() {
            for &b in &operands[position + 1..] {
                match t.op(a) {
                    Op::ObjectProperty | Op::ObjectInverseOf | Op::DataProperty => {
                        let shared = self.unknown_value(a, Op::AnonymousIndividual);
                        self.case([self.has_value(a, shared), self.has_value(b, shared)]);
                    }
                    Op::NamedIndividual | Op::AnonymousIndividual => self.case([t.nominal(a), t.nominal(b)]),
                    _ => self.case([a, b]),
                }
            }
        }
    }

    /// Two different named members of the class agree on every property.
    fn key_fails(&mut self, class: Term, properties: &[Term]) {
        let t = self.terms;
        let values: Vec<Term> = properties.iter().map(|&p| self.unknown_value(p, Op::NamedIndividual)).collect();
        let agreeing = t.and(properties.iter().zip(values).map(|(&p, value)| self.has_value(p, value)).chain([class]));
        let (a, b) = (t.nominal(self.fresh(Op::NamedIndividual)), t.nominal(self.fresh(Op::NamedIndividual)));
        self.negation.definitions.push(t.sub_class_of(b, agreeing));
        self.case([a, agreeing, t.not(b)]);
    }

    /// A constant for some value of a property: a fresh individual, or a literal of a fresh datatype.
    fn unknown_value(&mut self, property: Term, individual: Op) -> Term {
        match self.terms.op(property) {
            Op::DataProperty => self.terms.literal("", self.fresh(Op::Datatype)),
            _ => self.fresh(individual),
        }
    }

    fn has(&self, property: Term, range: Term) -> Term {
        self.terms.make(Op::DataSomeValuesFrom, &[property, range])
    }

    fn has_value(&self, property: Term, value: Term) -> Term {
        let op = if self.terms.op(property) == Op::DataProperty { Op::DataHasValue } else { Op::ObjectHasValue };
        self.terms.make(op, &[property, value])
    }

    fn case<const N: usize>(&mut self, conjuncts: [Term; N]) {
        self.negation.cases.push(self.terms.and(conjuncts));
    }

    fn fresh(&mut self, op: Op) -> Term {
        self.fresh += 1;
        self.terms.fresh(op, self.fresh)
    }
}
