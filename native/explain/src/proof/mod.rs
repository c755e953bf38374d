//! Proofs: trees of steps between OWL axioms.

mod best;
mod el;

use wherefore_owl::{Op, Term, TermSet, Terms};
use wherefore_reason::derivation::{Basis, Derivation, GOAL};
use wherefore_reason::{Budget, Reasoner, Stop};

use crate::justify::{in_reading_order, one_justification};

pub const ASSERTED: &str = "asserted";
pub const KNOWN: &str = "known";
pub const TAUTOLOGY: &str = "tautology";
/// The rule of the one step from a whole justification.
pub const ALL_AT_ONCE: &str = "All at once";

/// A derivation graph whose conclusions are axioms and whose rules are names that a person understands.
pub type Steps = Derivation<Term, &'static str>;

/// What makes one proof better than another.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Measure {
    /// The steps of the tree, counting a lemma each time it is used.
    #[default]
    Size,
    Depth,
    /// The symbols in all its axioms.
    Weighted,
}

#[derive(Clone, Debug, Default)]
pub struct Preferences {
    pub measure: Measure,
    /// An axiom that has only these names needs no proof.
    pub known: TermSet,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Step {
    pub conclusion: Term,
    pub rule: &'static str,
    /// The positions of earlier steps.
    pub premises: Vec<usize>,
}

/// The last step concludes the question.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Proof {
    pub method: &'static str,
    pub steps: Vec<Step>,
}

/// The best proof in the EL calculus, if that derives the question.
pub fn by_saturation(
    reasoner: &mut Reasoner,
    question: Term,
    preferences: &Preferences,
    budget: &Budget,
) -> Result<Option<Proof>, Stop> {
    let Some(steps) = el::steps(reasoner, question, budget)? else { return Ok(None) };
    Ok(best_proof(reasoner.terms(), steps, preferences, budget)?.map(|steps| Proof { method: "el", steps }))
}

/// A proof of one step, from a whole justification.
pub fn from_justification(reasoner: &mut Reasoner, question: Term, budget: &Budget) -> Result<Option<Proof>, Stop> {
    let Some(axioms) = one_justification(reasoner, question, budget)? else { return Ok(None) };
    let leaf = |conclusion| Step { conclusion, rule: ASSERTED, premises: Vec::new() };
    let mut steps: Vec<Step> = in_reading_order(reasoner.terms(), question, &axioms).into_iter().map(leaf).collect();
    if axioms != [question] {
        let rule = if axioms.is_empty() { TAUTOLOGY } else { ALL_AT_ONCE };
        steps.push(Step { conclusion: question, rule, premises: (0..axioms.len()).collect() });
    }
    Ok(Some(Proof { method: "justification", steps }))
}

/// The best proof of a graph's goal.
pub fn best_proof(
    terms: &Terms,
    mut graph: Steps,
    preferences: &Preferences,
    budget: &Budget,
) -> Result<Option<Vec<Step>>, Stop> {
    if !preferences.known.is_empty() {
        let is_known = |axiom| {
            terms
                .signature([axiom])
                .iter()
                .all(|name| preferences.known.contains(name) || name.is_built_in() || terms.op(*name) == Op::Datatype)
        };
        let derived = graph.conclusions().iter().zip(graph.derivable(|_| true)).skip(GOAL as usize + 1);
        let known: Vec<Term> =
            derived.filter(|&(&axiom, is_derived)| is_derived && is_known(axiom)).map(|(&axiom, _)| axiom).collect();
        known.into_iter().for_each(|axiom| graph.infer(axiom, [], Basis::Rule(KNOWN)));
    }
    let weight = |&axiom: &Term| if preferences.measure == Measure::Weighted { symbols(terms, axiom) } else { 1 };
    let Some(chosen) = best::search(&graph, preferences.measure == Measure::Depth, weight, budget)? else {
        return Ok(None);
    };
    let mut positions = vec![0; graph.conclusions().len()];
    let steps = chosen.into_iter().enumerate().map(|(position, inference)| {
        positions[inference.conclusion as usize] = position;
        Step {
            conclusion: graph.conclusions()[inference.conclusion as usize],
            rule: if let Basis::Rule(rule) = inference.basis { rule } else { ASSERTED },
            premises: inference.premises.iter().map(|&premise| positions[premise as usize]).collect(),
        }
    });
    Ok(Some(steps.collect()))
}

/// The size of a term: one for each name and each sign between or before operands.
fn symbols(terms: &Terms, term: Term) -> u64 {
    match terms.get(term) {
        (_, []) | (Op::Literal | Op::LangLiteral, _) => 1,
        (op, args) => {
            let signs = if op.shape().fixed.is_empty() { (args.len() as u64 - 1).max(1) } else { 1 };
            args.iter().fold(signs, |sum, &arg| sum.saturating_add(symbols(terms, arg)))
        }
    }
}
