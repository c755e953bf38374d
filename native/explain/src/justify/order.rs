//! The order in which a person follows the axioms of a justification: from the question's subject on, each after the
//! one that brought up what it is about.

use smallvec::SmallVec;
use wherefore_owl::{Op, Term, TermMap, Terms};

pub fn in_reading_order(terms: &Terms, question: Term, axioms: &[Term]) -> Vec<Term> {
    ReadingOrder::new(terms, question).of(axioms)
}

/// Orders many sets for one question. They have most axioms in common, and each is taken apart once.
pub struct ReadingOrder<'a> {
    terms: &'a Terms,
    /// The position of each axiom and each name in its list.
    positions: TermMap<usize>,
    axioms: Vec<Axiom>,
    names: Vec<Name>,
    /// The names that the question brings up.
    start: Vec<usize>,
    /// How many sets have been begun.
    round: u64,
}

struct Axiom {
    term: Term,
    /// The names that it brings up, its subjects first.
    names: Vec<usize>,
    /// The round in which it waits for its place, if that is the present one.
    waits_in: u64,
}

#[derive(Default)]
struct Name {
    /// The axioms about it, in the order of their terms.
    axioms: SmallVec<[usize; 4]>,
    seen_in: u64,
}

impl<'a> ReadingOrder<'a> {
    pub fn new(terms: &'a Terms, question: Term) -> Self {
        let (positions, axioms, names, start) = Default::default();
        let mut order = ReadingOrder { terms, positions, axioms, names, start, round: 0 };
        order.start = order.names_in(question);
        order
    }

    pub fn of(&mut self, axioms: &[Term]) -> Vec<Term> {
        self.round += 1;
        let mut left: Vec<usize> = axioms.iter().map(|&axiom| self.axiom(axiom)).collect();
        left.iter().for_each(|&axiom| self.axioms[axiom].waits_in = self.round);
        let mut ordered = Vec::with_capacity(axioms.len());
        (0..self.start.len()).for_each(|at| self.bring_up(self.start[at], &mut ordered));
        left.retain(|&axiom| self.axioms[axiom].waits_in == self.round);
        left.sort_unstable_by(|&a, &b| self.terms.compare(self.axioms[a].term, self.axioms[b].term));
        left.into_iter().for_each(|axiom| self.place(axiom, &mut ordered));
        ordered
    }

    fn bring_up(&mut self, name: usize, ordered: &mut Vec<Term>) {
        if std::mem::replace(&mut self.names[name].seen_in, self.round) != self.round {
            (0..self.names[name].axioms.len()).for_each(|at| self.place(self.names[name].axioms[at], ordered));
        }
    }

    fn place(&mut self, axiom: usize, ordered: &mut Vec<Term>) {
        if std::mem::take(&mut self.axioms[axiom].waits_in) == self.round {
            ordered.push(self.axioms[axiom].term);
            (0..self.axioms[axiom].names.len()).for_each(|at| self.bring_up(self.axioms[axiom].names[at], ordered));
        }
    }

    fn axiom(&mut self, term: Term) -> usize {
        if let Some(&known) = self.positions.get(&term) {
            return known;
        }
        let (terms, position, names) = (self.terms, self.axioms.len(), self.names_in(term));
        for &subject in &names[..subjects(terms, term).count()] {
            let about = &mut self.names[subject].axioms;
            let is_before = |&other: &usize| other != position && terms.compare(self.axioms[other].term, term).is_lt();
            about.insert(about.partition_point(is_before), position);
        }
        self.axioms.push(Axiom { term, names, waits_in: 0 });
        self.positions.insert(term, position);
        position
    }

    fn names_in(&mut self, axiom: Term) -> Vec<usize> {
        let mut names: Vec<Term> = subjects(self.terms, axiom).collect();
        self.terms.for_each_name(axiom, &mut |name| names.push(name));
        let position = |name| {
            *self.positions.entry(name).or_insert_with(|| {
                self.names.push(Name::default());
                self.names.len() - 1
            })
        };
        names.into_iter().map(position).collect()
    }
}

/// The names that an axiom is about.
fn subjects(terms: &Terms, axiom: Term) -> impl Iterator<Item = Term> {
    let operands = match terms.get(axiom) {
        (Op::EquivalentClasses | Op::SameIndividual | Op::InverseObjectProperties, all) => all,
        (Op::DisjointClasses | Op::DifferentIndividuals, _) | (_, []) => &[],
        (op, args) if op.is_assertion() => &args[1..2],
        (_, args) => &args[..1],
    };
    operands.iter().copied().filter(|&operand| terms.op(operand).is_name())
}

#[cfg(test)]
#[test]
fn a_set_reads_from_the_subject_on_whatever_was_ordered_before() {
    let ontology = wherefore_owl::Ontology::from_axioms(
        "SubClassOf(:Z :A) SubClassOf(:Z :M) SubClassOf(:M ObjectSomeValuesFrom(:r :B)) TransitiveObjectProperty(:r)
         SubClassOf(:B :C) SubClassOf(:Z :N) SubClassOf(:N :A) SubClassOf(ObjectSomeValuesFrom(:r :C) :A)",
    )
    .unwrap();
    let all: Vec<Term> = ontology.axioms().collect();
    let mut order = ReadingOrder::new(ontology.terms(), all[0]);
    for wanted in [&[5, 6][..], &[1, 2, 3, 4, 5, 6, 7], &[1, 2, 4, 7], &[5, 6], &[4, 7]] {
        let wanted: Vec<Term> = wanted.iter().map(|&at| all[at]).collect();
        assert_eq!(order.of(&wanted.iter().copied().rev().collect::<Vec<_>>()), wanted);
    }
}
