//! An imports closure: its logical axioms with their sources, its names and their labels.

use std::collections::BTreeMap;
use std::sync::Arc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::functional::{self, SyntaxError};
use crate::vocab::STANDARD_PREFIXES;
use crate::{Term, TermTable, Terms, manchester};

/// One ontology of the closure.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Source {
    /// Its IRI, or its file name if it has none.
    pub name: String,
    /// The file that it was read from, if any.
    pub location: Option<String>,
}

/// The index of a [`Source`]. The first is the root; the others are imported.
pub type SourceId = u32;

/// Input that a reader could not turn into an axiom.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Unread {
    /// The input, as close to how it was written as possible.
    pub text: String,
    pub reason: String,
    /// Whether it may carry logical meaning. If so, no verdict is `does-not-follow` and no list is complete.
    pub logical: bool,
}

/// An edit.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Change {
    /// One more statement of an axiom. Statements that differ only in their annotations count separately.
    Add(Term, SourceId),
    /// One statement fewer.
    Remove(Term, SourceId),
    /// Every statement of an axiom, in any source.
    Retract(Term),
    Declare(Term),
    /// Sets or clears the text shown for an IRI.
    Label(String, Option<String>),
}

/// Prefix names, without the colon, and their namespaces.
#[derive(Clone, Debug)]
pub struct Prefixes {
    /// The empty name is kept apart: some `memcmp`s take a hundred times as long on an empty string.
    unnamed: Option<String>,
    named: BTreeMap<String, String>,
}

impl Default for Prefixes {
    fn default() -> Self {
        let named = STANDARD_PREFIXES.iter().map(|&(name, namespace)| (name.into(), namespace.into())).collect();
        Prefixes { unnamed: None, named }
    }
}

impl Prefixes {
    pub fn set(&mut self, name: &str, namespace: &str) {
        if name.is_empty() {
            self.unnamed = Some(namespace.into());
        } else {
            self.named.insert(name.into(), namespace.into());
        }
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        if name.is_empty() { self.unnamed.as_deref() } else { self.named.get(name).map(String::as_str) }
    }

    /// The IRI that `prefix:local` stands for.
    pub fn expand(&self, prefixed: &str) -> Option<String> {
        let (name, local) = prefixed.split_once(':')?;
        Some([self.get(name)?, local].concat())
    }

    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        let named = self.named.iter().map(|(name, namespace)| (name.as_str(), namespace.as_str()));
        self.unnamed.as_deref().map(|namespace| ("", namespace)).into_iter().chain(named)
    }
}

/// A label and how well its language suits: lower is better.
#[derive(Clone)]
struct Label {
    text: Box<str>,
    rank: u8,
}

/// What questions are asked of. Annotations other than labels are not kept.
#[derive(Clone, Default)]
pub struct Ontology {
    terms: Arc<Terms>,
    /// Every axiom that was ever asserted, in order. One whose entry in `statements` is empty has been removed.
    order: Vec<Term>,
    statements: TermTable<SmallVec<[SourceId; 2]>>,
    axiom_count: usize,
    /// The names that were declared or used, in order, and a flag for each by term index.
    names: Vec<Term>,
    is_name: Vec<bool>,
    labels: FxHashMap<Box<str>, Label>,
    /// Further labels, as pairs of IRI and text: accepted in questions, never shown.
    other_labels: Vec<(Box<str>, Box<str>)>,
    pub sources: Vec<Source>,
    pub prefixes: Prefixes,
    pub unread: Vec<Unread>,
}

impl Ontology {
    /// An empty ontology over an existing arena.
    pub fn with_terms(terms: Arc<Terms>) -> Ontology {
        Ontology { terms, ..Ontology::default() }
    }

    /// A copy with an arena of its own, in which the terms have the same ids.
    pub fn detached(&self) -> Ontology {
        Ontology { terms: Arc::new(Terms::clone(&self.terms)), ..self.clone() }
    }

    /// An ontology from bare axioms in functional syntax, where `:` stands for `http://example.org/`.
    pub fn from_axioms(text: &str) -> Result<Ontology, SyntaxError> {
        let mut ontology = Ontology::default();
        ontology.prefixes.set("", "http://example.org/");
        let source = ontology.add_source(Source { name: "http://example.org/".into(), location: None });
        for axiom in functional::parse_axioms(&ontology.terms, &ontology.prefixes, text)? {
            ontology.add(axiom, source);
        }
        Ok(ontology)
    }

    pub fn terms(&self) -> &Arc<Terms> {
        &self.terms
    }

    pub fn add_source(&mut self, source: Source) -> SourceId {
        self.sources.push(source);
        (self.sources.len() - 1) as SourceId
    }

    /// States an axiom, and tells whether it is new.
    pub fn add(&mut self, axiom: Term, source: SourceId) -> bool {
        self.order.extend(self.statements.add(axiom).then_some(axiom));
        let sources = self.statements.entry(axiom);
        sources.push(source);
        if sources.len() > 1 {
            return false;
        }
        self.axiom_count += 1;
        let (names, is_name) = (&mut self.names, &mut self.is_name);
        self.terms.for_each_name(axiom, &mut |name| note_name(names, is_name, name));
        true
    }

    /// Applies an edit, and tells whether it changed the set of axioms.
    pub fn apply(&mut self, change: &Change) -> bool {
        match *change {
            Change::Add(axiom, source) => return self.add(axiom, source),
            Change::Remove(axiom, source) => return self.remove(axiom, Some(source)),
            Change::Retract(axiom) => return self.remove(axiom, None),
            Change::Declare(name) => self.declare(name),
            Change::Label(ref iri, Some(ref text)) => {
                self.labels.insert(iri.as_str().into(), Label { text: text.as_str().into(), rank: 0 });
            }
            Change::Label(ref iri, None) => {
                self.labels.remove(iri.as_str());
            }
        }
        false
    }

    fn remove(&mut self, axiom: Term, source: Option<SourceId>) -> bool {
        let Some(sources) = self.statements.get_mut(axiom).filter(|sources| !sources.is_empty()) else { return false };
        match source {
            None => sources.clear(),
            Some(source) => {
                if let Some(position) = sources.iter().position(|&other| other == source) {
                    sources.remove(position);
                }
            }
        }
        self.axiom_count -= usize::from(sources.is_empty());
        sources.is_empty()
    }

    /// The distinct logical axioms, in the order in which they were first stated.
    pub fn axioms(&self) -> impl Iterator<Item = Term> {
        let none_removed = self.axiom_count == self.order.len();
        self.order.iter().copied().filter(move |&axiom| none_removed || self.contains(axiom))
    }

    pub fn axiom_count(&self) -> usize {
        self.axiom_count
    }

    pub fn contains(&self, axiom: Term) -> bool {
        !self.sources_of(axiom).is_empty()
    }

    /// The source of each statement of an axiom; empty if it is not asserted.
    pub fn sources_of(&self, axiom: Term) -> &[SourceId] {
        self.statements.get(axiom).map_or(&[], |sources| sources)
    }

    pub fn declare(&mut self, name: Term) {
        note_name(&mut self.names, &mut self.is_name, name);
    }

    /// Every name that was declared or used in an axiom. Removing axioms removes no name.
    pub fn names(&self) -> &[Term] {
        &self.names
    }

    pub fn has_name(&self, name: Term) -> bool {
        self.is_name.get(name.index()).copied().unwrap_or(false)
    }

    /// Records an `rdfs:label`. The one shown is English if there is one, else untagged, then first in the alphabet.
    pub fn add_label(&mut self, iri: &str, text: &str, language: &str) {
        let rank = match language.split('-').next() {
            Some(primary) if primary.eq_ignore_ascii_case("en") => 0,
            Some("") => 1,
            _ => 2,
        };
        let mut label = Label { text: text.into(), rank };
        match self.labels.get_mut(iri) {
            _ if text.trim().is_empty() => {}
            None => {
                self.labels.insert(iri.into(), label);
            }
            Some(shown) => {
                if (label.rank, &label.text) < (shown.rank, &shown.text) {
                    std::mem::swap(shown, &mut label);
                }
                if label.text != shown.text {
                    self.other_labels.push((iri.into(), label.text));
                }
            }
        }
    }

    /// The label that is shown for an IRI.
    pub fn label(&self, iri: &str) -> Option<&str> {
        self.labels.get(iri).map(|label| &*label.text)
    }

    /// The labels that are not shown, as pairs of IRI and text.
    pub fn other_labels(&self) -> impl Iterator<Item = (&str, &str)> {
        self.other_labels.iter().map(|(iri, text)| (&**iri, &**text))
    }

    /// A term in Manchester syntax, with labels.
    pub fn text(&self, term: Term) -> String {
        self.text_with(term, &|name| manchester::quoted(self.plain_name(name)))
    }

    /// A term in Manchester syntax, with each name written by `name`.
    pub fn text_with(&self, term: Term, name: &dyn Fn(Term) -> String) -> String {
        manchester::render(&self.terms, term, name)
    }

    /// The label or short form of a name, without quotes.
    pub fn plain_name(&self, name: Term) -> std::borrow::Cow<'_, str> {
        let iri = self.terms.text(name);
        match self.terms.op(name) {
            crate::Op::AnonymousIndividual => format!("_:{iri}").into(),
            _ => {
                self.label(iri).filter(|_| !name.is_built_in()).map_or_else(|| manchester::short_name(iri), Into::into)
            }
        }
    }

    /// A term in functional syntax, with every IRI in full.
    pub fn ofn(&self, term: Term) -> String {
        functional::render(&self.terms, term)
    }
}

fn note_name(names: &mut Vec<Term>, is_name: &mut Vec<bool>, name: Term) {
    if is_name.len() <= name.index() {
        is_name.resize(name.index() + 1, false);
    }
    if !std::mem::replace(&mut is_name[name.index()], true) {
        names.push(name);
    }
}
