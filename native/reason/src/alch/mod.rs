//! Consequence-based reasoning in ALCH, for proofs.
//!
//! After Simančík, Kazakov and Horrocks, "Consequence-Based Reasoning beyond Horn Ontologies", and Breuer's use of
//! it for proofs. An expression is its own name in the normal form, so every line is about the user's expressions.

mod normal;
mod reading;
mod roles;
mod saturation;

pub use reading::{Part, Shape, as_axiom, is_alc, parts, shape};
pub(crate) use reading::{implied, inclusions};
pub use roles::Roles;
pub use saturation::derive;
use wherefore_owl::Term;

/// The rules of the calculus. R⊓ is told apart by where its clause comes from.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub enum Rule {
    /// R⁺A: a context is under each of its conjuncts.
    Start,
    /// R⁻A: a case that the context denies is dropped.
    Denied,
    /// R⊓ with an asserted axiom.
    Told,
    /// R⊓ with a clause that takes an expression apart.
    Unpack,
    /// R⊓ with a clause that builds an intersection.
    Intersection,
    /// R⊓ with a clause that builds a union.
    Union,
    /// R⊓ with `C ⊓ ¬C ⊑ ⊥`.
    Contradiction,
    /// R⊓ with `⊤ ⊑ C ⊔ ¬C`.
    ExcludedMiddle,
    /// R⁺∃: a restriction opens a context for its value.
    Successor,
    /// R⁻∃ where the value certainly is in the filler.
    Restriction,
    /// R⁻∃ where it may be.
    Cases,
    /// R⊥∃.
    ImpossibleSuccessor,
    /// R∀.
    Universal,
}

/// One line of a derivation: `sub ⊑ sup` follows from earlier lines, an axiom and a property inclusion.
#[derive(Clone, Debug)]
pub struct Line<R> {
    pub sub: Term,
    pub sup: Term,
    pub rule: R,
    pub premises: Vec<usize>,
    pub axiom: Option<Term>,
    /// A property and one that [`Roles`] has above it.
    pub properties: Option<(Term, Term)>,
}

/// The lines that `last` rests on, renumbered. `line` gives one by a number that is above those of its premises.
pub(crate) fn trace<R>(last: usize, mut line: impl FnMut(usize) -> Line<R>) -> Vec<Line<R>> {
    let (mut found, mut todo) = (std::collections::BTreeMap::new(), vec![last]);
    while let Some(number) = todo.pop() {
        found.entry(number).or_insert_with(|| {
            let line = line(number);
            todo.extend(&line.premises);
            line
        });
    }
    let (numbers, mut lines): (Vec<usize>, Vec<Line<R>>) = found.into_iter().unzip();
    for premise in lines.iter_mut().flat_map(|line| &mut line.premises) {
        *premise = numbers.partition_point(|number| number < premise);
    }
    lines
}

/// Whether one sorted list is within another.
pub(crate) fn is_subset<T: Ord>(small: &[T], large: &[T]) -> bool {
    small.len() <= large.len() && small.iter().all(|item| large.binary_search(item).is_ok())
}

/// The items, sorted, each once.
pub(crate) fn set_of<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut set: Vec<T> = items.into_iter().collect();
    set.sort_unstable();
    set.dedup();
    set
}
