//! Patterns for cardinalities: successors that may be one and the same, and successors that nobody has listed.

use wherefore_owl::{Op, Term};
use wherefore_reason::Stop;

use super::Way;
use super::cause::Cause;
use super::scene::{Link, Scene};

impl Scene<'_> {
    pub fn at_least(
        &mut self,
        subject: Term,
        n: u32,
        property: Term,
        filler: Term,
        out: &mut Vec<Way>,
    ) -> Result<(), Stop> {
        const MOST_COUNTED: usize = 20;
        if n <= 1 {
            return self.some(subject, property, filler, out);
        }
        self.bound_without_successor(subject, n, property, filler, out)?;
        // Those that are known to count come first.
        let (terms, mut successors) = (self.terms, Vec::new());
        for to in self.fillers(subject, property)?.into_iter().take(MOST_COUNTED) {
            let end = self.end(subject, Link { property, to, is_own: true })?;
            successors.push((!self.meets(end, filler)?, to, end));
        }
        successors.sort_by_key(|successor| successor.0);
        let counting = successors.iter().filter(|successor| !successor.0).count();
        if successors.len() < n as usize {
            return Ok(());
        }
        for chosen in [&successors[..counting.max(n as usize)], &successors[..n as usize]] {
            let fillers: Vec<Term> = chosen.iter().map(|successor| successor.1).collect();
            let ends = || chosen.iter().map(|successor| (successor.2, filler));
            let together = if fillers.iter().all(|&it| self.is_individual(it)) {
                Some(Op::DifferentIndividuals)
            } else {
                (fillers.iter().all(|&it| self.is_class(it)) && self.can_be_disjoint(&fillers))
                    .then_some(Op::DisjointClasses)
            };
            let axiom = together.map(|op| terms.make(op, &fillers));
            out.extend(axiom.map(|axiom| Way::add(1.5, axiom, Cause::MayCoincide(axiom)).and(ends())));
            if chosen.len() == n as usize {
                let pairs = (0..fillers.len()).flat_map(|at| (0..at).map(move |other| (other, at)));
                // The class that is less well placed is the one to mend.
                let depth = |class| self.told.ancestors(terms, class).len();
                let apart = pairs.map(|(a, b)| match (fillers[a], fillers[b]) {
                    (a, b) if depth(a) <= depth(b) => (a, terms.not(self.as_class(b))),
                    (a, b) => (b, terms.not(self.as_class(a))),
                });
                out.push(Way::through(0.2, ends()).and(apart));
            }
        }
        Ok(())
    }

    pub fn at_most(
        &mut self,
        subject: Term,
        n: u32,
        property: Term,
        filler: Term,
        out: &mut Vec<Way>,
    ) -> Result<(), Stop> {
        let terms = self.terms;
        out.push(Way::through(if n == 0 { 0.0 } else { 2.5 }, [(subject, terms.only(property, terms.not(filler)))]));
        let fillers = self.fillers(subject, property)?;
        if fillers.iter().all(|&it| self.is_individual(it)) {
            // Those beyond the bound must not count.
            let mut others = Vec::new();
            for &individual in &fillers {
                others.push((self.meets(individual, filler)?, individual));
            }
            others.sort_by_key(|other| other.0);
            let surplus = others.iter().take(others.len().saturating_sub(n as usize));
            let excluded = surplus.map(|other| (other.1, terms.not(filler)));
            out.extend(self.closure(subject, property, &fillers)?.map(|way| way.and(excluded)));
        }
        if n > 0 && fillers.len() <= 1 {
            out.push(self.functional(property, if n == 1 { 1.8 } else { 3.4 }));
        }
        Ok(())
    }
}
