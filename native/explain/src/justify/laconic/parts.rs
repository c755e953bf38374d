//! Axioms taken apart into pieces and occurrences, each with a switch that weakens the axiom when it is off.

use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHashSet;
use wherefore_owl::{Op, Sorts, Term, Terms};
use wherefore_reason::tableau::{Outcome, Tableau, admit};
use wherefore_reason::{Budget, Stop};

use super::Laconic;

/// A list of more operands than this is weakened by dropping operands, not split into pairs.
const MOST_TO_PAIR: usize = 6;
/// Up to this size a number is weakened one step at a time; past it, only to near the other numbers in play.
const SMALL_NUMBER: u32 = 12;

/// One occurrence of an expression.
struct Occurrence {
    term: Term,
    /// The expression of the asserted axiom that it stands for; none for a half of an exact cardinality.
    written: Option<Term>,
    /// Whether a larger class here makes the axiom weaker.
    is_positive: bool,
    /// If it is off, the occurrence is `owl:Thing` where positive and `owl:Nothing` where negative.
    switch: Option<usize>,
    operands: Vec<Occurrence>,
    /// For a cardinality, ever stronger numbers. It has the last up to which all switches are on.
    numbers: (u32, Vec<(usize, u32)>),
}

/// An axiom that follows from `source` by splitting it.
struct Piece {
    source: Term,
    op: Op,
    operands: Vec<Occurrence>,
    /// Its switches. The first one removes it.
    switches: Range<usize>,
}

pub struct Parts {
    terms: Arc<Terms>,
    question: Term,
    pieces: Vec<Piece>,
    switch_count: usize,
    /// The cardinalities that the axioms and the question mention.
    numbers: Vec<u32>,
}

impl Parts {
    pub fn new(terms: &Arc<Terms>, axioms: &[Term], question: Term) -> Parts {
        let mut numbers = Vec::new();
        for &axiom in axioms.iter().chain([&question]) {
            terms.walk(axiom, &mut |part| numbers.extend((terms.op(part) == Op::Number).then(|| terms.value(part))));
        }
        let mut parts = Parts { terms: terms.clone(), question, pieces: Vec::new(), switch_count: 0, numbers };
        admit(terms, axioms).0.into_iter().for_each(|axiom| parts.split(axiom));
        parts
    }

    pub fn switch_count(&self) -> usize {
        self.switch_count
    }

    /// The setting in which just these axioms are there, at full strength.
    pub fn switches_of(&self, axioms: &[Term]) -> Vec<bool> {
        let mut on = vec![false; self.switch_count];
        self.pieces
            .iter()
            .filter(|piece| axioms.contains(&piece.source))
            .for_each(|piece| on[piece.switches.clone()].fill(true));
        on
    }

    fn split(&mut self, source: Term) {
        use Op::*;
        let terms = self.terms.clone();
        let (op, args) = terms.get(source);
        let pairs = |all: &[Term]| -> Vec<[Term; 2]> {
            (0..all.len()).flat_map(|i| (i + 1..all.len()).map(move |j| [all[i], all[j]])).collect()
        };
        match (op, args) {
            (EquivalentClasses | EquivalentObjectProperties | EquivalentDataProperties, _) => {
                let inclusion = match op {
                    EquivalentClasses => SubClassOf,
                    EquivalentObjectProperties => SubObjectPropertyOf,
                    _ => SubDataPropertyOf,
                };
                for [a, b] in pairs(args) {
                    self.add_piece(source, inclusion, &[a, b]);
                    self.add_piece(source, inclusion, &[b, a]);
                }
            }
            (DisjointUnion, [whole, parts @ ..]) => {
                self.add_piece(source, SubClassOf, &[*whole, terms.make(ObjectUnionOf, parts)]);
                parts.iter().for_each(|&part| self.add_piece(source, SubClassOf, &[part, *whole]));
                self.add_piece(source, DisjointClasses, parts);
            }
            (
                DisjointClasses
                | DisjointObjectProperties
                | DisjointDataProperties
                | DifferentIndividuals
                | SameIndividual,
                _,
            ) if args.len() <= MOST_TO_PAIR => {
                pairs(args).iter().for_each(|pair| self.add_piece(source, op, pair));
            }
            _ => self.add_piece(source, op, args),
        }
    }

    fn add_piece(&mut self, source: Term, op: Op, args: &[Term]) {
        let first = self.switch();
        let is_list = op.shape().fixed.is_empty() && args.len() > 2;
        let operands = args.iter().enumerate().map(|(position, &arg)| {
            let is_positive = !matches!((op, position), (Op::SubClassOf | Op::HasKey, 0) | (Op::DisjointClasses, _));
            let mut operand = match op {
                Op::DatatypeDefinition | Op::DLSafeRule => Occurrence::fixed(arg),
                _ => self.occurrence(arg, Some(arg), is_positive),
            };
            // Without a whole side nothing is left, which the piece's own switch covers.
            operand.switch = is_list.then(|| operand.switch.unwrap_or_else(|| self.switch()));
            operand
        });
        let operands = operands.collect();
        self.pieces.push(Piece { source, op, operands, switches: first..self.switch_count });
    }

    fn occurrence(&mut self, term: Term, written: Option<Term>, is_positive: bool) -> Occurrence {
        use Op::*;
        let terms = self.terms.clone();
        let (op, args) = terms.get(term);
        let mut occurrence = Occurrence { written, is_positive, ..Occurrence::fixed(term) };
        if op.sort() != Sorts::CLASS && (op.sort() != Sorts::DATA_RANGE || !is_positive) {
            return occurrence;
        }
        occurrence.switch = Some(self.switch());
        let is_max = matches!(op, ObjectMaxCardinality | DataMaxCardinality);
        occurrence.operands = match op {
            ObjectExactCardinality | DataExactCardinality => {
                let halves = if op == DataExactCardinality {
                    [DataMinCardinality, DataMaxCardinality]
                } else {
                    [ObjectMinCardinality, ObjectMaxCardinality]
                };
                halves.map(|half| self.occurrence(terms.make(half, args), None, is_positive)).into()
            }
            ObjectHasValue | DataHasValue if is_positive => {
                vec![
                    Occurrence::fixed(args[0]),
                    Occurrence { switch: Some(self.switch()), ..Occurrence::fixed(args[1]) },
                ]
            }
            ObjectOneOf if !is_positive => {
                args.iter().map(|&arg| Occurrence { switch: Some(self.switch()), ..Occurrence::fixed(arg) }).collect()
            }
            _ if op.sort() == Sorts::DATA_RANGE => Vec::new(),
            _ => args
                .iter()
                .map(|&arg| self.occurrence(arg, Some(arg), is_positive != (is_max || op == ObjectComplementOf)))
                .collect(),
        };
        if is_max || matches!(op, ObjectMinCardinality | DataMinCardinality) {
            occurrence.numbers = self.number_steps(terms.value(args[0]), is_positive != is_max);
        }
        occurrence
    }

    /// The weakest number worth trying in place of `n`, and switches that step from it back to `n`.
    fn number_steps(&mut self, n: u32, weaker_is_lower: bool) -> (u32, Vec<(usize, u32)>) {
        let largest = self.numbers.iter().copied().max().unwrap_or(0).saturating_add(3);
        let near_others =
            self.numbers.iter().flat_map(|&other| [other.saturating_sub(1), other, other.saturating_add(1)]);
        let mut steps: Vec<u32> = (0..=SMALL_NUMBER.min(largest))
            .chain(near_others)
            .filter(|&step| step == n || (step < n) == weaker_is_lower)
            .collect();
        steps.sort_unstable_by_key(|&step| std::cmp::Reverse(step.abs_diff(n)));
        steps.dedup();
        (steps[0], steps[1..].iter().map(|&step| (self.switch(), step)).collect())
    }

    fn switch(&mut self) -> usize {
        self.switch_count += 1;
        self.switch_count - 1
    }

    /// If the question follows in a setting, the switches that are on in the pieces that it follows from.
    pub fn entails(&self, on: &[bool], budget: &Budget) -> Result<Option<Vec<usize>>, Stop> {
        let (pieces, axioms): (Vec<&Piece>, Vec<Term>) =
            self.pieces.iter().filter_map(|piece| Some((piece, self.axiom(piece, on)?))).unzip();
        if Tableau::can_ask(&self.terms, &axioms, self.question).is_err() {
            return Ok(None);
        }
        // Raising a number may make it count a composite property, and such an axiom cannot be used.
        let refused = admit(&self.terms, &axioms).1;
        let is_usable = |position: usize| refused.iter().all(|(axiom, _)| *axiom != axioms[position]);
        Ok(match Tableau::new(&self.terms, &axioms, self.question, budget)?.run(is_usable, budget)? {
            Outcome::Follows(core) => {
                Some(core.into_iter().flat_map(|at| pieces[at].switches.clone()).filter(|&switch| on[switch]).collect())
            }
            Outcome::Open => None,
        })
    }

    /// The justification that some switches stand for.
    pub fn read(&self, switches: &[usize]) -> Laconic {
        let mut on = vec![false; self.switch_count];
        switches.iter().for_each(|&switch| on[switch] = true);
        let (mut laconic, mut needed) = (Laconic::default(), FxHashSet::default());
        for piece in &self.pieces {
            if let Some(axiom) = self.axiom(piece, &on) {
                laconic.axioms.push((axiom, piece.source));
                piece
                    .operands
                    .iter()
                    .for_each(|operand| operand.note_needed(&on, &mut vec![piece.source], &mut needed));
            }
        }
        let mut sources: Vec<Term> = laconic.axioms.iter().map(|&(_, source)| source).collect();
        sources.dedup();
        for source in sources {
            // The union that a disjoint union implies is not written, so its operands count as the axiom's own.
            if self.terms.op(source) == Op::DisjointUnion {
                let union = self.terms.make(Op::ObjectUnionOf, &self.terms.args(source)[1..]);
                let inside = needed
                    .iter()
                    .filter(|path| path.starts_with(&[source, union]))
                    .map(|path| [&[source], &path[2..]].concat());
                needed.extend(inside.collect::<Vec<_>>());
            }
            self.find_unneeded(&mut vec![source], &needed, &mut laconic.unneeded);
        }
        laconic
    }

    fn find_unneeded(
        &self,
        path: &mut Vec<Term>,
        needed: &FxHashSet<Vec<Term>>,
        unneeded: &mut Vec<(Term, Vec<Term>)>,
    ) {
        let (op, args) = self.terms.get(path[path.len() - 1]);
        if (op.sort() != Sorts::CLASS && op.sort() != Sorts::AXIOM) || op == Op::DLSafeRule {
            return;
        }
        for &arg in args.iter().filter(|&&arg| !arg.is_built_in() && self.terms.op(arg) != Op::Number) {
            path.push(arg);
            if needed.contains(path) {
                self.find_unneeded(path, needed, unneeded);
            } else {
                unneeded.push((path[0], path[1..].to_vec()));
            }
            path.pop();
        }
    }

    fn axiom(&self, piece: &Piece, on: &[bool]) -> Option<Term> {
        if !on[piece.switches.start] {
            return None;
        }
        let operands: Vec<Term> =
            piece.operands.iter().filter(|operand| operand.is_on(on)).map(|operand| self.build(operand, on)).collect();
        (operands.len() > 1 || operands.len() == piece.operands.len()).then(|| self.terms.make(piece.op, &operands))
    }

    /// An occurrence as weakened, with `owl:Thing` and `owl:Nothing` simplified away.
    fn build(&self, occurrence: &Occurrence, on: &[bool]) -> Term {
        use Op::*;
        let (terms, op) = (&*self.terms, self.terms.op(occurrence.term));
        if !occurrence.is_on(on) {
            return match op.sort() {
                Sorts::DATA_RANGE | Sorts::LITERAL => Term::RDFS_LITERAL,
                _ if occurrence.is_positive => Term::THING,
                _ => Term::NOTHING,
            };
        }
        let kept = occurrence.operands.iter().filter(|operand| op != ObjectOneOf || operand.is_on(on));
        let mut args: Vec<Term> = kept.map(|operand| self.build(operand, on)).collect();
        let (weakest, steps) = &occurrence.numbers;
        let number = steps.iter().take_while(|(switch, _)| on[*switch]).last().map_or(*weakest, |&(_, number)| number);
        match (op, &args[..]) {
            _ if occurrence.operands.is_empty() => occurrence.term,
            (ObjectExactCardinality | DataExactCardinality, &[min, max])
                if !terms.args(min).is_empty() && terms.args(min) == terms.args(max) =>
            {
                terms.make(op, terms.args(min))
            }
            (ObjectIntersectionOf | ObjectExactCardinality | DataExactCardinality, _) => terms.and(args),
            (ObjectUnionOf, _) => terms.or(args),
            (ObjectComplementOf, &[operand]) => terms.not(operand),
            (ObjectOneOf, []) | (ObjectSomeValuesFrom, [_, Term::NOTHING]) => Term::NOTHING,
            (ObjectAllValuesFrom | DataAllValuesFrom, [_, Term::THING | Term::RDFS_LITERAL])
            | (ObjectMaxCardinality, [_, _, Term::NOTHING]) => Term::THING,
            (ObjectHasValue, [_, Term::THING]) => terms.make(ObjectSomeValuesFrom, &args),
            (DataHasValue, [_, Term::RDFS_LITERAL]) => terms.make(DataSomeValuesFrom, &args),
            (ObjectMinCardinality | DataMinCardinality, _) if number == 0 => Term::THING,
            (ObjectMinCardinality, [_, _, Term::NOTHING]) => Term::NOTHING,
            (ObjectMinCardinality | ObjectMaxCardinality | DataMinCardinality | DataMaxCardinality, _) => {
                args[0] = terms.number(number);
                terms.make(op, &args)
            }
            _ => terms.make(op, &args),
        }
    }
}

impl Occurrence {
    /// One that cannot be weakened.
    fn fixed(term: Term) -> Occurrence {
        Occurrence {
            term,
            written: Some(term),
            is_positive: true,
            switch: None,
            operands: Vec::new(),
            numbers: (0, Vec::new()),
        }
    }

    fn is_on(&self, on: &[bool]) -> bool {
        self.switch.is_none_or(|switch| on[switch])
    }

    fn note_needed(&self, on: &[bool], path: &mut Vec<Term>, needed: &mut FxHashSet<Vec<Term>>) {
        if self.is_on(on) {
            let length = path.len();
            path.extend(self.written);
            needed.insert(path.clone());
            self.operands.iter().for_each(|operand| operand.note_needed(on, path, needed));
            path.truncate(length);
        }
    }
}
