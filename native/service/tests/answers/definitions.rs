//! Definitions, interpolants and redundancy: the paper's examples, a plain copy of the ontology, and brute force.

use wherefore_owl::{Change, Ontology, Op, Sorts, Term};
use wherefore_service::answer::Shown;
use wherefore_service::request::Max;
use wherefore_service::{Answer, Command, Request, Session, Verdict};

use crate::generator::Logic;
use crate::random::{entails, for_each_case, for_each_case_in, parse};
use crate::support::{ask, request, send, session};

/// With `owl:Thing` among them, no names means none.
fn over(names: &str) -> Vec<String> {
    names.split_whitespace().chain(["owl:Thing"]).map(Into::into).collect()
}

fn define(class: &str, names: &str) -> Request {
    Request { class: Some(class.into()), permit: over(names), max: None, ..request(Command::Define, "") }
}

fn texts(terms: &[Shown]) -> Vec<&str> {
    terms.iter().map(|term| &*term.text).collect()
}

fn found(answer: &Answer) -> Vec<&str> {
    texts(answer.definitions.as_ref().unwrap())
}

fn definable(answer: &Answer) -> Option<bool> {
    answer.definability.as_ref().unwrap().definable
}

#[test]
fn a_reformulation_is_safe_only_if_it_holds_without_the_axiom() {
    let mut session = session("SubClassOf(ObjectIntersectionOf(:A :B) :D) SubClassOf(:A :B) SubClassOf(:D :A)");
    for (names, definition, result, safe) in [("A", "A", "A SubClassOf D", true), ("D", "D", "D SubClassOf D", false)] {
        let answer = send(
            &mut session,
            &Request { replace_in: Some("A and B SubClassOf D".into()), ..define("A and B", names) },
        );
        let replacement = &answer.definability.as_ref().unwrap().replacements[0];
        assert_eq!(
            (found(&answer), &*replacement.result.text, replacement.safe),
            (vec![definition], result, Some(safe))
        );
    }
}

#[test]
fn a_partial_reformulation_says_which_names_must_stay() {
    let mut session = session(
        "SubClassOf(ObjectSomeValuesFrom(:r :A) :B) SubClassOf(:A :D) SubClassOf(ObjectSomeValuesFrom(:r :D) ObjectSomeValuesFrom(:r :A))",
    );
    let asked = Request { without: vec!["r some A SubClassOf B".into()], ..define("r some A", "D") };
    let whole = send(&mut session, &asked);
    assert_eq!((definable(&whole), texts(&whole.definability.as_ref().unwrap().needs)), (Some(false), vec!["r"]));
    let partial = send(&mut session, &Request { partial: true, ..asked });
    assert_eq!(
        (found(&partial), texts(&partial.definability.as_ref().unwrap().foreign)),
        (vec!["r some D"], vec!["r"])
    );
}

#[test]
fn the_examples_of_the_papers_body() {
    // Either the first or the last axiom can go, but not both.
    let answer = ask(
        &mut session("SubClassOf(ObjectIntersectionOf(:A :B) :D) SubClassOf(:A :B) SubClassOf(:A :D)"),
        Command::Redundant,
        "",
    );
    let listed = &answer.redundant.unwrap()[..];
    assert!(
        matches!(listed, [only] if only.axiom.text == "A SubClassOf D" && only.because.len() == 2)
            && answer.complete == Some(true)
    );

    let asked = Request { without: vec!["A and B SubClassOf C".into()], ..define("A and B", "B D") };
    assert_eq!(
        found(&send(&mut session("SubClassOf(ObjectIntersectionOf(:A :B) :C) EquivalentClasses(:A :D)"), &asked)),
        ["B and D"]
    );

    // Gluing more names joins the two halves.
    let mut session =
        session("SubClassOf(:A ObjectSomeValuesFrom(:r :A1)) SubClassOf(ObjectSomeValuesFrom(:r :A1) :B)");
    for (names, expected) in [("", &[][..]), ("A1", &[]), ("A1 r", &["r some A1"])] {
        let answer =
            send(&mut session, &Request { permit: over(names), ..request(Command::Interpolate, "A SubClassOf B") });
        assert_eq!((&found(&answer)[..], answer.notes.is_empty()), (expected, !expected.is_empty()));
    }
    assert_eq!(ask(&mut session, Command::Interpolate, "B SubClassOf A").verdict, Some(Verdict::DoesNotFollow));
}

#[test]
fn the_shortest_definition_has_n_conjuncts_and_not_n_squared() {
    let (n, mut axioms, mut names) = (12, String::new(), String::new());
    for (i, j) in (0..n).flat_map(|i| (0..n).map(move |j| (i, j))) {
        axioms += &format!("SubClassOf(:A :B{i}x{j}) SubClassOf(:B{i}x{j} :B{i})");
        names += &format!("B{i}x{j} ");
    }
    axioms +=
        &format!("SubClassOf(ObjectIntersectionOf({}) :A)", (0..n).map(|i| format!(":B{i} ")).collect::<String>());
    let answer = send(&mut session(&axioms), &Request { max: Some(Max::First(20)), ..define("A", &names) });
    assert!(found(&answer).len() == 20 && found(&answer).iter().all(|text| text.split(" and ").count() == n));
}

#[test]
fn an_exponential_definition_is_measured_and_not_printed() {
    let doubling = |n: usize| {
        let step = |i| {
            format!(
                "EquivalentClasses(:A{i} ObjectIntersectionOf(ObjectSomeValuesFrom(:r :A{0}) ObjectSomeValuesFrom(:s :A{0})))",
                i + 1
            )
        };
        send(&mut session(&(0..n).map(step).collect::<String>()), &define("A0", &format!("r s A{n}")))
    };
    assert_eq!(found(&doubling(3))[0].matches("A3").count(), 8);
    let large = doubling(40);
    assert_eq!((definable(&large), found(&large).len()), (Some(true), 0));
    assert!(large.reason.unwrap().contains(&(3 * (1_u64 << 40) - 2).to_string()));
}

/// The value that tells is reached only by a property outside the vocabulary.
#[test]
fn a_class_can_be_determined_and_have_no_el_definition() {
    let axioms = "SubClassOf(:A ObjectSomeValuesFrom(:p :B)) SubClassOf(:B ObjectSomeValuesFrom(:q :E))
        SubObjectPropertyOf(ObjectPropertyChain(:p :q) :t) SubClassOf(ObjectSomeValuesFrom(:t :E) :A)";
    let answer = send(&mut session(axioms), &define("A", "B q t"));
    assert_eq!((definable(&answer), found(&answer).len()), (Some(true), 0));
    assert!(answer.reason.unwrap().contains("property axioms"));
}

#[test]
fn beyond_el_a_definition_comes_from_stated_equivalents_or_from_forgetting() {
    for (axioms, names, expected) in [
        (
            "EquivalentClasses(:A ObjectMinCardinality(2 :r :F)) EquivalentClasses(:F :G) InverseObjectProperties(:r :s)",
            "s G",
            "inverse s min 2 G",
        ),
        ("SubClassOf(:B ObjectUnionOf(:A :C)) SubClassOf(:A :B) DisjointClasses(:A :C)", "B C", "B and not C"),
        (
            "EquivalentClasses(:A ObjectAllValuesFrom(:r :F)) DisjointUnion(:T :F :G) SubClassOf(owl:Thing :T)",
            "r G",
            "r only not G",
        ),
    ] {
        let answer = send(&mut session(axioms), &define("A", names));
        assert_eq!(found(&answer).iter().map(|it| it.replace(['(', ')'], "")).collect::<Vec<_>>(), [expected]);
    }
    let primitive = send(&mut session("SubClassOf(:A :B)"), &Request { permit: Vec::new(), ..define("A", "") });
    assert!(definable(&primitive) == Some(false) && primitive.notes[0].contains("No further names"));
}

/// Whether the ontology and a renamed copy entail that a class is under its copy, by a plain tableau.
fn is_determined(ontology: &Ontology, class: Term, names: &[String]) -> Option<bool> {
    let copy = |term: Term, sort| {
        let foreign =
            ["A", "B", "C", "D", "r", "s", "t", "p", "q"].into_iter().filter(|name| !names.iter().any(|it| it == name));
        let iri = |name: &str| format!("<{}>", ontology.prefixes.expand(&format!(":{name}")).unwrap());
        parse(
            ontology,
            &foreign.fold(ontology.ofn(term), |text, name| text.replace(&iri(name), &format!("<urn:copy:{name}>"))),
            sort,
        )
    };
    let mut both: Vec<Term> = ontology.axioms().flat_map(|axiom| [axiom, copy(axiom, Sorts::AXIOM)]).collect();
    both.dedup();
    entails(ontology, &both, ontology.terms().sub_class_of(class, copy(class, Sorts::CLASS)))
}

fn is_same(ontology: &Ontology, a: Term, b: Term) -> Option<bool> {
    entails(ontology, &ontology.axioms().collect::<Vec<_>>(), ontology.terms().make(Op::EquivalentClasses, &[a, b]))
}

fn check_definitions(session: &mut Session, class: &str, names: &[String]) -> Answer {
    let answer = send(session, &Request { max: Some(Max::First(3)), ..define(class, &names.join(" ")) });
    let (ontology, class) = (session.ontology(), parse(session.ontology(), class, Sorts::CLASS));
    if let (Some(ours), Some(plain)) = (definable(&answer), is_determined(ontology, class, names)) {
        assert_eq!(ours, plain, "{} over {names:?}", ontology.text(class));
    }
    for definition in answer.definitions.iter().flatten().map(|it| parse(ontology, &it.ofn, Sorts::CLASS)) {
        let used = ontology.terms().signature([definition]).into_iter().filter(|it| !it.is_built_in());
        let mut used =
            used.filter(|&it| matches!(ontology.terms().op(it), Op::Class | Op::ObjectProperty | Op::DataProperty));
        assert!(
            is_same(ontology, class, definition) != Some(false)
                && used.all(|name| names.contains(&ontology.text(name)))
        );
    }
    let needs = texts(&answer.definability.as_ref().unwrap().needs).into_iter().map(String::from);
    let more: Vec<String> = names.iter().cloned().chain(needs).collect();
    assert!(more.len() == names.len() || is_determined(ontology, class, &more) != Some(false));
    answer
}

#[test]
fn definability_agrees_with_a_plain_copy_and_each_definition_is_one() {
    let mut counts = [0, 0];
    for_each_case_in(
        &[Logic::PlainEl, Logic::El, Logic::Alc, Logic::Counting, Logic::Full],
        200,
        9,
        |session, _, generator| {
            let (class, mut names) = (generator.class(1), generator.vocabulary());
            names.retain(|name| !class.contains(&format!(":{name}")) || name.len() > 1 || name == "r");
            let answer = check_definitions(session, &class, &names);
            counts[usize::from(found(&answer).is_empty())] += 1;
        },
    );
    assert!(counts.iter().all(|&count| count > 100), "{counts:?}");
}

#[test]
fn in_plain_el_what_is_definable_has_a_definition_and_brute_force_finds_no_shorter_one() {
    let mut defined = 0;
    for_each_case_in(&[Logic::PlainEl], 300, 9, |session, _, generator| {
        let mut names = generator.vocabulary();
        names.retain(|name| name != "A");
        let answer = check_definitions(session, ":A", &names);
        assert_eq!(definable(&answer), Some(!found(&answer).is_empty()));
        let (ontology, terms) = (session.ontology(), session.ontology().terms());
        let of_sort = |is_class, sort| {
            let names = names.iter().filter(move |name| name.starts_with(char::is_uppercase) == is_class);
            names.map(move |name| parse(ontology, &format!(":{name}"), sort))
        };
        let mut small: Vec<Term> = of_sort(true, Sorts::CLASS).chain([Term::THING]).collect();
        small.extend(
            of_sort(false, Sorts::OBJECT_PROPERTY)
                .flat_map(|r| small.iter().map(move |&it| terms.some(r, it)))
                .collect::<Vec<_>>(),
        );
        let size = |class| ontology.text(class).split([' ', '(', ')']).filter(|word| word.len() == 1).count();
        let ours = answer.definitions.iter().flatten().map(|it| size(parse(ontology, &it.ofn, Sorts::CLASS))).next();
        let candidates =
            small.iter().flat_map(|&a| small.iter().filter(move |&&b| a <= b).map(move |&b| terms.and([a, b])));
        for candidate in candidates.filter(|&it| ours.is_none_or(|ours| size(it) < ours)) {
            assert_eq!(
                is_same(ontology, parse(ontology, ":A", Sorts::CLASS), candidate),
                Some(false),
                "{} for {:?}",
                ontology.text(candidate),
                found(&answer)
            );
        }
        defined += usize::from(ours.is_some());
    });
    assert!(defined > 30, "{defined}");
}

#[test]
fn leaving_an_axiom_out_gives_what_removing_it_gives() {
    for_each_case_in(&[Logic::PlainEl, Logic::El, Logic::Counting], 150, 9, |session, _, generator| {
        let (asked, axiom) = (
            define(":A", &generator.vocabulary().join(" ").replace('A', "")),
            session.ontology().axioms().next().unwrap(),
        );
        let left_out = send(session, &Request { without: vec![session.ontology().ofn(axiom)], ..asked.clone() });
        session.apply(&[Change::Retract(axiom)]);
        let removed = send(session, &asked);
        if definable(&left_out).is_some() && definable(&removed).is_some() {
            assert_eq!((definable(&left_out), found(&left_out).len()), (definable(&removed), found(&removed).len()));
        }
    });
}

#[test]
fn the_redundant_axioms_follow_from_the_rest_and_none_of_the_rest_does() {
    let mut listed = 0;
    for_each_case(100, 9, |session, _, _| {
        let answer = ask(session, Command::Redundant, "");
        let ontology = session.ontology();
        let gone: Vec<Term> =
            answer.redundant.iter().flatten().map(|it| parse(ontology, &it.axiom.ofn, Sorts::AXIOM)).collect();
        for axiom in ontology.axioms().filter(|axiom| answer.complete == Some(true) || gone.contains(axiom)) {
            let rest: Vec<Term> = ontology.axioms().filter(|other| *other != axiom && !gone.contains(other)).collect();
            assert!(
                entails(ontology, &rest, axiom).is_none_or(|follows| follows == gone.contains(&axiom)),
                "{}",
                ontology.text(axiom)
            );
        }
        listed += gone.len();
    });
    assert!(listed > 100, "{listed}");
}
