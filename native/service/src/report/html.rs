//! Writes blocks as one HTML page that needs no script and no other file.

use super::blocks::{Block, Item};
use super::counterexample::legend;
use crate::Verdict;
use crate::picture::text::xml;
use crate::picture::{Options, Picture};

pub const END: &str = "</main>\n</body>\n</html>\n";

/// A tree with more lines starts with only its top levels open.
const OPEN_LINES: usize = 60;

pub fn start(title: &str) -> String {
    format!(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">\n\
         <title>Wherefore – {}</title>\n<style>\n{}</style>\n</head>\n<body>\n<main>\n",
        xml(title),
        include_str!("page.css")
    )
}

pub fn block(block: &Block<'_>) -> String {
    let headline = |class: &str| format!("<h1 class=\"{class}\">{}</h1>\n", xml(&block.headline()));
    match block {
        Block::Verdict(Verdict::Follows, _) => headline("follows"),
        Block::Verdict(Verdict::DoesNotFollow, _) => headline("does-not-follow"),
        Block::Verdict(Verdict::Unknown, _) => headline("unknown"),
        Block::Error(_) => headline("error"),
        Block::Title(_) => headline("title"),
        Block::Heading(text) => format!("<h2>{}</h2>\n", xml(text)),
        Block::Paragraph(text) => format!("<p>{}</p>\n", xml(text)),
        Block::List(heading, items) if heading.is_empty() => tree(items),
        Block::List(heading, items) => format!("<h3>{}</h3>\n{}", xml(heading), tree(items)),
        Block::Picture(model) => {
            let picture = Picture::of_counterexample(model, &Options::default());
            // A wide picture shrinks only as far as its text stays legible, and then scrolls.
            format!(
                "<figure>\n<div style=\"min-width: {:.0}px\">\n{}</div>\n<figcaption>{} {}</figcaption>\n</figure>\n",
                picture.width * 0.7,
                picture.to_svg(&[]),
                legend(model),
                picture.omissions().unwrap_or_default()
            )
        }
    }
}

fn tree(items: &[Item]) -> String {
    let mut out = String::from("<ul>\n");
    for (index, item) in items.iter().enumerate() {
        let mut line = xml(&item.text);
        for (class, text) in [("tag", &item.tag), ("detail", &item.detail)] {
            if !text.is_empty() {
                line += &format!(" <span class=\"{class}\">{}</span>", xml(text));
            }
        }
        let next_depth = items.get(index + 1).map_or(0, |next| next.depth);
        if next_depth > item.depth {
            let open = if items.len() <= OPEN_LINES || item.depth < 2 { " open" } else { "" };
            out += &format!("<li><details{open}><summary>{line}</summary><ul>\n");
        } else {
            out += &format!("<li class=\"leaf\">{line}</li>\n");
            out += &"</ul></details></li>\n".repeat(item.depth - next_depth);
        }
    }
    out + "</ul>\n"
}
