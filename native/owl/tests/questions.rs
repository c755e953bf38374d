//! Questions as people type them, and the errors that they get.

use wherefore_owl::functional::parse_term;
use wherefore_owl::question::QuestionReader;
use wherefore_owl::{MAX_DEPTH, Ontology, Sorts};

const GO: &str = "<http://purl.obolibrary.org/obo/GO_0008150>";

fn ontology() -> Ontology {
    let mut ontology = Ontology::from_axioms(&format!(
        "DisjointClasses(:Pizza :CheeseTopping :Domain :crohn :utr :death :cell :creme :bank1 :bank2 :Eagle :kind {GO})
         EquivalentObjectProperties(:hasTopping :hasBase :partOf :type :both :either)
         EquivalentDataProperties(:weight :both :either)
         SameIndividual(:ann :bob :Eagle)
         DLSafeRule(Body(ClassAtom(:Pizza Variable(:x))) Head(ClassAtom(:Domain Variable(:x))))"
    ))
    .unwrap();
    for (name, label, language) in [
        ("crohn", "Crohn's disease", "en"),
        ("utr", "3' UTR", ""),
        ("death", "cell death", "en"),
        ("death", "細胞死", "ja"),
        ("kind", "cell type", ""),
        ("creme", "crème (fraîche)", "fr"),
        ("bank1", "bank", ""),
        ("bank2", "bank", ""),
        ("partOf", "part of", ""),
        ("ann", "Ann Lee", ""),
    ] {
        ontology.add_label(&format!("http://example.org/{name}"), label, language);
    }
    ontology.add_label(&GO[1..GO.len() - 1], "biological process", "");
    ontology
}

/// Each line is a question, then `=>` and the axiom in functional syntax.
fn assert_reads(table: &str) {
    let (ontology, reader) = (ontology(), QuestionReader::default());
    for (question, expected) in table.lines().map(|line| line.trim().split_once(" => ").unwrap()) {
        let expected = parse_term(ontology.terms(), &ontology.prefixes, &expected.replace("GO", GO), Sorts::AXIOM);
        let read = reader.axiom(&ontology, question).map(|axiom| ontology.ofn(axiom));
        assert_eq!(read, Ok(ontology.ofn(expected.unwrap())), "{question}");
    }
}

/// Each line is a question, then `=>`, the column and the message.
fn assert_refuses(table: &str) {
    let (ontology, reader) = (ontology(), QuestionReader::default());
    let outcomes = table.lines().map(|line| {
        let question = line.trim().split_once(" => ").unwrap().0;
        let error = reader.axiom(&ontology, question).expect_err(question);
        (line.trim(), format!("{question} => {}: {}", error.column, error.message))
    });
    let wrong: Vec<String> = outcomes.filter(|(expected, found)| expected != found).map(|it| it.1).collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn keywords_in_any_case_and_as_frames() {
    assert_reads(
        "Pizza subclassof: hasTopping SOME Thing => SubClassOf(:Pizza ObjectSomeValuesFrom(:hasTopping owl:Thing))
         Class: Pizza SubClassOf:Domain => SubClassOf(:Pizza :Domain)
         Pizza SubClass Of Domain? => SubClassOf(:Pizza :Domain)
         Pizza SuperClassOf Domain # a remark => SubClassOf(:Domain :Pizza)
         Pizza that hasBase Self EquivalentTo Nothing => EquivalentClasses(ObjectIntersectionOf(:Pizza ObjectHasSelf(:hasBase)) owl:Nothing)
         hasBase min 2 SubClassOf hasBase max 1 Domain => SubClassOf(ObjectMinCardinality(2 :hasBase) ObjectMaxCardinality(1 :hasBase :Domain))
         Pizza SubClassOf not inverse hasBase some cell or cell and Domain => SubClassOf(:Pizza ObjectUnionOf(ObjectComplementOf(ObjectSomeValuesFrom(ObjectInverseOf(:hasBase) :cell)) ObjectIntersectionOf(:cell :Domain)))
         Individual: ann Types: Pizza => ClassAssertion(:Pizza :ann)
         ann Facts: not hasBase bob => NegativeObjectPropertyAssertion(:hasBase :ann :bob)
         ObjectProperty: hasBase Characteristics: InverseFunctional => InverseFunctionalObjectProperty(:hasBase)
         hasBase SubPropertyChain: hasBase o partOf => SubObjectPropertyOf(ObjectPropertyChain(:hasBase :partOf) :hasBase)
         transitive hasBase => TransitiveObjectProperty(:hasBase)
         weight Range integer[>=1,<10.5f] => DataPropertyRange(:weight DatatypeRestriction(xsd:integer xsd:minInclusive \"1\"^^xsd:integer xsd:maxExclusive \"10.5\"^^xsd:float))
         Rule: Pizza(?x) -> Domain(?x) => DLSafeRule(Body(ClassAtom(:Pizza Variable(:x))) Head(ClassAtom(:Domain Variable(:x))))",
    );
}

#[test]
fn names_in_every_spelling() {
    assert_reads(
        "'Crohn's disease' SubClassOf '3' UTR' => SubClassOf(:crohn :utr)
         ‘Crohn’s disease’ SubClassOf “cell  death” => SubClassOf(:crohn :death)
         Crohn's disease SubClassOf part of some cell type => SubClassOf(:crohn ObjectSomeValuesFrom(:partOf :kind))
         Ann Lee part of bob => ObjectPropertyAssertion(:partOf :ann :bob)
         細胞死\u{a0}SubClassOf 'cre\u{300}me (fraîche)' => SubClassOf(:death :creme)
         GO:0008150 SubClassOf GO_0008150 => SubClassOf(GO GO)
         :bank1 SubClassOf <http://example.org/bank2> => SubClassOf(:bank1 :bank2)
         ann weight “heavy”@EN => DataPropertyAssertion(:weight :ann \"heavy\"@en)
         subclassof(Annotation(rdfs:comment \"(\") 'cell death' GO:0008150) => SubClassOf(:death GO)
         HasKey(Pizza (hasBase) (weight)) => HasKey(:Pizza (:hasBase) (:weight))
         ClassAssertion(DataSomeValuesFrom(:weight xsd:date) _:x) => ClassAssertion(DataSomeValuesFrom(:weight xsd:date) _:x)",
    );
}

#[test]
fn the_signature_settles_puns_and_names_that_are_keywords() {
    assert_reads(
        "Eagle Type Eagle => ClassAssertion(:Eagle :Eagle)
         type Domain Domain => ObjectPropertyDomain(:type :Domain)
         ann type bob => ObjectPropertyAssertion(:type :ann :bob)
         ann type Pizza => ClassAssertion(:Pizza :ann)
         both some (not xsd:int) SubClassOf both only Pizza => SubClassOf(DataSomeValuesFrom(:both DataComplementOf(xsd:int)) ObjectAllValuesFrom(:both :Pizza))
         both value true SubClassOf both some {ann} => SubClassOf(DataHasValue(:both \"true\"^^xsd:boolean) ObjectSomeValuesFrom(:both ObjectOneOf(:ann)))
         both SubPropertyOf weight => SubDataPropertyOf(:both :weight)",
    );
}

#[test]
fn a_mistyped_name_is_an_error_with_the_nearest_names() {
    assert_refuses(
        "Piza SubClassOf Domain => 1: the ontology has nothing named Piza; did you mean Pizza?
         Pizza SubClassOf cheesetopping => 18: the ontology has no class named cheesetopping; did you mean CheeseTopping?
         Pizza SubClassOf Cheese => 18: the ontology has no class named Cheese; did you mean CheeseTopping?
         Pizza SubClassOf hasToping some cell => 18: the ontology has no property named hasToping; did you mean hasTopping?
         Pizza SubClassOf cell deth => 18: the ontology has nothing named 'cell deth'; did you mean 'cell death'?
         Pizza SubClassOf GO:0008151 => 18: the ontology has no class named GO:0008151; did you mean GO_0008150 (biological process)?
         Pizza SubClassOf Zebra => 18: the ontology has no class named Zebra
         SubClassOf(:Pizza :Domian) => 19: the ontology has no class named :Domian; did you mean Domain?
         SubClassOf(<http://example.com/Pizza> :cell) => 12: the ontology has no class named <http://example.com/Pizza>; did you mean <http://example.org/Pizza>?
         SubClassOf(:ann :Pizza) => 12: :ann is an individual, but a class is needed here
         weight Range xsd:integr => 14: the ontology has no datatype named xsd:integr; did you mean xsd:integer?
         ann hasBase Pizza => 13: Pizza is a class, but an individual is needed here",
    );
}

#[test]
fn an_ambiguity_lists_its_readings() {
    assert_refuses(
        "cell SubClassOf bank => 17: bank is ambiguous: it may be the class <http://example.org/bank1> or the class <http://example.org/bank2>; write the IRI of the one you mean
         cell SubClassOf both min 1 => 17: both is ambiguous: it may be the data property <http://example.org/both> or the object property <http://example.org/both>; ask in functional syntax
         Functional: both => 1: this is ambiguous: write FunctionalObjectProperty(<http://example.org/both>) or FunctionalDataProperty(<http://example.org/both>)",
    );
}

#[test]
fn a_syntax_error_says_what_could_come_next() {
    assert_refuses(
        "Pizza SubClasOf cell => 7: 'SubClasOf' is not a keyword; did you mean SubClassOf?
         Pizza SubClassOf hasBase som cell => 26: 'som' is not a keyword; did you mean some?
         Pizza => 6: expected 'and', 'or', 'SubClassOf', 'EquivalentTo', 'DisjointWith', 'DisjointUnionOf' or 'HasKey', but the text ends here
         Pizza SubClassOf => 17: expected a class expression, but the text ends here
         Pizza SubClassOf (cell or Domain => 33: expected 'and', 'or' or ')', but the text ends here
         Pizza SubClassOf: cell, Domain => 23: a question is one axiom: join classes with 'and', or ask about each on its own
         Pizza SubClassOf hasBase min many => 30: expected a whole number from 0 to 4294967295
         Pizza SubClassOf 'cell death => 18: this name has no closing quotation mark
         ann weight heavy => 12: expected a value such as 12, 1.5, true or \"text\", but found 'heavy'
         SubClassOf(:Pizza) => 18: SubClassOf lacks a class expression
         Declaration(Class(:Pizza)) => 1: Declaration has no logical meaning, so it cannot be asked about",
    );
}

#[test]
fn a_name_alone_needs_no_quotes_and_may_be_punned() {
    let (ontology, reader) = (ontology(), QuestionReader::default());
    let count = |text| reader.entities(&ontology, text).map(|entities| entities.len()).ok();
    let texts =
        [" crème (fraîche) ", "'part of'", "part of # why", "Eagle", "http://example.org/cell", "bank", "Zebra", ""];
    assert_eq!(texts.map(count), [Some(1), Some(1), Some(1), Some(2), Some(1), None, None, None]);
}

#[test]
fn nesting_is_limited_alike_in_both_syntaxes() {
    let test = || {
        let (ontology, reader) = (ontology(), QuestionReader::default());
        for (open, start, end) in [("not (", "cell SubClassOf ", ""), ("ObjectComplementOf(", "SubClassOf(:cell ", ")")]
        {
            let read = |depth| {
                reader.axiom(&ontology, &format!("{start}{}:cell{}{end}", open.repeat(depth), ")".repeat(depth)))
            };
            assert!(read(MAX_DEPTH - 1).is_ok());
            for depth in [MAX_DEPTH, 50 * MAX_DEPTH] {
                assert_eq!(read(depth).unwrap_err().message, "expressions are nested more than 2000 deep");
            }
        }
    };
    std::thread::Builder::new().stack_size(64 << 20).spawn(test).unwrap().join().unwrap();
}
