//! Finds the fix that an expert would suggest, and names the mistake.
//!
//! The search starts at the condition of the question that its subject does not meet, and follows it backwards
//! through definitions and along the edges of the canonical counterexample. Each unmet condition has a few ways of being
//! met: a usual mistake to mend, further conditions, or both. A way has a cost, which is low where the ontology gives
//! evidence for it, and the cheapest combinations are offered first.

mod cause;
mod classes;
mod counting;
mod goals;
mod individuals;
mod links;
mod properties;
mod restrictions;
mod scene;
mod told;

use std::cmp::Reverse;
use std::collections::BinaryHeap;

pub(super) use cause::RESTATED;
use rustc_hash::{FxHashMap, FxHashSet};
pub(super) use told::Told;
use wherefore_owl::{Ontology, Op, Term, TermMap};
use wherefore_reason::{Budget, Reasoner, Stop};

use self::cause::Cause;
use self::scene::Scene;
use super::{Problem, Reply};

/// The most mistakes that one hypothesis mends, for each question.
const MOST_AXIOMS: usize = 3;
const MOST_OPEN_GOALS: usize = 24;
/// The search ends after this many steps, or this many refused guesses in a row.
const MOST_STEPS: usize = 30_000;
const MOST_REFUSALS: usize = 100;
/// What the first open goal is expected to cost, and each further one.
const FIRST_GOAL: f32 = 1.2;
const FURTHER_GOAL: f32 = 0.4;
/// The price of each axiom after the first, of a question used as its own fix, and of each earlier hypothesis that
/// ends in the same class.
const FURTHER_AXIOM: f32 = 0.5;
const RESTATING: f32 = 8.0;
const REPEATING: f32 = 0.5;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Goal {
    Question(Term),
    /// A class expression or an individual has to meet a condition.
    Meet(Term, Term),
    /// What the tableau chose in order to refute a question has to be ruled out.
    Counterexample(Term),
}

/// One way of reaching a goal: an axiom to add, goals to reach in its place, or both.
#[derive(Clone)]
struct Way {
    cost: f32,
    axiom: Option<Term>,
    cause: Option<Cause>,
    goals: Vec<Goal>,
}

impl Way {
    fn add(cost: f32, axiom: Term, cause: Cause) -> Way {
        Way { cost, axiom: Some(axiom), cause: Some(cause), goals: Vec::new() }
    }

    /// Adds an axiom whose absence is all there is to say.
    fn state(cost: f32, axiom: Term) -> Way {
        Way::add(cost, axiom, Cause::Unstated(axiom))
    }

    fn through(cost: f32, goals: impl IntoIterator<Item = (Term, Term)>) -> Way {
        Way { cost, axiom: None, cause: None, goals: Vec::new() }.and(goals)
    }

    fn and(mut self, goals: impl IntoIterator<Item = (Term, Term)>) -> Way {
        self.goals.extend(goals.into_iter().map(|(subject, condition)| Goal::Meet(subject, condition)));
        self
    }
}

/// Causes, each with the axiom that mends it unless the later ones do.
#[derive(Clone, Default)]
pub(super) struct Guess(Vec<(Cause, Option<Term>)>);

impl Guess {
    pub fn axioms(&self) -> Vec<Term> {
        self.0.iter().filter_map(|entry| entry.1).collect()
    }

    /// The sentence for the axioms that turned out to be needed.
    pub fn cause(&self, ontology: &Ontology, needed: &[Term]) -> String {
        let kept = self.0.iter().filter(|entry| entry.1.is_none_or(|axiom| needed.contains(&axiom)));
        cause::sentence(ontology, kept.map(|entry| entry.0))
    }
}

/// A guess with the goals that it has yet to reach.
#[derive(Clone, Default)]
struct State {
    cost: f32,
    guess: Guess,
    goals: Vec<Goal>,
    /// Whether the goals that are met have been taken out.
    is_tested: bool,
    /// For how many similar hypotheses it has paid.
    repeats: usize,
}

#[derive(Default)]
struct Agenda {
    states: Vec<State>,
    queue: BinaryHeap<Reverse<(u32, usize)>>,
}

impl Agenda {
    fn push(&mut self, state: State, open_goals: usize) {
        let to_come = if open_goals == 0 { 0.0 } else { FIRST_GOAL + FURTHER_GOAL * (open_goals - 1) as f32 };
        self.queue.push(Reverse((((state.cost + to_come) * 100.0) as u32, self.states.len())));
        self.states.push(state);
    }

    fn pop(&mut self) -> Option<State> {
        self.queue.pop().map(|Reverse((_, at))| std::mem::take(&mut self.states[at]))
    }
}

/// Offers guesses, the likeliest first.
pub(super) fn search(
    problem: &Problem<'_>,
    reasoner: &mut Reasoner,
    told: &Told,
    budget: &Budget,
    offer: &mut dyn FnMut(&mut Reasoner, &Guess) -> Result<Reply, Stop>,
) -> Result<(), Stop> {
    let (terms, mut scene) = (problem.ontology.terms(), Scene::new(problem, reasoner, told, budget)?);
    let (mut agenda, mut seen) = (Agenda::default(), FxHashSet::default());
    let (mut ways, mut superclasses, mut refusals) = (FxHashMap::default(), TermMap::default(), 0);
    let goals = problem.questions.iter().map(|&question| Goal::Question(question)).collect();
    agenda.push(State { goals, ..State::default() }, 1);
    for _ in 0..MOST_STEPS {
        budget.check()?;
        let Some(mut state) = agenda.pop() else { break };
        let axioms = state.guess.axioms();
        if !state.is_tested {
            if axioms.last().map_or(Ok(true), |&axiom| scene.is_sensible(axiom))? {
                state.goals = scene.unmet(&state.goals)?;
                let (open, mut key) = (state.goals.len(), axioms);
                key.sort_unstable();
                if open <= MOST_OPEN_GOALS && open + key.len() > 0 && seen.insert((key, state.goals.clone())) {
                    agenda.push(State { is_tested: true, ..state }, open);
                }
            }
        } else if let Some(&goal) = state.goals.first() {
            if !ways.contains_key(&goal) {
                ways.extend([(goal, scene.ways(goal)?)]);
            }
            ways[&goal].iter().for_each(|way| follow(problem, &state, way, &mut agenda));
        } else {
            let end = match terms.get(axioms[axioms.len() - 1]) {
                (Op::SubClassOf, &[_, sup]) => sup,
                _ => axioms[0],
            };
            let repeats: &mut usize = superclasses.entry(end).or_default();
            if *repeats > state.repeats {
                let cost = state.cost + REPEATING * (*repeats - state.repeats) as f32;
                agenda.push(State { cost, repeats: *repeats, ..state }, 0);
                continue;
            }
            match offer(scene.reasoner, &state.guess)? {
                Reply::Taken => (*repeats, refusals) = (*repeats + 1, 0),
                Reply::Refused if refusals < MOST_REFUSALS => refusals += 1,
                _ => break,
            }
        }
    }
    Ok(())
}

/// Queues the state that results from reaching the first goal in one way. An axiom that it has already is free.
fn follow(problem: &Problem<'_>, state: &State, way: &Way, agenda: &mut Agenda) {
    let (axioms, mut guess, mut cost) = (state.guess.axioms(), state.guess.clone(), state.cost);
    match way.axiom {
        Some(axiom) if axioms.contains(&axiom) => {}
        Some(axiom) if axioms.len() == MOST_AXIOMS * problem.questions.len() || !problem.permits(axiom) => return,
        axiom => {
            cost += way.cost;
            cost += if axiom.is_some() && !axioms.is_empty() { FURTHER_AXIOM } else { 0.0 };
            cost += if axiom.is_some_and(|axiom| problem.questions.contains(&axiom)) { RESTATING } else { 0.0 };
            guess.0.extend(way.cause.map(|cause| (cause, axiom)));
        }
    }
    let rest = &state.goals[1..];
    let goals = way.goals.iter().filter(|goal| !rest.contains(goal)).chain(rest).copied().collect();
    agenda.push(State { cost, guess, goals, ..State::default() }, rest.len() + usize::from(way.axiom.is_none()));
}
