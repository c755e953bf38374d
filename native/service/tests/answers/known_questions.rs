//! Questions with known answers: small cases from user reports, and samples from real ontologies.
//!
//! `WHEREFORE_QUESTIONS` sets how many of each list are asked.

use serde_json::Value;
use wherefore_owl::Term;
use wherefore_service::answer::Scope;
use wherefore_service::{Command, Session, Verdict};

use crate::random::first_failure;
use crate::support::{ask, files, load, read, shared, size, verdict};

#[test]
fn each_case_gets_its_verdict_and_each_missing_entailment_a_model() {
    let Some(folder) = shared("cases") else { return };
    let cases = files(&folder, "case.json");
    assert!(cases.len() >= 16);
    for path in cases {
        let case: Value = serde_json::from_slice(&read(&path)).unwrap();
        let mut session = Session::new(load(&path.with_file_name("ontology.ofn")));
        let answer = ask(&mut session, Command::Ask, case["question"].as_str().unwrap());
        let wanted = if case["entailed"] == true { Verdict::Follows } else { Verdict::DoesNotFollow };
        assert_eq!(
            (answer.verdict, answer.proof.is_some()),
            (Some(wanted), wanted == Verdict::Follows),
            "{}",
            path.display()
        );
        if wanted == Verdict::DoesNotFollow {
            let (model, axioms) = (answer.counterexample.unwrap(), session.ontology().axioms().collect::<Vec<Term>>());
            assert_eq!(
                (model.scope, first_failure(session.ontology(), &model, &axioms)),
                (Scope::Ontology, None),
                "{}",
                path.display()
            );
        }
    }
}

#[test]
fn each_question_on_a_real_ontology_gets_its_verdict() {
    let Some(folder) = shared("questions") else { return };
    let index: Value = serde_json::from_slice(&read(&folder.join("index.json"))).unwrap();
    for set in index.as_array().unwrap() {
        let mut session = Session::new(load(&folder.join("..").join(set["ontology"].as_str().unwrap())));
        for (list, wanted) in [("follows", Verdict::Follows), ("missing", Verdict::DoesNotFollow)] {
            let questions = String::from_utf8(read(&folder.join(set[list].as_str().unwrap()))).unwrap();
            for question in questions.lines().take(size("WHEREFORE_QUESTIONS", 20) as usize) {
                assert_eq!(verdict(&mut session, question), wanted, "{}: {question}", set["name"]);
            }
        }
    }
}
