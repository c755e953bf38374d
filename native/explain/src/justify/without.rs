//! What follows without some of the axioms, found with no change to the reasoner.

use wherefore_owl::Term;
use wherefore_reason::{Budget, Decision, Reasoner, Relevant, Stop};

use super::graph::Graph;
use super::oracle::{Oracle, shrink};
use super::{justification_among, minimal_beyond_el, pick};

/// Whether saturation derives a question without the axioms that are `removed`.
pub fn is_derived(
    reasoner: &mut Reasoner,
    question: Term,
    removed: &dyn Fn(Term) -> bool,
    budget: &Budget,
) -> Result<bool, Stop> {
    Ok(reasoner.trace(question, budget)?.is_some_and(|trace| trace.derivable(|axiom| !removed(axiom))[0]))
}

pub fn decide(
    reasoner: &mut Reasoner,
    question: Term,
    removed: &dyn Fn(Term) -> bool,
    budget: &Budget,
) -> Result<Decision, Stop> {
    if is_derived(reasoner, question, removed, budget)? {
        return Ok(Decision::Follows);
    }
    rest(reasoner, question, removed, budget)?
        .map_or(Ok(Decision::DoesNotFollow), |rest| rest.decide(reasoner.terms(), question, budget))
}

/// A justification of a question that [`decide`] says follows.
pub fn justification(
    reasoner: &mut Reasoner,
    question: Term,
    removed: &dyn Fn(Term) -> bool,
    budget: &Budget,
) -> Result<Option<Vec<Term>>, Stop> {
    if let Some(graph) = reasoner.trace(question, budget)?.map(|trace| Graph::new(&trace)) {
        let (axioms, mut oracle) = (graph.axioms(), Oracle::Graph(graph.checker()));
        if let Some(core) = oracle.entails(&axioms.iter().map(|&axiom| !removed(axiom)).collect::<Vec<_>>(), budget)? {
            let found = pick(axioms, &shrink(&mut oracle, axioms.len(), core, budget)?);
            return minimal_beyond_el(reasoner.terms(), found, question, budget).map(Some);
        }
    }
    let Some(rest) = rest(reasoner, question, removed, budget)? else { return Ok(None) };
    justification_among(reasoner.terms(), &rest.axioms, question, budget)
}

/// What the tableau has to be asked about; `None` if the derivation graph is complete.
fn rest(
    reasoner: &mut Reasoner,
    question: Term,
    removed: &dyn Fn(Term) -> bool,
    budget: &Budget,
) -> Result<Option<Relevant>, Stop> {
    let mut relevant = reasoner.beyond_el(question, budget)?;
    if let Some(relevant) = &mut relevant {
        relevant.axioms.retain(|&axiom| !removed(axiom));
        relevant.set_aside.retain(|entry| !removed(entry.0));
    }
    Ok(relevant)
}
