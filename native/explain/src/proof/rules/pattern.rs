//! The expressions of the rule table: matching them against terms, and building terms from them.

use smallvec::SmallVec;
use wherefore_owl::{Op, Sorts, Term, Terms};

pub type Var = usize;
pub const MOST_VARIABLES: usize = 12;
pub type Bindings = [Option<Term>; MOST_VARIABLES];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bound {
    Min,
    Max,
    Exact,
    All,
}

#[derive(Clone, Debug)]
pub enum Pattern {
    Var(Var, Sorts),
    /// Binds a variable to whatever matches.
    As(Var, Box<Pattern>),
    Top,
    Bottom,
    Number(u32),
    /// The number of `∃`.
    Some,
    Sum(Box<[Pattern; 2]>),
    Not(Box<Pattern>),
    Dual(Box<Pattern>),
    /// An intersection or union, as one operand and the rest.
    Pair(Op, Box<[Pattern; 2]>),
    /// An intersection or union as a whole, and the variable for an operand if the row has one.
    List(Op, Var, Option<Var>),
    /// A number, a property and a filler.
    Restriction(Bound, Box<[Pattern; 3]>),
    HasSelf(Box<Pattern>),
    Nominal(Box<Pattern>),
    Inverse(Box<Pattern>),
    Chain(Vec<Pattern>),
}

/// The outermost shape of a class, for indexes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    Min,
    Max,
    All,
    And,
    Or,
    Not,
    HasSelf,
    Nominal,
    Bottom,
}

/// The kinds of pattern that can match a class.
pub fn kinds(terms: &Terms, class: Term) -> &'static [Kind] {
    use Op::*;
    match terms.get(class) {
        _ if class == Term::NOTHING => &[Kind::Bottom],
        (ObjectSomeValuesFrom | ObjectHasValue | ObjectMinCardinality, _) => &[Kind::Min],
        (DataSomeValuesFrom | DataHasValue | DataMinCardinality, _) => &[Kind::Min],
        (ObjectMaxCardinality | DataMaxCardinality, _) => &[Kind::Max],
        (ObjectExactCardinality | DataExactCardinality, _) => &[Kind::Min, Kind::Max, Kind::And],
        (ObjectAllValuesFrom | DataAllValuesFrom, _) => &[Kind::All],
        (ObjectIntersectionOf, _) => &[Kind::And],
        (ObjectOneOf, [_]) => &[Kind::Nominal],
        (ObjectUnionOf | ObjectOneOf, _) => &[Kind::Or],
        (ObjectComplementOf, _) => &[Kind::Not],
        (ObjectHasSelf, _) => &[Kind::HasSelf],
        _ => &[],
    }
}

/// The number, property and filler of a restriction that a class equals or, unless `exactly`, implies.
pub fn restriction(terms: &Terms, class: Term, bound: Bound, exactly: bool) -> Option<(u32, Term, Term)> {
    use Op::*;
    let (op, args) = terms.get(class);
    let counts = match (op, bound) {
        (ObjectSomeValuesFrom | DataSomeValuesFrom, Bound::Min) => return Some((1, args[0], args[1])),
        (ObjectAllValuesFrom | DataAllValuesFrom, Bound::All) => return Some((0, args[0], args[1])),
        (ObjectHasValue, Bound::Min) => return Some((1, args[0], terms.nominal(args[1]))),
        (DataHasValue, Bound::Min) => return Some((1, args[0], terms.make(DataOneOf, &args[1..]))),
        (ObjectMinCardinality | DataMinCardinality, _) => bound == Bound::Min,
        (ObjectMaxCardinality | DataMaxCardinality, _) => bound == Bound::Max,
        (ObjectExactCardinality | DataExactCardinality, _) => {
            bound == Bound::Exact || (!exactly && bound != Bound::All)
        }
        _ => false,
    };
    counts.then(|| (terms.value(args[0]), args[1], args[2]))
}

/// A restriction in its most usual spelling.
pub fn restrict(terms: &Terms, bound: Bound, n: u32, property: Term, filler: Term) -> Term {
    use Op::*;
    let is_data = terms.op(property) == DataProperty;
    let filler = if is_data && filler == Term::THING { Term::RDFS_LITERAL } else { filler };
    let either = |object, data| if is_data { data } else { object };
    let counted = |op| terms.make(op, &[terms.number(n), property, filler]);
    match (bound, n, terms.get(filler)) {
        (Bound::Min, 1, (ObjectOneOf | DataOneOf, &[value])) => {
            terms.make(either(ObjectHasValue, DataHasValue), &[property, value])
        }
        (Bound::Min, 1, _) => terms.make(either(ObjectSomeValuesFrom, DataSomeValuesFrom), &[property, filler]),
        (Bound::All, ..) => terms.make(either(ObjectAllValuesFrom, DataAllValuesFrom), &[property, filler]),
        (Bound::Min, ..) => counted(either(ObjectMinCardinality, DataMinCardinality)),
        (Bound::Max, ..) => counted(either(ObjectMaxCardinality, DataMaxCardinality)),
        (Bound::Exact, ..) => counted(either(ObjectExactCardinality, DataExactCardinality)),
    }
}

/// The operands of an intersection or a union; none for any other class.
pub fn operands(terms: &Terms, junction: Op, class: Term) -> SmallVec<[Term; 8]> {
    match (terms.get(class), junction) {
        ((op, all), _) if op == junction => all.into(),
        ((Op::ObjectOneOf, all @ [_, _, ..]), Op::ObjectUnionOf) => all.iter().map(|&it| terms.nominal(it)).collect(),
        ((Op::ObjectExactCardinality | Op::DataExactCardinality, &[n, p, filler]), Op::ObjectIntersectionOf) => {
            [Bound::Min, Bound::Max].map(|bound| restrict(terms, bound, terms.value(n), p, filler))[..].into()
        }
        _ => SmallVec::new(),
    }
}

fn join(terms: &Terms, junction: Op, parts: &[Term]) -> Term {
    match parts {
        _ if terms.op(parts[0]).sort() == Sorts::DATA_RANGE => terms.make(Op::DataIntersectionOf, parts),
        _ if junction == Op::ObjectIntersectionOf => terms.and(parts.iter().copied()),
        _ if parts.iter().all(|&part| terms.op(part) == Op::ObjectOneOf) => {
            terms.make(Op::ObjectOneOf, &parts.iter().flat_map(|&part| terms.args(part)).copied().collect::<Vec<_>>())
        }
        _ => terms.or(parts.iter().copied()),
    }
}

/// The complement of a class, with the negation moved in by one level.
fn dual(terms: &Terms, class: Term) -> Term {
    let not = |it: Term| match terms.op(it).sort() {
        Sorts::DATA_RANGE => terms.make(Op::DataComplementOf, &[it]),
        _ => terms.not(it),
    };
    let (conjuncts, cases) =
        (operands(terms, Op::ObjectIntersectionOf, class), operands(terms, Op::ObjectUnionOf, class));
    let [min, max, all] = [Bound::Min, Bound::Max, Bound::All].map(|bound| restriction(terms, class, bound, true));
    match (min, max, all) {
        (Some((0, ..)), ..) => Term::NOTHING,
        (Some((1, p, filler)), ..) => restrict(terms, Bound::All, 0, p, not(filler)),
        (Some((n, p, filler)), ..) => restrict(terms, Bound::Max, n - 1, p, filler),
        (_, Some((n, p, filler)), _) if n < u32::MAX => restrict(terms, Bound::Min, n + 1, p, filler),
        (.., Some((_, p, filler))) => restrict(terms, Bound::Min, 1, p, not(filler)),
        _ if !conjuncts.is_empty() => terms.or(conjuncts.into_iter().map(not)),
        _ if !cases.is_empty() => terms.and(cases.into_iter().map(not)),
        _ => not(class),
    }
}

fn bind(mut bindings: Bindings, var: Var, term: Term) -> Option<Bindings> {
    (*bindings[var].get_or_insert(term) == term).then_some(bindings)
}

impl Pattern {
    pub fn kind(&self) -> Option<Kind> {
        Some(match self {
            Pattern::As(_, inner) => return inner.kind(),
            Pattern::Bottom => Kind::Bottom,
            Pattern::Not(_) => Kind::Not,
            Pattern::Pair(Op::ObjectUnionOf, _) | Pattern::List(Op::ObjectUnionOf, ..) => Kind::Or,
            Pattern::Pair(..) | Pattern::List(..) => Kind::And,
            Pattern::Restriction(Bound::Max, _) => Kind::Max,
            Pattern::Restriction(Bound::All, _) => Kind::All,
            Pattern::Restriction(..) => Kind::Min,
            Pattern::HasSelf(_) => Kind::HasSelf,
            Pattern::Nominal(_) => Kind::Nominal,
            _ => return None,
        })
    }

    /// The one term that can match, if that is plain to see.
    pub fn known(&self, terms: &Terms, bindings: &Bindings) -> Option<Term> {
        match self {
            Pattern::Var(var, _) | Pattern::As(var, _) | Pattern::List(_, var, _) => bindings[*var],
            Pattern::Nominal(inner) => Some(terms.nominal(inner.known(terms, bindings)?)),
            _ => None,
        }
    }

    /// Calls `found` for each way in which a term equals the pattern or, unless `exactly`, implies it by its form.
    pub fn unify(&self, terms: &Terms, term: Term, exactly: bool, bindings: Bindings, found: &mut dyn FnMut(Bindings)) {
        match (self, terms.get(term)) {
            (&Pattern::Var(var, sorts), (op, _)) if sorts.admits(op.sort()) => {
                bind(bindings, var, term).into_iter().for_each(found)
            }
            (Pattern::As(var, inner), _) => {
                bind(bindings, *var, term).into_iter().for_each(|it| inner.unify(terms, term, exactly, it, found))
            }
            (Pattern::Top, _) if term == Term::THING || term == Term::RDFS_LITERAL => found(bindings),
            (Pattern::Bottom, _) if term == Term::NOTHING => found(bindings),
            (Pattern::Not(inner), (Op::ObjectComplementOf, &[operand]))
            | (Pattern::HasSelf(inner), (Op::ObjectHasSelf, &[operand]))
            | (Pattern::Nominal(inner), (Op::ObjectOneOf, &[operand])) => {
                inner.unify(terms, operand, true, bindings, found)
            }
            (Pattern::Inverse(inner), (op, _)) if op.sort() == Sorts::OBJECT_PROPERTY => {
                inner.unify(terms, terms.inverse(term), true, bindings, found)
            }
            (Pattern::Chain(links), (Op::ObjectPropertyChain, all)) if links.len() == all.len() => {
                unify_all(terms, links, all, u8::MAX, bindings, found)
            }
            (Pattern::Pair(junction, sides), _) => {
                let all = operands(terms, *junction, term);
                for at in (0..all.len()).filter(|_| all.len() > 1) {
                    // Most operands do not match, and then the rest need not be made.
                    sides[0].unify(terms, all[at], true, bindings, &mut |bindings| {
                        let mut rest = all.clone();
                        rest.remove(at);
                        sides[1].unify(terms, join(terms, *junction, &rest), true, bindings, found)
                    });
                }
            }
            (&Pattern::List(junction, list, member), _) => {
                let all = operands(terms, junction, term);
                match (bind(bindings, list, term), member) {
                    (Some(bindings), None) if !all.is_empty() => found(bindings),
                    (Some(bindings), Some(member)) => {
                        all.iter().filter_map(|&it| bind(bindings, member, it)).for_each(found)
                    }
                    _ => {}
                }
            }
            (Pattern::Restriction(bound, parts), _) => {
                let Some((n, property, filler)) = restriction(terms, term, *bound, exactly) else { return };
                let bindings = match parts[0] {
                    Pattern::Var(var, _) => bind(bindings, var, terms.number(n)),
                    Pattern::Number(wanted) => (n == wanted).then_some(bindings),
                    _ => (n == 1 || (n > 1 && !exactly)).then_some(bindings),
                };
                let strict = if exactly || matches!(bound, Bound::Max | Bound::Exact) { u8::MAX } else { 1 };
                bindings
                    .into_iter()
                    .for_each(|it| unify_all(terms, &parts[1..], &[property, filler], strict, it, found));
            }
            _ => {}
        }
    }

    pub fn number(&self, terms: &Terms, bindings: &Bindings) -> Option<u32> {
        match self {
            Pattern::Some => Some(1),
            Pattern::Number(n) => Some(*n),
            Pattern::Sum(sides) => sides[0].number(terms, bindings)?.checked_add(sides[1].number(terms, bindings)?),
            _ => Some(terms.value(self.known(terms, bindings)?)),
        }
    }

    /// The term for some bindings; none if a variable is unbound or a number overflows.
    pub fn build(&self, terms: &Terms, bindings: &Bindings) -> Option<Term> {
        let build = |inner: &Pattern| inner.build(terms, bindings);
        Some(match self {
            Pattern::Var(var, _) | Pattern::List(_, var, _) => bindings[*var]?,
            Pattern::As(var, inner) => bindings[*var].or_else(|| build(inner))?,
            Pattern::Top => Term::THING,
            Pattern::Bottom => Term::NOTHING,
            Pattern::Number(_) | Pattern::Some | Pattern::Sum(_) => terms.number(self.number(terms, bindings)?),
            Pattern::Not(inner) => terms.not(build(inner)?),
            Pattern::Dual(inner) => dual(terms, build(inner)?),
            Pattern::Pair(junction, sides) => join(terms, *junction, &[build(&sides[0])?, build(&sides[1])?]),
            Pattern::Restriction(bound, parts) => {
                restrict(terms, *bound, parts[0].number(terms, bindings)?, build(&parts[1])?, build(&parts[2])?)
            }
            Pattern::HasSelf(inner) => terms.make(Op::ObjectHasSelf, &[build(inner)?]),
            Pattern::Nominal(inner) => terms.nominal(build(inner)?),
            Pattern::Inverse(inner) => terms.inverse(build(inner)?),
            Pattern::Chain(links) => {
                terms.make(Op::ObjectPropertyChain, &links.iter().map(build).collect::<Option<Vec<_>>>()?)
            }
        })
    }
}

/// Matches patterns against terms in turn. The bits of `strict` tell which have to match exactly.
pub fn unify_all(
    terms: &Terms,
    patterns: &[Pattern],
    args: &[Term],
    strict: u8,
    mut bindings: Bindings,
    found: &mut dyn FnMut(Bindings),
) {
    match patterns {
        [] => found(bindings),
        // Most patterns are variables. Taking them here saves a closure and a copy of the bindings.
        [Pattern::Var(var, sorts), rest @ ..] => {
            if *bindings[*var].get_or_insert(args[0]) == args[0] && sorts.admits(terms.op(args[0]).sort()) {
                unify_all(terms, rest, &args[1..], strict >> 1, bindings, found)
            }
        }
        [only] => only.unify(terms, args[0], strict & 1 == 1, bindings, found),
        [first, rest @ ..] => first.unify(terms, args[0], strict & 1 == 1, bindings, &mut |bindings| {
            unify_all(terms, rest, &args[1..], strict >> 1, bindings, found)
        }),
    }
}
