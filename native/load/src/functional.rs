//! Streams a document in functional syntax into the ontology.

use std::io::BufRead;

use wherefore_owl::functional::{DocumentReader, Item};

use crate::document::{Document, Target};
use crate::error::Fault;
use crate::text::Text;

pub fn read(text: &mut Text, document: &mut Document, target: &mut Target<'_>) -> Result<(), Fault> {
    let (mut reader, terms, mut is_last) = (DocumentReader::default(), document.terms.clone(), false);
    let mut foreseen = 0;
    loop {
        if foreseen == 0 && document.is_beyond_the_cache() {
            foreseen = reader.look_ahead(&terms, text.available());
        }
        let (item, length) = match reader.next(&terms, text.available(), is_last, &mut |id| document.anonymous(id)) {
            Ok(Some(next)) => next,
            Ok(None) => {
                is_last = !text.extend()?;
                continue;
            }
            Err(error) => return Err(Fault::at(text.line() + error.line - 1, error.message)),
        };
        match item {
            Item::Prefix(name, namespace) => document.header.prefixes.push((name.into(), namespace.into())),
            Item::Ontology(iris) => document.header.iris.extend(iris.into_iter().map(String::from)),
            Item::Import(iri) => document.header.imports.push(iri.into()),
            Item::Declaration(name) => target.declare(name),
            Item::AnnotationProperty(iri) => drop(target.annotation_properties.insert(iri.into())),
            Item::Annotation { property, subject, value } => target.annotation(&property, &subject, &value, document),
            Item::AnnotationAxiom(keyword, property, other) => {
                target.annotation_axiom(keyword, &property, &other, document.source)
            }
            Item::Axiom(axiom) => drop(target.ontology.add(axiom, document.source)),
            Item::Other => {}
            Item::End => return Ok(()),
        }
        text.consume(length);
        foreseen = foreseen.saturating_sub(length);
    }
}
