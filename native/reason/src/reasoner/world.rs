//! Keeps a large ABox out of the questions that it has nothing to do with.
//!
//! Two models that share no individual make a model when put side by side, unless an axiom looks across: the top
//! property always does, and keys and rules do between named individuals. So a question needs only the individuals
//! that it reaches, and of the others only that they are consistent, which is found out once.

use std::sync::Arc;

use wherefore_owl::{Op, Term, TermSet, Terms};

use super::{Decision, Reasoner, Relevant, for_each_individual};
use crate::el::{self, is_individual};
use crate::module::{self, Module};
use crate::{Budget, Stop};

/// The module of all individuals.
#[derive(Clone)]
pub(super) struct World {
    module: Arc<Module>,
    /// The individuals that its class axioms mention: anything in it may be tied to them.
    shared: Arc<TermSet>,
    has_keys_or_rules: bool,
    /// Whether it is inconsistent, if that is known.
    inconsistency: Option<Decision>,
}

impl World {
    pub fn is_settled(&self) -> bool {
        self.inconsistency.is_some()
    }

    /// Whether adding or removing an axiom leaves the module as it is.
    pub fn ignores(&self, terms: &Terms, axiom: Term) -> bool {
        !el::has_individual(terms, axiom) && module::is_local(terms, &self.module.signature, axiom)
    }
}

fn is_key_or_rule(terms: &Terms, axiom: Term) -> bool {
    matches!(terms.op(axiom), Op::HasKey | Op::DLSafeRule)
}

impl Reasoner {
    fn world(&mut self, budget: &Budget) -> Result<&mut World, Stop> {
        let world = match self.world.take() {
            Some(world) => world,
            None => {
                let module = self.with_individuals(&[], budget)?;
                let mut shared = TermSet::default();
                for &axiom in module.axioms.iter().filter(|&&axiom| !self.terms.op(axiom).is_assertion()) {
                    for_each_individual(&self.terms, axiom, |individual| shared.extend([individual]));
                }
                let has_keys_or_rules = module.axioms.iter().any(|&axiom| is_key_or_rule(&self.terms, axiom));
                World { module: Arc::new(module), shared: Arc::new(shared), has_keys_or_rules, inconsistency: None }
            }
        };
        Ok(self.world.insert(world))
    }

    /// The ⊥-module of all individuals.
    pub fn module_of_individuals(&mut self, budget: &Budget) -> Result<Arc<Module>, Stop> {
        Ok(self.world(budget)?.module.clone())
    }

    /// The ⊥-module of some terms and all individuals.
    pub fn with_individuals(&mut self, seed: &[Term], budget: &Budget) -> Result<Module, Stop> {
        let seed: Vec<Term> = seed.iter().chain(self.mentions.keys()).copied().collect();
        self.module(&seed, budget)
    }

    /// The module in which a question is decided. It has a model that falsifies the question exactly if the ontology
    /// has, provided that the [rest](Reasoner::rest) is consistent.
    pub fn focus(&mut self, question: Term, budget: &Budget) -> Result<Arc<Module>, Stop> {
        if let Some((_, module)) = self.last_focus.as_ref().filter(|(last, _)| *last == question) {
            return Ok(module.clone());
        }
        let module = Arc::new(self.focus_on(&[question], budget)?);
        self.last_focus = Some((question, module.clone()));
        Ok(module)
    }

    pub(super) fn focus_on(&mut self, seed: &[Term], budget: &Budget) -> Result<Module, Stop> {
        let module = self.module(seed, budget)?;
        if !self.has_individuals() {
            return Ok(module);
        }
        let terms = self.terms.clone();
        let asks_for_key = seed.iter().any(|&term| is_key_or_rule(&terms, term));
        let has_keys_or_rules = module.axioms.iter().any(|&axiom| is_key_or_rule(&terms, axiom));
        let world = self.world(budget)?;
        let mut individuals = module.signature.iter().filter(|&&name| is_individual(&terms, name)).peekable();
        let is_tied = [&module, &world.module].iter().any(|part| part.signature.contains(&Term::TOP_OBJECT_PROPERTY))
            || ((world.has_keys_or_rules || has_keys_or_rules) && (asks_for_key || individuals.peek().is_some()))
            || individuals.any(|individual| world.shared.contains(individual));
        if is_tied { self.with_individuals(seed, budget) } else { Ok(module) }
    }

    /// Whether there are individuals outside the focus of a question that saturation has not already vouched for.
    pub(super) fn leaves_individuals_out(&mut self, question: Term, budget: &Budget) -> Result<bool, Stop> {
        if !self.has_individuals() || (self.is_pure() && self.impossible(budget)?.is_empty()) {
            return Ok(false);
        }
        let focus = self.focus(question, budget)?;
        Ok(self.mentions.keys().any(|individual| !focus.signature.contains(individual)))
    }

    /// The module of the individuals outside a focus, if there are any.
    pub fn rest(&mut self, focus: &Module, budget: &Budget) -> Result<Option<Arc<Module>>, Stop> {
        if !self.has_individuals() {
            return Ok(None);
        }
        if !focus.signature.iter().any(|name| self.mentions.contains_key(name)) {
            return self.module_of_individuals(budget).map(Some);
        }
        let outside: Vec<Term> =
            self.mentions.keys().copied().filter(|individual| !focus.signature.contains(individual)).collect();
        Ok(if outside.is_empty() { None } else { Some(Arc::new(self.module(&outside, budget)?)) })
    }

    /// Whether `owl:Thing SubClassOf owl:Nothing` follows.
    pub fn inconsistency(&mut self, budget: &Budget) -> Result<Decision, Stop> {
        if !self.impossible(budget)?.is_empty() {
            return Ok(Decision::Follows);
        }
        if self.is_pure() {
            return Ok(Decision::DoesNotFollow);
        }
        let terms = self.terms.clone();
        let world = self.world(budget)?;
        if world.inconsistency.is_none() {
            let (axioms, question) = (&world.module.axioms, terms.sub_class_of(Term::THING, Term::NOTHING));
            world.inconsistency = Some(if el::covers(&terms, axioms, None) {
                Decision::DoesNotFollow
            } else {
                Relevant::within(&terms, axioms, question, budget)?.decide(&terms, question, budget)?
            });
        }
        Ok(world.inconsistency.clone().unwrap_or(Decision::DoesNotFollow))
    }
}
