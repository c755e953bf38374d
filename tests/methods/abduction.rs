//! One axiom is left out so that an entailment is lost. Does `abduce` find a fix, and the right one?

use serde_json::Value;
use wherefore_owl::Ontology;
use wherefore_service::answer::Hypothesis;
use wherefore_service::request::Max;
use wherefore_service::{Command, Request, Session, Verdict};

use crate::{header, lines, load, request, send, sets, share};

pub fn run(is_wanted: &dyn Fn(&str) -> bool) {
    header(
        "Abduction",
        &[
            "set",
            "removals",
            "a fix other than the question",
            "the removed axiom, or one that it implies, in the first five",
        ],
    );
    let mut totals = [0; 3];
    let line = |name: &str, [all, any, right]: [usize; 3]| {
        println!("| {name} | {all} | {} | {} |", share(any, all), share(right, all))
    };
    for (name, path, set) in sets(is_wanted).filter(|entry| entry.2.get("removals").is_some()) {
        let (mut session, mut counts) = (Session::new(load(&path)), [0; 3]);
        for removal in lines(&set, "removals").iter().map(|line| serde_json::from_str::<Value>(line).unwrap()) {
            let (without, max) =
                (vec![asserted(session.ontology(), removal["without"].as_str().unwrap())], Some(Max::First(5)));
            let answer = send(
                &mut session,
                &Request { without: without.clone(), max, ..request(Command::Abduce, removal["question"].as_str()) },
            );
            let (question, mut fixes) = (answer.question.unwrap(), answer.hypotheses.unwrap());
            fixes.retain(|fix| fix.axioms.iter().all(|axiom| axiom.ofn != question.ofn));
            let mut check = |text: &str| send(&mut session, &request(Command::Check, Some(text)));
            let is_right = fixes
                .iter()
                .any(|fix| fix.axioms.iter().all(|axiom| check(&axiom.ofn).verdict == Some(Verdict::Follows)));
            if !is_right {
                let text =
                    |fix: &Hypothesis| fix.axioms.iter().map(|axiom| &*axiom.text).collect::<Vec<_>>().join("; ");
                let (removed, offered) =
                    (check(&without[0]).question.unwrap().text, fixes.iter().map(text).collect::<Vec<_>>());
                eprintln!("{name}: {}\n  removed {removed}\n  offered {}", question.text, offered.join("\n          "));
            }
            counts = [counts[0] + 1, counts[1] + usize::from(!fixes.is_empty()), counts[2] + usize::from(is_right)];
        }
        line(&name, counts);
        totals = [0, 1, 2].map(|at| totals[at] + counts[at]);
    }
    line("all", totals);
}

/// An axiom as we read it. Where the OWL API has put an error name for a data range, its start has to tell.
fn asserted(ontology: &Ontology, text: &str) -> String {
    let Some((start, _)) = text.split_once("<http://org.semanticweb.owlapi/error#") else { return text.into() };
    ontology.axioms().map(|axiom| ontology.ofn(axiom)).find(|ours| ours.starts_with(start)).unwrap()
}
