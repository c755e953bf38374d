//! Any bytes as what a front end sends: a request in JSON, a message of the bridge, or else a question.

#![no_main]

// The bridge is a `cdylib`, which no crate can depend on.
#[path = "../../native/jni/src/edits.rs"]
mod edits;

use std::time::Duration;

use libfuzzer_sys::fuzz_target;
use wherefore_owl::Ontology;
use wherefore_owl::question::QuestionReader;
use wherefore_service::{Budget, Command, Request, STACK_SIZE, Session};

const AXIOMS: &str = "SubClassOf(:A ObjectSomeValuesFrom(:r :B)) SubClassOf(ObjectSomeValuesFrom(:r owl:Thing) :C)
    DisjointClasses(:B :C) SubClassOf(:D ObjectUnionOf(:A :B)) ClassAssertion(:A :a) DataPropertyRange(:d xsd:integer)";

fn ontology() -> Ontology {
    let mut ontology = Ontology::from_axioms(AXIOMS).unwrap();
    ontology.add_label("http://example.org/B", "Bee's knees", "en");
    ontology.add_label("http://example.org/r", "part of", "");
    ontology
}

fn answer(ontology: Ontology, request: &Request) {
    let budget = Budget::default().with_timeout(Duration::from_millis(50)).with_memory(256 << 20);
    if let Ok(answer) = Session::new(ontology).answer(request, &budget, &mut |_| {}) {
        serde_json::to_vec(&answer).unwrap();
    }
}

fn run(bytes: &[u8]) {
    match bytes {
        [b'{', b'"', ..] => {
            if let Ok(request) = serde_json::from_slice(bytes) {
                answer(ontology(), &request);
            }
        }
        [0, message @ ..] => {
            let mut ontology = Ontology::default();
            let Ok(edits) = edits::decode(ontology.terms(), message, 0) else { return };
            ontology.sources = edits.sources;
            for change in &edits.changes {
                ontology.apply(change);
            }
            answer(ontology, &Request { command: Command::Diagnose, ..Request::default() });
        }
        _ => {
            let (ontology, reader, text) = (ontology(), QuestionReader::default(), String::from_utf8_lossy(bytes));
            let names = reader.entities(&ontology, &text).unwrap_or_default();
            for term in reader.axiom(&ontology, &text).into_iter().chain(reader.class(&ontology, &text)).chain(names) {
                assert!(!ontology.text(term).is_empty() && !ontology.ofn(term).is_empty());
            }
        }
    }
}

fuzz_target!(|bytes: &[u8]| {
    std::thread::scope(|scope| {
        std::thread::Builder::new().stack_size(STACK_SIZE).spawn_scoped(scope, || run(bytes)).unwrap();
    });
});
