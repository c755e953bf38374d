//! Answers for people to read: as text, Markdown or an HTML page, and as a picture in SVG or DOT.
//!
//! An answer is first turned into a few kinds of block, which each format then writes in its own way. So the
//! formats say the same, and each escapes the users' text in one place.

mod blocks;
mod changes;
mod counterexample;
mod html;
mod markdown;
mod ontology;
mod outline;
mod terminal;
#[cfg(test)]
mod tests;

pub use markdown::escape as escape_markdown;
use rustc_hash::FxHashSet;

use self::blocks::{Block, Item};
use crate::picture::{Options, Picture};
use crate::{Answer, Event};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    Text,
    /// Text that is wrapped to a width, in colour if asked.
    Terminal {
        columns: usize,
        colour: bool,
    },
    Markdown,
    Html,
    /// The counterexample or the proof. An answer with neither gives a picture of its verdict.
    Svg,
    Dot,
}

/// One answer as a whole document.
pub fn render(answer: &Answer, style: Style) -> String {
    let mut report = Report::new(style);
    report.answer(answer) + &report.finish()
}

/// A document that is written piece by piece. Each method gives the text to append.
pub struct Report {
    style: Style,
    /// Whether the last block written was a verdict; nothing before the first block.
    after_verdict: Option<bool>,
    streamed: Streamed,
}

/// What has been written of the current answer.
#[derive(Default)]
struct Streamed {
    has_verdict: bool,
    lists: FxHashSet<Vec<Item>>,
    justifications: usize,
    repairs: usize,
    hypotheses: usize,
}

impl Report {
    pub fn new(style: Style) -> Report {
        Report { style, after_verdict: None, streamed: Streamed::default() }
    }

    /// A part of the answer to `question`, which [`Report::answer`] will then leave out. Only text is streamed.
    pub fn event(&mut self, question: &str, event: Event<'_>) -> String {
        let streamed = &mut self.streamed;
        let block = match event {
            _ if !matches!(self.style, Style::Text | Style::Terminal { .. }) => return String::new(),
            Event::Verdict(verdict) if !std::mem::replace(&mut streamed.has_verdict, true) => {
                Block::Verdict(verdict, question.into())
            }
            Event::Proof(proof) => blocks::proof(proof),
            Event::Justification(set) => {
                streamed.justifications += 1;
                blocks::justification(streamed.justifications, set)
            }
            Event::Repair(set) => {
                streamed.repairs += 1;
                blocks::repair(streamed.repairs, set)
            }
            Event::Hypothesis(hypothesis) => {
                streamed.hypotheses += 1;
                changes::hypothesis(streamed.hypotheses, hypothesis)
            }
            _ => return String::new(),
        };
        if let Block::List(_, items) = &block {
            streamed.lists.insert(items.clone());
        }
        self.write(&[block])
    }

    pub fn answer(&mut self, answer: &Answer) -> String {
        let streamed = std::mem::take(&mut self.streamed);
        let mut blocks = blocks::of(answer);
        blocks.retain(|block| match block {
            Block::Verdict(..) => !streamed.has_verdict,
            Block::List(_, items) => !streamed.lists.contains(items),
            _ => true,
        });
        let proof = || answer.proof.as_ref().map(|proof| Picture::of_proof(proof, &Options::default()));
        match self.style {
            Style::Svg | Style::Dot => {
                let model = answer.counterexample.as_ref();
                let picture = model.map(|model| Picture::of_counterexample(model, &Options::default())).or_else(proof);
                self.draw(picture, &blocks::caption(answer))
            }
            _ => self.write(&blocks),
        }
    }

    /// Stands in for the answer to a question that could not be read.
    pub fn error(&mut self, input: &str, message: &str) -> String {
        self.streamed = Streamed::default();
        match self.style {
            Style::Svg | Style::Dot => self.draw(None, &[format!("Error: {input}"), message.into()]),
            _ => self.write(&[Block::Error(input.into()), Block::Paragraph(message.into())]),
        }
    }

    pub fn finish(self) -> String {
        match self.style {
            Style::Html if self.after_verdict.is_none() => html::start("") + html::END,
            Style::Html => html::END.into(),
            _ => String::new(),
        }
    }

    fn draw(&self, picture: Option<Picture>, caption: &[String]) -> String {
        let empty = || Picture { height: 8.0, line_height: Options::default().line_height, ..Picture::default() };
        let picture = picture.unwrap_or_else(empty);
        let caption: Vec<String> = caption.iter().cloned().chain(picture.omissions()).collect();
        if self.style == Style::Svg { picture.to_svg(&caption) } else { picture.to_dot(&caption) }
    }

    fn write(&mut self, blocks: &[Block<'_>]) -> String {
        let mut out = String::new();
        for block in blocks {
            let is_verdict = matches!(block, Block::Verdict(..));
            let text = match self.style {
                Style::Html => html::block(block),
                Style::Markdown => markdown::block(block),
                Style::Terminal { columns, colour } => terminal::block(block, Some(columns), colour),
                _ => terminal::block(block, None, false),
            };
            if text.is_empty() {
                continue;
            }
            match (self.style, self.after_verdict.replace(is_verdict)) {
                (Style::Html, None) => out += &html::start(&block.headline()),
                (Style::Html, _) | (_, None) => {}
                // Bare verdicts make a table, one a line.
                (Style::Text | Style::Terminal { .. }, Some(true)) if is_verdict => {}
                _ => out.push('\n'),
            }
            out += &text;
        }
        out
    }
}
