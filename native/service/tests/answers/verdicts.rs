//! Verdicts in the corners of OWL 2 DL, and outside it.

use wherefore_service::Verdict::{DoesNotFollow, Follows, Unknown};
use wherefore_service::{Command, Request, Verdict};

use crate::support::{ask, request, send, session, verdict};

const INCONSISTENT: &str = "owl:Thing SubClassOf owl:Nothing";

#[track_caller]
fn check(axioms: &str, question: &str, wanted: Verdict) {
    assert_eq!(verdict(&mut session(axioms), question), wanted, "{question}");
}

#[test]
fn nominals_inverses_and_counting_bound_the_domain() {
    let axioms = "SubClassOf(:X ObjectHasValue(:r :o)) ClassAssertion(ObjectMaxCardinality(2 ObjectInverseOf(:r)) :o)
        SubClassOf(:C ObjectMinCardinality(3 :s :X)) SubClassOf(:D ObjectMinCardinality(2 :s :X))";
    check(axioms, "C SubClassOf owl:Nothing", Follows);
    check(axioms, "D SubClassOf owl:Nothing", DoesNotFollow);
    // An endless chain of different things cannot all point at `o`, though each looks like the one before.
    let endless = "SubClassOf(:X ObjectIntersectionOf(ObjectHasValue(:r :o) ObjectSomeValuesFrom(:next :X))) InverseFunctionalObjectProperty(:next)
        SubClassOf(:First ObjectIntersectionOf(:X ObjectAllValuesFrom(ObjectInverseOf(:next) owl:Nothing)))";
    check(endless, "First SubClassOf owl:Nothing", DoesNotFollow);
    check(
        &format!("{endless} ClassAssertion(ObjectMaxCardinality(7 ObjectInverseOf(:r)) :o)"),
        "First SubClassOf owl:Nothing",
        Follows,
    );
}

#[test]
fn choices_that_every_node_has_to_make_do_not_keep_it_from_being_blocked() {
    let axioms = "SubClassOf(ObjectAllValuesFrom(:s :A) ObjectAllValuesFrom(:r ObjectAllValuesFrom(:r :B)))
        SubClassOf(ObjectMaxCardinality(1 :r) owl:Nothing) SubClassOf(ObjectAllValuesFrom(:r :B) ObjectExactCardinality(2 :s))";
    check(axioms, "owl:Thing SubClassOf B", DoesNotFollow);
}

#[test]
fn a_node_that_its_successors_get_blocked_stops_growing() {
    let axioms = "SubClassOf(owl:Thing ObjectSomeValuesFrom(ObjectInverseOf(:r) :D))
        SubClassOf(ObjectSomeValuesFrom(ObjectInverseOf(:r) ObjectAllValuesFrom(ObjectInverseOf(:r) :C)) ObjectSomeValuesFrom(ObjectInverseOf(:r) :E))
        SubClassOf(owl:Thing ObjectMinCardinality(3 :r ObjectMaxCardinality(1 ObjectInverseOf(:r) :C)))";
    check(axioms, "C SubClassOf owl:Nothing", DoesNotFollow);
}

#[test]
fn a_range_holds_of_a_value_only_if_something_has_it() {
    let axioms = "SubClassOf(:A ObjectHasValue(:r :o)) ObjectPropertyRange(:r :B) SubClassOf(:A ObjectHasValue(:s :o))";
    check(axioms, "o Type B", DoesNotFollow);
    check(axioms, "A SubClassOf s some B", Follows);
}

#[test]
fn built_in_properties() {
    check(
        "ClassAssertion(ObjectAllValuesFrom(owl:topObjectProperty :B) :a) SubClassOf(:A owl:Thing)",
        "A SubClassOf B",
        Follows,
    );
    check(
        "SubObjectPropertyOf(:r owl:bottomObjectProperty) SubClassOf(:A ObjectSomeValuesFrom(:r :B))",
        "A SubClassOf owl:Nothing",
        Follows,
    );
    check("ClassAssertion(:A :a)", "ClassAssertion(:A _:someone)", Follows);
    check("SubClassOf(:A :B)", "ClassAssertion(:A _:someone)", DoesNotFollow);
}

#[test]
fn literals_are_compared_by_value() {
    let two = |a: &str, b: &str| {
        format!("FunctionalDataProperty(:p) DataPropertyAssertion(:p :x {a}) DataPropertyAssertion(:p :x {b})")
    };
    check(&two("\"1\"^^xsd:int", "\"1.0\"^^xsd:decimal"), INCONSISTENT, DoesNotFollow);
    check(&two("\"1.0\"^^xsd:double", "\"1.0\"^^xsd:decimal"), INCONSISTENT, Follows);
    check(&two("\"a\"@en", "\"a\""), INCONSISTENT, Follows);
    check("SubClassOf(:A DataMinCardinality(256 :p xsd:byte))", "A SubClassOf owl:Nothing", DoesNotFollow);
    check("SubClassOf(:A DataMinCardinality(257 :p xsd:byte))", "A SubClassOf owl:Nothing", Follows);
    check("DataPropertyAssertion(:p :x \"5.5\"^^xsd:double)", "x Type p some xsd:double[> 5, < 6.0]", Follows);
    let adults = "DatatypeDefinition(:adult DatatypeRestriction(xsd:integer xsd:minInclusive \"18\"^^xsd:integer))
        EquivalentClasses(:Adult DataSomeValuesFrom(:age :adult)) SubClassOf(:Child DataSomeValuesFrom(:age xsd:integer))";
    check(adults, "age some xsd:integer SubClassOf Adult or age some xsd:integer[< 18]", Follows);
    check(adults, "age some xsd:integer SubClassOf Adult or age some xsd:integer[< 17]", DoesNotFollow);
}

#[test]
fn a_datatype_outside_the_map_matters_only_where_its_meaning_does() {
    let dated = "DataPropertyRange(:born xsd:date) DataPropertyAssertion(:born :ann \"1990-05-01\"^^xsd:date)
        DataPropertyDomain(:born :Person) SubClassOf(:Adult :Person)";
    check(dated, "ann Type Person", Follows);
    check(dated, "ann Type born some xsd:date", Follows);
    check(dated, "ann Type Adult", DoesNotFollow);
    check(dated, "ann Type born some xsd:date[< \"2000-01-01\"^^xsd:date]", Unknown);
    let twice =
        format!("{dated} FunctionalDataProperty(:born) DataPropertyAssertion(:born :ann \"1991-05-01\"^^xsd:date)");
    let answer = ask(&mut session(&twice), Command::Check, INCONSISTENT);
    assert!(
        answer.verdict == Some(Unknown) && answer.set_aside.iter().any(|entry| entry.reason.contains("1991-05-01"))
    );
}

#[test]
fn keys_bind_named_individuals_only() {
    let axioms = "HasKey(:Seat () (:number)) SubClassOf(:Seat DataSomeValuesFrom(:number xsd:boolean))
        ClassAssertion(:Seat :a) ClassAssertion(:Seat :b) DifferentIndividuals(:a :b) SubClassOf(:Row ObjectMinCardinality(3 :has :Seat))";
    check(axioms, "Row SubClassOf owl:Nothing", DoesNotFollow);
    check(&format!("{axioms} ClassAssertion(:Seat :c) DifferentIndividuals(:a :b :c)"), INCONSISTENT, Follows);
    check("HasKey(:A (:r) (:p)) SubClassOf(:B :A) SubDataPropertyOf(:q :p)", "HasKey(:B (:r) (:q))", Follows);
    check("HasKey(:A (:r) (:p))", "HasKey(:A () (:p))", DoesNotFollow);
}

#[test]
fn a_rule_qualifies_a_no_only_if_it_could_matter() {
    let axioms = "DLSafeRule(Body(ClassAtom(:A Variable(:x))) Head(ClassAtom(:B Variable(:x))))
        ClassAssertion(:A :a) ClassAssertion(:C :c) SubClassOf(:D :C)";
    let answer = ask(&mut session(axioms), Command::Check, "a Type B");
    assert_eq!((answer.verdict, answer.set_aside[0].axiom.text.as_str()), (Some(Unknown), "A(?x) -> B(?x)"));
    check(axioms, "C SubClassOf D", DoesNotFollow);
    check(axioms, "c Type D", DoesNotFollow);
    check(axioms, "a Type A", Follows);
}

#[test]
fn a_broken_restriction_names_the_axiom_behind_it() {
    let axioms = "TransitiveObjectProperty(:partOf) SubObjectPropertyOf(:partOf :in) FunctionalObjectProperty(:in)
        ObjectPropertyAssertion(:in :a :b) ObjectPropertyAssertion(:in :a :c)
        SubObjectPropertyOf(ObjectPropertyChain(:r :s :r) :r)";
    let answer = ask(&mut session(axioms), Command::Info, "");
    let reasons: Vec<&str> = answer.set_aside.iter().map(|entry| entry.reason.as_str()).collect();
    assert!(
        reasons[0].contains("in is not simple because of \"Transitive: partOf\"") && reasons[1].contains("regular"),
        "{reasons:?}"
    );
    // Without any partOf, the property is simple as far as these individuals go.
    check(axioms, "b SameAs c", Follows);
    check(&format!("{axioms} ObjectPropertyAssertion(:partOf :b :c)"), "b SameAs c", Unknown);
}

#[test]
fn input_that_was_not_read_qualifies_a_no() {
    let mut ontology = wherefore_owl::Ontology::from_axioms("SubClassOf(:A :B)").unwrap();
    ontology.unread.push(wherefore_owl::Unread {
        text: ":B owl:onProperty :r".into(),
        reason: "it is no axiom".into(),
        logical: true,
    });
    let mut session = wherefore_service::Session::new(ontology);
    assert_eq!(verdict(&mut session, "B SubClassOf A"), Unknown);
    let answer = ask(&mut session, Command::Justify, "A SubClassOf B");
    assert_eq!((answer.verdict, answer.complete, answer.set_aside.len()), (Some(Follows), Some(false), 1));
}

#[test]
fn assumptions_and_omissions_last_for_one_request() {
    let mut session = session("SubClassOf(:A :B) SubClassOf(:C :D)");
    let assuming = Request { assume: vec!["B SubClassOf C".into()], ..request(Command::Check, "A SubClassOf D") };
    assert_eq!(send(&mut session, &assuming).verdict, Some(Follows));
    assert_eq!(
        send(&mut session, &Request { without: vec!["A SubClassOf B".into()], ..assuming }).verdict,
        Some(DoesNotFollow)
    );
    assert_eq!(
        (verdict(&mut session, "A SubClassOf D"), verdict(&mut session, "A SubClassOf B")),
        (DoesNotFollow, Follows)
    );
}
