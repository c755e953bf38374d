//! Justifications and repairs.
//!
//! Where EL saturation derives the question, its justifications come first, from the derivation graph. Any others
//! are found by asking the tableau about subsets of the module.

mod breaking;
mod essential;
mod graph;
mod hitting;
pub mod laconic;
mod oracle;
mod order;
mod repairs;
mod resolution;
mod trie;
pub mod without;

use rustc_hash::FxHashSet;
use wherefore_owl::{Term, TermMap, Terms};
use wherefore_reason::tableau::{Tableau, admit};
use wherefore_reason::{Budget, Reasoner, Relevant, SetAside, Stop, el};

use self::graph::Graph;
use self::oracle::{Oracle, Team, shrink};
pub use self::order::{ReadingOrder, in_reading_order};
use self::resolution::Resolution;

/// The resolution steps after which a short list is no longer kept in strict order of size.
const PATIENCE: u64 = 100_000;
/// The longest list that counts as short.
const SHORT_LIST: usize = 100;

/// How a search for a list ended.
#[derive(Clone, Debug, Default)]
pub struct Listing {
    /// Whether every result was reported.
    pub complete: bool,
    pub stop: Option<Stop>,
    /// Axioms that could give further results.
    pub set_aside: SetAside,
}

impl Listing {
    fn of(search: impl FnOnce(&mut SetAside) -> Result<bool, Stop>) -> Listing {
        let mut set_aside = SetAside::new();
        let result = search(&mut set_aside);
        Listing { complete: result == Ok(true) && set_aside.is_empty(), stop: result.err(), set_aside }
    }
}

/// Passes on results that are new, up to a limit.
struct Results<'a> {
    seen: FxHashSet<Vec<Term>>,
    limit: usize,
    report: &'a mut dyn FnMut(&[Term]),
}

impl Results<'_> {
    /// Tells whether there is room for more.
    fn offer(&mut self, mut axioms: Vec<Term>) -> bool {
        axioms.sort_unstable();
        if self.has_room() && !self.seen.contains(&axioms) {
            (self.report)(&axioms);
            self.seen.insert(axioms);
        }
        self.has_room()
    }

    fn has_room(&self) -> bool {
        self.seen.len() < self.limit
    }
}

/// Reports up to `limit` justifications of a question, each as soon as it is known. None means that it does not follow
/// from the axioms that can be used.
pub fn justifications(
    reasoner: &mut Reasoner,
    question: Term,
    limit: usize,
    budget: &Budget,
    report: &mut dyn FnMut(&[Term]),
) -> Listing {
    let mut results = Results { seen: FxHashSet::default(), limit, report };
    Listing::of(|set_aside| {
        let are_all = by_saturation(reasoner, question, &mut results, budget)?;
        if are_all || !results.has_room() {
            return Ok(are_all);
        }
        let Some(relevant) = reasoner.beyond_el(question, budget)? else { return Ok(true) };
        let Some(mut team) = tableau_team(reasoner, &relevant, question, set_aside, budget)? else { return Ok(false) };
        let positions: TermMap<usize> = relevant.axioms.iter().copied().zip(0..).collect();
        let mut known: Vec<Vec<usize>> = results
            .seen
            .iter()
            .filter_map(|axioms| axioms.iter().map(|axiom| positions.get(axiom).copied()).collect())
            .collect();
        known.iter_mut().for_each(|set| set.sort_unstable());
        known.sort_unstable();
        hitting::enumerate(&mut team, known, u64::MAX, budget, |set| results.offer(pick(&relevant.axioms, set)))
    })
}

/// The same, but only those that saturation finds. The list is complete only if the whole ontology is in EL.
pub fn el_justifications(
    reasoner: &mut Reasoner,
    question: Term,
    limit: usize,
    budget: &Budget,
    report: &mut dyn FnMut(&[Term]),
) -> Listing {
    let mut results = Results { seen: FxHashSet::default(), limit, report };
    Listing::of(|_| by_saturation(reasoner, question, &mut results, budget))
}

/// Offers the justifications that saturation finds, and tells whether it is sure that there are no others.
fn by_saturation(
    reasoner: &mut Reasoner,
    question: Term,
    results: &mut Results<'_>,
    budget: &Budget,
) -> Result<bool, Stop> {
    let Some(trace) = reasoner.trace(question, budget)? else { return Ok(false) };
    let (terms, graph) = (reasoner.terms().clone(), Graph::new(&trace));
    let is_exact = reasoner.is_pure() && reasoner.el_is_complete(question, budget)?;
    let are_minimal = is_exact || el::covers(&terms, graph.axioms(), Some(question));
    let exhausted = from_graph(&graph, results, budget, |axioms| {
        if are_minimal { Ok(axioms) } else { minimal_beyond_el(&terms, axioms, question, budget) }
    })?;
    Ok(exhausted && is_exact)
}

/// Some justification, found the quickest way.
pub fn one_justification(reasoner: &mut Reasoner, question: Term, budget: &Budget) -> Result<Option<Vec<Term>>, Stop> {
    let mut found = None;
    let listing = justifications(reasoner, question, 1, budget, &mut |axioms| found = Some(axioms.to_vec()));
    listing.stop.filter(|_| found.is_none()).map_or(Ok(found), Err)
}

/// Reports up to `limit` repairs of a question that follows, smallest first.
pub fn repairs(
    reasoner: &mut Reasoner,
    question: Term,
    limit: usize,
    budget: &Budget,
    report: &mut dyn FnMut(&[Term]),
) -> Listing {
    let mut results = Results { seen: FxHashSet::default(), limit, report };
    Listing::of(|set_aside| {
        if reasoner.beyond_el(question, budget)?.is_none()
            && let Some(trace) = reasoner.trace(question, budget)?
        {
            let graph = Graph::new(&trace);
            return breaking::enumerate(&graph, budget, |set| results.offer(pick(graph.axioms(), set)));
        }
        let Some((mut team, axioms)) = removal_team(reasoner, question, set_aside, budget)? else { return Ok(false) };
        repairs::enumerate(&mut team, limit, budget, |set| results.offer(pick(&axioms, set)))
    })
}

/// Those of `candidates` without which a question no longer follows.
pub fn indispensable(
    reasoner: &mut Reasoner,
    question: Term,
    candidates: &[Term],
    budget: &Budget,
) -> Result<Vec<Term>, Stop> {
    let Some((mut team, axioms)) = removal_team(reasoner, question, &mut SetAside::new(), budget)? else {
        return Ok(Vec::new());
    };
    let removals: Vec<Vec<usize>> =
        (0..axioms.len()).filter(|&at| candidates.contains(&axioms[at])).map(|at| vec![at]).collect();
    let outcomes = team.try_without(&removals, budget)?;
    Ok(removals
        .iter()
        .zip(outcomes)
        .filter(|(_, left)| left.is_none())
        .map(|(removed, _)| axioms[removed[0]])
        .collect())
}

/// A justification of a question among a few axioms, if they entail it.
pub fn justification_among(
    terms: &std::sync::Arc<Terms>,
    axioms: &[Term],
    question: Term,
    budget: &Budget,
) -> Result<Option<Vec<Term>>, Stop> {
    let (axioms, _) = admit(terms, axioms);
    if Tableau::can_ask(terms, &axioms, question).is_err() {
        return Ok(None);
    }
    let mut oracle = Oracle::Tableau(Box::new(Tableau::new(terms, &axioms, question, budget)?));
    let core = oracle.entails(&vec![true; axioms.len()], budget)?;
    core.map(|core| Ok(pick(&axioms, &shrink(&mut oracle, axioms.len(), core, budget)?))).transpose()
}

/// Offers the justifications of a derivation graph, and tells whether those were all.
fn from_graph(
    graph: &Graph,
    results: &mut Results<'_>,
    budget: &Budget,
    confirm: impl Fn(Vec<Term>) -> Result<Vec<Term>, Stop>,
) -> Result<bool, Stop> {
    let (mut resolution, mut checker) = (Resolution::new(graph), graph.checker());
    let mut offer = |results: &mut Results<'_>, set: &[usize]| {
        assert!(checker.is_justification(set), "resolution gave a set that is no justification");
        Ok(results.offer(confirm(pick(graph.axioms(), set))?))
    };
    loop {
        // Once the list is full, a few more steps may show that it is complete as well.
        match resolution.next(if results.has_room() { PATIENCE } else { 0 }, budget) {
            Ok(None) => return Ok(true),
            Ok(Some(_)) | Err(Stop::Effort) if !results.has_room() => return Ok(false),
            Ok(Some(set)) => drop(offer(results, &set)?),
            Err(Stop::Effort) => {
                // So many are about as small that it would take long to tell which is smallest.
                let (wants_few, mut failure) = (results.limit <= SHORT_LIST, None);
                let mut team = Team::new(Oracle::Graph(graph.checker()), graph.axioms().len());
                let exhausted = hitting::enumerate(&mut team, Vec::new(), u64::MAX, budget, |set| {
                    let confirmed = confirm(pick(graph.axioms(), set)).map_err(|stop| failure = Some(stop));
                    confirmed.is_ok_and(|axioms| results.offer(axioms)) && wants_few
                })?;
                if let Some(stop) = failure {
                    return Err(stop);
                }
                if wants_few || !results.has_room() {
                    return Ok(exhausted);
                }
                return resolution.finish(budget, |set| offer(results, set));
            }
            Err(stop) => return Err(stop),
        }
    }
}

/// A set that is minimal for saturation need not be minimal if its axioms say more than saturation uses.
fn minimal_beyond_el(
    terms: &std::sync::Arc<Terms>,
    mut axioms: Vec<Term>,
    question: Term,
    budget: &Budget,
) -> Result<Vec<Term>, Stop> {
    if el::covers(terms, &axioms, Some(question)) {
        return Ok(axioms);
    }
    terms.sort(&mut axioms);
    Ok(justification_among(terms, &axioms, question, budget)?.unwrap_or(axioms))
}

fn tableau_team(
    reasoner: &Reasoner,
    relevant: &Relevant,
    question: Term,
    set_aside: &mut SetAside,
    budget: &Budget,
) -> Result<Option<Team<'static>>, Stop> {
    let terms = reasoner.terms();
    set_aside.clone_from(&relevant.set_aside);
    if let Err(obstacle) = Tableau::can_ask(terms, &relevant.axioms, question) {
        set_aside.push((question, obstacle));
        return Ok(None);
    }
    let tableau = Tableau::new(terms, &relevant.axioms, question, budget)?;
    Ok(Some(Team::new(Oracle::Tableau(Box::new(tableau)), relevant.axioms.len())))
}

/// An oracle that tells whether a question survives the removal of some axioms, and the axioms that it knows.
fn removal_team(
    reasoner: &mut Reasoner,
    question: Term,
    set_aside: &mut SetAside,
    budget: &Budget,
) -> Result<Option<(Team<'static>, Vec<Term>)>, Stop> {
    let graph = reasoner.trace(question, budget)?.map(|trace| Graph::new(&trace));
    let by_graph =
        |graph: Graph| (Team::new(Oracle::Graph(graph.checker()), graph.axioms().len()), graph.axioms().to_vec());
    let Some(mut relevant) = reasoner.beyond_el(question, budget)? else { return Ok(graph.map(by_graph)) };
    let Some(team) = tableau_team(reasoner, &relevant, question, set_aside, budget)? else {
        return Ok(graph.map(by_graph));
    };
    // Saturation can use axioms that the tableau cannot, and it answers sooner.
    let team = match graph {
        Some(graph) => team.backed_by(graph.checker(), graph.axioms(), &mut relevant.axioms),
        None => team,
    };
    Ok(Some((team, relevant.axioms)))
}

fn pick(axioms: &[Term], positions: &[usize]) -> Vec<Term> {
    positions.iter().map(|&position| axioms[position]).collect()
}
