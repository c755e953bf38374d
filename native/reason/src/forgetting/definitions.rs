//! Turns saturated clauses back into class expressions, by putting for each definer what the clauses say of it.
//!
//! Definers occur positively, so putting `owl:Thing` for any part keeps the result a consequence. That is done for
//! what is forgotten, for what is too large, and where a cyclic definition (a greatest fixpoint) is cut off.

use rustc_hash::{FxHashMap, FxHashSet};
use wherefore_owl::Term;

use super::clauses::{Atom, Clauses, Definer, Literal, Set, X};
use super::concepts::{EVERYWHERE, only, some};
use crate::alch::{is_subset, set_of};
use crate::{Budget, Stop};

/// The most names in one definition.
pub(super) const LARGEST: usize = 400;
/// The clauses that may be read in one unravelling.
const EFFORT: usize = 200_000;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Node {
    /// The value of an `∃`, which need not be any individual.
    Value(Set),
    /// Any value of a `∀`.
    Values(Set),
    /// What is outside a definer, and so is no value of anything that has the `∀`.
    Outside(Definer),
}

/// An expression, and whether it rests on the negated question.
pub(super) type Meaning = (Term, bool);

pub(super) struct Definitions<'a> {
    pub clauses: Clauses<'a>,
    /// Whether a forgotten property leaves the news that its value exists somewhere.
    keeps_somewhere: bool,
    /// The finished clauses that have `¬D`, and those that have `∀r.D`.
    about: FxHashMap<Definer, Vec<usize>>,
    users: FxHashMap<Definer, Vec<(usize, Literal)>>,
    /// Every cycle passes through one of these, and each passage takes one level.
    loops: Vec<Node>,
    /// While the cycles are looked for, the nodes that are being defined.
    path: Option<FxHashSet<Node>>,
    meanings: FxHashMap<(Node, usize), Meaning>,
    effort: usize,
}

impl<'a> Definitions<'a> {
    pub fn new(clauses: Clauses<'a>, finished: &[usize], keeps_somewhere: bool) -> Definitions<'a> {
        let (mut about, mut users) = (FxHashMap::<_, Vec<_>>::default(), FxHashMap::<_, Vec<_>>::default());
        for &clause in finished {
            for &literal in &clauses.list[clause].literals {
                match literal.atom {
                    Atom::Outside(definer) => about.entry(definer).or_default().push(clause),
                    Atom::All(_, set) if clauses.members(set).len() == 1 => {
                        users.entry(clauses.members(set)[0]).or_default().push((clause, literal))
                    }
                    _ => {}
                }
            }
        }
        let (loops, meanings) = (Vec::new(), FxHashMap::default());
        Definitions { clauses, keeps_somewhere, about, users, loops, path: None, meanings, effort: 0 }
    }

    /// Finds the cycles that some clauses reach. It comes before [`Definitions::read`].
    pub fn find_loops(&mut self, clauses: &[usize], budget: &Budget) -> Result<(), Stop> {
        let is_whole = self.clauses.is_whole;
        self.path = Some(FxHashSet::default());
        self.read(clauses, 0, budget)?;
        self.clauses.is_whole = is_whole && self.effort <= EFFORT;
        (self.path, self.meanings) = (None, FxHashMap::default());
        Ok(())
    }

    /// What each clause says of the members of its context, with cycles followed `level` times.
    pub fn read(&mut self, clauses: &[usize], level: usize, budget: &Budget) -> Result<Vec<Meaning>, Stop> {
        self.effort = 0;
        let is_context = |literal: Literal| literal.subject == X && matches!(literal.atom, Atom::Outside(_));
        clauses.iter().map(|&clause| self.rest(clause, X, &is_context, level, budget)).collect()
    }

    /// Whether deeper levels say no more than this one.
    pub fn has_settled(&mut self, level: usize, budget: &Budget) -> Result<bool, Stop> {
        for node in self.loops.clone() {
            if self.define(node, level, budget)?.0 != self.define(node, level + 1, budget)?.0 {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The union of the literals of a clause that are not `skipped`, as seen from the subject `here`.
    fn rest(
        &mut self,
        clause: usize,
        here: Term,
        skipped: &dyn Fn(Literal) -> bool,
        level: usize,
        budget: &Budget,
    ) -> Result<Meaning, Stop> {
        budget.check_holding(self.effort * LARGEST)?;
        self.effort += 1;
        if self.effort > EFFORT {
            self.clauses.is_whole = false;
            return Ok((Term::THING, false));
        }
        let (terms, literals) = (self.clauses.terms, self.clauses.list[clause].literals.clone());
        let (mut cases, mut is_asked) = (Vec::new(), self.clauses.list[clause].is_asked);
        for subject in set_of(literals.iter().map(|literal| literal.subject)) {
            let mut own = Vec::new();
            for literal in literals.iter().filter(|&&literal| literal.subject == subject && !skipped(literal)) {
                let meaning = self.atom(literal.atom, level, budget)?;
                own.push(meaning.0);
                is_asked |= meaning.1;
            }
            cases.push(match subject == here {
                true => terms.or(own),
                false => some(terms, EVERYWHERE, terms.and([terms.nominal(subject), terms.or(own)])),
            });
        }
        Ok((terms.or(cases), is_asked))
    }

    fn atom(&mut self, atom: Atom, level: usize, budget: &Budget) -> Result<Meaning, Stop> {
        let terms = self.clauses.terms;
        Ok(match atom {
            Atom::Name(..) | Atom::Inside(_) => (Term::THING, false),
            Atom::Kept(class, is_positive) => (if is_positive { class } else { terms.not(class) }, false),
            Atom::Outside(definer) => self.define(Node::Outside(definer), level, budget)?,
            Atom::Edge(r, b) => {
                (terms.and(self.nearest(r, true).into_iter().map(|s| some(terms, s, terms.nominal(b)))), false)
            }
            Atom::Some(r, set) => {
                let (filler, is_asked) = self.define(Node::Value(set), level, budget)?;
                let mut above = self.nearest(r, true);
                if above.is_empty() && (self.keeps_somewhere || filler == Term::NOTHING) {
                    above.push(EVERYWHERE);
                }
                (terms.and(above.into_iter().map(|s| some(terms, s, filler))), is_asked)
            }
            Atom::All(r, set) => {
                let below = self.nearest(r, false);
                if below.is_empty() {
                    return Ok((Term::THING, false));
                }
                let (filler, is_asked) = self.define(Node::Values(set), level, budget)?;
                (terms.and(below.into_iter().map(|s| only(terms, s, filler))), is_asked)
            }
        })
    }

    /// A property if it stays, or else the nearest that stay above or below it.
    pub fn nearest(&mut self, r: Term, upwards: bool) -> Vec<Term> {
        if !self.clauses.touches(r) {
            return vec![r];
        }
        let roles = &self.clauses.roles;
        let mut found: Vec<Term> = if upwards { roles.above(r).collect() } else { roles.below(r).collect() };
        found.retain(|&s| !self.clauses.touches(s));
        let roles = &self.clauses.roles;
        for at in (0..found.len()).rev() {
            let s = found[at];
            if found.iter().any(|&t| t != s && if upwards { roles.is_under(t, s) } else { roles.is_under(s, t) }) {
                found.remove(at);
            }
        }
        found
    }

    fn define(&mut self, node: Node, level: usize, budget: &Budget) -> Result<Meaning, Stop> {
        if let Some(&meaning) = self.meanings.get(&(node, level)) {
            return Ok(meaning);
        }
        let is_loop = self.loops.contains(&node);
        let inner = match self.path.as_mut().map(|path| path.insert(node)) {
            Some(true) => level,
            Some(false) => {
                self.loops.extend((!is_loop).then_some(node));
                return Ok((Term::THING, false));
            }
            None if is_loop && level == 0 => return Ok((Term::THING, false)),
            None => level - usize::from(is_loop),
        };
        let parts = match node {
            Node::Value(set) => self.said_of(set, false, inner, budget)?,
            Node::Values(set) => self.said_of(set, true, inner, budget)?,
            Node::Outside(definer) => self.said_outside(definer, inner, budget)?,
        };
        let is_asked = parts.iter().any(|&(class, is_asked)| is_asked && class != Term::THING);
        let meaning = (self.intersect(parts.into_iter().map(|part| part.0).collect()), is_asked);
        self.meanings.insert((node, level), meaning);
        Ok(meaning)
    }

    /// The intersection of the smallest parts, as many as fit.
    pub fn intersect(&mut self, mut parts: Vec<Term>) -> Term {
        let concepts = &mut self.clauses.concepts;
        parts.retain(|&part| part != Term::THING);
        parts.sort_by_cached_key(|&part| concepts.size(part));
        let mut total = 0;
        let fitting = parts.iter().take_while(|&&part| (total += concepts.size(part), total <= LARGEST).1).count();
        self.clauses.is_whole &= fitting == parts.len();
        concepts.prune(concepts.terms.and(parts.drain(..fitting)), &mut |_, _| false)
    }

    /// `¬D(x) ∨ C(x)` gives `D ⊑ C`, and `¬D(a) ∨ φ` gives `D ⊑ ¬{a} ⊔ φ`.
    fn said_of(&mut self, set: Set, may_be_named: bool, level: usize, budget: &Budget) -> Result<Vec<Meaning>, Stop> {
        let members = self.clauses.members(set).to_vec();
        let is_member = |literal: &Literal| matches!(literal.atom, Atom::Outside(d) if members.contains(&d));
        let mut parts = Vec::new();
        for clause in set_of(members.iter().filter_map(|member| self.about.get(member)).flatten().copied()) {
            let found = &self.clauses.list[clause];
            if if found.is_ground() { may_be_named } else { is_subset(&found.context(), &members) } {
                for here in set_of(found.literals.iter().filter(|literal| is_member(literal)).map(|l| l.subject)) {
                    let skipped = |literal: Literal| literal.subject == here && is_member(&literal);
                    let rest = self.rest(clause, here, &skipped, level, budget)?;
                    parts.push((self.if_it_is(here, rest.0), rest.1));
                }
            }
        }
        Ok(parts)
    }

    /// `(∀r.D)(t) ∨ φ` gives `¬D ⊑ ∀r⁻.φ`, where `φ` need only hold of `t`.
    fn said_outside(&mut self, definer: Definer, level: usize, budget: &Budget) -> Result<Vec<Meaning>, Stop> {
        let (terms, mut parts) = (self.clauses.terms, Vec::new());
        for r in self.nearest(self.clauses.definers[definer as usize].property, false) {
            for (clause, user) in self.users.get(&definer).cloned().unwrap_or_default() {
                let rest = self.rest(clause, user.subject, &|literal| literal == user, level, budget)?;
                parts.push((only(terms, terms.inverse(r), self.if_it_is(user.subject, rest.0)), rest.1));
            }
        }
        Ok(parts)
    }

    fn if_it_is(&self, subject: Term, class: Term) -> Term {
        let terms = self.clauses.terms;
        if subject == X { class } else { terms.or([terms.not(terms.nominal(subject)), class]) }
    }
}
