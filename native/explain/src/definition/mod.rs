//! Definitions and interpolants: class expressions over a vocabulary that lie between two others.
//!
//! After Ponomaryov and Vlasov, "Concept Definability and Interpolation in Enriched Models of EL-TBoxes". A definition
//! of `C` is an interpolant of `C ⊑ C`. The reasoner confirms each one before it is returned.

mod candidates;
mod copy;
mod shorten;
mod shortest;

use wherefore_owl::{Op, Term, Terms};
use wherefore_reason::el::{self, Gluing, is_individual};
use wherefore_reason::{Budget, Decision, Reasoner, SetAside, Stop};

use self::shortest::Sizes;
use crate::justify::without;

/// The most names that a definition may have when it is written out.
pub const LARGEST: u64 = 2_000;
/// How many interpolants are read off a graph besides those asked for, as some turn out the same once shortened.
const SPARE: usize = 3;
const MOST_ALTERNATIVES: usize = 1_000;
/// Up to this many foreign names, every subset of them is tried.
const FEW_NAMES: usize = 8;

#[derive(Clone, Copy)]
pub struct Task<'a> {
    pub lower: Term,
    pub upper: Term,
    pub permitted: &'a dyn Fn(Term) -> bool,
    /// Axioms to do without. Each passes [`can_ignore`].
    pub ignored: &'a [Term],
}

#[derive(Clone, Debug, Default)]
pub struct Found {
    /// Whether the vocabulary is enough to tell that the lower class is under the upper one; absent if that is unknown.
    pub is_determined: Option<bool>,
    /// Shortest first.
    pub classes: Vec<Term>,
    /// The size of the shortest, if that is past [`LARGEST`].
    pub too_large: Option<u64>,
    /// Whether it is certain that no EL expression does the job.
    pub has_no_el_form: bool,
    pub set_aside: SetAside,
}

/// Whether the saturation of an ontology with an axiom also serves for the ontology without it.
pub fn can_ignore(terms: &Terms, axiom: Term) -> bool {
    !el::is_property_axiom(terms.op(axiom))
}

/// An axiom with a class in place of another, also among the operands of a larger intersection. There is none where
/// only a name may stand.
pub fn replace(terms: &Terms, term: Term, class: Term, by: Term) -> Option<Term> {
    match (terms.get(term), terms.get(class)) {
        _ if term == class => Some(by),
        ((_, []), _) => Some(term),
        ((Op::ObjectIntersectionOf, all), (Op::ObjectIntersectionOf, some))
            if some.iter().all(|it| all.contains(it)) =>
        {
            let rest = all.iter().filter(|it| !some.contains(it)).map(|&it| replace(terms, it, class, by));
            Some(terms.and([Some(by)].into_iter().chain(rest).collect::<Option<Vec<_>>>()?))
        }
        ((op, args), _) => terms
            .try_make(op, &args.iter().map(|&arg| replace(terms, arg, class, by)).collect::<Option<Vec<_>>>()?)
            .ok(),
    }
}

impl Task<'_> {
    fn foreign(&self, terms: &Terms, class: Term) -> Vec<Term> {
        terms.signature([class]).into_iter().filter(|&name| !name.is_built_in() && !(self.permitted)(name)).collect()
    }

    /// With `by_el`, saturation alone is asked, which is quick.
    fn shows(
        &self,
        reasoner: &mut Reasoner,
        (sub, sup): (Term, Term),
        by_el: bool,
        budget: &Budget,
    ) -> Result<bool, Stop> {
        let (question, removed) = (reasoner.terms().sub_class_of(sub, sup), &|axiom| self.ignored.contains(&axiom));
        Ok(match (self.ignored, by_el) {
            ([], true) => reasoner.saturation().proves(question, budget)?,
            ([], false) => reasoner.decide(question, budget)? == Decision::Follows,
            (_, true) => without::is_derived(reasoner, question, removed, budget)?,
            (_, false) => without::decide(reasoner, question, removed, budget)? == Decision::Follows,
        })
    }

    fn lies_between(&self, reasoner: &mut Reasoner, class: Term, by_el: bool, budget: &Budget) -> Result<bool, Stop> {
        Ok(self.shows(reasoner, (class, self.upper), by_el, budget)?
            && self.shows(reasoner, (self.lower, class), by_el, budget)?)
    }

    /// Up to `limit` interpolants, and whether there can be any. The lower class has to be under the upper one.
    pub fn solve(&self, reasoner: &mut Reasoner, limit: usize, budget: &Budget) -> Result<Found, Stop> {
        let terms = reasoner.terms().clone();
        let empty = || Found { is_determined: Some(true), classes: vec![Term::NOTHING], ..Found::default() };
        if self.shows(reasoner, (self.lower, Term::NOTHING), true, budget)? {
            return Ok(empty());
        }
        let (mut found, mut sizes) = (Found::default(), Sizes::new(&terms, &|_| true));
        let gluing =
            Gluing { shares: self.permitted, suffices: &|_| limit == 1, ignored: self.ignored, is_explicit: true };
        let graph = unless_too_large(reasoner.saturation().glue((self.lower, self.upper), &gluing, budget))?;
        let wanted = limit.min(MOST_ALTERNATIVES) + SPARE;
        let read = graph.iter().flatten().map(|graph| shortest::interpolants(graph, &mut sizes, wanted, budget));
        let read = read.last().transpose()?.unwrap_or_default();
        found.too_large = read.first().map(|&class| sizes.of(class)).filter(|&size| size > LARGEST);
        let sides = [self.lower, self.upper].into_iter().filter(|&side| self.foreign(&terms, side).is_empty());
        let fitting: Vec<Term> =
            read.iter().copied().filter(|&class| sizes.of(class) <= LARGEST).chain(sides.clone()).collect();
        self.confirm(reasoner, &fitting, true, &mut found.classes, budget)?;
        if found.classes.is_empty() {
            found.classes.extend(sides.take(1));
        }

        if found.classes.is_empty() && found.too_large.is_none() {
            if self.shows(reasoner, (self.lower, Term::NOTHING), false, budget)? {
                return Ok(empty());
            }
            let by_gluing = self.decide_by_gluing(reasoner, budget)?;
            found.has_no_el_form = by_gluing.is_some() && graph.is_some() && read.is_empty();
            found.is_determined = by_gluing;
            if by_gluing.is_none() {
                (found.is_determined, found.set_aside) = copy::decide(self, reasoner, budget)?;
            }
            if found.is_determined != Some(false) && !found.has_no_el_form {
                candidates::beyond_el(self, reasoner, &mut found.classes, budget)?;
            }
        }
        if !found.classes.is_empty() || found.too_large.is_some() {
            (found.is_determined, found.set_aside) = (Some(true), SetAside::new());
        }
        found.classes.sort_by(|&a, &b| sizes.of(a).cmp(&sizes.of(b)).then_with(|| terms.compare(a, b)));
        found.classes.truncate(limit);
        Ok(found)
    }

    /// Adds the shortened form of each candidate that lies between the two classes.
    fn confirm(
        &self,
        reasoner: &mut Reasoner,
        candidates: &[Term],
        by_el: bool,
        out: &mut Vec<Term>,
        budget: &Budget,
    ) -> Result<(), Stop> {
        let terms = reasoner.terms().clone();
        for &candidate in candidates {
            if self.foreign(&terms, candidate).is_empty() && self.lies_between(reasoner, candidate, by_el, budget)? {
                let class = shorten::shorten(&terms, candidate, &mut |class| {
                    self.lies_between(reasoner, class, by_el, budget)
                })?;
                out.extend((!out.contains(&class)).then_some(class));
            }
        }
        Ok(())
    }

    /// Whether the copy derives the upper class, if the glued graph is complete for that.
    fn decide_by_gluing(&self, reasoner: &mut Reasoner, budget: &Budget) -> Result<Option<bool>, Stop> {
        let terms = reasoner.terms().clone();
        let question = terms.sub_class_of(self.lower, self.upper);
        let is_individual = |&name: &Term| is_individual(&terms, name);
        if !reasoner.el_is_complete(question, budget)?
            || terms.signature([question]).iter().any(is_individual)
            || (reasoner.has_individuals() && reasoner.focus(question, budget)?.signature.iter().any(is_individual))
        {
            return Ok(None);
        }
        let gluing = Gluing { shares: self.permitted, suffices: &|_| true, ignored: self.ignored, is_explicit: false };
        let graph = unless_too_large(reasoner.saturation().glue((self.lower, self.upper), &gluing, budget))?;
        Ok(graph.map(|graph| graph.is_some_and(|graph| graph.derivable(|_| true)[0])))
    }

    /// For a class that is not definable, few further names with which it is. A named class does not count itself.
    pub fn further_names(&self, reasoner: &mut Reasoner, budget: &Budget) -> Result<Option<Vec<Term>>, Stop> {
        let terms = reasoner.terms().clone();
        let all = Task { permitted: &|name| name != self.lower, ..*self };
        let gluing =
            Gluing { shares: all.permitted, suffices: self.permitted, ignored: self.ignored, is_explicit: true };
        let graph = unless_too_large(reasoner.saturation().glue((self.lower, self.upper), &gluing, budget))?.flatten();
        let mut sizes = Sizes::new(&terms, self.permitted);
        let read = graph.map(|graph| shortest::interpolants(&graph, &mut sizes, 1, budget)).transpose()?;
        let names = match read.into_iter().flatten().next() {
            Some(class) => shortest::names(&terms, class),
            None if terms.op(self.lower) != Op::Class => terms.signature([self.lower]),
            None if all.decide_by_gluing(reasoner, budget)? == Some(false) => return Ok(None),
            None => copy::needed_names(&all, reasoner, budget)?,
        };
        let mut names: Vec<Term> =
            names.into_iter().filter(|&it| !it.is_built_in() && it != self.lower && !(self.permitted)(it)).collect();
        terms.sort(&mut names);
        let mut suffice = |names: &[Term]| Ok(self.solve_with(names, reasoner, 1, budget)?.is_determined == Some(true));
        if suffice(&names)? { drop_spare(names, &mut suffice).map(Some) } else { Ok(None) }
    }

    /// The reformulations of a class that keep as few of its foreign names as possible, and those names.
    pub fn partial(&self, reasoner: &mut Reasoner, limit: usize, budget: &Budget) -> Result<(Vec<Term>, Found), Stop> {
        let terms = reasoner.terms().clone();
        let mut names = self.foreign(&terms, self.lower);
        terms.sort(&mut names);
        let mut suffice = |names: &[Term]| Ok(!self.solve_with(names, reasoner, 1, budget)?.classes.is_empty());
        if names.len() > FEW_NAMES {
            names = drop_spare(names, &mut suffice)?;
        } else {
            let mut subsets: Vec<u32> = (1..1 << names.len()).collect();
            subsets.sort_by_key(|subset| subset.count_ones());
            for subset in subsets {
                let chosen: Vec<Term> =
                    (0..names.len()).filter(|at| subset >> at & 1 == 1).map(|at| names[at]).collect();
                if suffice(&chosen)? {
                    names = chosen;
                    break;
                }
            }
        }
        self.solve_with(&names, reasoner, limit, budget).map(|found| (names, found))
    }

    /// The same task with some more names.
    pub fn solve_with(
        &self,
        names: &[Term],
        reasoner: &mut Reasoner,
        limit: usize,
        budget: &Budget,
    ) -> Result<Found, Stop> {
        Task { permitted: &|name| names.contains(&name) || (self.permitted)(name), ..*self }
            .solve(reasoner, limit, budget)
    }
}

fn drop_spare(mut names: Vec<Term>, suffice: &mut dyn FnMut(&[Term]) -> Result<bool, Stop>) -> Result<Vec<Term>, Stop> {
    for at in (0..names.len()).rev() {
        let name = names.remove(at);
        if names.is_empty() || !suffice(&names)? {
            names.insert(at, name);
        }
    }
    Ok(names)
}

fn unless_too_large<T>(outcome: Result<T, Stop>) -> Result<Option<T>, Stop> {
    match outcome {
        Err(Stop::Effort) => Ok(None),
        outcome => outcome.map(Some),
    }
}
