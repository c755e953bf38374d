//! Finding imports, and what the documents of a closure share.

use wherefore_load::load;

use super::*;

fn functional(name: &str, content: &str) -> String {
    format!("Prefix(:=<{BASE}>) Ontology(:{name} {content})")
}

fn catalog(entries: &str) -> String {
    format!("<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>{entries}</catalog>")
}

#[test]
fn a_cycle_in_mixed_syntaxes_shares_its_declarations() {
    let folder = folder(
        "cycle",
        &[
            ("a.ttl", &turtle(":a a owl:Ontology ; owl:imports :b . :i :age 3 ; :knows :j .")),
            (
                "my files/b.gz",
                &format!(
                    "Prefix: : <{BASE}> Ontology: b Import: c Class: A SubClassOf: age min 1 ObjectProperty: knows"
                ),
            ),
            ("more/c", &functional("c", "Import(:a) Import(:b) Declaration(DataProperty(:age)) SubClassOf(:A :B)")),
            (
                "catalog-v001.xml",
                &catalog("<uri name='http://example.org/b' uri='my%20files/b'/><nextCatalog catalog='next.xml'/>"),
            ),
            (
                "next.xml",
                &catalog(
                    "<group xml:base='more/'><rewriteURI uriStartString='http://example.org/' rewritePrefix='./'/></group>",
                ),
            ),
        ],
    );
    let ontology = load(&folder.join("a.ttl"), &Options::default()).unwrap();
    assert_axioms(
        &ontology,
        "DataPropertyAssertion(:age :i \"3\"^^xsd:integer) ObjectPropertyAssertion(:knows :i :j)
         SubClassOf(:A DataMinCardinality(1 :age)) SubClassOf(:A :B)",
    );
    let source = |axiom| ontology.sources[ontology.sources_of(axiom)[0] as usize].name.strip_prefix(BASE).unwrap();
    let sources: BTreeSet<_> = ontology.axioms().map(|axiom| (source(axiom), ontology.text(axiom))).collect();
    assert_eq!(sources.iter().map(|(source, _)| *source).collect::<String>(), "aabc");
    assert!(sources.contains(&("c", "A SubClassOf B".into())));
}

#[test]
fn a_file_nearby_is_found_by_its_iri_before_its_name() {
    let folder = folder(
        "nearby",
        &[
            ("a.ofn", &functional("a", "Import(:b) Import(:c.owl) Import(<file:d.obo>)")),
            ("b.ofn", &functional("other", "SubClassOf(:Wrong :B)")),
            ("imports/x.ttl.gz", &turtle(":x a owl:Ontology ; owl:versionIRI :b . :A rdfs:subClassOf :B .")),
            ("c.owl", &functional("elsewhere", "SubClassOf(:B :C)")),
            ("d.obo", "[Term]\nid: X:1\nis_a: X:2\n"),
        ],
    );
    let ontology = load(&folder.join("a.ofn"), &Options::default()).unwrap();
    assert_axioms(&ontology, "SubClassOf(:A :B) SubClassOf(:B :C) SubClassOf(obo:X_1 obo:X_2)");
    assert_eq!(unread(&ontology), [false], "a match by name alone is reported");
}

#[test]
fn the_given_catalog_comes_first() {
    let entry = |file| catalog(&format!("<uri name='http://example.org/b' uri='{file}'/>"));
    let folder = folder(
        "given",
        &[
            ("a.ofn", &functional("a", "Import(:b)")),
            ("old.ofn", &functional("b", "SubClassOf(:A :Old)")),
            ("new.ofn", &functional("b", "SubClassOf(:A :New)")),
            ("catalog-v001.xml", &entry("old.ofn")),
            ("given.xml", &entry("new.ofn")),
        ],
    );
    let with = |name| load(&folder.join("a.ofn"), &Options { catalog: Some(folder.join(name)), ..Options::default() });
    assert_axioms(&with("given.xml").unwrap(), "SubClassOf(:A :New)");
    assert!(with("absent.xml").err().unwrap().to_string().ends_with("absent.xml: there is no such file"));
    assert!(with("a.ofn").err().unwrap().message.contains("not an XML catalog"));
}

#[test]
fn a_missing_import_is_an_error_or_a_logical_leftover() {
    let entries = catalog("<uri name='http://example.org/b' uri='gone.owl'/>");
    let files = [("a.ofn", &*functional("a", "Import(:b) SubClassOf(:A :B)")), ("catalog-v001.xml", &entries)];
    let root = folder("missing", &files).join("a.ofn");
    let error = load(&root, &Options::default()).err().unwrap();
    assert_eq!(error.missing_import.as_deref(), Some("http://example.org/b"));
    for part in ["<http://example.org/b>", "gone.owl", "--catalog", "--ignore-missing-imports"] {
        assert!(error.message.contains(part), "{error}");
    }
    let ontology = load(&root, &Options { ignore_missing_imports: true, ..Options::default() }).unwrap();
    assert_eq!((ontology.axiom_count(), unread(&ontology)), (1, vec![true]));
}

#[test]
fn a_broken_import_is_an_error_in_its_own_file() {
    let folder =
        folder("broken", &[("a.ofn", &functional("a", "Import(:b)")), ("b.ofn", &functional("b", "\nSubClassOf(:A"))]);
    let error =
        load(&folder.join("a.ofn"), &Options { ignore_missing_imports: true, ..Options::default() }).err().unwrap();
    assert!(error.document.ends_with("b.ofn") && error.line == Some(2), "{error}");
}

#[test]
fn anonymous_individuals_of_different_documents_stay_apart() {
    let texts = [("b", turtle("_:x a :A .")), ("c", functional("c", "ClassAssertion(:A _:x) ClassAssertion(:B _:x)"))];
    let options =
        Options { texts: texts.map(|(name, text)| ([BASE, name].concat(), text)).into(), ..Options::default() };
    let ontology =
        load_text(functional("a", "Import(:b) Import(:c) ClassAssertion(:A _:x)"), BASE, None, &options).unwrap();
    assert_axioms(
        &ontology,
        "ClassAssertion(:A _:x) ClassAssertion(:A _:x-2) ClassAssertion(:A _:x-3) ClassAssertion(:B _:x-3)",
    );
}

#[test]
fn a_text_may_rely_on_the_names_of_another_ontology() {
    let premise = read(functional("a", "Declaration(ObjectProperty(:p)) SubClassOf(:A :B) SubClassOf(:B :C)"));
    let conclusion =
        load_text(turtle(":A rdfs:subClassOf :B . :a :p :b ."), BASE, Some(&premise), &Options::default()).unwrap();
    assert_axioms(&conclusion, "SubClassOf(:A :B) ObjectPropertyAssertion(:p :a :b)");
    assert_eq!(conclusion.axioms().next(), premise.axioms().next());
}
