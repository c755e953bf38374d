//! Proofs in which each step does away with a name.
//!
//! After Alrabbaa, Baader, Borgwardt, Koopmann and Kovtunova, "Finding Small Proofs for Description Logic
//! Entailments: Theory and Practice". Names are forgotten from a justification one by one, and the reasoner finds the
//! premises of each new axiom among the old ones.

use std::cmp::Reverse;
use std::collections::VecDeque;
use std::sync::Arc;

use rustc_hash::FxHashSet;
use wherefore_owl::{Op, Term, TermMap, TermSet, Terms};
use wherefore_reason::derivation::Basis;
use wherefore_reason::forgetting::forget;
use wherefore_reason::{Budget, Stop};

use super::{ALL_AT_ONCE, ELIMINATION, SPECIAL_CASE, Steps, TAUTOLOGY};
use crate::justify::justification_among;

/// The eliminations that a search over orders may try, after which it keeps the best so far.
const MOST_TRIES: usize = 400;

/// How the next name is chosen.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Order {
    Heuristic,
    FewestNames,
    Smallest,
}

/// A justification, and the position of the one that it came from.
struct Stage {
    axioms: Vec<Term>,
    parent: Option<usize>,
}

struct Search<'a> {
    terms: &'a Arc<Terms>,
    question: Term,
    kept: TermSet,
    budget: &'a Budget,
    stages: Vec<Stage>,
}

pub fn steps(
    terms: &Arc<Terms>,
    axioms: &[Term],
    question: Term,
    order: Order,
    budget: &Budget,
) -> Result<Option<Steps>, Stop> {
    let kept = terms.signature([question]).into_iter().collect();
    let mut search =
        Search { terms, question, kept, budget, stages: vec![Stage { axioms: axioms.to_vec(), parent: None }] };
    let mut ends = vec![search.greedy()?];
    if order != Order::Heuristic {
        ends.extend(search.all_orders(order == Order::FewestNames)?);
    }
    // An order that gets stuck leaves more to the last step than one that goes through.
    let names_left = |&end: &usize| search.candidates(end).len();
    let fewest = ends.iter().map(names_left).min();
    ends.retain(|end| Some(names_left(end)) == fewest);
    if order == Order::FewestNames {
        ends = ends.into_iter().min_by_key(|&end| search.path(end).count()).into_iter().collect();
    }
    let mut steps = Steps::new(question);
    axioms.iter().for_each(|&axiom| steps.infer(axiom, [], Basis::Asserted(axiom)));
    let mut written = FxHashSet::default();
    for end in ends {
        let last = &search.stages[end].axioms;
        let rule = [TAUTOLOGY, SPECIAL_CASE].get(last.len()).copied().unwrap_or(ALL_AT_ONCE);
        steps.infer(question, last.iter().copied(), Basis::Rule(rule));
        for stage in search.path(end).filter(|&stage| written.insert(stage)) {
            search.write(stage, &mut steps)?;
        }
    }
    Ok(Some(steps))
}

impl Search<'_> {
    /// A stage and those before it, latest first.
    fn path(&self, stage: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(stage), |&stage| self.stages[stage].parent)
    }

    /// The names to eliminate: properties with trivial fillers, classes outside restrictions, classes, properties; and
    /// within each group the most frequent first.
    fn candidates(&self, stage: usize) -> Vec<Term> {
        let (terms, axioms) = (&**self.terms, &self.stages[stage].axioms);
        let (mut counts, mut entangled) = (TermMap::<usize>::default(), TermSet::default());
        for &axiom in axioms {
            terms.walk(axiom, &mut |part| match terms.get(part) {
                (Op::Class | Op::ObjectProperty, _) => *counts.entry(part).or_default() += 1,
                (op, &[.., filler])
                    if (Op::ObjectSomeValuesFrom..=Op::ObjectExactCardinality).contains(&op)
                        && !filler.is_built_in() =>
                {
                    entangled.extend(terms.signature([part]))
                }
                _ => {}
            });
        }
        let mut names = terms.signature(axioms.iter().copied());
        names.retain(|name| counts.contains_key(name) && !name.is_built_in() && !self.kept.contains(name));
        names.sort_by_key(|name| {
            let (is_class, is_entangled) = (terms.op(*name) == Op::Class, entangled.contains(name));
            (is_entangled, is_class != is_entangled, Reverse(counts[name]))
        });
        names
    }

    /// Adds the stage without a name, unless the question is lost with it.
    fn eliminate(&mut self, parent: usize, name: Term) -> Result<Option<usize>, Stop> {
        let mut rest = forget(self.terms, &self.stages[parent].axioms, name, self.budget)?;
        self.terms.sort(&mut rest);
        let axioms = justification_among(self.terms, &rest, self.question, self.budget)?;
        let axioms = axioms.filter(|axioms| !self.terms.signature(axioms.iter().copied()).contains(&name));
        Ok(axioms.map(|axioms| (self.stages.push(Stage { axioms, parent: Some(parent) }), self.stages.len() - 1).1))
    }

    fn greedy(&mut self) -> Result<usize, Stop> {
        let mut stage = 0;
        'stages: loop {
            for name in self.candidates(stage) {
                if let Some(next) = self.eliminate(stage, name)? {
                    stage = next;
                    continue 'stages;
                }
            }
            return Ok(stage);
        }
    }

    /// The last stages of other orders, shortest orders first; only the first if `just_one`.
    fn all_orders(&mut self, just_one: bool) -> Result<Vec<usize>, Stop> {
        let (mut queue, mut seen, mut ends, mut tries) = (VecDeque::from([0]), FxHashSet::default(), Vec::new(), 0);
        while let Some(stage) = queue.pop_front().filter(|_| tries < MOST_TRIES) {
            let (names, mut children) = (self.candidates(stage), Vec::new());
            tries += names.len();
            for &name in &names {
                children.extend(self.eliminate(stage, name)?);
            }
            ends.extend(children.is_empty().then_some(stage));
            if just_one && names.is_empty() {
                break;
            }
            children.sort_by_cached_key(|&child| self.candidates(child).len());
            for child in children {
                // A second way to the same axioms may be shorter, but it leads on in the same way.
                if seen.insert(self.stages[child].axioms.clone()) {
                    queue.push_back(child);
                } else if !just_one {
                    ends.push(child);
                }
            }
        }
        Ok(ends)
    }

    /// Adds an inference for each new axiom of a stage, and one that skips a stage where that takes no more premises.
    fn write(&self, stage: usize, steps: &mut Steps) -> Result<(), Stop> {
        let earlier: Vec<&[Term]> = self.path(stage).skip(1).take(2).map(|it| &self.stages[it].axioms[..]).collect();
        for &axiom in
            self.stages[stage].axioms.iter().filter(|axiom| earlier.first().is_some_and(|it| !it.contains(axiom)))
        {
            let mut most = usize::MAX;
            for axioms in &earlier {
                let premises = justification_among(self.terms, axioms, axiom, self.budget)?;
                if let Some(premises) = premises.filter(|premises| premises.len() <= most) {
                    most = premises.len();
                    steps.infer(axiom, premises, Basis::Rule(if most == 0 { TAUTOLOGY } else { ELIMINATION }));
                }
            }
        }
        Ok(())
    }
}
