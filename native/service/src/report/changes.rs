//! What a report says of possible changes: hypotheses, their impact, definitions and redundant axioms.

use super::blocks::{Block, Item, origin};
use crate::answer::{Definability, Hypothesis, Impact, Shown};
use crate::picture::text::count;
use crate::{Answer, Command};

pub fn title(answer: &Answer) -> Option<String> {
    let definability = answer.definability.as_ref().map(|found| match found.definable {
        Some(true) => format!("Definable: {}", found.class.text),
        Some(false) => format!("Not definable: {}", found.class.text),
        None => format!("It is unknown whether this is definable: {}", found.class.text),
    });
    let redundant = answer.redundant.as_ref().map(|found| match found.len() {
        0 if answer.complete == Some(true) => "No axiom is redundant".into(),
        length => format!("Found {}", count(length, "redundant axiom")),
    });
    let impact = answer.impact.as_ref().map(|impact| match impact.consistent {
        Some(false) => "With these axioms the ontology is inconsistent".into(),
        _ => "What these axioms would change".into(),
    });
    definability.or(redundant).or(impact)
}

pub fn blocks(answer: &Answer) -> Vec<Block<'static>> {
    let mut blocks: Vec<_> =
        answer.hypotheses.iter().flatten().zip(1..).map(|(it, number)| hypothesis(number, it)).collect();
    blocks.extend(answer.impact.iter().flat_map(impact));
    let is_partial = answer.definability.as_ref().is_some_and(|found| !found.foreign.is_empty());
    let noun = match answer.command {
        Command::Interpolate => "Between the two",
        _ if is_partial => "With fewest foreign names, it is the same as",
        _ => "It is the same as",
    };
    blocks.extend(list(noun, answer.definitions.as_deref().unwrap_or_default()));
    blocks.extend(answer.definability.iter().flat_map(definability));
    for found in answer.redundant.iter().flatten() {
        let head = Item {
            tag: if found.because.is_empty() { "a tautology".into() } else { origin(&found.axiom) },
            ..Item::new(&found.axiom.text)
        };
        let because = found.because.iter().map(|axiom| Item { depth: 1, ..Item::new(&axiom.text) });
        blocks.push(Block::List(String::new(), [head].into_iter().chain(because).collect()));
    }
    if answer.redundant.as_ref().is_some_and(|found| !found.is_empty()) {
        blocks.push(Block::Paragraph(
            "Each follows from the axioms under it. All of them can be removed together.".into(),
        ));
    }
    blocks
}

/// The cause goes under the last axiom.
pub fn hypothesis(number: usize, hypothesis: &Hypothesis) -> Block<'static> {
    let mut items: Vec<Item> = hypothesis.axioms.iter().map(|axiom| Item::new(&axiom.text)).collect();
    items.last_mut().into_iter().for_each(|last| last.detail = hypothesis.cause.clone().unwrap_or_default());
    Block::List(format!("Fix {number}: add {}", count(items.len(), "axiom")), items)
}

fn list(heading: &str, terms: &[Shown]) -> Option<Block<'static>> {
    (!terms.is_empty()).then(|| Block::List(heading.into(), terms.iter().map(|term| Item::new(&term.text)).collect()))
}

fn impact(impact: &Impact) -> Vec<Block<'static>> {
    let lists = [
        list("Classes that become unsatisfiable", &impact.unsatisfiable),
        list("New subsumptions", &impact.subsumptions),
    ];
    let mut blocks: Vec<_> = lists.into_iter().flatten().collect();
    if blocks.is_empty() && impact.consistent == Some(true) {
        blocks.push(Block::Paragraph("The class hierarchy stays as it is.".into()));
    }
    blocks
}

fn definability(found: &Definability) -> Vec<Block<'static>> {
    let needs = list("It would be definable with these names too", &found.needs).filter(|_| found.foreign.is_empty());
    let mut blocks: Vec<_> = list("Foreign names that must stay", &found.foreign).or(needs).into_iter().collect();
    let item = |it: &crate::answer::Replacement| {
        let detail = match it.safe {
            Some(true) => "Safe: the ontology keeps its meaning.",
            Some(false) => "Not safe: the two are the same only because of the axiom that would be replaced.",
            None => "It is unknown whether the ontology keeps its meaning.",
        };
        Item { detail: detail.into(), ..Item::new(&it.result.text) }
    };
    let heading = found.replacements.first().map(|first| format!("In place of {}", first.axiom.text));
    blocks.extend(heading.map(|heading| Block::List(heading, found.replacements.iter().map(item).collect())));
    blocks
}
