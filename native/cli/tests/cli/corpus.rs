//! The shared cases and real ontologies, where they lie beside the repository.

use std::fs;
use std::path::{Path, PathBuf};

use serde_json::Value;
use wherefore_owl::question::QuestionReader;

use crate::Folder;

fn shared(path: &str) -> Option<PathBuf> {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../shared").join(path);
    if !path.exists() {
        eprintln!("skipped: {} is absent", path.display());
    }
    path.exists().then_some(path)
}

#[test]
fn each_case_gets_its_verdict_and_an_explanation_in_both_syntaxes() {
    let (Some(cases), folder) = (shared("cases"), Folder::new()) else { return };
    for case in fs::read_dir(cases).unwrap().map(|entry| entry.unwrap().path()) {
        let expected: Value = serde_json::from_slice(&fs::read(case.join("case.json")).unwrap()).unwrap();
        let (verdict, explanation) =
            if expected["entailed"] == true { ("follows", "proof") } else { ("does-not-follow", "counterexample") };
        let [typed, written] = ["question", "question_ofn"].map(|field| {
            folder.json(&format!("ask `{}/ontology.ofn` `{}`", case.display(), expected[field].as_str().unwrap()))
        });
        assert_eq!(typed["verdict"], verdict, "{}", case.display());
        assert!(typed[explanation].is_object(), "{}", case.display());
        assert_eq!([&typed["question"], &typed[explanation]], [&written["question"], &written[explanation]]);
    }
}

#[test]
fn real_axioms_read_back_as_they_are_shown() {
    let files = ["classic/pizza.owl", "classic/photography.owl", "expressive/propreo.owl", "expressive/npo.owx.gz"];
    for path in files.into_iter().filter_map(|file| shared(&format!("corpus/{file}"))) {
        let (ontology, reader) = (wherefore_load::load(&path, &Default::default()).unwrap(), QuestionReader::default());
        for text in ontology.axioms().map(|axiom| ontology.text(axiom)) {
            assert_eq!(reader.axiom(&ontology, &text).map(|read| ontology.text(read)), Ok(text));
        }
    }
}
