//! Connection-minimal hypotheses for EL.
//!
//! They are those of Haifani, Koopmann, Tourret and Weidenbach, "Connection-Minimal Abduction in EL via Translation to
//! FOL". In place of prime implicates, this chains backwards from "the subclass's element is in the superclass" along
//! the edges of the canonical model, and finds the minimal sets of assumptions that close the chain. The model is
//! finite, so no bound on depth is needed.

use rustc_hash::FxHashMap;
use wherefore_owl::{Op, Term, TermMap, TermSet};
use wherefore_reason::derivation::{Basis, Derivation};
use wherefore_reason::el::{self, Context, Saturation};
use wherefore_reason::{Budget, Reasoner, Stop};

use super::minimal::MinimalSets;
use super::tidy::{Tidy, specific_first};
use super::{Ending, Offer, Problem, Reply};

/// The most inferences to explore, nearest to the question first.
const MOST_INFERENCES: usize = 200_000;
/// The bytes of combinations that may wait their turn. With more, none would come up within any time limit.
const MOST_WAITING: usize = 64 << 20;
/// How many hypotheses are put in order of specificity together.
const BATCH: usize = 100;

/// For each expression, the named classes and the compound left sides of axioms that lie under it.
#[derive(Default)]
pub(super) struct Below {
    /// Each such class, and the one whose subsumers it gains: itself, or the right side of its axiom.
    sources: Vec<(Term, Term)>,
    /// How many subsumers each source has that has been filed. A time limit leaves the others for the next search.
    depths: Vec<usize>,
    under: TermMap<Vec<u32>>,
}

impl Below {
    fn fill(&mut self, reasoner: &mut Reasoner, budget: &Budget) -> Result<(), Stop> {
        let terms = reasoner.terms().clone();
        if self.sources.is_empty() {
            let names = terms.signature(reasoner.axioms().iter().copied()).into_iter();
            let classes = names.filter(|&name| terms.op(name) == Op::Class && !name.is_built_in());
            self.sources = classes.map(|class| (class, class)).collect();
            for &axiom in reasoner.axioms() {
                let is_class_axiom = !terms.op(axiom).is_assertion();
                let parts =
                    el::parts(&terms, axiom).filter(|_| is_class_axiom && terms.op(axiom) != Op::DisjointClasses);
                self.sources.extend(parts.into_iter().flatten().filter(|&(sub, _)| terms.op(sub) != Op::Class));
            }
            self.sources.sort_by(|a, b| terms.compare_lists(&[a.0, a.1], &[b.0, b.1]));
        }
        let saturation = reasoner.saturation();
        while let Some(&(_, root)) = self.sources.get(self.depths.len()) {
            budget.check()?;
            let (context, source) = (saturation.saturate(root, budget)?, self.depths.len() as u32);
            let subsumers = saturation.subsumers(context).filter(|_| !saturation.is_unsatisfiable(context));
            self.depths.push(subsumers.map(|(class, _)| self.under.entry(class).or_default().push(source)).count());
        }
        Ok(())
    }

    /// The most general come first. An expression of the question may be one that saturation never builds.
    fn of(&self, saturation: &mut Saturation, class: Term, is_new: bool, budget: &Budget) -> Result<Vec<Term>, Stop> {
        let mut sources = if is_new { Vec::new() } else { self.under.get(&class).cloned().unwrap_or_default() };
        for (source, &(_, root)) in (0..).zip(&self.sources).filter(|_| is_new) {
            if self.depths[source as usize] > 0 && saturation.subsumes(root, class, budget)? {
                sources.push(source);
            }
        }
        sources.sort_by_key(|&source| self.depths[source as usize]);
        Ok(sources.into_iter().map(|source| self.sources[source as usize].0).collect())
    }
}

/// That an element has to be in a class.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Goal {
    /// By way of any class under it.
    Any(Context, Term),
    /// By assumption if it is named, and else by its parts.
    Own(Context, Term),
}

/// Offers the hypotheses of one `SubClassOf` question in EL. It offers nothing for any other problem.
pub(super) fn search(
    problem: &Problem<'_>,
    reasoner: &mut Reasoner,
    below: &mut Below,
    budget: &Budget,
    offer: Offer<'_>,
) -> Result<Ending, Stop> {
    let terms = problem.ontology.terms();
    let &[question] = problem.questions else { return Ok(Ending::CutShort) };
    if terms.op(question) != Op::SubClassOf || !el::is_el_question(terms, question) {
        return Ok(Ending::CutShort);
    }
    let limited = budget.with_timeout(problem.settings.time_limit);
    let (graph, is_whole) =
        match below.fill(reasoner, &limited).and_then(|()| explore(problem, reasoner, below, &limited)) {
            Ok(explored) => explored,
            Err(_) => return budget.check().map(|()| Ending::CutShort),
        };
    let is_whole = is_whole && reasoner.is_pure();
    let (mut sets, mut tidy) = (MinimalSets::new(&graph), Tidy::new(problem));
    let size = if problem.settings.order_by_specificity { BATCH } else { 1 };
    let (mut ending, limited) = (None, limited.with_memory(limited.memory().min(MOST_WAITING)));
    while ending.is_none() {
        let mut batch = Vec::new();
        while ending.is_none() && batch.len() < size {
            match sets.next(&limited) {
                Ok(Some(assumptions)) => batch.extend(tidy.hypothesis(reasoner, &assumptions, budget)?),
                Ok(None) if is_whole => ending = Some(Ending::Complete),
                _ => ending = Some(budget.check().map(|()| Ending::CutShort)?),
            }
        }
        for hypothesis in specific_first(reasoner, batch, budget)? {
            if offer(reasoner, hypothesis)? == Reply::Enough {
                return Ok(Ending::CutShort);
            }
        }
    }
    Ok(ending.unwrap_or(Ending::CutShort))
}

/// The ways of reaching the question, with the assumptions as asserted axioms, and whether those are all.
fn explore(
    problem: &Problem<'_>,
    reasoner: &mut Reasoner,
    below: &Below,
    budget: &Budget,
) -> Result<(Derivation<Goal, ()>, bool), Stop> {
    let (terms, saturation) = (problem.ontology.terms(), reasoner.saturation());
    let sides = terms.args(problem.questions[0]);
    let (mut asked, mut lists, mut lefts) = (TermSet::default(), TermMap::default(), FxHashMap::default());
    terms.walk(sides[1], &mut |part| asked.extend((!terms.args(part).is_empty()).then_some(part)));
    saturation.expect([sides[0]]);
    let mut graph = Derivation::new(Goal::Any(saturation.saturate(sides[0], budget)?, sides[1]));
    let (mut next, mut memo) = (0, FxHashMap::default());
    while let Some(&goal) = graph.conclusions().get(next) {
        next += 1;
        budget.check()?;
        if graph.inferences().len() > MOST_INFERENCES {
            return Ok((graph, false));
        }
        match goal {
            Goal::Any(element, class) if saturation.holds(element, class, &mut memo) => {
                graph.infer(goal, [], Basis::Rule(()))
            }
            Goal::Any(element, class) => {
                if !lists.contains_key(&class) {
                    lists.extend([(class, below.of(saturation, class, asked.contains(&class), budget)?)]);
                }
                for &other in [class].iter().chain(lists[&class].iter().filter(|&&other| other != class)) {
                    graph.infer(goal, [Goal::Own(element, other)], Basis::Rule(()));
                }
            }
            Goal::Own(element, class) => match (terms.get(class), el::existential(terms, class)) {
                ((Op::Class, _), _) if class != Term::NOTHING && (problem.permitted)(class) => {
                    let left = *lefts.entry(element).or_insert_with(|| {
                        let names = saturation.named_subsumers(element).filter(|&name| (problem.permitted)(name));
                        let mut names: Vec<Term> = names.collect();
                        terms.sort(&mut names);
                        terms.and(names)
                    });
                    if left != Term::THING {
                        graph.infer(goal, [], Basis::Asserted(terms.sub_class_of(left, class)));
                    }
                }
                ((Op::ObjectIntersectionOf, all), _) => {
                    graph.infer(goal, all.iter().map(|&operand| Goal::Any(element, operand)), Basis::Rule(()))
                }
                ((Op::ObjectUnionOf, all), _) => {
                    all.iter().for_each(|&operand| graph.infer(goal, [Goal::Any(element, operand)], Basis::Rule(())))
                }
                (_, Some((wanted, filler))) => {
                    let links = saturation.links(element).iter();
                    let mut ends: Vec<Context> =
                        links.filter(|link| saturation.is_sub_property(link.0, wanted)).map(|link| link.1).collect();
                    let key = |end| [saturation.root(end), saturation.reached_by(end).unwrap_or(Term::THING)];
                    ends.sort_by(|&a, &b| terms.compare_lists(&key(a), &key(b)));
                    ends.dedup();
                    ends.into_iter().for_each(|end| graph.infer(goal, [Goal::Any(end, filler)], Basis::Rule(())));
                }
                _ => {}
            },
        }
    }
    Ok((graph, true))
}
