//! Maps the OBO flat file format to OWL 2, after *OBO Flat File Format 1.4 Syntax and Semantics*.
//!
//! horned-owl's reader is not used: it takes `{cardinality="0"}` and `{all_only="true"}` for existentials.

mod stanza;

use std::fmt::Write;

use rustc_hash::{FxHashMap, FxHashSet};
use wherefore_owl::{Op, Prefixes, Term};

use self::stanza::{Clause, Stanza};
use crate::document::{Document, Target};
use crate::error::Fault;
use crate::text::{Origin, Text};
use crate::{functional, iri};

const OBO: &str = "http://purl.obolibrary.org/obo/";

type Read<T = Term> = Result<T, String>;

pub fn read(text: &mut Text, document: &mut Document, target: &mut Target<'_>) -> Result<(), Fault> {
    let mut stanzas = vec![Stanza::default()];
    let result = stanza::read(text, &mut stanzas, |line| {
        target.unread(line, "clauses with this tag are read as annotations, as in Protégé", false)
    });
    let (id_spaces, local, shorthands, metadata, class_level) = Default::default();
    let mut mapper = Mapper { document, target, id_spaces, local, shorthands, metadata, class_level };
    mapper.header(&stanzas[0]).and(result)?;
    stanzas.iter().filter(|stanza| stanza.kind == "Typedef").for_each(|stanza| mapper.note_relation(stanza));
    stanzas[1..].iter().try_for_each(|stanza| mapper.stanza(stanza))
}

struct Mapper<'a, 'b> {
    document: &'a mut Document,
    target: &'a mut Target<'b>,
    id_spaces: Prefixes,
    /// The namespace of ids without a prefix.
    local: String,
    /// The ids that relations without a prefix stand for, such as `BFO:0000050` for `part_of`.
    shorthands: FxHashMap<String, String>,
    /// The ids of the relations that are annotation properties.
    metadata: FxHashSet<String>,
    /// The ids of the relations whose values are classes taken as individuals.
    class_level: FxHashSet<String>,
}

impl Mapper<'_, '_> {
    fn header(&mut self, header: &Stanza) -> Result<(), Fault> {
        let first = |tag| header.with(tag).next().map(Clause::free_text);
        let (name, own) = (first("ontology"), &mut self.document.header);
        self.local = format!("{OBO}{}#", name.as_deref().unwrap_or("TEMP"));
        if let Some(name) = name {
            own.iris.push(if iri::scheme(&name).is_some() { name.clone() } else { format!("{OBO}{name}.owl") });
            own.iris.extend(first("data-version").map(|version| format!("{OBO}{name}/{version}/{name}.owl")));
        }
        for import in header.with("import").map(Clause::free_text) {
            let is_id = iri::scheme(&import).is_none() && !import.contains('.');
            own.imports.push(if is_id { format!("{OBO}{import}.owl") } else { import });
        }
        own.prefixes.push(("obo".into(), OBO.into()));
        for words in header.with("idspace").map(Clause::words) {
            if let [name, namespace, ..] = &words[..] {
                self.id_spaces.set(name, namespace);
                own.prefixes.push((name.clone(), namespace.clone()));
            }
        }
        for clause in header.with("owl-axioms") {
            let bytes = stanza::unescape(&clause.text).into_bytes().into();
            let mut inner = Document::new(self.target, self.document.source, self.document.base.clone());
            let read = |mut text| functional::read(&mut text, &mut inner, self.target);
            let result = Text::open(&Origin::Memory { bytes, base: String::new() }).and_then(read);
            result.map_err(|fault| Fault::at(clause.line, format!("in owl-axioms: {}", fault.message)))?;
        }
        Ok(())
    }

    fn note_relation(&mut self, stanza: &Stanza) {
        self.metadata.extend(stanza.is("is_metadata_tag").then(|| stanza.id.clone()));
        self.class_level.extend(stanza.is("is_class_level").then(|| stanza.id.clone()));
        let references = stanza.with("xref").filter_map(|clause| clause.words().into_iter().next());
        let best =
            references.filter(|id| id.contains(':')).min_by_key(|id| !id.starts_with("BFO:") && !id.starts_with("RO:"));
        self.shorthands.extend(best.filter(|_| !stanza.id.contains(':')).map(|id| (stanza.id.clone(), id)));
    }

    fn stanza(&mut self, stanza: &Stanza) -> Result<(), Fault> {
        let op = match &*stanza.kind {
            "Term" => Op::Class,
            "Typedef" => Op::ObjectProperty,
            "Instance" => Op::NamedIndividual,
            kind => {
                let logical = stanza.clauses.iter().any(|clause| clause.tag != "name");
                self.target.unread(&format!("[{kind}] {}", stanza.id), "OBO has no such kind of stanza", logical);
                return Ok(());
            }
        };
        if stanza.id.is_empty() {
            return Err(Fault::at(stanza.line, "the file is cut off, or this stanza has no id"));
        }
        let iri = self.iri(&stanza.id);
        stanza.with("name").for_each(|clause| self.target.ontology.add_label(&iri, &clause.free_text(), ""));
        if op == Op::ObjectProperty && self.metadata.contains(&stanza.id) {
            self.target.annotation_properties.insert(iri);
            return Ok(());
        }
        let subject = self.document.terms.name(op, &iri);
        self.target.ontology.declare(subject);
        // The clauses of one of these tags make one definition together.
        let mut definitions = [(Op::ObjectIntersectionOf, Vec::new()), (Op::ObjectUnionOf, Vec::new())];
        for clause in stanza.clauses.iter().filter(|clause| !matches!(clause.tag, "name" | "xref")) {
            let (words, at) = (clause.words(), |message| Fault::at(clause.line, message));
            if clause.is_cut_off() {
                return Err(at("the file is cut off, or a '}' is missing".into()));
            }
            let axiom = match (op, clause.tag) {
                (_, "relationship") if words.first().is_some_and(|relation| self.metadata.contains(relation)) => None,
                (Op::Class, "intersection_of" | "union_of") => {
                    definitions[usize::from(clause.tag == "union_of")].1.push(self.class(clause, &words).map_err(at)?);
                    None
                }
                (Op::Class, _) => self.term_axiom(subject, clause, &words).map_err(at)?,
                (Op::ObjectProperty, _) => self.relation_axiom(subject, clause, &words).map_err(at)?,
                _ => self.instance_axiom(subject, clause, &words).map_err(at)?,
            };
            axiom.into_iter().for_each(|axiom| self.target.add_once(axiom, self.document.source));
        }
        for (op, parts) in definitions {
            let definition = match parts[..] {
                [] => continue,
                [only] => only,
                _ => self.make(op, &parts),
            };
            self.target.add_once(self.make(Op::EquivalentClasses, &[subject, definition]), self.document.source);
        }
        Ok(())
    }

    fn term_axiom(&mut self, mut class: Term, clause: &Clause, words: &[String]) -> Read<Option<Term>> {
        let op = match (clause.tag, words) {
            ("is_a", [_]) | ("relationship", [_, _]) => Op::SubClassOf,
            ("equivalent_to", [_]) => Op::EquivalentClasses,
            ("disjoint_from", [_]) => Op::DisjointClasses,
            ("is_a" | "relationship" | "equivalent_to" | "disjoint_from", _) => return Err(wrong_count(clause)),
            _ => return Ok(self.set_aside(class, clause)),
        };
        if let (Some(relation), Some(filler)) = (clause.qualifier("gci_relation"), clause.qualifier("gci_filler")) {
            let context = [self.name(Op::ObjectProperty, &relation), self.name(Op::Class, &filler)];
            class = self.make(Op::ObjectIntersectionOf, &[class, self.make(Op::ObjectSomeValuesFrom, &context)]);
        }
        Ok(Some(self.make(op, &[class, self.class(clause, words)?])))
    }

    /// A class, or a restriction with the quantifier that the qualifiers give.
    fn class(&self, clause: &Clause, words: &[String]) -> Read {
        let (relation, filler) = match words {
            [class] => return Ok(self.name(Op::Class, class)),
            [relation, filler] => (relation, filler),
            _ => return Err(wrong_count(clause)),
        };
        let number = |name| {
            let number = clause.qualifier(name).map(|text| text.parse::<u32>()).transpose();
            number.map_err(|_| format!("{name} has to be a number from 0 to {}", u32::MAX))
        };
        let is_set = |name| clause.qualifier(name).is_some_and(|value| value == "true");
        let (property, terms) = (self.name(Op::ObjectProperty, relation), &self.document.terms);
        if self.class_level.contains(relation) && !clause.text.contains("ardinality") && !is_set("all_only") {
            return Ok(self.make(Op::ObjectHasValue, &[property, self.name(Op::NamedIndividual, filler)]));
        }
        let filler = self.name(Op::Class, filler);
        let bound = |op, number| self.make(op, &[terms.number(number), property, filler]);
        let both = |a, b| self.make(Op::ObjectIntersectionOf, &[a, b]);
        Ok(match (number("cardinality")?, number("minCardinality")?, number("maxCardinality")?) {
            (Some(exact @ 1..), ..) => bound(Op::ObjectExactCardinality, exact),
            (Some(0), ..) | (_, _, Some(0)) => terms.only(property, self.make(Op::ObjectComplementOf, &[filler])),
            (_, Some(min), Some(max)) => {
                both(bound(Op::ObjectMinCardinality, min), bound(Op::ObjectMaxCardinality, max))
            }
            (_, Some(min), None) => bound(Op::ObjectMinCardinality, min),
            (_, None, Some(max)) => bound(Op::ObjectMaxCardinality, max),
            _ if is_set("all_only") && is_set("all_some") => {
                both(terms.some(property, filler), terms.only(property, filler))
            }
            _ if is_set("all_only") => terms.only(property, filler),
            _ => terms.some(property, filler),
        })
    }

    fn relation_axiom(&mut self, relation: Term, clause: &Clause, words: &[String]) -> Read<Option<Term>> {
        let other = |id: &String| self.name(Op::ObjectProperty, id);
        let chain =
            |links: &[Term]| self.make(Op::SubObjectPropertyOf, &[self.make(Op::ObjectPropertyChain, links), relation]);
        let op = match clause.tag {
            "is_a" => Op::SubObjectPropertyOf,
            "equivalent_to" => Op::EquivalentObjectProperties,
            "disjoint_from" => Op::DisjointObjectProperties,
            "inverse_of" => Op::InverseObjectProperties,
            "domain" => Op::ObjectPropertyDomain,
            "range" => Op::ObjectPropertyRange,
            "is_transitive" => Op::TransitiveObjectProperty,
            "is_reflexive" => Op::ReflexiveObjectProperty,
            "is_symmetric" => Op::SymmetricObjectProperty,
            "is_asymmetric" => Op::AsymmetricObjectProperty,
            "is_functional" => Op::FunctionalObjectProperty,
            "is_inverse_functional" => Op::InverseFunctionalObjectProperty,
            "transitive_over" if words.len() == 1 => return Ok(Some(chain(&[relation, other(&words[0])]))),
            "holds_over_chain" | "equivalent_to_chain" if words.len() > 1 => {
                return Ok(Some(chain(&words.iter().map(other).collect::<Vec<_>>())));
            }
            "transitive_over" | "holds_over_chain" | "equivalent_to_chain" => return Err(wrong_count(clause)),
            "is_metadata_tag" | "is_class_level" | "relationship" => return Ok(None),
            _ => return Ok(self.set_aside(relation, clause)),
        };
        match (op.shape().slot(1).name_op(), words) {
            (Some(Op::ObjectProperty), [id]) if self.metadata.contains(id) => Ok(None),
            (Some(kind), [id]) => Ok(Some(self.make(op, &[relation, self.name(kind, id)]))),
            (None, [flag]) if flag == "true" || flag == "false" => {
                Ok((flag == "true").then(|| self.make(op, &[relation])))
            }
            (None, _) => Err(format!("{} has to be true or false", clause.tag)),
            _ => Err(wrong_count(clause)),
        }
    }

    fn instance_axiom(&mut self, individual: Term, clause: &Clause, words: &[String]) -> Read<Option<Term>> {
        Ok(match (clause.tag, words) {
            ("instance_of", [class]) => Some(self.make(Op::ClassAssertion, &[self.name(Op::Class, class), individual])),
            ("relationship", [relation, other]) => {
                let args = [self.name(Op::ObjectProperty, relation), individual, self.name(Op::NamedIndividual, other)];
                Some(self.make(Op::ObjectPropertyAssertion, &args))
            }
            ("instance_of" | "relationship", _) => return Err(wrong_count(clause)),
            _ => self.set_aside(individual, clause),
        })
    }

    fn set_aside(&mut self, subject: Term, clause: &Clause) -> Option<Term> {
        let text = format!("<{}> {}: {}", self.document.terms.text(subject), clause.tag, clause.text);
        self.target.unread(&text, "OWL 2 has no axiom for this clause in this kind of stanza", true);
        None
    }

    fn make(&self, op: Op, args: &[Term]) -> Term {
        self.document.terms.make(op, args)
    }

    fn name(&self, op: Op, id: &str) -> Term {
        self.document.terms.name(op, &self.iri(id))
    }

    fn iri(&self, id: &str) -> String {
        let id = self.shorthands.get(id).map_or(id, String::as_str);
        let (mut iri, local) = match id.split_once(':') {
            None => (self.local.clone(), id),
            Some(("http" | "https" | "ftp" | "urn", _)) => return id.into(),
            Some((space, local)) => match self.id_spaces.get(space) {
                Some(namespace) => return [namespace, local].concat(),
                None => ([OBO, space, if local.contains('_') { "#_" } else { "_" }].concat(), local),
            },
        };
        for byte in local.bytes() {
            if byte.is_ascii_alphanumeric() || b"-._*".contains(&byte) {
                iri.push(byte.into());
            } else {
                let _ = write!(iri, "%{byte:02X}");
            }
        }
        iri
    }
}

fn wrong_count(clause: &Clause) -> String {
    format!("the file is cut off, or '{}: {}' has the wrong number of ids", clause.tag, clause.text)
}
