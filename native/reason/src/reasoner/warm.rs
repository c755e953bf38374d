//! One tableau for all the axioms, which answers a run of simple questions without a module or a compilation for each.

use wherefore_owl::{Op, Term};

use super::idle::without_idle_properties;
use super::{Decision, Reasoner, Relevant};

use crate::tableau::Tableau;
use crate::{Budget, Stop};

/// The steps after which a question is left to its own module, in which it may be far easier.
const EFFORT: u64 = 2_000_000;

/// How many questions count as the latest. Where modules are a smaller share of the axioms, they are the quicker way.
const MEMORY: usize = 32;

pub(super) enum Warm {
    /// Not built yet: the modules of the latest questions have had about this many axioms.
    Waiting(usize),
    /// With whether it has every axiom.
    Ready(Box<Tableau>, bool),
    Useless,
}

impl Default for Warm {
    fn default() -> Warm {
        Warm::Waiting(0)
    }
}

impl Warm {
    pub fn note_module(&mut self, size: usize) {
        if let Warm::Waiting(spent) = self {
            *spent = *spent - *spent / MEMORY + size;
        }
    }
}

impl Reasoner {
    /// Decides whether a named class or individual is in a named class, if that can be done without a module.
    pub(super) fn decide_warm(&mut self, question: Term, budget: &Budget) -> Result<Option<Decision>, Stop> {
        let terms = &self.terms;
        let ((Op::SubClassOf, &[sub, sup]) | (Op::ClassAssertion, &[sup, sub])) = terms.get(question) else {
            return Ok(None);
        };
        let is_name = |term| terms.op(term) == Op::Class || self.mentions.contains_key(&term);
        if !is_name(sub) || !is_name(sup) || sub == Term::NOTHING || sup == Term::THING {
            return Ok(None);
        }
        // It is built once the modules have cost as much, so it at most doubles the work of a short run.
        if matches!(self.warm, Warm::Waiting(spent) if spent >= self.axioms.len()) {
            let Relevant { axioms, set_aside } = Relevant::all_of(terms, self.axioms.clone());
            let axioms = without_idle_properties(terms, &axioms);
            let mut tableau = Tableau::new(terms, &axioms, terms.sub_class_of(Term::THING, Term::NOTHING), budget)?;
            tableau.limit_effort(Some(EFFORT));
            self.warm = Warm::Ready(Box::new(tableau), set_aside.is_empty());
        }
        let Warm::Ready(tableau, is_whole) = &mut self.warm else { return Ok(None) };
        match tableau.member(sub, sup, budget) {
            Ok(None) => Ok(Some(Decision::Follows)),
            Ok(Some(member)) => Ok((*is_whole && member.doubts.is_empty()).then_some(Decision::DoesNotFollow)),
            Err(Stop::Effort | Stop::Memory) => {
                self.warm = Warm::Useless;
                Ok(None)
            }
            Err(stop) => Err(stop),
        }
    }
}
