//! One tableau for all the axioms, which answers a run of questions without a module or a compilation for each.

use wherefore_owl::{Op, Term};

use super::idle::without_idle_properties;
use super::{Decision, Reasoner, Relevant};

use crate::tableau::Tableau;
use crate::{Budget, Stop, el};

/// The steps after which a question is left to its own module, in which it may be far easier.
const EFFORT: u64 = 2_000_000;

/// An axiom of a module is extracted and narrowed down before it is compiled, which costs this many times as much.
const MODULE_COST: usize = 3;

/// How many questions count as the latest. Where their modules cost less than all axioms, they are the quicker way.
const MEMORY: usize = 10;

pub(super) enum Warm {
    /// Not built yet: the modules of the latest questions have cost as much as compiling this many axioms.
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
            *spent = *spent - *spent / MEMORY + MODULE_COST * size;
        }
    }
}

impl Reasoner {
    /// Decides a question about classes or individuals, if that can be done without a module.
    pub(super) fn decide_warm(&mut self, question: Term, budget: &Budget) -> Result<Option<Decision>, Stop> {
        let terms = &self.terms;
        let Some(parts) = el::parts(terms, question) else { return Ok(None) };
        // It is built once the modules have cost as much, so it at most doubles the work of a short run.
        if matches!(self.warm, Warm::Waiting(spent) if spent >= self.axioms.len()) {
            let Relevant { axioms, set_aside } = Relevant::all_of(terms, self.axioms.clone());
            let axioms = without_idle_properties(terms, &axioms);
            let mut tableau = Tableau::new(terms, &axioms, terms.sub_class_of(Term::THING, Term::NOTHING), budget)?;
            tableau.limit_effort(Some(EFFORT));
            self.warm = Warm::Ready(Box::new(tableau), set_aside.is_empty());
        }
        let Warm::Ready(tableau, is_whole) = &mut self.warm else { return Ok(None) };
        let are_names = |class, other| terms.op(class) == Op::Class && terms.op(other) == Op::Class && class != other;
        let takes = |&(sub, sup): &(Term, Term)| {
            are_names(sub, sup) || (tableau.takes(terms, sub) && tableau.takes(terms, sup))
        };
        if !parts.iter().all(takes) {
            return Ok(None);
        }
        match parts.into_iter().find_map(|(sub, sup)| tableau.member(sub, sup, budget).transpose()) {
            None => Ok(Some(Decision::Follows)),
            Some(Ok(member)) => Ok((*is_whole && member.doubts.is_empty()).then_some(Decision::DoesNotFollow)),
            Some(Err(Stop::Effort | Stop::Memory)) => {
                self.warm = Warm::Useless;
                Ok(None)
            }
            Some(Err(stop)) => Err(stop),
        }
    }
}
