//! Confirms a candidate with a reasoner of its own, on the module of the candidate and the questions.

use std::sync::OnceLock;

use wherefore_owl::{Op, Term, TermSet, Terms};
use wherefore_reason::el::is_individual;
use wherefore_reason::module::{self, Locality, ModuleIndex};
use wherefore_reason::tableau::admit;
use wherefore_reason::{Budget, Decision, Reasoner, Stop, for_each_individual};

use super::Problem;
use crate::counterexample::{self, Scope};

/// Extracts modules while a method has the session's reasoner.
pub(super) struct Modules {
    index: ModuleIndex,
    individuals: Vec<Term>,
    /// The names in the module of all individuals. An axiom that is local for them cannot cause an inconsistency.
    world: OnceLock<TermSet>,
    /// The axioms that the global restrictions of OWL 2 DL are about.
    restricted: Vec<Term>,
}

/// Whether an axiom can take part in a breach of the restrictions on simple properties and on chains.
fn is_restricted(terms: &Terms, axiom: Term) -> bool {
    use Op::*;
    let mut found = false;
    terms.walk(axiom, &mut |part| {
        found |= match terms.op(part) {
            ObjectPropertyDomain | ObjectPropertyRange => false,
            op => {
                (ObjectHasSelf..=ObjectExactCardinality).contains(&op)
                    || (SubObjectPropertyOf..=TransitiveObjectProperty).contains(&op)
            }
        }
    });
    found
}

impl Modules {
    pub fn new(terms: &Terms, axioms: &[Term]) -> Modules {
        let (mut individuals, mut seen) = (Vec::new(), TermSet::default());
        for &axiom in axioms {
            for_each_individual(terms, axiom, |name| individuals.extend(seen.insert(name).then_some(name)));
        }
        Modules {
            index: ModuleIndex::new(terms, Locality::Focused, axioms.iter().copied()),
            individuals,
            world: OnceLock::new(),
            restricted: axioms.iter().copied().filter(|&axiom| is_restricted(terms, axiom)).collect(),
        }
    }

    /// The ⊥-module of some terms, with only the assertions that it reaches.
    pub fn of(&self, terms: &Terms, seed: &[Term], budget: &Budget) -> Result<Vec<Term>, Stop> {
        Ok(self.index.extract(terms, seed, budget)?.axioms)
    }

    /// A module that, with the candidate, agrees with the whole ontology on the questions and on consistency.
    fn around(&self, problem: &Problem<'_>, candidate: &[Term], budget: &Budget) -> Result<Vec<Term>, Stop> {
        let terms = problem.ontology.terms();
        let seed = [problem.questions, candidate].concat();
        let module = self.index.extract(terms, &seed, budget)?;
        if self.individuals.is_empty() {
            return Ok(module.axioms);
        }
        if self.world.get().is_none() {
            let world = self.index.extract(terms, &self.individuals, budget)?.signature;
            self.world.get_or_init(|| world);
        }
        let is_apart = self.world.get().is_some_and(|world| {
            !world.contains(&Term::TOP_OBJECT_PROPERTY)
                && candidate.iter().all(|&axiom| module::is_local(terms, world, axiom))
        });
        let ties = |&name: &Term| name == Term::TOP_OBJECT_PROPERTY || is_individual(terms, name);
        if is_apart && !module.signature.iter().any(ties) {
            return Ok(module.axioms);
        }
        self.of(terms, &[&seed[..], &self.individuals].concat(), budget)
    }

    fn stays_owl_dl(&self, terms: &Terms, candidate: &[Term]) -> bool {
        let refused = |axioms: &[Term]| admit(terms, axioms).1.len();
        !candidate.iter().any(|&axiom| is_restricted(terms, axiom))
            || refused(&[&self.restricted, candidate].concat()) == refused(&self.restricted)
    }
}

pub(super) enum Finding {
    /// These of its axioms make a hypothesis.
    Confirmed(Vec<Term>),
    Refuted,
    /// Axioms that could matter were set aside.
    Undecided,
}

/// Checks that the questions follow, that the ontology stays consistent and that their classes stay satisfiable.
///
/// A `guess` is also stripped of the axioms that it does not need, and has to leave its own subclasses satisfiable.
pub(super) fn confirm(
    problem: &Problem<'_>,
    modules: &Modules,
    mut candidate: Vec<Term>,
    is_guess: bool,
    budget: &Budget,
) -> Result<Finding, Stop> {
    let terms = problem.ontology.terms();
    if !modules.stays_owl_dl(terms, &candidate) {
        return Ok(Finding::Refuted);
    }
    let mut axioms = modules.around(problem, &candidate, budget)?;
    candidate.retain(|axiom| !axioms.contains(axiom));
    axioms.extend(&candidate);
    let mut reasoner = Reasoner::new(terms.clone(), axioms);
    let decide_all = |reasoner: &mut Reasoner| {
        let decisions = problem.questions.iter().map(|&question| reasoner.decide(question, budget));
        decisions.into_iter().find(|decision| *decision != Ok(Decision::Follows)).unwrap_or(Ok(Decision::Follows))
    };
    match decide_all(&mut reasoner)? {
        Decision::Follows => {}
        Decision::DoesNotFollow => return Ok(Finding::Refuted),
        Decision::Unknown(_) => return Ok(Finding::Undecided),
    }
    for at in (0..candidate.len()).rev().filter(|_| is_guess) {
        if candidate.len() > 1 {
            reasoner.remove(candidate[at]);
            if decide_all(&mut reasoner)? == Decision::Follows {
                candidate.remove(at);
            } else {
                reasoner.add(candidate[at]);
            }
        }
    }
    for class in to_stay_satisfiable(problem, if is_guess { &candidate } else { &[] }) {
        let emptiness = terms.sub_class_of(class, Term::NOTHING);
        match reasoner.decide(emptiness, budget)? {
            Decision::DoesNotFollow => {}
            Decision::Follows => return Ok(Finding::Refuted),
            Decision::Unknown(_) => {
                // A model that also satisfies what was set aside shows that it does not matter.
                let cache = &mut counterexample::Cache::default();
                let model =
                    counterexample::of_whole_ontology(problem.ontology, &mut reasoner, cache, emptiness, budget)?;
                if model.is_none_or(|model| model.scope != Scope::Ontology) {
                    return Ok(Finding::Undecided);
                }
            }
        }
    }
    Ok(Finding::Confirmed(candidate))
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
