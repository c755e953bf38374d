//! The side conditions of the rule table.

use wherefore_owl::{Op, Sorts, Term, Terms};
use wherefore_reason::datatypes::{Value, ValueSet};

use super::pattern::{Bindings, Pattern, operands};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Test {
    Greater,
    AtLeast,
    Differ,
    Equal,
    /// Two data ranges share no value.
    Apart,
    /// One data range has no value outside another, or one intersection has all the operands of another.
    Within,
    /// One union has only cases of another.
    Among,
    /// A class has at most two cases. Ruling cases out one by one would visit every subset of more.
    Few,
    /// An enumeration has at most so many members.
    Lists,
    /// Two fillers each have one member, and it is the same.
    Same,
    /// Neither is an anonymous individual.
    Named,
    /// It is no `some` or `only` restriction.
    Plain,
}

#[derive(Clone, Debug)]
pub struct Condition {
    pub test: Test,
    pub args: Vec<Pattern>,
}

impl Test {
    pub const SIGNS: &[(&str, Test)] = &[(">", Test::Greater), ("≥", Test::AtLeast), ("≠", Test::Differ)];
    pub const NAMES: &[(&str, Test)] = &[
        ("differ", Test::Differ),
        ("equal", Test::Equal),
        ("apart", Test::Apart),
        ("within", Test::Within),
        ("among", Test::Among),
        ("few", Test::Few),
        ("lists", Test::Lists),
        ("same", Test::Same),
        ("named", Test::Named),
        ("plain", Test::Plain),
    ];
}

impl Condition {
    pub fn holds(&self, terms: &Terms, bindings: &Bindings) -> bool {
        let [Some(a), Some(b)] = [0, self.args.len() - 1].map(|at| self.args[at].build(terms, bindings)) else {
            return false;
        };
        let has_all = |junction, whole, part| {
            let (all, some) = (operands(terms, junction, whole), operands(terms, junction, part));
            all.contains(&part) || (!some.is_empty() && some.iter().all(|operand| all.contains(operand)))
        };
        let is_anonymous = |it: Term| terms.args(it).iter().any(|&member| terms.op(member) == Op::AnonymousIndividual);
        match self.test {
            Test::Greater => terms.value(a) > terms.value(b),
            Test::AtLeast => terms.value(a) >= terms.value(b),
            Test::Differ => a != b,
            Test::Equal => a == b,
            Test::Apart => is_empty(terms, a, b, false),
            Test::Within if terms.op(a).sort() == Sorts::DATA_RANGE => {
                a == b || b == Term::RDFS_LITERAL || is_empty(terms, a, b, true)
            }
            Test::Within => has_all(Op::ObjectIntersectionOf, a, b),
            Test::Among => has_all(Op::ObjectUnionOf, b, a),
            Test::Few => operands(terms, Op::ObjectUnionOf, a).len() <= 2,
            Test::Lists => {
                a == Term::NOTHING || (terms.op(a) == Op::ObjectOneOf && terms.args(a).len() <= terms.value(b) as usize)
            }
            Test::Same => match (terms.get(a), terms.get(b)) {
                ((Op::ObjectOneOf | Op::DataOneOf, [_]), _) if a == b => true,
                ((Op::DataOneOf, &[x]), (Op::DataOneOf, &[y])) => {
                    Value::of(terms, x).is_ok_and(|value| Value::of(terms, y) == Ok(value))
                }
                _ => false,
            },
            Test::Named => !is_anonymous(a) && !is_anonymous(b),
            Test::Plain => !matches!(terms.op(a), Op::ObjectSomeValuesFrom | Op::ObjectAllValuesFrom),
        }
    }
}

/// Whether no value of one data range is in another, or with `outside` in its complement. Unknown ranges never are.
fn is_empty(terms: &Terms, range: Term, other: Term, outside: bool) -> bool {
    let (Ok(range), Ok(other)) = (ValueSet::of(terms, range), ValueSet::of(terms, other)) else { return false };
    let both = range.intersection(&if outside { other.complement() } else { other });
    both.is_exact() && both.is_empty()
}
