//! Saturates clauses: ordered resolution on the names to forget, then the rules for restrictions.
//!
//! Two restrictions are combined only once a clause about their definers shows the need.

use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap};

use rustc_hash::{FxHashMap, FxHashSet};
use wherefore_owl::{Term, TermMap};

use super::Rule;
use super::clauses::{Atom, CLAUSE_BYTES, Clause, Clauses, Definer, Literal, X};
use crate::alch::{is_subset, set_of};
use crate::{Budget, Stop};

/// The effort after which a saturation gives up. A comparison of two clauses counts for one.
const EFFORT: usize = 20_000_000;
/// What drawing a conclusion counts for.
const CONCLUSION: usize = 100;

/// A clause and the position of a literal in it.
type Place = (usize, usize);

pub(super) struct Resolution<'a, 'b> {
    clauses: &'b mut Clauses<'a>,
    budget: &'b Budget,
    /// If only a contradiction among these definers is sought, restrictions can be ordered too.
    refuting: Option<[Definer; 2]>,
    /// Names are resolved on in this order.
    ranks: TermMap<usize>,
    /// The shortest first, then the one that says most of its values.
    queue: BinaryHeap<Reverse<(usize, Reverse<usize>, usize)>>,
    seen: FxHashSet<Vec<Literal>>,
    /// The clauses taken from the queue, under the [`key`] of their first literal.
    kept: FxHashMap<Option<Atom>, Vec<usize>>,
    /// The literals that are open to resolution.
    open: FxHashMap<Atom, Vec<Place>>,
    /// The clauses that have no name left to resolve on. All below is about these.
    finished: Vec<usize>,
    restrictions: Vec<Place>,
    /// Each `∀r.D` with one definer.
    universals: Vec<Place>,
    /// For each definer, the contexts that it is in.
    contexts: FxHashMap<Definer, Vec<Vec<Definer>>>,
    /// The definers that have new contexts.
    stale: BTreeSet<Definer>,
    /// The clauses that say that a context is empty.
    empty: Vec<(Vec<Definer>, usize)>,
    effort: usize,
}

/// What atoms that imply each other have in common.
fn key(atom: Atom) -> Option<Atom> {
    Some(if let Atom::Some(r, _) = atom { Atom::Some(r, 0) } else { atom })
}

impl<'a, 'b> Resolution<'a, 'b> {
    /// Names are forgotten in the order in which `start` has them, those in `last` at the end.
    pub fn new(clauses: &'b mut Clauses<'a>, start: &[usize], last: &[Term], budget: &'b Budget) -> Self {
        let mut ranks = TermMap::default();
        for literal in start.iter().flat_map(|&clause| &clauses.list[clause].literals) {
            if let Atom::Name(name, _) = literal.atom {
                let rank = ranks.len() + if last.contains(&name) { usize::MAX / 2 } else { 0 };
                ranks.entry(name).or_insert(rank);
            }
        }
        let mut resolution = Resolution {
            clauses,
            budget,
            refuting: None,
            ranks,
            queue: BinaryHeap::new(),
            seen: FxHashSet::default(),
            kept: FxHashMap::default(),
            open: FxHashMap::default(),
            finished: Vec::new(),
            restrictions: Vec::new(),
            universals: Vec::new(),
            contexts: FxHashMap::default(),
            stale: BTreeSet::new(),
            empty: Vec::new(),
            effort: 0,
        };
        start.iter().for_each(|&clause| resolution.enqueue(clause));
        resolution
    }

    /// The consequences that have no name to forget. If they are too many, some of them, and that is noted.
    pub fn saturate(mut self) -> Result<Vec<usize>, Stop> {
        match self.run() {
            Err(Stop::Effort) => self.clauses.is_whole = false,
            other => drop(other?),
        }
        let mut finished = Vec::new();
        self.effort = 0;
        for clause in std::mem::take(&mut self.finished) {
            self.budget.check()?;
            finished.extend((self.effort > EFFORT || !self.is_subsumed(clause)).then_some(clause));
        }
        Ok(finished)
    }

    /// A clause that says that nothing is in both roots.
    pub fn refute(mut self, roots: [Definer; 2]) -> Result<Option<usize>, Stop> {
        self.refuting = Some(roots);
        self.run()
    }

    fn run(&mut self) -> Result<Option<usize>, Stop> {
        for round in 0usize.. {
            if self.queue.is_empty() || round.is_multiple_of(256) {
                self.combine_again()?;
            }
            let Some(Reverse((_, _, next))) = self.queue.pop() else { break };
            let is_root =
                |roots: [Definer; 2], literal: &Literal| roots.iter().any(|&root| literal.atom == Atom::Outside(root));
            if self.refuting.is_some_and(|roots| self.literals(next).iter().all(|literal| is_root(roots, literal))) {
                return Ok(Some(next));
            }
            self.check()?;
            if !self.is_subsumed(next) {
                let first = self.literals(next).first().and_then(|literal| key(literal.atom));
                self.kept.entry(first).or_default().push(next);
                self.apply_rules(next);
            }
        }
        Ok(None)
    }

    fn check(&self) -> Result<(), Stop> {
        self.budget.check_holding(self.clauses.list.len() * CLAUSE_BYTES)?;
        if self.effort > EFFORT { Err(Stop::Effort) } else { Ok(()) }
    }

    fn literals(&self, clause: usize) -> &[Literal] {
        &self.clauses.list[clause].literals
    }

    fn at(&self, (clause, position): Place) -> Literal {
        self.literals(clause)[position]
    }

    fn enqueue(&mut self, clause: usize) {
        let Clause { literals, is_asked, .. } = &self.clauses.list[clause];
        let (mut length, mut known) = (usize::from(!is_asked), 0);
        for literal in literals {
            length += if matches!(literal.atom, Atom::Outside(_)) { 1 } else { 2 };
            known += if let Atom::Some(_, set) = literal.atom { self.clauses.members(set).len() - 1 } else { 0 };
        }
        self.seen.insert(literals.clone());
        self.queue.push(Reverse((length, Reverse(known), clause)));
    }

    fn is_subsumed(&mut self, clause: usize) -> bool {
        let literals = &self.clauses.list[clause].literals;
        let covers = |other: &[Literal], x: Term| {
            other.iter().all(|a| {
                let subject = if a.subject == X { x } else { a.subject };
                literals.iter().any(|b| b.subject == subject && self.clauses.implies(a.atom, b.atom))
            })
        };
        let subjects = set_of(literals.iter().map(|literal| literal.subject));
        let keys = set_of(literals.iter().map(|literal| key(literal.atom)).chain([None]));
        let mut compared = 0;
        let is_subsumed = keys.iter().filter_map(|key| self.kept.get(key)).flatten().any(|&other| {
            compared += 1;
            let others = &self.clauses.list[other].literals;
            other != clause && others.len() <= literals.len() && subjects.iter().any(|&x| covers(others, x))
        });
        self.effort += compared;
        is_subsumed
    }

    fn apply_rules(&mut self, clause: usize) {
        let literals = self.literals(clause).to_vec();
        let urgency = |(position, literal): (usize, &Literal)| match literal.atom {
            Atom::Name(name, sign) => Some((self.ranks[&name], literal.subject, position, Atom::Name(name, !sign))),
            Atom::Inside(definer) => Some((usize::MAX, literal.subject, position, Atom::Outside(definer))),
            _ => None,
        };
        if let Some((_, _, position, complement)) = literals.iter().enumerate().filter_map(urgency).min() {
            return self.resolve((clause, position), complement);
        }
        let places = || (0..literals.len()).map(|position| (clause, position));
        if places().any(|place| (0..self.empty.len()).any(|empty| self.drop_if_impossible(place, empty))) {
            return;
        }
        self.finished.push(clause);
        self.note_context(clause);
        let top = literals.iter().map(|literal| self.order(literal.atom)).max().flatten();
        for place in places() {
            match self.at(place).atom {
                Atom::Outside(definer) => self.resolve(place, Atom::Inside(definer)),
                Atom::Kept(..) => {}
                atom if self.refuting.is_some() && self.order(atom) != top => {}
                atom => {
                    self.restrictions.push(place);
                    (0..self.universals.len()).for_each(|at| self.combine(place, self.universals[at]));
                    if matches!(atom, Atom::All(_, set) if self.clauses.members(set).len() == 1) {
                        self.universals.push(place);
                        (0..self.restrictions.len()).for_each(|at| self.combine(self.restrictions[at], place));
                    }
                }
            }
        }
    }

    /// The place of a restriction in the ordering. Combining leaves it where it is.
    fn order(&self, atom: Atom) -> Option<(bool, Definer)> {
        let (Atom::Some(_, set) | Atom::All(_, set)) = atom else { return None };
        self.clauses.members(set).iter().map(|&d| (self.clauses.definers[d as usize].is_some, d)).max()
    }

    /// ```text
    /// φ ∨ A(t₁)    ψ ∨ ¬A(t₂)
    /// ───────────────────────
    ///        (φ ∨ ψ)σ
    /// ```
    fn resolve(&mut self, place: Place, complement: Atom) {
        let atom = self.at(place).atom;
        self.open.entry(atom).or_default().push(place);
        for other in self.open.get(&complement).cloned().unwrap_or_default() {
            let pair = if matches!(atom, Atom::Name(_, false)) { [other, place] } else { [place, other] };
            self.join(pair, None, Rule::Resolution, None);
        }
    }

    fn note_context(&mut self, clause: usize) {
        let context = self.clauses.list[clause].context();
        for &definer in &context {
            let known = self.contexts.entry(definer).or_default();
            self.effort += known.len();
            if !known.iter().any(|other| is_subset(&context, other)) {
                known.push(context.clone());
                self.stale.insert(definer);
            }
        }
        if context.len() == self.literals(clause).len() {
            self.empty.push((context, clause));
            self.effort += self.restrictions.len();
            for at in 0..self.restrictions.len() {
                self.drop_if_impossible(self.restrictions[at], self.empty.len() - 1);
            }
        }
    }

    /// ```text
    /// φ ∨ (∃r.D)(t)    ¬D(x)
    /// ──────────────────────
    ///           φ
    /// ```
    fn drop_if_impossible(&mut self, place: Place, empty: usize) -> bool {
        let (Atom::Some(_, set), (context, reason)) = (self.at(place).atom, &self.empty[empty]) else { return false };
        self.effort += 1;
        let is_impossible = is_subset(context, self.clauses.members(set));
        if is_impossible {
            let mut rest = self.literals(place.0).to_vec();
            rest.remove(place.1);
            self.conclude(rest, vec![place.0, *reason], Rule::ImpossibleValue, None);
        }
        is_impossible
    }

    fn combine_again(&mut self) -> Result<(), Stop> {
        let stale = std::mem::take(&mut self.stale);
        for universal in self.universals.clone() {
            if self.order(self.at(universal).atom).is_some_and(|(_, definer)| stale.contains(&definer)) {
                self.check()?;
                (0..self.restrictions.len()).for_each(|at| self.combine(self.restrictions[at], universal));
            }
        }
        Ok(())
    }

    /// ```text
    /// φ ∨ (Qr.D₁)(t₁)    ψ ∨ (∀s.D₂)(t₂)      φ ∨ r(a,b)    ψ ∨ (∀s.D)(t)
    /// ──────────────────────────────────      ───────────────────────────  r ⊑ s
    ///    (φ ∨ ψ ∨ (Qr.(D₁ ⊓ D₂))(t₁))σ             (φ ∨ ψ ∨ D(b))σ
    /// ```
    fn combine(&mut self, place: Place, universal: Place) {
        self.effort += 1;
        let (atom, only) = (self.at(place).atom, self.at(universal).atom);
        let (Atom::Some(r, _) | Atom::All(r, _) | Atom::Edge(r, _), Atom::All(s, one)) = (atom, only) else { return };
        if !self.clauses.roles.is_under(r, s) {
            return;
        }
        let definer = self.clauses.members(one)[0];
        let are_forgotten = self.clauses.touches(r) && self.clauses.touches(s);
        let contexts = self.contexts.get(&definer).map_or(&[][..], |contexts| contexts);
        let (set, is_some) = match atom {
            Atom::Edge(_, b) if are_forgotten => {
                return self.join([place, universal], Some((Atom::Inside(definer), b)), Rule::Values, Some((r, s)));
            }
            Atom::Some(_, set) => (set, true),
            Atom::All(_, set) if !are_forgotten => (set, false),
            _ => return,
        };
        let members = self.clauses.members(set);
        // What stays in the result can be combined by its reader, unless the two fillers share a forgotten name.
        let shows_need = |context: &Vec<Definer>| match is_some {
            true => are_forgotten || members.iter().any(|member| context.contains(member)),
            false => is_subset(members, context),
        };
        self.effort += contexts.len();
        if !members.contains(&definer) && contexts.iter().any(shows_need) {
            let both = self.clauses.set(set_of(members.iter().copied().chain([definer])));
            let atom = if is_some { Atom::Some(r, both) } else { Atom::All(r, both) };
            self.join([place, universal], Some((atom, X)), Rule::Values, Some((r, s)));
        }
    }

    /// Unifies two literals, and concludes the rest of both clauses with one new literal.
    fn join(&mut self, places: [Place; 2], new: Option<(Atom, Term)>, rule: Rule, properties: Option<(Term, Term)>) {
        self.effort += 1;
        let x = match places.map(|place| self.at(place).subject) {
            _ if self.effort > EFFORT => return self.clauses.is_whole = false,
            [X, subject] | [subject, X] => subject,
            [a, b] if a == b => a,
            _ => return,
        };
        let rest = places.iter().flat_map(|&(clause, skipped)| {
            self.literals(clause).iter().enumerate().filter(move |&(at, _)| at != skipped).map(|(_, &literal)| literal)
        });
        let literals = rest.chain(new.map(|(atom, subject)| Literal { atom, subject }));
        let literals = literals.map(|old| if old.subject == X { Literal { subject: x, ..old } } else { old }).collect();
        self.conclude(literals, vec![places[0].0, places[1].0], rule, properties);
    }

    fn conclude(&mut self, literals: Vec<Literal>, premises: Vec<usize>, rule: Rule, properties: Option<(Term, Term)>) {
        self.effort += CONCLUSION + literals.len() * literals.len();
        if let Some(literals) = self.clauses.tidy(literals).filter(|literals| !self.seen.contains(literals)) {
            let is_asked = premises.iter().any(|&premise| self.clauses.list[premise].is_asked);
            self.clauses.list.push(Clause { literals, rule, premises, axiom: None, properties, is_asked });
            self.enqueue(self.clauses.list.len() - 1);
        }
    }
}
