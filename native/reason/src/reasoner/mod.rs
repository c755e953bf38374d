//! Decides questions about one changing set of axioms, by the cheapest procedure that is complete for each.

mod classify;
mod idle;
mod warm;
mod world;

use std::sync::Arc;

pub use classify::Hierarchy;
use wherefore_owl::{Op, Term, TermMap, Terms};

use self::warm::Warm;
use self::world::World;
use crate::el::{self, Saturation, Trace, UpperBound, is_individual};
use crate::module::{self, Locality, Module, ModuleIndex};
use crate::tableau::{self, Obstacle, Outcome, Tableau};
use crate::{Budget, Stop};

/// Axioms that were not used, each with why.
pub type SetAside = Vec<(Term, Obstacle)>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Decision {
    Follows,
    DoesNotFollow,
    /// It does not follow from the rest, but these axioms could matter.
    Unknown(SetAside),
}

/// All that can matter to a question, ready for the tableau.
#[derive(Clone, Debug, Default)]
pub struct Relevant {
    /// Axioms that together are OWL 2 DL, in an order that depends only on what they say.
    pub axioms: Vec<Term>,
    pub set_aside: SetAside,
}

impl Relevant {
    /// Narrows a module down to what can take part in a justification of the question.
    pub fn within(terms: &Terms, module: &[Term], question: Term, budget: &Budget) -> Result<Relevant, Stop> {
        Ok(Relevant::all_of(terms, module::star(terms, module, &[question], budget)?))
    }

    pub fn all_of(terms: &Terms, mut axioms: Vec<Term>) -> Relevant {
        terms.arrange(&mut axioms);
        let (axioms, set_aside) = tableau::admit(terms, &axioms);
        Relevant { axioms, set_aside }
    }

    /// Decides a question with the tableau.
    pub fn decide(&self, terms: &Arc<Terms>, question: Term, budget: &Budget) -> Result<Decision, Stop> {
        if let Err(obstacle) = Tableau::can_ask(terms, &self.axioms, question) {
            return Ok(Decision::Unknown(
                [(question, obstacle)].into_iter().chain(self.set_aside.iter().cloned()).collect(),
            ));
        }
        let mut tableau = Tableau::new(terms, &self.axioms, question, budget)?;
        if let Outcome::Follows(_) = tableau.run(|_| true, budget)? {
            return Ok(Decision::Follows);
        }
        let mut set_aside = self.set_aside.clone();
        set_aside.extend(doubtful(terms, self.axioms.iter().copied().chain([question]), &tableau.doubts()));
        Ok(if set_aside.is_empty() { Decision::DoesNotFollow } else { Decision::Unknown(set_aside) })
    }
}

/// The axioms that mention a term whose meaning is in doubt.
pub fn doubtful(terms: &Terms, axioms: impl Iterator<Item = Term>, doubts: &[Term]) -> SetAside {
    let doubt_in = |axiom| {
        let mut found = None;
        terms.walk(axiom, &mut |part| found = found.or(doubts.contains(&part).then_some(part)));
        found.map(|term| (axiom, Obstacle::OutsideMap(term)))
    };
    axioms.take_while(|_| !doubts.is_empty()).filter_map(doubt_in).collect()
}

/// A set of axioms with its indexes and all that has been derived from it.
pub struct Reasoner {
    terms: Arc<Terms>,
    axioms: Vec<Term>,
    saturation: Saturation,
    /// Built when first needed: a pure EL ontology can do without.
    modules: Option<ModuleIndex>,
    upper_bound: Option<UpperBound>,
    warm: Warm,
    /// How often each individual is mentioned.
    mentions: TermMap<u32>,
    /// Whether saturation covers all the axioms, if that is known.
    is_pure: Option<bool>,
    /// The individuals that saturation finds impossible, if that is known.
    impossible: Option<Vec<Term>>,
    world: Option<World>,
    /// The focus of the latest question, which most requests need more than once.
    last_focus: Option<(Term, Arc<Module>)>,
    edition: Edition,
}

/// Stands for the axioms that a reasoner has at one time. It equals only its own clones.
#[derive(Clone, Default)]
pub struct Edition(Arc<()>);

impl PartialEq for Edition {
    fn eq(&self, other: &Edition) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl Reasoner {
    pub fn new(terms: Arc<Terms>, axioms: Vec<Term>) -> Reasoner {
        let mut mentions = TermMap::default();
        axioms.iter().for_each(|&axiom| {
            for_each_individual(&terms, axiom, |individual| *mentions.entry(individual).or_default() += 1)
        });
        let saturation = Saturation::new(terms.clone(), axioms.iter().copied());
        Reasoner {
            terms,
            axioms,
            saturation,
            modules: None,
            upper_bound: None,
            warm: Warm::default(),
            mentions,
            is_pure: None,
            impossible: None,
            world: None,
            last_focus: None,
            edition: Edition::default(),
        }
    }

    pub fn terms(&self) -> &Arc<Terms> {
        &self.terms
    }

    pub fn axioms(&self) -> &[Term] {
        &self.axioms
    }

    pub fn edition(&self) -> &Edition {
        &self.edition
    }

    pub fn saturation(&mut self) -> &mut Saturation {
        &mut self.saturation
    }

    /// Adds an axiom that it does not have.
    pub fn add(&mut self, axiom: Term) {
        let terms = &*self.terms;
        self.axioms.push(axiom);
        self.saturation.add(axiom);
        self.upper_bound.iter_mut().for_each(|bound| bound.edit(axiom, true));
        self.modules.iter_mut().for_each(|modules| modules.add(terms, axiom));
        let mut is_plain = matches!(terms.op(axiom), Op::SubClassOf | Op::EquivalentClasses | Op::DisjointClasses)
            && el::is_el(terms, axiom);
        for_each_individual(terms, axiom, |individual| {
            *self.mentions.entry(individual).or_default() += 1;
            is_plain = false;
        });
        self.is_pure = self.is_pure.filter(|&is_pure| !is_pure || is_plain);
        self.note_change(axiom);
    }

    /// Removes an axiom that it has.
    pub fn remove(&mut self, axiom: Term) {
        let terms = &*self.terms;
        if let Some(position) = self.axioms.iter().rposition(|&other| other == axiom) {
            self.axioms.remove(position);
        }
        self.saturation.remove(axiom);
        self.upper_bound.iter_mut().for_each(|bound| bound.edit(axiom, false));
        self.modules.iter_mut().for_each(|modules| modules.remove(terms, axiom));
        for_each_individual(terms, axiom, |individual| {
            if self.mentions.get_mut(&individual).is_some_and(|count| (*count -= 1, *count == 0).1) {
                self.mentions.remove(&individual);
            }
        });
        self.is_pure = self.is_pure.filter(|&is_pure| is_pure);
        self.note_change(axiom);
    }

    /// Does some work without axioms that it has and with others that it lacks. What it knew before, it knows after.
    pub fn supposing<T>(&mut self, without: &[Term], with: &[Term], work: impl FnOnce(&mut Reasoner) -> T) -> T {
        if without.is_empty() && with.is_empty() {
            return work(self);
        }
        let known = (self.is_pure, self.impossible.clone(), self.world.clone(), self.last_focus.clone());
        let (warm, edition) = (std::mem::take(&mut self.warm), self.edition.clone());
        without.iter().for_each(|&axiom| self.remove(axiom));
        with.iter().for_each(|&axiom| self.add(axiom));
        let result = work(self);
        with.iter().rev().for_each(|&axiom| self.remove(axiom));
        without.iter().for_each(|&axiom| self.add(axiom));
        (self.warm, self.edition) = (warm, edition);
        // The work may have found out more, of what the changes had nothing to do with.
        (self.is_pure, self.impossible) = (known.0.or(self.is_pure), known.1.or(self.impossible.take()));
        (self.world, self.last_focus) = (self.world.take().filter(World::is_settled).or(known.2), known.3);
        result
    }

    /// Drops what is known of the individuals, unless the axiom has nothing to do with them.
    fn note_change(&mut self, axiom: Term) {
        (self.last_focus, self.warm, self.edition) = (None, Warm::default(), Edition::default());
        if !self.world.as_ref().is_some_and(|world| world.ignores(&self.terms, axiom)) {
            (self.world, self.impossible) = (None, None);
        }
    }

    /// The individuals that the axioms mention, in order.
    pub fn individuals(&self) -> Vec<Term> {
        let mut individuals: Vec<Term> = self.mentions.keys().copied().collect();
        self.terms.sort(&mut individuals);
        individuals
    }

    pub fn has_individuals(&self) -> bool {
        !self.mentions.is_empty()
    }

    pub fn decide(&mut self, question: Term, budget: &Budget) -> Result<Decision, Stop> {
        budget.check()?;
        if self.saturation.proves(question, budget)? || !self.impossible(budget)?.is_empty() {
            return Ok(Decision::Follows);
        }
        if self.upper_bound_shows(UpperBound::refutes, question, budget)? {
            return Ok(Decision::DoesNotFollow);
        }
        if let Some(decision) = self.decide_warm(question, budget)? {
            return Ok(decision);
        }
        let decision = if self.el_is_complete(question, budget)? {
            Decision::DoesNotFollow
        } else {
            let focus = self.focus(question, budget)?;
            self.warm.note_module(focus.axioms.len());
            Relevant::within(&self.terms, &focus.axioms, question, budget)?.decide(&self.terms, question, budget)?
        };
        if decision == Decision::Follows || !self.leaves_individuals_out(question, budget)? {
            return Ok(decision);
        }
        Ok(match (decision, self.inconsistency(budget)?) {
            (Decision::Unknown(mut ours), Decision::Unknown(mut others)) => {
                others.retain(|other| !ours.contains(other));
                ours.extend(others);
                Decision::Unknown(ours)
            }
            (decision, Decision::DoesNotFollow) => decision,
            (_, inconsistency) => inconsistency,
        })
    }

    /// The derivation graph of a question, if saturation derives it.
    pub fn trace(&mut self, question: Term, budget: &Budget) -> Result<Option<Trace>, Stop> {
        let impossible = self.impossible(budget)?.to_vec();
        self.saturation.trace(question, &impossible, budget)
    }

    /// What can take part in a justification that the derivation graph does not have; `None` if there is no such
    /// justification.
    pub fn beyond_el(&mut self, question: Term, budget: &Budget) -> Result<Option<Relevant>, Stop> {
        if (self.is_pure() && self.el_is_complete(question, budget)?)
            || self.upper_bound_shows(UpperBound::adds_nothing, question, budget)?
        {
            return Ok(None);
        }
        let mut module = self.focus(question, budget)?;
        let mut undecided = SetAside::new();
        if self.leaves_individuals_out(question, budget)? {
            match self.inconsistency(budget)? {
                Decision::Follows => module = Arc::new(self.with_individuals(&[question], budget)?),
                Decision::Unknown(set_aside) => undecided = set_aside,
                Decision::DoesNotFollow => {}
            }
        }
        let mut axioms = Vec::new();
        if !el::covers(&self.terms, &module.axioms, Some(question)) {
            axioms = module::star(&self.terms, &module.axioms, &[question], budget)?;
        }
        if undecided.is_empty() && el::covers(&self.terms, &axioms, Some(question)) {
            return Ok(None);
        }
        let mut relevant = Relevant::all_of(&self.terms, axioms);
        undecided.retain(|other| !relevant.set_aside.contains(other));
        relevant.set_aside.extend(undecided);
        Ok(Some(relevant))
    }

    fn upper_bound(&mut self, budget: &Budget) -> Result<&mut UpperBound, Stop> {
        let bound = self.upper_bound.take().map_or_else(|| UpperBound::new(&self.terms, &self.axioms, budget), Ok)?;
        Ok(self.upper_bound.insert(bound))
    }

    /// Whether a question passes a test of the upper bound, and the individuals, which that leaves out, are consistent.
    fn upper_bound_shows(
        &mut self,
        test: fn(&mut UpperBound, Term, &Budget) -> Result<bool, Stop>,
        question: Term,
        budget: &Budget,
    ) -> Result<bool, Stop> {
        Ok(!self.is_pure()
            && UpperBound::takes(&self.terms, question)
            && !self.upper_bound(budget)?.is_void(budget)?
            && test(self.upper_bound(budget)?, question, budget)?
            && (!self.has_individuals() || self.inconsistency(budget)? == Decision::DoesNotFollow))
    }

    /// Whether saturation covers a question and its focus.
    pub fn el_is_complete(&mut self, question: Term, budget: &Budget) -> Result<bool, Stop> {
        if !el::is_el_question(&self.terms, question) {
            return Ok(false);
        }
        if !el::has_individual(&self.terms, question) && self.is_pure() {
            return Ok(true);
        }
        let focus = self.focus(question, budget)?;
        Ok(el::covers(&self.terms, &focus.axioms, Some(question)))
    }

    /// Whether saturation covers all the axioms.
    pub fn is_pure(&mut self) -> bool {
        *self.is_pure.get_or_insert_with(|| el::covers(&self.terms, &self.axioms, None))
    }

    /// The individuals that saturation shows to be impossible, and `owl:Thing` if it is.
    fn impossible(&mut self, budget: &Budget) -> Result<&[Term], Stop> {
        if self.impossible.is_none() {
            budget.check()?;
            let mut impossible = self.saturation.impossible(&self.mentions, budget)?;
            let thing = self.saturation.saturate(Term::THING, budget)?;
            impossible.extend(self.saturation.is_unsatisfiable(thing).then_some(Term::THING));
            self.terms.sort(&mut impossible);
            self.impossible = Some(impossible);
        }
        Ok(self.impossible.get_or_insert_default())
    }

    /// The ⊥-module of some terms, with only the assertions that it reaches.
    pub fn module(&mut self, seed: &[Term], budget: &Budget) -> Result<Module, Stop> {
        let build = || ModuleIndex::new(&self.terms, Locality::Focused, &self.axioms, budget);
        let index = self.modules.take().map_or_else(build, Ok)?;
        self.modules.insert(index).extract(&self.terms, seed, budget)
    }
}

pub fn for_each_individual(terms: &Terms, term: Term, mut visit: impl FnMut(Term)) {
    terms.for_each_name(term, &mut |name| {
        if is_individual(terms, name) {
            visit(name);
        }
    });
}
