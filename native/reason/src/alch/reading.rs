//! Reads OWL 2 as ALCH. What lies beyond counts as a name, which loses consequences and never adds one.

use wherefore_owl::{Op, Term, Terms};

/// An axiom is read pair by pair only up to this many operands.
const MOST_OPERANDS: usize = 500;

/// The outermost constructor of a class expression. `owl:Thing` is the empty `And`, `owl:Nothing` the empty `Or`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Shape {
    Name,
    Not(Term),
    And(Vec<Term>),
    Or(Vec<Term>),
    Some(Term, Term),
    All(Term, Term),
}

pub fn shape(terms: &Terms, class: Term) -> Shape {
    use Op::*;
    match terms.get(class) {
        _ if class == Term::THING => Shape::And(Vec::new()),
        _ if class == Term::NOTHING => Shape::Or(Vec::new()),
        (ObjectComplementOf, &[inner]) => Shape::Not(inner),
        (ObjectIntersectionOf, operands) => Shape::And(operands.to_vec()),
        (ObjectUnionOf, operands) => Shape::Or(operands.to_vec()),
        (ObjectOneOf, members) if members.len() != 1 => Shape::Or(members.iter().map(|&a| terms.nominal(a)).collect()),
        (ObjectSomeValuesFrom, &[r, filler]) => Shape::Some(r, filler),
        (ObjectAllValuesFrom, &[r, filler]) => Shape::All(r, filler),
        (ObjectHasValue, &[r, value]) => Shape::Some(r, terms.nominal(value)),
        (op @ (ObjectMinCardinality | ObjectMaxCardinality | ObjectExactCardinality), args @ &[n, r, filler]) => {
            match (op, terms.value(n)) {
                (ObjectMinCardinality, 0) => Shape::And(Vec::new()),
                (ObjectMinCardinality, 1) => Shape::Some(r, filler),
                (_, 0) => Shape::All(r, terms.not(filler)),
                (ObjectExactCardinality, _) => {
                    Shape::And(vec![terms.make(ObjectMinCardinality, args), terms.make(ObjectMaxCardinality, args)])
                }
                _ => Shape::Name,
            }
        }
        _ => Shape::Name,
    }
}

/// For an expression that counts as a name, a simpler one that it implies.
pub(crate) fn implied(terms: &Terms, class: Term) -> Option<Term> {
    use Op::*;
    let weaker = match terms.get(class) {
        (ObjectMinCardinality, &[n, r, filler]) if terms.value(n) > 0 => terms.some(r, filler),
        (ObjectHasSelf, &[r]) => terms.some(r, Term::THING),
        (DataSomeValuesFrom | DataHasValue, &[p, _]) => has_data(terms, p),
        (DataMinCardinality | DataExactCardinality, &[n, p, _]) if terms.value(n) > 0 => has_data(terms, p),
        _ => class,
    };
    (weaker != class).then_some(weaker)
}

fn has_data(terms: &Terms, property: Term) -> Term {
    terms.make(Op::DataSomeValuesFrom, &[property, Term::RDFS_LITERAL])
}

/// An inclusion between classes or between object properties. An assertion is one about a class of one individual.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Part {
    Classes(Term, Term),
    Properties(Term, Term),
}

/// Inclusions that together say just what an axiom says, if there are such.
pub fn parts(terms: &Terms, axiom: Term) -> Option<Vec<Part>> {
    use Op::*;
    let (op, args) = terms.get(axiom);
    if args.len() > MOST_OPERANDS {
        return None;
    }
    let class = |term| if op.is_assertion() { terms.nominal(term) } else { term };
    let pairs = |from: usize| (from..args.len()).flat_map(|i| (i + 1..args.len()).map(move |j| (args[i], args[j])));
    let disjoint = |from| pairs(from).map(|(a, b)| Part::Classes(terms.and([class(a), class(b)]), Term::NOTHING));
    let both_ways = |(a, b), part: fn(Term, Term) -> Part| [part(a, b), part(b, a)];
    let one = |sub, sup| vec![Part::Classes(sub, sup)];
    Some(match (op, args) {
        (SubClassOf, &[sub, sup]) => one(sub, sup),
        (EquivalentClasses | SameIndividual, _) => {
            pairs(0).flat_map(|(a, b)| both_ways((class(a), class(b)), Part::Classes)).collect()
        }
        (DisjointClasses | DifferentIndividuals, _) => disjoint(0).collect(),
        (DisjointUnion, [whole, cases @ ..]) => {
            both_ways((*whole, terms.or(cases.iter().copied())), Part::Classes).into_iter().chain(disjoint(1)).collect()
        }
        (ObjectPropertyDomain, &[r, domain]) => one(terms.some(r, Term::THING), domain),
        (ObjectPropertyRange, &[r, range]) => one(Term::THING, terms.only(r, range)),
        (DataPropertyDomain, &[p, domain]) => one(has_data(terms, p), domain),
        (ClassAssertion, &[sup, a]) => one(class(a), sup),
        (ObjectPropertyAssertion, &[r, a, b]) => one(class(a), terms.make(ObjectHasValue, &[r, b])),
        (NegativeObjectPropertyAssertion, &[r, a, b]) => one(class(a), terms.only(r, terms.not(class(b)))),
        (DataPropertyAssertion, &[p, a, value]) => one(class(a), terms.make(DataHasValue, &[p, value])),
        (SubObjectPropertyOf, &[r, s]) if terms.op(r) != ObjectPropertyChain => vec![Part::Properties(r, s)],
        (EquivalentObjectProperties, _) => pairs(0).flat_map(|pair| both_ways(pair, Part::Properties)).collect(),
        (InverseObjectProperties, &[r, s]) => both_ways((r, terms.inverse(s)), Part::Properties).to_vec(),
        (SymmetricObjectProperty, &[r]) => vec![Part::Properties(r, terms.inverse(r))],
        _ => return None,
    })
}

/// The class inclusions among an axiom's parts.
pub(crate) fn inclusions(terms: &Terms, axiom: Term) -> impl Iterator<Item = (Term, Term)> + use<> {
    parts(terms, axiom).into_iter().flatten().filter_map(|part| match part {
        Part::Classes(sub, sup) => Some((sub, sup)),
        Part::Properties(..) => None,
    })
}

/// An inclusion as the axiom that a person would write: an assertion if it is about one individual.
pub fn as_axiom(terms: &Terms, sub: Term, sup: Term) -> Term {
    use Op::*;
    let member = |class| match terms.get(class) {
        (ObjectOneOf, &[individual]) => Some(individual),
        _ => None,
    };
    let Some(a) = member(sub) else { return terms.sub_class_of(sub, sup) };
    let link = |op, r, b| match terms.get(r) {
        (ObjectInverseOf, &[r]) => terms.make(op, &[r, b, a]),
        _ => terms.make(op, &[r, a, b]),
    };
    let plain = match terms.get(sup) {
        (ObjectHasValue, &[r, b]) => Some(link(ObjectPropertyAssertion, r, b)),
        (ObjectAllValuesFrom, &[r, filler]) => {
            member(terms.not(filler)).map(|b| link(NegativeObjectPropertyAssertion, r, b))
        }
        (DataHasValue, &[p, value]) => Some(terms.make(DataPropertyAssertion, &[p, a, value])),
        (ObjectOneOf, &[b]) if a != b => Some(terms.make(SameIndividual, &[a, b])),
        (ObjectComplementOf, &[class]) => member(class).map(|b| terms.make(DifferentIndividuals, &[a, b])),
        _ => None,
    };
    plain.unwrap_or_else(|| terms.make(ClassAssertion, &[sup, a]))
}

/// Whether an axiom is in ALC, with assertions, and is read in full.
pub fn is_alc(terms: &Terms, axiom: Term) -> bool {
    use Op::*;
    let mut is_alc = terms.args(axiom).len() <= MOST_OPERANDS;
    terms.walk(axiom, &mut |term| {
        is_alc &= match terms.op(term) {
            ObjectProperty => !term.is_built_in(),
            Class | NamedIndividual | ObjectIntersectionOf | ObjectUnionOf | ObjectComplementOf => true,
            ObjectSomeValuesFrom | ObjectAllValuesFrom | ObjectPropertyDomain | ObjectPropertyRange => true,
            SubClassOf | EquivalentClasses | DisjointClasses | DisjointUnion => true,
            ClassAssertion | ObjectPropertyAssertion | NegativeObjectPropertyAssertion => true,
            _ => false,
        }
    });
    is_alc
}
