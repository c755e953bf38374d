//! Remembers how far any reading of a question got, and words the error.

use super::axioms::is_axiom_keyword;
use super::expressions::is_restriction_keyword;
use super::names::{ANY_NAME, PROPERTY, Spelling};
use super::parser::Parser;
use super::suggest::{alternatives, nearest_keyword};
use super::tokens::Kind;
use crate::Sorts;
use crate::functional::SyntaxError;

/// What would have let some reading go on from the furthest token that any reached.
#[derive(Default)]
pub struct Failure {
    at: usize,
    names: Option<Sorts>,
    keywords: Vec<&'static str>,
    /// A complete message, which takes precedence.
    refusal: Option<String>,
}

impl Parser<'_> {
    fn fail<T>(&mut self, note: impl FnOnce(&mut Failure)) -> Option<T> {
        if self.place.at > self.failure.at {
            self.failure = Failure { at: self.place.at, ..Failure::default() };
        }
        if self.place.at == self.failure.at {
            note(&mut self.failure);
        }
        None
    }

    /// `what` is a keyword, a symbol, or a description of several words.
    pub fn expected<T>(&mut self, what: &'static str) -> Option<T> {
        self.fail(|failure| failure.keywords.extend((!failure.keywords.contains(&what)).then_some(what)))
    }

    pub fn expected_name<T>(&mut self, wanted: Sorts) -> Option<T> {
        self.fail(|failure| failure.names = Some(failure.names.unwrap_or(wanted).or(wanted)))
    }

    pub fn refuse<T>(&mut self, message: impl Into<String>) -> Option<T> {
        self.fail(|failure| _ = failure.refusal.get_or_insert(message.into()))
    }

    pub fn error(&self) -> SyntaxError {
        let (at, message) = self.explain_failure();
        let offset = self.tokens.get(at).map_or(self.question.trim_end().len(), |token| token.start);
        SyntaxError::at(self.question, offset, message)
    }

    fn explain_failure(&self) -> (usize, String) {
        let Failure { at, names, ref keywords, ref refusal } = self.failure;
        if self.tokens.is_empty() {
            return (at, "there is nothing to read".into());
        }
        if self.tokens.iter().any(|token| token.kind == Kind::Word && token.text == "->") {
            return (
                0,
                "this is no rule of the ontology as it is shown; write other rules in functional syntax".into(),
            );
        }
        if let Some(message) = refusal {
            return (at, message.clone());
        }
        let word = self.text_at(at, Kind::Word);
        let slip = word.and_then(|word| nearest_keyword(word, keywords));
        if let (None, Some(mistyped)) = (slip, self.mistyped_label()) {
            return mistyped;
        }
        let spelling = self.spelling(at, at + 1);
        let is_keyword = word.is_some_and(|word| !self.is_plain_word(at) || is_axiom_keyword(word));
        let is_name = |spelling| !self.names.find(spelling, ANY_NAME).is_empty();
        if let (Some(wanted), Some(spelling)) = (names, spelling)
            && (is_name(spelling) || !(is_keyword || slip.is_some()) || (slip.is_some() && self.is_near(spelling)))
        {
            return (at, self.names.unknown(spelling, self.narrowed(wanted)));
        }
        let found = self.tokens.get(at).map(|token| Spelling::Text(&self.question[token.start..token.end]).to_string());
        let found = found.map(|found| if found.starts_with('\'') { found } else { format!("'{found}'") });
        if let (Some(keyword), Some(found)) = (slip, &found) {
            return (at, format!("{found} is not a keyword; did you mean {keyword}?"));
        }
        if self.text_at(at, Kind::Symbol) == Some(",") && keywords.contains(&"the end") {
            return (at, "a question is one axiom: join classes with 'and', or ask about each on its own".into());
        }
        let quote = |what: &&str| if what.contains(' ') { what.to_string() } else { format!("'{what}'") };
        let mut options: Vec<String> = keywords.iter().map(quote).collect();
        options.extend(names.map(|wanted| if wanted == ANY_NAME { "a name" } else { wanted.describe() }.into()));
        let found = found.map_or("but the text ends here".into(), |found| format!("but found {found}"));
        (at, format!("expected {}, {found}", alternatives(&options)))
    }

    /// A class expression can start with a class or a property; the token after the name tells which was meant.
    fn narrowed(&self, wanted: Sorts) -> Sorts {
        match wanted {
            _ if wanted != PROPERTY.or(Sorts::CLASS) => wanted,
            _ if self.text_at(self.failure.at + 1, Kind::Word).is_some_and(is_restriction_keyword) => PROPERTY,
            _ => Sorts::CLASS,
        }
    }

    fn is_near(&self, spelling: Spelling<'_>) -> bool {
        !self.names.nearest(spelling, ANY_NAME).is_empty()
    }

    /// The error for a failure within several words that come close to a label.
    fn mistyped_label(&self) -> Option<(usize, String)> {
        let at = self.failure.at;
        let is_part = |&at: &usize| self.is_plain_word(at) && !is_axiom_keyword(&self.tokens[at].text);
        let start = at - (0..at).rev().take_while(is_part).count();
        let end = at + (at..).take_while(is_part).count();
        if end <= at || end - start < 2 {
            return None;
        }
        let spelling = self.spelling(start, end)?;
        let is_slip = self.names.find(spelling, ANY_NAME).is_empty() && self.is_near(spelling);
        is_slip.then(|| (start, self.names.unknown(spelling, ANY_NAME)))
    }
}
