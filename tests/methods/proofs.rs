//! The coverage of the deduction rules, by the protocol of Kazhdan's "Deduction Rules for Ontology Reasoning", and
//! the width of the steps of `auto`.

use std::collections::{BTreeMap, BTreeSet};

use wherefore_service::answer::{Proof, Shown};
use wherefore_service::request::Max;
use wherefore_service::{Command, Request, Session};

use crate::{header, lines, load, request, send, sets, share, shared};

const SAMPLE: usize = 150;
const MOST_AXIOMS: usize = 10;

#[derive(Default)]
struct Tally {
    pairs: usize,
    by_auto: usize,
    /// Why the rules gave no proof.
    failures: BTreeMap<String, usize>,
    usage: BTreeMap<String, usize>,
}

pub fn run(is_wanted: &dyn Fn(&str) -> bool) {
    let (mut tally, mut paths) = (Tally::default(), Vec::new());
    for folder in ["corpus/classic", "corpus/expressive"] {
        paths.extend(
            std::fs::read_dir(shared(folder)).unwrap().map(|entry| entry.unwrap().path()).filter(|path| path.is_file()),
        );
    }
    paths.retain(|path| is_wanted(&path.file_name().unwrap().to_string_lossy()));
    paths.sort();
    for path in &paths {
        let mut session = Session::new(load(path));
        for question in sample(&mut session) {
            measure(&mut session, &question, &mut tally);
        }
    }
    let by_rules = tally.pairs - tally.failures.values().sum::<usize>();
    header("Coverage of the rules", &["ontologies", "subsumptions", "proved by rules", "proved by auto"]);
    println!(
        "| {} | {} | {} | {} |",
        paths.len(),
        tally.pairs,
        share(by_rules, tally.pairs),
        share(tally.by_auto, tally.pairs)
    );
    for (title, counts) in [("Failures", &tally.failures), ("Rule usage", &tally.usage)] {
        header(title, &["", "count"]);
        let mut counts: Vec<_> = counts.iter().collect();
        counts.sort_by_key(|entry| std::cmp::Reverse(entry.1));
        counts.iter().for_each(|(name, count)| println!("| {name} | {count} |"));
    }
    widths(is_wanted);
}

/// Random subsumptions between named classes, direct or not. An unsatisfiable class gives one.
fn sample(session: &mut Session) -> Vec<String> {
    let mut parents = BTreeMap::<_, Vec<_>>::new();
    for (sub, sup) in send(session, &request(Command::Classify, None)).subsumptions.unwrap() {
        parents.entry(sub).or_default().extend((!sup.ends_with("owl#Thing")).then_some(sup));
    }
    let mut pairs = Vec::new();
    for class in parents.keys() {
        let (mut seen, mut todo) = (BTreeSet::from([class]), vec![class]);
        while let Some(next) = todo.pop() {
            let new: Vec<_> = parents.get(next).into_iter().flatten().filter(|&sup| seen.insert(sup)).collect();
            pairs.extend(new.iter().map(|&sup| (class, sup)));
            todo.extend(new);
        }
    }
    let chosen = fastrand::Rng::with_seed(1).choose_multiple(pairs, SAMPLE);
    chosen.into_iter().map(|(sub, sup)| format!("SubClassOf(<{sub}> <{sup}>)")).collect()
}

fn is_plain(axiom: &Shown) -> bool {
    axiom.ofn.starts_with("SubClassOf(<") && axiom.ofn.matches("> <").count() == 1 && !axiom.ofn[11..].contains("(<")
}

fn measure(session: &mut Session, question: &str, tally: &mut Tally) {
    let answer = send(session, &Request { max: Some(Max::First(1)), ..request(Command::Justify, Some(question)) });
    let axioms = answer.justifications.into_iter().flatten().next().unwrap_or_default().axioms;
    if axioms.len() > MOST_AXIOMS || axioms.iter().all(|axiom| is_plain(axiom)) {
        return;
    }
    let within: Vec<String> = axioms.iter().map(|axiom| axiom.ofn.clone()).collect();
    let [by_rules, by_auto] = ["rules", "auto"].map(|method| {
        send(
            session,
            &Request { method: Some(method.into()), within: within.clone(), ..request(Command::Prove, Some(question)) },
        )
    });
    (tally.pairs, tally.by_auto) = (tally.pairs + 1, tally.by_auto + usize::from(by_auto.proof.is_some()));
    for step in by_rules.proof.iter().flat_map(|proof| &proof.steps).filter(|step| !step.premises.is_empty()) {
        *tally.usage.entry(step.rule.clone()).or_default() += 1;
    }
    if by_rules.proof.is_none() {
        let causes = [
            ("Cardinality", "counting"),
            ("Data", "data values"),
            ("OneOf", "enumerations"),
            ("Inverse", "inverses"),
            ("Union", "unions"),
        ];
        let cause = causes
            .iter()
            .find(|cause| within.iter().any(|axiom| axiom.contains(cause.0)))
            .map_or("other axioms", |cause| cause.1);
        let is_late = by_rules.reason.is_some_and(|reason| reason.contains("time limit"));
        *tally
            .failures
            .entry(if is_late { "time-out".into() } else { format!("no derivation, with {cause}") })
            .or_default() += 1;
        let texts: Vec<&str> = axioms.iter().map(|axiom| &*axiom.text).collect();
        eprintln!("no rules for {}\n  {}", answer.question.unwrap().text, texts.join("\n  "));
    }
}

fn widths(is_wanted: &dyn Fn(&str) -> bool) {
    let is_narrow = |proof: &Proof| {
        let is_chain = |premises: &[usize]| premises.iter().all(|&premise| is_plain(&proof.steps[premise].conclusion));
        proof.steps.iter().all(|step| step.premises.len() <= 5 || is_chain(&step.premises))
    };
    let (mut total, mut narrow, mut methods) = (0, 0, BTreeMap::<String, usize>::new());
    for (_, path, set) in sets(is_wanted).filter(|entry| entry.2["logic"] == "dl") {
        let mut session = Session::new(load(&path));
        for question in lines(&set, "follows") {
            let proof = send(&mut session, &request(Command::Prove, Some(&question))).proof;
            (total, narrow) = (total + 1, narrow + usize::from(proof.as_ref().is_some_and(is_narrow)));
            *methods.entry(proof.map_or("none".into(), |proof| proof.method)).or_default() += 1;
        }
    }
    header("Proofs of auto on the dl sets", &["questions", "no step with more than five premises", "methods"]);
    println!("| {total} | {} | {methods:?} |", share(narrow, total));
}
