//! The same ontology gives the same axioms in every syntax and encoding, and no damaged file passes.

use wherefore_owl::{Op, TermSet};

use super::*;

const EXTENSIONS: [&str; 6] = ["ofn", "owx", "rdf", "ttl", "omn", "obo"];

#[test]
fn every_construct_reads_alike_in_every_syntax() {
    let reference = read(sample("ofn"));
    assert_eq!(reference.axiom_count(), 48);
    for extension in ["owx", "rdf", "ttl", "omn"] {
        let arena = Ontology::with_terms(reference.terms().clone());
        let ontology = load_text(sample(extension), BASE, Some(&arena), &Options::default()).unwrap();
        let (found, expected) = (axioms(&ontology), axioms(&reference));
        let difference: Vec<_> = found.symmetric_difference(&expected).collect();
        // Manchester syntax has no frame for an axiom between two expressions, and the OWL API leaves it out.
        let lost =
            difference.iter().filter(|axiom| extension == "omn" && axiom.starts_with("SubClassOf(ObjectHasValue"));
        assert_eq!(lost.count(), difference.len(), "{extension}: {difference:#?}");
        assert_eq!(ontology.unread, [], "{extension}");
        assert_eq!(ontology.label("http://example.org/zoo#Cat"), Some("café cat"), "{extension}");
        assert_eq!(ontology.other_labels().next(), Some(("http://example.org/zoo#Cat", "Kätzchen")), "{extension}");
        assert_eq!(ontology.prefixes.get(""), Some("http://example.org/zoo#"), "{extension}");
        assert_eq!(ontology.sources[0].name, "http://example.org/zoo", "{extension}");
        let names = |ontology: &Ontology| -> TermSet {
            ontology.names().iter().copied().filter(|&name| ontology.terms().text(name).contains("zoo")).collect()
        };
        assert_eq!(names(&ontology), names(&reference), "{extension}");
    }
}

#[test]
fn encodings_and_line_ends_change_nothing() {
    for extension in EXTENSIONS {
        let text = sample(extension);
        let utf16 =
            |bom: &str, bytes: fn(u16) -> [u8; 2]| format!("{bom}{text}").encode_utf16().flat_map(bytes).collect();
        let latin1 = |text: &str| text.chars().map(|c| c as u8).collect::<Vec<u8>>();
        let variants: [Vec<u8>; 9] = [
            format!("\u{feff}{text}").into(),
            text.replace('\n', "\r\n").into(),
            text.replace('\n', "\r").into(),
            utf16("\u{feff}", u16::to_le_bytes),
            utf16("\u{feff}", u16::to_be_bytes),
            utf16("", u16::to_le_bytes),
            latin1(&text),
            latin1(&text.replace("version=\"1.0\"", "version=\"1.0\" encoding='ISO-8859-1'")),
            gzip(text.as_bytes()),
        ];
        let shown = |ontology: &Ontology| ontology.axioms().map(|axiom| ontology.text(axiom)).collect::<Vec<_>>();
        let expected = shown(&read(&text));
        assert!(expected.concat().contains("café"));
        for (index, variant) in variants.iter().enumerate() {
            assert_eq!(shown(&read(variant)), expected, "{extension}, variant {index}");
        }
        assert_eq!(unread(&read(latin1(&text))), [false], "a guessed encoding is reported");
    }
}

/// Text arrives in pieces of 128 KiB. A comment in front puts a boundary at every place of the document in turn.
#[test]
fn no_boundary_between_pieces_matters() {
    let functional =
        "Prefix(:=<http://example.org/>)\r\nOntology(:o :v # é\r\nDataPropertyAssertion(:p _:ab \"é\\\"\r\n€\"@en))";
    let xml = "<!DOCTYPE x [<!ENTITY e 'http://example.org/'>]><Ontology><!-- a --><DataPropertyAssertion>\
        <DataProperty IRI='&e;p'/><AnonymousIndividual nodeID='ab'/>\
        <Literal xml:lang='en'>é<![CDATA[\"]]>\r\n€</Literal></DataPropertyAssertion></Ontology>";
    for (text, open, close) in [(functional, "#", "\n"), (xml, "<!--", "-->")] {
        for shift in 0..text.len() + 8 {
            let ontology = read(format!("{open}{}{close}{text}", " ".repeat((128 << 10) - shift)));
            assert_axioms(&ontology, "DataPropertyAssertion(:p _:ab \"é\\\"\n€\"@en)");
        }
    }
}

#[test]
fn a_cut_off_file_is_refused_with_its_line() {
    for extension in ["ofn", "owx", "rdf"] {
        let text = sample(extension);
        let end = text.rfind(if extension == "ofn" { ")" } else { "</" }).unwrap();
        for length in (600..=end).rev().step_by(if extension == "ofn" { 7 } else { 61 }) {
            let (start, error) = (&text.as_bytes()[..length], refusal(&text.as_bytes()[..length]));
            let lines = start.iter().filter(|&&byte| byte == b'\n').count() + 1;
            assert!(
                error.line.is_some_and(|line| line.abs_diff(lines) <= 8),
                "{extension} cut in line {lines}: {error}"
            );
        }
        let packed = gzip(text.as_bytes());
        assert_refused(&packed[..packed.len() - 5], "cut off");
    }
    assert_eq!(refusal(turtle(":a :b :c .\n:a :b [ :c :d")).line, Some(3));
}

#[test]
fn errors_far_into_a_file_have_the_right_line() {
    let class = "<owl:Class rdf:about='http://example.org/A'><!-- one\ntwo --></owl:Class>\n";
    for (text, line) in [
        (format!("Ontology(\n{}SubClassOf(<A>)\n)", "SubClassOf(<A> <B>)\n".repeat(30_000)), 30_002),
        (
            format!(
                "<Ontology>\n{}<Subclass/></Ontology>",
                "<Declaration><Class IRI='#A'/></Declaration>\n".repeat(30_000)
            ),
            30_002,
        ),
        (rdf_xml("<!DOCTYPE x [\n]>\n", &format!("{}<x:y/>\n\n", class.repeat(10_000))), 20_003),
    ] {
        assert_eq!(refusal(text).line, Some(line));
    }
}

#[test]
fn other_files_are_named_for_what_they_are() {
    assert_refused(" \n# nothing\n", "empty");
    assert_refused("<!DOCTYPE html><html lang='en'></html>", "web page");
    assert_refused("version https://git-lfs.github.com/spec/v1\n", "Git LFS");
    assert_refused("PK\x03\x04", "zip");
    assert_refused("{ \"@id\": \"a\" }", "not an ontology");
    assert_refused("<?xml version='1.0'?><svg/>", "<svg>");
}

#[test]
fn sloppy_functional_syntax_is_read() {
    let ontology = read(
        "Prefix( : = <http://example.org/> ) Ontology( EquivalentClasses(:A) SubClassOf(<a b> ObjectUnionOf(owl:Thing)))",
    );
    assert_axioms(&ontology, "EquivalentClasses(:A) SubClassOf(<a b> ObjectUnionOf(owl:Thing))");
    assert_eq!(read("SubClassOf(<A> <B>)").axiom_count(), 1);
}

#[test]
fn a_misplaced_bracket_hides_no_axiom() {
    assert_refused("Ontology(Annotation(<p> \"x\" SubClassOf(<A> <B>)))", "expected ')'");
    assert_refused("Ontology(AnnotationAssertion(<p> <A> \"x\" SubClassOf(<A> <B>)))", "expected ')'");
    assert_refused("Ontology(SubClassOf(<A> <B>)) SubClassOf(<B> <C>))", "after the ')'");
}

#[test]
fn owl_xml_resolves_relative_iris_as_protege_wrote_them() {
    let ontology = read(
        "<Ontology xml:base='http://example.org/o'><Prefix name='' IRI='http://example.org/'/><EquivalentClasses>\
         <Class IRI='#A'/><Class IRI='/B'/><Class IRI='./C'/><Class abbreviatedIRI=':D'/></EquivalentClasses></Ontology>",
    );
    assert_axioms(&ontology, "EquivalentClasses(:o#A :o/B :C :D)");
}

#[test]
fn annotations_with_a_declared_data_property_are_its_axioms() {
    let statements = "Declaration(DataProperty(:p)) AnnotationAssertion(:p :a \"1\") AnnotationPropertyDomain(:p :A)";
    let ontology = read(format!("Prefix(:=<{BASE}>) Ontology({statements})"));
    assert_axioms(&ontology, "DataPropertyAssertion(:p :a \"1\") DataPropertyDomain(:p :A)");
    assert_eq!(
        read(format!("Prefix(:=<{BASE}>) Ontology(Declaration(AnnotationProperty(:p)) {statements})")).axiom_count(),
        0
    );
}

#[test]
fn annotation_values_are_not_interned() {
    for extension in ["ofn", "owx", "rdf", "ttl", "omn"] {
        assert_eq!(read(sample(extension)).terms().find_name(Op::Text, "checked"), None, "{extension}");
    }
}

#[test]
fn owl_xml_reads_annotations_with_a_data_property_as_its_axioms_too() {
    let document = |kind: &str| {
        format!(
            "<Ontology xml:base='{BASE}'><Declaration><DataProperty IRI='p'/></Declaration>\
             <Declaration><{kind} IRI='p'/></Declaration>\
             <AnnotationAssertion><AnnotationProperty IRI='p'/><IRI>a</IRI><Literal>1</Literal></AnnotationAssertion>\
             <AnnotationPropertyDomain><AnnotationProperty IRI='p'/><IRI>A</IRI></AnnotationPropertyDomain></Ontology>"
        )
    };
    assert_axioms(&read(document("Class")), "DataPropertyAssertion(:p :a \"1\") DataPropertyDomain(:p :A)");
    assert_eq!(read(document("AnnotationProperty")).axiom_count(), 0);
}

/// Lines of OWL/XML, each with an axiom of its own, that are enough for many batches of the building thread.
fn many_lines() -> String {
    let filler = "<ObjectSomeValuesFrom><ObjectProperty IRI='r'/><Class IRI='B'/></ObjectSomeValuesFrom>";
    (0..9_000).map(|number| format!("<SubClassOf><Class IRI='A{number}'/>{filler}</SubClassOf>\n")).collect()
}

#[test]
fn a_long_owl_xml_document_keeps_its_axioms_and_their_order() {
    let ontology = read(format!("<Ontology xml:base='{BASE}'>{}</Ontology>", many_lines()));
    let expected = (0..9_000).map(|number| format!("A{number} SubClassOf r some B"));
    assert!(ontology.axioms().map(|axiom| ontology.text(axiom)).eq(expected));
}

#[test]
fn of_two_errors_in_owl_xml_the_first_is_named() {
    let (lines, wrong) = (many_lines(), "<SubClassOf><Class IRI='A'/>\n</SubClassOf>\n");
    let whole = gzip(format!("<Ontology>\n{lines}{wrong}{}", &lines[..200_000]).as_bytes());
    for text in [
        format!("<Ontology>\n{lines}{wrong}<Subclass/></Ontology>").into_bytes(),
        format!("<Ontology>\n{lines}{wrong}{lines}<Subclass/></Ontology>").into_bytes(),
        whole[..whole.len() - 4].into(),
    ] {
        let error = refusal(text);
        assert_eq!((error.line, error.message.starts_with("SubClassOf lacks")), (Some(9_003), true), "{error}");
    }
}
