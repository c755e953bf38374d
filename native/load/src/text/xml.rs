//! Reduces XML to elements and text: no prolog, comment or CDATA section, and no entity but the predefined ones.
//!
//! Both XML readers and the catalog reader get their text from here, so entities are limited in one place and no
//! external one is ever opened. Line breaks are kept, so that line numbers stay right.

use rustc_hash::FxHashMap;

use crate::limits;

/// The longest entity name that is looked for.
const NAME: usize = 256;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Place {
    #[default]
    Prolog,
    Content,
    Comment,
    Cdata,
}

#[derive(Default)]
pub struct Simplifier {
    place: Place,
    /// Text whose meaning depends on what follows.
    held: String,
    /// The replacement of each declared entity; `None` for an external one.
    entities: FxHashMap<String, Option<String>>,
    /// Whether the comment being read is inside a text, which its line breaks would change.
    in_text: bool,
    read: u64,
    added: u64,
}

impl Simplifier {
    /// Simplifies the next piece into `out`. On an error, `out` ends where the fault is.
    pub fn push(&mut self, piece: String, is_last: bool, out: &mut String) -> Result<(), String> {
        self.read += piece.len() as u64;
        if self.place == Place::Content && self.held.is_empty() && !is_last && special(&piece).is_none() {
            *out = piece;
            return Ok(());
        }
        let text = std::mem::take(&mut self.held) + &piece;
        out.reserve(text.len());
        let mut rest = text.as_str();
        while let Some(after) = self.step(rest, is_last, out)? {
            rest = after;
        }
        if is_last && self.place != Place::Content {
            return Err("the file is cut off, or a comment, CDATA section or DOCTYPE is not closed".into());
        }
        Ok(())
    }

    /// Handles the start of `text`, and returns the rest unless more text is needed.
    fn step<'a>(&mut self, text: &'a str, is_last: bool, out: &mut String) -> Result<Option<&'a str>, String> {
        let close = match self.place {
            Place::Prolog => {
                let Some(rest) = self.prolog(text)? else {
                    if text.len() > limits::PIECE / 16 {
                        return Err(format!("no XML element starts in the first {} MiB", limits::PIECE >> 24));
                    }
                    self.held = text.into();
                    return Ok(None);
                };
                out.extend(text[..text.len() - rest.len()].matches('\n'));
                self.place = Place::Content;
                return Ok(Some(rest));
            }
            Place::Content => return self.content(text, is_last, out),
            Place::Comment => "-->",
            Place::Cdata => "]]>",
        };
        let end = text.find(close);
        let unfinished = text.bytes().rev().take(2).take_while(|&byte| byte == close.as_bytes()[0]).count();
        let (inside, rest) = text.split_at(end.unwrap_or(text.len() - unfinished));
        if self.place == Place::Cdata {
            out.push_str(&quick_xml::escape::partial_escape(inside));
        } else if !self.in_text {
            out.extend(inside.matches('\n'));
        }
        match end {
            Some(_) => self.place = Place::Content,
            None => self.held = rest.into(),
        }
        Ok(rest.strip_prefix(close))
    }

    fn content<'a>(&mut self, text: &'a str, is_last: bool, out: &mut String) -> Result<Option<&'a str>, String> {
        let (plain, rest) = text.split_at(special(text).unwrap_or(text.len()));
        out.push_str(plain);
        if rest.is_empty() || (rest.len() < NAME && !is_last) {
            self.held = rest.into();
            return Ok(None);
        }
        if let Some(rest) = rest.strip_prefix("<!--") {
            self.in_text =
                out.bytes().rev().take(NAME).find(|byte| !byte.is_ascii_whitespace()).unwrap_or(b'>') != b'>';
            self.place = Place::Comment;
            return Ok(Some(rest));
        }
        if let Some(rest) = rest.strip_prefix("<![CDATA[") {
            self.place = Place::Cdata;
            return Ok(Some(rest));
        }
        if rest.starts_with('<') {
            return Err(if rest == "<" { "the file is cut off" } else { "unexpected '<!'" }.into());
        }
        let length = out.len();
        let rest = self.reference(rest, out, 0)?;
        self.added += (out.len() - length) as u64;
        if self.added > limits::ALLOWANCE + limits::ENTITY_RATIO * self.read {
            return Err(format!(
                "entities make the text more than {} times as long, which is the limit",
                limits::ENTITY_RATIO
            ));
        }
        Ok(Some(rest))
    }

    /// Writes what the reference at the start of `text` stands for, and returns the text after it.
    fn reference<'a>(&mut self, text: &'a str, out: &mut String, depth: usize) -> Result<&'a str, String> {
        let end = text.bytes().take(NAME).position(|byte| byte == b';' || byte.is_ascii_whitespace());
        let end = end.filter(|&end| text.as_bytes()[end] == b';').ok_or("a '&' has to be written as '&amp;'")?;
        let name = &text[1..end];
        match self.entities.get(name) {
            _ if name.starts_with('#') || matches!(name, "amp" | "lt" | "gt" | "quot" | "apos") => {
                out.push_str(&text[..=end]);
            }
            None => return Err(format!("the entity '&{name};' is not declared in this file")),
            Some(None) => return Err(format!("the entity '&{name};' is external, and those are never read")),
            Some(Some(value)) if !value.contains('&') => out.push_str(value),
            Some(Some(_)) if depth > 32 => {
                return Err(format!("the entity '&{name};' is nested too deeply or in itself"));
            }
            Some(Some(value)) => {
                let (value, start) = (value.clone(), out.len());
                let mut rest = value.as_str();
                while let Some(at) = rest.find('&') {
                    out.push_str(&rest[..at]);
                    rest = self.reference(&rest[at..], out, depth + 1)?;
                    if out.len() - start > limits::ENTITY {
                        return Err(too_long(name));
                    }
                }
                out.push_str(rest);
                // Remembering the expansion keeps nested entities that expand to nothing from taking for ever.
                self.added += (out.len() - start + value.len()) as u64;
                if !out[start..].contains('&') {
                    self.entities.insert(name.into(), Some(out[start..].into()));
                }
            }
        }
        Ok(&text[end + 1..])
    }

    /// Notes the entities of the prolog and returns the text from the root element on, if that has been reached.
    fn prolog<'a>(&mut self, mut text: &'a str) -> Result<Option<&'a str>, String> {
        loop {
            // Between declarations there is nothing but the brackets of the DOCTYPE and parameter entities.
            let Some(start) = text.find('<').filter(|start| text.len() > start + 3) else { return Ok(None) };
            text = &text[start..];
            let end = match text.as_bytes() {
                [_, b'!', b'-', b'-', ..] => text[4..].find("-->").map(|end| end + 6),
                [_, b'?', ..] => text.find("?>"),
                [_, b'!', ..] => declaration_end(text),
                _ => return Ok(Some(text)),
            };
            let Some(end) = end else { return Ok(None) };
            if let Some(declaration) = text[..end].strip_prefix("<!ENTITY") {
                self.declare(declaration.trim())?;
            }
            text = &text[end..];
        }
    }

    fn declare(&mut self, declaration: &str) -> Result<(), String> {
        let (name, value) = declaration.split_once(char::is_whitespace).ok_or("an <!ENTITY> has no value")?;
        let value = ['"', '\''].iter().find_map(|&quote| value.trim_start().strip_prefix(quote)?.strip_suffix(quote));
        if value.is_some_and(|value| value.len() > limits::ENTITY) {
            return Err(too_long(name));
        }
        // A value without markup may be used inside an attribute, which its quotation marks must not end.
        let escape = |value: &str| match value.contains('<') {
            true => value.into(),
            false => value.replace('"', "&quot;").replace('\'', "&apos;").replace('\n', "&#10;"),
        };
        self.entities.entry(name.into()).or_insert_with(|| value.map(escape));
        Ok(())
    }
}

fn too_long(name: &str) -> String {
    format!("the entity '&{name};' expands to more than the limit of {} KiB", limits::ENTITY >> 10)
}

/// The offset of the first `&` or `<!`, or of a `<` that ends the text.
fn special(text: &str) -> Option<usize> {
    let bytes = text.as_bytes();
    let found = memchr::memchr2_iter(b'&', b'!', bytes).find_map(|at| match bytes[at] {
        b'&' => Some(at),
        _ => at.checked_sub(1).filter(|&before| bytes[before] == b'<'),
    });
    found.or_else(|| text.ends_with('<').then(|| text.len() - 1))
}

/// The offset of the `>` that ends a declaration, or of the `[` that opens the declarations inside it.
fn declaration_end(text: &str) -> Option<usize> {
    let mut quote = None;
    text.bytes().position(|byte| {
        match (quote, byte) {
            (None, b'"' | b'\'') => quote = Some(byte),
            (Some(open), _) if open == byte => quote = None,
            _ => {}
        }
        quote.is_none() && matches!(byte, b'>' | b'[')
    })
}
