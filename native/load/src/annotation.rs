//! What becomes of annotations: labels are kept, and a statement that only looks like an annotation is put right.
//!
//! A tool that lacked a property's declaration writes its axioms as annotations. Where the property is declared as an
//! object or data property and not as an annotation property, Protégé reads them as the axioms again, and so do we.

use wherefore_owl::functional::Value;
use wherefore_owl::vocab::{RDF_PLAIN_LITERAL, RDFS_LABEL};
use wherefore_owl::{Op, SourceId, Term};

use crate::document::{Document, Target};

impl Target<'_> {
    pub fn annotation(&mut self, property: &str, subject: &str, value: &Value<'_>, document: &mut Document) {
        if let (RDFS_LABEL, Value::Literal { text, language, datatype }) = (property, value)
            && !subject.starts_with("_:")
        {
            return self.label(subject, text, language, datatype);
        }
        let Some(property) = self.misplaced(property) else { return };
        let terms = self.ontology.terms();
        let op = match (terms.op(property), value) {
            (Op::ObjectProperty, Value::Resource(_)) => Op::ObjectPropertyAssertion,
            (Op::DataProperty, Value::Literal { .. }) => Op::DataPropertyAssertion,
            _ => return,
        };
        self.add_once(
            terms.make(op, &[property, document.individual(subject), document.value(value)]),
            document.source,
        );
    }

    /// An axiom about annotation properties, by its keyword in functional syntax.
    pub fn annotation_axiom(&mut self, keyword: &str, property: &str, other: &str, source: SourceId) {
        let Some(property) = self.misplaced(property) else { return };
        let terms = self.ontology.terms();
        let (own, kind) = (terms.op(property), terms.op(property).name());
        let Some(op) = Op::from_name(&keyword.replace("AnnotationProperty", kind)) else { return };
        let other = match op.shape().slot(1).name_op() {
            Some(kind) if kind != own => Some(terms.name(kind, other)),
            _ => self.misplaced(other).filter(|&other| terms.op(other) == own),
        };
        if let Some(other) = other {
            self.add_once(terms.make(op, &[property, other]), source);
        }
    }

    /// Records a label whose literal may be an `rdf:PlainLiteral` with the language inside its text.
    pub fn label(&mut self, iri: &str, text: &str, language: &str, datatype: &str) {
        let split = text.rsplit_once('@').filter(|_| language.is_empty() && datatype == RDF_PLAIN_LITERAL);
        let is_tag = |tag: &str| tag.split('-').next().is_some_and(|start| start.len() <= 3 && !start.contains('.'));
        let (text, language) = split.filter(|(_, tag)| is_tag(tag)).unwrap_or((text, language));
        self.ontology.add_label(iri, text, language);
    }

    /// The object or data property that an IRI has been declared as, if it has been declared as no other kind.
    fn misplaced(&self, iri: &str) -> Option<Term> {
        if self.annotation_properties.contains(iri) {
            return None;
        }
        let name = |op| self.ontology.terms().find_name(op, iri).filter(|name| self.declared_properties.contains(name));
        name(Op::ObjectProperty).xor(name(Op::DataProperty))
    }
}
