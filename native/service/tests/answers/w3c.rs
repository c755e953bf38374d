//! The approved OWL 2 DL cases of the W3C suite, under the Direct Semantics.

use std::collections::BTreeMap;
use std::time::Duration;

use oxrdf::Term as Node;
use wherefore_owl::{Ontology, Op, Term, Terms};
use wherefore_reason::{Budget, Decision, Reasoner};

use crate::support::{read, shared, size};

/// The values of each property of one resource, by the property's local name.
type Description = BTreeMap<String, Vec<String>>;

fn manifest(bytes: &[u8]) -> BTreeMap<String, Description> {
    let mut resources = BTreeMap::<String, Description>::new();
    // The parser wants the entities of the DOCTYPE in double quotes.
    let (doctype, body) = std::str::from_utf8(bytes).unwrap().split_once("]>").unwrap();
    let text = format!("{}]>{body}", doctype.replace('\'', "\""));
    for triple in oxrdfxml::RdfXmlParser::new().lenient().for_slice(&text).map(Result::unwrap) {
        let value = match triple.object {
            Node::Literal(literal) => literal.value().to_owned(),
            Node::NamedNode(node) => node.into_string(),
            Node::BlankNode(_) => continue,
        };
        let property = triple.predicate.as_str().rsplit('#').next().unwrap().to_owned();
        resources.entry(triple.subject.to_string()).or_default().entry(property).or_default().push(value);
    }
    resources
}

/// The conclusion as single questions. An anonymous individual is a variable that ties its assertions together, so
/// each tree of them is rolled up into one class expression.
fn questions(conclusion: &Ontology) -> Vec<Term> {
    fn roll_up(terms: &Terms, individual: Term, left: &mut Vec<Term>) -> Term {
        if terms.op(individual) != Op::AnonymousIndividual {
            return terms.nominal(individual);
        }
        let mut conjuncts = Vec::new();
        while let Some(at) = left.iter().position(|&axiom| terms.args(axiom).contains(&individual)) {
            conjuncts.push(match terms.get(left.remove(at)) {
                (Op::ClassAssertion, &[class, _]) => class,
                (Op::DataPropertyAssertion, &[p, _, value]) => terms.make(Op::DataHasValue, &[p, value]),
                (Op::ObjectPropertyAssertion, &[p, from, to]) if from == individual => {
                    terms.some(p, roll_up(terms, to, left))
                }
                (Op::ObjectPropertyAssertion, &[p, from, _]) => {
                    terms.some(terms.inverse(p), roll_up(terms, from, left))
                }
                (op, _) => panic!("cannot roll up {op:?}"),
            });
        }
        terms.and(conjuncts)
    }
    let (terms, mut left) = (conclusion.terms(), conclusion.axioms().collect::<Vec<_>>());
    let mut questions = Vec::new();
    for &name in conclusion.names().iter().filter(|&&name| terms.op(name) == Op::AnonymousIndividual) {
        questions.push(
            terms.sub_class_of(Term::THING, terms.some(Term::TOP_OBJECT_PROPERTY, roll_up(terms, name, &mut left))),
        );
    }
    [questions, left].concat()
}

/// Whether a case comes out as it should; `None` if it is not decided.
fn run(case: &Description, options: &wherefore_load::Options) -> Option<bool> {
    let document = |role: &str, context: Option<&Ontology>| {
        let text = ["fs", "rdfXml"].iter().find_map(|syntax| case.get(&format!("{syntax}{role}Ontology")))?;
        Some(wherefore_load::load_text(&text[0], "http://example.org/case", context, options).unwrap())
    };
    let premise = document("Premise", None).unwrap();
    let (terms, budget) =
        (premise.terms(), Budget::default().with_timeout(Duration::from_secs(size("WHEREFORE_SECONDS", 10))));
    let mut reasoner = Reasoner::new(terms.clone(), premise.axioms().collect());
    let mut all_follow = |questions: Vec<Term>| {
        let decisions = questions.into_iter().map(|question| match reasoner.decide(question, &budget) {
            Ok(Decision::Follows) => Some(true),
            Ok(Decision::DoesNotFollow) if premise.unread.iter().all(|unread| !unread.logical) => Some(false),
            _ => None,
        });
        Some(decisions.collect::<Option<Vec<_>>>()?.into_iter().all(|follows| follows))
    };
    let mut is_right = true;
    for kind in case["type"].iter().filter_map(|kind| kind.rsplit('#').next()) {
        is_right &= match kind {
            "ConsistencyTest" => !all_follow(vec![terms.sub_class_of(Term::THING, Term::NOTHING)])?,
            "InconsistencyTest" => all_follow(vec![terms.sub_class_of(Term::THING, Term::NOTHING)])?,
            "PositiveEntailmentTest" => all_follow(questions(&document("Conclusion", Some(&premise)).unwrap()))?,
            "NegativeEntailmentTest" => !all_follow(questions(&document("NonConclusion", Some(&premise)).unwrap()))?,
            _ => true,
        };
    }
    Some(is_right)
}

#[test]
fn no_case_is_wrong_and_nearly_all_are_decided() {
    let Some(path) = shared("corpus/conformance/w3c-owl2/all.rdf.gz") else { return };
    let resources = manifest(&read(&path));
    let imported = |resource: &Description| {
        Some((resource.get("importedOntologyIRI")?[0].clone(), resource.get("rdfXmlInputOntology")?[0].clone()))
    };
    let options =
        wherefore_load::Options { texts: resources.values().filter_map(imported).collect(), ..Default::default() };
    let has = |case: &Description, property: &str, value: &str| {
        case.get(property).is_some_and(|all| all.iter().any(|one| one.ends_with(value)))
    };
    let is_wanted = |case: &&Description| {
        has(case, "status", "#Approved") && has(case, "semantics", "#DIRECT") && has(case, "species", "#DL")
    };
    let (mut count, mut wrong, mut undecided) = (0, Vec::new(), Vec::new());
    for case in resources.values().filter(is_wanted) {
        let (name, start) = (&case["identifier"][0], std::time::Instant::now());
        match run(case, &options) {
            Some(true) => {}
            Some(false) => wrong.push(name),
            None => undecided.push(name),
        }
        count += 1;
        if start.elapsed() > Duration::from_millis(250) {
            println!("{name}: {:.1?}", start.elapsed());
        }
    }
    println!("{count} cases; undecided: {undecided:?}");
    assert_eq!((count, wrong), (266, Vec::new()));
    assert!(undecided.len() * 50 <= count, "undecided: {undecided:?}");
}
