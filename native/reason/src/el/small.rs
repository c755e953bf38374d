//! A small model, built by reusing an element as a successor wherever that is harmless.
//!
//! This is the EL⊥ tableau of Alrabbaa et al., "Why Not? Explaining Missing Entailments with EVEE". Each element is a
//! context of its own. Until one of its demands is met by an element it stays linked to the canonical successor, so
//! every trial sees all its consequences.

use rustc_hash::FxHashMap;
use wherefore_owl::{Op, Term};

use super::is_individual;
use super::saturation::{Context, Saturation};
use crate::model::Sketch;
use crate::{Budget, Stop};

/// Past this many elements, the remaining demands are met by canonical successors.
const MOST_ELEMENTS: usize = 64;

impl Saturation {
    /// A model whose first element is in `sub` and not in `sup`, given that the subsumption does not follow.
    /// It has an element for each of `individuals` too.
    pub fn into_small_model(
        mut self,
        sub: Term,
        sup: Term,
        individuals: &[Term],
        budget: &Budget,
    ) -> Result<Sketch, Stop> {
        self.expect([sub]);
        let root = self.saturate(self.terms.fresh(Op::AnonymousIndividual, 0), budget)?;
        self.assume(root, sub, budget)?;
        let mut elements = vec![root];
        let mut edges = FxHashMap::<Context, Vec<(Term, Context)>>::default();
        while elements.len() < MOST_ELEMENTS {
            let open = elements.iter().find_map(|&element| {
                let demands = self.unmet_demands(element, edges.entry(element).or_default());
                let is_named = |filler| is_individual(&self.terms, filler) || self.terms.op(filler) == Op::ObjectOneOf;
                Some((element, demands.into_iter().find(|demand| !is_named(demand.filler))?))
            });
            let Some((from, demand)) = open else { break };
            let mut reused = None;
            for &to in &elements {
                let saved: Vec<_> = elements.iter().map(|&element| self.state(element).clone()).collect();
                self.connect(from, demand.property, to, demand.filler, budget)?;
                if !self.is_unsatisfiable(root) && !self.holds(root, sup, &mut FxHashMap::default()) {
                    reused = Some(to);
                    break;
                }
                // Nothing flows from an element into a canonical context, so the elements are all there is to undo.
                elements.iter().zip(saved).for_each(|(element, state)| self.derived.states[element.index()] = state);
            }
            let to = match reused {
                Some(to) => to,
                None => {
                    let to = self.saturate(self.terms.fresh(Op::AnonymousIndividual, elements.len()), budget)?;
                    self.connect(from, demand.property, to, demand.filler, budget)?;
                    elements.push(to);
                    to
                }
            };
            edges.entry(from).or_default().push((demand.property, to));
        }
        for element in elements {
            let mut successors = edges.remove(&element).unwrap_or_default();
            successors
                .extend(self.unmet_demands(element, &successors).iter().map(|demand| (demand.property, demand.to)));
            self.derived.successors.insert(element, successors);
        }
        let mut roots = vec![root];
        for &individual in individuals {
            roots.push(self.saturate(individual, budget)?);
        }
        Ok(self.sketch(&roots, budget)?.0)
    }
}
