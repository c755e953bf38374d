//! The arena in which every term is stored once.

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};
use std::hint::black_box;
use std::num::NonZeroU32;
use std::sync::{Mutex, PoisonError};

use rustc_hash::FxHasher;
use smallvec::SmallVec;

use crate::lookup::Lookup;
use crate::op::Order;
use crate::vocab::{FRESH, OWL, RDF_PLAIN_LITERAL, RDFS, XSD};
use crate::{Op, Sorts, TermSet};

/// The deepest nesting that a reader accepts. Recursion over terms relies on it, on threads with a large stack.
pub const MAX_DEPTH: usize = 2_000;

/// A name, literal, expression or axiom. Equal terms of one arena have equal ids.
///
/// The order of ids is the order of first use. Where output depends on an order, use [`Terms::compare`].
/// The lowest bit marks a named class. Most terms that reasoning looks at are, and that spares it reading the arena.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub struct Term(NonZeroU32);

impl Term {
    pub const THING: Term = Term::at(0, true);
    pub const NOTHING: Term = Term::at(1, true);
    pub const TOP_OBJECT_PROPERTY: Term = Term::at(2, false);
    pub const BOTTOM_OBJECT_PROPERTY: Term = Term::at(3, false);
    pub const TOP_DATA_PROPERTY: Term = Term::at(4, false);
    pub const BOTTOM_DATA_PROPERTY: Term = Term::at(5, false);
    pub const RDFS_LITERAL: Term = Term::at(6, false);
    pub const XSD_STRING: Term = Term::at(7, false);

    const fn at(index: u32, is_class: bool) -> Term {
        Term(NonZeroU32::new(index << 1 | is_class as u32).expect("the first term is a class"))
    }

    #[inline]
    pub fn index(self) -> usize {
        (self.0.get() >> 1) as usize
    }

    /// Whether it is a named class.
    #[inline]
    pub fn is_class(self) -> bool {
        self.0.get() & 1 == 1
    }

    /// Whether it is one of the constants above.
    pub fn is_built_in(self) -> bool {
        self <= Term::XSD_STRING
    }
}

#[derive(Clone)]
enum Node {
    Text(Op, Box<str>),
    Number(u32),
    Short(Op, u8, [Term; 3]),
    Long(Op, Box<[Term]>),
}

/// An append-only arena of terms. Threads share it, and intern through a shared reference.
///
/// Operands whose order has no meaning are compared as sets, and keep the order in which they were first written.
pub struct Terms {
    nodes: boxcar::Vec<Node>,
    table: Mutex<Lookup>,
}

impl Clone for Terms {
    fn clone(&self) -> Terms {
        // While the table is locked, no term is added.
        let table = self.table.lock().unwrap_or_else(PoisonError::into_inner);
        Terms { nodes: self.nodes.clone(), table: Mutex::new(table.clone()) }
    }
}

impl Default for Terms {
    fn default() -> Self {
        let terms = Terms { nodes: boxcar::Vec::new(), table: Mutex::default() };
        for (op, namespace, name) in [
            (Op::Class, OWL, "Thing"),
            (Op::Class, OWL, "Nothing"),
            (Op::ObjectProperty, OWL, "topObjectProperty"),
            (Op::ObjectProperty, OWL, "bottomObjectProperty"),
            (Op::DataProperty, OWL, "topDataProperty"),
            (Op::DataProperty, OWL, "bottomDataProperty"),
            (Op::Datatype, RDFS, "Literal"),
            (Op::Datatype, XSD, "string"),
        ] {
            terms.name(op, &format!("{namespace}{name}"));
        }
        terms
    }
}

impl Terms {
    /// How many terms there are; every [`Term::index`] is below it.
    pub fn count(&self) -> usize {
        self.nodes.count()
    }

    /// The operator and arguments of a term. Names, texts and numbers have no arguments.
    #[inline]
    pub fn get(&self, term: Term) -> (Op, &[Term]) {
        if term.is_class() {
            return (Op::Class, &[]);
        }
        match &self.nodes[term.index()] {
            Node::Text(op, _) => (*op, &[]),
            Node::Number(_) => (Op::Number, &[]),
            Node::Short(op, length, args) => (*op, &args[..usize::from(*length)]),
            Node::Long(op, args) => (*op, args),
        }
    }

    #[inline]
    pub fn op(&self, term: Term) -> Op {
        self.get(term).0
    }

    #[inline]
    pub fn args(&self, term: Term) -> &[Term] {
        self.get(term).1
    }

    /// The IRI of a name or the content of a text; empty for any other term.
    pub fn text(&self, term: Term) -> &str {
        match &self.nodes[term.index()] {
            Node::Text(_, text) => text,
            _ => "",
        }
    }

    /// The value of a number; zero for any other term.
    pub fn value(&self, term: Term) -> u32 {
        match self.nodes[term.index()] {
            Node::Number(value) => value,
            _ => 0,
        }
    }

    /// Interns a term whose operator [has a text](Op::has_text).
    pub fn name(&self, op: Op, text: &str) -> Term {
        debug_assert!(op.has_text());
        self.intern(hash_of((op, text)), None, |term| self.is_name(term, op, text), || Node::Text(op, text.into()))
    }

    /// Looks a name up without creating it.
    pub fn find_name(&self, op: Op, text: &str) -> Option<Term> {
        let hash = hash_of((op, text));
        let table = self.table.lock().unwrap_or_else(PoisonError::into_inner);
        table.find(hash, |term| self.is_name(term, op, text))
    }

    /// Fetches into the processor's cache what finding these classes will read. In bulk, the waits for memory overlap.
    pub fn expect_classes<'a>(&self, iris: impl Iterator<Item = &'a str>) {
        let hashes: Vec<u32> = iris.map(|iri| hash_of((Op::Class, iri))).collect();
        let table = self.table.lock().unwrap_or_else(PoisonError::into_inner);
        black_box(hashes.iter().fold(0, |sum, &hash| sum ^ table.peek(hash).0));
        let found: Vec<Term> = hashes.iter().filter_map(|&hash| table.find(hash, |_| true)).collect();
        let texts: Vec<&str> = found.iter().map(|&term| self.text(term)).collect();
        let ends = |text: &str| text.bytes().next().unwrap_or(0) ^ text.bytes().next_back().unwrap_or(0);
        black_box(texts.into_iter().map(ends).fold(0, |sum, byte| sum ^ byte));
    }

    /// The `index`th name of a kind that no ontology uses.
    pub fn fresh(&self, op: Op, index: usize) -> Term {
        self.name(op, &format!("{FRESH}{index}"))
    }

    pub fn is_fresh(&self, term: Term) -> bool {
        self.text(term).starts_with(FRESH)
    }

    pub fn number(&self, value: u32) -> Term {
        let same = |term: Term| matches!(self.nodes[term.index()], Node::Number(other) if other == value);
        self.intern(hash_of((Op::Number, value)), None, same, || Node::Number(value))
    }

    /// A typed literal. An `rdf:PlainLiteral` becomes the string or tagged text that it abbreviates.
    pub fn literal(&self, lexical: &str, datatype: Term) -> Term {
        match lexical.rsplit_once('@') {
            Some((text, language)) if self.text(datatype) == RDF_PLAIN_LITERAL => self.lang_literal(text, language),
            None if self.text(datatype) == RDF_PLAIN_LITERAL => self.lang_literal(lexical, ""),
            _ => self.make(Op::Literal, &[self.name(Op::Text, lexical), datatype]),
        }
    }

    /// A tagged text, or an `xsd:string` if the tag is empty.
    pub fn lang_literal(&self, text: &str, language: &str) -> Term {
        if language.is_empty() {
            return self.literal(text, Term::XSD_STRING);
        }
        self.make(Op::LangLiteral, &[self.name(Op::Text, text), self.name(Op::Text, &language.to_ascii_lowercase())])
    }

    /// Interns a compound term from arguments that are known to fit. Readers use [`Terms::try_make`].
    pub fn make(&self, op: Op, args: &[Term]) -> Term {
        debug_assert_eq!(self.check(op, args), Ok(()));
        if op == Op::ObjectInverseOf {
            if let (Op::ObjectInverseOf, &[property]) = self.get(args[0]) {
                return property;
            }
            if args[0].is_built_in() {
                return args[0];
            }
        }
        let shape = op.shape();
        let fixed = shape.fixed.len();
        let key = canonical(args, fixed, shape.order);
        let same = |term: Term| {
            let (other_op, other) = self.get(term);
            other_op == op
                && other.len() == key.len()
                && (other == args || (shape.order != Order::List && canonical(other, fixed, shape.order) == key))
        };
        let newest = args.iter().copied().max().filter(|&operand| !self.args(operand).is_empty());
        self.intern(hash_of((op, &key[..])), newest, same, || {
            let mut kept = SmallVec::<[Term; 8]>::from_slice(args);
            if key.len() < args.len() {
                let mut seen = TermSet::default();
                kept.truncate(fixed);
                kept.extend(args[fixed..].iter().copied().filter(|&arg| seen.insert(arg)));
            }
            if kept.len() > 3 {
                return Node::Long(op, kept.into_boxed_slice());
            }
            let mut short = [Term::THING; 3];
            short[..kept.len()].copy_from_slice(&kept);
            Node::Short(op, kept.len() as u8, short)
        })
    }

    /// Interns a compound term, or says what is wrong with its arguments. A cardinality may lack its filler.
    pub fn try_make(&self, op: Op, args: &[Term]) -> Result<Term, String> {
        if let (&[Sorts::NUMBER, _, filler], &[number, property]) = (op.shape().fixed, args) {
            let filler = if filler == Sorts::CLASS { Term::THING } else { Term::RDFS_LITERAL };
            return self.try_make(op, &[number, property, filler]);
        }
        self.check(op, args).map(|()| self.make(op, args))
    }

    fn check(&self, op: Op, args: &[Term]) -> Result<(), String> {
        let (shape, name) = (op.shape(), op.name());
        if op <= Op::Number {
            return Err(format!("{name} takes no arguments"));
        }
        for (position, &arg) in args.iter().enumerate() {
            let (wanted, found) = (shape.slot(position), self.op(arg).sort());
            if !wanted.admits(found) {
                return Err(format!("{name} expects {} where it has {}", wanted.describe(), found.describe()));
            }
        }
        let needs_more = match op {
            Op::InverseObjectProperties if args.len() > 2 => return Err(format!("{name} takes two properties")),
            Op::InverseObjectProperties => args.len() < 2,
            Op::ObjectPropertyChain => args.is_empty(),
            _ => args.len() < shape.fixed.len(),
        };
        if needs_more {
            return Err(format!("{name} lacks {}", shape.slot(args.len()).describe()));
        }
        let named = match op {
            Op::Literal => Some((args[1], Op::Datatype)),
            Op::DatatypeRestriction | Op::DatatypeDefinition => Some((args[0], Op::Datatype)),
            Op::DisjointUnion => Some((args[0], Op::Class)),
            _ => None,
        };
        match named {
            Some((arg, kind)) if self.op(arg) != kind => Err(format!("{name} needs the name of a {}", kind.name())),
            _ => Ok(()),
        }
    }

    fn is_name(&self, term: Term, op: Op, text: &str) -> bool {
        matches!(&self.nodes[term.index()], Node::Text(other_op, other) if *other_op == op && **other == *text)
    }

    fn intern(
        &self,
        hash: u32,
        newest: Option<Term>,
        same: impl Fn(Term) -> bool,
        node: impl FnOnce() -> Node,
    ) -> Term {
        self.table.lock().unwrap_or_else(PoisonError::into_inner).intern(hash, newest, same, || {
            let node = node();
            let is_class = matches!(node, Node::Text(Op::Class, _));
            let index = i32::try_from(self.nodes.push(node)).expect("fewer than 2^31 terms");
            Term::at(index as u32, is_class)
        })
    }

    /// Calls `visit` on a term and on everything inside it, parents first.
    pub fn walk(&self, term: Term, visit: &mut impl FnMut(Term)) {
        visit(term);
        for &arg in self.args(term) {
            self.walk(arg, visit);
        }
    }

    /// Calls `visit` on each occurrence of a [name](Op::is_name) in a term, built-in ones included.
    pub fn for_each_name(&self, term: Term, visit: &mut impl FnMut(Term)) {
        let (op, args) = self.get(term);
        if op.is_name() {
            visit(term);
        }
        for &arg in args {
            self.for_each_name(arg, visit);
        }
    }

    /// Whether a term has a [name](Op::is_name) that passes a test.
    pub fn mentions(&self, term: Term, is_sought: &impl Fn(Term) -> bool) -> bool {
        let (op, args) = self.get(term);
        (op.is_name() && is_sought(term)) || args.iter().any(|&arg| self.mentions(arg, is_sought))
    }

    /// The names in some terms, each once, in order of first occurrence.
    pub fn signature(&self, terms: impl IntoIterator<Item = Term>) -> Vec<Term> {
        let (mut seen, mut names) = (TermSet::default(), Vec::new());
        for term in terms {
            self.for_each_name(term, &mut |name| names.extend(seen.insert(name).then_some(name)));
        }
        names
    }

    /// A total order by structure and IRI, which does not depend on when terms were interned.
    pub fn compare(&self, a: Term, b: Term) -> Ordering {
        if a == b {
            return Ordering::Equal;
        }
        let ((a_op, a_args), (b_op, b_args)) = (self.get(a), self.get(b));
        a_op.cmp(&b_op).then_with(|| match a_op {
            Op::Number => self.value(a).cmp(&self.value(b)),
            op if op.has_text() => self.text(a).cmp(self.text(b)),
            _ => self.compare_lists(a_args, b_args),
        })
    }

    /// The lexicographic extension of [`Terms::compare`].
    pub fn compare_lists(&self, a: &[Term], b: &[Term]) -> Ordering {
        let difference = a.iter().zip(b).find(|(x, y)| x != y);
        difference.map_or_else(|| a.len().cmp(&b.len()), |(&x, &y)| self.compare(x, y))
    }

    /// A hash of what a term says, which does not depend on when terms were interned.
    pub fn fingerprint(&self, term: Term) -> u64 {
        let mut hasher = FxHasher::default();
        (self.op(term) as u8, self.text(term), self.value(term)).hash(&mut hasher);
        self.args(term).iter().for_each(|&arg| hasher.write_u64(self.fingerprint(arg)));
        hasher.finish()
    }

    /// Puts terms into some order that does not depend on when they were interned. It spares comparing many IRIs.
    pub fn arrange(&self, terms: &mut [Term]) {
        if terms.len() > 200 {
            terms.sort_by_cached_key(|&term| (self.op(term), self.fingerprint(term)));
        } else {
            self.sort(terms);
        }
    }

    /// Sorts by [`Terms::compare`].
    pub fn sort(&self, terms: &mut [Term]) {
        terms.sort_unstable_by(|&a, &b| self.compare(a, b));
    }
}

/// Shorthands for the terms that reasoning builds most.
impl Terms {
    pub fn sub_class_of(&self, sub: Term, sup: Term) -> Term {
        self.make(Op::SubClassOf, &[sub, sup])
    }

    pub fn some(&self, property: Term, filler: Term) -> Term {
        self.make(Op::ObjectSomeValuesFrom, &[property, filler])
    }

    pub fn only(&self, property: Term, filler: Term) -> Term {
        self.make(Op::ObjectAllValuesFrom, &[property, filler])
    }

    pub fn inverse(&self, property: Term) -> Term {
        self.make(Op::ObjectInverseOf, &[property])
    }

    /// The class that holds just one individual.
    pub fn nominal(&self, individual: Term) -> Term {
        self.make(Op::ObjectOneOf, &[individual])
    }

    /// The complement, without double negation.
    pub fn not(&self, class: Term) -> Term {
        match (class, self.get(class)) {
            (Term::THING, _) => Term::NOTHING,
            (Term::NOTHING, _) => Term::THING,
            (_, (Op::ObjectComplementOf, &[inner])) => inner,
            _ => self.make(Op::ObjectComplementOf, &[class]),
        }
    }

    /// The intersection, flattened and with `owl:Thing` and `owl:Nothing` simplified away.
    pub fn and(&self, classes: impl IntoIterator<Item = Term>) -> Term {
        self.junction(Op::ObjectIntersectionOf, Term::THING, Term::NOTHING, classes)
    }

    /// The union, simplified as in [`Terms::and`].
    pub fn or(&self, classes: impl IntoIterator<Item = Term>) -> Term {
        self.junction(Op::ObjectUnionOf, Term::NOTHING, Term::THING, classes)
    }

    fn junction(&self, op: Op, neutral: Term, absorbing: Term, classes: impl IntoIterator<Item = Term>) -> Term {
        let mut operands = SmallVec::<[Term; 8]>::new();
        for class in classes {
            match self.get(class) {
                (inner, args) if inner == op => operands.extend_from_slice(args),
                _ => operands.push(class),
            }
        }
        operands.retain(|class| *class != neutral);
        match operands.first() {
            None => neutral,
            Some(_) if operands.contains(&absorbing) => absorbing,
            Some(&first) if operands.iter().all(|&class| class == first) => first,
            Some(_) => self.make(op, &operands),
        }
    }
}

fn canonical(args: &[Term], fixed: usize, order: Order) -> SmallVec<[Term; 8]> {
    let mut key = SmallVec::from_slice(args);
    if order != Order::List {
        key[fixed..].sort_unstable();
    }
    if order == Order::Set {
        let mut rest: SmallVec<[Term; 8]> = key.drain(fixed..).collect();
        rest.dedup();
        key.extend(rest);
    }
    key
}

/// It is never zero.
fn hash_of(value: impl Hash) -> u32 {
    let mut hasher = FxHasher::default();
    value.hash(&mut hasher);
    // The lookup goes by the highest bits, which this makes depend on all.
    ((hasher.finish().wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 32) as u32).max(1)
}
