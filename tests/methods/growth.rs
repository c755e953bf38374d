//! Loading and warm questions on a generated ontology shaped like SNOMED CT, at two sizes.
//!
//! It has 19 hierarchies of bounded depth, in which a class has one or two parents. A third of the classes are defined,
//! by grouped restrictions into the hierarchies that hold values. A larger ontology is wider and not deeper.

use std::fmt::Write;
use std::time::Instant;

use wherefore_owl::Ontology;
use wherefore_owl::question::QuestionReader;
use wherefore_reason::module::{Locality, ModuleIndex};
use wherefore_service::request::Max;
use wherefore_service::{Budget, Command, Request, Session, Verdict};

use crate::{header, median, request, send};

const HIERARCHIES: usize = 19;
/// The first hierarchies hold the values: body structures, substances and the like.
const OF_VALUES: usize = 6;
const LEVELS: usize = 12;
const PROPERTIES: usize = 60;
/// Both sessions get equally warm only if the same share of their classes is asked about.
const CLASSES_FOR_A_QUESTION: usize = 350;
/// How often each size is loaded, and in how many parts its questions are asked. The medians count.
const TURNS: usize = 5;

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
    (text + ")\n", random.choose_multiple(questions, classes / CLASSES_FOR_A_QUESTION))
}

/// One size of ontology, and its times so far.
struct Size {
    text: String,
    questions: Vec<String>,
    session: Option<Session>,
    loads: Vec<f64>,
    /// For a new question, and for one that is asked again.
    answers: [Vec<f64>; 2],
}

impl Size {
    fn new(classes: usize) -> Size {
        let (text, questions) = generate(classes);
        Size { text, questions, session: None, loads: Vec::new(), answers: Default::default() }
    }

    fn load(&mut self) {
        self.session = None;
        let (text, began) = (self.text.clone(), Instant::now());
        let ontology = wherefore_load::load_text(text, "urn:growth", None, &Default::default()).unwrap();
        self.session = Some(Session::new(ontology));
        self.loads.push(began.elapsed().as_secs_f64());
    }

    fn ask(&mut self, pass: usize, turn: usize) {
        for question in self.questions.chunks(self.questions.len().div_ceil(TURNS)).nth(turn).unwrap() {
            let request = Request { max: Some(Max::All), ..request(Command::Justify, Some(question)) };
            let answer = send(self.session.as_mut().unwrap(), &request);
            assert_eq!((answer.verdict, answer.complete), (Some(Verdict::Follows), Some(true)));
            self.answers[pass].push(answer.elapsed_ms);
        }
    }
}

/// The sizes take turns, since the speed of a shared machine drifts.
pub fn run(is_wanted: &dyn Fn(&str) -> bool) {
    let wanted = [350_000, 3_500_000].into_iter().filter(|classes| is_wanted(&format!("{classes}.")));
    let mut sizes: Vec<Size> = wanted.map(Size::new).collect();
    (0..TURNS).for_each(|_| sizes.iter_mut().for_each(Size::load));
    for (pass, turn) in (0..2).flat_map(|pass| (0..TURNS).map(move |turn| (pass, turn))) {
        sizes.iter_mut().for_each(|size| size.ask(pass, turn));
    }
    let columns =
        ["axioms", "loading, s", "µs an axiom", "a new question, ms", "asked again, ms", "axioms in its module"];
    header("Growth", &columns);
    for Size { questions, session, loads, answers, .. } in sizes {
        let ontology = session.unwrap().into_ontology();
        let (seconds, [new, again], axioms) = (median(loads), answers.map(median), ontology.axiom_count());
        let (each, module) = (seconds * 1e6 / axioms as f64, median_module(&ontology, &questions));
        println!("| {axioms} | {seconds:.2} | {each:.2} | {new:.3} | {again:.3} | {module} |");
    }
}

fn median_module(ontology: &Ontology, questions: &[String]) -> f64 {
    let (terms, budget, reader) = (ontology.terms(), Budget::default(), QuestionReader::default());
    let index = ModuleIndex::new(terms, Locality::Bottom, &ontology.axioms().collect::<Vec<_>>(), &budget).unwrap();
    let module = |text: &String| index.extract(terms, &[reader.axiom(ontology, text).unwrap()], &budget).unwrap();
    median(questions.iter().map(|text| module(text).axioms.len() as f64).collect())
}
