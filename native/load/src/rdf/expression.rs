//! Maps nodes to class expressions, data ranges, properties, individuals and literals.

use wherefore_owl::vocab::RDF;
use wherefore_owl::{MAX_DEPTH, Op, Term};

use super::graph::Value;
use super::kinds::{IS_DATA, IS_OBJECT, Roles};
use super::vocabulary::*;
use super::{Failure, Mapped, Mapper};

impl Mapper<'_, '_> {
    pub(super) fn class(&mut self, node: Node) -> Mapped {
        match self.graph.iri(node) {
            Some(_) if node == RESOURCE => Ok(Term::THING),
            Some(_) if self.kinds.is_data_range(node) => self.misfit(node, "a class"),
            Some(iri) => Ok(self.name(Op::Class, node, iri)),
            None => self.nested(node, Self::class_expression),
        }
    }

    /// What the triples about a node define it to be. OWL 1 allows them on a named class too.
    pub(super) fn class_expression(&mut self, node: Node) -> Mapped {
        match self.graph.about(node).find(|triple| triple.predicate.combines()) {
            Some(triple) => self.class_combination(node, triple.predicate),
            None => self.restriction(node),
        }
    }

    pub(super) fn class_combination(&mut self, node: Node, predicate: Node) -> Mapped {
        let object = self.part(node, predicate)?;
        self.combination(predicate, object, false)
    }

    /// A Boolean combination or an enumeration. Without operands it is everything or nothing.
    pub(super) fn combination(&mut self, predicate: Node, object: Node, is_data: bool) -> Mapped {
        let pick = |class, data| if is_data { data } else { class };
        let operand: fn(&mut Self, Node) -> Mapped = if is_data { Self::data_range } else { Self::class };
        let (op, operands) = match predicate {
            INTERSECTION_OF => (pick(Op::ObjectIntersectionOf, Op::DataIntersectionOf), self.list(object, operand)?),
            UNION_OF => (pick(Op::ObjectUnionOf, Op::DataUnionOf), self.list(object, operand)?),
            ONE_OF if is_data => (Op::DataOneOf, self.list(object, Self::literal)?),
            ONE_OF => (Op::ObjectOneOf, self.list(object, Self::individual)?),
            _ => (pick(Op::ObjectComplementOf, Op::DataComplementOf), vec![operand(self, object)?]),
        };
        match (predicate, &operands[..]) {
            (INTERSECTION_OF, []) => Ok(if is_data { Term::RDFS_LITERAL } else { Term::THING }),
            (_, []) if is_data => self.make(Op::DataComplementOf, &[Term::RDFS_LITERAL]),
            (_, []) => Ok(Term::NOTHING),
            _ => self.make(op, &operands),
        }
    }

    pub(super) fn restriction(&mut self, node: Node) -> Mapped {
        let graph = self.graph;
        let property = match (graph.take(node, ON_PROPERTY), graph.object(node, ON_PROPERTIES)) {
            (Some(property), _) => property,
            (None, Some(_)) => match self.part(node, ON_PROPERTIES).and_then(|list| self.members(list))?[..] {
                [property] => property,
                _ => return Err("no datatype has the several arguments that owl:onProperties needs".into()),
            },
            (None, None) => return self.misfit(node, "a class expression"),
        };
        let Some(kind) = graph.about(node).map(|triple| triple.predicate).find(|kind| kind.restricts()) else {
            if !graph.has_type(node, DRAFT_SELF_RESTRICTION) {
                return Err("a restriction has neither a filler, a value nor a cardinality".into());
            }
            let property = self.object_property(property)?;
            return self.make(Op::ObjectHasSelf, &[property]);
        };
        let (property, is_data) = self.property_for(property, self.kinds.restriction_role(graph, node))?;
        let pick = |object, data| if is_data { data } else { object };
        let object = self.part(node, kind)?;
        let (op, argument) = match kind {
            SOME_VALUES_FROM => (pick(Op::ObjectSomeValuesFrom, Op::DataSomeValuesFrom), self.filler(object, is_data)?),
            ALL_VALUES_FROM => (pick(Op::ObjectAllValuesFrom, Op::DataAllValuesFrom), self.filler(object, is_data)?),
            HAS_VALUE => (pick(Op::ObjectHasValue, Op::DataHasValue), self.value(object, is_data)?),
            HAS_SELF if graph.literal(object).is_some_and(|(text, ..)| matches!(text.trim(), "true" | "1")) => {
                return self.make(Op::ObjectHasSelf, &[property]);
            }
            HAS_SELF => return Err("owl:hasSelf has to be true".into()),
            _ => {
                let op = match kind {
                    MIN | MIN_QUALIFIED => pick(Op::ObjectMinCardinality, Op::DataMinCardinality),
                    MAX | MAX_QUALIFIED => pick(Op::ObjectMaxCardinality, Op::DataMaxCardinality),
                    _ => pick(Op::ObjectExactCardinality, Op::DataExactCardinality),
                };
                let mut args = vec![self.number(object)?, property];
                if let Some(filler) = graph.take(node, ON_CLASS).or_else(|| graph.take(node, ON_DATA_RANGE)) {
                    args.push(self.filler(filler, is_data)?);
                }
                return self.make(op, &args);
            }
        };
        self.make(op, &[property, argument])
    }

    fn number(&mut self, node: Node) -> Mapped {
        let text = self.graph.literal(node).map_or("", |(text, ..)| text.trim());
        let digits = text.strip_prefix('+').unwrap_or(text);
        let digits =
            digits.split_once('.').filter(|(_, zeros)| zeros.bytes().all(|b| b == b'0')).map_or(digits, |d| d.0);
        match digits.parse() {
            Ok(number) => Ok(self.terms.number(number)),
            Err(error) if *error.kind() == std::num::IntErrorKind::PosOverflow => {
                Err(Failure::Limit(format!("the cardinality {digits} is above the limit of {}", u32::MAX)))
            }
            Err(_) => self.misfit(node, "a cardinality"),
        }
    }

    pub(super) fn filler(&mut self, node: Node, is_data: bool) -> Mapped {
        if is_data { self.data_range(node) } else { self.class(node) }
    }

    pub(super) fn value(&mut self, node: Node, is_data: bool) -> Mapped {
        if is_data { self.literal(node) } else { self.individual(node) }
    }

    pub(super) fn data_range(&mut self, node: Node) -> Mapped {
        match self.graph.iri(node) {
            Some(_) if node == RESOURCE => Ok(Term::RDFS_LITERAL),
            Some(_) if self.kinds.filler_role(self.graph, node) == Some(IS_OBJECT) => self.misfit(node, "a data range"),
            Some(iri) => Ok(self.terms.name(Op::Datatype, iri)),
            None => self.nested(node, Self::data_expression),
        }
    }

    pub(super) fn data_expression(&mut self, node: Node) -> Mapped {
        let graph = self.graph;
        if let Some(triple) = graph.about(node).find(|triple| triple.predicate.combines()) {
            let object = self.part(node, triple.predicate)?;
            return self.combination(triple.predicate, object, true);
        }
        let Some(base) = graph.take(node, ON_DATATYPE).or_else(|| graph.take(node, ON_DATA_RANGE)) else {
            return self.misfit(node, "a data range");
        };
        // The drafts of OWL 2 put facets on the node itself, and restricted one restriction by another.
        let base = self.data_range(base)?;
        let mut args = match self.terms.get(base) {
            (Op::DatatypeRestriction, args) => args.to_vec(),
            _ => vec![base],
        };
        self.facets(node, &mut args)?;
        if let Some(list) = graph.take(node, WITH_RESTRICTIONS) {
            for member in self.members(list)? {
                if !self.facets(member, &mut args)? {
                    return self.misfit(member, "a facet");
                }
            }
        }
        if args.len() == 1 { Ok(base) } else { self.make(Op::DatatypeRestriction, &args) }
    }

    /// Adds the facets that a node has, and tells whether it has any.
    fn facets(&mut self, node: Node, args: &mut Vec<Term>) -> Result<bool, Failure> {
        let (graph, length) = (self.graph, args.len());
        self.step(node)?;
        for triple in graph.about(node) {
            if let Some(iri) = graph.iri(triple.predicate).and_then(facet) {
                triple.is_used.set(true);
                let parts = [self.terms.name(Op::Iri, &iri), self.literal(triple.object)?];
                args.push(self.make(Op::FacetRestriction, &parts)?);
            }
        }
        Ok(args.len() > length)
    }

    /// Whether properties are data properties, as the first of them that is of just one kind shows.
    pub(super) fn is_data(&self, properties: &[Node]) -> bool {
        let decided = properties.iter().find(|&&node| self.kinds.is(node, IS_DATA) != self.kinds.is(node, IS_OBJECT));
        decided.is_some_and(|&node| self.kinds.is(node, IS_DATA))
    }

    /// The property of a restriction or range, and whether it is a data property.
    ///
    /// The kind that the filler shows wins over the declaration, as it does in Protégé.
    pub(super) fn property_for(&mut self, node: Node, shown: Option<Roles>) -> Result<(Term, bool), Failure> {
        let is_data = shown.map_or_else(|| self.is_data(&[node]), |role| role == IS_DATA);
        match (self.graph.iri(node), shown) {
            (Some(iri), Some(role)) if !self.kinds.is(node, role) && self.kinds.is(node, IS_OBJECT | IS_DATA) => {
                self.note(node, "it is used as an object property and as a data property, and read as two properties");
                Ok((self.name(if is_data { Op::DataProperty } else { Op::ObjectProperty }, node, iri), is_data))
            }
            _ => Ok((self.property(node, is_data)?, is_data)),
        }
    }

    /// The name of a class or property. OWL 2 DL gives its own vocabulary no meaning in that place.
    fn name(&mut self, op: Op, node: Node, iri: &str) -> Term {
        let name = self.terms.name(op, iri);
        if !name.is_built_in() && self.is_vocabulary(node) {
            self.note(node, "this term of RDF or OWL is used as a name, and read as an ordinary one");
        }
        name
    }

    pub(super) fn property(&mut self, node: Node, is_data: bool) -> Mapped {
        let (op, role, other, wanted) = match is_data {
            true => (Op::DataProperty, IS_DATA, IS_OBJECT, "a data property"),
            false => (Op::ObjectProperty, IS_OBJECT, IS_DATA, "an object property"),
        };
        match self.graph.iri(node) {
            Some(_) if self.kinds.is(node, other) && !self.kinds.is(node, role) => self.misfit(node, wanted),
            Some(iri) => Ok(self.name(op, node, iri)),
            None if is_data => self.misfit(node, wanted),
            None => self.nested(node, |this, node| {
                let Some(inner) = this.graph.take(node, INVERSE_OF) else { return this.misfit(node, "a property") };
                this.object_property(inner).map(|inner| this.terms.inverse(inner))
            }),
        }
    }

    pub(super) fn object_property(&mut self, node: Node) -> Mapped {
        self.property(node, false)
    }

    pub(super) fn individual(&mut self, node: Node) -> Mapped {
        match self.graph.value(node) {
            Value::Iri(iri) => Ok(self.terms.name(Op::NamedIndividual, iri)),
            Value::Literal { .. } => self.misfit(node, "an individual"),
            Value::Blank(id) => {
                let count = self.individuals.len() + 1;
                Ok(*self.individuals.entry(node).or_insert_with(|| {
                    let id = id.as_deref().map_or_else(|| format!("genid{count}"), String::from);
                    crate::document::new_individual(&self.terms, &id, self.source)
                }))
            }
        }
    }

    pub(super) fn literal(&mut self, node: Node) -> Mapped {
        match self.graph.literal(node) {
            Some((text, "", datatype)) => Ok(self.terms.literal(text, self.terms.name(Op::Datatype, datatype))),
            Some((text, language, _)) => Ok(self.terms.lang_literal(text, language)),
            None => self.misfit(node, "a literal"),
        }
    }

    /// The nodes of a list.
    pub(super) fn members(&mut self, list: Node) -> Result<Vec<Node>, Failure> {
        let (mut members, mut cell, mut mark) = (Vec::new(), list, NIL);
        while cell != NIL {
            self.step(cell)?;
            if !members.is_empty() && self.graph.iri(cell).is_some_and(|iri| iri.starts_with(RDF)) {
                self.note(cell, "a list ends with this, which was taken for rdf:nil");
                break;
            }
            // Brent's cycle detection: a list that loops comes back to the cell marked at some power of two.
            let parts = self.graph.take(cell, FIRST).zip(self.graph.take(cell, REST)).filter(|_| cell != mark);
            let (first, rest) = parts.ok_or("a list is broken or has no end")?;
            members.push(first);
            mark = if members.len().is_power_of_two() { cell } else { mark };
            cell = rest;
        }
        Ok(members)
    }

    pub(super) fn list(
        &mut self,
        list: Node,
        mut map: impl FnMut(&mut Self, Node) -> Mapped,
    ) -> Result<Vec<Term>, Failure> {
        self.members(list)?.into_iter().map(|member| map(self, member)).collect()
    }

    /// Maps a blank node, unless that leads back to itself or too deep.
    fn nested(&mut self, node: Node, map: impl FnOnce(&mut Self, Node) -> Mapped) -> Mapped {
        self.step(node)?;
        if self.open.len() + 1 >= MAX_DEPTH {
            return Err(Failure::Limit(format!("expressions are nested more than {MAX_DEPTH} deep")));
        }
        if !self.open.insert(node) {
            return Err("an expression contains itself".into());
        }
        let result = map(self, node);
        self.open.remove(&node);
        result
    }
}
