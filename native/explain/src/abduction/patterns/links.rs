//! Missing links: which class above the subject belongs under which class below the condition.
//!
//! The lowest left side and the highest right side make the safest guess. Three kinds of evidence move a guess away
//! from there: a class that hangs in no hierarchy, names that echo each other, and where a class's neighbours sit.

use wherefore_owl::{Op, Term, TermMap, TermSet};
use wherefore_reason::Stop;

use super::Way;
use super::cause::Cause;
use super::scene::Scene;
use super::told::conjuncts;

/// How many left sides a condition gets, how many of them are tried with classes below it, and with how many.
const MOST_LEFTS: usize = 8;
const LEFTS_WITH_RIGHTS: usize = 3;
const MOST_RIGHTS: usize = 12;
/// How many classes below a condition are looked at, and how many for a class that hangs in no hierarchy.
const NEAR: usize = 300;
const FAR: usize = 20_000;

impl Scene<'_> {
    /// The subject and the named classes above it, each with the cost of putting a fix there; the cheapest first.
    pub fn owners(&mut self, subject: Term) -> Result<Vec<(Term, f32)>, Stop> {
        let (terms, told) = (self.terms, self.told);
        let mut starts = if self.is_individual(subject) { vec![subject] } else { conjuncts(terms, subject) };
        starts.retain(|&start| terms.op(start).is_name());
        let mut owners: Vec<(Term, f32)> = starts.iter().map(|&start| (start, 0.0)).collect();
        let (mut seen, mut next): (TermSet, usize) = (starts.iter().copied().collect(), 0);
        while let Some(&(class, cost)) = owners.get(next) {
            owners.extend(told.parents(terms, class).filter(|&it| seen.insert(it)).map(|it| (it, cost + 0.4)));
            next += 1;
        }
        let mut inferred: Vec<Term> =
            self.facts(subject)?.names.iter().copied().filter(|it| !seen.contains(it)).collect();
        terms.sort(&mut inferred);
        owners.extend(inferred.into_iter().map(|class| (class, 1.2)));
        owners.iter_mut().for_each(|(class, cost)| *cost += 0.08 * told.size(*class).ln());
        owners.extend(starts.is_empty().then_some((subject, 1.0)));
        owners.retain(|&(owner, _)| self.problem.permits(owner));
        owners.sort_by(|a, b| a.1.total_cmp(&b.1));
        Ok(owners)
    }

    /// Where a fix for the subject itself goes.
    pub fn owner(&mut self, subject: Term) -> Result<Term, Stop> {
        Ok(self.owners(subject)?.first().map_or(subject, |owner| owner.0))
    }

    /// The size of the largest hierarchy that some classes belong to.
    fn tree_size(&self, classes: impl IntoIterator<Item = Term>) -> f32 {
        classes.into_iter().map(|class| self.told.size(class)).fold(1.0, f32::max)
    }

    /// Puts the subject, or a class above it, under the condition or a class below it.
    pub fn link(&mut self, subject: Term, condition: Term, out: &mut Vec<Way>) -> Result<(), Stop> {
        let (terms, told, is_named) = (self.terms, self.told, self.is_class(condition));
        let mut above = if is_named { self.facts(condition)?.names.clone() } else { TermSet::default() };
        let (own, tree) = (self.facts(subject)?, self.tree_size(above.iter().copied()));
        above.remove(&condition);
        let shared = above.iter().filter(|class| own.names.contains(class)).count();
        let misfit = if above.is_empty() { 0.3 } else { 1.0 - shared as f32 / above.len() as f32 };

        let mut lefts = Vec::new();
        for (left, cost) in self.owners(subject)?.into_iter().filter(|owner| !above.contains(&owner.0)) {
            let ancestors = told.ancestors(terms, left);
            let is_stray = is_named
                && self.is_class(left)
                && !ancestors.iter().any(|class| above.contains(class))
                && self.tree_size(ancestors.iter().copied()) < tree;
            let is_top = is_stray && ancestors.len() == 1;
            let cost = match (is_stray, is_top) {
                (true, true) => cost.min(0.5) - 0.5,
                (true, false) => cost - 0.2,
                _ => cost + misfit,
            };
            lefts.push((left, cost, is_top));
        }
        lefts.sort_by(|a, b| a.1.total_cmp(&b.1));
        for (rank, &(left, cost, is_top)) in lefts.iter().take(MOST_LEFTS).enumerate() {
            let reach = if rank >= LEFTS_WITH_RIGHTS {
                1
            } else if is_top {
                FAR
            } else {
                NEAR
            };
            for (right, more) in self.rights(left, condition, reach) {
                let axiom = self.axiom(left, right);
                let cause = match (self.is_class(right), self.is_individual(left)) {
                    (true, false) if is_top => Cause::Stray(left, right),
                    (true, false) => Cause::Link(left, right, condition),
                    _ => Cause::Unstated(axiom),
                };
                out.push(Way::add(2.4 + cost + more, axiom, cause));
            }
        }
        Ok(())
    }

    /// The likeliest classes for `left` to lie under among a condition and those below it, each with its cost.
    fn rights(&mut self, left: Term, condition: Term, reach: usize) -> Vec<(Term, f32)> {
        let (terms, told) = (self.terms, self.told);
        // Subclasses may have a second parent, and disjoint classes tend to be siblings.
        let kin: Vec<Term> = told.children(terms, left).take(8).chain(told.opposites(terms, left).take(8)).collect();
        let mut kin_under = TermMap::<f32>::default();
        for &class in &kin {
            for ancestor in &told.ancestors(terms, class)[1..] {
                *kin_under.entry(*ancestor).or_default() += 1.0 / kin.len() as f32;
            }
        }
        let candidates = told.descendants(terms, condition, reach);
        let whole = self.tree_size(candidates.iter().copied());
        let mut rights = Vec::new();
        for right in candidates.into_iter().filter(|&right| right != left && right != Term::NOTHING) {
            if !self.problem.permits(right) {
                continue;
            }
            let (echo, kin) = (self.echo(right, left), kin_under.get(&right).copied().unwrap_or(0.0));
            let distance = match terms.op(right) {
                // An expert would rather meet a definition than assert the class.
                Op::Class if right == condition => 0.4 * f32::from(told.is_defined(right)),
                Op::Class => {
                    let detour = if self.is_class(condition) { 0.8 } else { 1.6 };
                    (detour + 0.45 * (whole / told.size(right)).ln()) * (1.0 - 0.8 * echo * echo) * (1.0 - 0.7 * kin)
                }
                Op::ObjectUnionOf | Op::ObjectComplementOf => 1.2,
                _ if self.is_individual(left) => 0.3,
                _ => 0.6,
            };
            rights.push((right, distance - 0.6 * echo - 0.7 * kin));
        }
        rights.sort_by(|a, b| a.1.total_cmp(&b.1));
        rights.truncate(MOST_RIGHTS);
        rights
    }
}
