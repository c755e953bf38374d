//! How long a request goes on after it is cancelled, on the hardest inputs at hand.

use std::time::{Duration, Instant};

use wherefore_owl::Ontology;
use wherefore_service::request::Max;
use wherefore_service::{Budget, Command, Request, Session};

use crate::{header, lines, load, request, sets};

/// More pigeons than holes, which no tableau refutes quickly.
fn pigeons(holes: usize) -> Ontology {
    let sits = |pigeon| {
        format!(
            "SubClassOf(:A ObjectUnionOf({}))",
            (0..holes).map(|hole| format!(":P{pigeon}H{hole} ")).collect::<String>()
        )
    };
    let alone = |hole| {
        format!("DisjointClasses({})", (0..=holes).map(|pigeon| format!(":P{pigeon}H{hole} ")).collect::<String>())
    };
    Ontology::from_axioms(&(0..=holes).map(sits).chain((0..holes).map(alone)).collect::<String>()).unwrap()
}

/// The milliseconds from a cancel to the answer, if the request was still running.
fn delay(session: &mut Session, request: &Request, after: Duration) -> Option<f64> {
    let budget = Budget::default();
    let (sender, receiver) = std::sync::mpsc::channel::<()>();
    std::thread::scope(|scope| {
        let shared = budget.clone();
        let cancelled =
            scope.spawn(move || receiver.recv_timeout(after).is_err().then(|| (shared.cancel(), Instant::now()).1));
        let answer = session.answer(request, &budget, &mut |_| {}).unwrap();
        let ended = Instant::now();
        drop((sender.send(()), answer));
        cancelled.join().unwrap().map(|at| ended.saturating_duration_since(at).as_secs_f64() * 1e3)
    })
}

pub fn run(is_wanted: &dyn Fn(&str) -> bool) {
    header("Cancel", &["ontology", "requests cancelled", "longest delay, ms", "in"]);
    let measure = |name: &str, mut session: Session, follows: &[String], missing: &[String]| {
        let jobs = [Command::Justify, Command::Repair, Command::Prove].map(|it| (it, follows)).into_iter();
        let jobs = jobs.chain([Command::Counterexample, Command::Abduce].map(|it| (it, missing)));
        let jobs =
            jobs.flat_map(|(command, questions)| questions.iter().take(4).map(move |it| request(command, Some(it))));
        let surveys = [Command::Classify, Command::Diagnose, Command::Redundant].map(|it| request(it, None));
        let mut delays = Vec::new();
        for (job, after) in jobs.chain(surveys).zip([20, 100, 400, 1_000].into_iter().cycle()) {
            let job = Request { max: Some(Max::All), ..job };
            delays.extend(delay(&mut session, &job, Duration::from_millis(after)).map(|delay| (delay, job.command)));
        }
        let (longest, command) = delays.iter().copied().max_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or_default();
        println!("| {name} | {} | {longest:.1} | {command:?} |", delays.len());
    };
    let question = vec!["A SubClassOf owl:Nothing".to_owned(); 2];
    measure("14 pigeons", Session::new(pigeons(13)), &question, &question);
    for (name, path, set) in sets(is_wanted).filter(|entry| entry.2["logic"] == "el" || entry.0.starts_with("wine")) {
        measure(&name, Session::new(load(&path)), &lines(&set, "follows"), &lines(&set, "missing"));
    }
}
