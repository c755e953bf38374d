//! The triples of every RDF document of a closure, indexed by subject.

use std::cell::Cell;
use std::ops::Range;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use wherefore_owl::SourceId;
use wherefore_owl::vocab::{OWL, STANDARD_PREFIXES};

use super::vocabulary::*;
use crate::error::excerpt;

pub enum Value {
    Iri(Rc<str>),
    /// With the node id that was written, if one was.
    Blank(Option<Box<str>>),
    /// Literals are not interned: most are annotation values, which nothing compares.
    Literal {
        /// The lexical form, then `@` and the language tag or nothing, in [`Graph::texts`].
        text: Range<usize>,
        datatype: Node,
    },
}

pub struct Triple {
    pub subject: Node,
    pub predicate: Node,
    pub object: Node,
    pub source: SourceId,
    /// Whether the mapping has accounted for it.
    pub is_used: Cell<bool>,
}

pub struct Graph {
    values: Vec<Value>,
    iris: FxHashMap<Rc<str>, Node>,
    texts: String,
    /// In the order of the documents.
    pub triples: Vec<Triple>,
    /// The indexes of the triples, by subject; those of node `n` start at `starts[n]`.
    by_subject: Vec<u32>,
    starts: Vec<u32>,
}

impl Default for Graph {
    fn default() -> Self {
        let (values, iris, texts, triples, by_subject, starts) = Default::default();
        let mut graph = Graph { values, iris, texts, triples, by_subject, starts };
        for &(namespace, local) in KNOWN {
            graph.intern(&[namespace, local].concat());
        }
        graph
    }
}

impl Graph {
    pub fn intern(&mut self, iri: &str) -> Node {
        if let Some(&node) = self.iris.get(iri) {
            return node;
        }
        if let Some(local) = iri.strip_prefix(OWL_11) {
            return self.intern(&[OWL, local].concat());
        }
        let iri = Rc::<str>::from(iri);
        let node = self.push(Value::Iri(iri.clone()));
        self.iris.insert(iri, node);
        node
    }

    pub fn push(&mut self, value: Value) -> Node {
        self.values.push(value);
        Node(u32::try_from(self.values.len() - 1).expect("fewer than 2^32 nodes"))
    }

    pub fn push_literal(&mut self, lexical: &str, language: &str, datatype: &str) -> Node {
        let (start, datatype) = (self.texts.len(), self.intern(datatype));
        self.texts.extend([lexical, "@", language]);
        self.push(Value::Literal { text: start..self.texts.len(), datatype })
    }

    pub fn add(&mut self, [subject, predicate, object]: [Node; 3], source: SourceId) {
        self.triples.push(Triple { subject, predicate, object, source, is_used: Cell::new(false) });
    }

    /// Builds the index, which every look-up by subject needs.
    pub fn index(&mut self) {
        self.starts = vec![0; self.values.len() + 1];
        for triple in &self.triples {
            self.starts[triple.subject.index()] += 1;
        }
        for node in 1..self.starts.len() {
            self.starts[node] += self.starts[node - 1];
        }
        self.by_subject = vec![0; self.triples.len()];
        for (index, triple) in self.triples.iter().enumerate().rev() {
            let start = &mut self.starts[triple.subject.index()];
            *start -= 1;
            self.by_subject[*start as usize] = index as u32;
        }
    }

    pub fn nodes(&self) -> impl Iterator<Item = Node> + use<> {
        (0..self.values.len() as u32).map(Node)
    }

    pub fn value(&self, node: Node) -> &Value {
        &self.values[node.index()]
    }

    pub fn iri(&self, node: Node) -> Option<&str> {
        match self.value(node) {
            Value::Iri(iri) => Some(iri),
            _ => None,
        }
    }

    pub fn is_blank(&self, node: Node) -> bool {
        matches!(self.value(node), Value::Blank(_))
    }

    pub fn is_literal(&self, node: Node) -> bool {
        matches!(self.value(node), Value::Literal { .. })
    }

    /// The lexical form, language tag and datatype IRI of a literal.
    pub fn literal(&self, node: Node) -> Option<(&str, &str, &str)> {
        let Value::Literal { text, datatype } = self.value(node) else { return None };
        let (lexical, language) = self.texts[text.clone()].rsplit_once('@')?;
        Some((lexical, language, self.iri(*datatype)?))
    }

    pub fn about(&self, subject: Node) -> impl ExactSizeIterator<Item = &Triple> {
        let range = self.starts[subject.index()] as usize..self.starts[subject.index() + 1] as usize;
        self.by_subject[range].iter().map(|&index| &self.triples[index as usize])
    }

    /// The first object of a subject and predicate.
    pub fn object(&self, subject: Node, predicate: Node) -> Option<Node> {
        self.about(subject).find(|triple| triple.predicate == predicate).map(|triple| triple.object)
    }

    pub fn has_type(&self, subject: Node, class: Node) -> bool {
        self.about(subject).any(|triple| triple.predicate == TYPE && triple.object == class)
    }

    /// Like [`Graph::object`], and marks the triple and its repetitions as used. A second, different object stays unused.
    pub fn take(&self, subject: Node, predicate: Node) -> Option<Node> {
        let object = self.object(subject, predicate)?;
        let is_same = |other| other == object || self.literal(other).is_some_and(|a| Some(a) == self.literal(object));
        for triple in self.about(subject).filter(|triple| triple.predicate == predicate && is_same(triple.object)) {
            triple.is_used.set(true);
        }
        Some(object)
    }

    /// A triple for a message, in Turtle, with what is said about its blank nodes.
    pub fn show(&self, triple: &Triple) -> String {
        let subject = self.show_node(triple.subject, 1);
        format!("{subject} {} {}", self.show_node(triple.predicate, 0), self.show_node(triple.object, 2))
    }

    pub fn show_node(&self, node: Node, depth: usize) -> String {
        if let Some(iri) = self.iri(node) {
            let short = STANDARD_PREFIXES.iter().find_map(|(name, start)| Some((name, iri.strip_prefix(start)?)));
            return short.map_or_else(|| format!("<{}>", excerpt(iri, 300)), |(name, local)| format!("{name}:{local}"));
        }
        if let Some((lexical, ..)) = self.literal(node) {
            return format!("\"{}\"", excerpt(lexical, 80));
        }
        let shown = if depth == 0 { 0 } else { 5 };
        let part = |triple: &Triple| {
            format!("{} {}", self.show_node(triple.predicate, 0), self.show_node(triple.object, depth - 1))
        };
        let more = (self.about(node).len() > shown).then(|| "…".to_owned());
        format!("[{}]", self.about(node).take(shown).map(part).chain(more).collect::<Vec<_>>().join("; "))
    }
}
