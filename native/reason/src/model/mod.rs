//! Finite interpretations, and a checker that evaluates axioms on them.
//!
//! The checker follows the Direct Semantics to the letter and shares no logic with the procedures that it checks.

mod check;
mod extension;
mod rules;
#[cfg(test)]
mod tests;

pub use check::Checker;
use wherefore_owl::{Term, TermSet};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Element {
    pub individuals: Vec<Term>,
    /// Its named classes other than `owl:Thing`.
    pub classes: Vec<Term>,
}

/// A graph that may lack the edges and values that property axioms imply.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Sketch {
    pub elements: Vec<Element>,
    /// Element, object property and element.
    pub edges: Vec<(u32, Term, u32)>,
    /// Element, data property and literal.
    pub values: Vec<(u32, Term, Term)>,
}

impl Sketch {
    /// Whether no individual is on two elements, and each of some is on one.
    ///
    /// The checker cannot tell: to it, an enumeration of an individual that has no element is just empty.
    pub fn places(&self, individuals: &[Term]) -> bool {
        let mut placed = TermSet::default();
        self.elements.iter().flat_map(|element| &element.individuals).all(|&individual| placed.insert(individual))
            && individuals.iter().all(|individual| placed.contains(individual))
    }
}
