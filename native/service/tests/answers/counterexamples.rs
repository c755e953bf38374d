//! Each counterexample method on examples with known answers.

use wherefore_service::answer::{Counterexample, Scope};
use wherefore_service::picture::Picture;
use wherefore_service::{Answer, Command, Request, Session, Verdict};

use crate::support::{request, send, session};

const TWO_SIDES: &str = "SubClassOf(:A ObjectSomeValuesFrom(:r ObjectIntersectionOf(:E :F))) SubClassOf(:A ObjectSomeValuesFrom(:s :G))
    SubClassOf(:B ObjectSomeValuesFrom(:r ObjectIntersectionOf(:E :H)))
    SubClassOf(:B ObjectSomeValuesFrom(:t ObjectIntersectionOf(:K ObjectSomeValuesFrom(:t :L)))) SubClassOf(:M ObjectSomeValuesFrom(:r :A))";

const PIZZA: &str = "SubClassOf(:Hot ObjectIntersectionOf(:Pizza ObjectSomeValuesFrom(:hasTopping :Mozzarella) ObjectSomeValuesFrom(:hasTopping :Tomato)))
    SubClassOf(:Mozzarella :Cheese) SubClassOf(:Tomato :Vegetable) ObjectPropertyRange(:hasTopping :Topping) DisjointClasses(:Pizza :Topping)
    EquivalentClasses(:SpicyPizza ObjectIntersectionOf(:Pizza ObjectSomeValuesFrom(:hasTopping :SpicyTopping)))";

fn answer(axioms: &str, question: &str, method: &str, assume: &[&str]) -> Answer {
    let assume = assume.iter().map(|&axiom| axiom.into()).collect();
    send(
        &mut session(axioms),
        &Request { method: Some(method.into()), assume, ..request(Command::Counterexample, question) },
    )
}

fn found(axioms: &str, question: &str, method: &str) -> Counterexample {
    answer(axioms, question, method, &[]).counterexample.unwrap()
}

/// The elements by their names and classes, in order.
fn labels(model: &Counterexample) -> Vec<String> {
    let label = |element: &wherefore_service::answer::Element| {
        element
            .individuals
            .iter()
            .chain(&element.classes)
            .filter_map(|iri| model.names.get(iri).cloned())
            .collect::<Vec<_>>()
            .join(" ")
    };
    let mut labels: Vec<String> = model.elements.iter().map(label).collect();
    labels.sort();
    labels
}

#[test]
fn the_four_relevant_parts() {
    for (method, elements, edges, scope) in [
        ("alpha", &["A", "E F", "G"][..], 2, Scope::Ontology),
        ("beta", &["A", "B", "E F", "E H", "G", "K", "L"], 5, Scope::Ontology),
        ("diff", &["A", "B", "E", "E H", "K", "L"], 4, Scope::None),
        ("flat-diff", &["A", "B", "E", "E H", "K"], 3, Scope::None),
    ] {
        let model = found(TWO_SIDES, "A SubClassOf B", method);
        assert_eq!(
            (labels(&model), model.edges.len(), model.scope),
            (elements.iter().map(|&label| label.into()).collect(), edges, scope)
        );
    }
    let deep = "SubClassOf(:A ObjectSomeValuesFrom(:r ObjectSomeValuesFrom(:r :C)))
        SubClassOf(:B ObjectSomeValuesFrom(:r ObjectSomeValuesFrom(:r ObjectIntersectionOf(:D ObjectSomeValuesFrom(:s :C)))))";
    assert_eq!(found(deep, "A SubClassOf B", "diff").elements.len(), 6);
    assert_eq!(labels(&found(TWO_SIDES, "A and M SubClassOf B and s some L", "beta")).len(), 8);
}

#[test]
fn a_successor_that_another_covers_is_left_out() {
    let axioms = "SubClassOf(:A ObjectSomeValuesFrom(:r :B)) SubClassOf(:A ObjectSomeValuesFrom(:s :C)) SubClassOf(:C :B) SubObjectPropertyOf(:s :r)";
    let model = found(axioms, "A SubClassOf B", "alpha");
    assert_eq!(labels(&model), ["A", "C B"]);
    assert_eq!(
        model.edges.iter().map(|edge| (model.names[&edge.property].as_str(), edge.implied)).collect::<Vec<_>>(),
        [("s", false), ("r", true)]
    );
}

#[test]
fn the_small_model_reveals_a_missing_disjointness() {
    let question = "Hot SubClassOf SpicyPizza";
    assert_eq!(labels(&found(PIZZA, question, "small")), ["Hot Pizza", "Mozzarella Tomato Cheese Topping Vegetable"]);
    let split = ["Hot Pizza", "Mozzarella Cheese Topping", "Tomato Topping Vegetable"];
    assert_eq!(
        labels(&answer(PIZZA, question, "small", &["Cheese DisjointWith Vegetable"]).counterexample.unwrap()),
        split
    );
    for method in ["tree", "auto"] {
        let model = found(PIZZA, question, method);
        assert_eq!(labels(&model), split);
        assert_eq!(model.sentence, "This Hot is not a SpicyPizza: it has no topping that is a SpicyTopping.");
        assert!(model.elements[0].root && model.elements.iter().all(|element| element.marked));
    }
}

#[test]
fn assumptions_that_empty_the_class_are_pointed_out() {
    let answer = answer(PIZZA, "Hot SubClassOf SpicyPizza", "small", &["Mozzarella DisjointWith Cheese"]);
    assert_eq!(answer.verdict, Some(Verdict::Follows));
    assert_eq!(
        answer.notes,
        ["With the assumptions, the class Hot is unsatisfiable, so it is a subclass of everything."]
    );
}

#[test]
fn a_tree_shares_nothing_but_closes_cycles() {
    let axioms = "SubClassOf(:A ObjectIntersectionOf(ObjectSomeValuesFrom(:r :C) ObjectSomeValuesFrom(:s :C))) SubClassOf(:C ObjectSomeValuesFrom(:r :C))";
    assert_eq!(labels(&found(axioms, "A SubClassOf C", "alpha")), ["A", "C"]);
    assert_eq!(labels(&found(axioms, "A SubClassOf C", "tree")), ["A", "C", "C"]);
}

#[test]
fn beyond_el_the_el_methods_say_what_they_left_out() {
    let axioms = format!("{PIZZA} SubClassOf(:Hot ObjectAllValuesFrom(:hasTopping :Fresh))");
    let answer = answer(&axioms, "Hot SubClassOf SpicyPizza", "alpha", &[]);
    assert_eq!(answer.counterexample.unwrap().scope, Scope::Fragment);
    assert_eq!(
        answer.set_aside.iter().map(|entry| entry.axiom.text.as_str()).collect::<Vec<_>>(),
        ["Hot SubClassOf hasTopping only Fresh"]
    );
}

#[test]
fn a_model_merges_individuals_only_where_that_is_the_reason() {
    let axioms = "EquivalentClasses(:Busy ObjectMinCardinality(2 :moors)) ObjectPropertyAssertion(:moors :quay :heron)
        ObjectPropertyAssertion(:moors :quay :plover) DataPropertyAssertion(:length :heron \"7\"^^xsd:integer) ClassAssertion(:Other :far)";
    let model = found(axioms, "quay Type Busy", "model");
    assert_eq!(
        (labels(&model), model.scope),
        (vec!["far Other".into(), "heron plover".into(), "quay".into()], Scope::Ontology)
    );
    assert_eq!(
        model.sentence,
        "quay is not a Busy: it has only one moors link, and needs 2. Nothing says that heron and plover are different."
    );
    assert_eq!(model.values[0].text, "7");
    assert_eq!(labels(&found(axioms, "heron SameAs plover", "model")), ["far Other", "heron", "plover", "quay Busy"]);
}

#[test]
fn a_cycle_that_folding_cannot_close_is_found_by_search() {
    let axioms = "SubClassOf(:Seat ObjectSomeValuesFrom(:next :Seat)) InverseFunctionalObjectProperty(:next) AsymmetricObjectProperty(:next)";
    let model = found(axioms, "Seat SubClassOf owl:Nothing", "model");
    assert_eq!((model.elements.len(), model.edges.len(), model.scope), (3, 3, Scope::Ontology));
}

#[test]
fn without_a_finite_model_the_graph_marks_where_it_repeats() {
    let axioms = "SubClassOf(:Number ObjectSomeValuesFrom(:next :Number)) InverseFunctionalObjectProperty(:next)
        SubClassOf(:Zero ObjectIntersectionOf(:Number ObjectAllValuesFrom(ObjectInverseOf(:next) owl:Nothing)))";
    let answer = answer(axioms, "Zero SubClassOf owl:Nothing", "model", &[]);
    let graph = answer.counterexample.unwrap();
    assert_eq!((answer.verdict, graph.scope), (Some(Verdict::DoesNotFollow), Scope::None));
    assert_eq!(graph.elements.iter().filter(|element| element.repeats.is_some()).count(), 1);
}

#[test]
fn names_outside_the_vocabulary_are_not_shown_but_stay_in_the_model() {
    let request =
        Request { forbid: vec!["Cheese".into()], ..request(Command::Counterexample, "Hot SubClassOf SpicyPizza") };
    let model = send(&mut session(PIZZA), &request).counterexample.unwrap();
    assert_eq!(labels(&model), ["Hot Pizza", "Mozzarella Topping", "Tomato Topping Vegetable"]);
    assert!(model.elements.iter().any(|element| element.classes.iter().any(|class| class.ends_with("Cheese"))));
}

#[test]
fn a_model_that_is_only_drawn_counts_its_unrelated_elements_and_gives_the_same_picture() {
    let others: String = (0..500).map(|number| format!(" ClassAssertion(:Oven :oven{number})")).collect();
    let mut session = session(&format!("{PIZZA}{others}"));
    let [whole, brief] = [false, true].map(|only_to_draw| {
        let request = Request { only_to_draw, ..request(Command::Counterexample, "Hot SubClassOf SpicyPizza") };
        send(&mut session, &request).counterexample.unwrap()
    });
    assert_eq!([&whole, &brief].map(|model| (model.elements.len(), model.unlisted)), [(503, 0), (3, 500)]);
    let [of_whole, of_brief] = [whole, brief].map(|model| Picture::of_counterexample(&model, &Default::default()));
    assert_eq!(of_brief.omissions().unwrap(), "The picture leaves out 500 of 503 boxes.");
    assert_eq!(of_brief.to_svg(&[]), of_whole.to_svg(&[]));
}

/// Every wine has one of the colours, so each question is tied to all the individuals.
const CELLAR: &str = "EquivalentClasses(:Colour ObjectOneOf(:red :white)) DifferentIndividuals(:red :white)
    SubClassOf(:Wine ObjectExactCardinality(1 :colour)) ObjectPropertyRange(:colour :Colour) SubClassOf(:Port :Wine)
    EquivalentClasses(:Red ObjectIntersectionOf(:Wine ObjectHasValue(:colour :red))) SubClassOf(:Fino :Wine)
    EquivalentClasses(:White ObjectIntersectionOf(:Wine ObjectHasValue(:colour :white)))
    ClassAssertion(:Wine :house) ClassAssertion(:Red :claret)";

#[test]
fn a_model_among_the_individuals_depends_on_the_axioms_and_not_on_earlier_questions() {
    let questions = ["Port SubClassOf Red", "house Type White", "Fino SubClassOf White", "house Type Red"];
    let model = |session: &mut Session, question, assume: &[&str]| {
        let assume = assume.iter().map(|&axiom| axiom.into()).collect();
        send(session, &Request { assume, ..request(Command::Counterexample, question) }).counterexample.unwrap()
    };
    let mut used = session(CELLAR);
    for assume in [&[][..], &["Port SubClassOf Fino"], &[]] {
        for question in questions {
            let found = model(&mut used, question, assume);
            assert_eq!((found.scope, &found), (Scope::Ontology, &model(&mut session(CELLAR), question, assume)));
        }
    }
    assert_eq!(labels(&model(&mut used, questions[0], &[]))[0], "Port White Wine");
}

#[test]
fn individuals_that_class_axioms_make_one_share_one_element() {
    for (first, second) in [("a", "c"), ("c", "a")] {
        let axioms = format!(
            "SubClassOf(ObjectOneOf(:{first}) :A) SubClassOf(:A ObjectOneOf(:{second})) SubClassOf(:B :C)
             SubClassOf(:D ObjectHasValue(:r :{second}))"
        );
        for (question, expected) in [("C SubClassOf B", ["C", "a c A"]), ("D SubClassOf B", ["D", "a c A"])] {
            let model = found(&axioms, question, "model");
            assert_eq!((labels(&model), model.scope), (expected.map(String::from).to_vec(), Scope::Ontology));
        }
    }
}

#[test]
fn the_el_methods_place_an_individual_that_a_class_axiom_keeps_off_the_other_elements() {
    let axioms = "SubClassOf(:A ObjectSomeValuesFrom(:r :A)) SubClassOf(ObjectHasValue(:r :b) :B)
        SubClassOf(:C ObjectHasValue(:r :unrelated))";
    for method in ["small", "tree", "alpha"] {
        assert_eq!(labels(&found(axioms, "A SubClassOf B", method)), ["A", "b"], "{method}");
    }
}
