//! The tableau of the individuals, for ontologies in which every question is tied to all of them.
//!
//! Nominals do that. Expanding the individuals is then most of the work of a counterexample, so it is done once, and
//! each question adds its root to a copy.

use wherefore_owl::{Term, TermSet};
use wherefore_reason::tableau::{Completion, Tableau};
use wherefore_reason::{Budget, Reasoner, Relevant, Stop, el};

/// The steps after which a question is left to its own module.
const EFFORT: u64 = 2_000_000;

/// All axioms, with the individuals expanded.
pub(super) struct Settled(Tableau);

impl Settled {
    /// There is none if an axiom cannot be used, or the individuals are inconsistent or hard.
    pub fn new(reasoner: &Reasoner, budget: &Budget) -> Result<Option<Settled>, Stop> {
        let terms = reasoner.terms();
        let Relevant { axioms, set_aside } = Relevant::all_of(terms, reasoner.axioms().to_vec());
        if !set_aside.is_empty() {
            return Ok(None);
        }
        let mut tableau = Tableau::new(terms, &axioms, terms.sub_class_of(Term::THING, Term::NOTHING), budget)?;
        tableau.limit_effort(Some(EFFORT));
        Ok(unless_too_hard(tableau.settle(budget))?.then_some(Settled(tableau)))
    }

    /// A completion graph in which a question fails, with no names but these.
    pub fn refute(
        &self,
        reasoner: &Reasoner,
        question: Term,
        names: &TermSet,
        budget: &Budget,
    ) -> Result<Option<Completion>, Stop> {
        let terms = reasoner.terms();
        let is_taken = |&(sub, sup): &(Term, Term)| self.0.takes(terms, sub) && self.0.takes(terms, sup);
        for (sub, sup) in el::parts(terms, question).into_iter().flatten().filter(is_taken) {
            let open = unless_too_hard(self.0.with_member(sub, sup, budget))?;
            if let Some(open) = open.filter(|open| open.doubts().is_empty()) {
                let mut completion = open.completion();
                completion.nodes.iter_mut().for_each(|node| node.classes.retain(|class| names.contains(class)));
                completion.edges.retain(|edge| names.contains(&edge.1));
                completion.values.retain(|value| names.contains(&value.1));
                return Ok(Some(completion));
            }
        }
        Ok(None)
    }
}

fn unless_too_hard<T: Default>(result: Result<T, Stop>) -> Result<T, Stop> {
    result.or_else(|stop| if stop == Stop::Effort { Ok(T::default()) } else { Err(stop) })
}
