//! The cursor over a question's tokens, and the search through the forms that a question can take.
//!
//! No word is reserved: an ontology may have a class called `Domain` or a property called `type`. So each form is
//! tried from the start, and the question means what the one form that fits says. The error, if none fits, comes from
//! the attempt that got furthest.

use super::errors::Failure;
use super::names::{Names, Spelling};
use super::tokens::{self, Kind, Token};
use crate::functional::SyntaxError;
use crate::{MAX_DEPTH, Op, Sorts, Term, Terms};

/// One way to read a whole question.
pub type Form = fn(&mut Parser<'_>) -> Option<Term>;

/// The words of class expressions. A label that has one needs its quotes.
const CONNECTIVES: [&str; 12] =
    ["and", "or", "not", "that", "some", "only", "value", "min", "max", "exactly", "self", "inverse"];
/// The most words in a label without quotes.
const MAX_WORDS: usize = 24;

/// What going back to an earlier token restores.
#[derive(Clone, Default)]
pub struct Place {
    /// The index of the next token.
    pub at: usize,
    /// The first name read so far that several entities have: its offset, and the message.
    ambiguity: Option<(usize, std::rc::Rc<str>)>,
}

pub struct Parser<'a> {
    pub question: &'a str,
    pub tokens: Vec<Token<'a>>,
    pub names: Names<'a>,
    pub terms: &'a Terms,
    pub place: Place,
    pub failure: Failure,
    /// Whether words in a row may be one label.
    joins_words: bool,
    depth: usize,
}

impl<'a> Parser<'a> {
    pub fn new(question: &'a str, names: Names<'a>) -> Result<Parser<'a>, SyntaxError> {
        let (tokens, terms) = (tokens::split(question, &names)?, names.ontology.terms());
        let (place, failure) = (Place::default(), Failure::default());
        Ok(Parser { question, tokens, names, terms, place, failure, joins_words: false, depth: 0 })
    }

    /// The one term that the whole text stands for.
    pub fn whole(mut self, sort: Sorts, forms: &[Form]) -> Result<Term, SyntaxError> {
        let mut readings = Vec::new();
        if self.is_functional() {
            readings.extend(self.read_all(|parser| parser.functional(sort)));
        } else {
            for joins_words in [false, true] {
                self.joins_words = joins_words;
                readings.extend(forms.iter().filter_map(|&form| self.read_all(form)));
                if !readings.is_empty() {
                    break;
                }
            }
        }
        readings.dedup_by_key(|reading| reading.0);
        let error = |offset, message: &str| Err(SyntaxError::at(self.question, offset, message));
        match &readings[..] {
            [] => Err(self.error()),
            [(_, Place { ambiguity: Some((offset, message)), .. }), ..] => error(*offset, message),
            [(term, _)] if depth(self.terms, *term) > MAX_DEPTH => error(0, &too_deep()),
            [(term, _)] => Ok(*term),
            [(first, _), (second, _), ..] => {
                let [first, second] = [first, second].map(|&term| self.names.ontology.ofn(term));
                error(0, &format!("this is ambiguous: write {first} or {second}"))
            }
        }
    }

    fn read_all(&mut self, form: impl FnOnce(&mut Self) -> Option<Term>) -> Option<(Term, Place)> {
        self.place = Place::default();
        let term = form(self)?;
        if self.peek().is_some() { self.expected("the end") } else { Some((term, self.place.clone())) }
    }

    /// Runs `read`, and goes back if it fails.
    pub fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let before = self.place.clone();
        let result = read(self);
        if result.is_none() {
            self.place = before;
        }
        result
    }

    /// Runs `read` one level deeper. A term's level takes two at most: its operator and its brackets.
    pub fn nested(&mut self, read: impl FnOnce(&mut Self) -> Option<Term>) -> Option<Term> {
        if self.depth > 2 * MAX_DEPTH {
            return self.refuse(too_deep());
        }
        self.depth += 1;
        let term = read(self);
        self.depth -= 1;
        term
    }

    pub fn peek(&self) -> Option<&Token<'a>> {
        self.tokens.get(self.place.at)
    }

    /// The text of the token at `at`, if it is of that kind.
    pub fn text_at(&self, at: usize, kind: Kind) -> Option<&str> {
        self.tokens.get(at).filter(|token| token.kind == kind).map(|token| &*token.text)
    }

    /// Consumes a token of one kind.
    pub fn take(&mut self, kind: Kind) -> Option<String> {
        let text = self.text_at(self.place.at, kind)?.to_owned();
        self.place.at += 1;
        Some(text)
    }

    /// Consumes a symbol, or a keyword in any letter case, with or without a colon, whole or as in `SubClass Of`.
    pub fn skip(&mut self, keyword: &str) -> bool {
        let mut at = self.place.at;
        if self.text_at(at, Kind::Symbol) == Some(keyword) {
            self.place.at += 1;
            return true;
        }
        let mut rest = keyword;
        while !rest.is_empty() {
            let Some(word) = self.text_at(at, Kind::Word).map(|word| word.strip_suffix(':').unwrap_or(word)) else {
                return false;
            };
            match rest.split_at_checked(word.len()) {
                Some((head, tail)) if !head.is_empty() && head.eq_ignore_ascii_case(word) => rest = tail,
                _ => return false,
            }
            if rest.starts_with(char::is_lowercase) && !rest.starts_with("class") {
                return false;
            }
            at += 1;
        }
        self.place.at = at + usize::from(self.text_at(at, Kind::Word) == Some(":"));
        true
    }

    /// Like [`Parser::skip`], for any of some synonyms. An error here offers the first.
    pub fn eat(&mut self, synonyms: &[&'static str]) -> bool {
        synonyms.iter().any(|keyword| self.skip(keyword)) || self.expected::<()>(synonyms[0]).is_some()
    }

    pub fn need(&mut self, keyword: &'static str) -> Option<()> {
        self.eat(&[keyword]).then_some(())
    }

    /// One or more items, between the separators.
    pub fn separated(
        &mut self,
        separators: &[&'static str],
        mut item: impl FnMut(&mut Self) -> Option<Term>,
    ) -> Option<Vec<Term>> {
        let mut items = vec![item(self)?];
        while self.eat(separators) {
            items.push(item(self)?);
        }
        Some(items)
    }

    pub fn make(&mut self, op: Op, args: &[Term]) -> Option<Term> {
        self.terms.try_make(op, args).map_or_else(|message| self.refuse(message), Some)
    }

    /// Whether the token at `at` can be a word of a label without quotes.
    pub fn is_plain_word(&self, at: usize) -> bool {
        self.text_at(at, Kind::Word).is_some_and(|word| !CONNECTIVES.iter().any(|it| it.eq_ignore_ascii_case(word)))
    }

    /// The tokens from `start` up to `end`, as one name.
    pub fn spelling(&self, start: usize, end: usize) -> Option<Spelling<'_>> {
        let (first, last) = (self.tokens.get(start)?, self.tokens.get(end - 1)?);
        if end == start + 1 { first.spelling() } else { Some(Spelling::Text(&self.question[first.start..last.end])) }
    }

    /// A name of one of the wanted kinds: the longest, if words may be joined.
    pub fn name(&mut self, wanted: Sorts) -> Option<Term> {
        let start = self.place.at;
        let limit = if self.joins_words { MAX_WORDS } else { 1 };
        let words = (start..start + limit).take_while(|&at| self.is_plain_word(at)).count();
        for end in (start + 1..=start + words.max(1)).rev() {
            let Some(spelling) = self.spelling(start, end) else { break };
            let found = self.names.find(spelling, wanted);
            let Some(&first) = found.first() else { continue };
            if found.len() > 1 && self.place.ambiguity.is_none() {
                let message = self.names.ambiguous(spelling, &found).into();
                self.place.ambiguity = Some((self.tokens[start].start, message));
            }
            self.place.at = end;
            return Some(first);
        }
        self.expected_name(wanted)
    }

    /// A cardinality.
    pub fn number(&mut self) -> Option<Term> {
        let Some(number) = self.text_at(self.place.at, Kind::Word).and_then(|word| word.parse().ok()) else {
            return self.refuse(format!("expected a whole number from 0 to {}", u32::MAX));
        };
        self.place.at += 1;
        Some(self.terms.number(number))
    }
}

fn too_deep() -> String {
    format!("expressions are nested more than {MAX_DEPTH} deep")
}

/// The nesting of a term, as the functional syntax has it.
fn depth(terms: &Terms, term: Term) -> usize {
    match terms.get(term) {
        (Op::Literal | Op::LangLiteral | Op::FacetRestriction, _) | (_, []) => 0,
        (_, args) => 1 + args.iter().map(|&arg| depth(terms, arg)).max().unwrap_or(0),
    }
}
