//! Maps the triples that state something to axioms, declarations and labels.

use wherefore_owl::vocab::RDF;
use wherefore_owl::{Op, Term};

use super::graph::Triple;
use super::kinds::*;
use super::vocabulary::*;
use super::{Failure, Mapped, Mapper};

/// What a triple is, taken alone.
pub(super) enum Meaning {
    Axiom(Term),
    /// A declaration or an annotation, which has been dealt with.
    Done,
    /// A part of something that another triple states.
    Part,
}

type Read = Result<Meaning, Failure>;

impl Mapper<'_, '_> {
    pub(super) fn statement(&mut self, triple: &Triple) -> Read {
        let Triple { subject, predicate, object, .. } = *triple;
        let (graph, pair) = (self.graph, [subject, object]);
        let axiom = match predicate {
            TYPE => return self.typing(subject, object),
            IMPORTS | VERSION_IRI => return Ok(Meaning::Done),
            SUB_CLASS_OF if object == RESOURCE => return Ok(Meaning::Done),
            SUB_CLASS_OF => self.over(Op::SubClassOf, &pair, Self::class),
            EQUIVALENT_CLASS if pair.iter().any(|&node| self.kinds.is_data_range(node)) => {
                let is_defined = |node| graph.iri(node).is_some_and(|iri| !crate::document::is_built_in_datatype(iri));
                let pair = if is_defined(subject) { pair } else { [object, subject] };
                self.over(Op::DatatypeDefinition, &pair, Self::data_range)
            }
            EQUIVALENT_CLASS => self.over(Op::EquivalentClasses, &pair, Self::class),
            DISJOINT_WITH => self.over(Op::DisjointClasses, &pair, Self::class),
            DISJOINT_UNION_OF => {
                let classes = [vec![subject], self.members(object)?].concat();
                self.over(Op::DisjointUnion, &classes, Self::class)
            }
            HAS_KEY => {
                let mut args = vec![self.class(subject)?];
                args.extend(self.list(object, |this, node| this.property(node, this.is_data(&[node])))?);
                self.make(Op::HasKey, &args)
            }
            SUB_PROPERTY_OF if graph.is_blank(subject) && graph.object(subject, INVERSE_OF).is_none() => {
                self.chain(graph.take(subject, DRAFT_CHAIN).unwrap_or(subject), object)
            }
            // An annotation property has no logical meaning, so nothing follows from being below one.
            SUB_PROPERTY_OF if self.is_annotation(object) => return Ok(Meaning::Done),
            SUB_PROPERTY_OF | DOMAIN | RANGE if self.is_annotation(subject) => return Ok(Meaning::Done),
            EQUIVALENT_PROPERTY | INVERSE_OF if pair.iter().all(|&node| self.is_annotation(node)) => {
                return Err(Failure::Harmless("annotation properties have no logical meaning".into()));
            }
            SUB_PROPERTY_OF => self.between_properties(Op::SubObjectPropertyOf, Op::SubDataPropertyOf, &pair),
            EQUIVALENT_PROPERTY => {
                self.between_properties(Op::EquivalentObjectProperties, Op::EquivalentDataProperties, &pair)
            }
            PROPERTY_DISJOINT_WITH | DRAFT_DISJOINT_OBJECT | DRAFT_DISJOINT_DATA => {
                self.between_properties(Op::DisjointObjectProperties, Op::DisjointDataProperties, &pair)
            }
            CHAIN => self.chain(object, subject),
            INVERSE_OF if graph.is_blank(subject) && graph.object(subject, INVERSE_OF) == Some(object) => {
                return Ok(Meaning::Part);
            }
            INVERSE_OF => self.over(Op::InverseObjectProperties, &pair, Self::object_property),
            DOMAIN | RANGE if object == RESOURCE => return Ok(Meaning::Done),
            DOMAIN => {
                let is_data = self.is_data(&[subject]);
                let args = [self.property(subject, is_data)?, self.class(object)?];
                self.make(if is_data { Op::DataPropertyDomain } else { Op::ObjectPropertyDomain }, &args)
            }
            RANGE => {
                let (property, is_data) = self.property_for(subject, self.kinds.filler_role(graph, object))?;
                let args = [property, self.filler(object, is_data)?];
                self.make(if is_data { Op::DataPropertyRange } else { Op::ObjectPropertyRange }, &args)
            }
            SAME_AS => self.over(Op::SameIndividual, &pair, Self::individual),
            DIFFERENT_FROM => self.over(Op::DifferentIndividuals, &pair, Self::individual),
            MEMBERS | DISTINCT_MEMBERS => self.all_apart(triple),
            _ if graph.is_blank(subject) && predicate.describes() => return Ok(Meaning::Part),
            ON_PROPERTY | ON_DATATYPE => self.definition(triple),
            _ if predicate.combines() => self.definition(triple),
            _ => return self.assertion(triple),
        };
        axiom.map(Meaning::Axiom)
    }

    fn typing(&mut self, subject: Node, class: Node) -> Read {
        let axiom = match class {
            CLASS | RDFS_CLASS | DEPRECATED_CLASS if !self.kinds.is_data_range(subject) => {
                return self.declare(Op::Class, subject);
            }
            DATATYPE | DATA_RANGE | DRAFT_DATATYPE => return self.declare(Op::Datatype, subject),
            OBJECT_PROPERTY => return self.declare(Op::ObjectProperty, subject),
            DATATYPE_PROPERTY | DRAFT_DATA_PROPERTY => return self.declare(Op::DataProperty, subject),
            NAMED_INDIVIDUAL => return self.declare(Op::NamedIndividual, subject),
            FUNCTIONAL | INVERSE_FUNCTIONAL | TRANSITIVE | SYMMETRIC if self.is_annotation(subject) => {
                return Err(Failure::Harmless("annotation properties have no logical meaning".into()));
            }
            FUNCTIONAL => self.between_properties(Op::FunctionalObjectProperty, Op::FunctionalDataProperty, &[subject]),
            INVERSE_FUNCTIONAL => self.over(Op::InverseFunctionalObjectProperty, &[subject], Self::object_property),
            TRANSITIVE => self.over(Op::TransitiveObjectProperty, &[subject], Self::object_property),
            SYMMETRIC => self.over(Op::SymmetricObjectProperty, &[subject], Self::object_property),
            ASYMMETRIC | DRAFT_ASYMMETRIC => self.over(Op::AsymmetricObjectProperty, &[subject], Self::object_property),
            REFLEXIVE => self.over(Op::ReflexiveObjectProperty, &[subject], Self::object_property),
            IRREFLEXIVE => self.over(Op::IrreflexiveObjectProperty, &[subject], Self::object_property),
            NEGATIVE_ASSERTION => self.negative_assertion(subject),
            IMP => self.rule(subject),
            // Any other class of the vocabulary only says what kind of node this is.
            _ if class.index() < KNOWN.len() && !matches!(class, THING | NOTHING) && self.is_type(class) => {
                return Ok(Meaning::Done);
            }
            _ if self.kinds.is(subject, IS_STATEMENT) && self.graph.is_blank(subject) => return Ok(Meaning::Done),
            _ if self.graph.iri(class).is_some_and(|iri| iri.starts_with(RDF)) => {
                return Err(Failure::Harmless("this part of RDF has no logical meaning".into()));
            }
            _ if !matches!(class, THING | NOTHING) && self.is_vocabulary(class) => {
                self.misfit(class, "a term of OWL 2")
            }
            _ => {
                let args = [self.class(class)?, self.individual(subject)?];
                self.make(Op::ClassAssertion, &args)
            }
        };
        axiom.map(Meaning::Axiom)
    }

    /// Whether a known IRI names a class, which its capital letter shows.
    fn is_type(&self, node: Node) -> bool {
        KNOWN[node.index()].1.starts_with(char::is_uppercase)
    }

    fn declare(&mut self, op: Op, node: Node) -> Read {
        if let Some(iri) = self.graph.iri(node) {
            self.target.ontology.declare(self.terms.name(op, iri));
        }
        Ok(Meaning::Done)
    }

    /// A triple whose predicate is not one that states an axiom.
    fn assertion(&mut self, triple: &Triple) -> Read {
        let Triple { subject, predicate, object, .. } = *triple;
        let is_logical = self.kinds.is(predicate, IS_OBJECT | IS_DATA);
        if let (LABEL, Some(iri), Some((text, language, datatype))) =
            (predicate, self.graph.iri(subject), self.graph.literal(object))
        {
            self.target.label(iri, text, language, datatype);
        }
        if self.is_annotation(predicate)
            || (self.kinds.is(subject, IS_STATEMENT) && self.graph.is_blank(subject) && is_logical)
        {
            return Ok(Meaning::Done);
        }
        if self.kinds.is(predicate, IS_ANNOTATION) && !self.kinds.is(subject, IS_INDIVIDUAL) {
            self.note(
                predicate,
                "it is an annotation property too, so only its values on individuals are read as facts",
            );
            return Ok(Meaning::Done);
        }
        if !is_logical || predicate.index() < KNOWN.len() {
            return Ok(Meaning::Part);
        }
        let is_data = self.graph.is_literal(object);
        let args = [self.property(predicate, is_data)?, self.individual(subject)?, self.value(object, is_data)?];
        self.make(if is_data { Op::DataPropertyAssertion } else { Op::ObjectPropertyAssertion }, &args)
            .map(Meaning::Axiom)
    }

    fn negative_assertion(&mut self, node: Node) -> Mapped {
        let is_data = self.graph.object(node, TARGET_VALUE).is_some();
        let (property, source) = (self.part(node, ASSERTION_PROPERTY)?, self.part(node, SOURCE_INDIVIDUAL)?);
        let target = self.part(node, if is_data { TARGET_VALUE } else { TARGET_INDIVIDUAL })?;
        let args = [self.property(property, is_data)?, self.individual(source)?, self.value(target, is_data)?];
        self.make(if is_data { Op::NegativeDataPropertyAssertion } else { Op::NegativeObjectPropertyAssertion }, &args)
    }

    /// An expression whose node has an IRI, as OWL 1 defines classes.
    fn definition(&mut self, triple: &Triple) -> Mapped {
        let is_data = self.kinds.is_data_range(triple.subject);
        let name = self.filler(triple.subject, is_data)?;
        self.step(triple.subject)?;
        let definition = match triple.predicate {
            ON_PROPERTY if self.graph.object(triple.subject, ON_PROPERTY) != Some(triple.object) => {
                return Err("a restriction has several properties".into());
            }
            ON_PROPERTY => self.restriction(triple.subject)?,
            ON_DATATYPE => self.data_expression(triple.subject)?,
            _ => self.combination(triple.predicate, triple.object, is_data)?,
        };
        self.make(if is_data { Op::DatatypeDefinition } else { Op::EquivalentClasses }, &[name, definition])
    }

    fn all_apart(&mut self, triple: &Triple) -> Mapped {
        self.step(triple.subject)?;
        let (members, graph) = (self.members(triple.object)?, self.graph);
        if members.len() < 2 {
            return Err(Failure::Harmless("it has fewer than two members, and so says nothing".into()));
        }
        if graph.has_type(triple.subject, ALL_DISJOINT_CLASSES) {
            self.over(Op::DisjointClasses, &members, Self::class)
        } else if graph.has_type(triple.subject, ALL_DISJOINT_PROPERTIES) {
            self.between_properties(Op::DisjointObjectProperties, Op::DisjointDataProperties, &members)
        } else if triple.predicate == DISTINCT_MEMBERS || graph.has_type(triple.subject, ALL_DIFFERENT) {
            self.over(Op::DifferentIndividuals, &members, Self::individual)
        } else {
            Err("no type says what the members are".into())
        }
    }

    fn chain(&mut self, list: Node, property: Node) -> Mapped {
        let links = self.list(list, Self::object_property)?;
        let args = [self.make(Op::ObjectPropertyChain, &links)?, self.object_property(property)?];
        self.make(Op::SubObjectPropertyOf, &args)
    }

    fn between_properties(&mut self, for_object: Op, for_data: Op, properties: &[Node]) -> Mapped {
        let is_data = self.is_data(properties);
        self.over(if is_data { for_data } else { for_object }, properties, |this, node| this.property(node, is_data))
    }

    fn over(&mut self, op: Op, nodes: &[Node], mut map: impl FnMut(&mut Self, Node) -> Mapped) -> Mapped {
        let args = nodes.iter().map(|&node| map(self, node)).collect::<Result<Vec<_>, _>>()?;
        self.make(op, &args)
    }

    /// Whether a node is an annotation property and no other kind of property.
    fn is_annotation(&self, node: Node) -> bool {
        node.is_built_in_annotation()
            || (self.kinds.is(node, IS_ANNOTATION) && !self.kinds.is(node, IS_OBJECT | IS_DATA))
    }
}
