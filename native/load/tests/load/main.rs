//! Tests of the loader, and what they share.

mod corpus;
mod imports;
mod limits;
mod manchester;
mod obo;
mod rdf;
mod syntaxes;

use std::collections::BTreeSet;
use std::io::Write;
use std::path::{Path, PathBuf};

use wherefore_load::{LoadError, Options, load_text};
use wherefore_owl::functional::parse_axioms;
use wherefore_owl::{Ontology, Prefixes};

const BASE: &str = "http://example.org/";

fn try_read(text: impl AsRef<[u8]>) -> Result<Ontology, LoadError> {
    load_text(text, BASE, None, &Options::default())
}

fn read(text: impl AsRef<[u8]>) -> Ontology {
    try_read(text).unwrap_or_else(|error| panic!("{error}"))
}

#[track_caller]
fn refusal(text: impl AsRef<[u8]>) -> LoadError {
    try_read(text).err().expect("the text should be refused")
}

#[track_caller]
fn assert_refused(text: impl AsRef<[u8]>, cause: &str) {
    let error = refusal(text);
    assert!(error.message.contains(cause), "{error}");
}

fn axioms(ontology: &Ontology) -> BTreeSet<String> {
    ontology.axioms().map(|axiom| ontology.ofn(axiom)).collect()
}

/// Checks the axioms against a text in functional syntax, where `:` is [`BASE`] and `obo:` is the OBO namespace.
#[track_caller]
fn assert_axioms(ontology: &Ontology, expected: &str) {
    let mut prefixes = Prefixes::default();
    prefixes.set("", BASE);
    prefixes.set("obo", "http://purl.obolibrary.org/obo/");
    let expected = parse_axioms(ontology.terms(), &prefixes, expected).unwrap();
    assert_eq!(axioms(ontology), expected.into_iter().map(|axiom| ontology.ofn(axiom)).collect());
}

/// Whether each piece of unread input is logical.
fn unread(ontology: &Ontology) -> Vec<bool> {
    ontology.unread.iter().map(|unread| unread.logical).collect()
}

fn turtle(triples: &str) -> String {
    format!("@prefix : <{BASE}> .\n{triples}")
}

fn rdf_xml(doctype: &str, content: &str) -> String {
    use wherefore_owl::vocab::{OWL, RDF, RDFS};
    format!("{doctype}<rdf:RDF xmlns:rdf='{RDF}' xmlns:rdfs='{RDFS}' xmlns:owl='{OWL}'>{content}</rdf:RDF>")
}

fn sample(extension: &str) -> String {
    std::fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/samples/zoo").with_extension(extension))
        .unwrap()
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::default());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

/// A new folder with the given files. Its name has a space, as users' folders do.
fn folder(name: &str, files: &[(&str, &str)]) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("load {name}"));
    let _ = std::fs::remove_dir_all(&folder);
    for (name, text) in files {
        let path = folder.join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, if name.ends_with(".gz") { gzip(text.as_bytes()) } else { text.as_bytes().into() })
            .unwrap();
    }
    folder
}
