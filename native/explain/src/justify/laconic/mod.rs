//! Laconic justifications: no part of any axiom can be removed or weakened.
//!
//! After Horridge, Parsia and Sattler, "Laconic and Precise Justifications in OWL". Each way of weakening an axiom
//! becomes a switch, so the laconic justifications are the minimal sets of switches, found like any others.

mod parts;

use std::sync::Arc;

pub(super) use parts::Parts;
use rustc_hash::FxHashSet;
use wherefore_owl::{Term, Terms};
use wherefore_reason::{Budget, Reasoner, Relevant, Stop};

use super::oracle::{Oracle, Team, shrink};
use super::{Listing, hitting, justifications};

/// The proposals that the search for masked justifications may test.
const MOST_TESTS: u64 = 4_000;

/// One laconic justification.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Laconic {
    /// Each weakened axiom with the asserted one that it comes from.
    pub axioms: Vec<(Term, Term)>,
    /// Each part of an asserted axiom that is not needed, as that axiom and the path of operands down to the part.
    pub unneeded: Vec<(Term, Vec<Term>)>,
}

/// A laconic form of one justification.
pub fn weaken(terms: &Arc<Terms>, justification: &[Term], question: Term, budget: &Budget) -> Result<Laconic, Stop> {
    let mut axioms = justification.to_vec();
    terms.sort(&mut axioms);
    let parts = Parts::new(terms, &axioms, question);
    Ok(match minimal_switches(&parts, &axioms, budget)? {
        Some(switches) => parts.read(&switches),
        // It rests on an axiom that the tableau cannot take.
        None => Laconic { axioms: axioms.iter().map(|&axiom| (axiom, axiom)).collect(), unneeded: Vec::new() },
    })
}

fn minimal_switches(parts: &Parts, axioms: &[Term], budget: &Budget) -> Result<Option<Vec<usize>>, Stop> {
    let core = parts.entails(&parts.switches_of(axioms), budget)?;
    core.map(|core| shrink(&mut Oracle::Parts(parts), parts.switch_count(), core, budget)).transpose()
}

/// Reports up to `limit` laconic justifications: one for each ordinary justification, and then those that these mask.
pub fn laconic_justifications(
    reasoner: &mut Reasoner,
    question: Term,
    limit: usize,
    budget: &Budget,
    report: &mut dyn FnMut(&Laconic),
) -> Listing {
    let terms = reasoner.terms().clone();
    let (mut seen, mut failure, mut ordinary) = (FxHashSet::default(), None, Vec::new());
    let mut offer = |laconic: Laconic| {
        let mut key = laconic.axioms.clone();
        key.sort_unstable();
        if seen.len() < limit && seen.insert(key) {
            report(&laconic);
        }
        seen.len() < limit
    };
    let mut has_room = true;
    let mut listing = justifications(reasoner, question, limit, budget, &mut |axioms| {
        ordinary.push(axioms.to_vec());
        match weaken(&terms, axioms, question, budget) {
            Ok(laconic) => has_room = offer(laconic),
            Err(stop) => failure = Some(stop),
        }
    });
    listing.stop = listing.stop.or(failure);
    if !listing.complete || listing.stop.is_some() || ordinary.is_empty() || !has_room {
        listing.complete &= listing.stop.is_none() && ordinary.is_empty();
        return listing;
    }
    Listing::of(|set_aside| {
        // An inconsistency elsewhere can justify the question from outside its focus.
        let mut module = reasoner.focus(question, budget)?.axioms.clone();
        module.extend(ordinary.iter().flatten());
        module.sort_unstable();
        module.dedup();
        let relevant = Relevant::within(&terms, &module, question, budget)?;
        *set_aside = relevant.set_aside;
        let parts = Parts::new(&terms, &relevant.axioms, question);
        let known: Result<Vec<_>, Stop> =
            ordinary.iter().map(|axioms| minimal_switches(&parts, axioms, budget)).collect();
        let known: Vec<Vec<usize>> = known?.into_iter().flatten().collect();
        if !known.iter().all(|switches| offer(parts.read(switches))) {
            return Ok(false);
        }
        let mut team = Team::new(Oracle::Parts(&parts), parts.switch_count());
        hitting::enumerate(&mut team, known, MOST_TESTS, budget, |switches| offer(parts.read(switches)))
    })
}
