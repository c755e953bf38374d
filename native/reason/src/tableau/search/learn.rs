//! Learns a clause from each clash, jumps back, and traces the last clash to the axioms behind it.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Step;
use super::trail::{Lit, State, Statement, Tag, Var};
use crate::tableau::rules::{ALWAYS, Concept, Rules};

/// The bit of a [`Tag`] that says it is a position in [`Learned::lemmas`].
pub(super) const LEMMA: Tag = 1 << 31;

/// A jump that would undo more facts than this stops after one level: the rest would only be derived again.
const LONGEST_JUMP: usize = 256;

#[derive(Clone)]
struct Clause {
    /// The first two are watched. Empty once the clause is forgotten.
    lits: Box<[Lit]>,
    tag: Tag,
    was_used: bool,
}

#[derive(Clone, Default)]
pub(super) struct Learned {
    clauses: Vec<Clause>,
    /// The clauses to visit when a literal becomes false.
    watches: FxHashMap<Lit, Vec<u32>>,
    /// Clauses that were applied at a later level than they could have been, with that level.
    late: Vec<(u32, usize)>,
    /// What each derivation rests on.
    lemmas: Vec<Box<[Tag]>>,
    /// The derivation of each fact that depends on no decision, once it has been needed.
    fixed: FxHashMap<Lit, Tag>,
    pub bytes: usize,
}

impl Learned {
    /// One tag for several.
    pub fn lemma(&mut self, mut tags: Vec<Tag>) -> Tag {
        tags.retain(|&tag| tag != ALWAYS);
        tags.sort_unstable();
        tags.dedup();
        if tags.len() < 2 {
            return tags.pop().unwrap_or(ALWAYS);
        }
        self.bytes += 48 + 4 * tags.len();
        self.lemmas.push(tags.into());
        LEMMA | (self.lemmas.len() - 1) as Tag
    }

    pub fn count(&self) -> usize {
        self.clauses.len()
    }

    /// Forgets the clauses from this one on, which rested on demands that no longer hold.
    pub fn forget_from(&mut self, first: usize) {
        for clause in &mut self.clauses[first..] {
            self.bytes -= 4 * std::mem::take(&mut clause.lits).len();
        }
        self.late.retain(|&(id, _)| (id as usize) < first);
    }

    /// Forgets the long clauses that have done nothing since the last time.
    fn forget_idle(&mut self) {
        for clause in &mut self.clauses {
            if clause.lits.len() > 3 && !std::mem::take(&mut clause.was_used) {
                self.bytes -= 4 * std::mem::take(&mut clause.lits).len();
            }
        }
    }
}

impl State {
    /// Whether the clash depends on no decision.
    pub fn clash_is_final(&self) -> bool {
        self.clash.0.iter().all(|&var| self.var(var).level == 0)
    }

    /// The positions of the axioms behind a final clash.
    pub fn core(&mut self, rules: &Rules) -> Vec<usize> {
        let mut todo = self.clash.1.to_vec();
        for var in std::mem::take(&mut self.clash.0) {
            todo.push(self.derivation(var));
        }
        let (mut seen, mut core) = (FxHashSet::default(), Vec::new());
        while let Some(tag) = todo.pop() {
            match tag {
                _ if tag == ALWAYS || !seen.insert(tag) => {}
                _ if tag & LEMMA != 0 => todo.extend_from_slice(&self.learned.lemmas[(tag & !LEMMA) as usize]),
                _ if tag > rules.axiom_count => {
                    todo.extend_from_slice(&rules.joint_guards[(tag - rules.axiom_count - 1) as usize])
                }
                _ => core.push(tag as usize - 1),
            }
        }
        core
    }

    /// What a fact that depends on no decision rests on.
    fn derivation(&mut self, fact: Var) -> Tag {
        let mut stack = vec![fact];
        let known = |state: &State, var: Var| state.learned.fixed.get(&state.assigned(var)).copied();
        while let Some(&var) = stack.last() {
            let height = stack.len();
            if known(self, var).is_none() {
                stack.extend(self.reason(var).iter().filter(|&&antecedent| known(self, antecedent).is_none()));
                if stack.len() > height {
                    continue;
                }
                let tags = self
                    .reason(var)
                    .iter()
                    .filter_map(|&antecedent| known(self, antecedent))
                    .chain([self.var(var).tag])
                    .collect();
                let tag = self.learned.lemma(tags);
                self.learned.fixed.insert(self.assigned(var), tag);
            }
            stack.pop();
        }
        self.learned.fixed[&self.assigned(fact)]
    }

    /// The literal that an assigned variable makes true.
    fn assigned(&self, var: Var) -> Lit {
        Lit::new(var, self.var(var).value == Some(true))
    }

    /// Resolves the clash back to its first unique implication point, keeps the clause, jumps back and applies it.
    /// It jumps below the level `floor` only if it has to.
    pub fn learn(&mut self, failures: &mut FxHashMap<Concept, u32>, floor: usize) -> Step {
        let level = self.clash.0.iter().map(|&var| self.var(var).level).max().unwrap_or(0);
        let (vars, tag) = self.analyse(level);
        let decision = self.trail[self.frames[level as usize - 1].trail];
        self.var_mut(decision).was_chosen = false;
        if let Statement::Has(concept) = self.var(decision).statement {
            *failures.entry(concept).or_default() += 1;
        }

        let earliest = vars.get(1).map_or(0, |&var| self.var(var).level as usize);
        let latest = level as usize - 1;
        let is_near =
            earliest >= floor.min(latest) && self.frames[latest].trail - self.frames[earliest].trail <= LONGEST_JUMP;
        let lits: Box<[Lit]> = vars.iter().map(|&var| self.assigned(var).negated()).collect();
        self.backtrack(if is_near { earliest } else { latest });

        let id = self.learned.clauses.len() as u32;
        for &lit in lits.iter().take(2) {
            self.watch(lit, id);
        }
        self.learned.bytes += 96 + 4 * lits.len();
        self.learned.clauses.push(Clause { lits, tag, was_used: true });
        if id % 4096 == 4095 {
            self.learned.forget_idle();
        }
        let now = self.frames.len();
        let undone = self.learned.late.split_off(self.learned.late.partition_point(|&(_, level)| level <= now));
        for (id, is_late) in [(id, !is_near)].into_iter().chain(undone.into_iter().map(|(id, _)| (id, true))) {
            if self.apply_if_unit(id)? && is_late {
                self.learned.late.push((id, now));
            }
        }
        Ok(())
    }

    /// The facts that cannot all hold, the one of this level first and the latest of the others second.
    fn analyse(&mut self, level: u32) -> (Vec<Var>, Tag) {
        let (mut seen, mut earlier, mut fixed) = (FxHashSet::default(), Vec::new(), Vec::new());
        let mut tags = self.clash.1.to_vec();
        let (mut unresolved, mut at) = (0, self.trail.len());
        let mut antecedents = &self.clash.0[..];
        let point = loop {
            for &var in antecedents.iter().filter(|&&var| seen.insert(var)) {
                match self.var(var).level {
                    0 => fixed.push(var),
                    other if other == level => unresolved += 1,
                    _ => earlier.push(var),
                }
            }
            let is_next = |&var: &Var| self.var(var).level == level && seen.contains(&var);
            at = self.trail[..at].iter().rposition(is_next).expect("a clash has a fact of its own level");
            unresolved -= 1;
            if unresolved == 0 {
                break self.trail[at];
            }
            tags.push(self.var(self.trail[at]).tag);
            antecedents = self.reason(self.trail[at]);
        };
        // A fact that follows from others in the clause adds nothing to it.
        earlier.retain(|&var| {
            let reason = self.reason(var);
            let is_implied =
                !reason.is_empty() && reason.iter().all(|other| seen.contains(other) || self.var(*other).level == 0);
            if is_implied {
                tags.push(self.var(var).tag);
                fixed.extend(reason.iter().filter(|&&other| self.var(other).level == 0));
            }
            !is_implied
        });
        earlier.sort_by_key(|&var| std::cmp::Reverse(self.var(var).level));
        earlier.insert(0, point);
        tags.extend(fixed.into_iter().map(|var| self.derivation(var)));
        (earlier, self.learned.lemma(tags))
    }

    fn watch(&mut self, lit: Lit, clause: u32) {
        self.var_mut(lit.var()).is_watched = true;
        self.learned.watches.entry(lit).or_default().push(clause);
    }

    /// Assigns the first literal of a clause if all its others are false, and tells whether they are.
    fn apply_if_unit(&mut self, id: u32) -> Step<bool> {
        let clause = &self.learned.clauses[id as usize];
        let Some((&first, others)) = clause.lits.split_first() else { return Ok(false) };
        if others.iter().any(|&lit| self.truth(lit) != Some(false)) {
            return Ok(false);
        }
        let (reason, tag) = (others.iter().map(|lit| lit.var()).collect::<smallvec::SmallVec<[Var; 16]>>(), clause.tag);
        self.learned.clauses[id as usize].was_used = true;
        let is_new = self.truth(first).is_none();
        self.assign(first, &reason, tag)?;
        self.var_mut(first.var()).is_learned |= is_new;
        Ok(true)
    }

    /// Applies the learned clauses to the facts that they have not seen.
    #[inline]
    pub fn propagate_learned(&mut self) -> Step {
        while let Some(&var) = self.trail.get(self.watched) {
            self.watched += 1;
            if self.var(var).is_watched {
                self.visit_watchers(self.assigned(var).negated())?;
            }
        }
        Ok(())
    }

    fn visit_watchers(&mut self, falsified: Lit) -> Step {
        let Some(mut watchers) = self.learned.watches.get_mut(&falsified).map(std::mem::take) else { return Ok(()) };
        let mut result = Ok(());
        watchers.retain(|&id| {
            let mut lits = std::mem::take(&mut self.learned.clauses[id as usize].lits);
            if lits.len() > 1 && lits[0] == falsified {
                lits.swap(0, 1);
            }
            let is_idle = result.is_err() || lits.first().is_none_or(|&first| self.truth(first) == Some(true));
            let other = (2..lits.len()).take_while(|_| !is_idle).find(|&at| self.truth(lits[at]) != Some(false));
            if let Some(at) = other {
                lits.swap(1, at);
                self.watch(lits[1], id);
            }
            let stays = other.is_none() && !lits.is_empty();
            self.learned.clauses[id as usize].lits = lits;
            if stays && !is_idle {
                result = self.apply_if_unit(id).map(drop);
            }
            stays
        });
        self.learned.watches.insert(falsified, watchers);
        result
    }
}
