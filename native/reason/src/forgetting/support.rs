//! The set of support: the clauses that the negated question reaches through what is to be forgotten.
//!
//! A clause joins when it has the complement of a wanted literal, and then its other literals are wanted. The rest
//! can take no part in a consequence that the ontology does not have anyway.

use std::collections::VecDeque;

use rustc_hash::{FxHashMap, FxHashSet};
use wherefore_owl::Term;

use super::clauses::{Atom, Clauses, Definer};
use crate::{Budget, Stop};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Symbol {
    /// A class or a property.
    Name(Term),
    Definer(Definer),
}

/// A symbol in a clause.
#[derive(Clone, Copy)]
struct Occurrence {
    symbol: Symbol,
    is_positive: bool,
    /// The parts of an `∃` are about one value, so each is wanted when any is reached.
    is_in_some: bool,
}

/// The positions of the supporting clauses, nearest first. Past `most` of them it gives the rest up.
pub(super) fn support(clauses: &mut Clauses<'_>, most: usize, budget: &Budget) -> Result<Vec<usize>, Stop> {
    let (mut all, mut index) = (Vec::new(), FxHashMap::<(Symbol, bool), Vec<(usize, usize)>>::default());
    for clause in 0..clauses.list.len() {
        budget.check()?;
        all.push(occurrences(clauses, clause));
        for (at, occurrence) in all[clause].iter().enumerate() {
            index.entry((occurrence.symbol, occurrence.is_positive)).or_default().push((clause, at));
        }
    }
    let asked = (0..all.len()).filter(|&clause| clauses.list[clause].is_asked);
    let mut todo: VecDeque<(usize, usize)> = asked.map(|clause| (clause, usize::MAX)).collect();
    let (mut support, mut joined) = (Vec::new(), FxHashSet::default());
    while let Some((clause, entry)) = todo.pop_front() {
        budget.check()?;
        if joined.insert(clause) {
            if support.len() == most {
                clauses.is_whole = false;
                break;
            }
            support.push(clause);
        }
        for (_, wanted) in all[clause].iter().enumerate().filter(|&(at, other)| at != entry || other.is_in_some) {
            todo.extend(index.remove(&(wanted.symbol, !wanted.is_positive)).unwrap_or_default());
        }
    }
    Ok(support)
}

fn occurrences(clauses: &mut Clauses<'_>, clause: usize) -> Vec<Occurrence> {
    let mut found = Vec::new();
    for literal in clauses.list[clause].literals.clone() {
        let is_in_some = matches!(literal.atom, Atom::Some(..));
        let mut note = |symbol, is_positive| found.push(Occurrence { symbol, is_positive, is_in_some });
        match literal.atom {
            Atom::Name(name, is_positive) => note(Symbol::Name(name), is_positive),
            Atom::Outside(definer) => note(Symbol::Definer(definer), false),
            Atom::All(r, _) if clauses.touches(r) => note(Symbol::Name(r), false),
            Atom::Some(r, _) | Atom::Edge(r, _) if clauses.touches(r) => {
                clauses.roles.above(r).for_each(|s| note(Symbol::Name(s), true))
            }
            _ => {}
        }
        if let Atom::Some(_, set) | Atom::All(_, set) = literal.atom {
            clauses.members(set).iter().for_each(|&definer| note(Symbol::Definer(definer), true));
        }
    }
    found
}
