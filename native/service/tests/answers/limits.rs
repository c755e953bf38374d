//! Running out of budget ends in `unknown` or a list that says it is cut short, and the session works on.

use wherefore_service::{Budget, Command, Event, Request, Verdict};

use crate::justifications::ladder;
use crate::support::{request, send, session, verdict};

/// More pigeons than holes, which takes any search of this kind exponential time to refute.
fn pigeons(holes: usize) -> String {
    let sits = |pigeon: usize, hole: usize| format!(":P{pigeon}H{hole} ");
    let somewhere = (0..=holes).map(|pigeon| {
        format!("SubClassOf(:Loft ObjectUnionOf({}))", (0..holes).map(|hole| sits(pigeon, hole)).collect::<String>())
    });
    let alone = (0..holes)
        .map(|hole| format!("DisjointClasses({})", (0..=holes).map(|pigeon| sits(pigeon, hole)).collect::<String>()));
    somewhere.chain(alone).collect()
}

#[test]
fn a_time_out_gives_unknown() {
    assert_eq!(verdict(&mut session(&pigeons(5)), "Loft SubClassOf owl:Nothing"), Verdict::Follows);
    let mut session = session(&pigeons(20));
    let answer =
        send(&mut session, &Request { timeout: Some(0.05), ..request(Command::Ask, "Loft SubClassOf owl:Nothing") });
    assert_eq!(
        (answer.verdict, answer.reason.as_deref()),
        (Some(Verdict::Unknown), Some("the time limit was reached"))
    );
    assert_eq!(verdict(&mut session, "P0H0 DisjointWith P1H0"), Verdict::Follows);
}

#[test]
fn the_memory_limit_gives_unknown() {
    let mut session = session(
        "SubClassOf(:A ObjectMinCardinality(4000000000 :r)) SubClassOf(:B ObjectMinCardinality(300 :s ObjectMinCardinality(300 :s)))
        InverseFunctionalObjectProperty(:r) InverseFunctionalObjectProperty(:s)",
    );
    for question in ["A SubClassOf owl:Nothing", "B SubClassOf owl:Nothing"] {
        let answer = send(&mut session, &Request { memory_mb: Some(16), ..request(Command::Check, question) });
        assert_eq!(
            (answer.verdict, answer.reason.as_deref()),
            (Some(Verdict::Unknown), Some("the memory limit was reached"))
        );
    }
}

#[test]
fn a_cancel_keeps_what_was_found() {
    let budget = Budget::default();
    let mut cancel_at_first = |event: Event<'_>| {
        if let Event::Justification(_) = event {
            budget.cancel();
        }
    };
    let answer = session(&ladder(40))
        .answer(&request(Command::Justify, "A0 SubClassOf A40"), &budget, &mut cancel_at_first)
        .unwrap();
    assert_eq!(
        (answer.verdict, answer.complete, answer.reason.as_deref()),
        (Some(Verdict::Follows), Some(false), Some("the search was cancelled"))
    );
    assert_eq!(answer.justifications.unwrap().len(), 1);
}

#[test]
fn a_request_that_cannot_be_answered_names_the_cause() {
    let mut session = session("SubClassOf(:A :B) ClassAssertion(:A :a)");
    let base = request(Command::Counterexample, "a Type B");
    for (request, cause) in [
        (Request { method: Some("alpha".into()), ..base.clone() }, "one SubClassOf axiom"),
        (Request { method: Some("el".into()), ..base.clone() }, "no method \"el\""),
        (Request { without: vec!["B SubClassOf A".into()], ..base.clone() }, "does not state it"),
        (Request { timeout: Some(f64::NAN), ..base.clone() }, "time limit"),
        (Request { questions: Vec::new(), ..base }, "takes one question"),
    ] {
        let error = session.answer(&request, &Budget::default(), &mut |_| {}).unwrap_err();
        assert!(error.0.contains(cause), "{error}");
    }
}
