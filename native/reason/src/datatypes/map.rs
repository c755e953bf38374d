//! The datatypes of the map and the facets that each allows.

use std::cmp::Ordering;

use num_traits::{Signed, ToPrimitive};
use wherefore_owl::vocab::{OWL, RDF, RDFS, XSD};
use wherefore_owl::{Op, Term, Terms, short_name};

use super::value::Data;
use super::{DataError, Value, quoted};

/// The largest length facet. A counterexample may have to hold a value that long.
const MAX_LENGTH: i64 = 100_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Datatype {
    Literal,
    Real,
    Rational,
    Decimal,
    /// With its least and greatest member.
    Integer(Option<i128>, Option<i128>),
    Float,
    Double,
    PlainLiteral,
    LangString,
    String(Form),
    Boolean,
    HexBinary,
    Base64Binary,
    AnyUri,
    DateTime,
    DateTimeStamp,
    XmlLiteral,
}

/// `xsd:string` and the types derived from it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Form {
    Any,
    Normalized,
    Token,
    Language,
    Name,
    NcName,
    NmToken,
}

pub(super) enum Facet<'a> {
    /// Values on one side of a limit.
    Bound {
        side: Ordering,
        inclusive: bool,
        limit: Data,
    },
    /// The least and the greatest length.
    Length(i64, Option<i64>),
    Pattern(&'a str),
    /// An extended language range, in lower case.
    LangRange(String),
}

impl Datatype {
    pub(super) fn of(terms: &Terms, datatype: Term) -> Result<Datatype, DataError> {
        let between = |min: i128, max: i128| Datatype::Integer(Some(min), Some(max));
        Ok(match split(terms.text(datatype)) {
            (RDFS, "Literal") => Datatype::Literal,
            (OWL, "real") => Datatype::Real,
            (OWL, "rational") => Datatype::Rational,
            (RDF, "PlainLiteral") => Datatype::PlainLiteral,
            (RDF, "langString") => Datatype::LangString,
            (RDF, "XMLLiteral") => Datatype::XmlLiteral,
            (XSD, "decimal") => Datatype::Decimal,
            (XSD, "integer") => Datatype::Integer(None, None),
            (XSD, "nonNegativeInteger") => Datatype::Integer(Some(0), None),
            (XSD, "positiveInteger") => Datatype::Integer(Some(1), None),
            (XSD, "nonPositiveInteger") => Datatype::Integer(None, Some(0)),
            (XSD, "negativeInteger") => Datatype::Integer(None, Some(-1)),
            (XSD, "long") => between(i64::MIN.into(), i64::MAX.into()),
            (XSD, "int") => between(i32::MIN.into(), i32::MAX.into()),
            (XSD, "short") => between(i16::MIN.into(), i16::MAX.into()),
            (XSD, "byte") => between(i8::MIN.into(), i8::MAX.into()),
            (XSD, "unsignedLong") => between(0, u64::MAX.into()),
            (XSD, "unsignedInt") => between(0, u32::MAX.into()),
            (XSD, "unsignedShort") => between(0, u16::MAX.into()),
            (XSD, "unsignedByte") => between(0, u8::MAX.into()),
            (XSD, "float") => Datatype::Float,
            (XSD, "double") => Datatype::Double,
            (XSD, "string") => Datatype::String(Form::Any),
            (XSD, "normalizedString") => Datatype::String(Form::Normalized),
            (XSD, "token") => Datatype::String(Form::Token),
            (XSD, "language") => Datatype::String(Form::Language),
            (XSD, "Name") => Datatype::String(Form::Name),
            (XSD, "NCName") => Datatype::String(Form::NcName),
            (XSD, "NMTOKEN") => Datatype::String(Form::NmToken),
            (XSD, "boolean") => Datatype::Boolean,
            (XSD, "hexBinary") => Datatype::HexBinary,
            (XSD, "base64Binary") => Datatype::Base64Binary,
            (XSD, "anyURI") => Datatype::AnyUri,
            (XSD, "dateTime") => Datatype::DateTime,
            (XSD, "dateTimeStamp") => Datatype::DateTimeStamp,
            _ => return Err(DataError::OutsideMap),
        })
    }

    fn is_number(self) -> bool {
        matches!(self, Datatype::Real | Datatype::Rational | Datatype::Decimal | Datatype::Integer(..))
    }

    fn is_time(self) -> bool {
        matches!(self, Datatype::DateTime | Datatype::DateTimeStamp)
    }

    pub(super) fn has_tags(self) -> bool {
        matches!(self, Datatype::PlainLiteral | Datatype::LangString)
    }
}

impl<'a> Facet<'a> {
    /// Reads a facet restriction on the datatype named `base`, and checks that it lies in the facet space.
    pub(super) fn of(terms: &'a Terms, base: Term, restriction: Term) -> Result<Facet<'a>, DataError> {
        let datatype = Datatype::of(terms, base)?;
        let &[facet, literal] = terms.args(restriction) else { return Err(DataError::OutsideMap) };
        let (iri, lexical) = (terms.text(facet), terms.args(literal).first().map_or("", |&text| terms.text(text)));
        let ((namespace, name), base_name) = (split(iri), short_name(terms.text(base)));
        let needs = |what: &str| {
            DataError::Invalid(format!(
                "The facet {name} of {base_name} needs {what}, which {} is not.",
                quoted(lexical)
            ))
        };
        let value = match Value::of(terms, literal) {
            Ok(Value(data)) => Some(data),
            Err(DataError::OutsideMap) => None,
            Err(invalid) => return Err(invalid),
        };
        let is_ordered =
            datatype.is_number() || datatype.is_time() || matches!(datatype, Datatype::Float | Datatype::Double);
        let is_text = datatype.has_tags() || matches!(datatype, Datatype::String(_) | Datatype::AnyUri);
        let has_length = is_text || matches!(datatype, Datatype::HexBinary | Datatype::Base64Binary);
        match (namespace, name) {
            (XSD, "minInclusive" | "minExclusive" | "maxInclusive" | "maxExclusive") if is_ordered => {
                // People write `xsd:double[> 5]`, and mean the number in the datatype that they restrict.
                let family =
                    if datatype.is_number() { terms.name(Op::Datatype, &format!("{XSD}decimal")) } else { base };
                let recast = || Value::of(terms, terms.literal(lexical, family)).ok().map(|value| value.0);
                let is_numeric = matches!(value, Some(Data::Number(_) | Data::Float(_) | Data::Double(_)));
                let limit = value.filter(|value| match value {
                    Data::Number(_) => datatype.is_number(),
                    Data::Float(_) => datatype == Datatype::Float,
                    Data::Double(_) => datatype == Datatype::Double,
                    Data::Time { .. } => datatype.is_time(),
                    _ => false,
                });
                let limit = limit.or_else(|| is_numeric.then(recast).flatten());
                Ok(Facet::Bound {
                    side: if name.starts_with("min") { Ordering::Greater } else { Ordering::Less },
                    inclusive: name.ends_with("Inclusive"),
                    limit: limit.ok_or_else(|| needs(&format!("a literal of type {base_name}")))?,
                })
            }
            (XSD, "length" | "minLength" | "maxLength") if has_length => {
                let length = match value {
                    Some(Data::Number(number)) if number.is_integer() && !number.is_negative() => {
                        number.numer().to_i64()
                    }
                    _ => return Err(needs("a non-negative integer")),
                };
                let length = length.filter(|&length| length <= MAX_LENGTH).ok_or_else(|| {
                    DataError::Invalid(format!("The {name} {} is past the limit of {MAX_LENGTH}.", quoted(lexical)))
                })?;
                Ok(Facet::Length(if name == "maxLength" { 0 } else { length }, (name != "minLength").then_some(length)))
            }
            (XSD, "pattern") if is_text => match value {
                Some(Data::String(_)) => Ok(Facet::Pattern(lexical)),
                _ => Err(needs("a string without a language tag")),
            },
            (RDF, "langRange") if datatype.has_tags() => match value {
                Some(Data::String(range)) if is_language(&range, true) => {
                    Ok(Facet::LangRange(range.to_ascii_lowercase()))
                }
                _ => Err(needs("a language range such as \"en\" or \"de-*\"")),
            },
            _ => Err(DataError::Invalid(format!("OWL 2 does not allow the facet {name} on {base_name}."))),
        }
    }
}

/// The namespace and the local name.
fn split(iri: &str) -> (&str, &str) {
    iri.split_at(iri.find('#').map_or(0, |hash| hash + 1))
}

/// Whether a text has the form of a language tag or, with `wildcards`, of an extended language range.
pub(super) fn is_language(text: &str, wildcards: bool) -> bool {
    text.split('-').enumerate().all(|(position, part)| {
        let allowed = |byte: u8| byte.is_ascii_alphabetic() || (position > 0 && byte.is_ascii_digit());
        (wildcards && part == "*") || ((1..=8).contains(&part.len()) && part.bytes().all(allowed))
    })
}
