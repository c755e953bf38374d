//! Confirms a candidate with the reasoner.

use wherefore_owl::{Op, Term, TermSet, Terms};
use wherefore_reason::tableau::admit;
use wherefore_reason::{Budget, Decision, Reasoner, Stop};

use super::Problem;
use crate::counterexample::{self, Scope};

/// The axioms that a candidate would join.
pub(super) struct Axioms {
    all: TermSet,
    /// Those that the global restrictions of OWL 2 DL are about.
    restricted: Vec<Term>,
}

/// Whether an axiom can take part in a breach of the restrictions on simple properties, chains and datatypes.
fn is_restricted(terms: &Terms, axiom: Term) -> bool {
    use Op::*;
    let mut found = false;
    terms.walk(axiom, &mut |part| {
        found |= match terms.op(part) {
            ObjectPropertyDomain | ObjectPropertyRange => false,
            DatatypeDefinition => true,
            DataProperty => part == Term::TOP_DATA_PROPERTY,
            op => {
                (ObjectHasSelf..=ObjectExactCardinality).contains(&op)
                    || (SubObjectPropertyOf..=TransitiveObjectProperty).contains(&op)
            }
        }
    });
    found
}

impl Axioms {
    pub fn new(terms: &Terms, axioms: &[Term]) -> Axioms {
        let restricted = axioms.iter().copied().filter(|&axiom| is_restricted(terms, axiom)).collect();
        Axioms { all: axioms.iter().copied().collect(), restricted }
    }

    fn stay_owl_dl(&self, terms: &Terms, candidate: &[Term]) -> bool {
        let refused = |axioms: &[Term]| admit(terms, axioms).1.len();
        !candidate.iter().any(|&axiom| is_restricted(terms, axiom))
            || refused(&[&self.restricted, candidate].concat()) == refused(&self.restricted)
    }
}

pub(super) enum Finding {
    /// These of its axioms make a hypothesis.
    Confirmed(Vec<Term>),
    /// It does not do the job, or leaves OWL 2 DL.
    Refuted,
    /// It makes the ontology inconsistent or a class unsatisfiable.
    Contradicted,
    /// Axioms that could matter were set aside.
    Undecided,
}

/// Checks that the questions follow, that the ontology stays consistent and that their classes stay satisfiable.
///
/// A `guess` is also stripped of the axioms that it does not need, and has to leave its own subclasses satisfiable.
pub(super) fn confirm(
    problem: &Problem<'_>,
    (reasoner, axioms): (&mut Reasoner, &Axioms),
    mut candidate: Vec<Term>,
    is_guess: bool,
    budget: &Budget,
) -> Result<Finding, Stop> {
    let (terms, mut seen) = (problem.ontology.terms(), TermSet::default());
    candidate.retain(|&axiom| !axioms.all.contains(&axiom) && seen.insert(axiom));
    if !axioms.stay_owl_dl(terms, &candidate) {
        return Ok(Finding::Refuted);
    }
    let decide_all = |reasoner: &mut Reasoner| {
        let mut decisions = problem.questions.iter().map(|&question| reasoner.decide(question, budget));
        decisions.find(|decision| *decision != Ok(Decision::Follows)).unwrap_or(Ok(Decision::Follows))
    };
    for at in (0..candidate.len()).rev().filter(|_| is_guess) {
        let rest = [&candidate[..at], &candidate[at + 1..]].concat();
        if !rest.is_empty() && reasoner.supposing(&[], &rest, decide_all)? == Decision::Follows {
            candidate = rest;
        }
    }
    reasoner.supposing(&[], &candidate, |reasoner| {
        match decide_all(reasoner)? {
            Decision::Follows => {}
            Decision::DoesNotFollow => return Ok(Finding::Refuted),
            Decision::Unknown(_) => return Ok(Finding::Undecided),
        }
        for class in to_stay_satisfiable(problem, if is_guess { &candidate } else { &[] }) {
            let emptiness = terms.sub_class_of(class, Term::NOTHING);
            match reasoner.decide(emptiness, budget)? {
                Decision::DoesNotFollow => {}
                Decision::Follows => return Ok(Finding::Contradicted),
                Decision::Unknown(_) => {
                    // A model that also satisfies what was set aside shows that it does not matter.
                    let cache = &mut counterexample::Cache::default();
                    let model =
                        counterexample::of_whole_ontology(problem.ontology, reasoner, cache, emptiness, budget)?;
                    if model.is_none_or(|model| model.scope != Scope::Ontology) {
                        return Ok(Finding::Undecided);
                    }
                }
            }
        }
        Ok(Finding::Confirmed(candidate.clone()))
    })
}

/// The classes that the questions and a guess are about, or else `owl:Thing`. A member of any shows consistency.
fn to_stay_satisfiable(problem: &Problem<'_>, guess: &[Term]) -> Vec<Term> {
    let terms = problem.ontology.terms();
    let (mut classes, mut emptied) = (Vec::new(), Vec::new());
    for &axiom in problem.questions.iter().chain(guess) {
        match terms.get(axiom) {
            (Op::SubClassOf, &[sub, Term::NOTHING]) => emptied.push(sub),
            (Op::EquivalentClasses, all) if all.contains(&Term::NOTHING) => emptied.extend(all),
            (Op::SubClassOf | Op::EquivalentClasses, &[sub, ..]) => classes.push(sub),
            (Op::DisjointClasses, all) if problem.questions.contains(&axiom) => classes.extend(all),
            _ => {}
        }
    }
    let mut seen: TermSet = emptied.into_iter().collect();
    classes.retain(|&class| seen.insert(class));
    if classes.is_empty() { vec![Term::THING] } else { classes }
}
