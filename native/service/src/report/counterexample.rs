//! A counterexample in words: each element once, under the edge that first reaches it.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use super::blocks::{Block, Item};
use super::outline::{self, Visit};
use crate::answer::{Counterexample, Scope};
use crate::picture::Options;
use crate::picture::text::count;
use crate::picture::visible::Visible;

/// How many classes are listed for an element.
const LISTED: usize = 8;
/// Past this many lines under an element, edges to elements that are listed elsewhere are only counted.
const LINES: usize = 30;
const DEPTH: usize = 12;

pub fn blocks(model: &Counterexample) -> Vec<Block<'_>> {
    let (items, shown) = elements(&Visible::new(model));
    let mut closing = scope(model).to_owned();
    if shown < model.elements.len() {
        closing += &format!(
            " Of its {} elements this lists the {shown} nearest the failure; JSON has all.",
            model.elements.len()
        );
    }
    vec![
        Block::Heading(format!("Counterexample (method {})", model.method)),
        Block::Paragraph(model.sentence.clone()),
        Block::Picture(model),
        Block::List(String::new(), items),
        Block::Paragraph(closing),
    ]
}

pub fn scope(model: &Counterexample) -> &'static str {
    match model.scope {
        Scope::Ontology => "This situation was checked: it satisfies every axiom of the ontology.",
        Scope::Tbox => "This situation satisfies the axioms about classes and properties; individuals are left out.",
        Scope::Fragment => "This situation satisfies every axiom but those set aside.",
        Scope::None if model.elements.iter().any(|element| element.repeats.is_some()) => {
            "This is the start of a situation that goes on repeating; it is not a checked model."
        }
        Scope::None => "This is an excerpt, not a whole model of the ontology.",
    }
}

/// What the colours of the picture mean.
pub fn legend(model: &Counterexample) -> String {
    let elements = || model.elements.iter();
    let keys = [
        (elements().any(|it| it.root), "Blue: where the question fails."),
        (elements().any(|it| it.marked && !it.root), "Yellow: involved in the failure."),
        (elements().any(|it| it.contrast && !it.marked), "Green: a member of the superclass, for contrast."),
    ];
    keys.iter().filter(|key| key.0).map(|key| key.1).collect::<Vec<_>>().join(" ")
}

/// The lines of the tree, and how many elements they show.
fn elements(visible: &Visible<'_>) -> (Vec<Item>, usize) {
    let excerpt = visible.excerpt(Options::default().elements, &[]);
    // The lines in breadth-first order, each with the lines under it, and the line that describes each element.
    let mut lines = Vec::<(Item, Vec<usize>)>::new();
    let (mut line_of, mut roots) = (FxHashMap::default(), Vec::new());
    for &start in &excerpt.elements {
        if line_of.contains_key(&start) {
            continue;
        }
        roots.push(lines.len());
        line_of.insert(start, lines.len());
        lines.push((describe(visible, start, ""), Vec::new()));
        let mut queue = VecDeque::from([start]);
        while let Some(element) = queue.pop_front() {
            let mut below: Vec<Item> = visible.values(element).into_iter().map(Item::new).collect();
            let mut unlisted = 0;
            for link in visible.links_of(element).filter(|link| link.from == element) {
                let lead = format!("{} → ", link.properties.join(", "));
                if excerpt.contains(link.to) && !line_of.contains_key(&link.to) {
                    line_of.insert(link.to, lines.len() + below.len());
                    queue.push_back(link.to);
                    below.push(describe(visible, link.to, &lead));
                } else if excerpt.contains(link.to) && below.len() < LINES {
                    let target = if link.to == element { "itself".into() } else { visible.title(link.to) };
                    below.push(Item::new(lead + &target));
                } else {
                    unlisted += 1;
                }
            }
            below.extend(
                (unlisted > 0).then(|| Item::new(format!("… and edges to {}", count(unlisted, "more element")))),
            );
            lines[line_of[&element]].1 = (lines.len()..lines.len() + below.len()).collect();
            lines.extend(below.into_iter().map(|item| (item, Vec::new())));
        }
    }
    let item = |Visit { node, depth, is_reference }| {
        let item = Item { depth, ..lines[node].0.clone() };
        if is_reference { Item { tag: "continued below".into(), ..item } } else { item }
    };
    let visits = outline::walk(roots, lines.len(), DEPTH, |line| lines[line].1.clone());
    (visits.into_iter().map(item).collect(), excerpt.elements.len())
}

fn describe(visible: &Visible<'_>, id: usize, lead: &str) -> Item {
    let (elements, individuals, classes) = (&visible.model.elements, visible.individuals(id), visible.classes(id));
    let mut text = lead.to_owned() + &if individuals.is_empty() { visible.title(id) } else { individuals.join(" = ") };
    if !classes.is_empty() {
        text += &format!(": {}", classes[..classes.len().min(LISTED)].join(", "));
    }
    if classes.len() > LISTED {
        text += &format!(" and {}", count(classes.len() - LISTED, "more class"));
    }
    let element = &elements[id];
    let tags = [
        element.root.then(|| "the question fails here".into()),
        (element.marked && !element.root).then(|| "involved".into()),
        element.contrast.then(|| "for contrast".into()),
        element.repeats.filter(|&it| it < elements.len()).map(|other| format!("goes on like {}", visible.title(other))),
    ];
    Item { text, tag: tags.into_iter().flatten().collect::<Vec<String>>().join("; "), ..Item::default() }
}
