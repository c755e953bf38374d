//! Whatever is written of a random axiom reads back as that axiom, and no damage to the text causes a panic.

use wherefore_owl::question::QuestionReader;
use wherefore_owl::vocab::{RDF, XSD};
use wherefore_owl::{Ontology, Op, Sorts, Term, TermSet};

/// Labels that look like keywords, numbers or syntax.
const LABELS: &str = "A|b c|Crohn's|3' UTR|and|Some|o|Self|Type|Domain|range|SubClassOf|Class|Facts|Functional|12|\
                      true|1.5|-|a,b|(x)|<y>|\"q\"|back\\slash|‘curly’|#1|GO:1|end.|細胞|é|inverse of|a -> b|[z]|x?|\
                      Individual|DisjointClasses|Inverse|Of|Sub|@en|^^|HasKey|value of|two  spaces|min";

const OPERATORS: &str = "ObjectInverseOf ObjectPropertyChain DataIntersectionOf DataUnionOf DataComplementOf DataOneOf \
    DatatypeRestriction ObjectIntersectionOf ObjectUnionOf ObjectComplementOf ObjectOneOf ObjectSomeValuesFrom \
    ObjectAllValuesFrom ObjectHasValue ObjectHasSelf ObjectMinCardinality ObjectMaxCardinality ObjectExactCardinality \
    DataSomeValuesFrom DataAllValuesFrom DataHasValue DataMinCardinality DataMaxCardinality DataExactCardinality \
    SubClassOf EquivalentClasses DisjointClasses DisjointUnion SubObjectPropertyOf EquivalentObjectProperties \
    DisjointObjectProperties InverseObjectProperties ObjectPropertyDomain ObjectPropertyRange FunctionalObjectProperty \
    InverseFunctionalObjectProperty ReflexiveObjectProperty IrreflexiveObjectProperty SymmetricObjectProperty \
    AsymmetricObjectProperty TransitiveObjectProperty SubDataPropertyOf EquivalentDataProperties \
    DisjointDataProperties DataPropertyDomain DataPropertyRange FunctionalDataProperty DatatypeDefinition HasKey \
    SameIndividual DifferentIndividuals ClassAssertion ObjectPropertyAssertion NegativeObjectPropertyAssertion \
    DataPropertyAssertion NegativeDataPropertyAssertion";

struct Generator {
    state: u64,
    ontology: Ontology,
    operators: Vec<Op>,
}

impl Generator {
    /// Deals the labels out to the five kinds of entity, differently for each seed.
    fn new(seed: u64) -> Generator {
        let operators = OPERATORS.split(' ').map(|name| Op::from_name(name).unwrap()).collect();
        let mut generator = Generator { state: seed, ontology: Ontology::default(), operators };
        let terms = generator.ontology.terms().clone();
        let kinds = [Op::Class, Op::ObjectProperty, Op::DataProperty, Op::NamedIndividual, Op::Datatype];
        for (number, label) in LABELS.split('|').enumerate() {
            let (iri, kind) = (format!("http://example.org/n{number}"), generator.pick(&kinds));
            generator.ontology.declare(terms.name(kind, &iri));
            generator.ontology.add_label(&iri, label, "");
        }
        let others = [Term::THING, Term::NOTHING, Term::TOP_OBJECT_PROPERTY, Term::TOP_DATA_PROPERTY, Term::XSD_STRING];
        others
            .into_iter()
            .chain([terms.name(Op::AnonymousIndividual, "x")])
            .for_each(|it| generator.ontology.declare(it));
        generator
    }

    fn below(&mut self, limit: usize) -> usize {
        self.state = self.state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.state >> 33) as usize % limit
    }

    fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())]
    }

    fn term(&mut self, sort: Sorts, depth: usize) -> Term {
        let terms = self.ontology.terms().clone();
        if sort == Sorts::NUMBER {
            return terms.number(self.pick(&[0, 1, 12]));
        }
        if sort == Sorts::FACET {
            let facets = [(XSD, "minInclusive"), (XSD, "maxExclusive"), (XSD, "minLength"), (RDF, "langRange")];
            let facet = terms.name(Op::Iri, &<[&str; 2]>::from(self.pick(&facets)).concat());
            return terms.make(Op::FacetRestriction, &[facet, self.term(Sorts::LITERAL, 0)]);
        }
        if sort == Sorts::LITERAL {
            let text = self.pick(&["", "12", "-1.50", "+1", "true", "a \"b\" \\ # “c”\n", "1e3"]);
            return match self.pick(&["string", "integer", "decimal", "boolean", "float", "date", "en-gb", "own"]) {
                "en-gb" => terms.lang_literal(text, "en-gb"),
                "own" => terms.literal(text, self.term(Sorts::DATA_RANGE, 0)),
                datatype => terms.literal(text, terms.name(Op::Datatype, &format!("{XSD}{datatype}"))),
            };
        }
        let operators: Vec<Op> = self.operators.iter().copied().filter(|op| sort.admits(op.sort())).collect();
        if sort != Sorts::AXIOM && (depth == 0 || operators.is_empty() || self.below(3) == 0) {
            let fits = |name: &Term| sort.admits(terms.op(*name).sort());
            return self.pick(&self.ontology.names().iter().copied().filter(fits).collect::<Vec<_>>());
        }
        let op = self.pick(&operators);
        let shape = op.shape();
        loop {
            let count = shape.fixed.len() + if shape.rest == Sorts::NONE { 0 } else { 2 + self.below(2) };
            let args: Vec<Term> = (0..count).map(|at| self.term(shape.slot(at), depth - 1)).collect();
            // A repeated operand could leave an intersection of one, which is written as that operand.
            let is_distinct = shape.rest == Sorts::NONE || args.iter().copied().collect::<TermSet>().len() > 1;
            match terms.try_make(op, &args) {
                Ok(term) if is_distinct => return term,
                _ if self.below(8) == 0 => return self.term(sort, depth),
                _ => {}
            }
        }
    }
}

#[test]
fn written_axioms_read_back() {
    for seed in 0..100 {
        let (mut generator, reader) = (Generator::new(seed), QuestionReader::default());
        for _ in 0..100 {
            let axiom = generator.term(Sorts::AXIOM, 4);
            let ontology = &generator.ontology;
            for text in [ontology.text(axiom), ontology.ofn(axiom)] {
                let read = reader.axiom(ontology, &text).map(|read| ontology.ofn(read));
                // `a Type 12` has two readings where `Type` is a property and `12` a class.
                if text.contains(" Type ") && read.as_ref().is_err_and(|it| it.message.contains(&ontology.ofn(axiom))) {
                    continue;
                }
                assert_eq!(read, Ok(ontology.ofn(axiom)), "seed {seed}: {text}");
            }
        }
    }
}

#[test]
fn a_damaged_question_is_an_axiom_or_an_error_within_the_text() {
    let scraps: Vec<char> = "()[]{},'\"‘’“<>#:^@\\ \né1".chars().collect();
    for seed in 0..50 {
        let (mut generator, reader) = (Generator::new(seed), QuestionReader::default());
        for round in 0..100 {
            let axiom = generator.term(Sorts::AXIOM, 3);
            let written = if round % 4 == 0 { generator.ontology.ofn(axiom) } else { generator.ontology.text(axiom) };
            let mut chars: Vec<char> = written.chars().collect();
            let start = generator.below(chars.len());
            let end = chars.len().min(start + generator.pick(&[0, 1, 5, 1000]));
            chars.splice(start..end, [generator.pick(&scraps)]);
            let text = String::from_iter(&chars);
            match reader.axiom(&generator.ontology, &text) {
                Ok(read) => assert_eq!(generator.ontology.terms().op(read).sort(), Sorts::AXIOM),
                Err(error) => {
                    assert!(error.column <= chars.len() + 1 && !error.message.contains("expected ,"), "{text}")
                }
            }
            if let Ok(entities) = reader.entities(&generator.ontology, &text) {
                assert!(!entities.is_empty());
            }
        }
    }
}
