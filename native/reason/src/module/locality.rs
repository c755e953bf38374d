//! Syntactic locality: whether an axiom holds once every name outside a signature is read as empty, or as everything.
//!
//! After Cuenca Grau, Horrocks, Kazakov and Sattler, "Modular Reuse of Ontologies: Theory and Practice".

use smallvec::SmallVec;
use wherefore_owl::{Op, Term, TermSet, Terms};

/// How the names outside the signature are read.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Locality {
    /// As empty.
    Bottom,
    /// As everything.
    Top,
    /// As empty, individuals too: an assertion matters only once one of its individuals does.
    Focused,
}

/// The names outside the signature on which a "local" rests. The answer stands until one of them joins it.
pub(super) type Witnesses = SmallVec<[Term; 4]>;

/// The witnesses of an axiom's locality, or `None` if it is not local.
pub(super) fn witnesses(terms: &Terms, locality: Locality, signature: &TermSet, axiom: Term) -> Option<Witnesses> {
    let mut test = Test { terms, locality, signature, witnesses: Witnesses::new() };
    test.local(axiom).then_some(test.witnesses)
}

struct Test<'a> {
    terms: &'a Terms,
    locality: Locality,
    signature: &'a TermSet,
    witnesses: Witnesses,
}

impl Test<'_> {
    fn local(&mut self, axiom: Term) -> bool {
        use Op::*;
        let (op, args) = self.terms.get(axiom);
        if op.is_assertion() && self.locality == Locality::Focused {
            let mut all_outside = true;
            self.terms.for_each_name(axiom, &mut |name| {
                all_outside &=
                    !matches!(self.terms.op(name), NamedIndividual | AnonymousIndividual) || self.outside(name);
            });
            return all_outside;
        }
        match (op, args) {
            (SubClassOf | SubObjectPropertyOf | SubDataPropertyOf, &[sub, sup]) => {
                // A built-in superclass needs no witness, so it goes first.
                (sup.is_built_in() && self.full(sup)) || self.empty(sub) || self.full(sup)
            }
            (
                EquivalentClasses | EquivalentObjectProperties | EquivalentDataProperties | InverseObjectProperties,
                _,
            ) => self.all(args, Self::empty) || self.all(args, Self::full),
            (DisjointClasses | DisjointObjectProperties | DisjointDataProperties, _) => {
                args.iter().filter(|&&operand| !self.empty(operand)).count() <= 1
            }
            (DisjointUnion, _) => self.all(args, Self::empty),
            (ObjectPropertyDomain | ObjectPropertyRange | DataPropertyDomain | DataPropertyRange, &[p, filler]) => {
                self.empty(p) || self.full(filler)
            }
            (SymmetricObjectProperty | TransitiveObjectProperty, &[p]) => self.empty(p) || self.full(p),
            (ReflexiveObjectProperty | ClassAssertion | ObjectPropertyAssertion | DataPropertyAssertion, _) => {
                self.full(args[0])
            }
            (SameIndividual | DifferentIndividuals, _) => args.len() < 2,
            (DatatypeDefinition, &[datatype, _]) => self.outside(datatype),
            (HasKey, _) => args.iter().any(|&part| self.empty(part)),
            (DLSafeRule, &[body, head]) => {
                let (body, head) = (self.terms.args(body), self.terms.args(head));
                body.iter().any(|&atom| self.empty(atom)) || (!head.is_empty() && self.all(head, Self::full))
            }
            // Negative assertions and the remaining characteristics hold of an empty property.
            _ => self.empty(args[0]),
        }
    }

    fn empty(&mut self, term: Term) -> bool {
        use Op::*;
        match self.terms.get(term) {
            (Class | ObjectProperty | DataProperty, _) => {
                matches!(term, Term::NOTHING | Term::BOTTOM_OBJECT_PROPERTY | Term::BOTTOM_DATA_PROPERTY)
                    || (self.locality != Locality::Top && self.outside(term))
            }
            (NamedIndividual | AnonymousIndividual, _) => self.locality == Locality::Focused && self.outside(term),
            (ObjectInverseOf | ObjectHasSelf | DataSomeValuesFrom | DataHasValue, &[p, ..]) => self.empty(p),
            (ClassAtom | ObjectPropertyAtom | DataPropertyAtom, &[predicate, ..]) => self.empty(predicate),
            // The later operands and the fillers tend to be the rarer names, which make the better witnesses.
            (ObjectIntersectionOf | ObjectPropertyChain | ObjectSomeValuesFrom | ObjectHasValue, args) => {
                args.iter().rev().any(|&arg| self.empty(arg))
            }
            (ObjectUnionOf | ObjectOneOf, args) => self.all(args, Self::empty),
            (ObjectComplementOf, &[class]) => self.full(class),
            (ObjectAllValuesFrom, &[p, filler]) => self.both(p, Self::full, filler, Self::empty),
            (
                ObjectMinCardinality | ObjectExactCardinality | DataMinCardinality | DataExactCardinality,
                &[n, p, filler],
            ) => self.terms.value(n) > 0 && (self.empty(filler) || self.empty(p)),
            _ => false,
        }
    }

    fn full(&mut self, term: Term) -> bool {
        use Op::*;
        match self.terms.get(term) {
            (Class | ObjectProperty | DataProperty, _) => {
                matches!(term, Term::THING | Term::TOP_OBJECT_PROPERTY | Term::TOP_DATA_PROPERTY)
                    || (self.locality == Locality::Top && self.outside(term))
            }
            (Datatype, _) => term == Term::RDFS_LITERAL,
            (ObjectHasValue, _) if self.locality == Locality::Focused => false,
            (ObjectInverseOf | ObjectHasSelf | ObjectHasValue | DataHasValue, &[p, ..]) => self.full(p),
            (ClassAtom | ObjectPropertyAtom | DataPropertyAtom, &[predicate, ..]) => self.full(predicate),
            (ObjectIntersectionOf | ObjectSomeValuesFrom | DataSomeValuesFrom, args) => self.all(args, Self::full),
            (ObjectUnionOf, args) => args.iter().any(|&arg| self.full(arg)),
            (ObjectComplementOf, &[class]) => self.empty(class),
            (ObjectAllValuesFrom | DataAllValuesFrom, &[p, filler]) => self.full(filler) || self.empty(p),
            (ObjectMinCardinality | DataMinCardinality, &[n, p, filler]) => match self.terms.value(n) {
                0 => true,
                1 => self.both(p, Self::full, filler, Self::full),
                _ => false,
            },
            (ObjectMaxCardinality | DataMaxCardinality, &[_, p, filler]) => self.empty(filler) || self.empty(p),
            (ObjectExactCardinality | DataExactCardinality, &[n, p, filler]) => {
                self.terms.value(n) == 0 && (self.empty(filler) || self.empty(p))
            }
            _ => false,
        }
    }

    fn outside(&mut self, name: Term) -> bool {
        let outside = !name.is_built_in() && !self.signature.contains(&name);
        if outside {
            self.witnesses.push(name);
        }
        outside
    }

    fn all(&mut self, terms: &[Term], test: fn(&mut Self, Term) -> bool) -> bool {
        self.attempt(|this| terms.iter().all(|&term| test(this, term)))
    }

    fn both(
        &mut self,
        a: Term,
        test_a: fn(&mut Self, Term) -> bool,
        b: Term,
        test_b: fn(&mut Self, Term) -> bool,
    ) -> bool {
        self.attempt(|this| test_a(this, a) && test_b(this, b))
    }

    /// Runs a test, and keeps its witnesses only if it holds.
    fn attempt(&mut self, test: impl FnOnce(&mut Self) -> bool) -> bool {
        let kept = self.witnesses.len();
        let holds = test(self);
        if !holds {
            self.witnesses.truncate(kept);
        }
        holds
    }
}
