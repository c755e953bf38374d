//! Streams a document in OWL/XML into the ontology. Its elements are named like the operators, so one table drives it.

mod builder;

use std::borrow::Cow;

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};
use rustc_hash::FxHashSet;
use wherefore_owl::vocab::{RDF_PLAIN_LITERAL, RDFS_LABEL};
use wherefore_owl::{MAX_DEPTH, Op, Prefixes, Sorts};

use self::builder::{Orders, Step};
use crate::document::{Document, Header, Target};
use crate::error::{Fault, excerpt};
use crate::iri;
use crate::text::Text;

pub fn read(text: &mut Text, document: &mut Document, target: &mut Target<'_>) -> Result<(), Fault> {
    let (mut header, base) = (Header::default(), document.base.clone());
    let properties = target.declared_properties.iter().map(|&name| document.terms.text(name).into()).collect();
    let result = builder::build(document, target, |orders| {
        let mut xml = Reader::from_reader(&mut *text);
        xml.config_mut().trim_text_start = true;
        let (header, prefixes) = (&mut header, Prefixes::default());
        OwlXml { xml, orders, header, base, prefixes, properties, spare: Vec::new() }.ontology()
    });
    document.header = header;
    result.inspect_err(|_| text.disregard_the_rest())?.map_err(|message| text.fault(message))
}

/// A start tag, and whether it is its own end tag.
struct Element<'a> {
    tag: BytesStart<'a>,
    is_empty: bool,
}

impl Element<'_> {
    fn name(&self) -> &[u8] {
        self.tag.local_name().into_inner()
    }

    fn op(&self) -> Option<Op> {
        Op::from_name(str::from_utf8(self.name()).ok()?)
    }

    fn attribute(&self, name: &str) -> Result<Option<Cow<'_, str>>, String> {
        let attribute = self.tag.try_get_attribute(name).map_err(malformed)?;
        attribute.map(|attribute| attribute.unescape_value().map_err(malformed)).transpose()
    }

    fn required(&self, name: &str) -> Result<Cow<'_, str>, String> {
        self.attribute(name)?.ok_or_else(|| format!("{self} lacks the attribute '{name}'"))
    }
}

impl std::fmt::Display for Element<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "<{}>", excerpt(&String::from_utf8_lossy(self.name()), 60))
    }
}

struct OwlXml<'a> {
    xml: Reader<&'a mut Text>,
    orders: &'a mut Orders,
    header: &'a mut Header,
    base: String,
    prefixes: Prefixes,
    /// The object and data properties declared so far. Annotations with any other but the label are skipped unread.
    properties: FxHashSet<String>,
    /// Buffers to reuse: each open element holds one.
    spare: Vec<Vec<u8>>,
}

impl OwlXml<'_> {
    fn ontology(&mut self) -> Result<(), String> {
        let mut roots = 0;
        self.elements(None, |this, root| {
            roots += 1;
            if roots > 1 {
                return Err(format!("unexpected {root} after the end of the ontology"));
            }
            if let Some(base) = root.attribute("xml:base")? {
                this.base = iri::resolve(&this.base, &base);
            }
            for name in ["ontologyIRI", "versionIRI"] {
                this.header.iris.extend(root.attribute(name)?.map(String::from));
            }
            this.elements(Some(root), Self::item)
        })
    }

    /// Calls `visit` on each child of an element, or of the document. It has to read the child to its end.
    fn elements(
        &mut self,
        parent: Option<&Element<'_>>,
        mut visit: impl FnMut(&mut Self, &Element<'_>) -> Result<(), String>,
    ) -> Result<(), String> {
        if parent.is_some_and(|parent| parent.is_empty) {
            return Ok(());
        }
        let mut buffer = self.spare.pop().unwrap_or_default();
        loop {
            buffer.clear();
            match (self.xml.read_event_into(&mut buffer).map_err(malformed)?, parent) {
                (Event::Start(tag), _) => visit(self, &Element { tag, is_empty: false })?,
                (Event::Empty(tag), _) => visit(self, &Element { tag, is_empty: true })?,
                (Event::End(_), _) | (Event::Eof, None) => break,
                (Event::Eof, Some(parent)) => return Err(format!("the file is cut off: {parent} is not closed")),
                (Event::Text(text), _) if !text.is_empty() => {
                    return Err(format!("unexpected text '{}'", excerpt(&String::from_utf8_lossy(&text), 40)));
                }
                _ => {}
            }
        }
        self.spare.push(buffer);
        Ok(())
    }

    fn item(&mut self, element: &Element<'_>) -> Result<(), String> {
        match element.name() {
            b"AnnotationAssertion" => self.annotation_assertion(element),
            b"Declaration" => self.elements(Some(element), Self::declare),
            b"Prefix" => {
                let (name, namespace) = (element.required("name")?, element.required("IRI")?);
                self.prefixes.set(name.trim_end_matches(':'), &namespace);
                self.header.prefixes.push((name.trim_end_matches(':').into(), namespace.into()));
                self.leaf(element)
            }
            b"Import" => {
                let iri = self.content(element)?;
                self.header.imports.push(iri.trim().into());
                Ok(())
            }
            b"Annotation" => self.skip(element),
            b"SubAnnotationPropertyOf" | b"AnnotationPropertyDomain" | b"AnnotationPropertyRange" => {
                self.annotation_axiom(element)
            }
            _ if element.op().is_some_and(|op| op.sort() == Sorts::AXIOM) => {
                self.term(element, 0)?;
                self.orders.give(Step::Add, &[])
            }
            _ => Err(format!("{element} is not an axiom of OWL 2")),
        }
    }

    fn declare(&mut self, element: &Element<'_>) -> Result<(), String> {
        match element.name() {
            b"Annotation" => return self.skip(element),
            b"AnnotationProperty" => {
                self.orders.give(Step::AnnotationProperty, &[&self.iri(element)?])?;
                return self.leaf(element);
            }
            b"ObjectProperty" | b"DataProperty" => _ = self.properties.insert(self.iri(element)?.into()),
            _ if element.op().is_some_and(|op| op <= Op::Datatype) => {}
            _ => return Err(format!("{element} cannot be declared")),
        }
        self.term(element, 0)?;
        self.orders.give(Step::Declare, &[])
    }

    fn annotation_assertion(&mut self, element: &Element<'_>) -> Result<(), String> {
        let (mut property, mut subject) = (None::<String>, None::<String>);
        self.elements(Some(element), |this, part| {
            match (part.name(), &property, &subject) {
                (b"AnnotationProperty", ..) => {
                    let is_wanted = |iri: &Cow<'_, str>| iri == RDFS_LABEL || this.properties.contains(&**iri);
                    property = Some(this.iri(part)?).filter(is_wanted).map(String::from);
                    this.leaf(part)?;
                }
                (b"IRI" | b"AbbreviatedIRI" | b"AnonymousIndividual", Some(_), None) => {
                    subject = Some(this.resource(part)?)
                }
                (b"IRI" | b"AbbreviatedIRI" | b"AnonymousIndividual", Some(property), Some(subject)) => {
                    let value = this.resource(part)?;
                    this.orders.give(Step::Annotation, &[property, subject, &value])?;
                }
                (b"Literal", Some(property), Some(subject)) => {
                    let [text, language, datatype] = this.literal(part)?;
                    this.orders.give(Step::Annotation, &[property, subject, &text, &language, &datatype])?;
                }
                _ => this.skip(part)?,
            }
            Ok(())
        })
    }

    fn annotation_axiom(&mut self, element: &Element<'_>) -> Result<(), String> {
        let mut iris = Vec::new();
        self.elements(Some(element), |this, part| match part.name() {
            b"IRI" | b"AbbreviatedIRI" => this.resource(part).map(|iri| iris.push(iri)),
            b"AnnotationProperty" => {
                iris.push(this.iri(part)?.into());
                this.leaf(part)
            }
            _ => this.skip(part),
        })?;
        let [property, other] = &iris[..] else { return Ok(()) };
        self.orders.give(Step::AnnotationAxiom, &[&String::from_utf8_lossy(element.name()), property, other])
    }

    /// Gives the orders that put one term on the builder's stack.
    fn term(&mut self, element: &Element<'_>, depth: usize) -> Result<(), String> {
        match element.op() {
            Some(op) if op <= Op::Datatype || op == Op::Variable => {
                self.orders.give(Step::Name(op), &[&self.iri(element)?])?;
                self.leaf(element)
            }
            Some(Op::AnonymousIndividual) => {
                let id = self.resource(element)?;
                self.orders.give(Step::Value, &[&id])
            }
            Some(Op::Literal) => {
                let [text, language, datatype] = self.literal(element)?;
                self.orders.give(Step::Value, &[&text, &language, &datatype])
            }
            Some(op) if op > Op::LangLiteral => self.compound(element, op, depth),
            _ => Err(format!("unexpected {element} inside an axiom")),
        }
    }

    fn compound(&mut self, element: &Element<'_>, op: Op, depth: usize) -> Result<(), String> {
        if depth >= MAX_DEPTH {
            return Err(format!("expressions are nested more than {MAX_DEPTH} deep"));
        }
        let mut count = 1;
        if op.shape().slot(0) == Sorts::NUMBER {
            let number = element.required("cardinality")?.trim().parse();
            let number = number.map_err(|_| format!("expected a cardinality from 0 to {}", u32::MAX))?;
            self.orders.give(Step::Number(number), &[])?;
        } else if op == Op::FacetRestriction {
            self.orders.give(Step::Name(Op::Iri), &[&element.required("facet")?])?;
        } else if op == Op::BuiltInAtom {
            self.orders.give(Step::Name(Op::Iri), &[&self.iri(element)?])?;
        } else {
            count = 0;
        }
        self.elements(Some(element), |this, child| match child.name() {
            b"Annotation" => this.skip(child),
            _ => this.term(child, depth + 1).map(|()| count += 1),
        })?;
        self.orders.give(Step::Make { op, count, line: self.xml.get_ref().line() }, &[])
    }

    /// The text, the language and the datatype.
    fn literal<'e>(&mut self, element: &'e Element<'_>) -> Result<[Cow<'e, str>; 3], String> {
        let language = element.attribute("xml:lang")?.unwrap_or_default();
        // The text of an `rdf:PlainLiteral` holds no language tag here: the attribute does.
        let datatype =
            element.attribute("datatypeIRI")?.filter(|iri| iri != RDF_PLAIN_LITERAL && !iri.ends_with("#langString"));
        let datatype = datatype.map(|iri| self.absolute(iri)).unwrap_or_default();
        Ok([self.content(element)?.into(), language, datatype])
    }

    /// The IRI inside an `IRI` or `AbbreviatedIRI` element, or the node id of an anonymous individual with its `_:`.
    fn resource(&mut self, element: &Element<'_>) -> Result<String, String> {
        let content = self.content(element)?;
        match element.name() {
            b"IRI" => Ok(self.absolute(content.trim().into()).into()),
            b"AbbreviatedIRI" => self.expand(content.trim()),
            _ => Ok(format!("_:{}", element.required("nodeID")?.trim_start_matches("_:"))),
        }
    }

    fn iri<'e>(&self, element: &'e Element<'_>) -> Result<Cow<'e, str>, String> {
        match element.attribute("IRI")? {
            Some(iri) => Ok(self.absolute(iri)),
            None => match element.attribute("abbreviatedIRI")? {
                Some(name) => self.expand(&name).map(Cow::from),
                None => element.required("IRI"),
            },
        }
    }

    /// Protégé shortens an IRI by cutting the base off its front, wherever that ends, so the base is put back as it is.
    fn absolute<'e>(&self, iri: Cow<'e, str>) -> Cow<'e, str> {
        let base = self.base.as_str();
        if iri::scheme(&iri).is_some() {
            iri
        } else if iri.starts_with("./") || iri.starts_with("../") || (iri.starts_with('#') && base.contains('#')) {
            iri::resolve(base, &iri).into()
        } else {
            [base, &iri].concat().into()
        }
    }

    fn expand(&self, name: &str) -> Result<String, String> {
        let (prefix, local) = name.split_once(':').unwrap_or(("", name));
        let namespace = self.prefixes.get(prefix).ok_or_else(|| format!("the prefix '{prefix}:' is not declared"))?;
        Ok([namespace, local].concat())
    }

    /// The text inside an element, with its white space.
    fn content(&mut self, element: &Element<'_>) -> Result<String, String> {
        let mut content = String::new();
        self.xml.config_mut().trim_text_start = false;
        let result = self.descend(element, |event| {
            match event {
                Event::Text(text) => content.push_str(&text.unescape().map_err(malformed)?),
                // An XML literal may be written without escapes.
                Event::Start(tag) => content.extend(["<", &String::from_utf8_lossy(tag), ">"]),
                Event::Empty(tag) => content.extend(["<", &String::from_utf8_lossy(tag), "/>"]),
                Event::End(tag) => content.extend(["</", &String::from_utf8_lossy(tag), ">"]),
                _ => {}
            }
            Ok(())
        });
        self.xml.config_mut().trim_text_start = true;
        result.map(|()| content)
    }

    fn leaf(&mut self, element: &Element<'_>) -> Result<(), String> {
        self.elements(Some(element), |_, child| Err(format!("unexpected {child} inside {element}")))
    }

    fn skip(&mut self, element: &Element<'_>) -> Result<(), String> {
        self.descend(element, |_| Ok(()))
    }

    /// Reads to the end of an element, passing on everything inside it.
    fn descend(
        &mut self,
        element: &Element<'_>,
        mut visit: impl FnMut(&Event<'_>) -> Result<(), String>,
    ) -> Result<(), String> {
        let (mut buffer, mut open) = (self.spare.pop().unwrap_or_default(), usize::from(!element.is_empty));
        while open > 0 {
            buffer.clear();
            let event = self.xml.read_event_into(&mut buffer).map_err(malformed)?;
            match event {
                Event::Start(_) if open > MAX_DEPTH => {
                    return Err(format!("elements are nested more than {MAX_DEPTH} deep"));
                }
                Event::Start(_) => open += 1,
                Event::End(_) => open -= 1,
                Event::Eof => return Err(format!("the file is cut off: {element} is not closed")),
                _ => {}
            }
            if open > 0 {
                visit(&event)?;
            }
        }
        self.spare.push(buffer);
        Ok(())
    }
}

pub fn malformed(error: impl Into<quick_xml::Error>) -> String {
    match error.into() {
        quick_xml::Error::Syntax(error) => format!("the file is cut off or malformed: {error}"),
        error => format!("malformed XML: {error}"),
    }
}
