//! Real ontologies and the W3C's test cases, from `../shared`.

use std::collections::BTreeMap;

use wherefore_load::load;

use super::*;

fn corpus() -> Option<PathBuf> {
    let corpus = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../shared/corpus");
    if !corpus.is_dir() {
        println!("skipped: {} is absent", corpus.display());
    }
    corpus.is_dir().then_some(corpus)
}

/// The counts are those of the OWL API 5.1.20, without axioms that differ from another only in their annotations.
#[test]
fn real_files_have_as_many_axioms_as_the_owl_api_finds() {
    let Some(corpus) = corpus() else { return };
    for (file, count) in [
        ("classic/pizza.owl", 322),
        ("classic/tambis.owl", 596),
        ("classic/wine-food/wine.rdf", 889),
        ("classic/evee/UserStudy/PizzaOntologyForStudy.owl", 225),
        ("expressive/sio.owl.gz", 2_421),
        ("expressive/sweet-2.3.owx.gz", 7_572),
        ("expressive/with-imports/cco/cco-modules/AgentOntology.ttl", 1_487),
        ("expressive/with-imports/oeo/oeo.omn", 3_932),
        ("large/envo.obo.gz", 12_120),
        ("large/galen-full.owx.gz", 37_696),
    ] {
        let ontology = load(&corpus.join(file), &Options::default()).unwrap();
        assert_eq!(ontology.axiom_count(), count, "{file}");
        assert!(!unread(&ontology).contains(&true), "{file}: {:?}", ontology.unread);
    }
}

#[test]
fn the_elk_and_pinpointing_suites_load_whole() {
    let Some(corpus) = corpus() else { return };
    let (mut paths, mut count) =
        (vec![corpus.join("conformance/elk"), corpus.join("conformance/justifications/pinpointing")], 0);
    while let Some(path) = paths.pop() {
        if path.is_dir() {
            paths.extend(path.read_dir().unwrap().map(|entry| entry.unwrap().path()));
        } else {
            assert_eq!(load(&path, &Options::default()).unwrap().unread, [], "{}", path.display());
            count += 1;
        }
    }
    assert!(count > 500);
}

#[test]
fn the_approved_owl_2_dl_cases_load_whole() {
    let Some(corpus) = corpus() else { return };
    let manifest =
        flate2::read::GzDecoder::new(std::fs::File::open(corpus.join("conformance/w3c-owl2/all.rdf.gz")).unwrap());
    let mut text = String::new();
    std::io::Read::read_to_string(&mut { manifest }, &mut text).unwrap();
    // The RDF parser reads entities only in double quotation marks.
    let (prolog, body) = text.split_once("]>").unwrap();
    let text = format!("{}]>{body}", prolog.replace('\'', "\""));
    let mut resources = BTreeMap::<String, Vec<(String, String)>>::new();
    for triple in oxrdfxml::RdfXmlParser::new().lenient().for_slice(&text).map(Result::unwrap) {
        let value = match triple.object {
            oxrdf::Term::Literal(literal) => literal.value().into(),
            other => other.to_string().trim_matches(['<', '>']).into(),
        };
        let property = triple.predicate.as_str().rsplit('#').next().unwrap().into();
        resources.entry(triple.subject.to_string()).or_default().push((property, value));
    }
    let get =
        |case: &[(String, String)], name: &str| case.iter().find(|entry| entry.0 == name).map(|entry| entry.1.clone());
    let texts =
        resources.values().filter_map(|case| get(case, "importedOntologyIRI").zip(get(case, "rdfXmlInputOntology")));
    let (options, mut count) = (Options { texts: texts.collect(), ..Options::default() }, 0);
    for (name, case) in &resources {
        let wanted = [("status", "#Approved"), ("semantics", "#DIRECT"), ("species", "#DL")];
        if !wanted
            .iter()
            .all(|(property, value)| case.iter().any(|entry| entry.0 == *property && entry.1.ends_with(value)))
        {
            continue;
        }
        count += 1;
        for syntax in ["fs", "rdfXml"] {
            let mut premise = None;
            for text in ["Premise", "Conclusion", "NonConclusion"]
                .iter()
                .filter_map(|part| get(case, &format!("{syntax}{part}Ontology")))
            {
                let ontology =
                    load_text(text, BASE, premise.as_ref(), &options).unwrap_or_else(|error| panic!("{name}: {error}"));
                assert!(!unread(&ontology).contains(&true), "{name}: {:?}", ontology.unread);
                premise.get_or_insert(ontology);
            }
        }
    }
    assert_eq!(count, 266);
}
