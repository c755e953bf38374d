//! Reads the names and literals of Manchester syntax.

use wherefore_owl::vocab::{OWL, RDF, XSD};
use wherefore_owl::{Op, Term};

use super::token::{Token, show};
use super::{Read, Reader};
use crate::document::is_built_in_datatype;

impl Reader<'_, '_> {
    pub(super) fn iri(&self, tokens: &[Token<'_>]) -> Result<String, String> {
        let word = match *tokens {
            [Token::Iri(iri)] => return Ok(iri.into()),
            [Token::Word(word)] if !word.starts_with("_:") => {
                word.strip_prefix('\'').and_then(|word| word.strip_suffix('\'')).unwrap_or(word)
            }
            [] => return Err("the file is cut off or a name is missing".into()),
            _ => return Err(format!("expected one name, not '{}'", show(tokens))),
        };
        let (prefix, local) = word.split_once(':').unwrap_or(("", word));
        let namespace = match (self.prefixes.get(prefix), self.document.header.iris.first()) {
            _ if local.is_empty() => return Err(format!("'{word}' is not a keyword of Manchester syntax")),
            (Some(namespace), _) => namespace.into(),
            (None, Some(iri)) if prefix.is_empty() => format!("{}#", iri.trim_end_matches('#')),
            (None, _) => return Err(format!("the prefix '{prefix}:' of '{word}' is not declared")),
        };
        Ok(namespace + local)
    }

    /// A name of the given kind. Some built-in ones may go without their prefix, unless the ontology has its own.
    pub(super) fn name(&self, op: Op, tokens: &[Token<'_>]) -> Read {
        let own = self.iri(tokens);
        let built_in = match (op, tokens) {
            (Op::Class, [Token::Word(word @ ("Thing" | "Nothing"))]) => Some([OWL, word].concat()),
            (Op::Datatype, [Token::Word(word @ ("integer" | "decimal" | "float" | "string"))]) => {
                Some([XSD, word].concat())
            }
            _ => None,
        };
        let built_in = built_in.filter(|_| !own.as_ref().is_ok_and(|own| self.target.knows(op, own)));
        Ok(self.document.terms.name(op, &built_in.map_or(own, Ok)?))
    }

    pub(super) fn is_known(&self, op: Op, tokens: &[Token<'_>]) -> bool {
        self.iri(tokens).is_ok_and(|iri| self.target.knows(op, &iri))
    }

    /// Whether a property is a data property, unless its declarations leave that open.
    pub(super) fn is_data(&self, property: &[Token<'_>]) -> Option<bool> {
        let is_data = self.is_known(Op::DataProperty, property);
        (is_data != self.is_known(Op::ObjectProperty, property)).then_some(is_data)
    }

    /// Whether tokens are a literal or a datatype, with or without facets.
    pub(super) fn is_about_data(&self, tokens: &[Token<'_>]) -> bool {
        let is_datatype = |iri: String| is_built_in_datatype(&iri) || self.target.knows(Op::Datatype, &iri);
        match tokens {
            [Token::Text(_), ..] | [_, Token::Sign("["), ..] => true,
            _ if self.is_known(Op::Class, tokens) || self.is_known(Op::NamedIndividual, tokens) => false,
            [Token::Word(word)] if bare_literal(word).is_some() => true,
            [Token::Word("integer" | "decimal" | "float" | "string")] => true,
            _ => self.iri(tokens).is_ok_and(is_datatype),
        }
    }

    pub(super) fn property(&self, tokens: &[Token<'_>], is_data: bool) -> Read {
        match tokens {
            [first, Token::Sign("("), name, Token::Sign(")")] | [first, name]
                if first.is_word("inverse") && !is_data =>
            {
                self.name(Op::ObjectProperty, &[*name]).map(|name| self.document.terms.inverse(name))
            }
            _ => self.name(if is_data { Op::DataProperty } else { Op::ObjectProperty }, tokens),
        }
    }

    /// A literal or an individual.
    pub(super) fn value(&mut self, tokens: &[Token<'_>], is_data: bool) -> Read {
        match *tokens {
            _ if is_data => self.literal(tokens),
            [Token::Word(word)] if word.starts_with("_:") => Ok(self.document.anonymous(&word[2..])),
            _ => self.name(Op::NamedIndividual, tokens),
        }
    }

    fn literal(&self, tokens: &[Token<'_>]) -> Read {
        let terms = &self.document.terms;
        let wanted = || format!("expected a literal, not '{}'", show(tokens));
        match *tokens {
            [Token::Text(text)] => Ok(terms.literal(&unescape(text), Term::XSD_STRING)),
            [Token::Text(text), Token::Sign("@"), Token::Word(tag)] => Ok(terms.lang_literal(&unescape(text), tag)),
            [Token::Text(text), Token::Sign("^^"), name] => {
                Ok(terms.literal(&unescape(text), self.name(Op::Datatype, &[name])?))
            }
            [Token::Word(word)] => {
                let (text, datatype) = bare_literal(word).ok_or_else(wanted)?;
                Ok(terms.literal(text, terms.name(Op::Datatype, &[XSD, datatype].concat())))
            }
            _ => Err(wanted()),
        }
    }

    /// The name of a datatype, with any facets in square brackets.
    pub(super) fn datatype(&self, tokens: &[Token<'_>]) -> Read {
        let [name, Token::Sign("["), facets @ .., Token::Sign("]")] = tokens else {
            return self.name(Op::Datatype, tokens);
        };
        let (terms, mut args) = (&self.document.terms, vec![self.name(Op::Datatype, &[*name])?]);
        for facet in facets.split(|&token| token == Token::Sign(",")) {
            let (name, value) = facet.split_first().ok_or("a facet is missing")?;
            let iri = match *name {
                Token::Sign(">=") => [XSD, "minInclusive"].concat(),
                Token::Sign(">") => [XSD, "minExclusive"].concat(),
                Token::Sign("<=") => [XSD, "maxInclusive"].concat(),
                Token::Sign("<") => [XSD, "maxExclusive"].concat(),
                Token::Word("langRange") => [RDF, "langRange"].concat(),
                Token::Word(word) if !word.contains(':') => [XSD, word].concat(),
                other => self.iri(&[other])?,
            };
            let mut literal = self.literal(value)?;
            // In `xsd:double[> 0]` the bound is meant as a double; an integer would not be comparable with one.
            if let ([Token::Word(_)], Some("decimal" | "float" | "double")) =
                (value, terms.text(args[0]).strip_prefix(XSD))
                && matches!(name, Token::Sign(_))
            {
                literal = terms.literal(terms.text(terms.args(literal)[0]), args[0]);
            }
            args.push(terms.try_make(Op::FacetRestriction, &[terms.name(Op::Iri, &iri), literal])?);
        }
        terms.try_make(Op::DatatypeRestriction, &args)
    }
}

/// The lexical form and the local name of the datatype of a number or truth value without quotation marks.
fn bare_literal(word: &str) -> Option<(&str, &'static str)> {
    let digits = word.trim_start_matches(['+', '-']);
    let is_number =
        |text: &str| digits.starts_with(|c: char| c.is_ascii_digit() || c == '.') && text.parse::<f64>().is_ok();
    match word.strip_suffix(['f', 'F']) {
        _ if matches!(word, "true" | "false") => Some((word, "boolean")),
        Some(number) if is_number(number) => Some((number, "float")),
        _ if !is_number(word) => None,
        _ if word.contains(['e', 'E']) => Some((word, "double")),
        _ => Some((word, if word.contains('.') { "decimal" } else { "integer" })),
    }
}

pub fn unescape(text: &str) -> String {
    let (mut plain, mut chars) = (String::new(), text.chars().peekable());
    while let Some(c) = chars.next() {
        plain.push(chars.next_if(|&next| c == '\\' && matches!(next, '"' | '\\')).unwrap_or(c));
    }
    plain
}
