//! Functional syntax that the strict parser refuses: with labels or short names, or with a mistake to point out.

use super::parser::Parser;
use super::tokens::Kind;
use crate::{Op, Sorts, Term};

const NOT_LOGICAL: [&str; 5] = [
    "Declaration",
    "AnnotationAssertion",
    "SubAnnotationPropertyOf",
    "AnnotationPropertyDomain",
    "AnnotationPropertyRange",
];

/// The words that the names of operators are made of.
const WORDS: &str = "Object Data Sub Class Classes Of Equivalent Disjoint Union Property Properties Inverse Chain \
                     Intersection Complement One Datatype Restriction Some All Values From Has Value Self Min Max \
                     Exact Cardinality Domain Range Functional Reflexive Irreflexive Symmetric Asymmetric Transitive \
                     Definition Key Same Individual Individuals Different Assertion Negative";

/// The operator of this name, in any letter case.
fn operator(name: &str) -> Option<Op> {
    let (mut rest, mut spelled) = (name, String::new());
    let starts = |rest: &str, word: &str| rest.get(..word.len()).is_some_and(|head| head.eq_ignore_ascii_case(word));
    while let Some(word) = WORDS.split(' ').filter(|word| starts(rest, word)).max_by_key(|word| word.len()) {
        spelled.push_str(word);
        rest = &rest[word.len()..];
    }
    Op::from_name(name).or_else(|| Op::from_name(&spelled).filter(|_| rest.is_empty()))
}

impl Parser<'_> {
    /// The word before an opening bracket, if these come next.
    fn head(&self) -> Option<&str> {
        let at = self.place.at;
        self.text_at(at, Kind::Word).filter(|_| self.text_at(at + 1, Kind::Symbol) == Some("("))
    }

    /// Whether the text starts as `Word(` does, which in Manchester syntax only a few keywords can.
    pub fn is_functional(&self) -> bool {
        let Some(head) = self.head() else { return false };
        let is_list = self.tokens.iter().any(|token| token.kind == Kind::Symbol && token.text == ",");
        let is_attached = self.tokens[0].end == self.tokens[1].start;
        match operator(head) {
            Some(_) => is_attached || !is_list,
            None => is_attached && self.is_plain_word(0) && !super::axioms::is_axiom_keyword(head),
        }
    }

    pub fn functional(&mut self, sort: Sorts) -> Option<Term> {
        match (self.head(), sort) {
            (_, Sorts::NUMBER) => self.number(),
            (_, Sorts::FACET) => {
                let facet = [self.functional(Sorts::IRI)?, self.literal()?];
                self.make(Op::FacetRestriction, &facet)
            }
            (_, Sorts::IRI) => self.bare_iri(Op::Iri),
            (Some(head), _) => match operator(head) {
                Some(op) if sort.admits(op.sort()) => self.nested(|parser| parser.compound(op)),
                Some(op) => self.refuse(format!(
                    "{} makes {}, but {} is needed here",
                    op.name(),
                    op.sort().describe(),
                    sort.describe()
                )),
                None if NOT_LOGICAL.contains(&head) => {
                    self.refuse(format!("{head} has no logical meaning, so it cannot be asked about"))
                }
                None => self.refuse(format!("{head} is not a keyword of the functional syntax")),
            },
            _ if sort.admits(Sorts::LITERAL) => self.literal(),
            _ if sort.name_op().is_some() => self.name(sort),
            _ => self.expected(sort.describe()),
        }
    }

    fn compound(&mut self, op: Op) -> Option<Term> {
        self.place.at += 2;
        if op == Op::Variable {
            return self.bare_iri(op).filter(|_| self.eat(&[")"]));
        }
        while self.head() == Some("Annotation") {
            self.skip_annotation()?;
        }
        let mut args = Vec::new();
        if op == Op::HasKey {
            // The bracket after the class's name opens a list.
            let is_named = self.head().is_some_and(|head| operator(head).is_none());
            args.push(if is_named { self.name(Sorts::CLASS) } else { self.functional(Sorts::CLASS) }?);
            for sort in [Sorts::OBJECT_PROPERTY, Sorts::DATA_PROPERTY] {
                self.need("(")?;
                while !self.eat(&[")"]) {
                    args.push(self.functional(sort)?);
                }
            }
        }
        while self.text_at(self.place.at, Kind::Symbol) != Some(")") {
            let sort = op.shape().slot(args.len());
            if sort == Sorts::NONE || self.peek().is_none() {
                return self.refuse(format!("expected ')' to close {}", op.name()));
            }
            args.push(self.functional(sort)?);
        }
        self.make(op, &args).inspect(|_| self.place.at += 1)
    }

    /// An IRI that names no entity.
    fn bare_iri(&mut self, op: Op) -> Option<Term> {
        let expanded =
            self.text_at(self.place.at, Kind::Word).and_then(|word| self.names.ontology.prefixes.expand(word));
        self.place.at += usize::from(expanded.is_some());
        let iri = expanded.or_else(|| self.take(Kind::Iri)).or_else(|| self.expected("an IRI"))?;
        Some(self.terms.name(op, &iri))
    }

    fn skip_annotation(&mut self) -> Option<()> {
        self.place.at += 2;
        let mut open = 1;
        while open > 0 {
            match self.text_at(self.place.at, Kind::Symbol) {
                Some("(") => open += 1,
                Some(")") => open -= 1,
                _ if self.peek().is_none() => return self.expected(")"),
                _ => {}
            }
            self.place.at += 1;
        }
        Some(())
    }
}
