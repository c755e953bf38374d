//! Splits a question into words, quoted names, texts, IRIs and punctuation.

use std::borrow::Cow;

use super::axioms::is_axiom_keyword;
use super::names::{ANY_NAME, Names, Spelling};
use crate::functional::SyntaxError;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// A keyword, a number or a name; which, only its place tells.
    Word,
    /// A name in single quotes.
    Quoted,
    /// A literal in double quotes, or a name where no literal can stand.
    Text,
    Iri,
    /// The tag that follows a text.
    Language,
    Symbol,
}

#[derive(Debug)]
pub struct Token<'a> {
    pub kind: Kind,
    /// Without quotes, brackets and escapes.
    pub text: Cow<'a, str>,
    /// Byte offsets into the question.
    pub start: usize,
    pub end: usize,
}

impl Token<'_> {
    /// The name that it would be.
    pub fn spelling(&self) -> Option<Spelling<'_>> {
        match self.kind {
            Kind::Word | Kind::Quoted | Kind::Text => Some(Spelling::Text(&self.text)),
            Kind::Iri => Some(Spelling::Iri(&self.text)),
            Kind::Language | Kind::Symbol => None,
        }
    }
}

const SINGLE_QUOTES: [char; 4] = ['\'', '‘', '’', '‚'];
const DOUBLE_QUOTES: [char; 4] = ['"', '“', '”', '„'];
const COMPARISONS: [char; 5] = ['<', '>', '=', '≤', '≥'];
/// How many quotation marks within a name may turn out to be apostrophes.
const MAX_APOSTROPHES: usize = 12;

fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}')
}

fn ends_word(c: char) -> bool {
    is_blank(c) || "()[]{},".contains(c) || DOUBLE_QUOTES.contains(&c)
}

pub fn split<'a>(question: &'a str, names: &Names<'_>) -> Result<Vec<Token<'a>>, SyntaxError> {
    let mut tokens = Vec::<Token<'a>>::new();
    let (mut rest, mut in_facets) = (question, false);
    loop {
        rest = rest.trim_start_matches(is_blank);
        let Some(first) = rest.chars().next() else { return Ok(tokens) };
        let start = question.len() - rest.len();
        let unclosed = |what: &str| SyntaxError::at(question, start, what);
        let until = |is_end: &dyn Fn(char) -> bool| rest.find(is_end).unwrap_or(rest.len());
        let plain = |kind, length: usize| (kind, Cow::from(&rest[..length]), length);
        let follows = |kind, text: Option<&str>| {
            tokens.last().is_some_and(|last| last.kind == kind && text.is_none_or(|text| last.text == text))
        };
        let (kind, text, length) = match first {
            '#' => {
                rest = &rest[until(&|c| c == '\n')..];
                continue;
            }
            _ if SINGLE_QUOTES.contains(&first) => {
                quoted_name(rest, names).ok_or_else(|| unclosed("this name has no closing quotation mark"))?
            }
            _ if DOUBLE_QUOTES.contains(&first) => {
                let marks: &[char] = if first == '"' { &['"'] } else { &DOUBLE_QUOTES };
                let (text, length) =
                    closings(rest, marks).next().ok_or_else(|| unclosed("this text has no closing quotation mark"))?;
                (Kind::Text, unescaped(text, marks).into(), length)
            }
            _ if ends_word(first) => {
                in_facets = first == '[' || (in_facets && first != ']');
                plain(Kind::Symbol, 1)
            }
            '^' if rest.starts_with("^^") => plain(Kind::Symbol, 2),
            '@' if follows(Kind::Text, None) => {
                let length = until(&ends_word);
                (Kind::Language, rest[1..length].into(), length)
            }
            _ if in_facets && COMPARISONS.contains(&first) && !follows(Kind::Symbol, Some("^^")) => {
                plain(Kind::Symbol, until(&|c| !COMPARISONS.contains(&c)))
            }
            '<' => {
                let end = rest.find('>').ok_or_else(|| unclosed("this IRI has no closing '>'"))?;
                (Kind::Iri, rest[1..end].trim().into(), end + 1)
            }
            _ => plain(Kind::Word, word_length(&rest[..until(&|c| ends_word(c) || c == '<')], names)),
        };
        tokens.push(Token { kind, text, start, end: start + length });
        rest = &rest[length..];
    }
}

/// Cuts a keyword off the front of `SubClassOf:Pizza`.
fn word_length(word: &str, names: &Names<'_>) -> usize {
    match word.split_once(':') {
        Some((head, _)) if is_axiom_keyword(head) && names.find(Spelling::Text(word), ANY_NAME).is_empty() => {
            head.len() + 1
        }
        _ => word.len(),
    }
}

/// People do not escape the apostrophes in `'Crohn's disease'` or `'3' UTR'`, so the name ends at the first quotation
/// mark that makes it one of the ontology's.
fn quoted_name<'a>(rest: &'a str, names: &Names<'_>) -> Option<(Kind, Cow<'a, str>, usize)> {
    let ends =
        closings(rest, &SINGLE_QUOTES).filter(|&(_, length)| rest[length..].chars().next().is_none_or(ends_word));
    let mut readings = ends.take(MAX_APOSTROPHES).map(|(text, length)| (unescaped(text, &SINGLE_QUOTES), length));
    let is_name = |reading: &(String, usize)| !names.find(Spelling::Text(&reading.0), ANY_NAME).is_empty();
    let first = readings.next()?;
    let (text, length) = if is_name(&first) { first } else { readings.find(is_name).unwrap_or(first) };
    Some((Kind::Quoted, text.into(), length))
}

/// For each unescaped mark after the opening one: what lies between them, and the length with both marks.
fn closings<'a>(rest: &'a str, marks: &[char]) -> impl Iterator<Item = (&'a str, usize)> {
    let opening = rest.chars().next().map_or(0, char::len_utf8);
    let mut is_escaped = false;
    rest.char_indices().skip(1).filter_map(move |(at, c)| {
        let closes = !is_escaped && marks.contains(&c);
        is_escaped = !is_escaped && c == '\\';
        closes.then(|| (&rest[opening..at], at + c.len_utf8()))
    })
}

fn unescaped(text: &str, marks: &[char]) -> String {
    let (mut chars, mut out) = (text.chars().peekable(), String::new());
    while let Some(c) = chars.next() {
        out.push(chars.next_if(|next| c == '\\' && (*next == '\\' || marks.contains(next))).unwrap_or(c));
    }
    out
}
