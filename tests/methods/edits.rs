//! What an edit of one axiom adds to the next answer, with no editor around it.

use std::time::Instant;

use wherefore_owl::question::QuestionReader;
use wherefore_owl::{Change, Op};
use wherefore_service::{Command, Session, Verdict};

use crate::{header, lines, load, median, request, send, sets};

const ROUNDS: usize = 30;

pub fn run(is_wanted: &dyn Fn(&str) -> bool) {
    header("After an edit, median", &["ontology", "command", "warm, ms", "with the edit, ms"]);
    let jobs = [
        (Command::Prove, "follows"),
        (Command::Justify, "follows"),
        (Command::Check, "missing"),
        (Command::Counterexample, "missing"),
    ];
    for (name, path, set) in sets(is_wanted).filter(|entry| entry.0 == "ncit-bioportal") {
        let mut session = Session::new(load(&path));
        let (terms, reader) = (session.ontology().terms().clone(), QuestionReader::default());
        let sides = |session: &Session, text: &str| terms.args(reader.axiom(session.ontology(), text).unwrap());
        // A class of the ontology might be disjoint with the question's, and then every question would follow.
        let parent = terms.name(Op::Class, "urn:benchmark#Parent");
        for (command, list) in jobs {
            let (questions, mut warm, mut edited) = (lines(&set, list), Vec::new(), Vec::new());
            for three in questions[1..].chunks(3).take(ROUNDS) {
                // The first question takes up what is left of the round before.
                send(&mut session, &request(command, Some(&three[0])));
                warm.push(send(&mut session, &request(command, Some(&three[1]))).elapsed_ms);
                // The new axiom is about the next question's class, so it is in that question's module.
                let (axiom, began) = (terms.sub_class_of(sides(&session, &three[2])[0], parent), Instant::now());
                session.apply(&[Change::Add(axiom, 0)]);
                let answer = send(&mut session, &request(command, Some(&three[2])));
                edited.push(began.elapsed().as_secs_f64() * 1e3);
                assert_eq!(answer.verdict == Some(Verdict::Follows), list == "follows");
                session.apply(&[Change::Remove(axiom, 0)]);
            }
            println!("| {name} | {command:?} | {:.2} | {:.2} |", median(warm), median(edited));
        }
    }
}
