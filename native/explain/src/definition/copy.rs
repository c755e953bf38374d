//! Decides definability in all of OWL 2 DL, on the module together with a copy that shares only the vocabulary.

use wherefore_owl::{Term, TermMap, Terms};
use wherefore_reason::{Budget, Decision, Reasoner, Relevant, SetAside, Stop};

use super::Task;
use crate::justify::one_justification;

/// Above the numbers of the fresh names that the reasoner makes for itself.
const FIRST_COPY: usize = 1 << 24;
/// Up to this size the tableau is done before a reasoner could build its indexes.
const SMALL_MODULE: usize = 10_000;

/// Whether the vocabulary determines that the lower class is under the upper one, and what leaves that open.
pub fn decide(task: &Task<'_>, reasoner: &mut Reasoner, budget: &Budget) -> Result<(Option<bool>, SetAside), Stop> {
    let (both, question) = double(task, reasoner, budget)?;
    let terms = reasoner.terms();
    let decision = if both.len() <= SMALL_MODULE {
        Relevant::within(terms, &both, question, budget)?.decide(terms, question, budget)?
    } else {
        Reasoner::new(terms.clone(), both).decide(question, budget)?
    };
    Ok(match decision {
        Decision::Follows => (Some(true), SetAside::new()),
        Decision::DoesNotFollow => (Some(false), SetAside::new()),
        Decision::Unknown(mut set_aside) => {
            set_aside.retain(|entry| !terms.signature([entry.0]).iter().any(|&name| terms.is_fresh(name)));
            (None, set_aside)
        }
    })
}

/// The shared names of a justification, if there is one.
pub fn needed_names(task: &Task<'_>, reasoner: &mut Reasoner, budget: &Budget) -> Result<Vec<Term>, Stop> {
    let (both, question) = double(task, reasoner, budget)?;
    let mut both = Reasoner::new(reasoner.terms().clone(), both);
    let names = reasoner.terms().signature(one_justification(&mut both, question, budget)?.unwrap_or_default());
    Ok(names.into_iter().filter(|&name| !reasoner.terms().is_fresh(name)).collect())
}

/// The axioms that can matter to a task.
pub fn module(task: &Task<'_>, reasoner: &mut Reasoner, budget: &Budget) -> Result<Vec<Term>, Stop> {
    let mut axioms = reasoner.focus(reasoner.terms().sub_class_of(task.lower, task.upper), budget)?.axioms.clone();
    axioms.retain(|axiom| !task.ignored.contains(axiom));
    Ok(axioms)
}

fn double(task: &Task<'_>, reasoner: &mut Reasoner, budget: &Budget) -> Result<(Vec<Term>, Term), Stop> {
    let (terms, mut axioms, mut copies) =
        (reasoner.terms().clone(), module(task, reasoner, budget)?, TermMap::default());
    for at in 0..axioms.len() {
        budget.check()?;
        let copy = rename(&terms, axioms[at], task.permitted, &mut copies);
        axioms.extend((copy != axioms[at]).then_some(copy));
    }
    let question = terms.sub_class_of(task.lower, rename(&terms, task.upper, task.permitted, &mut copies));
    Ok((axioms, question))
}

fn rename(terms: &Terms, term: Term, stays: &dyn Fn(Term) -> bool, copies: &mut TermMap<Term>) -> Term {
    if let Some(&copy) = copies.get(&term) {
        return copy;
    }
    let copy = match terms.get(term) {
        (op, _) if op.is_name() && !term.is_built_in() && !stays(term) => terms.fresh(op, FIRST_COPY + term.index()),
        (_, []) => term,
        (op, args) => terms.make(op, &args.iter().map(|&arg| rename(terms, arg, stays, copies)).collect::<Vec<_>>()),
    };
    *copies.entry(term).or_insert(copy)
}
