//! Best proofs under each measure, and how they read.

use wherefore_service::answer::Proof;
use wherefore_service::request::Measure;
use wherefore_service::{Command, Request, Verdict};

use crate::support::{ask, request, send, session};

/// A long way through names, and a short way through a large expression.
const TWO_WAYS: &str = "SubClassOf(:A :B) SubClassOf(:B :C) SubClassOf(:C :D) SubClassOf(:D :E)
    SubClassOf(:A ObjectSomeValuesFrom(:r ObjectIntersectionOf(:F :G :H :K)))
    SubClassOf(ObjectSomeValuesFrom(:r ObjectIntersectionOf(:F :G :H :K)) :E)";

fn best(axioms: &str, question: &str, minimize: Measure, known: &[&str]) -> Proof {
    let known = known.iter().map(|&name| name.into()).collect();
    let method = Some("el".into());
    send(&mut session(axioms), &Request { minimize, known, method, ..request(Command::Prove, question) }).proof.unwrap()
}

pub fn lines(proof: &Proof) -> Vec<String> {
    proof.steps.iter().map(|step| format!("{} [{}]", step.conclusion.text, step.rule)).collect()
}

fn depth(proof: &Proof, step: usize) -> usize {
    1 + proof.steps[step].premises.iter().map(|&premise| depth(proof, premise)).max().unwrap_or(0)
}

#[test]
fn each_measure_has_its_own_best_proof() {
    assert_eq!(best(TWO_WAYS, "A SubClassOf E", Measure::Size, &[]).steps.len(), 3);
    assert_eq!(best(TWO_WAYS, "A SubClassOf E", Measure::Depth, &[]).steps.len(), 3);
    let weighted = best(TWO_WAYS, "A SubClassOf E", Measure::Weighted, &[]);
    assert!(weighted.steps.len() == 7 && !lines(&weighted).concat().contains("some"));
}

#[test]
fn a_shallow_proof_of_a_chain_is_balanced() {
    let chain: String = (0..8).map(|i| format!("SubClassOf(:A{i} :A{})", i + 1)).collect();
    let proof = best(&chain, "A0 SubClassOf A8", Measure::Depth, &[]);
    assert_eq!(depth(&proof, proof.steps.len() - 1), 4);
}

#[test]
fn what_is_known_needs_no_proof_but_the_question_always_gets_one() {
    assert_eq!(
        lines(&best(TWO_WAYS, "A SubClassOf E", Measure::Weighted, &["C", "D", "E"])),
        [
            "A SubClassOf B [asserted]",
            "B SubClassOf C [asserted]",
            "A SubClassOf C [Subclass chain]",
            "C SubClassOf E [known]",
            "A SubClassOf E [Subclass chain]"
        ]
    );
    assert_eq!(best(TWO_WAYS, "C SubClassOf E", Measure::Size, &["C", "D", "E"]).steps.len(), 3);
}

#[test]
fn a_range_shows_as_part_of_the_value() {
    let axioms = "SubClassOf(:Cat ObjectSomeValuesFrom(:eats :Fish)) ObjectPropertyRange(:eats :Food) ObjectPropertyRange(:eats :Stuff)";
    assert_eq!(
        lines(&best(axioms, "Cat SubClassOf eats some Food", Measure::Size, &[])),
        [
            "Cat SubClassOf eats some Fish [asserted]",
            "eats Range Food [asserted]",
            "Cat SubClassOf eats some (Fish and Food) [Range]",
            "Cat SubClassOf eats some Food [More general value]"
        ]
    );
}

#[test]
fn steps_about_individuals_are_assertions_and_read_as_sentences() {
    let axioms = "ObjectPropertyDomain(:hasPet :Owner) ObjectPropertyAssertion(:hasPet :ann :rex)";
    let proof = best(axioms, "ann Type Owner", Measure::Size, &[]);
    assert_eq!(
        lines(&proof),
        ["ann hasPet rex [asserted]", "hasPet Domain Owner [asserted]", "ann Type Owner [Domain]"]
    );
    assert_eq!(
        proof.steps[2].sentence,
        "Since ann has rex as its pet and everything that has a pet is an Owner, it follows that ann is an Owner."
    );
}

#[test]
fn the_el_method_says_when_it_does_not_reach() {
    let mut session = session("SubClassOf(:A ObjectUnionOf(:B :C)) SubClassOf(:B :C)");
    let answer =
        send(&mut session, &Request { method: Some("el".into()), ..request(Command::Prove, "A SubClassOf C") });
    assert_eq!(
        (answer.verdict, answer.proof.is_some(), answer.reason.is_some()),
        (Some(Verdict::Follows), false, true)
    );
    assert!(ask(&mut session, Command::Prove, "A SubClassOf C").proof.is_some());
}
