//! Random ontologies against brute force, and each procedure against the others.
//!
//! `WHEREFORE_SEEDS` sets how many there are for each logic, and `WHEREFORE_FIRST_SEED` where they start.

use std::collections::BTreeSet;

use wherefore_owl::functional::parse_term;
use wherefore_owl::{Change, Ontology, Op, Sorts, Term};
use wherefore_reason::model::{Checker, Element, Sketch};
use wherefore_reason::tableau::{Outcome, Tableau, admit};
use wherefore_service::answer::{AxiomSet, Counterexample, Scope};
use wherefore_service::{Budget, Command, Request, Session, Verdict};

use crate::generator::{DECLARED, Generator, Logic};
use crate::support::{ask, request, send, size, verdict};

/// Runs a test on a session and a question for each seed, and names the seed if it fails.
pub fn for_each_case(seeds: u64, most_axioms: usize, test: impl FnMut(&mut Session, &str, &mut Generator)) {
    for_each_case_in(&[Logic::El, Logic::NearlyEl, Logic::Counting, Logic::Full], seeds, most_axioms, test)
}

pub fn for_each_case_in(
    logics: &[Logic],
    seeds: u64,
    most_axioms: usize,
    mut test: impl FnMut(&mut Session, &str, &mut Generator),
) {
    let first = size("WHEREFORE_FIRST_SEED", 0);
    for seed in first..first + size("WHEREFORE_SEEDS", seeds) {
        for &logic in logics {
            let mut generator = Generator::new(seed, logic);
            let (axioms, question) = (generator.axioms(most_axioms).join("\n"), generator.question());
            let mut ontology = Ontology::from_axioms(&axioms).unwrap();
            let declared =
                wherefore_owl::functional::parse_axioms(ontology.terms(), &ontology.prefixes, DECLARED).unwrap();
            ontology.terms().clone().signature(declared).into_iter().for_each(|name| ontology.declare(name));
            let run = std::panic::AssertUnwindSafe(|| test(&mut Session::new(ontology), &question, &mut generator));
            assert!(std::panic::catch_unwind(run).is_ok(), "{logic:?}, seed {seed}:\n{axioms}\nquestion: {question}");
        }
    }
}

pub fn parse(ontology: &Ontology, text: &str, sort: Sorts) -> Term {
    parse_term(ontology.terms(), &ontology.prefixes, text, sort).unwrap()
}

/// Whether some axioms entail a question, by a fresh tableau with no module, saturation or switch. `None` outside DL.
pub fn entails(ontology: &Ontology, axioms: &[Term], question: Term) -> Option<bool> {
    let (terms, budget) = (ontology.terms(), Budget::default().with_memory(256 << 20));
    let is_dl = admit(terms, axioms).1.is_empty() && Tableau::can_ask(terms, axioms, question).is_ok();
    is_dl.then(|| {
        Tableau::new(terms, axioms, question, &budget).unwrap().run(|_| true, &budget).unwrap() != Outcome::Open
    })
}

fn follows_afresh(session: &Session, question: &str) -> Option<bool> {
    let ontology = session.ontology();
    entails(ontology, &ontology.axioms().collect::<Vec<_>>(), parse(ontology, question, Sorts::AXIOM))
}

/// Evaluates axioms on a counterexample as the answer gives it, and returns the first that fails.
pub fn first_failure(ontology: &Ontology, model: &Counterexample, axioms: &[Term]) -> Option<Term> {
    let terms = ontology.terms();
    let individual = |iri: &str| {
        iri.strip_prefix("_:")
            .map_or_else(|| terms.name(Op::NamedIndividual, iri), |id| terms.name(Op::AnonymousIndividual, id))
    };
    let element = |element: &wherefore_service::answer::Element| Element {
        individuals: element.individuals.iter().map(|iri| individual(iri)).collect(),
        classes: element.classes.iter().map(|iri| terms.name(Op::Class, iri)).collect(),
    };
    let literal = |text| parse(ontology, text, Sorts::LITERAL);
    let sketch = Sketch {
        elements: model.elements.iter().map(element).collect(),
        edges: model
            .edges
            .iter()
            .map(|edge| (edge.from as u32, terms.name(Op::ObjectProperty, &edge.property), edge.to as u32))
            .collect(),
        values: model
            .values
            .iter()
            .map(|value| (value.from as u32, terms.name(Op::DataProperty, &value.property), literal(&value.literal)))
            .collect(),
    };
    Checker::new(terms, &sketch, axioms).first_failure(axioms, &Budget::default()).unwrap()
}

#[test]
fn verdicts_agree_with_a_plain_tableau_and_each_no_has_a_model() {
    let (mut negative, mut modelled) = (0, 0);
    for_each_case(600, 12, |session, text, _| {
        let answer = ask(session, Command::Counterexample, text);
        let ontology = session.ontology();
        let (axioms, question): (Vec<Term>, Term) = (ontology.axioms().collect(), parse(ontology, text, Sorts::AXIOM));
        if let Some(follows) = entails(ontology, &axioms, question) {
            assert_eq!(answer.verdict, Some(if follows { Verdict::Follows } else { Verdict::DoesNotFollow }));
            assert_eq!(answer.counterexample.is_none(), follows);
            negative += usize::from(!follows);
        }
        if let Some(model) = answer.counterexample.as_ref().filter(|model| model.scope == Scope::Ontology) {
            assert_eq!(first_failure(ontology, model, &axioms).map(|axiom| ontology.ofn(axiom)), None);
            let terms = ontology.terms();
            for name in
                terms.signature(axioms.iter().copied()).into_iter().filter(|&it| terms.op(it) == Op::NamedIndividual)
            {
                let places =
                    model.elements.iter().flat_map(|it| &it.individuals).filter(|iri| ***iri == *terms.text(name));
                assert_eq!(places.count(), 1, "the elements of {}", terms.text(name));
            }
            // The members of a key's class need names, which an answer does not invent.
            assert!(
                ontology.terms().op(question) == Op::HasKey || first_failure(ontology, model, &[question]).is_some()
            );
            assert!(!serde_json::to_string(&answer).unwrap().contains(wherefore_owl::vocab::FRESH));
            modelled += 1;
        }
    });
    assert!(modelled * 100 >= negative * 97, "{modelled} models for {negative} questions");
}

#[test]
fn el_methods_give_models_of_what_they_do_not_set_aside() {
    for_each_case(200, 10, |session, _, generator| {
        let text = generator.question();
        for method in ["small", "tree", "alpha", "beta"] {
            let request = Request { method: Some(method.into()), ..request(Command::Counterexample, &text) };
            let Ok(answer) = session.answer(&request, &Budget::default(), &mut |_| {}) else { return };
            let ontology = session.ontology();
            assert!(
                answer.counterexample.is_some() || answer.verdict != Some(Verdict::DoesNotFollow),
                "{method} found nothing for {text}"
            );
            let Some(model) = &answer.counterexample else { continue };
            let is_meant = |&axiom: &Term| {
                answer.set_aside.iter().all(|entry| entry.axiom.ofn != ontology.ofn(axiom))
                    && (model.scope != Scope::Tbox || !ontology.terms().op(axiom).is_assertion())
            };
            let axioms: Vec<Term> = ontology.axioms().filter(is_meant).collect();
            assert_eq!(first_failure(ontology, model, &axioms).map(|axiom| ontology.ofn(axiom)), None, "{method}");
            assert!(first_failure(ontology, model, &[parse(ontology, &text, Sorts::AXIOM)]).is_some(), "{method}");
        }
    });
}

#[test]
fn justifications_and_repairs_agree_with_brute_force() {
    let mut several = 0;
    for_each_case(250, 8, |session, text, _| {
        if verdict(session, text) != Verdict::Follows {
            return;
        }
        let (justified, repaired) = (ask(session, Command::Justify, text), ask(session, Command::Repair, text));
        let ontology = session.ontology();
        let (axioms, question): (Vec<Term>, Term) = (ontology.axioms().collect(), parse(ontology, text, Sorts::AXIOM));
        let subset =
            |mask: usize| (0..axioms.len()).filter(|at| mask >> at & 1 == 1).map(|at| axioms[at]).collect::<Vec<_>>();
        let all = (1 << axioms.len()) - 1;
        let Some(follows) =
            (0..=all).map(|mask| entails(ontology, &subset(mask), question)).collect::<Option<Vec<_>>>()
        else {
            return;
        };
        let minimal = |has: &dyn Fn(usize) -> bool| -> BTreeSet<usize> {
            (0..=all)
                .filter(|&mask| has(mask) && (0..axioms.len()).all(|at| mask >> at & 1 == 0 || !has(mask ^ 1 << at)))
                .collect()
        };
        let masks = |sets: Option<Vec<AxiomSet>>| -> BTreeSet<usize> {
            let bit = |ofn: &str| 1 << axioms.iter().position(|&axiom| ontology.ofn(axiom) == ofn).unwrap();
            sets.unwrap().iter().map(|set| set.axioms.iter().map(|axiom| bit(&axiom.ofn)).sum()).collect()
        };
        assert_eq!((justified.complete, repaired.complete), (Some(true), Some(true)));
        several += usize::from(minimal(&|mask| follows[mask]).len() > 1);
        assert_eq!(masks(justified.justifications), minimal(&|mask| follows[mask]));
        assert_eq!(masks(repaired.repairs), minimal(&|mask| !follows[all ^ mask]));
    });
    assert!(several > 0);
}

#[test]
fn each_proof_step_and_laconic_axiom_follows_from_its_premises() {
    for_each_case(300, 12, |session, text, _| {
        let Some(proof) = ask(session, Command::Prove, text).proof else { return };
        let limit = Some(wherefore_service::request::Max::First(2));
        let laconic = send(session, &Request { laconic: true, max: limit, ..request(Command::Justify, text) });
        let ontology = session.ontology();
        let term = |ofn: &str| parse(ontology, ofn, Sorts::AXIOM);
        assert_eq!(term(&proof.steps[proof.steps.len() - 1].conclusion.ofn), term(text));
        for step in &proof.steps {
            let premises: Vec<Term> = step.premises.iter().map(|&at| term(&proof.steps[at].conclusion.ofn)).collect();
            let conclusion = term(&step.conclusion.ofn);
            let holds = if step.rule == "asserted" {
                ontology.contains(conclusion)
            } else {
                entails(ontology, &premises, conclusion) != Some(false)
            };
            assert!(holds && (!premises.is_empty() || ["asserted", "tautology"].contains(&&*step.rule)), "{step:?}");
        }
        for set in laconic.justifications.unwrap() {
            let axioms: Vec<Term> = set.axioms.iter().map(|axiom| term(&axiom.ofn)).collect();
            assert_ne!(entails(ontology, &axioms, term(text)), Some(false), "{set:?}");
            for (weak, source) in set.axioms.iter().filter_map(|axiom| Some((axiom, axiom.weakens.as_ref()?))) {
                assert_ne!(entails(ontology, &[term(&source.ofn)], term(&weak.ofn)), Some(false), "{weak:?}");
            }
        }
    });
}

#[test]
fn the_hierarchy_agrees_with_a_plain_tableau() {
    let mut round = 0;
    for_each_case(300, 12, |session, _, _| {
        round += 1;
        // A member of this class is one individual or the other, and shares only some of what is certain of each.
        for axiom in
            ["SubClassOf(:A ObjectOneOf(:a :b))", "ClassAssertion(:B :a)"].into_iter().filter(|_| round % 2 == 0)
        {
            session.apply(&[Change::Add(parse(session.ontology(), axiom, Sorts::AXIOM), 0)]);
        }
        check_hierarchy(session);
    });
}

#[test]
fn properties_that_no_class_uses_still_pass_on_their_reflexivity() {
    for_each_case_in(&[Logic::PlainEl, Logic::Alc, Logic::Counting], 300, 6, |session, _, generator| {
        for axiom in generator.about_spare_properties(6) {
            session.apply(&[Change::Add(parse(session.ontology(), &axiom, Sorts::AXIOM), 0)]);
        }
        check_hierarchy(session);
    });
}

fn check_hierarchy(session: &mut Session) {
    let answer = ask(session, Command::Classify, "");
    let pairs: Vec<(String, String)> =
        answer.subsumptions.unwrap().iter().map(|(sub, sup)| (sub.to_string(), sup.to_string())).collect();
    let names = ["A", "B", "C", "D"].map(|name| format!("http://example.org/{name}"));
    for (sub, sup) in
        names.iter().flat_map(|sub| names.iter().map(move |sup| (sub, sup))).filter(|_| answer.complete == Some(true))
    {
        let Some(follows) = follows_afresh(session, &format!("SubClassOf(<{sub}> <{sup}>)")) else { continue };
        let above = crate::conformance::ancestors(&pairs, sub);
        assert_eq!(
            above.contains(sup.as_str()) || above.contains(crate::conformance::NOTHING),
            follows,
            "{sub} {sup} {pairs:?}"
        );
    }
}

#[test]
fn after_edits_answers_equal_those_of_a_fresh_session() {
    for_each_case(80, 10, |session, text, generator| {
        for _ in 0..4 {
            ask(session, Command::Ask, text);
            let ontology = session.ontology();
            let added =
                generator.axioms(2).into_iter().map(|axiom| Change::Add(parse(ontology, &axiom, Sorts::AXIOM), 0));
            let changes: Vec<Change> = added.chain(ontology.axioms().next().map(Change::Retract)).collect();
            session.apply(&changes);
            let mut fresh = Ontology::with_terms(session.ontology().terms().clone());
            session.ontology().names().iter().for_each(|&name| fresh.declare(name));
            fresh.prefixes = session.ontology().prefixes.clone();
            for axiom in session.ontology().axioms() {
                fresh.add(axiom, 0);
            }
            let [ours, theirs] = [&mut *session, &mut Session::new(fresh)].map(|session| {
                let answer = ask(session, Command::Justify, text);
                (answer.verdict, answer.complete, crate::support::texts(&answer.justifications.unwrap()))
            });
            assert_eq!(ours, theirs);
        }
    });
}

#[test]
fn a_run_of_questions_and_edits_in_one_session_agrees_with_a_plain_tableau() {
    for_each_case(60, 10, |session, _, generator| {
        for _ in 0..3 {
            for sup in ["owl:Nothing", ":A", ":B", ":C", ":D"] {
                let classes = [":A", ":B", ":C", ":D", "owl:Thing"].map(|sub| format!("SubClassOf({sub} {sup})"));
                for question in classes.into_iter().chain([":a", ":b"].map(|it| format!("ClassAssertion({sup} {it})")))
                {
                    let wanted = [Verdict::DoesNotFollow, Verdict::Follows];
                    if let Some(follows) = follows_afresh(session, &question) {
                        assert_eq!(verdict(session, &question), wanted[usize::from(follows)], "{question}");
                    }
                }
            }
            // By now one tableau answers for the whole ontology, and has to take in each new expression.
            for round in 0..12 {
                let question = if round % 3 == 0 {
                    generator.question()
                } else {
                    format!("SubClassOf({} {})", generator.class(2), generator.class(2))
                };
                if let Some(follows) = follows_afresh(session, &question) {
                    let wanted = if follows { Verdict::Follows } else { Verdict::DoesNotFollow };
                    assert_eq!(verdict(session, &question), wanted, "{question}");
                }
            }
            let added = Change::Add(parse(session.ontology(), &generator.axiom(), Sorts::AXIOM), 0);
            let removed = session.ontology().axioms().next().map(Change::Retract);
            session.apply(&removed.into_iter().chain([added]).collect::<Vec<_>>());
        }
    });
}

#[test]
fn an_edit_far_from_an_individual_can_make_it_impossible_and_possible_again() {
    let mut session = crate::support::session(
        "ObjectPropertyAssertion(:r :a :b) ClassAssertion(:B :b) SubClassOf(:B :C) ClassAssertion(:X :c)
         SubClassOf(ObjectSomeValuesFrom(:r :D) owl:Nothing) SubClassOf(:Y :X)",
    );
    for text in ["SubClassOf(:C :D)", "ClassAssertion(owl:Nothing :new)", "ClassAssertion(:D :b)"] {
        let axiom = parse(session.ontology(), text, Sorts::AXIOM);
        for (change, wanted) in
            [(Change::Add(axiom, 0), Verdict::Follows), (Change::Retract(axiom), Verdict::DoesNotFollow)]
        {
            verdict(&mut session, "SubClassOf(:X :Y)");
            session.apply(&[change]);
            assert_eq!(verdict(&mut session, "SubClassOf(:X :Y)"), wanted, "{text}");
        }
    }
}
