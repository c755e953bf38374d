//! Hypotheses: the papers' examples, brute force, and the fixes that users' reports call for.

use serde_json::Value;
use wherefore_owl::{Ontology, Op, Sorts, Term};
use wherefore_reason::alch::{Part, parts};
use wherefore_service::request::{ConnectionMinimal, Max};
use wherefore_service::{Answer, Budget, Command, Request, Session, Verdict};

use crate::generator::Logic;
use crate::random::{entails, for_each_case, for_each_case_in, parse};
use crate::support::{ask, files, load, read, request, send, session, shared};

const ACADEMIA: &str = "
    SubClassOf(ObjectIntersectionOf(ObjectSomeValuesFrom(:employment :ResearchPosition) ObjectSomeValuesFrom(:qualification :Diploma)) :Researcher)
    SubClassOf(ObjectSomeValuesFrom(:writes :ResearchPaper) :Researcher)
    SubClassOf(:Doctor ObjectSomeValuesFrom(:qualification :PhD))
    EquivalentClasses(:Professor ObjectIntersectionOf(:Doctor ObjectSomeValuesFrom(:employment :Chair)))
    SubClassOf(:FundsProvider ObjectSomeValuesFrom(:writes :GrantApplication))";

const EBOLA: &str = "
    SubClassOf(ObjectSomeValuesFrom(:contactWith :EbolaBat) :EbolaPatient)
    SubClassOf(:EbolaPatient ObjectAllValuesFrom(:infected :EbolaPatient))
    EquivalentClasses(:EbolaPatient ObjectIntersectionOf(:Patient ObjectSomeValuesFrom(:infectedBy :Ebola)))
    ClassAssertion(:EbolaPatient :p1) ClassAssertion(owl:Thing :p2)";

fn strings(texts: &[&str]) -> Vec<String> {
    texts.iter().map(|&text| text.into()).collect()
}

fn by(method: &str, question: &str, max: usize) -> Request {
    Request { method: Some(method.into()), max: Some(Max::First(max)), ..request(Command::Abduce, question) }
}

/// Each hypothesis on a line.
fn texts(answer: &Answer) -> Vec<String> {
    let line = |axioms: Vec<&str>| axioms.join("; ");
    answer.hypotheses.iter().flatten().map(|it| line(it.axioms.iter().map(|axiom| &*axiom.text).collect())).collect()
}

fn terms_of(ontology: &Ontology, answer: &Answer) -> Vec<Vec<Term>> {
    let read = |it: &wherefore_service::answer::Hypothesis| {
        it.axioms.iter().map(|axiom| parse(ontology, &axiom.ofn, Sorts::AXIOM)).collect()
    };
    answer.hypotheses.iter().flatten().map(read).collect()
}

fn with(ontology: &Ontology, more: &[Term]) -> Vec<Term> {
    ontology.axioms().chain(more.iter().copied()).collect()
}

fn implies(ontology: &Ontology, hypothesis: &[Term], others: &[Term]) -> bool {
    others.iter().all(|&other| entails(ontology, &with(ontology, hypothesis), other) == Some(true))
}

/// The axiom that would say that the question holds only vacuously.
fn vacuity(ontology: &Ontology, question: Term) -> Term {
    let class = match ontology.terms().get(question) {
        (Op::SubClassOf, &[sub, sup]) if sup != Term::NOTHING => sub,
        _ => Term::THING,
    };
    ontology.terms().sub_class_of(class, Term::NOTHING)
}

fn is_fix(ontology: &Ontology, hypothesis: &[Term], question: Term) -> bool {
    let all = with(ontology, hypothesis);
    entails(ontology, &all, question) != Some(false)
        && entails(ontology, &all, vacuity(ontology, question)) != Some(true)
}

#[test]
fn the_academia_example_has_exactly_its_two_connection_minimal_hypotheses() {
    let (mut session, asked) = (session(ACADEMIA), by("connection-minimal", "Professor SubClassOf Researcher", 10));
    let detailed = "Chair SubClassOf ResearchPosition; PhD SubClassOf Diploma";
    let answer = send(&mut session, &asked);
    assert_eq!(
        (texts(&answer), answer.complete),
        (strings(&[detailed, "Professor SubClassOf Researcher"]), Some(true))
    );
    assert_eq!(texts(&send(&mut session, &Request { forbid: strings(&["Researcher"]), ..asked.clone() })), [detailed]);
    let off = ConnectionMinimal { simplify_conjunctions: false, order_by_specificity: false, ..Default::default() };
    let plain = texts(&send(&mut session, &Request { connection_minimal: off, ..asked }));
    assert_eq!(plain, ["Doctor and Professor SubClassOf Researcher", detailed]);
}

#[test]
fn a_cycle_ends_and_a_redundant_axiom_goes_unless_it_is_to_stay() {
    let cyclic = "SubClassOf(:A ObjectSomeValuesFrom(:r :A)) SubClassOf(:A ObjectSomeValuesFrom(:s :E))
        SubClassOf(ObjectSomeValuesFrom(:r :B) :B) SubClassOf(ObjectSomeValuesFrom(:s :F) :B)";
    assert_eq!(
        texts(&send(&mut session(cyclic), &by("connection-minimal", "A SubClassOf B", 10))),
        ["E SubClassOf F", "A SubClassOf B"]
    );

    let mut session = session(
        "SubClassOf(:A ObjectIntersectionOf(ObjectSomeValuesFrom(:r :E) ObjectSomeValuesFrom(:s :G))) SubClassOf(:G :E)
        SubClassOf(ObjectIntersectionOf(ObjectSomeValuesFrom(:r :F) ObjectSomeValuesFrom(:s :F)) :B)",
    );
    let asked = Request { forbid: strings(&["B"]), ..by("connection-minimal", "A SubClassOf B", 10) };
    assert_eq!(texts(&send(&mut session, &asked)), ["E SubClassOf F"]);
    let connection_minimal = ConnectionMinimal { remove_redundant_axioms: false, ..Default::default() };
    assert_eq!(
        texts(&send(&mut session, &Request { connection_minimal, ..asked })),
        ["E SubClassOf F; G SubClassOf F"]
    );
}

#[test]
fn the_ebola_example_unravels_without_end() {
    let mut session = session(EBOLA);
    let permit = strings(&["EbolaBat", "contactWith", "infected"]);
    let answer = send(&mut session, &Request { permit, ..by("signature", "p2 Type EbolaPatient", 8) });
    let (ontology, found) = (session.ontology(), terms_of(session.ontology(), &answer));
    assert!(found.len() == 8 && answer.more && answer.complete == Some(false), "{:#?}", texts(&answer));
    let from = |class: &str| format!("ObjectSomeValuesFrom(ObjectInverseOf(:infected) {class})");
    let source = "ObjectSomeValuesFrom(:contactWith :EbolaBat) ObjectOneOf(:p1)";
    let once = from(&format!("ObjectUnionOf({source})"));
    for expected in [
        "ClassAssertion(ObjectSomeValuesFrom(:contactWith :EbolaBat) :p2)".into(),
        "ObjectPropertyAssertion(:infected :p1 :p2)".into(),
        format!("ClassAssertion({once} :p2)"),
        format!("ClassAssertion({} :p2)", from(&format!("ObjectUnionOf({source} {once})"))),
        "ClassAssertion(ObjectSomeValuesFrom(:infected ObjectUnionOf(ObjectOneOf(:p2) ObjectHasValue(:infected :p2))) :p1)".into(),
    ] {
        let wanted = [parse(ontology, &expected, Sorts::AXIOM)];
        let is_same = |it: &Vec<Term>| implies(ontology, it, &wanted) && implies(ontology, &wanted, it);
        assert!(found.iter().any(is_same), "{expected} is not in {:#?}", texts(&answer));
    }
}

#[test]
fn signature_says_when_no_hypothesis_exists_and_takes_several_questions() {
    let mut session = session("SubClassOf(:B :C) SubClassOf(:D :E) ClassAssertion(:A :a) SubClassOf(:F :G)");
    let none = send(&mut session, &Request { permit: strings(&["F"]), ..by("signature", "A SubClassOf C", 5) });
    assert!(texts(&none).is_empty() && none.complete == Some(true) && none.notes[0].contains("No hypothesis exists"));
    let (questions, forbid) = (strings(&["A SubClassOf C", "a Type E", "F SubClassOf G"]), strings(&["C", "E"]));
    let both = send(&mut session, &Request { questions, forbid, ..by("signature", "", 5) });
    assert_eq!((texts(&both), both.complete), (strings(&["A SubClassOf B; a Type D"]), Some(true)));
}

#[test]
fn the_pizza_question_has_fixes_without_the_forbidden_names_and_batches_continue_the_list() {
    let path = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("../../examples/incomplete-pizza.ofn");
    let (mut session, question) = (Session::new(load(&path)), "SubClassOf(:SpicyAmerican :SpicyPizza)");
    for method in ["auto", "patterns", "connection-minimal", "signature"] {
        let asked = Request { forbid: strings(&["SpicyPizza", "hasSpiciness"]), ..by(method, question, 4) };
        let batches =
            [0, 2].map(|skip| texts(&send(&mut session, &Request { skip, max: Some(Max::First(2)), ..asked.clone() })));
        let whole = send(&mut Session::new(load(&path)), &asked);
        assert!(!texts(&whole).is_empty() && batches.concat() == texts(&whole), "{method}: {batches:?}");
        assert!(texts(&whole).iter().all(|text| !text.contains("SpicyPizza") && !text.contains("hasSpiciness")));
        let ontology = session.ontology();
        assert!(terms_of(ontology, &whole).iter().all(|it| is_fix(
            ontology,
            it,
            parse(ontology, question, Sorts::AXIOM)
        )));
    }
}

#[test]
fn each_hypothesis_is_a_fix_within_the_vocabulary() {
    let mut checked = 0;
    for_each_case(100, 8, |session, text, generator| {
        let permit = generator.vocabulary();
        let answer = send(session, &Request { permit: permit.clone(), ..by("auto", text, 12) });
        let (ontology, terms) = (session.ontology(), session.ontology().terms());
        for hypothesis in terms_of(ontology, &answer) {
            assert!(is_fix(ontology, &hypothesis, parse(ontology, text, Sorts::AXIOM)), "{:?}", texts(&answer));
            let names = terms.signature(hypothesis).into_iter().filter(|it| !it.is_built_in() && !permit.is_empty());
            let mut names =
                names.filter(|&it| matches!(terms.op(it), Op::Class | Op::ObjectProperty | Op::DataProperty));
            assert!(names.all(|name| permit.contains(&ontology.text(name))));
            checked += 1;
        }
    });
    assert!(checked > 200, "{checked}");
}

/// Any axiom over the vocabulary that is a fix must, with the ontology, make one of the listed hypotheses true.
#[test]
fn a_complete_list_of_signature_covers_every_sampled_fix() {
    let mut covered = 0;
    for_each_case_in(&[Logic::Alc], 150, 6, |session, text, generator| {
        let permit = [generator.vocabulary(), strings(&["owl:Thing"])].concat();
        let answer = send(session, &Request { permit: permit.clone(), ..by("signature", text, 12) });
        let (ontology, terms) = (session.ontology(), session.ontology().terms());
        let question = parse(ontology, text, Sorts::AXIOM);
        if answer.verdict != Some(Verdict::DoesNotFollow)
            || answer.complete != Some(true)
            || terms.op(question) == Op::EquivalentClasses
        {
            return;
        }
        let fails = |axioms: &[Term]| {
            let witness = |part| match part {
                Part::Classes(sub, sup) => terms.some(Term::TOP_OBJECT_PROPERTY, terms.and([sub, terms.not(sup)])),
                Part::Properties(..) => unreachable!(),
            };
            terms.sub_class_of(
                Term::THING,
                terms.or(axioms.iter().flat_map(|&it| parts(terms, it).unwrap()).map(witness)),
            )
        };
        let mut denials: Vec<Term> = terms_of(ontology, &answer).iter().map(|it| fails(it)).collect();
        denials.push(fails(&[vacuity(ontology, question)]));
        for _ in 0..60 {
            let sample = [generator.axiom(), generator.axiom()].map(|it| parse(ontology, &it, Sorts::AXIOM));
            let is_permitted = |&it: &Term| {
                terms.op(it) == Op::NamedIndividual || permit.contains(&ontology.text(it)) || it.is_built_in()
            };
            let sample: Vec<Term> =
                sample.into_iter().filter(|&it| terms.signature([it]).iter().all(is_permitted)).collect();
            if is_fix(ontology, &sample, question) {
                let clash = terms.sub_class_of(Term::THING, Term::NOTHING);
                let shown: Vec<String> = sample.iter().map(|&it| ontology.text(it)).collect();
                assert!(
                    implies(ontology, &[&sample[..], &denials].concat(), &[clash]),
                    "{shown:?} over {permit:?}: {:#?}",
                    texts(&answer)
                );
                covered += 1;
            }
        }
    });
    assert!(covered > 100, "{covered}");
}

/// By the definition, for the connecting concepts `L1 and r some L2` and `M1 and r some M2`.
#[test]
fn connection_minimal_covers_every_connection_of_depth_one() {
    let mut covered = 0;
    for_each_case_in(&[Logic::PlainEl], 150, 7, |session, _, _| {
        let answer = send(session, &by("connection-minimal", "A SubClassOf B", 1_000));
        let (ontology, terms) = (session.ontology(), session.ontology().terms());
        let (found, names) =
            (terms_of(ontology, &answer), [":A", ":B", ":C", ":D"].map(|it| parse(ontology, it, Sorts::CLASS)));
        assert_eq!(answer.complete, Some(true));
        let holds = |sub, sup| implies(ontology, &[], &[terms.sub_class_of(sub, sup)]);
        let labels: Vec<Term> =
            (1..16).map(|set: usize| terms.and((0..4).filter(|at| set >> at & 1 == 1).map(|at| names[at]))).collect();
        let pairs = || labels.iter().flat_map(|&root| labels.iter().map(move |&leaf| (root, leaf)));
        for r in
            [":r", ":s"].map(|it| parse(ontology, it, Sorts::OBJECT_PROPERTY)).into_iter().filter(|_| !found.is_empty())
        {
            let tree = |(root, leaf)| terms.and([root, terms.some(r, leaf)]);
            let uppers: Vec<_> = pairs().filter(|&it| holds(tree(it), names[1])).collect();
            for lower in pairs().filter(|&it| holds(names[0], tree(it))).take(4) {
                for upper in uppers.iter().step_by(7) {
                    let bridge = [terms.sub_class_of(lower.0, upper.0), terms.sub_class_of(lower.1, upper.1)];
                    assert!(
                        found.iter().any(|it| implies(ontology, &bridge, it)),
                        "{:?}",
                        bridge.map(|it| ontology.text(it))
                    );
                    covered += 1;
                }
            }
        }
        assert_eq!(found.is_empty(), answer.verdict == Some(Verdict::Follows));
    });
    assert!(covered > 500, "{covered}");
}

#[test]
fn each_kind_of_mistake_is_named_among_the_first_three() {
    let (a_r_b, b_r_c) = ("ObjectPropertyAssertion(:r :a :b)", "ObjectPropertyAssertion(:r :b :c)");
    let defined = "EquivalentClasses(:B ObjectSomeValuesFrom(:r :C))";
    for (axioms, question, fix, cause) in [
        (
            format!("{defined} SubClassOf(:A ObjectAllValuesFrom(:r :C))"),
            "A SubClassOf B",
            "A SubClassOf r some C",
            "'only'",
        ),
        (
            "SubClassOf(:A ObjectMaxCardinality(2 :r :C)) EquivalentClasses(:B ObjectExactCardinality(2 :r :C))".into(),
            "A SubClassOf B",
            "A SubClassOf r min 2 C",
            "'max'",
        ),
        (
            format!("{defined} SubClassOf(:A ObjectSomeValuesFrom(:s :C))"),
            "A SubClassOf B",
            "s SubPropertyOf r",
            "sub-property",
        ),
        (format!("{a_r_b} ObjectPropertyDomain(:s :A)"), "b s a", "r InverseOf s", "inverses"),
        (a_r_b.into(), "b r a", "Symmetric", "symmetric"),
        (format!("{a_r_b} {b_r_c}"), "a r c", "Transitive", "transitive"),
        (format!("{a_r_b} ObjectPropertyAssertion(:r :c :b)"), "a SameAs c", "InverseFunctional", "inverse functional"),
        (format!("{a_r_b} ObjectPropertyAssertion(:r :a :c)"), "b SameAs c", "Functional", "functional"),
        (format!("{a_r_b} SubClassOf(:A :B)"), "a Type A", "r Domain A", "domain"),
        (format!("{a_r_b} SubClassOf(:A :B)"), "b Type A", "r Range A", "range"),
        (format!("{defined} {a_r_b}"), "a Type B", "b Type C", "nothing says"),
        (
            format!("{a_r_b} ClassAssertion(:C :b) EquivalentClasses(:B ObjectAllValuesFrom(:r :C))"),
            "a Type B",
            "a Type r only {b}",
            "closes the list",
        ),
        (
            "SubClassOf(:A ObjectSomeValuesFrom(:r :E)) SubClassOf(:E :C) SubClassOf(:A :F) SubClassOf(:G :H)
            EquivalentClasses(:B ObjectIntersectionOf(:G ObjectAllValuesFrom(:r :C)))"
                .into(),
            "A SubClassOf B",
            "A SubClassOf r only E",
            "; and ",
        ),
    ] {
        let answer = send(&mut session(&axioms), &by("auto", question, 3));
        let position = texts(&answer).iter().position(|text| text.contains(fix));
        let sentence = position.and_then(|at| answer.hypotheses.as_ref()?[at].cause.as_ref());
        assert!(
            sentence.is_some_and(|it| it.to_lowercase().contains(cause)),
            "{fix}: {sentence:?} in {:#?}",
            texts(&answer)
        );
    }
}

#[test]
fn the_listed_fix_of_each_case_is_among_the_first_five() {
    let Some(folder) = shared("cases") else { return };
    for path in files(&folder, "case.json") {
        let case: Value = serde_json::from_slice(&read(&path)).unwrap();
        let Some(fix) = case["fix_ofn"].as_array() else { continue };
        let mut session = Session::new(load(&path.with_file_name("ontology.ofn")));
        let answer = send(&mut session, &by("auto", case["question"].as_str().unwrap(), 5));
        let ontology = session.ontology();
        let fix: Vec<Term> = fix.iter().map(|it| parse(ontology, it.as_str().unwrap(), Sorts::AXIOM)).collect();
        let is_same = |it: &Vec<Term>| implies(ontology, it, &fix) && implies(ontology, &fix, it);
        assert!(terms_of(ontology, &answer).iter().any(is_same), "{}: {:#?}", path.display(), texts(&answer));
    }
}

#[test]
fn ask_shows_cause_fixes_and_counterexample_and_never_empties_the_class() {
    let mut session = session("SubClassOf(:A :C) DisjointClasses(:B :C) SubClassOf(:D :E) SubClassOf(:F :A)");
    let none = send(&mut session, &by("auto", "A SubClassOf B", 10));
    assert!(texts(&none).is_empty() && none.complete == Some(true) && none.notes[0].contains("contradicts"));
    let answer = ask(&mut session, Command::Ask, "F SubClassOf E");
    assert!(answer.counterexample.is_some() && answer.hypotheses.as_ref().unwrap()[0].cause.is_some());
    assert_eq!(texts(&answer).last().unwrap(), "F SubClassOf E");
    let refused = session.answer(&by("connection-minimal", "A SubClassOf not E", 1), &Budget::default(), &mut |_| {});
    assert!(refused.unwrap_err().0.contains("patterns"));
}

#[test]
fn the_impact_of_a_fix_lists_new_subsumptions_and_emptied_classes() {
    let mut session = session("SubClassOf(:A :B) SubClassOf(:D ObjectIntersectionOf(:B :E)) DisjointClasses(:C :E)");
    let impact = send(&mut session, &Request { assume: strings(&["B SubClassOf C"]), ..request(Command::Impact, "") })
        .impact
        .unwrap();
    assert_eq!((&*impact.subsumptions[0].text, &*impact.unsatisfiable[0].text), ("B SubClassOf C", "D"));
    assert_eq!((impact.consistent, impact.subsumptions.len(), impact.unsatisfiable.len()), (Some(true), 1, 1));
}

#[test]
fn a_datatype_gets_no_second_definition() {
    let mut session = session("DatatypeDefinition(:small xsd:byte) DataPropertyRange(:p :small)");
    let answer = ask(&mut session, Command::Abduce, "DatatypeDefinition(:small xsd:string)");
    assert_eq!((answer.verdict, answer.hypotheses), (Some(Verdict::DoesNotFollow), Some(Vec::new())));
}
