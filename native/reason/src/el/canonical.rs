//! The canonical model: one element for each context that the roots reach.
//!
//! After Alrabbaa and Hieke, "Explaining Non-Entailment by Model Transformation for the Description Logic EL".

use rustc_hash::FxHashMap;
use wherefore_owl::{Op, Term};

use super::is_individual;
use super::saturation::{Context, Saturation};
use crate::model::{Element, Sketch};
use crate::{Budget, Stop};

/// A successor that a context is told to have.
#[derive(Clone, Copy)]
pub(super) struct Demand {
    pub property: Term,
    pub filler: Term,
    pub to: Context,
}

impl Saturation {
    /// The part of the canonical model that some satisfiable classes and individuals reach, and the element of each.
    ///
    /// A successor is left out where another one does all that it does.
    pub fn canonical(&mut self, roots: &[Term], budget: &Budget) -> Result<(Sketch, Vec<u32>), Stop> {
        self.expect(roots.iter().copied());
        let roots = roots.iter().map(|&root| self.saturate(root, budget)).collect::<Result<Vec<_>, _>>()?;
        self.sketch(&roots, budget)
    }

    pub(super) fn sketch(&mut self, roots: &[Context], budget: &Budget) -> Result<(Sketch, Vec<u32>), Stop> {
        let mut sketch = Sketch::default();
        let (mut contexts, mut numbers) = (Vec::new(), FxHashMap::default());
        let mut number = |el: &mut Saturation, contexts: &mut Vec<Context>, context: Context| -> Result<u32, Stop> {
            if let Some(&known) = numbers.get(&context) {
                return Ok(known);
            }
            // All contexts of one individual, under any of its names, are one element.
            let shared = match el.individuals(context).first() {
                Some(&individual) => el.saturate(individual, budget)?,
                None => context,
            };
            let number = *numbers.entry(shared).or_insert_with(|| (contexts.push(shared), contexts.len() as u32 - 1).1);
            numbers.insert(context, number);
            Ok(number)
        };
        let roots = roots.iter().map(|&root| number(self, &mut contexts, root)).collect::<Result<_, _>>()?;
        while let Some(&context) = contexts.get(sketch.elements.len()) {
            budget.check()?;
            let from = sketch.elements.len() as u32;
            let mut classes = Vec::with_capacity(self.depth(context));
            self.named_subsumers(context).for_each(|class| classes.push(class));
            sketch.elements.push(Element { individuals: self.individuals(context), classes });
            if !self.derived.successors.contains_key(&context) {
                let successors =
                    self.unmet_demands(context, &[]).iter().map(|demand| (demand.property, demand.to)).collect();
                self.derived.successors.insert(context, successors);
            }
            for (property, to) in self.derived.successors[&context].clone() {
                sketch.edges.push((from, property, number(self, &mut contexts, to)?));
            }
        }
        Ok((sketch, roots))
    }

    /// The individuals that a context is, in order. Only a root can bring one in, where saturation is complete.
    fn individuals(&self, context: Context) -> Vec<Term> {
        let (terms, root) = (&*self.terms, self.root(context));
        if (!is_individual(terms, root) && terms.op(root) != Op::ObjectOneOf) || terms.is_fresh(root) {
            return Vec::new();
        }
        let mut individuals: Vec<Term> =
            self.state(context).subsumers.keys().copied().filter(|&term| is_individual(terms, term)).collect();
        terms.sort(&mut individuals);
        individuals
    }

    /// Whether a class holds of a context without help from a chain, which could lead through the very successor that
    /// is to be left out.
    fn needs_no_chain(&self, context: Context, class: Term) -> bool {
        let (terms, roles) = (&*self.terms, &self.index.roles);
        match terms.get(class) {
            (_, []) => true,
            _ if self.state(context).subsumers.get(&class) == Some(&true) => true,
            (Op::ObjectIntersectionOf, all) => all.iter().all(|&operand| self.needs_no_chain(context, operand)),
            _ => {
                let is_composite = |name| roles.compositions.iter().any(|chain| roles.is_sub(chain.result, name));
                !terms.signature([class]).into_iter().any(is_composite)
            }
        }
    }

    /// The demands of a context that neither `edges` nor another of its demands meets, in a fixed order.
    pub(super) fn unmet_demands(&self, context: Context, edges: &[(Term, Context)]) -> Vec<Demand> {
        let terms = &*self.terms;
        let told = self.state(context).subsumers.iter().filter(|&(_, &told)| told);
        let demand = |(&class, _): (&Term, &bool)| {
            let (property, filler, reached_by) = Saturation::successor_key(terms, &self.index, class)?;
            Some(Demand { property, filler, to: self.existing(filler, reached_by)? })
        };
        let mut demands: Vec<Demand> = told.filter_map(demand).collect();
        demands.sort_unstable_by(|a, b| terms.compare_lists(&[a.property, a.filler], &[b.property, b.filler]));
        demands.dedup_by_key(|demand| (demand.property, demand.filler));
        let mut memo = FxHashMap::default();
        let mut meets = |(property, to): (Term, Context), demand: &Demand| {
            self.index.roles.is_sub(property, demand.property)
                && self.holds(to, demand.filler, &mut memo)
                && self.needs_no_chain(to, demand.filler)
        };
        demands.retain(|demand| !edges.iter().any(|&edge| meets(edge, demand)));
        // Assertions can be very many, and each is worth showing.
        let (mut kept, mut others): (Vec<Demand>, Vec<Demand>) =
            demands.iter().partition(|demand| is_individual(terms, demand.filler));
        for position in (0..others.len()).rev() {
            let demand = others.remove(position);
            if !kept.iter().chain(&others).any(|other| meets((other.property, other.to), &demand)) {
                others.insert(position, demand);
            }
        }
        kept.extend(others);
        kept
    }
}
