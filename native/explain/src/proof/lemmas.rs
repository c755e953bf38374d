//! Proofs where no calculus reaches: lemmas that the reasoner confirms, each from few premises.
//!
//! After Horridge, Parsia and Sattler, "Justification Oriented Proofs in OWL". A lemma is worth having if it can stand
//! in for several axioms of a justification.

use std::sync::Arc;

use rustc_hash::FxHashSet;
use wherefore_owl::{Op, Sorts, Term, TermSet, Terms};
use wherefore_reason::alch::as_axiom;
use wherefore_reason::derivation::Basis;
use wherefore_reason::el::is_individual;
use wherefore_reason::tableau::{Outcome, Tableau};
use wherefore_reason::{Budget, Stop};

use super::rules::{self, Effort};
use super::{ALL_AT_ONCE, CHECKED, Steps, TAUTOLOGY};
use crate::justify::{in_reading_order, justification_among};

/// A step with no more premises is left as it is.
const FEW: usize = 3;
/// The candidates that one proof may test, and the steps that the tableau has for each.
const MOST_TESTS: usize = 3_000;
const TEST_EFFORT: u64 = 50_000;
const RULES: Effort = Effort { most: 20_000, wants_choice: false };

struct Search<'a> {
    terms: &'a Arc<Terms>,
    budget: &'a Budget,
    steps: Steps,
    tests_left: usize,
}

pub fn steps(terms: &Arc<Terms>, justification: &[Term], question: Term, budget: &Budget) -> Result<Steps, Stop> {
    let mut search = Search { terms, budget, steps: Steps::new(question), tests_left: MOST_TESTS };
    justification.iter().for_each(|&axiom| search.steps.infer(axiom, [], Basis::Asserted(axiom)));
    let premises = search.shorten(question, justification.to_vec())?;
    let is_whole = premises.len() > FEW && premises.len() == justification.len();
    search.conclude(question, &premises, if is_whole { ALL_AT_ONCE } else { CHECKED });
    Ok(search.steps)
}

impl Search<'_> {
    fn conclude(&mut self, goal: Term, premises: &[Term], rule: &'static str) {
        let premises = in_reading_order(self.terms, goal, premises);
        self.steps.infer(
            goal,
            premises.iter().copied(),
            Basis::Rule(if premises.is_empty() { TAUTOLOGY } else { rule }),
        );
    }

    /// Puts proved lemmas in place of the premises of a goal, until they are few or no lemma helps.
    fn shorten(&mut self, goal: Term, mut premises: Vec<Term>) -> Result<Vec<Term>, Stop> {
        let mut tried = FxHashSet::default();
        for lemma in candidates(self.terms, goal, &premises) {
            if premises.len() <= FEW || self.tests_left == 0 {
                break;
            }
            if lemma == goal || premises.contains(&lemma) || !tried.insert(lemma) || !self.follows(&premises, lemma)? {
                continue;
            }
            let Some(reasons) = justification_among(self.terms, &premises, lemma, self.budget)? else { continue };
            if reasons.len() < 2 || reasons.len() == premises.len() {
                continue;
            }
            let mut rest = [&premises[..], &[lemma]].concat();
            for reason in &reasons {
                let others: Vec<Term> = rest.iter().copied().filter(|other| other != reason).collect();
                rest = if self.follows(&others, goal)? { others } else { rest };
            }
            let Some(rest) =
                (rest.len() < premises.len()).then(|| justification_among(self.terms, &rest, goal, self.budget))
            else {
                continue;
            };
            premises = rest?.unwrap_or(premises);
            self.prove(lemma, reasons)?;
        }
        Ok(premises)
    }

    fn prove(&mut self, lemma: Term, reasons: Vec<Term>) -> Result<(), Stop> {
        let Some(found) = rules::from_axioms(self.terms, &reasons, lemma, RULES, self.budget)? else {
            let premises = self.shorten(lemma, reasons)?;
            self.conclude(lemma, &premises, CHECKED);
            return Ok(());
        };
        let axiom = |&node: &u32| found.conclusions()[node as usize];
        for inference in found.inferences().iter().filter(|it| matches!(it.basis, Basis::Rule(_))) {
            self.steps.infer(axiom(&inference.conclusion), inference.premises.iter().map(axiom), inference.basis);
        }
        Ok(())
    }

    /// Whether the tableau quickly shows that an axiom follows.
    fn follows(&mut self, axioms: &[Term], axiom: Term) -> Result<bool, Stop> {
        self.tests_left = self.tests_left.saturating_sub(1);
        let (axioms, _) = wherefore_reason::tableau::admit(self.terms, axioms);
        if Tableau::can_ask(self.terms, &axioms, axiom).is_err() {
            return Ok(false);
        }
        let mut tableau = Tableau::new(self.terms, &axioms, axiom, self.budget)?;
        tableau.limit_effort(Some(TEST_EFFORT));
        match tableau.run(|_| true, self.budget) {
            Err(Stop::Effort) => Ok(false),
            outcome => Ok(outcome? != Outcome::Open),
        }
    }
}

/// Simple axioms over the parts of some others, the simplest first.
fn candidates(terms: &Terms, goal: Term, axioms: &[Term]) -> Vec<Term> {
    let (mut seen, mut parts) = (TermSet::default(), Vec::new());
    for axiom in [goal].into_iter().chain(in_reading_order(terms, goal, axioms)) {
        terms.walk(axiom, &mut |part| parts.extend((!part.is_built_in() && seen.insert(part)).then_some(part)));
    }
    let of_sort = |sort| parts.iter().copied().filter(move |&part| terms.op(part).sort() == sort);
    let nominals = || parts.iter().filter(|&&part| is_individual(terms, part)).map(|&it| terms.nominal(it));
    let (names, compounds): (Vec<Term>, Vec<Term>) = of_sort(Sorts::CLASS).partition(|&it| terms.op(it) == Op::Class);
    let mut subjects: Vec<Term> =
        terms.args(goal).first().copied().filter(|it| compounds.contains(it)).into_iter().collect();
    subjects.extend(nominals().chain(names.iter().copied()).chain([Term::THING]));
    let properties: Vec<Term> = of_sort(Sorts::OBJECT_PROPERTY).collect();

    let mut found = Vec::new();
    let mut cross = |subs: &[Term], sups: &mut dyn Iterator<Item = Term>| {
        let sups: Vec<Term> = sups.collect();
        let pairs =
            subs.iter().flat_map(|&sub| sups.iter().filter(move |&&sup| sup != sub).map(move |&sup| (sub, sup)));
        found.extend(pairs.take(MOST_TESTS).map(|(sub, sup)| as_axiom(terms, sub, sup)));
    };
    cross(&subjects, &mut names.iter().copied().chain([Term::NOTHING]));
    cross(&subjects, &mut compounds.iter().copied());
    cross(&compounds, &mut names.iter().copied().chain([Term::NOTHING]));
    cross(&subjects, &mut names.iter().chain(&compounds).copied().chain(nominals()).map(|class| terms.not(class)));
    let values = properties
        .iter()
        .flat_map(|&r| nominals().map(move |it| terms.make(Op::ObjectHasValue, &[r, terms.args(it)[0]])));
    cross(&subjects, &mut nominals().chain(values));
    cross(
        &subjects,
        &mut properties.iter().flat_map(|&r| names.iter().flat_map(move |&it| [terms.some(r, it), terms.only(r, it)])),
    );
    let pairs = properties.iter().flat_map(|&r| properties.iter().filter(move |&&s| s != r).map(move |&s| [r, s]));
    let inclusions =
        pairs.flat_map(|[r, s]| [s, terms.inverse(s)].map(|s| terms.make(Op::SubObjectPropertyOf, &[r, s])));
    inclusions.take(MOST_TESTS / 10).chain(found).collect()
}
