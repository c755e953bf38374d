//! A tableau for SROIQ(D), built for explanation.
//!
//! [`compile`] turns axioms into rules that each fire on a concept, guarded by the axiom that they come from.
//! [`search`] builds a completion graph from them as a SAT solver would: every fact has a reason, a clash is analysed
//! into a clause, and the reasons of the last clash lead to the axioms behind it.
//!
//! It draws on Horrocks, Kutz and Sattler, "The Even More Irresistible SROIQ", and on Motik, Shearer and Horrocks,
//! "Hypertableau Reasoning for Description Logics".

mod automata;
mod compile;
mod goal;
mod restrictions;
mod rules;
mod search;

use std::sync::Arc;

pub use restrictions::{Obstacle, admit};
pub use search::{Completion, CompletionNode, Member};
use wherefore_owl::{Term, Terms};

use self::rules::Expr;
use self::search::Search;
use crate::{Budget, Stop};

/// The result of trying to refute a question.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// It follows from the axioms at these positions, which are sorted and need not be minimal.
    Follows(Vec<usize>),
    /// It fails in the model that the completion graph stands for.
    Open,
}

/// Some axioms and one question, compiled once and then tried with any subset of the axioms.
#[derive(Clone)]
pub struct Tableau {
    search: Search,
    /// The ways in which the question could fail, each as a concept that would have a member.
    cases: Vec<Expr>,
}

impl Tableau {
    /// Compiles axioms that [`admit`] lets through, and a question that [`Tableau::can_ask`] accepts.
    pub fn new(terms: &Arc<Terms>, axioms: &[Term], question: Term, budget: &Budget) -> Result<Tableau, Stop> {
        let (rules, cases) = compile::compile(terms, axioms, &goal::negate(terms, question), budget)?;
        Ok(Tableau { search: Search::new(terms.clone(), rules), cases })
    }

    /// Checks that a question can be put to the tableau together with some admitted axioms.
    pub fn can_ask(terms: &Terms, axioms: &[Term], question: Term) -> Result<(), Obstacle> {
        restrictions::check_question(terms, axioms, question)
    }

    /// Gives up on a run with [`Stop::Effort`] after this many steps. Unlike a deadline, that is repeatable.
    pub fn limit_effort(&mut self, steps: Option<u64>) {
        self.search.effort = steps.unwrap_or(u64::MAX);
    }

    /// Decides the question with just the axioms whose positions pass `enabled`.
    pub fn run(&mut self, enabled: impl Fn(usize) -> bool, budget: &Budget) -> Result<Outcome, Stop> {
        self.search.switch(enabled);
        let mut core = Vec::new();
        for &case in &self.cases {
            match self.search.solve(&[case], budget)? {
                Some(axioms) => core.extend(axioms),
                None => return Ok(Outcome::Open),
            }
        }
        core.sort_unstable();
        core.dedup();
        Ok(Outcome::Follows(core))
    }

    /// With all axioms on: a member of one class, or an individual, outside another, if there is one. Each has to be a
    /// named class, or something that it [takes](Tableau::takes).
    pub fn member(&mut self, of: Term, outside: Term, budget: &Budget) -> Result<Option<Member>, Stop> {
        self.search.member(of, outside, budget)
    }

    /// With all axioms on: completes the graph of the individuals alone, and tells whether that can be done.
    pub fn settle(&mut self, budget: &Budget) -> Result<bool, Stop> {
        self.search.expand_individuals(false, budget)
    }

    /// A copy of a [settled](Tableau::settle) tableau with an open run for such a member, if there is one. It leaves
    /// this one as it is, so the result does not depend on what was asked before.
    pub fn with_member(&self, of: Term, outside: Term, budget: &Budget) -> Result<Option<Tableau>, Stop> {
        let mut copy = self.clone();
        Ok(copy.search.add_member(of, outside, budget)?.then_some(copy))
    }

    /// Whether [`Tableau::member`] can be asked about a class expression or an individual.
    pub fn takes(&self, terms: &Terms, class: Term) -> bool {
        compile::Late::takes(terms, &self.search.rules, class)
    }

    /// After an open run: the literals and datatypes outside the OWL 2 datatype map on whose meaning the model rests.
    pub fn doubts(&self) -> Vec<Term> {
        self.search.doubts()
    }

    /// After an open run: the completion graph.
    pub fn completion(&self) -> Completion {
        self.search.completion()
    }
}
