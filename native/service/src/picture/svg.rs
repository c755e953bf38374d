//! Writes a picture as SVG. It uses no ids or style sheets, so several can stand in one HTML page.

use super::text::{wrap, xml};
use super::{LineKind, Picture, Rect, colours};

const INK: &str = "#475569";

impl Picture {
    /// An `<svg>` element, with the paragraphs of `caption` above the picture.
    pub fn to_svg(&self, caption: &[String]) -> String {
        let line = self.line_height;
        let width = if caption.is_empty() { self.width } else { self.width.max(32.0 * line) };
        let letters = (width - 2.0 * line) / (0.44 * line);
        let caption: Vec<String> = caption.iter().flat_map(|text| wrap(text, letters.min(110.0), 12)).collect();
        let top = if caption.is_empty() { 0.0 } else { (caption.len() as f64 + 0.5) * line };
        let height = self.height + top;
        let mut out = format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"0 0 {width} {height}\" font-family=\"Helvetica, Arial, 'Liberation Sans', sans-serif\" \
             font-size=\"{:.1}\" fill=\"#0f172a\">\n<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n",
            line * 13.0 / 17.0
        );
        for (row, text) in caption.iter().enumerate() {
            out += &format!("<text x=\"{line}\" y=\"{:.1}\">{}</text>\n", (row as f64 + 1.4) * line, xml(text));
        }
        out +=
            &format!("<g transform=\"translate({:.1} {top})\" text-anchor=\"middle\">\n", (width - self.width) / 2.0);
        for arrow in &self.arrows {
            let points = coordinates(&arrow.points);
            out += &format!("<polyline points=\"{points}\" fill=\"none\" stroke=\"{INK}\" stroke-width=\"1.2\"/>\n");
            if let [.., before, tip] = arrow.points[..] {
                out += &self.head(before, tip);
            }
            if let (&[tip, before, ..], true) = (&arrow.points[..], arrow.both_ways) {
                out += &self.head(before, tip);
            }
        }
        for arrow in self.arrows.iter().filter(|arrow| !arrow.lines.is_empty()) {
            out += &rect(arrow.label, "fill=\"white\"");
            out += &self.texts(arrow.label, arrow.lines.iter().map(|text| (text, " fill=\"#334155\"")));
        }
        for node in &self.boxes {
            let (fill, border) = colours(node);
            let weight = if node.root {
                2.5
            } else if node.marked {
                1.8
            } else {
                1.0
            };
            let dashes = if node.repeats.is_some() { " stroke-dasharray=\"5 3\"" } else { "" };
            out += &rect(
                node.rect,
                &format!("rx=\"6\" fill=\"{fill}\" stroke=\"{border}\" stroke-width=\"{weight}\"{dashes}"),
            );
            out += &self.texts(node.rect, node.lines.iter().map(|line| (&line.text, style(line.kind))));
        }
        out + "</g>\n</svg>\n"
    }

    fn head(&self, before: [f64; 2], [x, y]: [f64; 2]) -> String {
        let scale = 0.5 * self.line_height / (x - before[0]).hypot(y - before[1]);
        let (dx, dy) = ((x - before[0]) * scale, (y - before[1]) * scale);
        let corners = [[x, y], [x - dx - 0.45 * dy, y - dy + 0.45 * dx], [x - dx + 0.45 * dy, y - dy - 0.45 * dx]];
        format!("<polygon points=\"{}\" fill=\"{INK}\"/>\n", coordinates(&corners))
    }

    fn texts<'a>(&self, within: Rect, lines: impl ExactSizeIterator<Item = (&'a String, &'a str)>) -> String {
        let [x, middle] = within.centre();
        let first_baseline = middle + (0.76 - lines.len() as f64 / 2.0) * self.line_height;
        let mut out = String::new();
        for (row, (text, style)) in lines.enumerate() {
            let y = first_baseline + row as f64 * self.line_height;
            out += &format!("<text x=\"{x:.1}\" y=\"{y:.1}\"{style}>{}</text>\n", xml(text));
        }
        out
    }
}

fn style(kind: LineKind) -> &'static str {
    match kind {
        LineKind::Individual => " font-weight=\"bold\"",
        LineKind::Class => "",
        LineKind::Value => " fill=\"#6d28d9\"",
        LineKind::Note => " fill=\"#64748b\" font-style=\"italic\"",
    }
}

fn rect(Rect { x, y, width, height }: Rect, attributes: &str) -> String {
    format!("<rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" {attributes}/>\n")
}

fn coordinates(points: &[[f64; 2]]) -> String {
    points.iter().map(|[x, y]| format!("{x:.1},{y:.1}")).collect::<Vec<_>>().join(" ")
}
