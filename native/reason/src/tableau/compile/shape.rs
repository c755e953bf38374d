//! The negation normal form of an expression, one level at a time.

use wherefore_owl::{Op, Term, Terms};

use crate::datatypes::{Value, ValueSet};

/// An expression, and `false` if its complement is meant.
pub(super) type Signed = (Term, bool);

pub(super) fn negated((term, sign): Signed) -> Signed {
    (term, !sign)
}

pub(super) enum Shape {
    Constant(bool),
    /// A class, an individual or a `Self` restriction.
    Atom(Signed),
    And(Vec<Signed>),
    Or(Vec<Signed>),
    AtLeast(u32, Term, Signed),
    /// `∀r.C` is `≤0 r.¬C`.
    AtMost(u32, Term, Signed),
    Values(ValueSet),
    /// A literal or data range outside the datatype map.
    Opaque(Signed),
}

/// An individual or literal stands for the set of just it, and a property assertion for what it says of its subject.
pub(super) fn shape(terms: &Terms, (term, sign): Signed) -> Shape {
    use Op::*;
    let (op, args) = terms.get(term);
    let junction = |is_and: bool, operands: &[Term]| match operands {
        [] => Shape::Constant(is_and == sign),
        &[only] => shape(terms, (only, sign)),
        _ => (if is_and == sign { Shape::And } else { Shape::Or })(
            operands.iter().map(|&operand| (operand, sign)).collect(),
        ),
    };
    let at_least = |count: u32, property, filler, sign: bool| match count {
        0 => Shape::Constant(sign),
        _ if sign => Shape::AtLeast(count, property, filler),
        _ => Shape::AtMost(count - 1, property, filler),
    };
    match (op, args) {
        _ if term == Term::THING || term == Term::RDFS_LITERAL => Shape::Constant(sign),
        _ if term == Term::NOTHING => Shape::Constant(!sign),
        (ObjectComplementOf | DataComplementOf, &[operand]) => shape(terms, (operand, !sign)),
        (Literal | LangLiteral | Datatype | DatatypeRestriction | DataIntersectionOf | DataUnionOf | DataOneOf, _) => {
            let values = match op {
                Literal | LangLiteral => Value::of(terms, term).map(ValueSet::single),
                _ => ValueSet::of(terms, term),
            };
            match (values, op) {
                (Ok(values), _) => Shape::Values(if sign { values } else { values.complement() }),
                (Err(_), DataIntersectionOf | DataUnionOf | DataOneOf) => junction(op == DataIntersectionOf, args),
                (Err(_), _) => Shape::Opaque((term, sign)),
            }
        }
        (ObjectIntersectionOf, _) => junction(true, args),
        (ObjectUnionOf | ObjectOneOf, _) => junction(false, args),
        (ObjectSomeValuesFrom | ObjectHasValue | DataSomeValuesFrom | DataHasValue, &[p, filler])
        | (ObjectPropertyAssertion | DataPropertyAssertion, &[p, _, filler]) => at_least(1, p, (filler, true), sign),
        (NegativeObjectPropertyAssertion | NegativeDataPropertyAssertion, &[p, _, value]) => {
            at_least(1, p, (value, true), !sign)
        }
        (ObjectAllValuesFrom | DataAllValuesFrom, &[p, filler]) => at_least(1, p, (filler, false), !sign),
        (ObjectMinCardinality | DataMinCardinality, &[n, p, filler]) => {
            at_least(terms.value(n), p, (filler, true), sign)
        }
        (ObjectMaxCardinality | DataMaxCardinality, &[n, p, filler]) if sign => {
            Shape::AtMost(terms.value(n), p, (filler, true))
        }
        // No graph holds 2³² successors, so the search runs out of memory before the difference could show.
        (ObjectMaxCardinality | DataMaxCardinality, &[n, p, filler]) => {
            Shape::AtLeast(terms.value(n).saturating_add(1), p, (filler, true))
        }
        (ObjectExactCardinality, _) => {
            junction(true, &[terms.make(ObjectMinCardinality, args), terms.make(ObjectMaxCardinality, args)])
        }
        (DataExactCardinality, _) => {
            junction(true, &[terms.make(DataMinCardinality, args), terms.make(DataMaxCardinality, args)])
        }
        _ => Shape::Atom((term, sign)),
    }
}
