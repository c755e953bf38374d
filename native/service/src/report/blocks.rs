//! What a report says of an answer to a question, in what order and in which words.

use super::outline::{self, Visit};
use super::{changes, counterexample, ontology};
use crate::answer::{AxiomSet, Counterexample, Proof, Shown};
use crate::picture::text::count;
use crate::{Answer, Command, Verdict};

/// How many of the axioms set aside an answer to a question lists.
const SET_ASIDE: usize = 20;
/// The deepest that a proof is indented.
const PROOF_DEPTH: usize = 12;

pub enum Block<'a> {
    /// With the question.
    Verdict(Verdict, String),
    /// With the text that is no question.
    Error(String),
    Title(String),
    Heading(String),
    Paragraph(String),
    /// A heading, which may be empty, over a list or a tree.
    List(String, Vec<Item>),
    /// Only a format that can show a picture lays it out.
    Picture(&'a Counterexample),
}

/// A line of a list or tree. It is at most one level deeper than the line before it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Item {
    pub depth: usize,
    pub text: String,
    /// A few words after the text.
    pub tag: String,
    /// A sentence under the text.
    pub detail: String,
}

impl Item {
    pub fn new(text: impl Into<String>) -> Item {
        Item { text: text.into(), ..Item::default() }
    }
}

impl Block<'_> {
    /// The text of a block that opens an answer.
    pub fn headline(&self) -> String {
        match self {
            Block::Verdict(Verdict::Follows, question) => format!("Follows: {question}"),
            Block::Verdict(Verdict::DoesNotFollow, question) => format!("Does not follow: {question}"),
            Block::Verdict(Verdict::Unknown, question) => format!("Unknown: {question}"),
            Block::Error(input) => format!("Error: {input}"),
            Block::Title(text) => text.clone(),
            _ => String::new(),
        }
    }
}

pub fn of(answer: &Answer) -> Vec<Block<'_>> {
    let mut blocks: Vec<Block<'_>> = opening(answer).into_iter().collect();
    let is_open = answer.verdict == Some(Verdict::Unknown);
    let reason = || answer.reason.as_deref().map(|reason| Block::Paragraph(sentence(reason)));
    blocks.extend(reason().filter(|_| is_open));
    let notes = answer.notes.iter().filter(|_| answer.command != Command::Check);
    blocks.extend(notes.map(|note| Block::Paragraph(sentence(note))));
    let others = answer.questions.iter().map(|question| Item::new(&question.text));
    blocks.extend((!answer.questions.is_empty()).then(|| Block::List("The questions".into(), others.collect())));
    blocks.extend(answer.proof.as_ref().map(proof));
    blocks.extend(answer.justifications.iter().flatten().zip(1..).map(|(set, number)| justification(number, set)));
    blocks.extend(answer.repairs.iter().flatten().zip(1..).map(|(set, number)| repair(number, set)));
    blocks.extend(answer.counterexample.iter().flat_map(counterexample::blocks));
    blocks.extend(changes::blocks(answer));
    blocks.extend(ontology::blocks(answer));
    let ending: Vec<String> =
        ending(answer).into_iter().chain(answer.reason.as_deref().filter(|_| !is_open).map(sentence)).collect();
    blocks.extend((!ending.is_empty()).then(|| Block::Paragraph(ending.join(" "))));
    blocks.extend(set_aside(answer));
    blocks
}

/// The sentences that go with the answer's picture when it stands alone.
pub fn caption(answer: &Answer) -> Vec<String> {
    let mut caption: Vec<String> = opening(answer).iter().map(Block::headline).collect();
    caption.extend(answer.reason.iter().chain(&answer.notes).map(|text| sentence(text)));
    if let Some(model) = &answer.counterexample {
        caption.extend([model.sentence.clone(), counterexample::scope(model).into(), counterexample::legend(model)]);
    }
    if !answer.set_aside.is_empty() {
        caption.push(format!("Set aside: {}, which the other formats list.", count(answer.set_aside.len(), "axiom")));
    }
    caption
}

fn opening(answer: &Answer) -> Option<Block<'_>> {
    match (&answer.question, answer.verdict) {
        (Some(question), Some(verdict)) => Some(Block::Verdict(verdict, question.text.clone())),
        _ => ontology::title(answer).or_else(|| changes::title(answer)).map(Block::Title),
    }
}

/// Says whether the list is whole, or why the command has nothing to show.
fn ending(answer: &Answer) -> Option<String> {
    let lists = [(&answer.repairs, "repair"), (&answer.justifications, "justification")];
    let listed = lists.into_iter().find_map(|(list, noun)| Some((list.as_ref()?.len(), noun)));
    let is_explained = answer.reason.is_some() || !answer.notes.is_empty();
    Some(match (answer.command, answer.verdict, listed) {
        (Command::Justify | Command::Repair | Command::Prove, Some(Verdict::DoesNotFollow), _) if !is_explained => {
            "Ask for a counterexample to see why not.".into()
        }
        (Command::Counterexample, Some(Verdict::Follows), _) if !is_explained => {
            "So there is no counterexample. Ask for a proof to see why.".into()
        }
        (Command::Interpolate, Some(Verdict::DoesNotFollow), _) => "So no class lies between the two.".into(),
        (Command::Abduce, Some(Verdict::Follows), _) => "So there is nothing to add.".into(),
        (Command::Abduce, ..) => match (answer.hypotheses.as_ref()?.is_empty(), answer.complete == Some(true)) {
            (true, true) if is_explained => return None,
            (true, true) => "This method has no fix.".into(),
            (true, false) => "No fix was found, but there may be some.".into(),
            (false, true) => "This method has no other fix.".into(),
            (false, false) => "There may be other fixes.".into(),
        },
        (_, Some(Verdict::Follows), Some((length, noun))) => match (answer.complete, length) {
            (Some(true), 0) => format!("There is no {noun}."),
            (Some(true), _) => format!("There is no other {noun}."),
            (_, 0) => format!("No {noun} was found, but there may be some."),
            _ => format!("This list is cut short: there may be more {noun}s."),
        },
        (Command::Diagnose | Command::Classify | Command::Impact | Command::Redundant, ..)
            if answer.complete == Some(false) =>
        {
            "This answer is not complete.".into()
        }
        _ => return None,
    })
}

/// A reason as a sentence. One that starts with a name keeps the name's spelling.
fn sentence(text: &str) -> String {
    let text = text.trim();
    let start =
        ["the ", "a ", "an ", "no ", "some ", "it ", "there ", "this ", "only "].iter().any(|it| text.starts_with(it));
    let text = if start { text[..1].to_uppercase() + &text[1..] } else { text.into() };
    if text.ends_with(['.', '?', '!']) { text } else { text + "." }
}

pub fn justification(number: usize, set: &AxiomSet) -> Block<'static> {
    axiom_list(&format!("Justification {number}: "), set)
}

pub fn repair(number: usize, set: &AxiomSet) -> Block<'static> {
    axiom_list(&format!("Repair {number}: remove "), set)
}

/// Names the source once in the heading if the axioms share it, and else beside each.
fn axiom_list(lead: &str, set: &AxiomSet) -> Block<'static> {
    let Some(first) = set.axioms.first().map(|axiom| origin(axiom)) else {
        return Block::List(format!("{lead}no axiom"), Vec::new());
    };
    let is_shared = set.axioms.iter().all(|axiom| origin(axiom) == first);
    let heading = format!("{lead}{} {}", count(set.axioms.len(), "axiom"), if is_shared { &first } else { "" });
    let item = |axiom: &std::sync::Arc<Shown>| Item {
        tag: if is_shared { String::new() } else { origin(axiom) },
        detail: axiom.weakens.as_ref().map(|whole| format!("part of: {}", whole.text)).unwrap_or_default(),
        ..Item::new(&axiom.text)
    };
    Block::List(heading.trim_end().into(), set.axioms.iter().map(item).collect())
}

/// Where an axiom that needs no derivation comes from.
pub fn origin(axiom: &Shown) -> String {
    let axiom = axiom.weakens.as_deref().unwrap_or(axiom);
    match &axiom.source {
        Some(source) if axiom.imported => format!("imported from {source}"),
        Some(source) => format!("from {source}"),
        None => "assumed".into(),
    }
}

/// The conclusion first, each step over its premises. A step that is used again is numbered and explained once.
pub fn proof(proof: &Proof) -> Block<'static> {
    let steps = &proof.steps;
    let premises = |step: usize| steps[step].premises.iter().copied().filter(|&premise| premise < step).collect();
    let visits = outline::walk(steps.len().checked_sub(1), steps.len(), PROOF_DEPTH, premises);
    let mut is_cited = vec![false; steps.len()];
    visits.iter().filter(|visit| visit.is_reference).for_each(|visit| is_cited[visit.node] = true);
    let (mut numbers, mut last) = (vec![0; steps.len()], 0);
    let item = |&Visit { node, depth, is_reference }: &Visit| {
        let step = &steps[node];
        if is_cited[node] && numbers[node] == 0 {
            last += 1;
            numbers[node] = last;
        }
        let mut item = Item { depth, tag: step.rule.clone(), ..Item::new(&step.conclusion.text) };
        if is_reference {
            item.tag = format!("see ({})", numbers[node]);
        } else if is_cited[node] {
            item.text = format!("({}) {}", numbers[node], item.text);
        }
        if step.rule == "asserted" && (step.conclusion.imported || step.conclusion.source.is_none()) {
            item.tag = origin(&step.conclusion);
        }
        if !is_reference && !step.premises.is_empty() {
            let trap = step.trap.iter().map(|trap| format!(" Take care: {}", trap.sentence));
            item.detail = [step.sentence.clone()].into_iter().chain(trap).collect();
        }
        item
    };
    Block::List(format!("Proof (method {})", proof.method), visits.iter().map(item).collect())
}

fn set_aside(answer: &Answer) -> Option<Block<'static>> {
    let total = answer.set_aside.len();
    let limit = if answer.command == Command::Info { total } else { SET_ASIDE };
    let listed = &answer.set_aside[..total.min(limit)];
    let mut items = Vec::new();
    for same in listed.chunk_by(|a, b| a.reason == b.reason) {
        items.push(Item::new(sentence(&same[0].reason)));
        items.extend(same.iter().map(|entry| Item { depth: 1, ..Item::new(&entry.axiom.text) }));
    }
    items.extend(
        (total > limit).then(|| Item::new(format!("… and {} more, which the JSON answer lists", total - limit))),
    );
    (total > 0).then(|| Block::List(format!("Set aside: {}", count(total, "axiom")), items))
}
