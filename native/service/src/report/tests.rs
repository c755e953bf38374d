//! Made-up answers, and exactly what a reader sees of them.

use super::*;
use crate::answer::{AxiomSet, Proof, SetAside, Shown, Step};
use crate::picture::tests::{HOSTILE, model};
use crate::{Command, Verdict};

fn shown(text: &str) -> Shown {
    Shown { text: text.into(), source: Some("root".into()), ..Shown::default() }
}

fn step(text: &str, premises: &[usize]) -> Step {
    let rule = if premises.is_empty() { "asserted" } else { "chain" };
    Step {
        conclusion: shown(text),
        rule: rule.into(),
        premises: premises.into(),
        sentence: format!("So {text}."),
        trap: None,
    }
}

fn answer(verdict: Verdict) -> Answer {
    Answer { question: Some(shown("Q")), verdict: Some(verdict), ..Answer::default() }
}

fn proved(steps: Vec<Step>) -> Answer {
    Answer { proof: Some(Proof { method: "el".into(), steps }), ..answer(Verdict::Follows) }
}

fn explained() -> Answer {
    let from = |text, source: &str| Shown { source: Some(source.into()), imported: source == "base", ..shown(text) };
    let sets = [vec![from("A", "root"), from("B", "root")], vec![from("C", "root"), from("D", "base")]];
    Answer {
        justifications: Some(
            sets.map(|axioms| AxiomSet { axioms: Vec::into_iter(axioms).map(Into::into).collect() }).into(),
        ),
        complete: Some(false),
        reason: Some("the time limit was reached".into()),
        set_aside: vec![SetAside { axiom: shown("R"), reason: "it is a rule".into() }],
        ..proved(vec![step("A", &[]), step("B", &[]), step("L", &[0, 1]), step("M", &[2, 0]), step("Q", &[3, 2])])
    }
}

#[test]
fn text_has_the_verdict_first_and_explains_a_shared_step_once() {
    let expected = "\
Follows: Q

Proof (method el)
  Q  [chain]
  │  So Q.
  ├─ M  [chain]
  │  │  So M.
  │  ├─ (1) L  [chain]
  │  │  │  So L.
  │  │  ├─ A  [asserted]
  │  │  └─ B  [asserted]
  │  └─ A  [asserted]
  └─ L  [see (1)]

Justification 1: 2 axioms from root
  A
  B

Justification 2: 2 axioms
  C  [from root]
  D  [imported from base]

This list is cut short: there may be more justifications. The time limit was reached.

Set aside: 1 axiom
  It is a rule.
  └─ R
";
    assert_eq!(render(&explained(), Style::Text), expected);
}

#[test]
fn streaming_gives_the_same_text() {
    let (answer, mut report) = (explained(), Report::new(Style::Text));
    let first = Event::Justification(&answer.justifications.as_ref().unwrap()[0]);
    let events = [Event::Verdict(Verdict::Follows), Event::Proof(answer.proof.as_ref().unwrap()), first];
    let early: String = events.into_iter().map(|event| report.event("Q", event)).collect();
    assert!(early.ends_with("from root\n  A\n  B\n"));
    assert_eq!(early + &report.answer(&answer), render(&answer, Style::Text));
}

#[test]
fn a_long_proof_with_shared_steps_stays_linear_in_every_format() {
    let mut steps = vec![step("S0", &[])];
    steps.extend((1..5_000).map(|index| step(&format!("S{index}"), &[index - 1, index - 1])));
    let answer = proved(steps);
    for style in [Style::Text, Style::Markdown, Style::Html] {
        let report = render(&answer, style);
        assert_eq!(report.matches("So S").count(), 4_999);
        assert!(report.len() < 5_000 * 400);
    }
    assert!(render(&answer, Style::Dot).contains("leaves out 4800 of 5000 boxes"));
}

#[test]
fn a_counterexample_lists_each_element_once() {
    let edges = [(0, "teaches", 1), (0, "uses", 1), (1, "near", 1), (1, "in", 0), (2, "in", 0)];
    let answer =
        Answer { counterexample: Some(model(&["Lesson,Event", "Oboe", ""], &edges)), ..answer(Verdict::DoesNotFollow) };
    let expected = "\
Does not follow: Q

Counterexample (method model)

This Lesson is no WindLesson.

  #1: Lesson, Event  [the question fails here]
  └─ teaches, uses → #2: Oboe
     ├─ near → itself
     └─ in → #1
  #3
  └─ in → #1

This situation was checked: it satisfies every axiom of the ontology.
";
    assert_eq!(render(&answer, Style::Text), expected);
}

#[test]
fn a_hierarchy_merges_equivalent_classes_and_lists_subclasses_once() {
    let pairs = [("A", "T"), ("B", "T"), ("b", "T"), ("B", "b"), ("b", "B"), ("C", "A"), ("C", "b"), ("D", "C")];
    let subsumptions = Some(pairs.map(|(sub, sup)| (sub.into(), sup.into())).into());
    let answer = Answer { command: Command::Classify, subsumptions, ..Answer::default() };
    let expected = "- T\n  - A\n    - C\n      - D\n  - B = b\n    - C *(subclasses listed elsewhere)*\n";
    assert_eq!(render(&answer, Style::Markdown), format!("## Inferred class hierarchy\n\n{expected}"));
}

#[test]
fn a_terminal_gets_wrapped_lines() {
    let answer = proved(vec![step(&"long words ".repeat(20), &[]), step(&"細胞".repeat(30), &[0])]);
    let text = render(&answer, Style::Terminal { columns: 50, colour: false });
    assert!(text.lines().all(|line| line.chars().count() + line.matches(['細', '胞']).count() <= 50), "{text}");
    assert_eq!(text.matches("words").count(), 20);
}

#[test]
fn labels_stay_text_in_every_format() {
    let mut counterexample = model(&["A"], &[(0, "A", 0)]);
    counterexample.names.insert("A".into(), HOSTILE.into());
    counterexample.sentence = HOSTILE.into();
    let answer = Answer {
        question: Some(shown(HOSTILE)),
        notes: vec![HOSTILE.into()],
        counterexample: Some(counterexample),
        set_aside: vec![SetAside { axiom: shown(HOSTILE), reason: HOSTILE.into() }],
        ..proved(vec![step(HOSTILE, &[]), step(HOSTILE, &[0])])
    };
    for (style, closings) in [(Style::Markdown, 0), (Style::Html, 1), (Style::Svg, 1)] {
        let report = render(&answer, style);
        assert!(!report.contains("<img") && !report.contains('\u{1b}'), "{report}");
        assert_eq!(report.matches("</svg>").count(), closings);
    }
    assert!(!render(&answer, Style::Text).contains('\u{1b}'));
    assert_eq!(escape_markdown("1. [a](b) | *c* _d_ GO_1 <e>\n# f"), r"1\. \[a\](b) \| \*c\* \_d\_ GO_1 &lt;e> \# f");
}
