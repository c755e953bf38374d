//! Seeded random ontologies over a few names, dense enough for entailments to be common.

use fastrand::Rng;

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Logic {
    /// Class axioms in EL, with now and then any axiom: where the upper bound decides.
    NearlyEl,
    /// Class axioms with `and` and `some`, and nothing else.
    PlainEl,
    Alc,
    El,
    /// Inverses, counting and nominals, which are hardest together.
    Counting,
    Full,
}

pub const DECLARED: &str =
    "SubClassOf(ObjectUnionOf(:A :B :C :D) owl:Thing) SubClassOf(ObjectOneOf(:a :b :c) owl:Thing)
    SubObjectPropertyOf(ObjectPropertyChain(:r :s :t) owl:topObjectProperty)
    SubDataPropertyOf(:p owl:topDataProperty) SubDataPropertyOf(:q owl:topDataProperty)";

pub struct Generator {
    rng: Rng,
    logic: Logic,
}

impl Generator {
    pub fn new(seed: u64, logic: Logic) -> Generator {
        Generator { rng: Rng::with_seed(seed), logic }
    }

    pub fn axioms(&mut self, most: usize) -> Vec<String> {
        (0..self.rng.usize(most / 2..=most)).map(|_| self.axiom()).collect()
    }

    /// Axioms that tie the properties of classes to three that no class uses.
    pub fn about_spare_properties(&mut self, count: usize) -> Vec<String> {
        const SPARE: [&str; 10] = [
            "ReflexiveObjectProperty(U)",
            "ReflexiveObjectProperty(U)",
            "TransitiveObjectProperty(U)",
            "SymmetricObjectProperty(U)",
            "SubObjectPropertyOf(U R)",
            "SubObjectPropertyOf(U U)",
            "SubObjectPropertyOf(R U)",
            "InverseObjectProperties(U :w)",
            "EquivalentObjectProperties(U R :w)",
            "ObjectPropertyRange(U N)",
        ];
        (0..count)
            .map(|_| {
                let pattern = self.pick(&SPARE);
                self.fill(pattern, 0)
            })
            .collect()
    }

    pub fn question(&mut self) -> String {
        match self.rng.u8(0..6) {
            0 | 1 => self.fill("SubClassOf(N N)", 0),
            2 => self.fill("SubClassOf(N C)", 1),
            _ => self.axiom(),
        }
    }

    /// Some of the class and property names, as a request spells them.
    pub fn vocabulary(&mut self) -> Vec<String> {
        ["A", "B", "C", "D", "r", "s", "t"].into_iter().filter(|_| self.rng.u8(0..3) > 0).map(Into::into).collect()
    }

    pub fn axiom(&mut self) -> String {
        if self.logic == Logic::NearlyEl {
            let logic = [Logic::Counting, Logic::Full, Logic::El].get(self.rng.usize(..10)).unwrap_or(&Logic::PlainEl);
            return Generator::new(self.rng.u64(..), *logic).axiom();
        }
        const COMMON: [&str; 10] = [
            "SubClassOf(N N)",
            "SubClassOf(N C)",
            "SubClassOf(N C)",
            "SubClassOf(N ObjectSomeValuesFrom(R C))",
            "SubClassOf(C N)",
            "SubClassOf(C C)",
            "EquivalentClasses(N C)",
            "ClassAssertion(C I)",
            "ObjectPropertyAssertion(R I I)",
            "SubObjectPropertyOf(R R)",
        ];
        const EL: [&str; 9] = [
            "DisjointClasses(N C)",
            "ObjectPropertyDomain(R C)",
            "ObjectPropertyRange(R C)",
            "TransitiveObjectProperty(R)",
            "SubObjectPropertyOf(ObjectPropertyChain(R R) R)",
            "ReflexiveObjectProperty(R)",
            "SameIndividual(I I)",
            "DifferentIndividuals(:a :b)",
            "SubObjectPropertyOf(ObjectPropertyChain(R R R) :t)",
        ];
        const COUNTING: [&str; 6] = [
            "FunctionalObjectProperty(R)",
            "InverseFunctionalObjectProperty(R)",
            "DisjointClasses(:A :B :C)",
            "DifferentIndividuals(:a :b :c)",
            "ObjectPropertyRange(R C)",
            "SubClassOf(owl:Thing C)",
        ];
        const FULL: [&str; 18] = [
            "InverseObjectProperties(:r :s)",
            "SymmetricObjectProperty(R)",
            "AsymmetricObjectProperty(R)",
            "IrreflexiveObjectProperty(R)",
            "DisjointObjectProperties(:r R)",
            "DisjointUnion(N C C)",
            "NegativeObjectPropertyAssertion(R I I)",
            "HasKey(C (R) ())",
            "HasKey(C () (P))",
            "DataPropertyAssertion(P I L)",
            "NegativeDataPropertyAssertion(P I L)",
            "FunctionalDataProperty(P)",
            "DataPropertyRange(P D)",
            "DataPropertyDomain(P C)",
            "SubDataPropertyOf(P P)",
            "DisjointDataProperties(:p :q)",
            "EquivalentObjectProperties(:s R)",
            "TransitiveObjectProperty(:t)",
        ];
        let choices: &[&str] = match (self.logic, self.rng.u8(0..10)) {
            (Logic::PlainEl | Logic::NearlyEl, _) => &COMMON[..7],
            (Logic::Alc, _) => &COMMON[..9],
            (_, 0..6) => &COMMON,
            (Logic::El, _) | (Logic::Full, 6) => &EL,
            (Logic::Counting, _) | (Logic::Full, 7) => &COUNTING,
            (Logic::Full, _) => &FULL,
        };
        let pattern = self.pick(choices);
        self.fill(pattern, 2)
    }

    pub fn class(&mut self, depth: u8) -> String {
        const EL: [&str; 6] = [
            "N",
            "ObjectIntersectionOf(C C)",
            "ObjectSomeValuesFrom(R C)",
            "ObjectSomeValuesFrom(R C)",
            "ObjectSomeValuesFrom(R owl:Thing)",
            "ObjectHasValue(R I)",
        ];
        const COUNTING: [&str; 10] = [
            "ObjectUnionOf(C C)",
            "ObjectComplementOf(C)",
            "ObjectAllValuesFrom(R C)",
            "ObjectAllValuesFrom(R C)",
            "ObjectOneOf(I)",
            "ObjectOneOf(I I)",
            "ObjectMinCardinality(K R C)",
            "ObjectMaxCardinality(K R C)",
            "ObjectMaxCardinality(K R)",
            "ObjectExactCardinality(K R C)",
        ];
        const FULL: [&str; 8] = [
            "ObjectHasSelf(R)",
            "DataSomeValuesFrom(P D)",
            "DataAllValuesFrom(P D)",
            "DataHasValue(P L)",
            "DataMinCardinality(K P D)",
            "DataMaxCardinality(K P D)",
            "ObjectSomeValuesFrom(owl:topObjectProperty C)",
            "ObjectAllValuesFrom(owl:topObjectProperty C)",
        ];
        let choices: &[&str] = match (self.logic, self.rng.u8(0..10)) {
            (_, roll) if depth == 0 || roll < 2 => &["N"],
            (Logic::PlainEl | Logic::NearlyEl, _) | (Logic::Alc, 2..6) => &EL[..5],
            (Logic::Alc, _) => &COUNTING[..4],
            (Logic::El, _) | (_, 2..5) => &EL,
            (Logic::Counting, _) | (Logic::Full, 5..8) => &COUNTING,
            (Logic::Full, _) => &FULL,
        };
        let pattern = self.pick(choices);
        self.fill(pattern, depth.saturating_sub(1))
    }

    /// Replaces each capital letter that stands alone by a random term of its kind.
    fn fill(&mut self, pattern: &str, depth: u8) -> String {
        let mut filled = String::new();
        for piece in pattern.split_inclusive([' ', '(', ')']) {
            let (word, end) = piece.split_at(piece.trim_end_matches([' ', '(', ')']).len());
            filled += &match word {
                "C" => self.class(depth),
                "N" => self.pick(&[":A", ":B", ":C", ":D"]).into(),
                "R" if matches!(self.logic, Logic::PlainEl | Logic::Alc) => self.pick(&[":r", ":r", ":s"]).into(),
                "R" if self.logic == Logic::El => self.pick(&[":r", ":r", ":s", ":t"]).into(),
                "R" => self.pick(&[":r", ":r", ":s", "ObjectInverseOf(:r)", "ObjectInverseOf(:r)", ":t"]).into(),
                "U" => self.pick(&[":u", ":u", ":v", "ObjectInverseOf(:v)", ":w"]).into(),
                "I" => self.pick(&[":a", ":b", ":c"]).into(),
                "K" => self.pick(&["1", "1", "2", "2", "3"]).into(),
                "P" => self.pick(&[":p", ":p", ":q"]).into(),
                "L" => self
                    .pick(&["\"1\"^^xsd:int", "\"1.0\"^^xsd:decimal", "\"2\"^^xsd:integer", "\"true\"^^xsd:boolean"])
                    .into(),
                "D" => {
                    let range = self.pick(&[
                        "xsd:boolean",
                        "xsd:integer",
                        "rdfs:Literal",
                        "DataOneOf(L L)",
                        "DataComplementOf(DataOneOf(L))",
                        "DatatypeRestriction(xsd:positiveInteger xsd:maxInclusive \"2\"^^xsd:integer)",
                    ]);
                    self.fill(range, 0)
                }
                _ => word.into(),
            };
            filled += end;
        }
        filled
    }

    fn pick(&mut self, choices: &[&'static str]) -> &'static str {
        choices[self.rng.usize(..choices.len())]
    }
}
