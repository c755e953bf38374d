//! Abduction: what to add so that a question follows.
//!
//! Each method offers candidates, best first. None reaches a [`Stream`] until the reasoner has confirmed it.

mod confirm;
mod connection;
mod minimal;
mod patterns;
mod signature;
mod stream;
mod tidy;

use std::time::Duration;

pub use stream::Stream;
use wherefore_owl::{Ontology, Term};
use wherefore_reason::{Budget, Reasoner, Stop};

/// How a stream of hypotheses ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    /// Every hypothesis that the method defines was offered.
    Complete,
    /// There may be more: the receiver had enough, or the method left something out.
    CutShort,
    /// No hypothesis exists over the vocabulary.
    NoneExists,
    /// None exists at all: the questions themselves contradict the ontology.
    RuledOut,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    Patterns,
    ConnectionMinimal,
    Signature,
}

impl Method {
    pub const ALL: [Method; 3] = [Method::Patterns, Method::ConnectionMinimal, Method::Signature];

    pub fn name(self) -> &'static str {
        match self {
            Method::Patterns => "patterns",
            Method::ConnectionMinimal => "connection-minimal",
            Method::Signature => "signature",
        }
    }
}

/// The settings of [`Method::ConnectionMinimal`].
#[derive(Clone, Copy, Debug)]
pub struct Settings {
    pub time_limit: Duration,
    pub remove_redundant_axioms: bool,
    pub simplify_conjunctions: bool,
    pub order_by_specificity: bool,
}

#[derive(Clone, Copy)]
pub struct Problem<'a> {
    pub ontology: &'a Ontology,
    /// Axioms that do not follow. The ontology is therefore consistent.
    pub questions: &'a [Term],
    /// Tells which names a hypothesis may use.
    pub permitted: &'a dyn Fn(Term) -> bool,
    /// Absent to merge all that apply.
    pub method: Option<Method>,
    pub settings: Settings,
}

impl Problem<'_> {
    fn permits(&self, term: Term) -> bool {
        !self.ontology.terms().mentions(term, &|name| !name.is_built_in() && !(self.permitted)(name))
    }
}

#[derive(Clone, Debug)]
pub struct Hypothesis {
    pub axioms: Vec<Term>,
    /// The modelling mistake that it would mend, in a sentence.
    pub cause: Option<String>,
    pub method: Method,
}

/// The indexes of one set of axioms, which serve every problem about it.
pub struct Indexes {
    told: patterns::Told,
    axioms: confirm::Axioms,
    below: connection::Below,
}

impl Indexes {
    pub fn new(ontology: &Ontology, axioms: &[Term], budget: &Budget) -> Result<Indexes, Stop> {
        let terms = ontology.terms();
        Ok(Indexes {
            told: patterns::Told::new(terms, axioms, budget)?,
            axioms: confirm::Axioms::new(terms, axioms),
            below: connection::Below::default(),
        })
    }
}

/// Receives the axioms of a candidate, and the reasoner to confirm it with.
type Offer<'a> = &'a mut dyn FnMut(&mut Reasoner, Vec<Term>) -> Result<Reply, Stop>;

/// What became of a candidate.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Reply {
    Taken,
    Refused,
    /// No more are wanted for now.
    Enough,
}
