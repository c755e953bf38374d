//! Writes blocks as text, with lines that show the branches of a tree.

use super::blocks::{Block, Item};
use crate::Verdict;
use crate::picture::text::{one_line, wrap_by};

const PLAIN: &str = "";
const BOLD: &str = "1";
const DIM: &str = "2";

struct Page {
    out: String,
    /// Without a width, nothing is wrapped.
    columns: Option<usize>,
    colour: bool,
}

pub fn block(block: &Block<'_>, columns: Option<usize>, colour: bool) -> String {
    let mut page = Page { out: String::new(), columns, colour };
    match block {
        Block::Verdict(Verdict::Follows, _) => page.line(["", "  "], &block.headline(), "1;32"),
        Block::Verdict(Verdict::DoesNotFollow, _) => page.line(["", "  "], &block.headline(), "1;35"),
        Block::Verdict(Verdict::Unknown, _) => page.line(["", "  "], &block.headline(), "1;33"),
        Block::Error(_) => page.line(["", "  "], &block.headline(), "1;31"),
        Block::Title(text) | Block::Heading(text) => page.line(["", "  "], text, BOLD),
        Block::Paragraph(text) => page.line(["", ""], text, PLAIN),
        Block::List(heading, items) => {
            page.line(["", "  "], heading, BOLD);
            page.tree(items);
        }
        Block::Picture(_) => {}
    }
    page.out
}

impl Page {
    fn tree(&mut self, items: &[Item]) {
        // Backwards, to learn of each item whether a sibling follows it.
        let (mut has_next, mut seen) = (vec![false; items.len()], Vec::new());
        for (index, item) in items.iter().enumerate().rev() {
            seen.resize(item.depth + 1, false);
            has_next[index] = std::mem::replace(&mut seen[item.depth], true);
        }
        let mut rails = Vec::new();
        for (index, item) in items.iter().enumerate() {
            let (branch, rail) = match (item.depth, has_next[index]) {
                (0, _) => ("  ", "  "),
                (_, true) => ("├─ ", "│  "),
                (_, false) => ("└─ ", "   "),
            };
            rails.truncate(item.depth);
            let first = rails.concat() + branch;
            rails.push(rail);
            let has_children = items.get(index + 1).is_some_and(|next| next.depth > item.depth);
            let under = rails.concat() + if has_children { "│  " } else { "   " };
            self.line([&first, &under], &item.text, PLAIN);
            if !item.tag.is_empty() {
                self.append(&under, &format!("[{}]", item.tag));
            }
            self.line([&under, &under], &item.detail, DIM);
        }
    }

    /// Writes a text after the first margin, and the rest of it, if it is wrapped, after the second.
    fn line(&mut self, margins: [&str; 2], text: &str, style: &str) {
        let lines = match self.columns {
            _ if text.is_empty() => return,
            Some(columns) => wrap_by(cells, text, (columns as f64 - width(margins[1])).max(30.0), usize::MAX),
            None => vec![one_line(text).into()],
        };
        for (index, line) in lines.iter().enumerate() {
            self.out += &format!("{}{}\n", margins[index.min(1)], self.styled(line, style));
        }
    }

    /// Adds a remark to the last line, or under it if there is no room.
    fn append(&mut self, margin: &str, remark: &str) {
        let used = self.out.lines().next_back().map_or(0.0, width);
        if self.columns.is_some_and(|columns| used + 2.0 + width(remark) > columns as f64) {
            return self.line([margin, margin], remark, DIM);
        }
        self.out.pop();
        self.out += &format!("  {}\n", self.styled(&one_line(remark), DIM));
    }

    fn styled(&self, text: &str, style: &str) -> String {
        if self.colour && style != PLAIN { format!("\x1b[{style}m{text}\x1b[0m") } else { text.into() }
    }
}

fn width(text: &str) -> f64 {
    text.chars().map(cells).sum()
}

/// East Asian scripts take two cells of a terminal.
fn cells(c: char) -> f64 {
    if c >= '\u{2e80}' { 2.0 } else { 1.0 }
}
