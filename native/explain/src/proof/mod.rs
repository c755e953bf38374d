//! Proofs: trees of steps between OWL axioms.

mod best;
mod el;
mod elimination;
mod lemmas;
mod lines;
mod methods;
mod rules;
mod tidy;
mod traps;

pub use methods::{Method, prove};
pub use traps::{Trap, traps};
use wherefore_owl::{Op, Term, TermSet, Terms};
use wherefore_reason::derivation::{Basis, Derivation, GOAL};
use wherefore_reason::{Budget, Stop};

pub const ASSERTED: &str = "asserted";
pub const KNOWN: &str = "known";
pub const TAUTOLOGY: &str = "tautology";
/// The rule of the one step from a whole justification.
pub const ALL_AT_ONCE: &str = "All at once";
/// The rule of a step that no calculus explains, and of one that does away with names.
pub const CHECKED: &str = "Checked by the reasoner";
pub const ELIMINATION: &str = "Eliminate";

// Rules that several methods have.
const CHAIN: &str = "Subclass chain";
const COMBINED: &str = "Conditions combined";
const INCONSISTENT: &str = "Inconsistent ontology";
const NEEDED_PART: &str = "The part that matters";
const RESTATEMENT: &str = "Restatement";
const SPECIAL_CASE: &str = "Special case";

/// A derivation graph whose conclusions are axioms and whose rules are names that a person understands.
type Steps = Derivation<Term, &'static str>;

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

/// Lets each derivable conclusion but the goal stand without proof if all its names are known.
fn mark_known(terms: &Terms, graph: &mut Steps, known: &TermSet) {
    if !known.is_empty() {
        let is_familiar = |name: &Term| known.contains(name) || name.is_built_in() || terms.op(*name) == Op::Datatype;
        let is_known = |axiom| terms.signature([axiom]).iter().all(is_familiar);
        let derived = graph.conclusions().iter().zip(graph.derivable(|_| true)).skip(GOAL as usize + 1);
        let known: Vec<Term> =
            derived.filter(|&(&axiom, is_derived)| is_derived && is_known(axiom)).map(|(&axiom, _)| axiom).collect();
        known.into_iter().for_each(|axiom| graph.infer(axiom, [], Basis::Rule(KNOWN)));
    }
}

fn weight(terms: &Terms, axiom: Term, measure: Measure) -> u64 {
    if measure == Measure::Weighted { symbols(terms, axiom) } else { 1 }
}

/// The depth of a proof if that counts, and the weight of its tree.
fn cost(terms: &Terms, steps: &[Step], measure: Measure) -> (u32, u64) {
    let mut costs: Vec<(u32, u64)> = Vec::new();
    for step in steps {
        let start = (0, weight(terms, step.conclusion, measure));
        let (depth, total) =
            step.premises.iter().fold(start, |sum, &it| (costs[it].0.max(sum.0), costs[it].1.saturating_add(sum.1)));
        costs.push((depth + u32::from(measure == Measure::Depth), total));
    }
    costs.pop().unwrap_or_default()
}

/// The best proof of a graph's goal.
fn best_proof(terms: &Terms, graph: &Steps, measure: Measure, budget: &Budget) -> Result<Option<Vec<Step>>, Stop> {
    let Some(chosen) = best::search(graph, measure == Measure::Depth, |&axiom| weight(terms, axiom, measure), budget)?
    else {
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
