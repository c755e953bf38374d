//! Writes blocks as Markdown.

use super::blocks::{Block, Item};
use crate::picture::text::one_line;

pub fn block(block: &Block<'_>) -> String {
    match block {
        Block::Verdict(..) | Block::Error(_) | Block::Title(_) => format!("## {}\n", escape(&block.headline())),
        Block::Heading(text) => format!("### {}\n", escape(text)),
        Block::Paragraph(text) => escape(text) + "\n",
        Block::List(heading, items) if heading.is_empty() => items.iter().map(item).collect(),
        Block::List(heading, items) => {
            format!("**{}**\n\n{}", escape(heading), items.iter().map(item).collect::<String>())
        }
        Block::Picture(_) => String::new(),
    }
}

fn item(item: &Item) -> String {
    let indent = "  ".repeat(item.depth);
    let mut out = format!("{indent}- {}", escape(&item.text));
    if !item.tag.is_empty() {
        out += &format!(" *({})*", escape(&item.tag));
    }
    if !item.detail.is_empty() {
        out += &format!("  \n{indent}  *{}*", escape(&item.detail));
    }
    out + "\n"
}

/// A text that Markdown shows as it is, on one line: no markup, HTML, link or table cell starts in it.
pub fn escape(text: &str) -> String {
    let chars: Vec<char> = one_line(text).trim().chars().collect();
    let digits = chars.iter().take_while(|c| c.is_ascii_digit()).count();
    let is_alphanumeric = |at: usize| chars.get(at).is_some_and(|c| c.is_alphanumeric());
    let mut out = String::new();
    for (at, &c) in chars.iter().enumerate() {
        match c {
            '<' => out += "&lt;",
            '&' => out += "&amp;",
            '_' if at > 0 && is_alphanumeric(at - 1) && is_alphanumeric(at + 1) => out.push(c),
            '#' if is_alphanumeric(at + 1) && at > 0 => out.push(c),
            '\\' | '`' | '*' | '_' | '[' | ']' | '|' | '#' | '~' | '$' => out.extend(['\\', c]),
            '-' | '+' | '>' | '=' if at == 0 => out.extend(['\\', c]),
            '.' | ')' if at == digits && at > 0 => out.extend(['\\', c]),
            _ => out.push(c),
        }
    }
    out
}
