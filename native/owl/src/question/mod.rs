//! Reads questions and names as people type them.
//!
//! A question is one axiom, in Manchester syntax as Protégé shows it or as a frame, or in functional syntax. Every
//! name in it must be one of the ontology's: a typing mistake is an error, never a new class.
//!
//! ```
//! use wherefore_owl::{Ontology, question::QuestionReader};
//!
//! let ontology = Ontology::from_axioms("SubClassOf(:Cat ObjectSomeValuesFrom(:eats :Fish))").unwrap();
//! let reader = QuestionReader::default();
//! assert!(ontology.contains(reader.axiom(&ontology, "Cat subclassof: eats SOME Fish").unwrap()));
//! let error = reader.axiom(&ontology, "Cat SubClassOf eats some Fsih").unwrap_err();
//! assert_eq!((error.column, &*error.message), (26, "the ontology has no class named Fsih; did you mean Fish?"));
//! ```

mod axioms;
mod errors;
mod expressions;
mod functional;
mod names;
mod parser;
mod suggest;
mod tokens;

use self::names::{ANY_NAME, Index, Names, Spelling};
use self::parser::{Form, Parser};
use self::tokens::Token;
use crate::functional::{SyntaxError, parse_term};
use crate::{Ontology, Op, Sorts, Term};

/// Reads text against the names of one ontology. Make a new one after the names or labels change.
#[derive(Default)]
pub struct QuestionReader {
    index: Index,
}

impl QuestionReader {
    /// One axiom.
    pub fn axiom(&self, ontology: &Ontology, text: &str) -> Result<Term, SyntaxError> {
        let result = self.read(ontology, text, Sorts::AXIOM, axioms::FORMS);
        if result.is_err() && text.contains("->") {
            return asserted_rule(ontology, text).map_or(result, Ok);
        }
        result
    }

    /// One class expression.
    pub fn class(&self, ontology: &Ontology, text: &str) -> Result<Term, SyntaxError> {
        self.read(ontology, text, Sorts::CLASS, &[|parser| parser.expression(Sorts::CLASS)])
    }

    /// The entities that one name stands for: several if its IRI is punned.
    pub fn entities(&self, ontology: &Ontology, text: &str) -> Result<Vec<Term>, SyntaxError> {
        let names = Names { ontology, index: &self.index };
        let start = text.len() - text.trim_start().len();
        // On its own, a label needs no quotes whatever it holds.
        let whole = Spelling::Text(text.trim());
        let tokens = tokens::split(text, &names).unwrap_or_default();
        let (quoted, only) = (text.trim_start().starts_with('<'), tokens.first().filter(|_| tokens.len() == 1));
        let phrase = tokens.last().map(|last| Spelling::Text(&text[start..last.end]));
        let single = only.and_then(Token::spelling);
        let spellings = if quoted { [single, Some(whole), None] } else { [Some(whole), single, phrase] };
        let found = spellings.iter().flatten().map(|&it| (it, names.find(it, ANY_NAME))).find(|it| !it.1.is_empty());
        let terms = ontology.terms();
        match found {
            Some((_, found)) if found.iter().all(|&it| terms.text(it) == terms.text(found[0])) => Ok(found.to_vec()),
            Some((spelling, found)) => Err(SyntaxError::at(text, start, names.ambiguous(spelling, &found))),
            None => Err(SyntaxError::at(text, start, names.unknown(single.or(phrase).unwrap_or(whole), ANY_NAME))),
        }
    }

    fn read(&self, ontology: &Ontology, text: &str, sort: Sorts, forms: &[Form]) -> Result<Term, SyntaxError> {
        let names = Names { ontology, index: &self.index };
        // What programs write is standard functional syntax, which needs no index.
        if let Ok(term) = parse_term(ontology.terms(), &ontology.prefixes, text, sort) {
            let mut is_known = true;
            ontology.terms().for_each_name(term, &mut |name| is_known &= names.is_known(name));
            if is_known {
                return Ok(term);
            }
        }
        let parse = |text| Parser::new(text, names)?.whole(sort, forms);
        parse(text).or_else(|error| match text.trim_end().strip_suffix(['?', '.', ';']) {
            Some(without_stop) => parse(without_stop),
            None => Err(error),
        })
    }
}

/// A rule is shown without the IRIs of its variables, so its text identifies it only among the asserted ones.
fn asserted_rule(ontology: &Ontology, text: &str) -> Option<Term> {
    let squeezed = |text: &str| text.split_whitespace().collect::<String>().replace(")^", "),");
    let wanted = squeezed(text.trim_start().trim_start_matches("Rule:"));
    let mut rules = ontology.axioms().filter(|&axiom| ontology.terms().op(axiom) == Op::DLSafeRule);
    rules.find(|&rule| squeezed(&ontology.text(rule)) == wanted)
}

#[cfg(test)]
#[test]
fn functional_syntax_and_iris_build_no_index() {
    let ontology = Ontology::from_axioms("SubClassOf(:A :B)").unwrap();
    let reader = QuestionReader::default();
    reader.axiom(&ontology, "SubClassOf(:B ObjectUnionOf(<http://example.org/A> owl:Nothing))").unwrap();
    reader.entities(&ontology, "<http://example.org/A>").unwrap();
    assert!(reader.index.keys.get().is_none());
}
