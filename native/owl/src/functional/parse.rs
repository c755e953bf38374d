//! Parses axioms and expressions in functional syntax, driven by the operator table.

use std::borrow::Cow;
use std::fmt;

use smallvec::SmallVec;

use crate::{MAX_DEPTH, Op, Prefixes, Sorts, Term, Terms};

/// What is wrong with a text, and where. Lines and columns count from 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SyntaxError {
    pub message: String,
    pub line: usize,
    pub column: usize,
}

impl SyntaxError {
    /// An error at a byte offset of `text`.
    pub fn at(text: &str, offset: usize, message: impl Into<String>) -> SyntaxError {
        let before = &text.as_bytes()[..offset.min(text.len())];
        let start = before.iter().rposition(|&byte| byte == b'\n').map_or(0, |at| at + 1);
        SyntaxError {
            message: message.into(),
            line: before.iter().filter(|&&byte| byte == b'\n').count() + 1,
            column: String::from_utf8_lossy(&before[start..]).chars().count() + 1,
        }
    }
}

impl fmt::Display for SyntaxError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}, column {}: {}", self.line, self.column, self.message)
    }
}

impl std::error::Error for SyntaxError {}

/// Parses a text that is exactly one term of the given sort. Annotations are skipped.
pub fn parse_term(terms: &Terms, prefixes: &Prefixes, text: &str, sort: Sorts) -> Result<Term, SyntaxError> {
    let mut parser = Parser::new(terms, prefixes, text);
    let term = parser.term(sort, 0)?;
    match parser.peek() {
        None => Ok(term),
        Some(_) => Err(parser.error("unexpected text after the end")),
    }
}

/// Parses any number of logical axioms.
pub fn parse_axioms(terms: &Terms, prefixes: &Prefixes, text: &str) -> Result<Vec<Term>, SyntaxError> {
    let mut parser = Parser::new(terms, prefixes, text);
    let mut axioms = Vec::new();
    while parser.peek().is_some() {
        axioms.push(parser.term(Sorts::AXIOM, 0)?);
    }
    Ok(axioms)
}

pub(super) struct Parser<'a, 'b> {
    terms: &'b Terms,
    prefixes: &'b Prefixes,
    text: &'a str,
    /// The byte offset of the next token.
    pub at: usize,
    /// Whether the end of the text was looked at, so that more text could change the result.
    pub starved: bool,
    /// Makes the individual that a node id stands for. Without it, the id is taken as it is.
    pub anonymous: Option<&'b mut dyn FnMut(&str) -> Term>,
}

impl<'a, 'b> Parser<'a, 'b> {
    pub fn new(terms: &'b Terms, prefixes: &'b Prefixes, text: &'a str) -> Self {
        Parser { terms, prefixes, text, at: 0, starved: false, anonymous: None }
    }

    pub fn term(&mut self, sort: Sorts, depth: usize) -> Result<Term, SyntaxError> {
        let first = self.peek();
        let start = self.at;
        let wanted = |parser: &Self| SyntaxError::at(parser.text, start, format!("expected {}", sort.describe()));
        if sort == Sorts::FACET {
            let facet = [self.term(Sorts::IRI, depth)?, self.term(Sorts::LITERAL, depth)?];
            return Ok(self.terms.make(Op::FacetRestriction, &facet));
        }
        let term = if first == Some(b'"') {
            self.literal()?
        } else if let Some(op) = self.operator() {
            if depth >= MAX_DEPTH {
                return Err(self.error(format!("expressions are nested more than {MAX_DEPTH} deep")));
            }
            self.compound(op, start, depth)?
        } else if sort == Sorts::NUMBER {
            let number = self.word().parse().map_err(|_| {
                SyntaxError::at(self.text, start, format!("expected a whole number from 0 to {}", u32::MAX))
            })?;
            self.terms.number(number)
        } else if self.text[start..].starts_with("_:") {
            let id = &self.word()[2..];
            match &mut self.anonymous {
                Some(anonymous) if !self.starved => anonymous(id),
                Some(_) => return Err(wanted(self)),
                None => self.terms.name(Op::AnonymousIndividual, id),
            }
        } else {
            let op = sort.name_op().filter(|_| first.is_some_and(|byte| byte != b')')).ok_or_else(|| wanted(self))?;
            self.terms.name(op, &self.iri()?)
        };
        if sort.admits(self.terms.op(term).sort()) { Ok(term) } else { Err(wanted(self)) }
    }

    /// The rest of a term, after its operator and opening bracket.
    fn compound(&mut self, op: Op, start: usize, depth: usize) -> Result<Term, SyntaxError> {
        if op == Op::Variable {
            let variable = self.terms.name(op, &self.iri()?);
            return self.expect(b')').map(|()| variable);
        }
        self.skip_annotations()?;
        let mut args = SmallVec::<[Term; 4]>::new();
        if op == Op::HasKey {
            args.push(self.term(Sorts::CLASS, depth + 1)?);
            for sort in [Sorts::OBJECT_PROPERTY, Sorts::DATA_PROPERTY] {
                self.expect(b'(')?;
                while !self.eat(b')') {
                    args.push(self.term(sort, depth + 1)?);
                }
            }
        }
        while !self.eat(b')') {
            let sort = op.shape().slot(args.len());
            if sort == Sorts::NONE || self.peek().is_none() {
                return Err(self.error(format!("expected ')' to close {}", op.name())));
            }
            args.push(self.term(sort, depth + 1)?);
        }
        self.terms.try_make(op, &args).map_err(|message| SyntaxError::at(self.text, start, message))
    }

    /// Consumes an operator and its opening bracket, if they come next.
    fn operator(&mut self) -> Option<Op> {
        let start = self.at;
        let op = Op::from_name(self.word()).filter(|_| self.eat(b'('));
        if op.is_none() {
            self.at = start;
        }
        op
    }

    pub fn skip_annotations(&mut self) -> Result<(), SyntaxError> {
        while self.peek() == Some(b'A') {
            let start = self.at;
            if self.word() != "Annotation" || !self.eat(b'(') {
                self.at = start;
                break;
            }
            self.skip_to_close()?;
        }
        Ok(())
    }

    /// Skips past the bracket that closes an annotation, but never over anything logical.
    pub fn skip_to_close(&mut self) -> Result<(), SyntaxError> {
        let mut open = 1_i64;
        while open > 0 {
            match self.peek() {
                None => return Err(self.error("expected ')'")),
                Some(b'"') => drop(self.quoted()?),
                Some(b'<') => drop(self.iri()?),
                Some(byte) => match self.word() {
                    "" => {
                        open += i64::from(byte == b'(') - i64::from(byte == b')');
                        self.at += 1;
                    }
                    word if Op::from_name(word).is_some() => {
                        self.at -= word.len();
                        return Err(self.error("expected ')' to close the annotation"));
                    }
                    _ => {}
                },
            }
        }
        Ok(())
    }

    fn literal(&mut self) -> Result<Term, SyntaxError> {
        let lexical = self.quoted()?;
        if self.eat(b'@') {
            return Ok(self.terms.lang_literal(&lexical, self.word()));
        }
        if !self.eat(b'^') {
            return Ok(self.terms.literal(&lexical, Term::XSD_STRING));
        }
        self.expect(b'^')?;
        Ok(self.terms.literal(&lexical, self.terms.name(Op::Datatype, &self.iri()?)))
    }

    /// The content of the quoted text that comes next. A backslash escapes only itself and the quotation mark.
    pub fn quoted(&mut self) -> Result<Cow<'a, str>, SyntaxError> {
        let rest = &self.text[self.at + 1..];
        let (mut content, mut from, mut at) = (Cow::from(""), 0, 0);
        while let Some(offset) = rest.as_bytes()[at..].iter().position(|&byte| byte == b'"' || byte == b'\\') {
            at += offset;
            match rest.as_bytes()[at..] {
                [b'"', ..] => {
                    self.at += at + 2;
                    return Ok(content + &rest[from..at]);
                }
                [_, b'"' | b'\\', ..] => {
                    content += &rest[from..at];
                    (from, at) = (at + 1, at + 2);
                }
                _ => at += 1,
            }
        }
        self.starved = true;
        Err(self.error("this text has no closing quotation mark"))
    }

    pub fn iri(&mut self) -> Result<Cow<'a, str>, SyntaxError> {
        if self.peek() == Some(b'<') {
            let rest = &self.text[self.at + 1..];
            let end = rest.bytes().position(|byte| byte == b'>' || byte == b'\n');
            self.starved |= end.is_none();
            let length = end.filter(|&end| rest[end..].starts_with('>'));
            let length = length.ok_or_else(|| self.error("this IRI has no closing '>'"))?;
            self.at += length + 2;
            return Ok(rest[..length].into());
        }
        let start = self.at;
        let word = self.word();
        self.prefixes.expand(word).map(Cow::from).ok_or_else(|| {
            let message = match word.split_once(':') {
                Some((prefix, _)) => format!("the prefix '{prefix}:' is not declared"),
                None if word.is_empty() => "expected an IRI".into(),
                None => format!("'{word}' is neither a keyword nor a prefixed name"),
            };
            SyntaxError::at(self.text, start, message)
        })
    }

    /// An IRI, or a node id with its `_:`.
    pub fn resource(&mut self) -> Result<Cow<'a, str>, SyntaxError> {
        if self.peek().is_some() && self.text[self.at..].starts_with("_:") {
            Ok(self.word().into())
        } else {
            self.iri()
        }
    }

    pub fn word(&mut self) -> &'a str {
        let rest = &self.text[self.at..];
        let is_end = |byte: u8| byte.is_ascii_whitespace() || matches!(byte, b'(' | b')' | b'<' | b'"' | b'=');
        let length = rest.bytes().position(is_end).unwrap_or(rest.len());
        self.starved |= length == rest.len();
        self.at += length;
        &rest[..length]
    }

    /// The first byte of the next token, after white space and comments.
    pub fn peek(&mut self) -> Option<u8> {
        loop {
            self.starved |= self.at == self.text.len();
            match *self.text.as_bytes().get(self.at)? {
                b'#' => self.at = self.text[self.at..].find('\n').map_or(self.text.len(), |end| self.at + end),
                byte if byte.is_ascii_whitespace() => self.at += 1,
                byte => return Some(byte),
            }
        }
    }

    pub fn eat(&mut self, byte: u8) -> bool {
        let found = self.peek() == Some(byte);
        self.at += usize::from(found);
        found
    }

    pub fn expect(&mut self, byte: u8) -> Result<(), SyntaxError> {
        if self.eat(byte) { Ok(()) } else { Err(self.error(format!("expected '{}'", char::from(byte)))) }
    }

    pub fn error(&self, message: impl Into<String>) -> SyntaxError {
        SyntaxError::at(self.text, self.at, message)
    }
}
