//! A finite model of the whole ontology in which the question fails.
//!
//! The canonical model of the EL part is tried first, then the folded tableau, then a SAT search over small domains.
//! If none gives a model, the tableau's graph is shown with marks where it repeats.

use std::sync::Arc;

use wherefore_owl::{Ontology, Op, Term, Terms};
use wherefore_reason::el::{self, is_individual};
use wherefore_reason::model::{Checker, Sketch};
use wherefore_reason::module::Module;
use wherefore_reason::tableau::{Completion, Outcome, Tableau};
use wherefore_reason::{Budget, Edition, Reasoner, Relevant, SetAside, Stop, doubtful};

use super::closure::{Closure, Graph};
use super::settled::Settled;
use super::{Counterexample, Scope, finite, fold, shrink};

/// The largest graph that unravelling may make.
const MOST_UNRAVELLED: usize = 4_000;

/// What most questions share.
#[derive(Default)]
pub struct Cache {
    /// The model of the individuals that the last question had nothing to do with.
    rest: Option<(Arc<Module>, Option<Part>)>,
    settled: Option<(Edition, Option<Settled>)>,
}

/// A graph for one module.
#[derive(Clone)]
struct Part {
    graph: Arc<Graph>,
    /// Absent if it is a model.
    repeats: Option<Vec<(u32, u32)>>,
    set_aside: SetAside,
}

impl Part {
    fn model(graph: Graph) -> Part {
        Part { graph: Arc::new(graph), repeats: None, set_aside: SetAside::new() }
    }
}

/// A counterexample, unless the question follows from the axioms that can be used.
pub fn of_whole_ontology(
    ontology: &Ontology,
    reasoner: &mut Reasoner,
    cache: &mut Cache,
    question: Term,
    budget: &Budget,
) -> Result<Option<Counterexample>, Stop> {
    let focus = reasoner.focus(question, budget)?;
    let rest = reasoner.rest(&focus, budget)?;
    let is_tied = rest.is_none() && reasoner.has_individuals();
    let terms = ontology.terms();
    let part = match is_tied.then(|| among_individuals(reasoner, cache, &focus, question, budget)).transpose()? {
        Some(Some(graph)) => Some((Part::model(graph), None)),
        _ => solve(terms, reasoner, &focus, Some(question), budget)?,
    };
    let Some((Part { graph, repeats, mut set_aside }, checker)) = part else { return Ok(None) };
    let (mut is_model, mut rest_graph) = (repeats.is_none(), None);
    if let Some(rest) = rest {
        if !cache.rest.as_ref().is_some_and(|(module, _)| Arc::ptr_eq(module, &rest)) {
            cache.rest = Some((rest.clone(), solve(terms, reasoner, &rest, None, budget)?.map(|(part, _)| part)));
        }
        let Some((_, Some(rest))) = &cache.rest else { return Ok(None) };
        is_model &= rest.repeats.is_none();
        rest_graph = rest.repeats.is_none().then(|| rest.graph.clone());
        let others: SetAside = rest.set_aside.iter().filter(|entry| !set_aside.contains(entry)).cloned().collect();
        set_aside.extend(others);
    }
    let scope = match (is_model, set_aside.is_empty()) {
        (true, true) => Scope::Ontology,
        (true, false) => Scope::Fragment,
        (false, _) => Scope::None,
    };
    let mut counterexample =
        Counterexample::new(ontology, scope, Arc::unwrap_or_clone(graph), checker, &focus.axioms, question);
    (counterexample.rest, counterexample.repeats, counterexample.set_aside) =
        (rest_graph, repeats.unwrap_or_default(), set_aside);
    Ok(Some(counterexample))
}

/// What a graph has to do: satisfy some axioms, and falsify the question if there is one.
pub(super) struct Goal<'a> {
    pub terms: &'a Terms,
    pub axioms: &'a [Term],
    /// Those of the axioms and the question.
    pub individuals: Vec<Term>,
    pub question: Option<Term>,
    pub budget: &'a Budget,
    closure: Closure<'a>,
}

impl<'a> Goal<'a> {
    pub fn new(
        terms: &'a Terms,
        axioms: &'a [Term],
        individuals: Vec<Term>,
        question: Option<Term>,
        budget: &'a Budget,
    ) -> Goal<'a> {
        Goal { terms, axioms, individuals, question, budget, closure: Closure::new(terms, axioms) }
    }

    /// The graph with its implied edges, if it then does what it has to.
    pub fn model(&mut self, sketch: Sketch) -> Result<Option<Graph>, Stop> {
        Ok(self.checked(sketch)?.map(|(graph, _)| graph))
    }

    fn checked(&mut self, sketch: Sketch) -> Result<Option<(Graph, Checker<'a>)>, Stop> {
        if sketch.elements.is_empty() || !sketch.places(&self.individuals) {
            return Ok(None);
        }
        let graph = self.closure.close(sketch, self.budget)?;
        let checker = Checker::new(self.terms, &graph.sketch, self.axioms);
        let is_model = self.is_refuted(&checker) && checker.first_failure(self.axioms, self.budget)?.is_none();
        Ok(is_model.then_some((graph, checker)))
    }

    /// Whether some elements show that the question fails.
    pub fn is_refuted(&self, checker: &Checker<'_>) -> bool {
        self.question.is_none_or(|question| checker.violation(question).is_some_and(|elements| !elements.is_empty()))
    }
}

/// A model for a question whose focus has all the individuals, if their [`Settled`] tableau gives one.
fn among_individuals(
    reasoner: &mut Reasoner,
    cache: &mut Cache,
    focus: &Module,
    question: Term,
    budget: &Budget,
) -> Result<Option<Graph>, Stop> {
    if !cache.settled.as_ref().is_some_and(|(edition, _)| edition == reasoner.edition()) {
        // It has to compile all axioms, and a canonical model is both quicker and plainer.
        let (theirs, terms) = (reasoner.module_of_individuals(budget)?, reasoner.terms().clone());
        let pays = 2 * theirs.axioms.len() >= reasoner.axioms().len()
            && canonical(&terms, reasoner, &theirs, None, budget)?.is_none();
        cache.settled = Some((reasoner.edition().clone(), if pays { Settled::new(reasoner, budget)? } else { None }));
    }
    let Some((_, Some(settled))) = &cache.settled else { return Ok(None) };
    let Some(mut completion) = settled.refute(reasoner, question, &focus.signature, budget)? else { return Ok(None) };
    let terms = reasoner.terms();
    let mut axioms = focus.axioms.clone();
    terms.arrange(&mut axioms);
    asserted_edges_first(terms, &mut completion, &axioms);
    let mut goal = Goal::new(terms, &axioms, individuals(terms, focus), Some(question), budget);
    folded(&mut goal, &completion)?.map(|graph| shrink::shrink(&mut goal, graph)).transpose()
}

fn individuals(terms: &Terms, module: &Module) -> Vec<Term> {
    let mut individuals: Vec<Term> =
        module.signature.iter().copied().filter(|&name| is_individual(terms, name)).collect();
    terms.sort(&mut individuals);
    individuals
}

/// A graph for a module, with its checker if that is at hand.
fn solve<'a>(
    terms: &'a Arc<Terms>,
    reasoner: &mut Reasoner,
    module: &'a Module,
    question: Option<Term>,
    budget: &'a Budget,
) -> Result<Option<(Part, Option<Checker<'a>>)>, Stop> {
    Ok(match canonical(terms, reasoner, module, question, budget)? {
        Some((graph, checker)) => Some((Part::model(graph), Some(checker))),
        None => by_tableau(terms, module, question, budget)?.map(|part| (part, None)),
    })
}

fn by_tableau(
    terms: &Arc<Terms>,
    module: &Module,
    question: Option<Term>,
    budget: &Budget,
) -> Result<Option<Part>, Stop> {
    let individuals = individuals(terms, module);
    let Relevant { mut axioms, mut set_aside } = Relevant::all_of(terms, module.axioms.clone());
    let asked = question.unwrap_or_else(|| terms.sub_class_of(Term::THING, Term::NOTHING));
    if Tableau::can_ask(terms, &axioms, asked).is_err() {
        return Ok(None);
    }
    // An individual that only an unusable axiom mentions needs an element too.
    let usable = axioms.len();
    axioms.extend(individuals.iter().map(|&individual| terms.make(Op::ClassAssertion, &[Term::THING, individual])));
    let mut tableau = Tableau::new(terms, &axioms, asked, budget)?;
    if tableau.run(|_| true, budget)? != Outcome::Open {
        return Ok(None);
    }
    let doubts = doubtful(terms, axioms[..usable].iter().copied().chain(question), &tableau.doubts());
    let mut completion = tableau.completion();
    asserted_edges_first(terms, &mut completion, &axioms);
    let mut goal = Goal::new(terms, &axioms, individuals, question, budget);
    let (graph, repeats) = match find_model(&mut goal, &completion)? {
        Some(graph) => (shrink::shrink(&mut goal, graph)?, None),
        None => {
            let (sketch, repeats) = fold::with_repeats(&completion);
            (goal.closure.close(sketch, budget)?, Some(repeats))
        }
    };
    // An axiom that the tableau could not take does not matter if the model happens to satisfy it.
    if repeats.is_none() && !set_aside.is_empty() {
        let checker = Checker::new(terms, &graph.sketch, &axioms);
        set_aside.retain(|(axiom, obstacle)| !obstacle.can_be_evaluated() || checker.violation(*axiom).is_some());
    }
    set_aside.extend(doubts);
    Ok(Some(Part { graph: Arc::new(graph), repeats, set_aside }))
}

/// Whether the checker gives all the literals and datatypes of some axioms their true meaning. The canonical model has
/// no data values, so only the restrictions that count over all values could tell.
fn is_within_map(terms: &Terms, axioms: &[Term], question: Option<Term>) -> bool {
    let has_top = |&axiom: &Term| {
        let mut found = terms.op(axiom) == Op::DatatypeDefinition;
        terms.for_each_name(axiom, &mut |name| found |= name == Term::TOP_DATA_PROPERTY);
        found && !matches!(terms.get(axiom), (Op::SubDataPropertyOf, [_, Term::TOP_DATA_PROPERTY]))
    };
    !axioms.iter().chain(&question).any(has_top)
}

/// The canonical model for the first part of a question that saturation does not derive, if it is one of the module.
fn canonical<'a>(
    terms: &'a Terms,
    reasoner: &mut Reasoner,
    module: &'a Module,
    question: Option<Term>,
    budget: &'a Budget,
) -> Result<Option<(Graph, Checker<'a>)>, Stop> {
    let saturation = reasoner.saturation();
    let mut roots = Vec::new();
    if let Some(question) = question {
        for (sub, sup) in el::parts(terms, question).into_iter().flatten() {
            if roots.is_empty() && !saturation.subsumes(sub, sup, budget)? {
                roots.push(sub);
            }
        }
        if roots.is_empty() {
            return Ok(None);
        }
    }
    if !is_within_map(terms, &module.axioms, question) {
        return Ok(None);
    }
    let individuals = individuals(terms, module);
    roots.extend(&individuals);
    let sketch = saturation.canonical(&roots, budget)?.0;
    Goal::new(terms, &module.axioms, individuals, question, budget).checked(sketch)
}

fn folded(goal: &mut Goal<'_>, completion: &Completion) -> Result<Option<Graph>, Stop> {
    if let Some(graph) = goal.model(fold::redirect(completion))? {
        return Ok(Some(graph));
    }
    // More laps make longer cycles, which asymmetric and irreflexive properties need.
    for laps in (1..=3).take_while(|_| completion.nodes.iter().any(|node| node.blocker.is_some())) {
        let Some(sketch) = fold::unravel(completion, laps, MOST_UNRAVELLED) else { break };
        if let Some(graph) = goal.model(sketch)? {
            return Ok(Some(graph));
        }
    }
    Ok(None)
}

fn find_model(goal: &mut Goal<'_>, completion: &Completion) -> Result<Option<Graph>, Stop> {
    if let Some(graph) = folded(goal, completion)? {
        return Ok(Some(graph));
    }
    let literals: Vec<Term> = completion.values.iter().map(|value| value.2).collect();
    finite::search(goal, &goal.individuals.clone(), &literals)
}

/// Of an edge and its inverse, a picture should show the one that was asserted, or else the one that leads away from
/// the root.
fn asserted_edges_first(terms: &Terms, completion: &mut Completion, axioms: &[Term]) {
    let assertions = axioms.iter().filter(|&&axiom| terms.op(axiom) == Op::ObjectPropertyAssertion);
    let asserted: rustc_hash::FxHashSet<&[Term]> = assertions.map(|&axiom| terms.args(axiom)).collect();
    let nodes = &completion.nodes;
    completion.edges.sort_by_cached_key(|&(from, property, to)| {
        let (subjects, objects) = (&nodes[from as usize].individuals, &nodes[to as usize].individuals);
        let is_asserted = subjects
            .iter()
            .any(|&subject| objects.iter().any(|&object| asserted.contains(&[property, subject, object][..])));
        (!is_asserted, from > to)
    });
}
