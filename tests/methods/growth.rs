//! Loading and warm questions on a generated ontology shaped like SNOMED CT, at two sizes.
//!
//! It has 19 hierarchies of bounded depth, in which a class has one or two parents. A third of the classes are defined,
//! by grouped restrictions into the hierarchies that hold values. A larger ontology is wider and not deeper.

use std::fmt::Write;
use std::time::Instant;

use wherefore_service::request::Max;
use wherefore_service::{Command, Request, Session, Verdict};

use crate::{header, median, request, send};

const HIERARCHIES: usize = 19;
/// The first hierarchies hold the values: body structures, substances and the like.
const OF_VALUES: usize = 6;
const LEVELS: usize = 12;
const PROPERTIES: usize = 60;

/// The document, and entailed questions about it.
fn generate(classes: usize) -> (String, Vec<String>) {
    let (mut random, mut text) = (fastrand::Rng::with_seed(1), String::from("Prefix(:=<urn:growth:>)\nOntology(\n"));
    let width = classes / HIERARCHIES / LEVELS;
    // Each level is half as wide as the one below, down to the last few, which share the rest.
    let size = |level: usize| {
        if level + 6 >= LEVELS { 2 * width - width / 6 } else { (width >> (LEVELS - 7 - level)).max(1) / 2 + 1 }
    };
    let (mut questions, name) = (Vec::new(), |tree: usize, level: usize, at: usize| format!(":C{tree}_{level}_{at}"));
    let above = |level: usize, at: usize| at * size(level - 1) / size(level);
    (1..PROPERTIES / 6).for_each(|p| _ = writeln!(text, "SubObjectPropertyOf(:p{p} :p0)"));
    for (tree, level) in (0..HIERARCHIES).flat_map(|tree| (1..LEVELS).map(move |level| (tree, level))) {
        for at in 0..size(level) {
            let (class, mut parts) = (name(tree, level, at), name(tree, level - 1, above(level, at)));
            let sibling = (above(level, at) + random.usize(1..4)).min(size(level - 1) - 1);
            _ = (random.u8(0..4) == 0).then(|| write!(parts, " {}", name(tree, level - 1, sibling)));
            let groups = if tree < OF_VALUES { 0 } else { random.usize(0..3) };
            for _ in 0..groups {
                let [a, b] = [(); 2].map(|()| {
                    let value = name(random.usize(..OF_VALUES), level, random.usize(..size(level)));
                    format!("ObjectSomeValuesFrom(:p{} {value})", random.usize(..PROPERTIES))
                });
                _ = write!(parts, " ObjectSomeValuesFrom(:group ObjectIntersectionOf({a} {b}))");
            }
            let kind = if groups > 0 && random.u8(0..4) > 0 { "EquivalentClasses" } else { "SubClassOf" };
            _ = match parts.contains(' ') {
                true => writeln!(text, "{kind}({class} ObjectIntersectionOf({parts}))"),
                false => writeln!(text, "{kind}({class} {parts})"),
            };
            if level == LEVELS - 1 {
                let ancestor = (level - 4..=level).rev().fold(at, |at, level| above(level, at));
                questions.push(format!("SubClassOf({class} {})", name(tree, level - 5, ancestor)));
            }
        }
    }
    (text + ")\n", random.choose_multiple(questions, 1_000))
}

pub fn run(_: &dyn Fn(&str) -> bool) {
    header("Growth", &["axioms", "loading, s", "µs an axiom", "all justifications, warm median, ms"]);
    for classes in [350_000, 3_500_000] {
        let ((text, questions), began) = (generate(classes), Instant::now());
        let mut session =
            Session::new(wherefore_load::load_text(text, "urn:growth", None, &Default::default()).unwrap());
        let (seconds, axioms) = (began.elapsed().as_secs_f64(), session.ontology().axiom_count());
        let ask = |question: &String| {
            let answer =
                send(&mut session, &Request { max: Some(Max::All), ..request(Command::Justify, Some(question)) });
            assert_eq!((answer.verdict, answer.complete), (Some(Verdict::Follows), Some(true)));
            answer.elapsed_ms
        };
        let warm = median(questions.iter().map(ask).collect());
        println!("| {axioms} | {seconds:.2} | {:.2} | {warm:.3} |", seconds * 1e6 / axioms as f64);
    }
}
