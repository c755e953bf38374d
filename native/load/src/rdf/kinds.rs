//! Works out what each IRI is: from the declarations of the whole closure or, failing those, from how it is used.

use rustc_hash::FxHashMap;
use wherefore_owl::Op;

use super::graph::Graph;
use super::vocabulary::*;
use crate::document::{Target, is_built_in_datatype};

/// The roles of one node, as bits. Punning gives it several.
pub type Roles = u8;

pub const IS_CLASS: Roles = 1;
pub const IS_DATATYPE: Roles = 1 << 1;
pub const IS_OBJECT: Roles = 1 << 2;
pub const IS_DATA: Roles = 1 << 3;
pub const IS_ANNOTATION: Roles = 1 << 4;
pub const IS_VARIABLE: Roles = 1 << 5;
/// It stands for an axiom, a rule or an annotation, so whatever else is said about it is an annotation.
pub const IS_STATEMENT: Roles = 1 << 6;
/// It is declared as an individual, or is an instance of a class of the ontology.
pub const IS_INDIVIDUAL: Roles = 1 << 7;
const IS_PROPERTY: Roles = IS_OBJECT | IS_DATA | IS_ANNOTATION;

pub struct Kinds {
    roles: Vec<Roles>,
    /// The undeclared properties whose kind no axiom shows.
    pub guessed: Vec<Node>,
}

impl Kinds {
    pub fn new(graph: &Graph, target: &Target<'_>) -> Kinds {
        let roles = graph.nodes().map(|node| graph.iri(node).map_or(0, |iri| known_roles(node, iri, target))).collect();
        let mut kinds = Kinds { roles, guessed: Vec::new() };
        for triple in graph.triples.iter().filter(|triple| triple.predicate == TYPE) {
            kinds.roles[triple.subject.index()] |= match triple.object {
                CLASS => IS_CLASS,
                DATATYPE | DATA_RANGE | DRAFT_DATATYPE => IS_DATATYPE,
                OBJECT_PROPERTY => IS_OBJECT,
                DATATYPE_PROPERTY | DRAFT_DATA_PROPERTY => IS_DATA,
                ANNOTATION_PROPERTY | ONTOLOGY_PROPERTY => IS_ANNOTATION,
                VARIABLE => IS_VARIABLE,
                AXIOM | ANNOTATION | IMP | NEGATIVE_ASSERTION => IS_STATEMENT,
                ALL_DISJOINT_CLASSES | ALL_DISJOINT_PROPERTIES | ALL_DIFFERENT => IS_STATEMENT,
                NAMED_INDIVIDUAL | THING => IS_INDIVIDUAL,
                class if class.index() >= KNOWN.len() => IS_INDIVIDUAL,
                _ => 0,
            };
        }
        kinds.find_data_ranges(graph);
        for triple in graph.triples.iter().filter(|triple| triple.predicate == TYPE && triple.object == RDFS_CLASS) {
            if !kinds.is(triple.subject, IS_DATATYPE) {
                kinds.roles[triple.subject.index()] |= IS_CLASS;
            }
        }
        kinds.find_properties(graph);
        kinds
    }

    pub fn is(&self, node: Node, roles: Roles) -> bool {
        self.roles[node.index()] & roles != 0
    }

    /// Whether a node is a data range and not a class as well.
    pub fn is_data_range(&self, node: Node) -> bool {
        self.is(node, IS_DATATYPE) && !self.is(node, IS_CLASS)
    }

    /// Data ranges that lack `rdfs:Datatype` are known by their parts, and those come first in a document as a rule.
    fn find_data_ranges(&mut self, graph: &Graph) {
        for triple in graph.triples.iter().chain(graph.triples.iter().rev()) {
            let first = || graph.object(triple.object, FIRST);
            let is_data = match triple.predicate {
                ON_DATATYPE | DATATYPE_COMPLEMENT_OF | WITH_RESTRICTIONS => true,
                ONE_OF => first().is_some_and(|first| graph.is_literal(first)),
                UNION_OF | INTERSECTION_OF => first().is_some_and(|first| self.is_data_range(first)),
                COMPLEMENT_OF => self.is_data_range(triple.object),
                EQUIVALENT_CLASS => !self.is(triple.subject, IS_CLASS) && self.is_data_range(triple.object),
                _ => false,
            };
            if is_data {
                let roles = &mut self.roles[triple.subject.index()];
                *roles = IS_DATATYPE | if graph.is_blank(triple.subject) { 0 } else { *roles };
            }
        }
    }

    fn find_properties(&mut self, graph: &Graph) {
        // Properties that an axiom relates are of one kind.
        let mut related = FxHashMap::<Node, Vec<Node>>::default();
        // The nodes in the place of a property in some axiom, and those of them whose kind that axiom shows.
        let (mut mentioned, mut shown) = (Vec::new(), Vec::new());
        let mut steps = graph.triples.len() * 4;
        for triple in &graph.triples {
            let (subject, object) = (triple.subject, triple.object);
            let mut members = || {
                let cells = std::iter::successors(Some(object), |&cell| graph.object(cell, REST));
                let members: Vec<Node> = cells.take(steps).filter_map(|cell| graph.object(cell, FIRST)).collect();
                steps -= steps.min(members.len() + 1);
                members
            };
            let mut relate = |a: Node, b: Node| {
                related.entry(a).or_default().push(b);
                related.entry(b).or_default().push(a);
                mentioned.extend([a, b]);
            };
            match (triple.predicate, object) {
                (TYPE, TRANSITIVE | SYMMETRIC | ASYMMETRIC | DRAFT_ASYMMETRIC | REFLEXIVE | IRREFLEXIVE) => {
                    shown.push((subject, IS_OBJECT));
                }
                (TYPE, FUNCTIONAL | INVERSE_FUNCTIONAL) | (DOMAIN, _) | (RANGE, RESOURCE) => mentioned.push(subject),
                (RANGE, _) => match self.filler_role(graph, object) {
                    Some(role) => shown.push((subject, role)),
                    None => mentioned.push(subject),
                },
                (INVERSE_OF, _) => shown.extend([(subject, IS_OBJECT), (object, IS_OBJECT)]),
                (CHAIN | DRAFT_CHAIN, _) => {
                    shown.extend(members().into_iter().chain([subject]).map(|p| (p, IS_OBJECT)))
                }
                (HAS_KEY, _) => mentioned.extend(members()),
                (SUB_PROPERTY_OF | EQUIVALENT_PROPERTY | PROPERTY_DISJOINT_WITH, _) => relate(subject, object),
                (MEMBERS, _) if graph.has_type(subject, ALL_DISJOINT_PROPERTIES) => {
                    members().windows(2).for_each(|pair| relate(pair[0], pair[1]));
                }
                (ON_PROPERTY, _) => match self.restriction_role(graph, subject) {
                    Some(role) => shown.push((object, role)),
                    None => mentioned.push(object),
                },
                (ASSERTION_PROPERTY, _) => {
                    shown.push((
                        object,
                        if graph.object(subject, TARGET_VALUE).is_some() { IS_DATA } else { IS_OBJECT },
                    ));
                }
                (PROPERTY_PREDICATE, _) => {
                    shown.push((object, if graph.has_type(subject, DATA_ATOM) { IS_DATA } else { IS_OBJECT }));
                }
                _ => {}
            }
        }
        for &(property, role) in &shown {
            if !self.is(property, IS_PROPERTY) {
                self.roles[property.index()] |= role;
            }
        }
        for role in [IS_OBJECT, IS_DATA, IS_ANNOTATION] {
            let known = mentioned.iter().copied().filter(|&property| self.is(property, role)).collect();
            self.spread(known, role, &related);
        }
        self.guess(graph, &mentioned, &related);
    }

    /// What is left has only its values to go by, and is an object property if it has none.
    fn guess(&mut self, graph: &Graph, mentioned: &[Node], related: &FxHashMap<Node, Vec<Node>>) {
        let mut is_open = vec![false; self.roles.len()];
        for &property in mentioned {
            if !self.is(property, IS_PROPERTY) && !std::mem::replace(&mut is_open[property.index()], true) {
                self.guessed.push(property);
            }
        }
        let with_literals = graph.triples.iter().filter(|t| is_open[t.predicate.index()] && graph.is_literal(t.object));
        let data: Vec<Node> = with_literals.map(|triple| triple.predicate).collect();
        for &property in &data {
            self.roles[property.index()] |= IS_DATA;
        }
        self.spread(data, IS_DATA, related);
        for property in &self.guessed {
            if !self.is(*property, IS_PROPERTY) {
                self.roles[property.index()] |= IS_OBJECT;
            }
        }
    }

    fn spread(&mut self, mut from: Vec<Node>, role: Roles, related: &FxHashMap<Node, Vec<Node>>) {
        from.sort_unstable_by_key(|node| node.0);
        from.dedup();
        while let Some(property) = from.pop() {
            for &other in related.get(&property).into_iter().flatten() {
                if !self.is(other, IS_PROPERTY) {
                    self.roles[other.index()] |= role;
                    from.push(other);
                }
            }
        }
    }

    /// The kind of property that a restriction needs, if its other parts show that.
    pub fn restriction_role(&self, graph: &Graph, restriction: Node) -> Option<Roles> {
        graph.about(restriction).find_map(|triple| match triple.predicate {
            SOME_VALUES_FROM | ALL_VALUES_FROM => self.filler_role(graph, triple.object),
            HAS_VALUE => Some(if graph.is_literal(triple.object) { IS_DATA } else { IS_OBJECT }),
            ON_CLASS | HAS_SELF => Some(IS_OBJECT),
            ON_DATA_RANGE => Some(IS_DATA),
            _ => None,
        })
    }

    /// The kind of property whose values can be in a class or data range.
    pub fn filler_role(&self, graph: &Graph, filler: Node) -> Option<Roles> {
        match (self.is(filler, IS_DATATYPE), self.is(filler, IS_CLASS)) {
            (true, false) => Some(IS_DATA),
            (false, true) => Some(IS_OBJECT),
            (false, false) if graph.object(filler, ON_PROPERTY).is_some() => Some(IS_OBJECT),
            _ => None,
        }
    }
}

/// The roles that the standard, or a document in another syntax, gives an IRI.
fn known_roles(node: Node, iri: &str, target: &Target<'_>) -> Roles {
    let names = [
        (Op::Class, IS_CLASS),
        (Op::Datatype, IS_DATATYPE),
        (Op::ObjectProperty, IS_OBJECT),
        (Op::DataProperty, IS_DATA),
    ];
    let mut roles = names.iter().filter(|(op, _)| target.knows(*op, iri)).fold(0, |roles, (_, role)| roles | role);
    if node.is_built_in_annotation() || target.annotation_properties.contains(iri) {
        roles |= IS_ANNOTATION;
    }
    if is_built_in_datatype(iri) {
        roles |= IS_DATATYPE;
    }
    roles
}
