//! Reads questions and names as people type them.

use crate::functional::{SyntaxError, parse_term};
use crate::{Ontology, Sorts, Term};

/// Reads text against the names of one ontology. Make a new one after the names or labels change.
#[derive(Default)]
pub struct QuestionReader {}

impl QuestionReader {
    /// One axiom.
    pub fn axiom(&self, ontology: &Ontology, text: &str) -> Result<Term, SyntaxError> {
        parse_term(ontology.terms(), &ontology.prefixes, text, Sorts::AXIOM)
    }

    /// One class expression.
    pub fn class(&self, ontology: &Ontology, text: &str) -> Result<Term, SyntaxError> {
        parse_term(ontology.terms(), &ontology.prefixes, text, Sorts::CLASS)
    }

    /// The entities that one name stands for: several if its IRI is punned.
    pub fn entities(&self, ontology: &Ontology, text: &str) -> Result<Vec<Term>, SyntaxError> {
        self.class(ontology, text).map(|class| vec![class])
    }
}
