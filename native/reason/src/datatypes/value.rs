//! Data values, and the literals that write them.

use std::fmt::Debug;
use std::sync::Arc;

use base64::Engine;
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};
use wherefore_owl::vocab::{OWL, RDF, XSD};
use wherefore_owl::{Op, Term, Terms, short_name};

use super::map::{Datatype, is_language};
use super::{DataError, direct, lexical, quoted, time};

/// A member of the data domain. Equality is the identity of OWL 2: `"1"^^xsd:int` is `"1.0"^^xsd:decimal`, but
/// `-0.0` is not `0.0`, and one instant in two time zones is two values. The order is arbitrary but fixed.
#[derive(Clone, PartialEq, Eq, Hash, PartialOrd, Ord, Debug)]
pub struct Value(pub(super) Data);

#[derive(Clone, PartialEq, Eq, Hash, PartialOrd, Ord, Debug)]
pub(super) enum Data {
    Number(Arc<BigRational>),
    String(Arc<str>),
    /// A text and its language tag in lower case.
    Tagged(Arc<str>, Arc<str>),
    Boolean(bool),
    /// By [rank](Format::rank).
    Double(i64),
    Float(i64),
    /// Seconds since 2000 began, in UTC if there is an offset. The offset is in minutes.
    Time {
        instant: Arc<BigRational>,
        offset: Option<i16>,
    },
    Uri(Arc<str>),
    Hex(Arc<[u8]>),
    Base64(Arc<[u8]>),
    /// In canonical form.
    Xml(Arc<str>),
    /// An irrational number above this one, and so close that no facet falls between them.
    Irrational(Arc<BigRational>),
    /// One of the values that belong to no datatype of the map.
    Outside(usize),
}

/// A floating-point format. Its values are numbered in order without gaps: -0 is -1, 0 is 0, and NaN follows infinity.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Format {
    Float,
    Double,
}

impl Format {
    /// The rank of the nearest value of this format.
    pub(super) fn rank(self, number: f64) -> i64 {
        if number.is_nan() {
            return self.infinity() + 1;
        }
        let magnitude = match self {
            Format::Float => i64::from((number.abs() as f32).to_bits()),
            Format::Double => number.abs().to_bits() as i64,
        };
        if number.is_sign_negative() { !magnitude } else { magnitude }
    }

    pub(super) fn infinity(self) -> i64 {
        self.rank(f64::INFINITY)
    }

    pub(super) fn number(self, rank: i64) -> f64 {
        match self {
            _ if rank > self.infinity() => f64::NAN,
            _ if rank < 0 => -self.number(!rank),
            Format::Float => f32::from_bits(rank as u32).into(),
            Format::Double => f64::from_bits(rank as u64),
        }
    }

    pub(super) fn data(self, rank: i64) -> Data {
        match self {
            Format::Float => Data::Float(rank),
            Format::Double => Data::Double(rank),
        }
    }
}

impl Value {
    /// The value that a literal denotes.
    pub fn of(terms: &Terms, literal: Term) -> Result<Value, DataError> {
        match terms.get(literal) {
            (Op::Literal, &[text, name]) => {
                let (text, datatype) = (terms.text(text), Datatype::of(terms, name)?);
                let data = lexical::parse(text, datatype)?.filter(|data| direct::is_member(data, datatype));
                data.map(Value).ok_or_else(|| {
                    DataError::Invalid(format!("{} is not a valid {}.", quoted(text), short_name(terms.text(name))))
                })
            }
            (Op::LangLiteral, &[text, tag]) => match (terms.text(text), terms.text(tag)) {
                (_, tag) if !is_language(tag, false) => {
                    Err(DataError::Invalid(format!("{} is not a valid language tag.", quoted(tag))))
                }
                (text, tag) => Ok(Value(Data::Tagged(lexical::characters(text)?, tag.to_ascii_lowercase().into()))),
            },
            (op, _) => Err(DataError::Invalid(format!("A {} is not a literal.", op.name()))),
        }
    }

    /// A literal for this value. Irrational numbers and values outside every datatype of the map have none.
    pub fn to_literal(&self, terms: &Terms) -> Option<Term> {
        let (text, namespace, name) = match &self.0 {
            Data::Number(number) if number.is_integer() => (number.to_string(), XSD, "integer"),
            Data::Number(number) if is_decimal(number) => (decimal_text(number), XSD, "decimal"),
            Data::Number(number) => (number.to_string(), OWL, "rational"),
            Data::String(text) => (text.to_string(), XSD, "string"),
            Data::Tagged(text, tag) => return Some(terms.lang_literal(text, tag)),
            Data::Boolean(flag) => (flag.to_string(), XSD, "boolean"),
            Data::Double(rank) => (float_text(Format::Double.number(*rank)), XSD, "double"),
            Data::Float(rank) => (float_text(Format::Float.number(*rank) as f32), XSD, "float"),
            Data::Time { instant, offset } => (time::write(instant, *offset)?, XSD, "dateTime"),
            Data::Uri(text) => (text.to_string(), XSD, "anyURI"),
            Data::Hex(bytes) => (bytes.iter().map(|byte| format!("{byte:02X}")).collect(), XSD, "hexBinary"),
            Data::Base64(bytes) => (base64::prelude::BASE64_STANDARD.encode(bytes), XSD, "base64Binary"),
            Data::Xml(text) => (text.to_string(), RDF, "XMLLiteral"),
            Data::Irrational(_) | Data::Outside(_) => return None,
        };
        Some(terms.literal(&text, terms.name(Op::Datatype, &format!("{namespace}{name}"))))
    }
}

/// How many digits a number needs after the point, if finitely many.
fn decimal_places(number: &BigRational) -> Option<usize> {
    let twos = number.denom().trailing_zeros().unwrap_or(0) as usize;
    let (mut rest, mut fives) = (number.denom() >> twos, 0);
    while (&rest % 5u8).is_zero() {
        rest /= 5u8;
        fives += 1;
    }
    rest.is_one().then_some(twos.max(fives))
}

pub(super) fn is_decimal(number: &BigRational) -> bool {
    number.is_integer() || decimal_places(number).is_some()
}

/// Writes a [decimal](is_decimal) number.
pub(super) fn decimal_text(number: &BigRational) -> String {
    let places = decimal_places(number).unwrap_or(0);
    let scale = num_traits::pow(BigInt::from(10), places);
    let (whole, fraction) = (number.numer().abs() * &scale / number.denom()).div_rem(&scale);
    let sign = if number.is_negative() { "-" } else { "" };
    if places == 0 { format!("{sign}{whole}") } else { format!("{sign}{whole}.{fraction:0places$}") }
}

fn float_text(number: impl Into<f64> + Copy + Debug) -> String {
    match number.into() {
        f64::INFINITY => "INF".into(),
        f64::NEG_INFINITY => "-INF".into(),
        _ => format!("{number:?}"),
    }
}
