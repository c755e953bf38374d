//! Writes a picture's boxes and arrows in the DOT language, for Graphviz to lay out in its own way.

use super::text::wrap;
use super::{Direction, Picture, colours};

impl Picture {
    /// A `digraph`, with the paragraphs of `caption` above the picture.
    pub fn to_dot(&self, caption: &[String]) -> String {
        let direction = if self.direction == Direction::Right { "LR" } else { "TB" };
        let caption: Vec<String> = caption.iter().flat_map(|text| wrap(text, 80.0, 12)).collect();
        let mut out = format!(
            "digraph wherefore {{\n  graph [rankdir={direction}, fontname=Helvetica, labelloc=t, label={}];\n  \
             node [shape=box, fontname=Helvetica];\n  edge [fontname=Helvetica];\n",
            label(&caption)
        );
        for node in &self.boxes {
            let (fill, border) = colours(node);
            let dashed = if node.repeats.is_some() { ",dashed" } else { "" };
            out += &format!(
                "  n{} [label={}, style=\"rounded,filled{dashed}\", fillcolor=\"{fill}\", color=\"{border}\", penwidth={}];\n",
                node.id,
                label(node.lines.iter().map(|line| &line.text)),
                1 + usize::from(node.root),
            );
        }
        for arrow in &self.arrows {
            let heads = if arrow.both_ways { ", dir=both" } else { "" };
            out += &format!("  n{} -> n{} [label={}{heads}];\n", arrow.from, arrow.to, label(&arrow.lines));
        }
        out + "}\n"
    }
}

/// A quoted string. Graphviz reads backslash escapes and XML entities in one.
fn label<'a>(lines: impl IntoIterator<Item = &'a String>) -> String {
    let escaped = lines.into_iter().map(|line| line.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;"));
    format!("\"{}\"", escaped.collect::<Vec<_>>().join("\\n"))
}
