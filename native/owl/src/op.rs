//! The operators of OWL 2 and the arguments that each takes.

/// A set of syntactic categories: what a term is, or what an argument position accepts.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Sorts(u16);

impl Sorts {
    pub const NONE: Sorts = Sorts(0);
    pub const CLASS: Sorts = Sorts(1);
    pub const OBJECT_PROPERTY: Sorts = Sorts(1 << 1);
    pub const DATA_PROPERTY: Sorts = Sorts(1 << 2);
    pub const INDIVIDUAL: Sorts = Sorts(1 << 3);
    pub const DATA_RANGE: Sorts = Sorts(1 << 4);
    pub const LITERAL: Sorts = Sorts(1 << 5);
    pub const NUMBER: Sorts = Sorts(1 << 6);
    pub const FACET: Sorts = Sorts(1 << 7);
    pub const CHAIN: Sorts = Sorts(1 << 8);
    pub const IRI: Sorts = Sorts(1 << 9);
    pub const TEXT: Sorts = Sorts(1 << 10);
    pub const VARIABLE: Sorts = Sorts(1 << 11);
    pub const ATOM: Sorts = Sorts(1 << 12);
    pub const BODY: Sorts = Sorts(1 << 13);
    pub const HEAD: Sorts = Sorts(1 << 14);
    pub const AXIOM: Sorts = Sorts(1 << 15);

    pub const fn or(self, other: Sorts) -> Sorts {
        Sorts(self.0 | other.0)
    }

    /// Whether the two sets share a category.
    pub const fn admits(self, other: Sorts) -> bool {
        self.0 & other.0 != 0
    }

    /// The operator of a bare IRI in a position of this kind.
    pub fn name_op(self) -> Option<Op> {
        [Op::Class, Op::ObjectProperty, Op::DataProperty, Op::NamedIndividual, Op::Datatype, Op::Iri]
            .into_iter()
            .find(|op| self.admits(op.sort()))
    }

    /// The first category, in words, for error messages.
    pub fn describe(self) -> &'static str {
        const WORDS: [&str; 16] = [
            "a class expression",
            "an object property",
            "a data property",
            "an individual",
            "a data range",
            "a literal",
            "a number",
            "a facet",
            "a property chain",
            "an IRI",
            "a text",
            "a variable",
            "a rule atom",
            "a rule body",
            "a rule head",
            "an axiom",
        ];
        WORDS.get(self.0.trailing_zeros() as usize).unwrap_or(&"nothing more")
    }
}

/// The arguments of an operator: some fixed positions, then any number of one kind.
#[derive(Clone, Copy, Debug)]
pub struct Shape {
    pub fixed: &'static [Sorts],
    /// What the remaining arguments are; [`Sorts::NONE`] if there are none.
    pub rest: Sorts,
    pub(crate) order: Order,
}

impl Shape {
    /// What the argument at `position` has to be.
    pub fn slot(&self, position: usize) -> Sorts {
        self.fixed.get(position).copied().unwrap_or(self.rest)
    }
}

/// When two lists of remaining arguments make the same term.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) enum Order {
    List,
    Set,
    /// Order is ignored but repeats count: a class that is disjoint with itself is empty.
    Bag,
}

const C: Sorts = Sorts::CLASS;
const R: Sorts = Sorts::OBJECT_PROPERTY;
const P: Sorts = Sorts::DATA_PROPERTY;
const I: Sorts = Sorts::INDIVIDUAL;
const D: Sorts = Sorts::DATA_RANGE;
const L: Sorts = Sorts::LITERAL;
const N: Sorts = Sorts::NUMBER;
const IV: Sorts = I.or(Sorts::VARIABLE);
const LV: Sorts = L.or(Sorts::VARIABLE);
const NONE: Sorts = Sorts::NONE;

macro_rules! operators {
    ($($(#[$doc:meta])* $op:ident: $sort:ident = [$($fixed:expr),*] $(.. $order:ident $rest:expr)?;)*) => {
        /// An operator, named as in the functional syntax.
        #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
        pub enum Op { $($(#[$doc])* $op),* }

        impl Op {
            pub fn name(self) -> &'static str {
                match self { $(Op::$op => stringify!($op)),* }
            }

            pub fn from_name(name: &str) -> Option<Op> {
                match name { $(stringify!($op) => Some(Op::$op),)* _ => None }
            }

            /// What a term with this operator is.
            pub fn sort(self) -> Sorts {
                match self { $(Op::$op => Sorts::$sort),* }
            }

            pub fn shape(self) -> Shape {
                match self { $(Op::$op => const { operators!(@shape [$($fixed),*] $($order $rest)?) }),* }
            }
        }
    };
    (@shape [$($fixed:expr),*]) => { Shape { fixed: &[$($fixed),*], rest: NONE, order: Order::List } };
    (@shape [$($fixed:expr),*] $order:ident $rest:expr) => {
        Shape { fixed: &[$($fixed),*], rest: $rest, order: Order::$order }
    };
}

operators! {
    Class: CLASS = [];
    ObjectProperty: OBJECT_PROPERTY = [];
    DataProperty: DATA_PROPERTY = [];
    NamedIndividual: INDIVIDUAL = [];
    Datatype: DATA_RANGE = [];
    /// Its text is the node id, without `_:`, unique in the imports closure.
    AnonymousIndividual: INDIVIDUAL = [];
    Variable: VARIABLE = [];
    /// The IRI of a facet or of a rule built-in.
    Iri: IRI = [];
    /// A lexical form or a language tag.
    Text: TEXT = [];
    Number: NUMBER = [];

    /// A lexical form and a datatype.
    Literal: LITERAL = [Sorts::TEXT, D];
    /// A text and a language tag in lower case.
    LangLiteral: LITERAL = [Sorts::TEXT, Sorts::TEXT];

    ObjectInverseOf: OBJECT_PROPERTY = [R];
    ObjectPropertyChain: CHAIN = [] ..List R;

    DataIntersectionOf: DATA_RANGE = [] ..Set D;
    DataUnionOf: DATA_RANGE = [] ..Set D;
    DataComplementOf: DATA_RANGE = [D];
    DataOneOf: DATA_RANGE = [] ..Set L;
    DatatypeRestriction: DATA_RANGE = [D] ..Set Sorts::FACET;
    FacetRestriction: FACET = [Sorts::IRI, L];

    ObjectIntersectionOf: CLASS = [] ..Set C;
    ObjectUnionOf: CLASS = [] ..Set C;
    ObjectComplementOf: CLASS = [C];
    ObjectOneOf: CLASS = [] ..Set I;
    ObjectSomeValuesFrom: CLASS = [R, C];
    ObjectAllValuesFrom: CLASS = [R, C];
    ObjectHasValue: CLASS = [R, I];
    ObjectHasSelf: CLASS = [R];
    /// Like every cardinality, it always has a filler: `owl:Thing` or `rdfs:Literal` if none was written.
    ObjectMinCardinality: CLASS = [N, R, C];
    ObjectMaxCardinality: CLASS = [N, R, C];
    ObjectExactCardinality: CLASS = [N, R, C];
    DataSomeValuesFrom: CLASS = [P, D];
    DataAllValuesFrom: CLASS = [P, D];
    DataHasValue: CLASS = [P, L];
    DataMinCardinality: CLASS = [N, P, D];
    DataMaxCardinality: CLASS = [N, P, D];
    DataExactCardinality: CLASS = [N, P, D];

    SubClassOf: AXIOM = [C, C];
    EquivalentClasses: AXIOM = [] ..Set C;
    DisjointClasses: AXIOM = [] ..Bag C;
    DisjointUnion: AXIOM = [C] ..Bag C;
    SubObjectPropertyOf: AXIOM = [R.or(Sorts::CHAIN), R];
    EquivalentObjectProperties: AXIOM = [] ..Set R;
    DisjointObjectProperties: AXIOM = [] ..Bag R;
    /// Exactly two properties.
    InverseObjectProperties: AXIOM = [] ..Bag R;
    ObjectPropertyDomain: AXIOM = [R, C];
    ObjectPropertyRange: AXIOM = [R, C];
    FunctionalObjectProperty: AXIOM = [R];
    InverseFunctionalObjectProperty: AXIOM = [R];
    ReflexiveObjectProperty: AXIOM = [R];
    IrreflexiveObjectProperty: AXIOM = [R];
    SymmetricObjectProperty: AXIOM = [R];
    AsymmetricObjectProperty: AXIOM = [R];
    TransitiveObjectProperty: AXIOM = [R];
    SubDataPropertyOf: AXIOM = [P, P];
    EquivalentDataProperties: AXIOM = [] ..Set P;
    DisjointDataProperties: AXIOM = [] ..Bag P;
    DataPropertyDomain: AXIOM = [P, C];
    DataPropertyRange: AXIOM = [P, D];
    FunctionalDataProperty: AXIOM = [P];
    DatatypeDefinition: AXIOM = [D, D];
    /// A class, then object and data properties in one list.
    HasKey: AXIOM = [C] ..Set R.or(P);
    SameIndividual: AXIOM = [] ..Set I;
    DifferentIndividuals: AXIOM = [] ..Bag I;
    ClassAssertion: AXIOM = [C, I];
    ObjectPropertyAssertion: AXIOM = [R, I, I];
    NegativeObjectPropertyAssertion: AXIOM = [R, I, I];
    DataPropertyAssertion: AXIOM = [P, I, L];
    NegativeDataPropertyAssertion: AXIOM = [P, I, L];

    DLSafeRule: AXIOM = [Sorts::BODY, Sorts::HEAD];
    Body: BODY = [] ..Set Sorts::ATOM;
    Head: HEAD = [] ..Set Sorts::ATOM;
    ClassAtom: ATOM = [C, IV];
    DataRangeAtom: ATOM = [D, LV];
    ObjectPropertyAtom: ATOM = [R, IV, IV];
    DataPropertyAtom: ATOM = [P, IV, LV];
    BuiltInAtom: ATOM = [Sorts::IRI] ..List LV;
    SameIndividualAtom: ATOM = [IV, IV];
    DifferentIndividualsAtom: ATOM = [IV, IV];
}

impl Op {
    /// Whether its terms hold a text (an IRI, mostly) in place of arguments.
    pub fn has_text(self) -> bool {
        self <= Op::Text
    }

    /// Whether its terms make up signatures: the entities of OWL 2, and anonymous individuals.
    pub fn is_name(self) -> bool {
        self <= Op::AnonymousIndividual
    }

    /// Whether it is an axiom about individuals.
    pub fn is_assertion(self) -> bool {
        (Op::SameIndividual..=Op::NegativeDataPropertyAssertion).contains(&self)
    }
}
