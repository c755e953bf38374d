//! The proof methods, and the choice among them.

use std::sync::Arc;

use wherefore_owl::{Term, Terms};
use wherefore_reason::{Budget, Reasoner, Stop};

use super::elimination::{self, Order};
use super::rules::{self, Effort};
use super::tidy::{WIDEST, tidy};
use super::{ALL_AT_ONCE, CHAIN, Measure, Preferences, Proof, Step, Steps, best_proof, cost, el, lemmas, lines};
use crate::justify::{justifications, one_justification};

/// The matches that the rules may try: on their own, and where `auto` has other ways to go on.
const EFFORT_OF_RULES: usize = 2_000_000;
const EFFORT_OF_AUTO: usize = 300_000;
/// How many justifications a method that is not complete tries.
const MOST_JUSTIFICATIONS: usize = 3;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Method {
    #[default]
    Auto,
    El,
    Alch,
    Rules,
    Elimination,
    EliminationNames,
    EliminationSize,
    Detailed,
}

impl Method {
    pub const ALL: [Method; 8] = [
        Method::Auto,
        Method::El,
        Method::Alch,
        Method::Rules,
        Method::Elimination,
        Method::EliminationNames,
        Method::EliminationSize,
        Method::Detailed,
    ];

    pub fn name(self) -> &'static str {
        ["auto", "el", "alch", "rules", "elimination", "elimination-names", "elimination-size", "detailed"]
            [self as usize]
    }
}

/// The best proof that a method finds. `auto` finds one whenever the question follows.
pub fn prove(
    reasoner: &mut Reasoner,
    question: Term,
    method: Method,
    preferences: &Preferences,
    budget: &Budget,
) -> Result<Option<Proof>, Stop> {
    let terms = reasoner.terms().clone();
    let prover = Prover { terms: &terms, question, preferences, budget };
    if matches!(method, Method::Auto | Method::El) {
        let by_el = prover.best(Method::El.name(), el::steps(reasoner, question, budget)?, method == Method::Auto)?;
        if by_el.is_some() || method == Method::El {
            return Ok(by_el);
        }
    }
    let Some(mut first) = one_justification(reasoner, question, budget)? else { return Ok(None) };
    terms.sort(&mut first);
    if let Some(proof) = prover.within(&first, method)? {
        return Ok(Some(proof));
    }
    let mut others = Vec::new();
    justifications(reasoner, question, MOST_JUSTIFICATIONS, budget, &mut |axioms| others.push(axioms.to_vec()));
    for mut axioms in others {
        terms.sort(&mut axioms);
        if let Some(proof) = (axioms != first).then(|| prover.within(&axioms, method)).transpose()?.flatten() {
            return Ok(Some(proof));
        }
    }
    budget.check().map(|()| None)
}

#[derive(Clone, Copy)]
struct Prover<'a> {
    terms: &'a Arc<Terms>,
    question: Term,
    preferences: &'a Preferences,
    budget: &'a Budget,
}

impl Prover<'_> {
    /// A proof from one justification.
    fn within(&self, axioms: &[Term], method: Method) -> Result<Option<Proof>, Stop> {
        let Prover { terms, question, budget, .. } = *self;
        let eliminate = |order| elimination::steps(terms, axioms, question, order, budget);
        let steps = match method {
            Method::Auto | Method::El => return self.most_readable(axioms),
            Method::Alch => lines::by_consequences(terms, axioms, question, budget)?,
            Method::Rules => {
                match rules::from_laconic(terms, axioms, question, self.effort(EFFORT_OF_RULES), budget)? {
                    None => rules::from_axioms(terms, axioms, question, self.effort(EFFORT_OF_RULES), budget)?,
                    found => found,
                }
            }
            Method::Elimination => eliminate(Order::Heuristic)?,
            Method::EliminationNames => eliminate(Order::FewestNames)?,
            Method::EliminationSize => eliminate(Order::Smallest)?,
            Method::Detailed => lines::by_resolution(terms, axioms, question, budget)?,
        };
        self.best(method.name(), steps, matches!(method, Method::Alch | Method::Rules))
    }

    fn effort(&self, most: usize) -> Effort {
        Effort { most, wants_choice: self.preferences.measure != Measure::Size || !self.preferences.known.is_empty() }
    }

    /// The rules read best. Where they do not reach, lemmas do unless a step stays wide that ALCH can take apart.
    fn most_readable(&self, axioms: &[Term]) -> Result<Option<Proof>, Stop> {
        let (Prover { terms, question, budget, .. }, effort) = (*self, self.effort(EFFORT_OF_AUTO));
        let mut steps = rules::from_axioms(terms, axioms, question, effort, budget)?;
        if steps.is_none() {
            steps = rules::from_laconic(terms, axioms, question, effort, budget)?;
        }
        if let Some(proof) = self.best(Method::Rules.name(), steps, true)? {
            return Ok(Some(proof));
        }
        let mut proof = self.best("lemmas", Some(lemmas::steps(terms, axioms, question, budget)?), true)?;
        let is_wide = |step: &Step| step.rule == ALL_AT_ONCE || (step.premises.len() > WIDEST && step.rule != CHAIN);
        if proof.iter().flat_map(|proof| &proof.steps).any(is_wide) {
            proof = self.within(axioms, Method::Alch)?.or(proof);
        }
        let is_one_step = |proof: &Proof| proof.steps.last().is_some_and(|step| step.rule == ALL_AT_ONCE);
        Ok(proof.map(|proof| if is_one_step(&proof) { Proof { method: "justification", ..proof } } else { proof }))
    }

    /// Tidying changes the costs, so the best proofs by all measures are tidied and then compared.
    fn best(&self, method: &'static str, steps: Option<Steps>, tidies: bool) -> Result<Option<Proof>, Stop> {
        let (Some(mut graph), wanted) = (steps, self.preferences.measure) else { return Ok(None) };
        super::mark_known(self.terms, &mut graph, &self.preferences.known);
        let others =
            [Measure::Size, Measure::Depth, Measure::Weighted].into_iter().filter(|&it| tidies && it != wanted);
        let mut found: Vec<Vec<Step>> = Vec::new();
        for measure in [wanted].into_iter().chain(others) {
            let steps = best_proof(self.terms, &graph, measure, self.budget)?;
            found.extend(steps.filter(|steps| !found.contains(steps)));
        }
        let found = found.into_iter().map(|steps| if tidies { tidy(self.terms, steps) } else { steps });
        Ok(found.min_by_key(|steps| cost(self.terms, steps, wanted)).map(|steps| Proof { method, steps }))
    }
}
