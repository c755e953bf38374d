//! Drops the parts of an interpolant that it does not need.

use wherefore_owl::{Op, Term, Terms};
use wherefore_reason::Stop;

/// The candidates that shortening one class may test.
const MOST_TESTS: usize = 300;

type Test<'a> = &'a mut dyn FnMut(Term) -> Result<bool, Stop>;

/// Drops operands of intersections and unions, at any depth, as long as the whole passes the test.
pub fn shorten(terms: &Terms, class: Term, test: Test<'_>) -> Result<Term, Stop> {
    let mut left = MOST_TESTS;
    within(terms, class, &mut |class| if left == 0 { Ok(false) } else { (left -= 1, test(class)).1 })
}

fn within(terms: &Terms, class: Term, test: Test<'_>) -> Result<Term, Stop> {
    match terms.get(class) {
        (op @ (Op::ObjectIntersectionOf | Op::ObjectUnionOf), operands) => {
            let join = |all: &[Term]| {
                if op == Op::ObjectUnionOf { terms.or(all.iter().copied()) } else { terms.and(all.iter().copied()) }
            };
            let mut kept = operands.to_vec();
            for at in (0..kept.len()).rev() {
                let operand = kept.remove(at);
                if !test(join(&kept))? {
                    kept.insert(at, operand);
                }
            }
            for at in 0..kept.len() {
                kept[at] = within(terms, kept[at], &mut |operand| {
                    test(join(&[&kept[..at], &[operand], &kept[at + 1..]].concat()))
                })?;
            }
            Ok(join(&kept))
        }
        (op @ (Op::ObjectSomeValuesFrom | Op::ObjectAllValuesFrom), &[property, filler]) => {
            let around = |filler| terms.make(op, &[property, filler]);
            within(terms, filler, &mut |filler| test(around(filler))).map(around)
        }
        _ => Ok(class),
    }
}
