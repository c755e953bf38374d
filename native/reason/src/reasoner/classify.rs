//! Finds the superclasses of many classes: by saturation where the upper bound agrees, and else by the tableau.

use wherefore_owl::{Term, TermMap, TermSet};

use super::idle::without_idle_properties;
use super::{Decision, Reasoner, Relevant, SetAside, doubtful};
use crate::tableau::{Member, Tableau};
use crate::{Budget, Stop, parallel};

/// What is known of the class hierarchy.
#[derive(Debug, Default)]
pub struct Hierarchy {
    /// For each class that was settled, its named superclasses other than itself and `owl:Thing`, in no order. An
    /// unsatisfiable class has `owl:Nothing` alone.
    pub supers: TermMap<Vec<Term>>,
    /// Axioms that could add to it.
    pub set_aside: SetAside,
    /// Why some classes were not settled.
    pub stop: Option<Stop>,
}

impl Hierarchy {
    pub fn is_unsatisfiable(&self, class: Term) -> bool {
        self.supers.get(&class).is_some_and(|supers| supers[..] == [Term::NOTHING])
    }
}

impl Reasoner {
    /// The superclasses of some named classes. With `only_unsatisfiable`, those of a satisfiable class may be incomplete.
    pub fn classify(&mut self, classes: &[Term], only_unsatisfiable: bool, budget: &Budget) -> Hierarchy {
        let mut hierarchy = Hierarchy::default();
        hierarchy.stop = self.fill(&mut hierarchy, classes, only_unsatisfiable, budget).err();
        hierarchy
    }

    fn fill(
        &mut self,
        hierarchy: &mut Hierarchy,
        classes: &[Term],
        only_unsatisfiable: bool,
        budget: &Budget,
    ) -> Result<(), Stop> {
        match self.inconsistency(budget)? {
            Decision::Follows => {
                hierarchy.supers.extend(classes.iter().map(|&class| (class, vec![Term::NOTHING])));
                return Ok(());
            }
            Decision::Unknown(set_aside) => hierarchy.set_aside = set_aside,
            Decision::DoesNotFollow => {}
        }
        let mut hard: Vec<(Term, Vec<Term>)> = classes.iter().map(|&class| (class, Vec::new())).collect();
        // Without an upper bound saturation settles next to nothing, and the tableau finds all that it would.
        let is_bounded = self.is_pure() || !self.upper_bound(budget)?.is_void(budget)?;
        if is_bounded {
            hard = self.settle_by_saturation(hierarchy, classes, only_unsatisfiable, budget)?;
        }
        if hard.is_empty() {
            return Ok(());
        }
        let seed: Vec<Term> = hard.iter().map(|&(class, _)| class).collect();
        let module = self.focus_on(&seed, budget)?;
        let Relevant { axioms, mut set_aside } = Relevant::all_of(&self.terms, module.axioms);
        // Saturation can use some of what the tableau cannot, and the empty classes that it finds outlast a time-out.
        if !is_bounded && (only_unsatisfiable || !set_aside.is_empty()) {
            for ((_, known), found) in hard.iter_mut().zip(self.saturation.classify(classes, budget)) {
                *known = found?;
            }
        }
        let (axioms, mut stop) = (without_idle_properties(&self.terms, &axioms), Ok(()));
        let tableau = Tableau::new(&self.terms, &axioms, self.terms.sub_class_of(Term::THING, Term::NOTHING), budget)?;
        let results = parallel::map(&mut [tableau.clone(), tableau], &hard, |tableau, (class, known)| {
            superclasses(tableau, *class, known, only_unsatisfiable, budget)
        });
        let mut doubts = Vec::new();
        for (&class, result) in seed.iter().zip(results) {
            match result {
                Ok((supers, more_doubts)) => {
                    hierarchy.supers.insert(class, supers);
                    doubts.extend(more_doubts);
                }
                Err(reason) => stop = stop.and(Err(reason)),
            }
        }
        doubts.sort_unstable();
        doubts.dedup();
        set_aside.extend(doubtful(&self.terms, axioms.into_iter(), &doubts));
        set_aside.retain(|entry| !hierarchy.set_aside.contains(entry));
        hierarchy.set_aside.extend(set_aside);
        stop
    }

    /// Enters the classes on which saturation and the upper bound agree. Returns the others, with what is known of them.
    fn settle_by_saturation(
        &mut self,
        hierarchy: &mut Hierarchy,
        classes: &[Term],
        only_unsatisfiable: bool,
        budget: &Budget,
    ) -> Result<Vec<(Term, Vec<Term>)>, Stop> {
        let lower = self.saturation.classify(classes, budget);
        let upper =
            if self.is_pure() { Vec::new() } else { self.upper_bound(budget)?.saturation.classify(classes, budget) };
        let (mut upper, mut hard, mut stop) = (upper.into_iter(), Vec::new(), Ok(()));
        for (&class, known) in classes.iter().zip(lower) {
            match (known, upper.next().transpose()) {
                (Ok(known), Ok(Some(possible))) if !is_settled(&known, &possible, only_unsatisfiable) => {
                    hard.push((class, known))
                }
                (Ok(known), Ok(_)) => drop(hierarchy.supers.insert(class, known)),
                (Err(reason), _) | (_, Err(reason)) => stop = stop.and(Err(reason)),
            }
        }
        stop.map(|()| hard)
    }
}

/// Whether the superclasses that saturation found are all, going by those that the upper bound allows.
fn is_settled(known: &[Term], possible: &[Term], only_unsatisfiable: bool) -> bool {
    known == [Term::NOTHING] || (possible != [Term::NOTHING] && (only_unsatisfiable || known.len() == possible.len()))
}

/// The superclasses of a class, and the doubts of the models behind them. Each model found rules out, as a
/// superclass, every class that its member is not in.
fn superclasses(
    tableau: &mut Tableau,
    class: Term,
    known: &[Term],
    only_unsatisfiable: bool,
    budget: &Budget,
) -> Result<(Vec<Term>, Vec<Term>), Stop> {
    let member = if known == [Term::NOTHING] { None } else { tableau.member(class, Term::NOTHING, budget)? };
    let Some(Member { classes: label, mut doubts }) = member else {
        return Ok((vec![Term::NOTHING], Vec::new()));
    };

    let mut supers: TermSet =
        known.iter().copied().chain(label.iter().filter(|entry| entry.1).map(|entry| entry.0)).collect();
    let mut possible: Vec<Term> =
        label.iter().map(|entry| entry.0).filter(|other| !only_unsatisfiable && !supers.contains(other)).collect();
    while let Some(candidate) = possible.pop() {
        match tableau.member(class, candidate, budget)? {
            None => supers.extend([candidate]),
            Some(member) => {
                doubts.extend(member.doubts);
                possible.retain(|other| member.classes.iter().any(|entry| entry.0 == *other));
            }
        }
    }
    supers.remove(&class);
    Ok((supers.into_iter().collect(), doubts))
}
