//! The methods beyond EL: each step against the tableau, sizes against the papers, and the traps that they name.

use std::collections::BTreeMap;

use serde_json::Value;
use wherefore_owl::{Op, Sorts, Term};
use wherefore_service::answer::Proof;
use wherefore_service::{Command, Request, Session, Verdict};

use crate::generator::Logic;
use crate::proofs::lines;
use crate::random::{entails, for_each_case_in, parse};
use crate::support::{files, load, read, request, send, session, shared};

const METHODS: [&str; 7] =
    ["auto", "alch", "rules", "elimination", "elimination-names", "elimination-size", "detailed"];

/// A proof, with each step checked from its premises alone.
fn prove(session: &mut Session, question: &str, method: &str) -> (Verdict, Option<Proof>) {
    let answer = send(session, &Request { method: Some(method.into()), ..request(Command::Prove, question) });
    let (ontology, mut axioms) = (session.ontology(), Vec::<Term>::new());
    for step in answer.proof.iter().flat_map(|proof| &proof.steps) {
        let (axiom, premises) =
            (parse(ontology, &step.conclusion.ofn, Sorts::AXIOM), step.premises.iter().map(|&it| axioms[it]));
        let is_sound = match &*step.rule {
            "asserted" => ontology.contains(axiom),
            _ => entails(ontology, &premises.collect::<Vec<_>>(), axiom) != Some(false),
        };
        assert!(
            is_sound && !step.conclusion.ofn.contains(wherefore_owl::vocab::FRESH),
            "{method}: {step:?} in {:#?}",
            lines(answer.proof.as_ref().unwrap())
        );
        axioms.push(axiom);
    }
    let last = answer.proof.as_ref().map(|proof| &proof.steps[proof.steps.len() - 1].conclusion.ofn);
    assert!(last.is_none_or(|last| *last == answer.question.as_ref().unwrap().ofn));
    (answer.verdict.unwrap(), answer.proof)
}

fn proof(axioms: &str, question: &str, method: &str) -> Proof {
    prove(&mut session(axioms), question, method).1.unwrap_or_else(|| panic!("{method} does not prove {question}"))
}

fn traps(proof: &Proof) -> Vec<&str> {
    proof.steps.iter().filter_map(|step| Some(step.trap.as_ref()?.name.as_str())).collect()
}

#[test]
fn each_step_of_each_method_is_sound_and_auto_always_has_a_proof() {
    let mut counts = BTreeMap::<&str, usize>::new();
    for_each_case_in(&[Logic::Alc, Logic::El, Logic::Counting, Logic::Full], 150, 10, |session, question, _| {
        let is_about_classes =
            session.ontology().axioms().all(|axiom| !session.ontology().terms().op(axiom).is_assertion());
        for method in METHODS {
            let (verdict, proof) = prove(session, question, method);
            if verdict != Verdict::Follows {
                return;
            }
            let ontology = session.ontology();
            let mut all = ontology.axioms().chain([parse(ontology, question, Sorts::AXIOM)]);
            let is_alc = is_about_classes && all.all(|axiom| wherefore_reason::alch::is_alc(ontology.terms(), axiom));
            assert!(proof.is_some() || (method != "auto" && (method == "rules" || !is_alc)), "{method} has no proof");
            *counts.entry(method).or_default() += usize::from(proof.is_some());
        }
    });
    assert!(counts["auto"] > 100 && counts.values().all(|count| count * 2 > counts["auto"]), "{counts:?}");
}

#[test]
fn a_long_subclass_chain_is_one_step() {
    let chain: String = (0..8).map(|i| format!("SubClassOf(:A{i} :A{})", i + 1)).collect();
    for method in ["auto", "rules", "alch"] {
        assert_eq!(proof(&chain, "A0 SubClassOf A8", method).steps.len(), 9, "{method}");
    }
}

#[test]
fn the_worked_example_of_the_rules_has_six_steps_and_keeps_its_filler() {
    let axioms = "SubClassOf(:A ObjectSomeValuesFrom(:r :B)) ObjectPropertyDomain(:r :C) SubClassOf(:C ObjectIntersectionOf(:D :E))";
    let found = lines(&proof(axioms, "A SubClassOf D", "rules"));
    assert!(found.len() == 6 && !found.concat().contains("Thing"), "{found:#?}");
}

#[test]
fn elimination_names_what_each_step_does_away_with() {
    let axioms =
        "SubClassOf(:A ObjectSomeValuesFrom(:r :B)) SubClassOf(:B :C) SubClassOf(ObjectSomeValuesFrom(:r :C) :E)";
    for method in ["elimination", "elimination-names", "elimination-size"] {
        let found = proof(axioms, "A SubClassOf E", method);
        let rules: Vec<&str> = found.steps.iter().map(|step| &*step.rule).filter(|&rule| rule != "asserted").collect();
        assert!(
            found.steps.len() == 5 && rules.iter().all(|rule| rule.starts_with("Eliminate ")),
            "{:#?}",
            lines(&found)
        );
    }
    let detailed = lines(&proof(axioms, "A SubClassOf E", "detailed"));
    assert!(detailed.contains(&"A SubClassOf (r some (B and (not C))) or E [Some and only]".into()), "{detailed:#?}");
}

#[test]
fn the_calculi_reason_by_cases_about_a_value() {
    let axioms = "SubClassOf(:A ObjectSomeValuesFrom(:r :B)) SubClassOf(:A ObjectAllValuesFrom(:s :C)) SubObjectPropertyOf(:r :s)
        SubClassOf(ObjectIntersectionOf(:B :C) ObjectUnionOf(:E :F))
        SubClassOf(ObjectSomeValuesFrom(:s :E) :G) SubClassOf(ObjectSomeValuesFrom(:s :F) :G)";
    for method in ["auto", "alch", "rules", "detailed"] {
        assert!(proof(axioms, "A SubClassOf G", method).steps.iter().all(|step| step.premises.len() <= 5), "{method}");
    }
}

#[test]
fn where_no_calculus_reaches_lemmas_keep_the_steps_narrow() {
    let values: String = ["p", "q", "s"]
        .iter()
        .map(|p| format!("DataPropertyAssertion(:{p} :a \"1\") DataPropertyAssertion(:{p} :b \"1\")"))
        .collect();
    let axioms = format!(
        "{values} HasKey(:K () (:p :q :s)) ClassAssertion(:A :a) SubClassOf(:A :B) SubClassOf(:B :K)
        ClassAssertion(:C :b) SubClassOf(:C :D) SubClassOf(:D :K) SubClassOf(ObjectIntersectionOf(:A :C) :E) SubClassOf(:E :F)"
    );
    let found = proof(&axioms, "a Type F", "auto");
    assert!(
        found.method == "lemmas" && found.steps.iter().all(|step| step.premises.len() <= 5),
        "{:#?}",
        lines(&found)
    );
}

#[test]
fn a_proof_can_be_held_to_one_justification() {
    let mut session = session("SubClassOf(:A :C) SubClassOf(:A :B) SubClassOf(:B :C)");
    let mut within = |axioms: &[&str]| {
        let within = axioms.iter().map(|&axiom| axiom.into()).collect();
        send(&mut session, &Request { within, ..request(Command::Prove, "A SubClassOf C") })
    };
    assert_eq!(within(&["A SubClassOf B", "B SubClassOf C"]).proof.unwrap().steps.len(), 3);
    let too_few = within(&["A SubClassOf B"]);
    assert!(too_few.verdict == Some(Verdict::Follows) && too_few.proof.is_none() && too_few.reason.is_some());
}

#[test]
fn each_trap_is_named() {
    let inconsistent = "owl:Thing SubClassOf owl:Nothing";
    for (trap, axioms, question) in [
        ("domain-infers-type", "ObjectPropertyDomain(:r :A) ObjectPropertyAssertion(:r :a :b)", "a Type A"),
        (
            "several-domains-intersect",
            "ObjectPropertyDomain(:r :A) ObjectPropertyDomain(:r :B) DisjointClasses(:A :B) ObjectPropertyAssertion(:r :a :b)",
            inconsistent,
        ),
        (
            "only-holds-of-nothing",
            "SubClassOf(:A ObjectMaxCardinality(0 :r)) EquivalentClasses(:B ObjectAllValuesFrom(:r :C))",
            "A SubClassOf B",
        ),
        (
            "reflexivity-is-global",
            "ReflexiveObjectProperty(:r) ObjectPropertyDomain(:r :A) ClassAssertion(:B :a)",
            "B SubClassOf A",
        ),
        (
            "functionality-merges",
            "FunctionalObjectProperty(:r) ObjectPropertyAssertion(:r :a :b) ObjectPropertyAssertion(:r :a :c)",
            "b SameAs c",
        ),
        (
            "number-types-are-disjoint",
            "DataPropertyRange(:p xsd:double) DataPropertyAssertion(:p :a \"1\"^^xsd:int)",
            inconsistent,
        ),
        (
            "language-tag-is-not-a-string",
            "DataPropertyRange(:p xsd:string) DataPropertyAssertion(:p :a \"x\"@en)",
            inconsistent,
        ),
    ] {
        let found = proof(axioms, question, "auto");
        assert!(traps(&found).contains(&trap), "{trap}: {:?} in {:#?}", traps(&found), lines(&found));
    }
    let plain = proof(
        "DataPropertyRange(:p xsd:positiveInteger) DataPropertyAssertion(:p :a \"0\"^^xsd:int)",
        inconsistent,
        "auto",
    );
    assert!(traps(&plain).is_empty());
}

#[test]
fn the_tasks_of_breuer_get_proofs_no_larger_than_the_published_ones() {
    let Some(folder) = shared("corpus/conformance/breuer") else { return };
    for (task, (alch, lethe)) in files(&folder, ".ofn").iter().zip([(19, 13), (23, 5), (15, 8), (25, 11), (7, 2)]) {
        let mut session = Session::new(load(task));
        let [ours, auto] = ["alch", "auto"].map(|method| prove(&mut session, "A SubClassOf B", method).1.unwrap());
        assert!(ours.steps.len() < alch && auto.steps.len() <= lethe, "{:#?} {:#?}", lines(&ours), lines(&auto));
    }
}

#[test]
fn each_entailed_case_gets_a_stepwise_proof_that_names_its_trap() {
    let Some(folder) = shared("cases") else { return };
    let expected = BTreeMap::from([
        ("domain-infers-type", "domain-infers-type"),
        ("entailed-but-not-shown", "value-comes-from-class"),
        ("language-tag-not-string", "language-tag-is-not-a-string"),
        ("reflexive-is-global", "reflexivity-is-global"),
        ("unsatisfiable-through-chain", "chain-passes-values-on"),
        ("vacuous-only", "only-holds-of-nothing"),
    ]);
    for path in files(&folder, "case.json") {
        let case: Value = serde_json::from_slice(&read(&path)).unwrap();
        let mut session = Session::new(load(&path.with_file_name("ontology.ofn")));
        if let (_, Some(found)) = prove(&mut session, case["question"].as_str().unwrap(), "auto") {
            let trap = expected[path.parent().unwrap().file_name().unwrap().to_str().unwrap()];
            assert!(
                ["el", "rules"].contains(&&*found.method) && traps(&found).contains(&trap),
                "{trap}: {:#?}",
                lines(&found)
            );
        }
    }
}

#[test]
fn any_kind_of_axiom_has_a_proof() {
    let mut session = session(
        "SubDataPropertyOf(:p :q) SubDataPropertyOf(:q :o) FunctionalDataProperty(:o) EquivalentObjectProperties(:r :s)
        TransitiveObjectProperty(:r) InverseObjectProperties(:s :t) DisjointUnion(:A :B :C) ReflexiveObjectProperty(:r)
        SubClassOf(:D :B) ClassAssertion(:D :a) ClassAssertion(:C :b) ObjectPropertyRange(:u :D)",
    );
    for question in [
        "FunctionalDataProperty(:p)",
        "SubDataPropertyOf(:p :o)",
        "TransitiveObjectProperty(:t)",
        "InverseObjectProperties(:r :t)",
        "ReflexiveObjectProperty(:t)",
        "DisjointClasses(:D :C)",
        "DifferentIndividuals(:a :b)",
        "ObjectPropertyRange(:u :A)",
        "NegativeObjectPropertyAssertion(:u :a :b)",
    ] {
        assert_ne!(session.ontology().terms().op(parse(session.ontology(), question, Sorts::AXIOM)), Op::SubClassOf);
        assert!(prove(&mut session, question, "rules").1.is_some(), "{question}");
    }
}
