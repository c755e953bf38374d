//! The OBO flat file format.

use super::*;

#[test]
fn qualifiers_change_the_meaning_of_a_clause() {
    let ontology = read(sample("obo"));
    assert_axioms(
        &ontology,
        "SubClassOf(ObjectComplementOf(obo:ZOO_2) obo:ZOO_1)
         EquivalentClasses(obo:ZOO_1 ObjectUnionOf(obo:ZOO_2 obo:ZOO_3))
         SubClassOf(obo:ZOO_2 obo:ZOO_1) DisjointClasses(obo:ZOO_2 obo:ZOO_4) EquivalentClasses(obo:ZOO_3 obo:ZOO_5)
         SubClassOf(ObjectIntersectionOf(obo:ZOO_2 ObjectSomeValuesFrom(obo:BFO_0000050 obo:ZOO_4)) obo:ZOO_3)
         SubClassOf(obo:ZOO_2 ObjectSomeValuesFrom(obo:BFO_0000050 obo:ZOO_4))
         SubClassOf(obo:ZOO_2 ObjectAllValuesFrom(obo:zoo#eats ObjectComplementOf(obo:ZOO_2)))
         SubClassOf(obo:ZOO_2 ObjectIntersectionOf(
           ObjectMinCardinality(1 obo:zoo#eats obo:ZOO_3) ObjectMaxCardinality(2 obo:zoo#eats obo:ZOO_3)))
         SubClassOf(obo:ZOO_2 ObjectExactCardinality(3 obo:zoo#eats obo:ZOO_4))
         SubClassOf(obo:ZOO_2 ObjectAllValuesFrom(obo:zoo#eats obo:ZOO_1))
         EquivalentClasses(obo:ZOO_3 ObjectIntersectionOf(obo:ZOO_1 ObjectSomeValuesFrom(obo:BFO_0000050 obo:ZOO_4)))
         TransitiveObjectProperty(obo:BFO_0000050) ObjectPropertyDomain(obo:zoo#eats obo:ZOO_1)
         SubObjectPropertyOf(ObjectPropertyChain(obo:zoo#eats obo:BFO_0000050) obo:zoo#eats)
         SubObjectPropertyOf(ObjectPropertyChain(obo:BFO_0000050 obo:zoo#eats) obo:zoo#eats)",
    );
    assert_eq!(ontology.label("http://purl.obolibrary.org/obo/ZOO_2"), Some("café cat"));
    assert_eq!(ontology.sources[0].name, "http://purl.obolibrary.org/obo/zoo.owl");
    assert_eq!(ontology.unread, []);
}

#[test]
fn sloppy_cross_references_do_no_harm() {
    let ontology = read(
        "idspace: EX http://example.org/\n[Instance]\nid: EX:a\nxref: Some book, p. 3 {\"\ndef: \"open [a b\ninstance_of: X:1",
    );
    assert_axioms(&ontology, "ClassAssertion(obo:X_1 :a)");
}

#[test]
fn logical_clauses_are_never_passed_over() {
    assert_eq!(unread(&read("[Typedef]\nid: r\nunion_of: s\n")), [true]);
    assert_eq!(unread(&read("[Term]\nid: X:1\nisa: X:2\n")), [false]);
    for clause in
        ["relationship: part_of", "is_a X:2", "is_a: X:2 X:3", "id: X:2", "relationship: r X:2 {cardinality=\"0"]
    {
        assert_eq!(refusal(format!("[Term]\nid: X:1\n{clause}\n")).line, Some(3), "{clause}");
    }
}
