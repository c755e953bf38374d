//! What a reader does with the parts of one document.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};
use wherefore_owl::vocab::RDF_PLAIN_LITERAL;
use wherefore_owl::{Ontology, Op, SourceId, Term, Terms, Unread};

use crate::error::excerpt;

/// What the documents of a closure fill together.
pub struct Target<'a> {
    pub ontology: Ontology,
    /// An ontology whose names count as declared.
    pub context: Option<&'a Ontology>,
    pub annotation_properties: FxHashSet<String>,
}

impl<'a> Target<'a> {
    pub fn new(context: Option<&'a Ontology>) -> Self {
        let ontology = context.map_or_else(Ontology::default, |context| Ontology::with_terms(context.terms().clone()));
        Target { ontology, context, annotation_properties: FxHashSet::default() }
    }

    /// Whether some document so far has declared or used an IRI as this kind of name.
    pub fn knows(&self, op: Op, iri: &str) -> bool {
        let is_known = |name| self.ontology.has_name(name) || self.context.is_some_and(|other| other.has_name(name));
        self.ontology.terms().find_name(op, iri).is_some_and(is_known)
    }

    pub fn unread(&mut self, text: &str, reason: impl Into<String>, logical: bool) {
        self.ontology.unread.push(Unread { text: excerpt(text, 1000), reason: reason.into(), logical });
    }

    /// Records a label whose literal may be an `rdf:PlainLiteral` with the language inside its text.
    pub fn label(&mut self, iri: &str, text: &str, language: &str, datatype: &str) {
        let split = text.rsplit_once('@').filter(|_| language.is_empty() && datatype == RDF_PLAIN_LITERAL);
        let is_tag =
            |tag: &str| tag.split('-').next().is_some_and(|primary| primary.len() <= 3 && !primary.contains('.'));
        let (text, language) = split.filter(|(_, tag)| is_tag(tag)).unwrap_or((text, language));
        self.ontology.add_label(iri, text, language);
    }
}

/// What a document says about itself.
#[derive(Default)]
pub struct Header {
    /// The ontology IRI, then the version IRI.
    pub iris: Vec<String>,
    pub imports: Vec<String>,
    pub prefixes: Vec<(String, String)>,
}

/// The state of one document.
pub struct Document {
    pub source: SourceId,
    pub base: String,
    pub header: Header,
    pub terms: Arc<Terms>,
    individuals: FxHashMap<String, Term>,
}

impl Document {
    pub fn new(target: &Target<'_>, source: SourceId, base: String) -> Document {
        let terms = target.ontology.terms().clone();
        Document { source, base, header: Header::default(), terms, individuals: FxHashMap::default() }
    }

    /// The individual that a node id stands for. An id that another document has used gets a number added.
    pub fn anonymous(&mut self, id: &str) -> Term {
        if let Some(&individual) = self.individuals.get(id) {
            return individual;
        }
        let (mut name, mut number) = (id.to_owned(), self.source);
        while self.terms.find_name(Op::AnonymousIndividual, &name).is_some() {
            number += 1;
            name = format!("{id}-{number}");
        }
        let individual = self.terms.name(Op::AnonymousIndividual, &name);
        self.individuals.insert(id.into(), individual);
        individual
    }
}
