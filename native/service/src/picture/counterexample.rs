//! The boxes and arrows of a counterexample.

use rustc_hash::FxHashMap;

use super::excerpt::Excerpt;
use super::text::{count, wrap};
use super::visible::Visible;
use super::{Arrow, Line, LineKind, Node, Options, Picture};
use crate::answer::Counterexample;

/// The widest line, in letters.
const WIDTH: f64 = 30.0;
/// The individuals, values or properties that one box or label lists.
const LISTED: usize = 4;

impl Picture {
    pub fn of_counterexample(model: &Counterexample, options: &Options) -> Picture {
        let visible = Visible::new(model);
        let excerpt = visible.excerpt(options.elements, &options.unfolded);
        let (arrows, hidden_arrows) = arrows(&visible, &excerpt);
        let boxes: Vec<Node> = excerpt.elements.iter().map(|&id| node(&visible, &excerpt, id, options)).collect();
        let hidden_elements = (model.elements.len() - boxes.len()).saturating_add(model.unlisted);
        Picture { boxes, arrows, hidden_elements, hidden_arrows, ..Picture::default() }.laid_out(options)
    }
}

fn node(visible: &Visible<'_>, excerpt: &Excerpt, id: usize, options: &Options) -> Node {
    let elements = &visible.model.elements;
    let element = &elements[id];
    let mut lines = Vec::new();
    let mut list = |kind, texts: &[String], limit: usize, noun: &str| {
        for text in texts.iter().take(limit) {
            let parts = wrap(text, WIDTH, 3).into_iter().enumerate();
            // The mark tells the rest of a long name from the next name.
            lines.extend(parts.map(|(at, text)| Line { text: if at > 0 { format!("…{text}") } else { text }, kind }));
        }
        if texts.len() > limit {
            lines.push(Line { text: format!("+ {}", count(texts.len() - limit, noun)), kind: LineKind::Note });
        }
    };
    let individuals = visible.individuals(id);
    let same = |(at, name): (usize, &&str)| if at == 0 { name.to_string() } else { format!("= {name}") };
    let mut names: Vec<String> = individuals.iter().enumerate().map(same).collect();
    let classes: Vec<String> = visible.classes(id).into_iter().map(String::from).collect();
    if names.is_empty() && excerpt.elements.iter().any(|&other| elements[other].repeats == Some(id)) {
        names.push(visible.title(id));
    }
    list(LineKind::Individual, &names, LISTED, "individual");
    list(LineKind::Class, &classes, options.classes, "class");
    list(LineKind::Value, &visible.values(id), LISTED + 2, "value");

    let repeats = element.repeats.filter(|&other| other < elements.len());
    let folded = visible.folded(id, excerpt);
    let notes = [
        (names.is_empty() && classes.is_empty()).then(|| "something".into()),
        repeats.map(|other| format!("goes on like {}", visible.title(other))),
        (folded > 0).then(|| format!("+ {}", count(folded, "neighbour"))),
    ];
    let notes: Vec<String> = notes.into_iter().flatten().collect();
    list(LineKind::Note, &notes, notes.len(), "");
    let (root, marked, contrast) = (element.root, element.marked, element.contrast);
    Node { id, lines, root, marked, contrast, repeats, folded, ..Node::default() }
}

/// The arrows among the elements shown, and how many more there are.
fn arrows(visible: &Visible<'_>, excerpt: &Excerpt) -> (Vec<Arrow>, usize) {
    let position: FxHashMap<usize, usize> = excerpt.elements.iter().copied().zip(0..).collect();
    let mut arrows = Vec::<(Arrow, Vec<&str>)>::new();
    let mut index = FxHashMap::<(usize, usize), usize>::default();
    for &element in &excerpt.elements {
        for link in visible.links_of(element).filter(|link| link.from == element && excerpt.contains(link.to)) {
            let mut properties = link.properties.clone();
            properties.sort_unstable();
            match index.get(&(link.to, link.from)) {
                Some(&reverse) if arrows[reverse].1 == properties => arrows[reverse].0.both_ways = true,
                _ => {
                    index.insert((link.from, link.to), arrows.len());
                    let arrow = Arrow { from: link.from, to: link.to, lines: label(&properties), ..Arrow::default() };
                    arrows.push((arrow, properties));
                }
            }
        }
    }
    // In a dense graph, keep first what joins each box to a more important one, then the arrows nearest the root.
    let mut is_joined = vec![false; position.len()];
    let mut ranked: Vec<(bool, Arrow)> = Vec::new();
    for (arrow, _) in arrows {
        let later = position[&arrow.from].max(position[&arrow.to]);
        ranked.push((arrow.from == arrow.to || std::mem::replace(&mut is_joined[later], true), arrow));
    }
    ranked.sort_by_key(|(is_extra, _)| *is_extra);
    let room = position.len() + 60;
    let hidden = ranked.len().saturating_sub(room);
    (ranked.into_iter().take(room).map(|(_, arrow)| arrow).collect(), hidden)
}

fn label(properties: &[&str]) -> Vec<String> {
    let mut lines = Vec::new();
    for (at, property) in properties.iter().enumerate().take(LISTED) {
        lines.extend(wrap(&format!("{property}{}", if at + 1 < properties.len() { "," } else { "" }), WIDTH, 2));
    }
    lines.extend((properties.len() > LISTED).then(|| format!("+ {}", count(properties.len() - LISTED, "property"))));
    lines
}
