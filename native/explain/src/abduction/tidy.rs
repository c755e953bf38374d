//! Makes connection-minimal hypotheses readable, by the three steps of Alrabbaa et al., "Why Not? Explaining Missing
//! Entailments with EVEE".

use std::cmp::Reverse;

use rustc_hash::FxHashSet;
use wherefore_owl::{Op, Term, TermMap, Terms};
use wherefore_reason::el::Saturation;
use wherefore_reason::{Budget, Reasoner, Stop};

use super::Problem;
use super::confirm::Modules;

pub(super) struct Tidy<'a> {
    problem: &'a Problem<'a>,
    terms: &'a Terms,
    saturation: &'a mut Saturation,
    modules: &'a Modules,
    simplified: TermMap<Term>,
    seen: FxHashSet<Vec<Term>>,
}

impl<'a> Tidy<'a> {
    pub fn new(problem: &'a Problem<'a>, reasoner: &'a mut Reasoner, modules: &'a Modules) -> Tidy<'a> {
        let (terms, saturation) = (problem.ontology.terms(), reasoner.saturation());
        Tidy { problem, terms, saturation, modules, simplified: TermMap::default(), seen: FxHashSet::default() }
    }

    /// The hypothesis that some assumptions make, unless an earlier one came out the same.
    pub fn hypothesis(&mut self, assumptions: &[Term], budget: &Budget) -> Result<Option<Vec<Term>>, Stop> {
        let terms = self.terms;
        let mut assumptions = assumptions.to_vec();
        terms.sort(&mut assumptions);
        let mut axioms = Vec::new();
        for same in assumptions.chunk_by(|&a, &b| terms.args(a)[0] == terms.args(b)[0]) {
            let (left, right) = (terms.args(same[0])[0], terms.and(same.iter().map(|&axiom| terms.args(axiom)[1])));
            axioms.push(terms.sub_class_of(self.simplify(left, budget)?, self.simplify(right, budget)?));
        }
        if self.problem.settings.remove_redundant_axioms && axioms.len() > 1 {
            let mut local = self.on_module(&axioms, budget)?;
            axioms.iter().for_each(|&axiom| local.add(axiom));
            for axiom in std::mem::take(&mut axioms) {
                local.remove(axiom);
                if !local.proves(axiom, budget)? {
                    local.add(axiom);
                    axioms.push(axiom);
                }
            }
        }
        terms.sort(&mut axioms);
        Ok(self.seen.insert(axioms.clone()).then_some(axioms))
    }

    fn on_module(&self, seed: &[Term], budget: &Budget) -> Result<Saturation, Stop> {
        Ok(Saturation::new(self.problem.ontology.terms().clone(), self.modules.of(self.terms, seed, budget)?))
    }

    /// Drops the conjuncts that follow from the others: first from a single one, which is quick and leaves few.
    fn simplify(&mut self, class: Term, budget: &Budget) -> Result<Term, Stop> {
        if !self.problem.settings.simplify_conjunctions || self.terms.op(class) != Op::ObjectIntersectionOf {
            return Ok(class);
        }
        if let Some(&known) = self.simplified.get(&class) {
            return Ok(known);
        }
        let mut kept = self.terms.args(class).to_vec();
        for &name in self.terms.args(class) {
            if kept.contains(&name) {
                let context = self.saturation.saturate(name, budget)?;
                let above: Vec<Term> = self.saturation.named_subsumers(context).collect();
                kept.retain(|other| *other == name || !above.contains(other));
            }
        }
        for name in kept.clone() {
            let others = || kept.iter().copied().filter(|&other| other != name);
            if kept.len() > 1 && self.saturation.subsumes(self.terms.and(others()), name, budget)? {
                kept = others().collect();
            }
        }
        Ok(*self.simplified.entry(class).or_insert(self.terms.and(kept)))
    }

    /// Puts each hypothesis before those that it implies, by sorting on how many it implies.
    pub fn specific_first(&self, batch: Vec<Vec<Term>>, budget: &Budget) -> Result<Vec<Vec<Term>>, Stop> {
        if batch.len() < 2 {
            return Ok(batch);
        }
        let mut ranked = Vec::new();
        let mut local = self.on_module(&batch.concat(), budget)?;
        for hypothesis in &batch {
            hypothesis.iter().for_each(|&axiom| local.add(axiom));
            let mut implied = 0;
            for other in &batch {
                let mut proofs = other.iter().map(|&axiom| local.proves(axiom, budget));
                implied += usize::from(proofs.find(|proved| *proved != Ok(true)).unwrap_or(Ok(true))?);
            }
            hypothesis.iter().for_each(|&axiom| local.remove(axiom));
            ranked.push((Reverse(implied), hypothesis.clone()));
        }
        ranked.sort_by_key(|entry| entry.0);
        Ok(ranked.into_iter().map(|entry| entry.1).collect())
    }
}
