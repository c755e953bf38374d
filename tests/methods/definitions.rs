//! Questions of definability on one session, against the same questions each on a session of its own.
//!
//! Each asks for a random defined class over a vocabulary that lacks a few random names of its definition. Every
//! other one also leaves out an axiom about one of those names. Neither side's time includes reading the file.

use std::time::Instant;

use wherefore_owl::{Op, Term, TermMap};
use wherefore_service::{Command, Request, Session};

use crate::{header, load, request, send, sets};

const QUESTIONS: usize = 1_000;

pub fn run(is_wanted: &dyn Fn(&str) -> bool) {
    header("Definitions", &["ontology", "questions", "definable", "undecided", "prepared, s", "afresh, s", "ratio"]);
    for (name, path, _) in sets(is_wanted).filter(|entry| ["galen-el-derived", "go-xp-all"].contains(&&*entry.0)) {
        let (ontology, mut random) = (load(&path), fastrand::Rng::with_seed(1));
        let terms = ontology.terms().clone();
        let about: TermMap<Term> = ontology.axioms().map(|axiom| (terms.args(axiom)[0], axiom)).collect();
        let definitions: Vec<Term> =
            ontology.axioms().filter(|&axiom| terms.op(axiom) == Op::EquivalentClasses).collect();
        let ask = |number: usize| {
            let mut names = terms.signature(random.choice(definitions.iter().copied()));
            names.retain(|&name| terms.op(name) == Op::Class);
            let class = names.remove(0);
            let forbidden = random.choose_multiple(names, 1 + number % 3 / 2);
            let without =
                forbidden.iter().filter_map(|name| about.get(name)).take(number % 2).map(|&axiom| ontology.ofn(axiom));
            let (without, forbid) = (without.collect(), forbidden.iter().map(|&name| ontology.ofn(name)).collect());
            Request { class: Some(ontology.ofn(class)), forbid, without, ..request(Command::Define, None) }
        };
        let requests: Vec<Request> = (0..QUESTIONS).map(ask).collect();
        let verdict = |session: &mut Session, request| send(session, request).definability.unwrap().definable;

        let (began, mut session) = (Instant::now(), Session::new(ontology));
        let found: Vec<Option<bool>> = requests.iter().map(|request| verdict(&mut session, request)).collect();
        let (prepared, began) = (began.elapsed().as_secs_f64(), Instant::now());
        eprintln!("{name}: {prepared:.2} s on one session");
        for (request, &earlier) in requests.iter().zip(&found) {
            session = Session::new(session.into_ontology());
            assert!(earlier.zip(verdict(&mut session, request)).is_none_or(|(a, b)| a == b), "{request:?}");
        }
        let (afresh, count) =
            (began.elapsed().as_secs_f64(), |wanted| found.iter().filter(|&&it| it == wanted).count());
        println!(
            "| {name} | {QUESTIONS} | {} | {} | {prepared:.2} | {afresh:.1} | {:.0}× |",
            count(Some(true)),
            count(None),
            afresh / prepared
        );
    }
}
