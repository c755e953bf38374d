//! Where EL saturation is complete.

use wherefore_owl::{Op, Term, Terms};

use super::roles::Roles;
use super::{existential, is_individual};

/// Whether saturation makes full use of an axiom, taken by itself.
pub fn is_el(terms: &Terms, axiom: Term) -> bool {
    Grammar { terms, on_value: &mut |_| {} }.axiom(axiom)
}

/// Whether saturation can decide a question, given axioms that it [`covers`].
pub fn is_el_question(terms: &Terms, question: Term) -> bool {
    Grammar { terms, on_value: &mut |_| {} }.question(question)
}

/// Whether saturation is complete for a question, or for classification, on these axioms and on each subset of them.
pub fn covers(terms: &Terms, axioms: &[Term], question: Option<Term>) -> bool {
    uncovered_ranges(terms, axioms, question).is_some_and(|ranges| ranges.is_empty())
}

/// The range axioms that saturation does not make full use of; `None` if anything is outside its grammar.
///
/// These are the ranges of a property with a `value` restriction, which hold of the individual only if the restricted
/// class has a member, and those of the result of a chain that ends in another property.
pub fn uncovered_ranges(terms: &Terms, axioms: &[Term], question: Option<Term>) -> Option<Vec<Term>> {
    let mut with_values = Vec::new();
    let mut grammar = Grammar { terms, on_value: &mut |property| with_values.push(property) };
    if !question.is_none_or(|question| grammar.question(question)) || !axioms.iter().all(|&axiom| grammar.axiom(axiom))
    {
        return None;
    }
    let is_range = |&axiom: &Term| terms.op(axiom) == Op::ObjectPropertyRange;
    let is_chain = |&axiom: &Term| matches!(terms.get(axiom), (Op::SubObjectPropertyOf, &[sub, _]) if terms.op(sub) == Op::ObjectPropertyChain);
    if !axioms.iter().any(is_range) || (with_values.is_empty() && !axioms.iter().any(is_chain)) {
        return Some(Vec::new());
    }
    let roles = Roles::new(terms, axioms);
    let results = roles.compositions.iter().filter(|chain| chain.right != chain.result).map(|chain| chain.result);
    Some(results.chain(with_values).flat_map(|property| &roles.get(property).ranges).map(|range| range.axiom).collect())
}

struct Grammar<'a> {
    terms: &'a Terms,
    /// Hears of each property that has a `value` restriction on a right side.
    on_value: &'a mut dyn FnMut(Term),
}

impl Grammar<'_> {
    fn axiom(&mut self, axiom: Term) -> bool {
        use Op::*;
        match self.terms.get(axiom) {
            (SubClassOf, &[sub, sup]) => self.left(sub) && self.right(sup),
            (EquivalentClasses, all) => all.iter().all(|&class| self.left(class) && self.right(class)),
            (DisjointClasses, all) => all.iter().all(|&class| self.left(class)),
            (ClassAssertion, &[class, _]) => self.right(class),
            (ObjectPropertyDomain | ObjectPropertyRange, &[p, class]) => self.property(p) && self.right(class),
            (SubObjectPropertyOf, &[_, Term::TOP_OBJECT_PROPERTY]) | (SameIndividual | DifferentIndividuals, _) => true,
            (
                SubObjectPropertyOf | EquivalentObjectProperties | TransitiveObjectProperty | ReflexiveObjectProperty,
                all,
            ) => all.iter().all(|&p| self.property(p)),
            (ObjectPropertyAssertion, &[p, ..]) => self.property(p),
            _ => false,
        }
    }

    /// A question has its sides the other way round: its subclass is assumed, and its superclass is sought.
    fn question(&mut self, question: Term) -> bool {
        use Op::*;
        match self.terms.get(question) {
            (SubClassOf, &[sub, sup]) => self.right(sub) && self.left(sup),
            (EquivalentClasses, _) => self.axiom(question),
            (DisjointClasses, all) => all.iter().all(|&class| self.right(class)),
            (ClassAssertion, &[class, _]) => self.left(class),
            (ObjectPropertyDomain, &[p, class]) => self.property(p) && self.left(class),
            (ObjectPropertyAssertion, &[p, ..]) => self.property(p),
            (op, _) => op == SameIndividual,
        }
    }

    fn left(&mut self, class: Term) -> bool {
        match self.terms.get(class) {
            (Op::Class | Op::NamedIndividual | Op::AnonymousIndividual, _) => true,
            (Op::ObjectIntersectionOf | Op::ObjectUnionOf | Op::ObjectOneOf, all @ [_, ..]) => {
                all.iter().all(|&operand| self.left(operand))
            }
            _ => existential(self.terms, class).is_some_and(|(p, filler)| self.property(p) && self.left(filler)),
        }
    }

    fn right(&mut self, class: Term) -> bool {
        match self.terms.get(class) {
            (Op::Class, _) => true,
            (Op::ObjectIntersectionOf, all) => all.iter().all(|&operand| self.right(operand)),
            (Op::ObjectComplementOf, &[operand]) => self.left(operand),
            _ => existential(self.terms, class).is_some_and(|(p, filler)| {
                let is_value =
                    is_individual(self.terms, filler) || matches!(self.terms.get(filler), (Op::ObjectOneOf, [_]));
                if is_value {
                    (self.on_value)(p);
                }
                self.property(p) && (is_value || self.right(filler))
            }),
        }
    }

    fn property(&self, property: Term) -> bool {
        match self.terms.get(property) {
            (Op::ObjectPropertyChain, chain) => chain.iter().all(|&link| self.property(link)),
            (op, _) => op == Op::ObjectProperty && !property.is_built_in(),
        }
    }
}
