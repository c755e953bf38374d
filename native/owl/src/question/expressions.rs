//! Class expressions, data ranges, properties and literals in Manchester syntax.

use super::axioms::is_axiom_keyword;
use super::names::{PROPERTY, Spelling};
use super::parser::Parser;
use super::tokens::Kind;
use crate::vocab::{RDF, XSD};
use crate::{Op, Sorts, Term};

/// Each restriction's keyword, and its operator for an object property and for a data property.
const RESTRICTIONS: [(&str, Op, Option<Op>); 7] = [
    ("some", Op::ObjectSomeValuesFrom, Some(Op::DataSomeValuesFrom)),
    ("only", Op::ObjectAllValuesFrom, Some(Op::DataAllValuesFrom)),
    ("value", Op::ObjectHasValue, Some(Op::DataHasValue)),
    ("min", Op::ObjectMinCardinality, Some(Op::DataMinCardinality)),
    ("max", Op::ObjectMaxCardinality, Some(Op::DataMaxCardinality)),
    ("exactly", Op::ObjectExactCardinality, Some(Op::DataExactCardinality)),
    ("Self", Op::ObjectHasSelf, None),
];

/// The spellings of each facet, the name in its IRI last.
const FACETS: [&[&str]; 11] = [
    &[">=", "≥", "minInclusive"],
    &[">", "minExclusive"],
    &["<=", "≤", "maxInclusive"],
    &["<", "maxExclusive"],
    &["length"],
    &["minLength"],
    &["maxLength"],
    &["pattern"],
    &["langRange"],
    &["totalDigits"],
    &["fractionDigits"],
];

pub fn is_restriction_keyword(word: &str) -> bool {
    RESTRICTIONS.iter().any(|restriction| restriction.0.eq_ignore_ascii_case(word))
}

impl Parser<'_> {
    /// Whatever an argument position of this sort takes.
    pub fn argument(&mut self, sort: Sorts) -> Option<Term> {
        match sort {
            Sorts::CLASS | Sorts::DATA_RANGE => self.expression(sort),
            Sorts::LITERAL => self.literal(),
            _ if sort.admits(Sorts::OBJECT_PROPERTY) => self.property(sort),
            _ => self.name(sort),
        }
    }

    /// A class expression or a data range.
    pub fn expression(&mut self, sort: Sorts) -> Option<Term> {
        let [or, and] = match sort {
            Sorts::CLASS => [Op::ObjectUnionOf, Op::ObjectIntersectionOf],
            _ => [Op::DataUnionOf, Op::DataIntersectionOf],
        };
        let terms = self.terms;
        let join = |op, operands: Vec<Term>| if let [only] = operands[..] { only } else { terms.make(op, &operands) };
        let conjunction =
            |parser: &mut Self| Some(join(and, parser.separated(&["and", "that"], |it| it.operand(sort))?));
        Some(join(or, self.separated(&["or"], conjunction)?))
    }

    fn operand(&mut self, sort: Sorts) -> Option<Term> {
        self.nested(|parser| {
            let is_class = sort == Sorts::CLASS;
            if parser.skip("not") {
                let operand = parser.operand(sort)?;
                return parser.make(if is_class { Op::ObjectComplementOf } else { Op::DataComplementOf }, &[operand]);
            }
            if parser.skip("{") {
                let op = if is_class { Op::ObjectOneOf } else { Op::DataOneOf };
                let members = parser.list_until("}", |parser| parser.argument(op.shape().rest))?;
                return parser.make(op, &members);
            }
            if is_class && let Some((property, op)) = parser.restriction_start() {
                return parser.restriction(property, op);
            }
            if parser.skip("(") {
                return parser.expression(sort).filter(|_| parser.eat(&[")"]));
            }
            let name = parser.name(sort)?;
            if is_class || !parser.skip("[") {
                return Some(name);
            }
            let facets = parser.list_until("]", Self::facet)?;
            parser.make(Op::DatatypeRestriction, &[&[name], &facets[..]].concat())
        })
    }

    fn list_until(&mut self, close: &'static str, item: impl FnMut(&mut Self) -> Option<Term>) -> Option<Vec<Term>> {
        if self.skip(close) { Some(Vec::new()) } else { self.separated(&[","], item).filter(|_| self.eat(&[close])) }
    }

    /// A property and the keyword after it. Where a name is both kinds of property, what follows decides.
    fn restriction_start(&mut self) -> Option<(Term, Op)> {
        let start = self.place.clone();
        let object = self.attempt(|parser| parser.property_and_keyword(Sorts::OBJECT_PROPERTY));
        let after_object = std::mem::replace(&mut self.place, start.clone());
        let data = self.attempt(|parser| parser.property_and_keyword(Sorts::DATA_PROPERTY));
        match (object, data) {
            (None, _) => data,
            (Some(_), Some((_, op))) if self.filler_is_data(op) == Some(true) => data,
            (Some(_), Some((_, op))) if self.filler_is_data(op).is_none() => {
                self.place = start;
                self.property_and_keyword(PROPERTY)
            }
            _ => {
                self.place = after_object;
                object
            }
        }
    }

    fn property_and_keyword(&mut self, sort: Sorts) -> Option<(Term, Op)> {
        let property = self.argument(sort)?;
        let is_data = self.terms.op(property) == Op::DataProperty;
        let mut restrictions = RESTRICTIONS.into_iter().filter(|restriction| !is_data || restriction.2.is_some());
        let (_, object, data) = restrictions.find(|restriction| self.eat(&[restriction.0]))?;
        Some((property, data.filter(|_| is_data).unwrap_or(object)))
    }

    /// Judges by the filler's first name or literal; nothing if there is no filler.
    fn filler_is_data(&mut self, op: Op) -> Option<bool> {
        let start = self.place.clone();
        self.place.at += usize::from(op.shape().slot(0) == Sorts::NUMBER);
        let has_filler = self.has_filler();
        while self.skip("(") || self.skip("not") {}
        let is_value = op == Op::DataHasValue || self.skip("{");
        let is_data = if is_value { self.literal() } else { self.name(Sorts::DATA_RANGE) }.is_some();
        self.place = start;
        has_filler.then_some(is_data)
    }

    /// The rest of a restriction, after its keyword.
    fn restriction(&mut self, property: Term, op: Op) -> Option<Term> {
        match *op.shape().fixed {
            [_, filler @ (Sorts::INDIVIDUAL | Sorts::LITERAL)] => {
                self.argument(filler).and_then(|it| self.make(op, &[property, it]))
            }
            [_, _] if op == Op::ObjectSomeValuesFrom && self.skip("Self") => self.make(Op::ObjectHasSelf, &[property]),
            [_, filler] => self.operand(filler).and_then(|filler| self.make(op, &[property, filler])),
            [_, _, filler] => {
                let mut args = vec![self.number()?, property];
                if self.has_filler() {
                    args.push(self.operand(filler)?);
                }
                self.make(op, &args)
            }
            _ => self.make(op, &[property]),
        }
    }

    fn has_filler(&self) -> bool {
        let Some(token) = self.peek() else { return false };
        let is_name = |word| !self.names.find(Spelling::Text(word), Sorts::CLASS.or(Sorts::DATA_RANGE)).is_empty();
        match (token.kind, &*token.text) {
            (Kind::Symbol, symbol) => symbol == "(" || symbol == "{",
            (Kind::Word, word) if is_axiom_keyword(word) => is_name(word),
            (Kind::Word, word) => !["and", "or", "that"].iter().any(|it| it.eq_ignore_ascii_case(word)),
            _ => true,
        }
    }

    /// The name of a property of the wanted kinds, or an inverse.
    fn property(&mut self, wanted: Sorts) -> Option<Term> {
        let start = self.place.at;
        let is_bracketed = self.skip("(");
        if !self.skip("inverse") {
            self.place.at = start;
            return self.name(wanted);
        }
        let brackets = usize::from(is_bracketed) + usize::from(self.skip("("));
        let property = self.name(Sorts::OBJECT_PROPERTY)?;
        (0..brackets).try_for_each(|_| self.need(")"))?;
        Some(self.terms.inverse(property))
    }

    fn facet(&mut self) -> Option<Term> {
        let facet = self.facet_name()?;
        self.literal().and_then(|value| self.make(Op::FacetRestriction, &[facet, value]))
    }

    fn facet_name(&mut self) -> Option<Term> {
        let name = FACETS.into_iter().find(|&spellings| self.eat(spellings))?.last()?;
        Some(self.terms.name(Op::Iri, &[if *name == "langRange" { RDF } else { XSD }, name].concat()))
    }

    pub fn literal(&mut self) -> Option<Term> {
        if let Some(text) = self.take(Kind::Text) {
            if let Some(language) = self.take(Kind::Language) {
                return Some(self.terms.lang_literal(&text, &language));
            }
            let datatype = if self.skip("^^") { self.name(Sorts::DATA_RANGE)? } else { Term::XSD_STRING };
            return Some(self.terms.literal(&text, datatype));
        }
        let Some((lexical, datatype)) = self.text_at(self.place.at, Kind::Word).and_then(bare_literal) else {
            return self.expected("a value such as 12, 1.5, true or \"text\"");
        };
        let literal = self.terms.literal(lexical, self.terms.name(Op::Datatype, &[XSD, datatype].concat()));
        self.place.at += 1;
        Some(literal)
    }
}

/// The lexical form and the datatype of a number or truth value without quotes.
fn bare_literal(word: &str) -> Option<(&str, &'static str)> {
    if let Some(truth) = ["true", "false"].into_iter().find(|truth| truth.eq_ignore_ascii_case(word)) {
        return Some((truth, "boolean"));
    }
    let number = word.strip_suffix(['f', 'F']).unwrap_or(word);
    let is_number = number.parse::<f64>().is_ok() && number.contains(|c: char| c.is_ascii_digit());
    let datatype = match () {
        _ if number != word => "float",
        _ if number.contains(['e', 'E']) => "double",
        _ if number.contains('.') => "decimal",
        _ => "integer",
    };
    is_number.then_some((number, datatype))
}
