//! The mapping from RDF, where files stray from the standard.

use super::*;

#[track_caller]
fn assert_maps(triples: &str, expected: &str, leftovers: &[bool]) {
    let ontology = read(turtle(triples));
    assert_axioms(&ontology, expected);
    assert_eq!(unread(&ontology), leftovers, "{:#?}", ontology.unread);
}

#[test]
fn undeclared_properties_are_typed_by_use() {
    assert_maps(
        ":p rdfs:subPropertyOf :q . :q rdfs:range xsd:int . :a :p 1 . :r owl:inverseOf :s . :a :r :b .",
        "SubDataPropertyOf(:p :q) DataPropertyRange(:q xsd:int) DataPropertyAssertion(:p :a \"1\"^^xsd:integer)
         InverseObjectProperties(:r :s) ObjectPropertyAssertion(:r :a :b)",
        &[],
    );
    assert_maps(
        ":p a owl:FunctionalProperty . :a :p \"x\" .",
        "FunctionalDataProperty(:p) DataPropertyAssertion(:p :a \"x\")",
        &[false],
    );
    assert_maps(":a a :A ; :p :b . :A :q \"x\" .", "ClassAssertion(:A :a)", &[false]);
    assert_maps(":name rdfs:subPropertyOf rdfs:label ; rdfs:domain :A . :A :name \"a\" .", "", &[]);
}

#[test]
fn owl_1_and_draft_idioms_are_read() {
    assert_maps(
        ":A owl:intersectionOf (:B) ; owl:complementOf :C . :D owl:unionOf () .
         :E a owl:Restriction ; owl:onProperty :p ; owl:cardinality \"2\" ; owl:onClass :A .
         [] a owl:AllDifferent ; owl:distinctMembers (:a :b) .
         :d rdfs:range [ a owl:DataRange ; owl:onDataRange xsd:int ; owl:minInclusive 1 ] .
         [ owl:propertyChain (:p :p) ] rdfs:subPropertyOf :p .",
        "EquivalentClasses(:A ObjectIntersectionOf(:B)) EquivalentClasses(:A ObjectComplementOf(:C))
         EquivalentClasses(:D owl:Nothing) EquivalentClasses(:E ObjectExactCardinality(2 :p :A))
         DifferentIndividuals(:a :b) SubObjectPropertyOf(ObjectPropertyChain(:p :p) :p)
         DataPropertyRange(:d DatatypeRestriction(xsd:int xsd:minInclusive \"1\"^^xsd:integer))",
        &[],
    );
    let ontology = read(rdf_xml(
        "",
        "<owl:Class rdf:ID='1.0'><rdfs:subClassOf><owl:Class rdf:ID='B'/></rdfs:subClassOf></owl:Class>",
    ));
    assert_axioms(&ontology, "SubClassOf(:#1.0 :#B)");
}

#[test]
fn an_annotated_axiom_holds_once_with_or_without_its_triple() {
    let axiom = "[] a owl:Axiom ; owl:annotatedSource :A ; owl:annotatedProperty rdfs:subClassOf ; owl:annotatedTarget :B ; :p :c .
                 :p a owl:ObjectProperty .";
    for triples in [axiom.to_owned(), format!("{axiom} :A rdfs:subClassOf :B .")] {
        assert_maps(&triples, "SubClassOf(:A :B)", &[]);
        let ontology = read(turtle(&triples));
        assert_eq!(ontology.sources_of(ontology.axioms().next().unwrap()), [0]);
    }
}

#[test]
fn what_may_be_logical_is_reported_as_logical() {
    for triples in [
        ":A owl:subClassOf :B .",
        ":p a owl:TransitivProperty .",
        ":p a owl:DatatypeProperty , owl:InverseFunctionalProperty .",
        ":p a owl:ObjectProperty . :a :p \"text\" .",
        ":A rdfs:subClassOf [ owl:onProperty :p ] . :p a owl:ObjectProperty .",
        ":A rdfs:subClassOf _:x . _:x owl:complementOf _:x .",
        ":A owl:unionOf _:l . _:l rdf:first :B ; rdf:rest _:m . _:m rdf:first :C ; rdf:rest _:l .",
        ":A owl:unionOf [ rdf:first :B ] .",
        "[] owl:members (:A :B) .",
    ] {
        assert_maps(triples, "", &[true]);
    }
    assert_maps(
        ":p a owl:ObjectProperty . :A rdfs:subClassOf [ owl:onProperty :p ; owl:minCardinality 1 ; owl:maxCardinality 2 ] .",
        "SubClassOf(:A ObjectMinCardinality(1 :p))",
        &[true],
    );
    assert_maps("[] owl:complementOf :A ; owl:unionOf (:B :C) .", "", &[false, true]);
}

#[test]
fn what_cannot_bear_on_a_verdict_is_not() {
    assert_maps(":A rdfs:lable \"a\" .", "", &[false]);
    assert_maps("[] owl:unionOf (:A :B) .", "", &[false]);
    assert_maps(":A :authors (:a :b) .", "", &[]);
    assert_maps(":p a owl:AnnotationProperty ; rdfs:domain [ owl:unionOf (:A :B) ] .", "", &[]);
    assert_maps(":p a owl:ObjectProperty ; rdfs:range rdf:List .", "ObjectPropertyRange(:p rdf:List)", &[false]);
}

#[test]
fn a_filler_decides_against_a_declaration_and_that_is_said() {
    assert_maps(
        ":p a owl:ObjectProperty . :A rdfs:subClassOf [ owl:onProperty :p ; owl:someValuesFrom xsd:int ] .",
        "SubClassOf(:A DataSomeValuesFrom(:p xsd:int))",
        &[false],
    );
}

#[test]
fn blank_individuals_get_the_same_names_every_time() {
    assert_maps(
        ":p a owl:ObjectProperty . _:x :p [ a :A ] .",
        "ClassAssertion(:A _:genid1) ObjectPropertyAssertion(:p _:x _:genid1)",
        &[],
    );
}

#[test]
fn n_triples_are_read() {
    let text = "<http://example.org/A> <http://www.w3.org/2000/01/rdf-schema#subClassOf> <http://example.org/B> .\n";
    assert_axioms(&read(text), "SubClassOf(:A :B)");
}
