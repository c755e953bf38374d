//! Reads Manchester syntax, in two passes: what a name is may be declared later in the file, or in an import.

mod expression;
mod name;
mod rule;
mod token;

use wherefore_owl::vocab::RDFS_LABEL;
use wherefore_owl::{Op, Prefixes, Term};

use self::token::{Section, Sections, Token, show};
use crate::document::{Document, Target};
use crate::error::Fault;

type Read = Result<Term, String>;

/// The first pass: the header, the declarations and the labels.
pub fn read_names(text: &str, document: &mut Document, target: &mut Target<'_>) -> Result<(), Fault> {
    Reader { document, target, prefixes: implicit_prefixes() }.pass(text, Reader::names)
}

/// The second pass, once every document of the closure has declared its names.
pub fn read_axioms(text: &str, document: &mut Document, target: &mut Target<'_>) -> Result<(), Fault> {
    Reader { document, target, prefixes: implicit_prefixes() }.pass(text, Reader::axioms)
}

/// The keyword that opened a frame, and what the frame is about.
#[derive(Default)]
struct Frame<'a> {
    keyword: &'static str,
    subject: Vec<Token<'a>>,
}

struct Reader<'a, 'b> {
    document: &'a mut Document,
    target: &'a mut Target<'b>,
    prefixes: Prefixes,
}

impl Reader<'_, '_> {
    fn pass(
        &mut self,
        text: &str,
        visit: fn(&mut Self, &Frame<'_>, &Section<'_>) -> Result<(), Fault>,
    ) -> Result<(), Fault> {
        let (mut sections, mut frame) = (Sections::new(text)?, Frame::default());
        while let Some(section) = sections.next()? {
            match (section.keyword, &section.items[..]) {
                ("Prefix", [(_, tokens)]) => match tokens[..] {
                    [Token::Word(name), Token::Iri(namespace)] => self.prefixes.set(name, namespace),
                    _ => return Err(Fault::at(section.line, "expected a prefix name and an IRI in angle brackets")),
                },
                (keyword, [(_, subject)]) if opens_frame(keyword) => {
                    frame = Frame { keyword, subject: subject.clone() }
                }
                (keyword, _) if opens_frame(keyword) => {
                    return Err(Fault::at(section.line, format!("'{keyword}:' takes one name")));
                }
                _ => {}
            }
            visit(self, &frame, &section)?;
        }
        self.document.header.prefixes = self.prefixes.iter().map(|(name, iri)| (name.into(), iri.into())).collect();
        Ok(())
    }

    fn names(&mut self, frame: &Frame<'_>, section: &Section<'_>) -> Result<(), Fault> {
        let mut items = section.items.iter();
        items.try_for_each(|(line, item)| {
            self.note(frame, section.keyword, item).map_err(|message| Fault::at(*line, message))
        })
    }

    fn note(&mut self, frame: &Frame<'_>, keyword: &str, item: &[Token<'_>]) -> Result<(), String> {
        match (keyword, item) {
            ("Ontology", [] | [_] | [_, _]) => {
                self.document.header.iris = item.chunks(1).map(|iri| self.iri(iri)).collect::<Result<_, _>>()?
            }
            ("Ontology", _) => return Err(format!("unexpected '{}' after the IRIs of the ontology", show(&item[2..]))),
            ("Import", _) => self.document.header.imports.push(self.iri(item)?),
            ("AnnotationProperty", _) => drop(self.target.annotation_properties.insert(self.iri(item)?)),
            ("Annotations", [property, Token::Text(text), rest @ ..]) if frame.keyword != "Ontology" => {
                if let (Ok(RDFS_LABEL), Ok(iri)) = (self.iri(&[*property]).as_deref(), self.iri(&frame.subject)) {
                    let language = if let [Token::Sign("@"), Token::Word(tag)] = rest { tag } else { "" };
                    self.target.ontology.add_label(&iri, &name::unescape(text), language);
                }
            }
            ("Individual", [Token::Word(id)]) if id.starts_with("_:") => {}
            ("Class" | "ObjectProperty", [_, _, ..]) | ("Datatype", [_, Token::Sign("["), ..]) => {}
            _ if opens_frame(keyword) => {
                let op = Op::from_name(keyword).unwrap_or(Op::NamedIndividual);
                self.target.ontology.declare(self.document.terms.name(op, &self.iri(item)?));
            }
            _ => {}
        }
        Ok(())
    }

    fn axioms(&mut self, frame: &Frame<'_>, section: &Section<'_>) -> Result<(), Fault> {
        let items: Vec<&[Token<'_>]> = section.items.iter().map(|(_, item)| &item[..]).collect();
        let at = |line| move |message| Fault::at(line, message);
        let axioms = match (frame.keyword, section.keyword) {
            // A misspelt keyword would otherwise pass as a part of the subject, with all that it lists.
            (_, "Class") => return self.expression(&frame.subject, false).map(drop).map_err(at(section.line)),
            (_, "ObjectProperty") => return self.property(&frame.subject, false).map(drop).map_err(at(section.line)),
            (_, keyword) if opens_frame(keyword) => return Ok(()),
            (_, "Prefix" | "Import" | "Annotations") => return Ok(()),
            ("AnnotationProperty", "SubPropertyOf" | "Domain" | "Range") => {
                return items.iter().try_for_each(|item| self.iri(item).map(drop)).map_err(at(section.line));
            }
            _ => match self.list_axiom(frame, section.keyword, &items).map_err(at(section.line))? {
                Some(axiom) => vec![axiom],
                None => {
                    let each = section
                        .items
                        .iter()
                        .map(|(line, item)| self.item_axiom(frame, section.keyword, item).map_err(at(*line)));
                    each.collect::<Result<_, _>>()?
                }
            },
        };
        axioms.into_iter().for_each(|axiom| self.target.add_once(axiom, self.document.source));
        Ok(())
    }

    /// The axiom of a section whose whole list is one axiom.
    fn list_axiom(&mut self, frame: &Frame<'_>, keyword: &str, items: &[&[Token<'_>]]) -> Result<Option<Term>, String> {
        let is_data = items.iter().find_map(|item| self.is_data(item)).unwrap_or(false);
        let op = match (frame.keyword, keyword) {
            (_, "Rule") => return self.rule(items).map(Some),
            ("Class", "DisjointUnionOf") => Op::DisjointUnion,
            ("Class", "HasKey") => Op::HasKey,
            (_, "EquivalentProperties") => {
                if is_data {
                    Op::EquivalentDataProperties
                } else {
                    Op::EquivalentObjectProperties
                }
            }
            (_, "DisjointProperties") => {
                if is_data {
                    Op::DisjointDataProperties
                } else {
                    Op::DisjointObjectProperties
                }
            }
            (_, "EquivalentClasses") => Op::EquivalentClasses,
            (_, "DisjointClasses") => Op::DisjointClasses,
            (_, "SameIndividual") => Op::SameIndividual,
            (_, "DifferentIndividuals") => Op::DifferentIndividuals,
            _ => return Ok(None),
        };
        let subject = op.shape().fixed.first().map(|_| &frame.subject[..]);
        self.make(op, &subject.into_iter().chain(items.iter().copied()).collect::<Vec<_>>()).map(Some)
    }

    /// The axiom of one item of a section.
    fn item_axiom(&mut self, frame: &Frame<'_>, keyword: &str, item: &[Token<'_>]) -> Read {
        let (subject, is_data) = (&frame.subject[..], frame.keyword == "DataProperty");
        let pick = |object, data| if is_data { data } else { object };
        let op = match (if is_data { "ObjectProperty" } else { frame.keyword }, keyword) {
            ("Class", "SubClassOf" | "SuperClassOf") => Op::SubClassOf,
            ("Class", "EquivalentTo") => Op::EquivalentClasses,
            ("Class", "DisjointWith") => Op::DisjointClasses,
            ("Class", "Individuals") | ("Individual", "Types") => Op::ClassAssertion,
            ("ObjectProperty", "SubPropertyOf" | "SuperPropertyOf") => {
                pick(Op::SubObjectPropertyOf, Op::SubDataPropertyOf)
            }
            ("ObjectProperty", "EquivalentTo") => pick(Op::EquivalentObjectProperties, Op::EquivalentDataProperties),
            ("ObjectProperty", "DisjointWith") => pick(Op::DisjointObjectProperties, Op::DisjointDataProperties),
            ("ObjectProperty", "Domain") => pick(Op::ObjectPropertyDomain, Op::DataPropertyDomain),
            ("ObjectProperty", "Range") => pick(Op::ObjectPropertyRange, Op::DataPropertyRange),
            ("ObjectProperty", "InverseOf") if !is_data => Op::InverseObjectProperties,
            ("ObjectProperty", "SubPropertyChain") if !is_data => {
                let chain = self.make(
                    Op::ObjectPropertyChain,
                    &item.split(|&token| token == Token::Word("o")).collect::<Vec<_>>(),
                )?;
                return self.document.terms.try_make(Op::SubObjectPropertyOf, &[chain, self.property(subject, false)?]);
            }
            ("ObjectProperty", "Characteristics") => {
                let names = [
                    "Functional",
                    "InverseFunctional",
                    "Reflexive",
                    "Irreflexive",
                    "Symmetric",
                    "Asymmetric",
                    "Transitive",
                ];
                let name = names.iter().find(|name| matches!(item, [word] if word.is_word(name)));
                let op = name.and_then(|name| Op::from_name(&[name, frame.keyword].concat()));
                return self.make(
                    op.ok_or_else(|| format!("'{}' is no characteristic of this property", show(item)))?,
                    &[subject],
                );
            }
            ("Individual", "SameAs") => Op::SameIndividual,
            ("Individual", "DifferentFrom") => Op::DifferentIndividuals,
            ("Individual", "Facts") => return self.fact(subject, item),
            ("Datatype", "EquivalentTo") => Op::DatatypeDefinition,
            _ => return Err(format!("'{keyword}:' does not belong in this frame")),
        };
        let is_reversed = keyword.starts_with("Super") || keyword == "Types";
        self.make(op, &if is_reversed { [item, subject] } else { [subject, item] })
    }

    fn fact(&mut self, subject: &[Token<'_>], item: &[Token<'_>]) -> Read {
        let (is_negative, item) = match item {
            [not, rest @ ..] if not.is_word("not") && rest.len() > 1 => (true, rest),
            _ => (false, item),
        };
        let length = if matches!(item, [.., Token::Sign("@" | "^^"), _]) { 3 } else { 1 };
        let (property, value) = item.split_at(item.len().saturating_sub(length));
        let op = match (is_negative, self.is_data(property).unwrap_or_else(|| self.is_about_data(value))) {
            (false, false) => Op::ObjectPropertyAssertion,
            (false, true) => Op::DataPropertyAssertion,
            (true, false) => Op::NegativeObjectPropertyAssertion,
            (true, true) => Op::NegativeDataPropertyAssertion,
        };
        self.make(op, &[property, subject, value])
    }

    /// A term from the tokens of its arguments, each read as its position demands.
    fn make(&mut self, op: Op, parts: &[&[Token<'_>]]) -> Read {
        let mut args = Vec::new();
        for part in parts {
            args.push(match op.shape().slot(args.len()).name_op() {
                Some(kind @ (Op::Class | Op::Datatype)) => self.expression(part, kind == Op::Datatype)?,
                Some(Op::ObjectProperty) => {
                    self.property(part, op == Op::HasKey && self.is_data(part) == Some(true))?
                }
                Some(Op::DataProperty) => self.property(part, true)?,
                kind => self.value(part, kind.is_none())?,
            });
        }
        self.document.terms.try_make(op, &args)
    }
}

/// Protégé writes the built-ins of rules with a prefix that it does not declare.
fn implicit_prefixes() -> Prefixes {
    let mut prefixes = Prefixes::default();
    prefixes.set("swrlb", rule::BUILT_INS);
    prefixes
}

fn opens_frame(keyword: &str) -> bool {
    matches!(
        keyword,
        "Ontology" | "Class" | "ObjectProperty" | "DataProperty" | "AnnotationProperty" | "Individual" | "Datatype"
    )
}
