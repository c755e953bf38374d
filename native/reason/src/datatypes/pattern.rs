//! Translates the regular expressions of XML Schema into those of the `regex` crates.

use std::cell::RefCell;
use std::fmt::Write;

use regex_automata::nfa::thompson::{self, pikevm::PikeVM};
use regex_syntax::hir::Hir;
use rustc_hash::FxHashMap;

use super::{DataError, quoted};

const MAX_SOURCE: usize = 20_000;
const MAX_NESTING: usize = 40;
pub(super) const MAX_BYTES: usize = 16 << 20;

const NAME_START: &str = r":A-Z_a-z\xC0-\xD6\xD8-\xF6\xF8-\x{2FF}\x{370}-\x{37D}\x{37F}-\x{1FFF}\x{200C}\x{200D}\x{2070}-\x{218F}\x{2C00}-\x{2FEF}\x{3001}-\x{D7FF}\x{F900}-\x{FDCF}\x{FDF0}-\x{FFFD}\x{10000}-\x{EFFFF}";
const NAME_REST: &str = r"\-.0-9\xB7\x{300}-\x{36F}\x{203F}\x{2040}";

/// Whether a pattern matches the whole of a text.
pub(super) fn matches(source: &str, text: &str) -> Result<bool, DataError> {
    thread_local! {
        static COMPILED: RefCell<FxHashMap<String, PikeVM>> = RefCell::default();
    }
    COMPILED.with_borrow_mut(|compiled| {
        if !compiled.contains_key(source) {
            let config = thompson::Config::new().nfa_size_limit(Some(MAX_BYTES));
            let machine = PikeVM::builder().thompson(config).build(&format!("^(?:{})$", translate(source)?));
            if compiled.len() >= 16 {
                compiled.clear();
            }
            compiled.insert(source.into(), machine.map_err(|_| too_large(source))?);
        }
        let machine = &compiled[source];
        Ok(machine.is_match(&mut machine.create_cache(), text))
    })
}

pub(super) fn parse(source: &str) -> Result<Hir, DataError> {
    regex_syntax::parse(&translate(source)?).map_err(|_| too_large(source))
}

pub(super) fn too_large(source: &str) -> DataError {
    DataError::Invalid(format!("The pattern {} is too large to reason with.", quoted(source)))
}

fn translate(source: &str) -> Result<String, DataError> {
    if source.len() > MAX_SOURCE {
        return Err(too_large(source));
    }
    let mut reader = Reader { rest: source, out: String::new() };
    match reader.branches(0) {
        Some(()) if reader.rest.is_empty() => Ok(reader.out),
        _ => Err(DataError::Invalid(format!(
            "The pattern {} is not a regular expression of XML Schema: reading stops at character {}.",
            quoted(source),
            source[..source.len() - reader.rest.len()].chars().count().max(1)
        ))),
    }
}

struct Reader<'a> {
    rest: &'a str,
    out: String,
}

/// What a backslash introduces.
enum Escape {
    Char(char),
    Class(String),
}

impl<'a> Reader<'a> {
    fn next(&mut self) -> Option<char> {
        let c = self.rest.chars().next()?;
        self.rest = &self.rest[c.len_utf8()..];
        Some(c)
    }

    fn eat(&mut self, text: &str) -> bool {
        self.rest.strip_prefix(text).map(|rest| self.rest = rest).is_some()
    }

    fn braces(&mut self) -> Option<&'a str> {
        let (inside, rest) = self.rest.strip_prefix('{')?.split_once('}')?;
        self.rest = rest;
        Some(inside)
    }

    fn write(&mut self, item: Escape) -> Option<()> {
        match item {
            Escape::Char(c) => write!(self.out, r"\x{{{:X}}}", u32::from(c)).ok(),
            Escape::Class(class) => self.out.write_str(&class).ok(),
        }
    }

    fn branches(&mut self, depth: usize) -> Option<()> {
        while !self.rest.is_empty() && !self.rest.starts_with(')') {
            match self.next()? {
                '|' => {
                    self.out.push('|');
                    continue;
                }
                '(' if depth < MAX_NESTING => {
                    self.out += "(?:";
                    self.branches(depth + 1)?;
                    self.eat(")").then(|| self.out.push(')'))?;
                }
                '[' => self.class(depth)?,
                '.' => self.out += r"[^\n\r]",
                '\\' => self.escape().and_then(|item| self.write(item))?,
                '(' | ']' | '?' | '*' | '+' | '{' | '}' => return None,
                c => self.write(Escape::Char(c))?,
            }
            self.quantifier()?;
        }
        Some(())
    }

    fn quantifier(&mut self) -> Option<()> {
        if self.rest.starts_with(['?', '*', '+']) {
            let c = self.next()?;
            self.out.push(c);
        } else if self.rest.starts_with('{') {
            let inside = self.braces()?;
            let count = |text: &str| text.parse::<u32>().ok().filter(|_| !text.starts_with('+'));
            let (min, max) = inside.split_once(',').unwrap_or((inside, ""));
            let min = count(min)?;
            (max.is_empty() || min <= count(max)?).then(|| self.out += &format!("{{{inside}}}"))?;
        }
        Some(())
    }

    /// Reads a character class, from after its bracket.
    fn class(&mut self, depth: usize) -> Option<()> {
        let opening = if self.eat("^") { "[[^" } else { "[[" };
        self.out += opening;
        loop {
            match self.member()? {
                Escape::Char(first) if self.rest.starts_with('-') && !self.rest[1..].starts_with(['[', ']', '-']) => {
                    self.next();
                    let Escape::Char(last) = self.member()? else { return None };
                    self.write(Escape::Char(first))?;
                    (first <= last).then(|| self.out.push('-'))?;
                    self.write(Escape::Char(last))?;
                }
                item => self.write(item)?,
            }
            if self.eat("]") {
                self.out += "]]";
                return Some(());
            }
            if depth < MAX_NESTING && self.eat("-[") {
                self.out += "]--";
                self.class(depth + 1)?;
                return self.eat("]").then(|| self.out.push(']'));
            }
        }
    }

    fn member(&mut self) -> Option<Escape> {
        match self.next()? {
            '[' | ']' => None,
            '\\' => self.escape(),
            c => Some(Escape::Char(c)),
        }
    }

    fn escape(&mut self) -> Option<Escape> {
        let c = self.next()?;
        let members = match c {
            'n' => return Some(Escape::Char('\n')),
            'r' => return Some(Escape::Char('\r')),
            't' => return Some(Escape::Char('\t')),
            // XML Schema escapes only some punctuation, but `\/` and `\$` are common and can mean one thing only.
            _ if c.is_ascii_punctuation() => return Some(Escape::Char(c)),
            's' | 'S' => r" \t\n\r".into(),
            'd' | 'D' => r"\p{Nd}".into(),
            'w' | 'W' => r"[^\p{P}\p{Z}\p{C}]".into(),
            'i' | 'I' => NAME_START.into(),
            'c' | 'C' => format!("{NAME_START}{NAME_REST}"),
            'p' | 'P' => property(self.braces()?)?,
            _ => return None,
        };
        Some(Escape::Class(format!("[{}{members}]", if c.is_ascii_uppercase() { "^" } else { "" })))
    }
}

/// The members of a Unicode block or general category.
fn property(name: &str) -> Option<String> {
    let Some(block) = name.strip_prefix("Is") else {
        let class = format!(r"\p{{gc={name}}}");
        return (name.len() <= 2 && regex_syntax::parse(&class).is_ok()).then_some(class);
    };
    // XML Schema 1.0 knows these blocks by their names in Unicode 3.1.
    let block = match block {
        "Greek" => "GreekandCoptic",
        "CombiningMarksforSymbols" => "CombiningDiacriticalMarksforSymbols",
        "PrivateUse" => "PrivateUseArea",
        _ => block,
    };
    let mut start = 0;
    while start <= u32::from(char::MAX) {
        match char::from_u32(start).and_then(unicode_blocks::find_unicode_block) {
            Some(found) if found.name().replace(' ', "") == block => {
                return Some(format!(r"\x{{{:X}}}-\x{{{:X}}}", found.start(), found.end()));
            }
            Some(found) => start = found.end() + 1,
            None => start += 16,
        }
    }
    None
}
