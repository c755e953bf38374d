//! Makes connection-minimal hypotheses readable, by the three steps of Alrabbaa et al., "Why Not? Explaining Missing
//! Entailments with EVEE".

use std::cmp::Reverse;

use rustc_hash::FxHashSet;
use wherefore_owl::{Op, Term, TermMap, Terms};
use wherefore_reason::el::Saturation;
use wherefore_reason::{Budget, Reasoner, Stop};

use super::Problem;

pub(super) struct Tidy<'a> {
    problem: &'a Problem<'a>,
    terms: &'a Terms,
    simplified: TermMap<Term>,
    seen: FxHashSet<Vec<Term>>,
}

impl<'a> Tidy<'a> {
    pub fn new(problem: &'a Problem<'a>) -> Tidy<'a> {
        Tidy { problem, terms: problem.ontology.terms(), simplified: TermMap::default(), seen: FxHashSet::default() }
    }

    /// The hypothesis that some assumptions make, unless an earlier one came out the same.
    pub fn hypothesis(
        &mut self,
        reasoner: &mut Reasoner,
        assumptions: &[Term],
        budget: &Budget,
    ) -> Result<Option<Vec<Term>>, Stop> {
        let terms = self.terms;
        let mut assumptions = assumptions.to_vec();
        terms.sort(&mut assumptions);
        let mut axioms = Vec::new();
        for same in assumptions.chunk_by(|&a, &b| terms.args(a)[0] == terms.args(b)[0]) {
            let (left, right) = (terms.args(same[0])[0], terms.and(same.iter().map(|&axiom| terms.args(axiom)[1])));
            let [left, right] = [left, right].map(|side| self.simplify(reasoner.saturation(), side, budget));
            axioms.push(terms.sub_class_of(left?, right?));
        }
        terms.sort(&mut axioms);
        axioms.dedup();
        for axiom in axioms.clone().into_iter().filter(|_| self.problem.settings.remove_redundant_axioms) {
            let others: Vec<Term> = axioms.iter().copied().filter(|&other| other != axiom).collect();
            if !others.is_empty() && reasoner.supposing(&[], &others, |it| it.saturation().proves(axiom, budget))? {
                axioms = others;
            }
        }
        Ok(self.seen.insert(axioms.clone()).then_some(axioms))
    }

    /// Drops the conjuncts that follow from the others: first from a single one, which is quick and leaves few.
    fn simplify(&mut self, saturation: &mut Saturation, class: Term, budget: &Budget) -> Result<Term, Stop> {
        if !self.problem.settings.simplify_conjunctions || self.terms.op(class) != Op::ObjectIntersectionOf {
            return Ok(class);
        }
        if let Some(&known) = self.simplified.get(&class) {
            return Ok(known);
        }
        let mut kept = self.terms.args(class).to_vec();
        for &name in self.terms.args(class) {
            if kept.contains(&name) {
                let context = saturation.saturate(name, budget)?;
                let above: Vec<Term> = saturation.named_subsumers(context).collect();
                kept.retain(|other| *other == name || !above.contains(other));
            }
        }
        for name in kept.clone() {
            let others = || kept.iter().copied().filter(|&other| other != name);
            if kept.len() > 1 && saturation.subsumes(self.terms.and(others()), name, budget)? {
                kept = others().collect();
            }
        }
        Ok(*self.simplified.entry(class).or_insert(self.terms.and(kept)))
    }
}

/// Puts each hypothesis before those that it implies, by sorting on how many it implies.
pub(super) fn specific_first(
    reasoner: &mut Reasoner,
    batch: Vec<Vec<Term>>,
    budget: &Budget,
) -> Result<Vec<Vec<Term>>, Stop> {
    if batch.len() < 2 {
        return Ok(batch);
    }
    let count_implied = |reasoner: &mut Reasoner| -> Result<usize, Stop> {
        batch.iter().try_fold(0, |implied, other| {
            let mut proofs = other.iter().map(|&axiom| reasoner.saturation().proves(axiom, budget));
            Ok(implied + usize::from(proofs.find(|proved| *proved != Ok(true)).unwrap_or(Ok(true))?))
        })
    };
    let mut ranked = Vec::new();
    for hypothesis in &batch {
        ranked.push((Reverse(reasoner.supposing(&[], hypothesis, count_implied)?), hypothesis.clone()));
    }
    ranked.sort_by_key(|entry| entry.0);
    Ok(ranked.into_iter().map(|entry| entry.1).collect())
}
