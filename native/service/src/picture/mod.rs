//! Laid-out pictures of counterexamples and proofs: a plain model that the editor paints, and its SVG and DOT.
//!
//! Coordinates are in the unit of the font metrics, with the origin at the top left. Every text is one line of plain
//! text that fits its place. No two boxes or labels overlap, and no arrow runs through a box.

mod counterexample;
mod dot;
mod excerpt;
mod layout;
mod proof;
mod svg;
#[cfg(test)]
pub(crate) mod tests;
pub(crate) mod text;
pub(crate) mod visible;

pub(crate) use excerpt::MAX_BOXES;
use serde::{Deserialize, Serialize};

/// What to draw, and in what font.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Options {
    /// How many classes to list for each element, the most specific first.
    pub classes: usize,
    /// A model with more elements opens on the part near its marked elements.
    pub elements: usize,
    /// Elements whose folded neighbours are shown, in the order of unfolding. Each mention shows another batch.
    pub unfolded: Vec<usize>,
    /// Which way the arrows run; if absent, the way that fits a screen better.
    pub direction: Option<Direction>,
    /// The width of the letter `n`, in a proportional font.
    pub char_width: f64,
    pub line_height: f64,
}

impl Default for Options {
    fn default() -> Self {
        Options { classes: 3, elements: 40, unfolded: Vec::new(), direction: None, char_width: 7.4, line_height: 17.0 }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Direction {
    #[default]
    Down,
    Right,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct Picture {
    pub width: f64,
    pub height: f64,
    pub direction: Direction,
    /// The line height that the layout used.
    pub line_height: f64,
    pub boxes: Vec<Node>,
    pub arrows: Vec<Arrow>,
    /// How many elements, or steps of a proof, have no box.
    pub hidden_elements: usize,
    /// How many arrows between the boxes were left out of a picture too dense to read.
    pub hidden_arrows: usize,
}

/// A rectangle, by its top left corner.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
pub struct Rect {
    pub x: f64,
    pub y: f64,
    pub width: f64,
    pub height: f64,
}

/// The box of one element, or of one step of a proof. Its lines are centred in it, both ways.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct Node {
    /// The id of the element, or the index of the step.
    pub id: usize,
    #[serde(flatten)]
    pub rect: Rect,
    pub lines: Vec<Line>,
    /// The element for which the question fails, or the conclusion of a proof.
    pub root: bool,
    pub marked: bool,
    pub contrast: bool,
    /// The element whose pattern goes on from here.
    pub repeats: Option<usize>,
    /// How many of its neighbours have no box.
    pub folded: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Line {
    pub text: String,
    pub kind: LineKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum LineKind {
    /// There is room to set it in bold.
    Individual,
    /// A class, or the conclusion of a step.
    Class,
    Value,
    /// Our words, not the ontology's.
    Note,
}

/// All the edges from one box to another, or to itself.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct Arrow {
    /// The [id](Node::id) of a box.
    pub from: usize,
    pub to: usize,
    /// A line through `[x, y]` points, from border to border. The head is at the last.
    pub points: Vec<[f64; 2]>,
    /// Whether the same edges run the other way too, so that there is a head at each end.
    pub both_ways: bool,
    /// The lines of its label, centred in `label`, which lies on the arrow and is painted over it.
    pub lines: Vec<String>,
    pub label: Rect,
}

impl Picture {
    /// What the picture leaves out, as a sentence.
    pub fn omissions(&self) -> Option<String> {
        let total = self.boxes.len() + self.hidden_elements;
        let boxes = (self.hidden_elements > 0).then(|| format!("{} of {total} boxes", self.hidden_elements));
        let arrows = (self.hidden_arrows > 0).then(|| text::count(self.hidden_arrows, "arrow"));
        let parts: Vec<String> = boxes.into_iter().chain(arrows).collect();
        (!parts.is_empty()).then(|| format!("The picture leaves out {}.", parts.join(" and ")))
    }
}

/// The fill and border colours of a box, the same in SVG and DOT.
fn colours(node: &Node) -> (&'static str, &'static str) {
    match node {
        Node { root: true, .. } => ("#dbeafe", "#1d4ed8"),
        Node { marked: true, .. } => ("#fef3c7", "#b45309"),
        Node { contrast: true, .. } => ("#dcfce7", "#15803d"),
        _ => ("#f8fafc", "#64748b"),
    }
}
