//! An upper bound: an EL ontology that says at least as much about classes as a given one.
//!
//! Each axiom beyond EL gives way to stronger ones, at worst to "what this applies to is impossible". Take the canonical
//! model of the result, with endlessly many copies of each element, no individuals and no data values, and put it
//! beside any model of the ontology: that is again a model of the ontology. So what the bound does not derive does
//! not follow from a consistent ontology, and the same holds of each subset.

use std::sync::Arc;

use wherefore_owl::{Op, Term, TermTable, Terms};

use super::roles::Roles;
use super::{Fact, Saturation, has_individual, is_el, is_el_question, is_individual, parts, uncovered_ranges};
use crate::{Budget, Stop};

pub struct UpperBound {
    pub saturation: Saturation,
    /// How often each of its axioms is called for.
    counts: TermTable<u32>,
    /// The same, where saturating the original axiom would not give it.
    invented: TermTable<u32>,
    role_axioms: Vec<Term>,
    /// The axioms that stand in for ranges of which saturation does not make full use.
    for_ranges: Vec<Term>,
}

impl UpperBound {
    pub fn new(terms: &Arc<Terms>, axioms: &[Term], budget: &Budget) -> Result<UpperBound, Stop> {
        let (mut counts, mut invented, mut all) = (TermTable::default(), TermTable::default(), Vec::new());
        for &axiom in budget.paced(axioms) {
            strengthen(terms, axiom, &mut |stand_in, is_invented| {
                all.extend(tally(&mut counts, stand_in, true).then_some(stand_in));
                if is_invented {
                    tally(&mut invented, stand_in, true);
                }
            });
        }
        let role_axioms = all.iter().copied().filter(|&axiom| Roles::reads(terms.op(axiom))).collect();
        let mut saturation = Saturation::new(terms.clone(), budget.paced(all));
        budget.check()?;
        saturation.index.stops_at_clash = true;
        let mut bound = UpperBound { saturation, counts, invented, role_axioms, for_ranges: Vec::new() };
        bound.review_ranges();
        Ok(bound)
    }

    /// Follows the addition or the removal of an axiom.
    pub fn edit(&mut self, axiom: Term, is_added: bool) {
        let (terms, roles) = (self.saturation.terms().clone(), self.role_axioms.len());
        strengthen(&terms, axiom, &mut |stand_in, is_invented| self.change(stand_in, is_invented, is_added));
        if roles != self.role_axioms.len() {
            self.review_ranges();
        }
    }

    fn change(&mut self, axiom: Term, is_invented: bool, is_added: bool) {
        if is_invented {
            tally(&mut self.invented, axiom, is_added);
        }
        match (tally(&mut self.counts, axiom, is_added), is_added) {
            (false, _) => {}
            (true, true) => {
                self.role_axioms.extend(Roles::reads(self.saturation.terms().op(axiom)).then_some(axiom));
                self.saturation.add(axiom);
            }
            (true, false) => {
                self.role_axioms.retain(|&other| other != axiom);
                self.saturation.remove(axiom);
            }
        }
    }

    fn review_ranges(&mut self) {
        let terms = self.saturation.terms().clone();
        let ranges = uncovered_ranges(&terms, &self.role_axioms, None).expect("the bound is in EL");
        let wanted: Vec<Term> = ranges.into_iter().map(|range| unused(&terms, terms.args(range)[0])).collect();
        wanted.iter().for_each(|&axiom| self.change(axiom, true, true));
        std::mem::replace(&mut self.for_ranges, wanted).into_iter().for_each(|axiom| self.change(axiom, true, false));
    }

    /// Whether it rules everything out, and so bounds nothing.
    pub fn is_void(&mut self, budget: &Budget) -> Result<bool, Stop> {
        self.saturation.subsumes(Term::THING, Term::NOTHING, budget)
    }

    /// Whether the bound has anything to say of a question.
    pub fn takes(terms: &Terms, question: Term) -> bool {
        is_el_question(terms, question) && !has_individual(terms, question)
    }

    /// Whether the question certainly does not follow, given that the ontology is consistent.
    pub fn refutes(&mut self, question: Term, budget: &Budget) -> Result<bool, Stop> {
        Ok(!self.saturation.proves(question, budget)?)
    }

    /// Whether saturation finds all justifications of the question, given that the ontology is consistent.
    pub fn adds_nothing(&mut self, question: Term, budget: &Budget) -> Result<bool, Stop> {
        let subs: Vec<Term> =
            parts(self.saturation.terms(), question).into_iter().flatten().map(|part| part.0).collect();
        self.saturation.expect(subs.iter().copied());
        for sub in subs {
            // It is nearly always for an invented axiom, and the graph of all its reasons may be large.
            let context = self.saturation.saturate(sub, budget)?;
            if self.saturation.is_unsatisfiable(context) {
                return Ok(false);
            }
        }
        let is_invented = |fact: &Fact| matches!(*fact, Fact::Asserted(axiom) if self.invented.get(axiom) > Some(&0));
        Ok(self.saturation.trace(question, &[], budget)?.is_none_or(|it| !it.conclusions().iter().any(is_invented)))
    }
}

/// Counts a term up or down, and tells whether that was its first or its last.
fn tally(counts: &mut TermTable<u32>, term: Term, is_added: bool) -> bool {
    let count = counts.entry(term);
    *count = if is_added { *count + 1 } else { *count - 1 };
    *count == u32::from(is_added)
}

/// The axiom that nothing has a property.
fn unused(terms: &Terms, property: Term) -> Term {
    terms.sub_class_of(terms.some(property, Term::THING), Term::NOTHING)
}

/// Gives the axioms that stand in for one, each with whether it says more than saturation gets out of that.
fn strengthen(terms: &Terms, axiom: Term, emit: &mut dyn FnMut(Term, bool)) {
    use Op::*;
    let (op, args) = terms.get(axiom);
    let is_top = |name| matches!(name, Term::TOP_OBJECT_PROPERTY | Term::TOP_DATA_PROPERTY);
    let impossible = |class| terms.sub_class_of(class, Term::NOTHING);
    let is_special = terms.mentions(axiom, &|name| is_top(name) || is_individual(terms, name));
    match (op, args) {
        (SubObjectPropertyOf | SubDataPropertyOf, &[_, sup]) if is_top(sup) => {}
        _ if is_special && terms.mentions(axiom, &is_top) => emit(impossible(Term::THING), true),
        _ if op.is_assertion() => {}
        _ if !is_special && is_el(terms, axiom) => emit(axiom, false),
        (SubClassOf, &[sub, sup]) => include(terms, sub, sup, emit),
        (EquivalentClasses, [first, others @ ..]) => {
            for &other in others {
                include(terms, *first, other, emit);
                include(terms, other, *first, emit);
            }
        }
        (DisjointClasses, _) => {
            let mut operands: Vec<Term> = args.iter().map(|&class| above(terms, class)).collect();
            operands.sort_unstable();
            operands.windows(2).filter(|pair| pair[0] == pair[1]).for_each(|pair| emit(impossible(pair[0]), true));
            emit(terms.make(DisjointClasses, &operands), true);
        }
        (DisjointUnion, [whole, parts @ ..]) => {
            let union = terms.or(parts.iter().copied());
            for part in [terms.make(EquivalentClasses, &[*whole, union]), terms.make(DisjointClasses, parts)] {
                strengthen(terms, part, &mut |stand_in, _| emit(stand_in, true));
            }
        }
        (ObjectPropertyDomain | ObjectPropertyRange, &[property, class]) if is_named(terms, property) => {
            emit(terms.make(op, &[property, below(terms, class)]), true)
        }
        (ReflexiveObjectProperty, _) => emit(impossible(Term::THING), true),
        // They look only at individuals.
        (HasKey | DLSafeRule, _) => {}
        // All others hold if their object properties are empty, as the data properties are.
        _ => terms.for_each_name(axiom, &mut |name| {
            if is_named(terms, name) {
                emit(unused(terms, name), true);
            }
        }),
    }
}

fn include(terms: &Terms, sub: Term, sup: Term, emit: &mut dyn FnMut(Term, bool)) {
    let wider = above(terms, sub);
    for &conjunct in
        if terms.op(sup) == Op::ObjectIntersectionOf { terms.args(sup) } else { std::slice::from_ref(&sup) }
    {
        let narrower = below(terms, conjunct);
        emit(terms.sub_class_of(wider, narrower), (wider, narrower) != (sub, conjunct));
    }
}

fn is_named(terms: &Terms, property: Term) -> bool {
    terms.op(property) == Op::ObjectProperty && !property.is_built_in()
}

/// A class that saturation can recognise, and that holds at least the members of this one.
fn above(terms: &Terms, class: Term) -> Term {
    use Op::*;
    let some = |p, filler| if is_named(terms, p) { terms.some(p, above(terms, filler)) } else { Term::THING };
    match terms.get(class) {
        (Class, _) => class,
        (ObjectIntersectionOf, all) => terms.and(all.iter().map(|&operand| above(terms, operand))),
        (ObjectUnionOf, all) => terms.or(all.iter().map(|&operand| above(terms, operand))),
        (ObjectSomeValuesFrom, &[p, filler]) => some(p, filler),
        (ObjectHasSelf, &[p]) => some(p, Term::THING),
        (ObjectMinCardinality | ObjectExactCardinality, &[n, p, filler]) if terms.value(n) > 0 => some(p, filler),
        (DataMinCardinality | DataExactCardinality, &[n, ..]) if terms.value(n) > 0 => Term::NOTHING,
        (ObjectOneOf | ObjectHasValue | DataSomeValuesFrom | DataHasValue, _) => Term::NOTHING,
        _ => Term::THING,
    }
}

/// A class that saturation can take apart, and that holds at most the members of this one.
fn below(terms: &Terms, class: Term) -> Term {
    use Op::*;
    let some = |p, filler| if is_named(terms, p) { terms.some(p, below(terms, filler)) } else { Term::NOTHING };
    let none = |p, filler| terms.not(above(terms, terms.some(p, filler)));
    match terms.get(class) {
        (Class, _) => class,
        (ObjectIntersectionOf, all) => terms.and(all.iter().map(|&operand| below(terms, operand))),
        (ObjectUnionOf, all) => {
            let mut operands = all.iter().map(|&operand| below(terms, operand));
            operands.find(|&operand| operand != Term::NOTHING).unwrap_or(Term::NOTHING)
        }
        (ObjectComplementOf, &[operand]) => terms.not(above(terms, operand)),
        (ObjectSomeValuesFrom, &[p, filler]) => some(p, filler),
        (ObjectAllValuesFrom, &[p, filler]) => none(p, terms.not(filler)),
        (ObjectMinCardinality | DataMinCardinality | DataExactCardinality, &[n, ..]) if terms.value(n) == 0 => {
            Term::THING
        }
        (ObjectMinCardinality, &[_, p, filler]) => some(p, filler),
        (ObjectMaxCardinality, &[_, p, filler]) => none(p, filler),
        (DataAllValuesFrom | DataMaxCardinality, _) => Term::THING,
        _ => Term::NOTHING,
    }
}
