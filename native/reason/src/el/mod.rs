//! Goal-directed saturation for OWL 2 EL.
//!
//! The calculus is that of Kazakov, Krötzsch and Simančík, "The Incredible ELK". It is sound on any ontology:
//! an expression that it cannot take apart counts as a name. [`covers`] tells where it is also complete.
//!
//! Inside this module an individual stands for the class that holds just it, and an object property assertion
//! for the `value` restriction that it places on its subject.

mod canonical;
mod fragment;
mod glue;
mod holders;
mod index;
mod roles;
mod saturation;
mod small;
mod trace;
mod upper;
mod view;

pub use fragment::{covers, is_el, is_el_question, uncovered_ranges};
pub use glue::{Glued, Gluing, Shared};
pub use saturation::{Context, Saturation};
pub use trace::{Fact, Rule, Trace, parts};
pub(crate) use upper::UpperBound;
use wherefore_owl::{Op, Term, Terms};

/// The property and filler of an expression that says exactly "has some such successor".
pub fn existential(terms: &Terms, class: Term) -> Option<(Term, Term)> {
    match terms.get(class) {
        (Op::ObjectSomeValuesFrom | Op::ObjectHasValue, &[property, filler]) => Some((property, filler)),
        (Op::ObjectPropertyAssertion, &[property, _, object]) => Some((property, object)),
        (Op::ObjectMinCardinality, &[n, property, filler]) if terms.value(n) == 1 => Some((property, filler)),
        _ => None,
    }
}

/// The property and filler of an expression that demands a successor, and perhaps more.
pub fn successor(terms: &Terms, class: Term) -> Option<(Term, Term)> {
    match terms.get(class) {
        (Op::ObjectMinCardinality | Op::ObjectExactCardinality, &[n, property, filler]) if terms.value(n) > 0 => {
            Some((property, filler))
        }
        _ => existential(terms, class),
    }
}

/// The operands that an expression implies one by one.
fn conjuncts(terms: &Terms, class: Term) -> &[Term] {
    match terms.get(class) {
        (Op::ObjectIntersectionOf, operands) | (Op::ObjectOneOf | Op::ObjectUnionOf, operands @ [_]) => operands,
        _ => &[],
    }
}

pub fn is_individual(terms: &Terms, term: Term) -> bool {
    matches!(terms.op(term), Op::NamedIndividual | Op::AnonymousIndividual)
}

pub fn has_individual(terms: &Terms, term: Term) -> bool {
    terms.mentions(term, &|name| is_individual(terms, name))
}

/// Whether saturation works the axioms of a kind into its property hierarchy, and not into single inferences.
pub fn is_property_axiom(op: Op) -> bool {
    roles::Roles::reads(op)
}
