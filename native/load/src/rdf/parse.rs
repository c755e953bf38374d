//! Reads the triples of RDF/XML, Turtle and N-Triples into the graph, and finds the ontology header among them.

use std::cell::RefCell;

use oxrdf::{NamedOrBlankNode, Term};
use oxrdfxml::RdfXmlParser;
use oxttl::{TurtleParseError, TurtleParser};
use rustc_hash::{FxHashMap, FxHashSet};
use wherefore_owl::vocab::STANDARD_PREFIXES;

use super::graph::{Graph, Value};
use super::tags::Tags;
use super::vocabulary::*;
use crate::document::Document;
use crate::error::Fault;
use crate::text::Text;

pub fn read_xml(text: &mut Text, document: &mut Document, graph: &mut Graph) -> Result<(), Fault> {
    let parser = RdfXmlParser::new().lenient();
    let parser = parser.clone().with_base_iri(&document.base).unwrap_or(parser);
    let text = RefCell::new(text);
    let mut triples = parser.for_reader(Tags::new(&text));
    Sink::fill(graph, document, |sink| {
        while let Some(triple) = triples.next() {
            let triple =
                triple.map_err(|error| text.borrow().fault(format!("cut-off or malformed RDF/XML: {error}")))?;
            if sink.graph.triples.len() == sink.start {
                sink.set_prefixes(triples.prefixes());
            }
            sink.add(triple);
        }
        // The parser ends without a word if elements are still open; their namespaces are still in scope then.
        match triples.prefixes().next() {
            Some(_) => Err(text.borrow().fault("the file is cut off: its root element is not closed")),
            None => Ok(()),
        }
    })
}

pub fn read_turtle(text: &mut Text, document: &mut Document, graph: &mut Graph) -> Result<(), Fault> {
    let mut parser = TurtleParser::new().lenient();
    parser = parser.clone().with_base_iri(&document.base).unwrap_or(parser);
    for (name, namespace) in STANDARD_PREFIXES {
        parser = parser.clone().with_prefix(name, namespace).unwrap_or(parser);
    }
    let mut triples = parser.for_reader(text);
    Sink::fill(graph, document, |sink| {
        for triple in &mut triples {
            sink.add(triple.map_err(|error| match error {
                TurtleParseError::Syntax(error) => Fault::at(
                    error.location().start.line as usize + 1,
                    format!("cut-off or malformed Turtle: {}", error.message()),
                ),
                TurtleParseError::Io(error) => Fault::new(error.to_string()),
            })?);
        }
        sink.set_prefixes(triples.prefixes());
        Ok(())
    })
}

/// Takes the triples of one document.
struct Sink<'a> {
    graph: &'a mut Graph,
    document: &'a mut Document,
    /// The index of the document's first triple.
    start: usize,
    blanks: FxHashMap<oxrdf::BlankNode, Node>,
}

impl<'a> Sink<'a> {
    /// The header is noted even if parsing fails, since a search for imports reads only the start of a file.
    fn fill(
        graph: &'a mut Graph,
        document: &'a mut Document,
        parse: impl FnOnce(&mut Self) -> Result<(), Fault>,
    ) -> Result<(), Fault> {
        let mut sink = Sink { start: graph.triples.len(), graph, document, blanks: FxHashMap::default() };
        let result = parse(&mut sink);
        sink.note_header();
        result
    }

    fn set_prefixes<'p>(&mut self, prefixes: impl Iterator<Item = (&'p str, &'p str)>) {
        self.document.header.prefixes = prefixes.map(|(name, namespace)| (name.into(), namespace.into())).collect();
    }

    fn add(&mut self, triple: oxrdf::Triple) {
        let subject = match triple.subject {
            NamedOrBlankNode::NamedNode(iri) => self.graph.intern(iri.as_str()),
            NamedOrBlankNode::BlankNode(blank) => self.blank(blank),
        };
        let predicate = self.graph.intern(triple.predicate.as_str());
        let object = match triple.object {
            Term::NamedNode(iri) => self.graph.intern(iri.as_str()),
            Term::BlankNode(blank) => self.blank(blank),
            Term::Literal(literal) => self.graph.push_literal(
                literal.value(),
                literal.language().unwrap_or_default(),
                literal.datatype().as_str(),
            ),
        };
        self.graph.add([subject, predicate, object], self.document.source);
    }

    fn blank(&mut self, blank: oxrdf::BlankNode) -> Node {
        // The parsers name unnamed nodes at random, with 32 hexadecimal digits or a few less. Those names must not show.
        let is_plain = |id: &str| id.len() < 20 && id.chars().all(|c| c.is_alphanumeric() || "_-".contains(c));
        *self.blanks.entry(blank).or_insert_with_key(|blank| {
            self.graph.push(Value::Blank(Some(blank.as_str()).filter(|id| is_plain(id)).map(Into::into)))
        })
    }

    fn note_header(&mut self) {
        let (graph, header) = (&*self.graph, &mut self.document.header);
        let triples = &graph.triples[self.start..];
        let with = |predicate| triples.iter().filter(move |triple| triple.predicate == predicate);
        let text = |node| graph.iri(node).or_else(|| Some(graph.literal(node)?.0.trim())).map(String::from);
        header.imports.extend(with(IMPORTS).filter_map(|triple| text(triple.object)));
        // A document may describe other ontologies too, such as those that it imports or replaces.
        let links = [IMPORTS, PRIOR_VERSION, BACKWARD_COMPATIBLE_WITH, INCOMPATIBLE_WITH].into_iter().flat_map(with);
        let others: FxHashSet<Node> =
            links.filter(|link| link.subject != link.object).map(|link| link.object).collect();
        let ontologies = with(TYPE).filter(|triple| triple.object == ONTOLOGY).map(|triple| triple.subject);
        if let Some(own) = ontologies.min_by_key(|node| others.contains(node)).filter(|&node| !graph.is_blank(node)) {
            let versions = with(VERSION_IRI).filter(|triple| triple.subject == own).map(|triple| triple.object);
            header.iris.extend([own].into_iter().chain(versions).filter_map(text));
        }
    }
}
