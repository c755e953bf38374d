//! Reads a whole document in functional syntax, an item at a time, from text that arrives in pieces.

use std::borrow::Cow;

use super::parse::{Parser, SyntaxError};

use crate::{Op, Prefixes, Sorts, Term, Terms};

/// One part of a document.
#[derive(Debug, PartialEq, Eq)]
pub enum Item<'a> {
    Prefix(&'a str, Cow<'a, str>),
    /// The opening of the ontology, with its IRI and version IRI as far as it has them.
    Ontology(Vec<Cow<'a, str>>),
    Import(Cow<'a, str>),
    Declaration(Term),
    AnnotationProperty(Cow<'a, str>),
    /// An annotation assertion. A subject that starts with `_:` is a node id.
    Annotation {
        property: Cow<'a, str>,
        subject: Cow<'a, str>,
        value: Value<'a>,
    },
    /// The keyword and the two IRIs of an axiom about annotation properties.
    AnnotationAxiom(&'a str, Cow<'a, str>, Cow<'a, str>),
    Axiom(Term),
    /// An annotation of the ontology, or the closing bracket.
    Other,
    /// The end of the document.
    End,
}

/// The value of an annotation. It is not interned, since few are kept.
#[derive(Debug, PartialEq, Eq)]
pub enum Value<'a> {
    /// An IRI, or a node id with its `_:`.
    Resource(Cow<'a, str>),
    /// The language and the datatype are empty unless they were written.
    Literal { text: Cow<'a, str>, language: Cow<'a, str>, datatype: Cow<'a, str> },
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Place {
    /// Before `Ontology(`. A document of bare axioms stays here.
    #[default]
    Before,
    Inside,
    After,
}

/// What has to be remembered between the items of one document.
#[derive(Default)]
pub struct DocumentReader {
    prefixes: Prefixes,
    place: Place,
    /// Whether anything but prefixes has been read.
    has_content: bool,
}

impl DocumentReader {
    /// Has the arena [expect](Terms::expect_classes) the names near the start of a text, and tells how far it looked.
    ///
    /// It takes whatever looks like a name for a class. A wrong guess only costs time.
    pub fn look_ahead(&self, terms: &Terms, text: &str) -> usize {
        const BYTES: usize = 8 << 10;
        let (bytes, mut iris, mut ends) = (&text.as_bytes()[..text.len().min(BYTES)], String::new(), vec![0]);
        let is_end = |byte: &u8| *byte <= b' ' || matches!(byte, b'(' | b')' | b'<' | b'>');
        let mut at = 0;
        while let Some(colon) = bytes[at..].iter().position(|&byte| byte == b':').map(|offset| at + offset) {
            let start = bytes[at..colon].iter().rposition(is_end).map_or(at, |offset| at + offset + 1);
            let Some(length) = bytes[colon..].iter().position(is_end) else { break };
            at = colon + length;
            match self.prefixes.get(&text[start..colon]).filter(|_| bytes[at] != b'>') {
                Some(namespace) => iris.extend([namespace, &text[colon + 1..at]]),
                None => iris.push_str(&text[start..at]),
            }
            ends.push(iris.len());
        }
        terms.expect_classes(ends.windows(2).map(|pair| &iris[pair[0]..pair[1]]));
        bytes.len()
    }

    /// The first item of `text` and its length in bytes, or `None` if it takes more text to tell.
    ///
    /// `is_last` says that no more text follows. `anonymous` makes the individual that a node id stands for.
    pub fn next<'a>(
        &mut self,
        terms: &Terms,
        text: &'a str,
        is_last: bool,
        anonymous: &mut dyn FnMut(&str) -> Term,
    ) -> Result<Option<(Item<'a>, usize)>, SyntaxError> {
        let mut parser = Parser::new(terms, &self.prefixes, text);
        parser.anonymous = Some(anonymous);
        let mut place = self.place;
        let item = self.item(terms, &mut parser, &mut place);
        let (starved, length) = (parser.starved, parser.at);
        if starved && !is_last {
            return Ok(None);
        }
        let item = item.map_err(|error| match starved {
            true => SyntaxError { message: format!("the file is cut off: {}", error.message), ..error },
            false => error,
        })?;
        match &item {
            Item::Prefix(name, namespace) => self.prefixes.set(name, namespace),
            _ => self.has_content = true,
        }
        self.place = place;
        Ok(Some((item, length)))
    }

    fn item<'a>(&self, terms: &Terms, parser: &mut Parser<'a, '_>, place: &mut Place) -> Result<Item<'a>, SyntaxError> {
        match (parser.peek(), *place) {
            (None, Place::Inside) => return Err(parser.error("expected ')' to close Ontology")),
            (None, _) if !self.has_content => return Err(parser.error("expected 'Ontology('")),
            (None, _) => return Ok(Item::End),
            (Some(_), Place::After) => return Err(parser.error("unexpected text after the ')' that closes Ontology")),
            (Some(b')'), Place::Inside) => {
                *place = Place::After;
                return parser.expect(b')').map(|()| Item::Other);
            }
            _ => {}
        }
        let start = parser.at;
        let item = match parser.word() {
            "Prefix" => prefix(parser)?,
            "Ontology" if *place == Place::Before => {
                *place = Place::Inside;
                return opening(parser);
            }
            "Import" => Item::Import(parser.expect(b'(').and_then(|()| parser.iri())?),
            "Declaration" => declaration(terms, parser)?,
            "AnnotationAssertion" => annotation_assertion(parser)?,
            keyword @ ("SubAnnotationPropertyOf" | "AnnotationPropertyDomain" | "AnnotationPropertyRange") => {
                parser.expect(b'(')?;
                parser.skip_annotations()?;
                Item::AnnotationAxiom(keyword, parser.iri()?, parser.resource()?)
            }
            "Annotation" => {
                parser.expect(b'(')?;
                return parser.skip_to_close().map(|()| Item::Other);
            }
            word => {
                parser.at = start;
                if Op::from_name(word).is_none() && !word.is_empty() {
                    let word: String = word.chars().take(80).collect();
                    return Err(parser.error(format!("'{word}' is not an axiom of OWL 2")));
                }
                return parser.term(Sorts::AXIOM, 0).map(Item::Axiom);
            }
        };
        parser.expect(b')').map(|()| item)
    }
}

fn prefix<'a>(parser: &mut Parser<'a, '_>) -> Result<Item<'a>, SyntaxError> {
    parser.expect(b'(')?;
    parser.peek();
    let name = parser.word();
    let name = name.strip_suffix(':').unwrap_or(name);
    parser.expect(b'=')?;
    Ok(Item::Prefix(name, parser.iri()?))
}

fn opening<'a>(parser: &mut Parser<'a, '_>) -> Result<Item<'a>, SyntaxError> {
    parser.expect(b'(')?;
    let mut iris = Vec::new();
    while iris.len() < 2 {
        let (first, start) = (parser.peek(), parser.at);
        let is_iri = first == Some(b'<') || parser.word().contains(':');
        parser.at = start;
        if !is_iri {
            break;
        }
        iris.push(parser.iri()?);
    }
    Ok(Item::Ontology(iris))
}

fn declaration<'a>(terms: &Terms, parser: &mut Parser<'a, '_>) -> Result<Item<'a>, SyntaxError> {
    parser.expect(b'(')?;
    parser.skip_annotations()?;
    let kind = parser.word();
    let op = Op::from_name(kind).filter(|&op| op <= Op::Datatype);
    if op.is_none() && kind != "AnnotationProperty" {
        parser.at -= kind.len();
        return Err(parser.error("expected a kind of entity, such as Class or ObjectProperty"));
    }
    parser.expect(b'(')?;
    let iri = parser.iri()?;
    parser.expect(b')')?;
    Ok(match op {
        Some(op) => Item::Declaration(terms.name(op, &iri)),
        None => Item::AnnotationProperty(iri),
    })
}

/// Reads every part, so that a missing bracket cannot hide the axioms that follow.
fn annotation_assertion<'a>(parser: &mut Parser<'a, '_>) -> Result<Item<'a>, SyntaxError> {
    parser.expect(b'(')?;
    parser.skip_annotations()?;
    let property = parser.iri()?;
    let subject = parser.resource()?;
    let value = if parser.peek() == Some(b'"') {
        let text = parser.quoted()?;
        let language = if parser.eat(b'@') { parser.word() } else { "" }.into();
        let datatype = if parser.eat(b'^') { parser.expect(b'^').and_then(|()| parser.iri())? } else { "".into() };
        Value::Literal { text, language, datatype }
    } else {
        Value::Resource(parser.resource()?)
    };
    Ok(Item::Annotation { property, subject, value })
}

#[cfg(test)]
#[test]
fn looking_ahead_takes_any_text_and_adds_no_term() {
    let (terms, mut reader) = (Terms::default(), DocumentReader::default());
    reader.next(&terms, "Prefix(:=<urn:é>) ", false, &mut |_| unreachable!()).unwrap();
    let (count, text) = (terms.count(), "SubClassOf(:ü <urn:ß>)\n\":\" ::é:( owl:Thing>:".repeat(400));
    for (start, _) in text.char_indices().take(60) {
        assert_eq!(reader.look_ahead(&terms, &text[start..]), 8 << 10);
        assert_eq!(reader.look_ahead(&terms, &text[..start]), start);
    }
    assert_eq!(terms.count(), count);
}
