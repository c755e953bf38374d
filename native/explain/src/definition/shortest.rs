//! Reads the shortest interpolants off a glued graph, by Dijkstra's method with several results for each conclusion.
//!
//! An interpolant can be exponentially large. Its parts are interned, so it takes space only for those that differ.

use std::cmp::Ordering;
use std::collections::BinaryHeap;

use wherefore_owl::{Op, Term, TermMap, TermSet, Terms};
use wherefore_reason::derivation::{Basis, Derivation, GOAL, Inference, Node};
use wherefore_reason::el::{Glued, Shared};
use wherefore_reason::forgetting::concepts::{operands_of, some};
use wherefore_reason::{Budget, Stop};

/// What a name that is not cheap counts for.
const DEAR: u64 = 1 << 20;
/// The path of no edge.
const STAY: Term = Term::TOP_OBJECT_PROPERTY;

/// The number of names in each term, counted each time they are written.
pub struct Sizes<'a> {
    terms: &'a Terms,
    is_cheap: &'a dyn Fn(Term) -> bool,
    known: TermMap<u64>,
}

impl<'a> Sizes<'a> {
    pub fn new(terms: &'a Terms, is_cheap: &'a dyn Fn(Term) -> bool) -> Sizes<'a> {
        Sizes { terms, is_cheap, known: TermMap::default() }
    }

    pub fn of(&mut self, term: Term) -> u64 {
        match self.terms.get(term) {
            _ if term.is_built_in() => 0,
            (op, _) if op.is_name() && !(self.is_cheap)(term) => DEAR,
            (_, []) | (Op::Literal | Op::LangLiteral, _) => 1,
            (_, args) => self.known.get(&term).copied().unwrap_or_else(|| {
                let size = args.iter().fold(0, |sum: u64, &arg| sum.saturating_add(self.of(arg)));
                *self.known.entry(term).or_insert(size)
            }),
        }
    }
}

/// The names in a term, visiting each part once however often it occurs.
pub fn names(terms: &Terms, term: Term) -> Vec<Term> {
    let (mut seen, mut todo) = (TermSet::default(), vec![term]);
    while let Some(next) = todo.pop() {
        todo.extend(if seen.insert(next) { terms.args(next) } else { &[] });
    }
    seen.into_iter().filter(|&it| terms.op(it).is_name()).collect()
}

/// An interpolant for a conclusion. The order of equally short ones depends only on what they say.
struct Offer<'a> {
    terms: &'a Terms,
    size: u64,
    value: Term,
    node: Node,
}

impl Ord for Offer<'_> {
    fn cmp(&self, other: &Self) -> Ordering {
        other.size.cmp(&self.size).then_with(|| self.terms.compare(other.value, self.value))
    }
}

impl PartialOrd for Offer<'_> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Offer<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

impl Eq for Offer<'_> {}

/// Up to `wanted` interpolants, shortest first. Each after the first departs from an earlier one in one place.
pub fn interpolants(
    graph: &Derivation<Glued, Shared>,
    sizes: &mut Sizes<'_>,
    wanted: usize,
    budget: &Budget,
) -> Result<Vec<Term>, Stop> {
    let (terms, uses) = (sizes.terms, graph.uses());
    let mut values: Vec<Vec<Term>> = vec![Vec::new(); graph.conclusions().len()];
    let mut queue = BinaryHeap::new();
    let mut offer = |queue: &mut BinaryHeap<_>, inference: &Inference<Shared>, parts: &[Term]| {
        let value = combine(terms, inference, graph.conclusions()[inference.conclusion as usize].is_path(), parts);
        queue.push(Offer { terms, size: sizes.of(value), value, node: inference.conclusion });
    };
    graph.inferences().iter().filter(|it| it.premises.is_empty()).for_each(|leaf| offer(&mut queue, leaf, &[]));
    while let Some(Offer { value, node, .. }) = queue.pop().filter(|_| values[GOAL as usize].len() < wanted) {
        budget.check_holding(queue.len() * 64)?;
        let known = &mut values[node as usize];
        if known.len() == wanted || known.contains(&value) {
            continue;
        }
        known.push(value);
        for inference in uses[node as usize].iter().map(|&at| &graph.inferences()[at as usize]) {
            let lists: Vec<&[Term]> = inference.premises.iter().map(|&premise| &values[premise as usize][..]).collect();
            let parts = inference
                .premises
                .iter()
                .zip(&lists)
                .map(|(&it, list)| if it == node { Some(value) } else { list.first().copied() });
            let Some(mut parts) = parts.collect::<Option<Vec<Term>>>() else { continue };
            offer(&mut queue, inference, &parts);
            for (at, list) in lists.iter().enumerate().filter(|&(at, _)| inference.premises[at] != node) {
                for &other in list.iter().skip(1).take(if values[node as usize].len() == 1 || lists.len() == 2 {
                    wanted
                } else {
                    0
                }) {
                    parts[at] = other;
                    offer(&mut queue, inference, &parts);
                }
                parts[at] = list[0];
            }
        }
    }
    Ok(std::mem::take(&mut values[GOAL as usize]))
}

/// The class or the path of properties that explains a conclusion, from those of its premises.
fn combine(terms: &Terms, inference: &Inference<Shared>, is_path: bool, parts: &[Term]) -> Term {
    match inference.basis {
        Basis::Rule(Some(property)) if is_path => return terms.make(Op::ObjectPropertyChain, &[property]),
        Basis::Rule(Some(class)) => return class,
        _ => {}
    }
    let links = |part: Term| if terms.op(part) == Op::ObjectPropertyChain { terms.args(part) } else { &[] };
    if is_path {
        let path: Vec<Term> = parts.iter().flat_map(|&part| links(part)).copied().collect();
        return if path.is_empty() { STAY } else { terms.make(Op::ObjectPropertyChain, &path) };
    }
    parts.iter().rev().filter(|&&part| part != STAY).fold(Term::THING, |class, &part| match links(part) {
        [] => {
            let mut conjuncts = [part, class].map(|it| operands_of(terms, Op::ObjectIntersectionOf, it)).concat();
            terms.sort(&mut conjuncts);
            terms.and(conjuncts)
        }
        path => path.iter().rev().fold(class, |filler, &property| some(terms, property, filler)),
    })
}
