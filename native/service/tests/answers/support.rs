//! What the tests share: asking in a line, and finding the shared material.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use wherefore_owl::Ontology;
use wherefore_service::answer::AxiomSet;
use wherefore_service::request::Max;
use wherefore_service::{Answer, Budget, Command, Request, Session, Verdict};

/// A session on bare axioms in functional syntax.
pub fn session(axioms: &str) -> Session {
    Session::new(Ontology::from_axioms(axioms).unwrap())
}

/// A request for all results, with a generous time limit.
pub fn request(command: Command, question: &str) -> Request {
    let questions = if question.is_empty() { Vec::new() } else { vec![question.into()] };
    Request {
        command,
        questions,
        max: Some(Max::All),
        timeout: Some(size("WHEREFORE_SECONDS", 120) as f64),
        ..Request::default()
    }
}

pub fn send(session: &mut Session, request: &Request) -> Answer {
    session.answer(request, &Budget::default(), &mut |_| {}).unwrap()
}

pub fn ask(session: &mut Session, command: Command, question: &str) -> Answer {
    send(session, &request(command, question))
}

pub fn verdict(session: &mut Session, question: &str) -> Verdict {
    ask(session, Command::Check, question).verdict.unwrap()
}

/// Makes the names of another ontology over the same arena known to a session.
pub fn declare_names_of(session: &mut Session, other: &Ontology) {
    session.apply(&other.names().iter().map(|&name| wherefore_owl::Change::Declare(name)).collect::<Vec<_>>());
}

pub type Sets = BTreeSet<BTreeSet<String>>;

/// Justifications or repairs as sets of their texts.
pub fn texts(sets: &[AxiomSet]) -> Sets {
    sets.iter().map(|set| set.axioms.iter().map(|axiom| axiom.text.clone()).collect()).collect()
}

pub fn sets(expected: &[&[&str]]) -> Sets {
    expected.iter().map(|set| set.iter().map(|&text| text.into()).collect()).collect()
}

/// A path in the shared material beside the checkout. Without it the test is skipped, and says so.
pub fn shared(path: &str) -> Option<PathBuf> {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../shared").join(path);
    if !path.exists() {
        // Written past the test harness, which would hide it.
        let _ = std::io::Write::write_all(
            &mut std::io::stderr(),
            format!("skipped: {} is absent\n", path.display()).as_bytes(),
        );
    }
    path.exists().then_some(path)
}

pub fn load(path: &Path) -> Ontology {
    let options = wherefore_load::Options { ignore_missing_imports: true, ..Default::default() };
    wherefore_load::load(path, &options).unwrap_or_else(|error| panic!("{error}"))
}

/// The bytes of a file, unpacked if they are gzipped.
pub fn read(path: &Path) -> Vec<u8> {
    let bytes = std::fs::read(path).unwrap();
    let mut unpacked = Vec::new();
    match std::io::Read::read_to_end(&mut flate2::read::GzDecoder::new(&bytes[..]), &mut unpacked) {
        Ok(_) => unpacked,
        Err(_) => bytes,
    }
}

/// Reads a document over the arena of an ontology, so that their terms can be compared.
pub fn load_beside(ontology: &Ontology, text: impl AsRef<[u8]>) -> Ontology {
    let options = wherefore_load::Options { ignore_missing_imports: true, ..Default::default() };
    wherefore_load::load_text(text, "http://example.org/expected", Some(ontology), &options)
        .unwrap_or_else(|error| panic!("{error}"))
}

/// The files below a folder whose names end in `suffix`, in order.
pub fn files(folder: &Path, suffix: &str) -> Vec<PathBuf> {
    let mut found = Vec::new();
    for path in std::fs::read_dir(folder).into_iter().flatten().map(|entry| entry.unwrap().path()) {
        if path.is_dir() {
            found.extend(files(&path, suffix));
        } else if path.to_string_lossy().ends_with(suffix) {
            found.push(path);
        }
    }
    found.sort();
    found
}

/// A number from the environment, for running a test at a larger size.
pub fn size(variable: &str, default: u64) -> u64 {
    std::env::var(variable).map_or(default, |value| value.parse().unwrap())
}
