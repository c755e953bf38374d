//! Splits Manchester syntax into tokens, and those into sections.

use wherefore_owl::MAX_DEPTH;

use crate::error::{Fault, excerpt};

const KEYWORDS: &str = "Prefix Ontology Import Annotations Class ObjectProperty DataProperty AnnotationProperty \
    Individual Datatype Rule EquivalentClasses DisjointClasses EquivalentProperties DisjointProperties SameIndividual \
    DifferentIndividuals SubClassOf SuperClassOf EquivalentTo DisjointWith DisjointUnionOf HasKey Individuals Domain \
    Range Characteristics SubPropertyOf SuperPropertyOf InverseOf SubPropertyChain Types Facts SameAs DifferentFrom";

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Token<'a> {
    /// Without its colon.
    Keyword(&'static str),
    /// A name, an operator or a number: only its place tells which.
    Word(&'a str),
    Iri(&'a str),
    /// With its escapes, and followed by `@` and a word, or by `^^` and a name, if it has a language or a datatype.
    Text(&'a str),
    Sign(&'a str),
}

impl Token<'_> {
    pub fn is_word(self, word: &str) -> bool {
        matches!(self, Token::Word(own) if own.eq_ignore_ascii_case(word))
    }

    /// By how much it changes the depth of brackets.
    pub fn nesting(self) -> isize {
        match self {
            Token::Sign("(" | "[" | "{") => 1,
            Token::Sign(")" | "]" | "}") => -1,
            _ => 0,
        }
    }
}

/// Tokens as a message shows them.
pub fn show(tokens: &[Token<'_>]) -> String {
    let words = tokens.iter().take(40).map(|token| match *token {
        Token::Keyword(text) | Token::Word(text) | Token::Sign(text) => text.into(),
        Token::Iri(iri) => format!("<{iri}>"),
        Token::Text(text) => format!("\"{text}\""),
    });
    excerpt(&words.collect::<Vec<_>>().join(" "), 200)
}

/// A keyword and the list after it, without the annotations of its items.
pub struct Section<'a> {
    pub keyword: &'static str,
    pub line: usize,
    /// Each with the line that it starts on. Those of `Annotations` are a property and a value.
    pub items: Vec<(usize, Vec<Token<'a>>)>,
}

pub struct Sections<'a> {
    rest: &'a str,
    line: usize,
    next: Option<Token<'a>>,
    /// Declared prefixes that are spelled like keywords.
    prefixes: Vec<&'a str>,
}

impl<'a> Sections<'a> {
    pub fn new(text: &'a str) -> Result<Self, Fault> {
        let mut sections = Sections { rest: text, line: 1, next: None, prefixes: Vec::new() };
        sections.advance().map(|_| sections)
    }

    pub fn next(&mut self) -> Result<Option<Section<'a>>, Fault> {
        let (line, keyword) = match self.next {
            None => return Ok(None),
            Some(Token::Keyword(keyword)) => (self.line, keyword),
            Some(other) => {
                return Err(self.fault(format!("expected a keyword such as 'Class:' before '{}'", show(&[other]))));
            }
        };
        if keyword == "Annotations" {
            return Ok(Some(Section { keyword, line, items: self.annotations(0)? }));
        }
        if keyword == "Prefix" {
            let (name, rest) = self.rest.split_once(':').ok_or_else(|| self.fault("expected a prefix name"))?;
            self.prefixes.extend(as_keyword(name.trim()).map(|_| name.trim()));
            self.skip(self.rest.len() - rest.len());
            self.advance()?;
            let tokens = [Token::Word(name.trim())].into_iter().chain(self.advance()?).collect();
            return Ok(Some(Section { keyword, line, items: vec![(line, tokens)] }));
        }
        self.advance()?;
        let mut items = Vec::new();
        loop {
            while keyword != "Ontology" && self.next == Some(Token::Keyword("Annotations")) {
                self.annotations(0)?;
            }
            items.push((self.line, self.item()?));
            if self.next != Some(Token::Sign(",")) {
                return Ok(Some(Section { keyword, line, items }));
            }
            self.advance()?;
        }
    }

    /// The tokens up to a keyword, or to a comma outside brackets.
    fn item(&mut self) -> Result<Vec<Token<'a>>, Fault> {
        let (mut tokens, mut depth, line) = (Vec::new(), 0, self.line);
        while let Some(token) = self.next {
            if matches!(token, Token::Keyword(_)) || (depth == 0 && token == Token::Sign(",")) {
                break;
            }
            depth += token.nesting();
            tokens.extend(self.advance()?);
        }
        match depth {
            0 => Ok(tokens),
            _ => Err(Fault::at(line, format!("the file is cut off or a bracket is missing in '{}'", show(&tokens)))),
        }
    }

    fn annotations(&mut self, depth: usize) -> Result<Vec<(usize, Vec<Token<'a>>)>, Fault> {
        if depth >= MAX_DEPTH {
            return Err(self.fault(format!("annotations are nested more than {MAX_DEPTH} deep")));
        }
        let mut items = Vec::new();
        while items.is_empty() || self.next == Some(Token::Sign(",")) {
            self.advance()?;
            while self.next == Some(Token::Keyword("Annotations")) {
                self.annotations(depth + 1)?;
            }
            let (line, mut tokens) = (self.line, vec![self.value()?, self.value()?]);
            if let Some(Token::Sign("@" | "^^")) = self.next {
                tokens.extend(self.advance()?);
                tokens.push(self.value()?);
            }
            items.push((line, tokens));
        }
        Ok(items)
    }

    fn value(&mut self) -> Result<Token<'a>, Fault> {
        match self.next {
            Some(token @ (Token::Word(_) | Token::Iri(_) | Token::Text(_))) => self.advance().map(|_| token),
            _ => Err(self.fault("the file is cut off or an annotation lacks its property or value")),
        }
    }

    /// Returns the next token, and reads the one after it.
    fn advance(&mut self) -> Result<Option<Token<'a>>, Fault> {
        loop {
            self.skip(self.rest.len() - self.rest.trim_start().len());
            if !self.rest.starts_with('#') {
                break;
            }
            self.skip(self.rest.find('\n').unwrap_or(self.rest.len()));
        }
        let rest = self.rest;
        let sign = |length| (Token::Sign(&rest[..length]), length);
        let (token, length) = match rest.as_bytes() {
            [] => return Ok(self.next.take()),
            [quote @ (b'"' | b'\''), inside @ ..] => {
                let mut is_escaped = false;
                let end = inside.iter().position(|byte| {
                    let ends = !is_escaped && byte == quote;
                    is_escaped = !is_escaped && *byte == b'\\';
                    ends
                });
                let end = end.ok_or_else(|| self.fault("the file is cut off or a quotation mark is not closed"))?;
                (if *quote == b'"' { Token::Text(&rest[1..=end]) } else { Token::Word(&rest[..end + 2]) }, end + 2)
            }
            [b'<' | b'>', b'=', ..] | [b'^', b'^', ..] | [b'-', b'>', ..] => sign(2),
            [b'<', next, ..] if !b" \t\n\"+-.0123456789".contains(next) => {
                let end = rest.find(['>', '\n']).filter(|&end| rest[end..].starts_with('>'));
                let end = end.ok_or_else(|| self.fault("the file is cut off or an IRI has no closing '>'"))?;
                (Token::Iri(&rest[1..end]), end + 1)
            }
            [b'(' | b')' | b'[' | b']' | b'{' | b'}' | b',' | b'<' | b'>' | b'@' | b'^' | b'?', ..] => sign(1),
            _ => {
                let end = rest.find(|c: char| c.is_whitespace() || "()[]{},<>\"^".contains(c)).unwrap_or(rest.len());
                let (start, local) = rest[..end].split_once(':').unwrap_or_default();
                let is_keyword =
                    |&keyword: &&str| local.is_empty() || (keyword == start && !self.prefixes.contains(&start));
                match as_keyword(start).filter(is_keyword) {
                    Some(keyword) => (Token::Keyword(keyword), start.len() + 1),
                    None => (Token::Word(&rest[..end]), end),
                }
            }
        };
        self.skip(length);
        Ok(self.next.replace(token))
    }

    fn skip(&mut self, length: usize) {
        self.line += self.rest[..length].bytes().filter(|&byte| byte == b'\n').count();
        self.rest = &self.rest[length..];
    }

    fn fault(&self, message: impl Into<String>) -> Fault {
        Fault::at(self.line, message)
    }
}

fn as_keyword(word: &str) -> Option<&'static str> {
    static WORDS: std::sync::LazyLock<Vec<&str>> = std::sync::LazyLock::new(|| KEYWORDS.split(' ').collect());
    WORDS.iter().copied().find(|keyword| keyword.eq_ignore_ascii_case(word))
}
