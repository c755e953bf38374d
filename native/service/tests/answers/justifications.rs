//! Justifications, repairs and diagnoses with known answers.

use wherefore_service::request::Max;
use wherefore_service::{Budget, Command, Event, Request, Verdict};

use crate::support::{Sets, ask, request, send, session, sets, texts};

fn justifications(axioms: &str, question: &str) -> Sets {
    let answer = ask(&mut session(axioms), Command::Justify, question);
    assert_eq!(answer.complete, Some(true));
    texts(&answer.justifications.unwrap())
}

fn laconic(axioms: &str, question: &str) -> Sets {
    let answer = send(&mut session(axioms), &Request { laconic: true, ..request(Command::Justify, question) });
    assert_eq!(answer.complete, Some(true));
    texts(&answer.justifications.unwrap())
}

/// Axioms that give `A0 SubClassOf An` in 2ⁿ ways.
pub fn ladder(n: usize) -> String {
    let rung = |i| {
        format!(
            "SubClassOf(:A{i} ObjectIntersectionOf(:P{i} :Q{i})) SubClassOf(:P{i} :A{0}) SubClassOf(:Q{i} :A{0})\n",
            i + 1
        )
    };
    (0..n).map(rung).collect()
}

/// Examples 1, 3 and 4 of Ludwig, "Just: a Tool for Computing Justifications w.r.t. ELH Ontologies".
#[test]
fn examples_of_just() {
    let first = "SubClassOf(:A :X) SubClassOf(:A :Y) SubClassOf(:X ObjectSomeValuesFrom(:r :Y))
        SubClassOf(ObjectSomeValuesFrom(:r :Y) :B) SubClassOf(:Y :B) SubClassOf(:Y :Z) SubClassOf(:Z :Y)";
    assert_eq!(
        justifications(first, "A SubClassOf B"),
        sets(&[
            &["A SubClassOf X", "X SubClassOf r some Y", "r some Y SubClassOf B"],
            &["A SubClassOf Y", "Y SubClassOf B"]
        ])
    );
    let third = "SubClassOf(:A ObjectIntersectionOf(:B ObjectSomeValuesFrom(:r owl:Thing)))
        SubClassOf(:A ObjectIntersectionOf(:B ObjectSomeValuesFrom(:s owl:Thing)))";
    assert_eq!(
        justifications(third, "A SubClassOf B"),
        sets(&[&["A SubClassOf B and (r some owl:Thing)"], &["A SubClassOf B and (s some owl:Thing)"]])
    );
    assert_eq!(
        justifications("SubClassOf(:A :B) SubClassOf(:Y owl:Thing)", "A and Y SubClassOf B"),
        sets(&[&["A SubClassOf B"]])
    );
}

#[test]
fn repairs_come_smallest_first() {
    let axioms = "SubClassOf(:A :B) SubClassOf(:B :C) SubClassOf(:A ObjectSomeValuesFrom(:r :B))
        SubClassOf(ObjectSomeValuesFrom(:r :C) :C) SubClassOf(:C :B)";
    let repairs = |max| {
        texts(
            &send(&mut session(axioms), &Request { max, ..request(Command::Repair, "A SubClassOf C") })
                .repairs
                .unwrap(),
        )
    };
    assert_eq!(repairs(Some(Max::First(1))), sets(&[&["B SubClassOf C"]]));
    assert_eq!(
        repairs(Some(Max::All)),
        sets(&[
            &["B SubClassOf C"],
            &["A SubClassOf B", "A SubClassOf r some B"],
            &["A SubClassOf B", "r some C SubClassOf C"]
        ])
    );
}

#[test]
fn exponentially_many_are_all_found_and_a_few_come_without_them() {
    assert_eq!(justifications(&ladder(9), "A0 SubClassOf A9").len(), 512);
    let mut session = session(&ladder(60));
    assert_eq!(ask(&mut session, Command::Repair, "A0 SubClassOf A60").repairs.unwrap().len(), 120);
    let answer =
        send(&mut session, &Request { max: Some(Max::First(3)), ..request(Command::Justify, "A0 SubClassOf A60") });
    assert_eq!((answer.justifications.unwrap().len(), answer.complete), (3, Some(false)));
}

#[test]
fn a_list_long_enough_for_two_threads_is_whole_or_ends_at_its_limit() {
    let mut session = session(&ladder(17));
    for (max, count, complete) in [(Max::All, 1 << 17, true), (Max::First(100_000), 100_000, false)] {
        let answer = send(&mut session, &Request { max: Some(max), ..request(Command::Justify, "A0 SubClassOf A17") });
        let sets = answer.justifications.unwrap();
        assert_eq!((sets.len(), answer.complete), (count, Some(complete)));
        assert!(sets.iter().all(|set| set.axioms.len() == 34) && sets.windows(2).all(|pair| pair[0] != pair[1]));
    }
}

#[test]
fn the_verdict_and_the_el_justifications_stream_first() {
    let axioms = "SubClassOf(:A :B) SubClassOf(:B :C) SubClassOf(:C :D) SubClassOf(ObjectComplementOf(:D) ObjectComplementOf(:A))";
    let mut heard = Vec::new();
    let mut listen = |event: Event<'_>| match event {
        Event::Verdict(verdict) => heard.push(format!("{verdict:?}")),
        Event::Justification(set) => heard.push(set.axioms.len().to_string()),
        _ => {}
    };
    let answer =
        session(axioms).answer(&request(Command::Justify, "A SubClassOf D"), &Budget::default(), &mut listen).unwrap();
    assert_eq!(heard, ["Follows", "3", "1"]);
    assert_eq!(answer.justifications.unwrap()[0].axioms.len(), 1);
}

#[test]
fn an_el_derivation_is_shrunk_where_an_axiom_says_more_than_el_uses() {
    let axioms = "SubClassOf(:A ObjectIntersectionOf(:B ObjectUnionOf(:C ObjectComplementOf(:B)))) SubClassOf(:B :C)";
    assert_eq!(justifications(axioms, "A SubClassOf C"), sets(&[&["A SubClassOf B and (C or (not B))"]]));
}

#[test]
fn asserted_axioms_and_tautologies_say_so() {
    let mut session = session("SubClassOf(:A :B) SubClassOf(:B :C) SubClassOf(:A :C)");
    let asserted = ask(&mut session, Command::Justify, "A SubClassOf C");
    assert_eq!(
        (asserted.notes, asserted.justifications.unwrap().len()),
        (vec!["The ontology states this axiom.".to_owned()], 2)
    );
    for tautology in ["A and B SubClassOf A", "A SubClassOf B or not B"] {
        let answer = ask(&mut session, Command::Justify, tautology);
        assert!(answer.notes[0].contains("tautology"));
        assert_eq!(texts(&answer.justifications.unwrap()), sets(&[&[]]));
        let answer = ask(&mut session, Command::Repair, tautology);
        assert_eq!((answer.repairs, answer.complete), (Some(Vec::new()), Some(true)));
    }
}

#[test]
fn an_inconsistency_elsewhere_justifies_everything() {
    let axioms = "SubClassOf(:A :B) ClassAssertion(ObjectUnionOf(:C :D) :x) ClassAssertion(ObjectComplementOf(ObjectUnionOf(:D :C :A)) :x)";
    assert_eq!(justifications(axioms, "A SubClassOf B").len(), 2);
    let answer = ask(&mut session(axioms), Command::Ask, "B SubClassOf A");
    assert_eq!(
        (answer.verdict, &*answer.notes[0]),
        (Some(Verdict::Follows), "The ontology is inconsistent, so every axiom follows.")
    );
}

#[test]
fn laconic_justifications_keep_only_what_is_needed() {
    assert_eq!(
        laconic(
            "SubClassOf(:A ObjectSomeValuesFrom(:r :B)) ObjectPropertyDomain(:r :C) SubClassOf(:C ObjectIntersectionOf(:D :E))",
            "A SubClassOf D"
        ),
        sets(&[&["A SubClassOf r some owl:Thing", "r Domain C", "C SubClassOf D"]])
    );
    assert_eq!(
        laconic(
            "SubClassOf(:A ObjectMinCardinality(3 :r ObjectIntersectionOf(:B :C))) SubClassOf(ObjectMinCardinality(2 :r :B) :D)",
            "A SubClassOf D"
        ),
        sets(&[
            &["A SubClassOf r min 2 B", "r min 2 B SubClassOf D"],
            &["A SubClassOf r min 3 B", "r min 3 B SubClassOf D"]
        ])
    );
    assert_eq!(
        laconic(
            "SubClassOf(:A ObjectIntersectionOf(:B ObjectComplementOf(:B) :C ObjectComplementOf(:C)))",
            "A SubClassOf owl:Nothing"
        ),
        sets(&[&["A SubClassOf B and (not B)"], &["A SubClassOf C and (not C)"]])
    );
}

#[test]
fn a_laconic_justification_can_use_an_axiom_that_no_ordinary_one_has() {
    let axioms = "SubClassOf(:A ObjectIntersectionOf(:B :C)) SubClassOf(:B :C)";
    assert_eq!(justifications(axioms, "A SubClassOf C").len(), 1);
    assert_eq!(laconic(axioms, "A SubClassOf C"), sets(&[&["A SubClassOf C"], &["A SubClassOf B", "B SubClassOf C"]]));
}

#[test]
fn unneeded_parts_are_marked_by_their_path() {
    let axioms = "EquivalentClasses(:A ObjectIntersectionOf(:B ObjectSomeValuesFrom(:r ObjectIntersectionOf(:B :C))))";
    let answer = send(
        &mut session(axioms),
        &Request { mark_unneeded: true, ..request(Command::Justify, "A SubClassOf r some B") },
    );
    let justifications = answer.justifications.unwrap();
    let parts = justifications[0].axioms[0].unneeded.iter().map(|path| (path.len(), path[path.len() - 1].as_str()));
    assert_eq!(parts.collect::<Vec<_>>(), [(2, "<http://example.org/B>"), (4, "<http://example.org/C>")]);
}

#[test]
fn a_diagnosis_puts_root_causes_first_and_counts_what_each_axiom_breaks() {
    let axioms = "SubClassOf(:Bat :Bird) SubClassOf(:Bat :Mammal) DisjointClasses(:Bird :Mammal) SubClassOf(:FruitBat :Bat)
        SubClassOf(:BatCave ObjectSomeValuesFrom(:houses :FruitBat)) SubClassOf(:Ant ObjectComplementOf(:Ant)) SubClassOf(:Owl :Bird)";
    let answer = ask(&mut session(axioms), Command::Diagnose, "");
    let found = answer.diagnosis.unwrap();
    let names =
        |iris: &[wherefore_service::answer::Iri]| iris.iter().map(|iri| answer.names[iri].clone()).collect::<Vec<_>>();
    assert_eq!((found.consistent, answer.complete), (Some(true), Some(true)));
    assert_eq!(names(&found.unsatisfiable), ["Ant", "Bat", "BatCave", "FruitBat"]);
    assert_eq!(names(&found.roots), ["Bat", "Ant"]);
    assert_eq!(names(&found.problems[2].derived_from), ["Bat"]);
    let first = &found.suspects[0];
    assert_eq!((first.axiom.text.as_str(), first.errors, first.fixes), ("Bird DisjointWith Mammal", 3, 3));
}

#[test]
fn a_diagnosis_of_an_inconsistency_has_its_justifications() {
    let axioms = "FunctionalDataProperty(:age) DataPropertyAssertion(:age :ann \"1\"^^xsd:int) DataPropertyAssertion(:age :ann \"2\"^^xsd:int) SubClassOf(:A :B)";
    let found = ask(&mut session(axioms), Command::Diagnose, "").diagnosis.unwrap();
    assert_eq!(
        (found.consistent, found.unsatisfiable.len(), found.problems[0].justifications[0].axioms.len()),
        (Some(false), 0, 3)
    );
}

#[test]
fn the_el_method_leaves_the_others_out_and_does_not_call_its_list_complete() {
    let el = "SubClassOf(:A :B) SubClassOf(:B :C)";
    let by_cases = format!("{el} SubClassOf(:A ObjectUnionOf(:D :E)) SubClassOf(:D :C) SubClassOf(:E :C)");
    for (axioms, method, wanted) in
        [(el, "el", (1, true)), (&by_cases, "el", (1, false)), (&by_cases, "auto", (2, true))]
    {
        let request = Request { method: Some(method.into()), ..request(Command::Justify, "A SubClassOf C") };
        let answer = send(&mut session(axioms), &request);
        assert_eq!((answer.justifications.unwrap().len(), answer.complete.unwrap()), wanted);
    }
}
