//! Axioms in Manchester syntax: as Protégé shows them, and as a frame with one entry.

use super::parser::{Form, Parser};
use crate::{Op, Sorts, Term};

type Keywords = &'static [&'static str];

const SUBCLASS: Keywords = &["SubClassOf"];
const SUBPROPERTY: Keywords = &["SubPropertyOf"];
const EQUIVALENT: Keywords = &["EquivalentTo"];
const DISJOINT: Keywords = &["DisjointWith"];
const TYPE: Keywords = &["Type", "Types", "InstanceOf"];

/// The keywords that stand between a subject and the rest of an axiom. The operator tells what sorts these are.
const INFIX: [(Keywords, Op); 20] = [
    (SUBCLASS, Op::SubClassOf),
    (EQUIVALENT, Op::EquivalentClasses),
    (DISJOINT, Op::DisjointClasses),
    (&["DisjointUnionOf"], Op::DisjointUnion),
    (&["HasKey"], Op::HasKey),
    (SUBPROPERTY, Op::SubObjectPropertyOf),
    (EQUIVALENT, Op::EquivalentObjectProperties),
    (DISJOINT, Op::DisjointObjectProperties),
    (&["InverseOf"], Op::InverseObjectProperties),
    (&["Domain"], Op::ObjectPropertyDomain),
    (&["Range"], Op::ObjectPropertyRange),
    (SUBPROPERTY, Op::SubDataPropertyOf),
    (EQUIVALENT, Op::EquivalentDataProperties),
    (DISJOINT, Op::DisjointDataProperties),
    (&["Domain"], Op::DataPropertyDomain),
    (&["Range"], Op::DataPropertyRange),
    (EQUIVALENT, Op::DatatypeDefinition),
    (TYPE, Op::ClassAssertion),
    (&["SameAs", "SameIndividualAs"], Op::SameIndividual),
    (&["DifferentFrom"], Op::DifferentIndividuals),
];

const CHARACTERISTICS: [(&str, Op); 8] = [
    ("Functional", Op::FunctionalObjectProperty),
    ("InverseFunctional", Op::InverseFunctionalObjectProperty),
    ("Reflexive", Op::ReflexiveObjectProperty),
    ("Irreflexive", Op::IrreflexiveObjectProperty),
    ("Symmetric", Op::SymmetricObjectProperty),
    ("Asymmetric", Op::AsymmetricObjectProperty),
    ("Transitive", Op::TransitiveObjectProperty),
    ("Functional", Op::FunctionalDataProperty),
];

/// The keywords that come before a list.
const LISTS: [(&str, Op); 8] = [
    ("EquivalentClasses", Op::EquivalentClasses),
    ("DisjointClasses", Op::DisjointClasses),
    ("EquivalentProperties", Op::EquivalentObjectProperties),
    ("DisjointProperties", Op::DisjointObjectProperties),
    ("SameIndividual", Op::SameIndividual),
    ("DifferentIndividuals", Op::DifferentIndividuals),
    ("EquivalentProperties", Op::EquivalentDataProperties),
    ("DisjointProperties", Op::DisjointDataProperties),
];

const FRAMES: [(&str, Sorts); 5] = [
    ("Class", Sorts::CLASS),
    ("ObjectProperty", Sorts::OBJECT_PROPERTY),
    ("DataProperty", Sorts::DATA_PROPERTY),
    ("Individual", Sorts::INDIVIDUAL),
    ("Datatype", Sorts::DATA_RANGE),
];

/// Forms that differ only in the kind of property are apart, so that a name of both kinds shows as two readings.
pub const FORMS: &[Form] = &[
    |parser| parser.about(Sorts::CLASS),
    |parser| parser.about(Sorts::OBJECT_PROPERTY),
    |parser| parser.about(Sorts::DATA_PROPERTY),
    |parser| parser.about(Sorts::DATA_RANGE),
    |parser| parser.about(Sorts::INDIVIDUAL),
    |parser| parser.fact(Op::ObjectPropertyAssertion, Op::NegativeObjectPropertyAssertion),
    |parser| parser.fact(Op::DataPropertyAssertion, Op::NegativeDataPropertyAssertion),
    |parser| parser.prefixed(false),
    |parser| parser.prefixed(true),
];

/// Whether a word, with or without a colon, is a keyword that can follow a subject or open a frame.
pub fn is_axiom_keyword(word: &str) -> bool {
    let word = word.strip_suffix(':').unwrap_or(word);
    let others = ["SuperClassOf", "SubPropertyChain", "Characteristics", "Facts"];
    let openers = CHARACTERISTICS.iter().chain(&LISTS).map(|entry| entry.0).chain(FRAMES.map(|frame| frame.0));
    let mut keywords = INFIX.iter().flat_map(|entry| entry.0).copied().chain(others).chain(openers);
    keywords.any(|keyword| keyword.eq_ignore_ascii_case(word))
}

/// The sorts of an infix axiom's subject and of what follows the keyword.
fn sorts(op: Op) -> (Sorts, Sorts) {
    match op {
        Op::ClassAssertion => (Sorts::INDIVIDUAL, Sorts::CLASS),
        Op::SubObjectPropertyOf => (Sorts::OBJECT_PROPERTY, Sorts::OBJECT_PROPERTY),
        _ => (op.shape().slot(0), op.shape().slot(1)),
    }
}

impl Parser<'_> {
    /// A subject, after the keyword of its frame if there is one. `Class` may be the subject's own name.
    fn subject(&mut self, sort: Sorts) -> Option<Term> {
        let (keyword, _) = FRAMES.into_iter().find(|frame| frame.1 == sort)?;
        if self.peek()?.text.ends_with(':') {
            self.skip(keyword);
        }
        self.argument(sort)
    }

    /// An axiom that starts with a subject of one sort.
    fn about(&mut self, sort: Sorts) -> Option<Term> {
        let subject = self.subject(sort)?;
        if let Some((_, op)) = INFIX.into_iter().find(|&(keywords, op)| sorts(op).0 == sort && self.eat(keywords)) {
            let (mut args, object) = (vec![subject], sorts(op).1);
            match op {
                Op::DisjointUnion | Op::HasKey => args.extend(self.separated(&[","], |it| it.argument(object))?),
                Op::ClassAssertion => args.insert(0, self.argument(object)?),
                _ => args.push(self.argument(object)?),
            }
            return self.make(op, &args);
        }
        match sort {
            Sorts::CLASS if self.skip("SuperClassOf") => Some(self.terms.sub_class_of(self.argument(sort)?, subject)),
            Sorts::OBJECT_PROPERTY if self.skip("SubPropertyChain") => {
                let chain = self.chain(Vec::new())?;
                self.make(Op::SubObjectPropertyOf, &[chain, subject])
            }
            Sorts::OBJECT_PROPERTY if self.eat(&["o", "∘"]) => {
                let chain = self.chain(vec![subject]).filter(|_| self.eat(SUBPROPERTY))?;
                self.argument(sort).and_then(|property| self.make(Op::SubObjectPropertyOf, &[chain, property]))
            }
            Sorts::OBJECT_PROPERTY | Sorts::DATA_PROPERTY if self.skip("Characteristics") => {
                let mut characteristics = CHARACTERISTICS.into_iter().filter(|entry| entry.1.shape().slot(0) == sort);
                let (_, op) = characteristics.find(|entry| self.eat(&[entry.0]))?;
                self.make(op, &[subject])
            }
            _ => None,
        }
    }

    fn chain(&mut self, mut links: Vec<Term>) -> Option<Term> {
        links.extend(self.separated(&["o", "∘"], |parser| parser.argument(Sorts::OBJECT_PROPERTY))?);
        self.make(Op::ObjectPropertyChain, &links)
    }

    /// `a p b` or `a Facts: p b`, denied by `not (a p b)` or `a Facts: not p b`.
    fn fact(&mut self, positive: Op, negative: Op) -> Option<Term> {
        let mut is_denied = self.skip("not");
        let is_bracketed = is_denied && self.skip("(");
        let subject = self.subject(Sorts::INDIVIDUAL)?;
        let start = self.place.at;
        // Without its colon, `Facts` may be the property.
        if !self.peek()?.text.ends_with(':') && self.name(positive.shape().slot(0)).is_some() {
            self.place.at = start;
        } else {
            self.skip("Facts");
        }
        is_denied = is_denied || self.skip("not");
        let property = self.argument(positive.shape().slot(0))?;
        let object = self.argument(positive.shape().slot(2))?;
        if is_bracketed {
            self.need(")")?;
        }
        self.make(if is_denied { negative } else { positive }, &[property, subject, object])
    }

    /// An axiom that starts with its keyword: one about data properties, or any other.
    fn prefixed(&mut self, is_data: bool) -> Option<Term> {
        let fits = |op: Op| (op.shape().slot(0) == Sorts::DATA_PROPERTY) == is_data;
        let (_, op) = CHARACTERISTICS.into_iter().chain(LISTS).find(|&(keyword, op)| fits(op) && self.skip(keyword))?;
        let sort = op.shape().slot(0);
        if op.shape().rest == Sorts::NONE {
            return self.argument(sort).and_then(|property| self.make(op, &[property]));
        }
        self.separated(&[","], |parser| parser.argument(sort)).and_then(|args| self.make(op, &args))
    }
}
