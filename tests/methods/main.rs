//! Measures the methods that have no peer: `cargo bench --bench methods [-- PART [NAME…]]`.
//!
//! The parts are those of [`PARTS`]. Names pick some of a part's ontologies.

mod abduction;
mod cancel;
mod definitions;
mod edits;
mod growth;
mod justifications;
mod proofs;

use std::path::{Path, PathBuf};

use serde_json::Value;
use wherefore_owl::Ontology;
use wherefore_service::{Answer, Budget, Command, Request, STACK_SIZE, Session};

type Part = fn(&dyn Fn(&str) -> bool);

const PARTS: [(&str, Part); 7] = [
    ("justifications", justifications::run),
    ("abduction", abduction::run),
    ("proofs", proofs::run),
    ("definitions", definitions::run),
    ("growth", growth::run),
    ("edits", edits::run),
    ("cancel", cancel::run),
];

fn main() {
    let words: Vec<String> = std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    let run = move || {
        for (_, part) in PARTS.iter().filter(|(name, _)| words.first().is_none_or(|word| word == name)) {
            part(&|name| words.len() < 2 || words[1..].iter().any(|word| name.contains(word)));
        }
    };
    std::thread::Builder::new().stack_size(STACK_SIZE).spawn(run).unwrap().join().unwrap();
}

fn shared(path: &str) -> PathBuf {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../shared").join(path);
    assert!(path.exists(), "this benchmark needs {}", path.display());
    path
}

fn load(path: &Path) -> Ontology {
    let options = wherefore_load::Options { ignore_missing_imports: true, ..Default::default() };
    wherefore_load::load(path, &options).unwrap_or_else(|error| panic!("{error}"))
}

/// The question sets that are wanted, each with its name and ontology.
fn sets(is_wanted: &dyn Fn(&str) -> bool) -> impl Iterator<Item = (String, PathBuf, Value)> {
    let index: Vec<Value> = serde_json::from_slice(&std::fs::read(shared("questions/index.json")).unwrap()).unwrap();
    let entry = |set: Value| (set["name"].as_str().unwrap().to_owned(), shared(set["ontology"].as_str().unwrap()), set);
    index.into_iter().map(entry).filter(|entry| is_wanted(&entry.0))
}

/// The lines of one of a set's lists; none if it lacks that list.
fn lines(set: &Value, list: &str) -> Vec<String> {
    let text = set[list].as_str().map(|file| std::fs::read_to_string(shared("questions").join(file)).unwrap());
    text.unwrap_or_default().lines().map(Into::into).collect()
}

fn request(command: Command, question: Option<&str>) -> Request {
    Request {
        command,
        questions: question.into_iter().map(Into::into).collect(),
        timeout: Some(10.0),
        ..Request::default()
    }
}

fn send(session: &mut Session, request: &Request) -> Answer {
    session.answer(request, &Budget::default(), &mut |_| {}).unwrap()
}

fn header(title: &str, columns: &[&str]) {
    println!("\n## {title}\n\n| {} |\n|{}", columns.join(" | "), "---|".repeat(columns.len()));
}

fn share(count: usize, total: usize) -> String {
    format!("{count} ({:.1}%)", 100.0 * count as f64 / total.max(1) as f64)
}

fn median(mut figures: Vec<f64>) -> f64 {
    figures.sort_by(f64::total_cmp);
    figures.get(figures.len() / 2).copied().unwrap_or(f64::NAN)
}
