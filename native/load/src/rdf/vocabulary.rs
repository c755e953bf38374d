//! The IRIs that the mapping knows. They are the first nodes of every graph, so it can match on them.

use wherefore_owl::vocab::{OWL, RDF, RDFS, XSD};

pub const SWRL: &str = "http://www.w3.org/2003/11/swrl#";
/// Where the drafts of OWL 2 kept their vocabulary.
pub const OWL_11: &str = "http://www.w3.org/2006/12/owl11#";
const DAML: &str = "http://www.daml.org/2001/03/daml+oil#";

/// An IRI, a blank node or a literal.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub struct Node(pub u32);

macro_rules! vocabulary {
    ($($namespace:ident { $($constant:ident $local:literal)* })*) => {
        #[allow(dead_code, non_camel_case_types, clippy::upper_case_acronyms)]
        enum Index { $($($constant,)*)* }
        // Some are known only by their place in the list.
        $($(#[allow(dead_code)] pub const $constant: Node = Node(Index::$constant as u32);)*)*
        /// The namespace and local name of each constant, in order.
        pub const KNOWN: &[(&str, &str)] = &[$($(($namespace, $local),)*)*];
    };
}

vocabulary! {
    RDF {
        TYPE "type" FIRST "first" REST "rest" NIL "nil" LIST "List" PROPERTY "Property"
        SUBJECT "subject" PREDICATE "predicate" OBJECT "object"
    }
    RDFS {
        SUB_CLASS_OF "subClassOf" SUB_PROPERTY_OF "subPropertyOf" DOMAIN "domain" RANGE "range"
        RDFS_CLASS "Class" DATATYPE "Datatype" RESOURCE "Resource"
        LABEL "label" COMMENT "comment" SEE_ALSO "seeAlso" IS_DEFINED_BY "isDefinedBy"
    }
    OWL {
        VERSION_INFO "versionInfo" DEPRECATED "deprecated" PRIOR_VERSION "priorVersion"
        BACKWARD_COMPATIBLE_WITH "backwardCompatibleWith" INCOMPATIBLE_WITH "incompatibleWith"

        ONTOLOGY "Ontology" IMPORTS "imports" VERSION_IRI "versionIRI"
        THING "Thing" NOTHING "Nothing" CLASS "Class" DATA_RANGE "DataRange"
        DRAFT_DATATYPE "Datatype" NAMED_INDIVIDUAL "NamedIndividual"
        OBJECT_PROPERTY "ObjectProperty" DATATYPE_PROPERTY "DatatypeProperty" DRAFT_DATA_PROPERTY "DataProperty"
        ANNOTATION_PROPERTY "AnnotationProperty" ONTOLOGY_PROPERTY "OntologyProperty"
        DEPRECATED_CLASS "DeprecatedClass" DEPRECATED_PROPERTY "DeprecatedProperty"
        FUNCTIONAL "FunctionalProperty" INVERSE_FUNCTIONAL "InverseFunctionalProperty" TRANSITIVE "TransitiveProperty"
        SYMMETRIC "SymmetricProperty" ASYMMETRIC "AsymmetricProperty" DRAFT_ASYMMETRIC "AntisymmetricProperty"
        REFLEXIVE "ReflexiveProperty" IRREFLEXIVE "IrreflexiveProperty"

        RESTRICTION "Restriction" DRAFT_SELF_RESTRICTION "SelfRestriction"
        DRAFT_OBJECT_RESTRICTION "ObjectRestriction" DRAFT_DATA_RESTRICTION "DataRestriction"
        ON_PROPERTY "onProperty" ON_PROPERTIES "onProperties" ON_CLASS "onClass" ON_DATA_RANGE "onDataRange"
        ON_DATATYPE "onDatatype" WITH_RESTRICTIONS "withRestrictions"

        SOME_VALUES_FROM "someValuesFrom" ALL_VALUES_FROM "allValuesFrom" HAS_VALUE "hasValue" HAS_SELF "hasSelf"
        MIN "minCardinality" MAX "maxCardinality" EXACTLY "cardinality"
        MIN_QUALIFIED "minQualifiedCardinality" MAX_QUALIFIED "maxQualifiedCardinality"
        EXACTLY_QUALIFIED "qualifiedCardinality"

        INTERSECTION_OF "intersectionOf" UNION_OF "unionOf" ONE_OF "oneOf" COMPLEMENT_OF "complementOf"
        DATATYPE_COMPLEMENT_OF "datatypeComplementOf"

        EQUIVALENT_CLASS "equivalentClass" DISJOINT_WITH "disjointWith" DISJOINT_UNION_OF "disjointUnionOf"
        HAS_KEY "hasKey" EQUIVALENT_PROPERTY "equivalentProperty" PROPERTY_DISJOINT_WITH "propertyDisjointWith"
        DRAFT_DISJOINT_OBJECT "disjointObjectProperties" DRAFT_DISJOINT_DATA "disjointDataProperties"
        INVERSE_OF "inverseOf" CHAIN "propertyChainAxiom" DRAFT_CHAIN "propertyChain"
        SAME_AS "sameAs" DIFFERENT_FROM "differentFrom"
        ALL_DISJOINT_CLASSES "AllDisjointClasses" ALL_DISJOINT_PROPERTIES "AllDisjointProperties"
        ALL_DIFFERENT "AllDifferent" MEMBERS "members" DISTINCT_MEMBERS "distinctMembers"
        NEGATIVE_ASSERTION "NegativePropertyAssertion" SOURCE_INDIVIDUAL "sourceIndividual"
        ASSERTION_PROPERTY "assertionProperty" TARGET_INDIVIDUAL "targetIndividual" TARGET_VALUE "targetValue"

        AXIOM "Axiom" ANNOTATION "Annotation"
        ANNOTATED_SOURCE "annotatedSource" ANNOTATED_PROPERTY "annotatedProperty" ANNOTATED_TARGET "annotatedTarget"
        DRAFT_SUBJECT "subject" DRAFT_PREDICATE "predicate" DRAFT_OBJECT "object"
    }
    SWRL {
        IMP "Imp" BODY "body" HEAD "head" VARIABLE "Variable" ATOM_LIST "AtomList" BUILTIN_TYPE "Builtin"
        CLASS_ATOM "ClassAtom" DATA_RANGE_ATOM "DataRangeAtom" OBJECT_ATOM "IndividualPropertyAtom"
        DATA_ATOM "DatavaluedPropertyAtom" SAME_ATOM "SameIndividualAtom" DIFFERENT_ATOM "DifferentIndividualsAtom"
        BUILTIN_ATOM "BuiltinAtom" CLASS_PREDICATE "classPredicate" PROPERTY_PREDICATE "propertyPredicate"
        ATOM_DATA_RANGE "dataRange" BUILTIN "builtin" ARGUMENTS "arguments" ARGUMENT_1 "argument1" ARGUMENT_2 "argument2"
    }
}

impl Node {
    pub fn index(self) -> usize {
        self.0 as usize
    }

    fn is_between(self, first: Node, last: Node) -> bool {
        (first.0..=last.0).contains(&self.0)
    }

    pub fn is_built_in_annotation(self) -> bool {
        self.is_between(LABEL, INCOMPATIBLE_WITH)
    }

    /// Whether it is a predicate that says which kind of restriction its subject is.
    pub fn restricts(self) -> bool {
        self.is_between(SOME_VALUES_FROM, EXACTLY_QUALIFIED)
    }

    /// Whether it is a predicate that makes its subject a Boolean combination or an enumeration.
    pub fn combines(self) -> bool {
        self.is_between(INTERSECTION_OF, DATATYPE_COMPLEMENT_OF)
    }

    /// Whether it is a predicate that describes an expression.
    pub fn describes(self) -> bool {
        self.is_between(ON_PROPERTY, DATATYPE_COMPLEMENT_OF)
    }
}

/// Whether an IRI is in a namespace whose terms have a logical meaning of their own.
pub fn is_reserved(iri: &str) -> bool {
    // The rest of RDF (containers, reification, `rdf:value`) has no semantics that could bear on a verdict.
    [OWL, RDFS, SWRL, DAML].iter().any(|namespace| iri.starts_with(namespace))
}

/// The standard IRI of a facet, which the drafts of OWL 2 kept in another namespace.
pub fn facet(iri: &str) -> Option<String> {
    const FACETS: &str = "length minLength maxLength pattern minInclusive minExclusive maxInclusive maxExclusive \
                          totalDigits fractionDigits";
    if iri.strip_prefix(RDF) == Some("langRange") {
        return Some(iri.into());
    }
    let local = iri.strip_prefix(XSD).or_else(|| iri.strip_prefix(OWL))?;
    FACETS.split(' ').any(|facet| facet == local).then(|| [XSD, local].concat())
}
