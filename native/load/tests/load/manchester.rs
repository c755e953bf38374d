//! Manchester syntax, where the spelling of a name does not tell what it is.

use super::*;

fn frames(text: &str) -> String {
    format!("Prefix: : <{BASE}>\nOntology:\n{text}")
}

#[test]
fn declarations_decide_between_object_and_data() {
    let ontology = read(frames(
        "Class: A SubClassOf: age min 1 and B, age some (Age or Year), age some xsd:int or B, r value 7, new value 1.5f
         DataProperty: age  ObjectProperty: r",
    ));
    assert_axioms(
        &ontology,
        "SubClassOf(:A ObjectIntersectionOf(DataMinCardinality(1 :age) :B))
         SubClassOf(:A DataSomeValuesFrom(:age DataUnionOf(:Age :Year)))
         SubClassOf(:A ObjectUnionOf(DataSomeValuesFrom(:age xsd:int) :B))
         SubClassOf(:A ObjectHasValue(:r :7)) SubClassOf(:A DataHasValue(:new \"1.5\"^^xsd:float))",
    );
}

#[test]
fn names_may_be_spelled_like_operators() {
    assert_axioms(
        &read(frames("Class: Self EquivalentTo: Thing THAT value some (max only not min) and inverse or Self")),
        "EquivalentClasses(:Self ObjectIntersectionOf(owl:Thing
           ObjectSomeValuesFrom(:value ObjectAllValuesFrom(:max ObjectComplementOf(:min)))
           ObjectHasSelf(ObjectInverseOf(:or))))",
    );
}

#[test]
fn each_item_of_a_list_is_an_axiom_about_the_subject() {
    assert_axioms(
        &read(frames("Class: r some A DisjointWith: B, Annotations: note \"x\", note 2 C")),
        "DisjointClasses(ObjectSomeValuesFrom(:r :A) :B) DisjointClasses(ObjectSomeValuesFrom(:r :A) :C)",
    );
}

#[test]
fn mistakes_are_refused_with_their_line() {
    for text in [
        "Class: A\nSubClassOf: B C",
        "Class: A\nSubClassOf: r some",
        "Class: A\nSubClassOf: (B and",
        "Class: A\nSubClassOf:",
        "Class: A\nRange: B",
        "\nClass: A SubClasOf: B",
        "Class: A\nSubClassOf: x:B",
        "ObjectProperty: r\nCharacteristics: Transitiv",
        "Class: A Annotations: note \"x\"\nSubClasOf: B",
    ] {
        assert_eq!(refusal(frames(text)).line, Some(4), "{text}");
    }
}
