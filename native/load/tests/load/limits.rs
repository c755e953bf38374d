//! Input past a limit is refused, and input just within it is read.

use wherefore_owl::MAX_DEPTH;

use super::*;

/// An axiom with `depth` complements inside each other, in each syntax that can nest.
fn nested(depth: usize) -> [String; 5] {
    let around = |open: &str, inside: &str, close: &str| [&open.repeat(depth), inside, &close.repeat(depth)].concat();
    let (owl, rdf) = ("<Class IRI='#A'/>", "<owl:Class rdf:about='#A'/>");
    let complements = around("<owl:Class><owl:complementOf>", rdf, "</owl:complementOf></owl:Class>");
    [
        format!("SubClassOf(<A> {})", around("ObjectComplementOf(", "<A>", ")")),
        format!(
            "<Ontology><SubClassOf>{owl}{}</SubClassOf></Ontology>",
            around("<ObjectComplementOf>", owl, "</ObjectComplementOf>")
        ),
        rdf_xml("", &format!("<owl:Class rdf:about='#A'><rdfs:subClassOf>{complements}</rdfs:subClassOf></owl:Class>")),
        turtle(&format!(":A rdfs:subClassOf {} .", around("[ owl:complementOf ", ":A", "]"))),
        format!("Class: <A> SubClassOf: {}", around("not (", "<A>", ")")),
    ]
}

#[test]
fn nesting() {
    for text in nested(MAX_DEPTH - 1) {
        assert_eq!(read(text).axiom_count(), 1);
    }
    for text in nested(MAX_DEPTH + 1).into_iter().chain(nested(100_000)) {
        assert_refused(text, "nested more than");
    }
    assert_refused(format!("Class: <A> SubClassOf: {} <A>", "<r> some ".repeat(100_000)), "nested more than");
    assert_refused(format!("Class: <A> {}", "Annotations: ".repeat(100_000)), "nested more than");
}

#[test]
fn cardinality() {
    let texts = |number: u64| {
        [
            format!("SubClassOf(<A> ObjectMinCardinality({number} <r>))"),
            format!(
                "<Ontology><SubClassOf><Class IRI='A'/><ObjectMinCardinality cardinality='{number}'>\
                 <ObjectProperty IRI='r'/></ObjectMinCardinality></SubClassOf></Ontology>"
            ),
            turtle(&format!(":A rdfs:subClassOf [ owl:onProperty :r ; owl:minCardinality {number} ] .")),
            format!("Class: <A> SubClassOf: <r> min {number}"),
            format!("[Term]\nid: X:1\nrelationship: r X:2 {{minCardinality=\"{number}\"}}"),
        ]
    };
    for text in texts(u32::MAX.into()) {
        assert!(axioms(&read(text)).first().unwrap().contains("ObjectMinCardinality(4294967295 "));
    }
    for text in texts(u64::from(u32::MAX) + 1) {
        assert_refused(text, "4294967295");
    }
}

#[test]
fn entities() {
    let labelled = |entities: &str, label: &str| {
        let class = format!("<owl:Class rdf:about='{BASE}A'><rdfs:label>{label}</rdfs:label></owl:Class>");
        rdf_xml(&format!("<!DOCTYPE rdf:RDF [ <!-- <!ENTITY a 'no'> --> {entities} ]>"), &class)
    };
    let ontology = read(labelled("<!ENTITY b '&a;&amp;\"'> <!ENTITY a \"x>\">", "&b;<!-- &c; --><![CDATA[&b;]]>"));
    assert_eq!(ontology.label("http://example.org/A"), Some("x>&\"&b;"));

    let tower = |leaf: &str| {
        let floors = (1..30).map(|floor| format!("<!ENTITY e{floor} '{}'>", format!("&e{};", floor - 1).repeat(10)));
        labelled(&format!("<!ENTITY e0 '{leaf}'>{}", floors.collect::<String>()), "a&e29;")
    };
    assert_refused(tower("ha"), "limit");
    assert_eq!(read(tower("")).label("http://example.org/A"), Some("a"));
    assert_refused(labelled(&format!("<!ENTITY a '{}'>", "a".repeat(60_000)), &"&a;".repeat(1_000)), "limit");
    assert_refused(labelled("<!ENTITY a '&a;'>", "&a;"), "in itself");
    assert_refused(labelled("", "&nbsp;"), "not declared");

    let outside = folder("entity", &[("outside.txt", "outside")]).join("outside.txt");
    assert_refused(labelled(&format!("<!ENTITY a SYSTEM '{}'>", outside.display()), "&a;"), "external");
}

#[test]
fn decompression() {
    let spaces = gzip(&[b' '; 1 << 20]);
    assert_refused([gzip(b"<Ontology>"), spaces.repeat(100)].concat(), "times its size");
}

#[test]
fn shared_blank_nodes() {
    let doubling =
        (0..60).map(|level| format!("_:n{level} owl:unionOf (_:n{0} [ owl:complementOf _:n{0} ]) .", level + 1));
    let text = format!(":A rdfs:subClassOf _:n0 . {} _:n60 owl:complementOf :B .", doubling.collect::<String>());
    assert_refused(turtle(&text), "too large");
}

#[test]
fn long_lists_are_no_nesting() {
    let members: String = (0..50_000).map(|index| format!(":a{index} ")).collect();
    let ontology = read(turtle(&format!("[] a owl:AllDifferent ; owl:members ({members}) .")));
    assert_eq!(ontology.names().len(), 50_000);
}
