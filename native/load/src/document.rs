//! What a reader does with the parts of one document.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};
use wherefore_owl::functional::Value;
use wherefore_owl::vocab::{OWL, RDF, RDFS, XSD};
use wherefore_owl::{Ontology, Op, SourceId, Term, TermSet, Terms, Unread};

use crate::error::excerpt;

/// What the documents of a closure fill together.
pub struct Target<'a> {
    pub ontology: Ontology,
    /// An ontology whose names count as declared.
    pub context: Option<&'a Ontology>,
    pub annotation_properties: FxHashSet<String>,
    /// The object and data properties that were declared, and not just used, in OWL/XML or functional syntax.
    pub declared_properties: TermSet,
}

impl<'a> Target<'a> {
    pub fn new(context: Option<&'a Ontology>) -> Self {
        let ontology = context.map_or_else(Ontology::default, |context| Ontology::with_terms(context.terms().clone()));
        Target {
            ontology,
            context,
            annotation_properties: FxHashSet::default(),
            declared_properties: TermSet::default(),
        }
    }

    pub fn declare(&mut self, name: Term) {
        self.ontology.declare(name);
        if matches!(self.ontology.terms().op(name), Op::ObjectProperty | Op::DataProperty) {
            self.declared_properties.insert(name);
        }
    }

    /// Whether some document so far has declared or used an IRI as this kind of name.
    pub fn knows(&self, op: Op, iri: &str) -> bool {
        let is_known = |name: Term| {
            name.is_built_in() || self.ontology.has_name(name) || self.context.is_some_and(|other| other.has_name(name))
        };
        self.ontology.terms().find_name(op, iri).is_some_and(is_known)
    }

    /// States an axiom in a syntax that may have to say it twice, unless this document has stated it.
    pub fn add_once(&mut self, axiom: Term, source: SourceId) {
        if !self.ontology.sources_of(axiom).contains(&source) {
            self.ontology.add(axiom, source);
        }
    }

    pub fn unread(&mut self, text: &str, reason: impl Into<String>, logical: bool) {
        self.ontology.unread.push(Unread { text: excerpt(text, 1000), reason: reason.into(), logical });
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

    /// Whether there are so many terms that finding a name is mostly waiting for memory.
    pub fn is_beyond_the_cache(&self) -> bool {
        self.terms.count() > 1 << 17
    }

    /// The individual that an IRI or a node id with its `_:` stands for.
    pub fn individual(&mut self, resource: &str) -> Term {
        match resource.strip_prefix("_:") {
            Some(id) => self.anonymous(id),
            None => self.terms.name(Op::NamedIndividual, resource),
        }
    }

    pub fn value(&mut self, value: &Value<'_>) -> Term {
        match value {
            Value::Resource(resource) => self.individual(resource),
            Value::Literal { text, language, datatype } if datatype.is_empty() => {
                self.terms.lang_literal(text, language)
            }
            Value::Literal { text, datatype, .. } => self.terms.literal(text, self.terms.name(Op::Datatype, datatype)),
        }
    }

    /// The individual that a node id stands for.
    pub fn anonymous(&mut self, id: &str) -> Term {
        if let Some(&individual) = self.individuals.get(id) {
            return individual;
        }
        let individual = new_individual(&self.terms, id, self.source);
        self.individuals.insert(id.into(), individual);
        individual
    }
}

/// An anonymous individual that is not in the arena yet. An id that is taken gets a number added.
pub fn new_individual(terms: &Terms, id: &str, source: SourceId) -> Term {
    let (mut name, mut number) = (id.to_owned(), source);
    while terms.find_name(Op::AnonymousIndividual, &name).is_some() {
        number += 1;
        name = format!("{id}-{number}");
    }
    terms.name(Op::AnonymousIndividual, &name)
}

/// Whether an IRI is a datatype that needs no declaration.
pub fn is_built_in_datatype(iri: &str) -> bool {
    iri.starts_with(XSD)
        || matches!(iri.strip_prefix(OWL), Some("real" | "rational"))
        || matches!(iri.strip_prefix(RDF), Some("PlainLiteral" | "XMLLiteral" | "langString" | "HTML" | "JSON"))
        || iri.strip_prefix(RDFS) == Some("Literal")
}
