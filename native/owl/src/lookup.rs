//! Finds the term that has some content. On a large ontology this waits for memory, so it reads as few places as it can.

use crate::Term;

/// It has no operands, so among first users it can stand for none.
const NONE: Term = Term::THING;

#[derive(Clone)]
pub(crate) struct Lookup {
    /// Terms beside their hashes, by linear probing. A free slot has the hash zero.
    slots: Vec<(u32, Term)>,
    used: usize,
    /// For an expression, the first term that had it as its newest operand. That term has no slot.
    first_users: Vec<Term>,
}

impl Default for Lookup {
    fn default() -> Lookup {
        Lookup { slots: vec![(0, NONE); 64], used: 0, first_users: Vec::new() }
    }
}

impl Lookup {
    /// The slots from the home of a hash on. Homes ascend with hashes, so growing the table goes through it in order.
    fn probe(&self, hash: u32) -> impl Iterator<Item = usize> + use<> {
        let home = ((u64::from(hash) * self.slots.len() as u64) >> 32) as usize;
        (home..self.slots.len()).chain(0..home)
    }

    /// What is in the first slot of a hash.
    pub fn peek(&self, hash: u32) -> (u32, Term) {
        self.slots[self.probe(hash).next().unwrap_or(0)]
    }

    /// The term with a hash other than zero that passes a test.
    pub fn find(&self, hash: u32, same: impl Fn(Term) -> bool) -> Option<Term> {
        let mut run = self.probe(hash).map(|at| self.slots[at]).take_while(|slot| slot.0 != 0);
        run.find(|&(other, term)| other == hash && same(term)).map(|slot| slot.1)
    }

    /// Finds a term or makes it. `newest` is its operand with the highest id, if that is an expression.
    pub fn intern(
        &mut self,
        hash: u32,
        newest: Option<Term>,
        same: impl Fn(Term) -> bool,
        make: impl FnOnce() -> Term,
    ) -> Term {
        if let Some(operand) = newest {
            self.first_users.resize(self.first_users.len().max(operand.index() + 1), NONE);
            match &mut self.first_users[operand.index()] {
                user @ &mut NONE => {
                    *user = make();
                    return *user;
                }
                &mut user if same(user) => return user,
                _ => {}
            }
        }
        self.find(hash, same).unwrap_or_else(|| {
            let term = make();
            self.used += 1;
            if 4 * self.used > 3 * self.slots.len() {
                let larger = vec![(0, NONE); 2 * self.slots.len()];
                let old = std::mem::replace(&mut self.slots, larger);
                old.into_iter().filter(|slot| slot.0 != 0).for_each(|(hash, term)| self.place(hash, term));
            }
            self.place(hash, term);
            term
        })
    }

    fn place(&mut self, hash: u32, term: Term) {
        let free = self.probe(hash).find(|&at| self.slots[at].0 == 0).expect("a quarter of the slots is free");
        self.slots[free] = (hash, term);
    }
}

#[cfg(test)]
#[test]
fn the_same_content_gives_the_same_term_and_other_content_another() {
    use crate::Op;
    let (terms, mut known) = (crate::Terms::default(), rustc_hash::FxHashMap::default());
    let mut all: Vec<Term> = (0..5).map(|number| terms.fresh(Op::Class, number)).collect();
    for step in 0..20_000 {
        // Operands come from the first terms and from the latest, so some have no user yet and some have many.
        let (a, b) = (all[step * 7 % 97 % all.len()], all[all.len() - 1 - step * step % 13 % all.len()]);
        let (op, count) = ([Op::ObjectUnionOf, Op::ObjectIntersectionOf][step / 5 % 2], terms.count());
        let term = terms.make(op, &[a, b]);
        assert_eq!(terms.make(op, &[b, a, b]), term);
        match known.insert((op, a.min(b), a.max(b)), term) {
            Some(before) => assert_eq!(before, term),
            None => {
                assert_eq!(term.index(), count);
                all.push(term);
            }
        }
    }
    known.into_iter().for_each(|((op, a, b), term)| assert_eq!(terms.make(op, &[b, a]), term));
}
