//! Reads lexical forms, by the grammars of XML Schema 1.1.

use std::sync::Arc;

use base64::Engine;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Zero;

use super::map::Datatype;
use super::value::{Data, Format};
use super::{DataError, quoted, time, xml};

/// Exact arithmetic is more than linear in the number of digits.
const MAX_DIGITS: usize = 1_000;

pub(super) const WHITE_SPACE: [char; 4] = [' ', '\t', '\n', '\r'];

/// The value of a lexical form, if it is well formed. The caller checks that it lies in a derived type.
///
/// As in XML Schema documents, white space around anything but a text is ignored.
pub(super) fn parse(text: &str, datatype: Datatype) -> Result<Option<Data>, DataError> {
    let trimmed = text.trim_matches(WHITE_SPACE);
    let exact = || match trimmed.len() {
        0..=MAX_DIGITS => Ok(trimmed),
        _ => Err(DataError::Invalid(format!("{} is past the limit of {MAX_DIGITS} digits.", quoted(text)))),
    };
    let number = |number: Option<BigRational>| number.map(|number| Data::Number(number.into()));
    Ok(match datatype {
        Datatype::Literal | Datatype::Real | Datatype::PlainLiteral | Datatype::LangString => None,
        Datatype::Rational => number(rational(exact()?)),
        Datatype::Decimal => number(decimal(exact()?)),
        Datatype::Integer(..) => number(integer(exact()?).map(BigRational::from)),
        Datatype::Float => float(trimmed, Format::Float),
        Datatype::Double => float(trimmed, Format::Double),
        Datatype::String(_) => Some(Data::String(characters(text)?)),
        Datatype::AnyUri => Some(Data::Uri(characters(text)?)),
        Datatype::Boolean => match trimmed {
            "true" | "1" => Some(Data::Boolean(true)),
            "false" | "0" => Some(Data::Boolean(false)),
            _ => None,
        },
        Datatype::HexBinary => hex(trimmed).map(Data::Hex),
        Datatype::Base64Binary => {
            let bytes = base64::prelude::BASE64_STANDARD.decode(text.replace(WHITE_SPACE, ""));
            bytes.ok().map(|bytes| Data::Base64(bytes.into()))
        }
        Datatype::DateTime | Datatype::DateTimeStamp => time::parse(exact()?),
        Datatype::XmlLiteral => xml::canonical(text).map(|text| Data::Xml(text.into())),
    })
}

/// A text, if XML 1.1 has all its characters.
pub(super) fn characters(text: &str) -> Result<Arc<str>, DataError> {
    match text.chars().find(|c| matches!(c, '\0' | '\u{FFFE}' | '\u{FFFF}')) {
        Some(c) => Err(DataError::Invalid(format!("A text cannot hold the character U+{:04X}.", u32::from(c)))),
        None => Ok(text.into()),
    }
}

pub(super) fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

fn unsigned(text: &str) -> &str {
    text.strip_prefix(['+', '-']).unwrap_or(text)
}

fn integer(text: &str) -> Option<BigInt> {
    is_digits(unsigned(text)).then(|| text.parse().ok())?
}

pub(super) fn decimal(text: &str) -> Option<BigRational> {
    let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
    let digits = (fraction.is_empty() || is_digits(fraction)).then(|| integer(&format!("{whole}{fraction}")))??;
    Some(BigRational::new(digits, num_traits::pow(BigInt::from(10), fraction.len())))
}

fn rational(text: &str) -> Option<BigRational> {
    let (numerator, denominator) = text.split_once('/')?;
    let denominator = integer(denominator).filter(|number| is_digits(denominator) && !number.is_zero())?;
    Some(BigRational::new(integer(numerator)?, denominator))
}

fn float(text: &str, format: Format) -> Option<Data> {
    // Rust's grammar is that of XML Schema but for the words. Java writes `Infinity`, and so the OWL API does.
    let is_word = text == "NaN" || matches!(unsigned(text), "INF" | "Infinity");
    if !is_word && !unsigned(text).starts_with(|c: char| c == '.' || c.is_ascii_digit()) {
        return None;
    }
    let number = match format {
        Format::Float => text.parse::<f32>().ok()?.into(),
        Format::Double => text.parse().ok()?,
    };
    Some(format.data(format.rank(number)))
}

fn hex(text: &str) -> Option<Arc<[u8]>> {
    let digit = |byte: &u8| char::from(*byte).to_digit(16);
    text.as_bytes().chunks(2).map(|pair| Some((digit(&pair[0])? * 16 + digit(pair.get(1)?)?) as u8)).collect()
}
