//! Evaluates a data range on one value, straight from the definitions and with no set algebra.

use std::cmp::Ordering;

use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive};
use wherefore_owl::{Op, Term, Terms};
use xmlparser::XmlCharExt;

use super::map::{Datatype, Facet, Form, is_language};
use super::time::{MAX_OFFSET, seconds};
use super::value::{Data, Format, is_decimal};
use super::{DataError, Value, pattern};

/// Whether a value lies in a data range. A faulty range is an error whatever the value.
pub fn satisfies(terms: &Terms, value: &Value, range: Term) -> Result<bool, DataError> {
    match terms.get(range) {
        (Op::DataIntersectionOf, all) => {
            all.iter().try_fold(true, |so_far, &r| Ok(so_far & satisfies(terms, value, r)?))
        }
        (Op::DataUnionOf, any) => any.iter().try_fold(false, |so_far, &r| Ok(so_far | satisfies(terms, value, r)?)),
        (Op::DataComplementOf, &[inner]) => Ok(!satisfies(terms, value, inner)?),
        (Op::DataOneOf, any) => any.iter().try_fold(false, |so_far, &l| Ok(so_far | (Value::of(terms, l)? == *value))),
        (Op::DatatypeRestriction, [base, facets @ ..]) => {
            let is_in_base = satisfies(terms, value, *base)?;
            facets.iter().try_fold(is_in_base, |so_far, &f| Ok(so_far & meets(&value.0, &Facet::of(terms, *base, f)?)?))
        }
        _ => Ok(is_member(&value.0, Datatype::of(terms, range)?)),
    }
}

pub(super) fn is_member(data: &Data, datatype: Datatype) -> bool {
    match (datatype, data) {
        (Datatype::Decimal, Data::Number(number)) => is_decimal(number),
        (Datatype::Integer(min, max), Data::Number(number)) => {
            let size = number.numer().to_i128().unwrap_or(if number.is_negative() { i128::MIN } else { i128::MAX });
            number.is_integer() && min.is_none_or(|min| min <= size) && max.is_none_or(|max| size <= max)
        }
        (Datatype::String(form), Data::String(text)) => has_form(text, form),
        (Datatype::DateTimeStamp, Data::Time { offset, .. }) => offset.is_some(),
        (Datatype::Literal, _)
        | (Datatype::Real, Data::Number(_) | Data::Irrational(_))
        | (Datatype::Rational, Data::Number(_))
        | (Datatype::Float, Data::Float(_))
        | (Datatype::Double, Data::Double(_))
        | (Datatype::PlainLiteral, Data::String(_) | Data::Tagged(..))
        | (Datatype::LangString, Data::Tagged(..))
        | (Datatype::Boolean, Data::Boolean(_))
        | (Datatype::HexBinary, Data::Hex(_))
        | (Datatype::Base64Binary, Data::Base64(_))
        | (Datatype::AnyUri, Data::Uri(_))
        | (Datatype::DateTime, Data::Time { .. })
        | (Datatype::XmlLiteral, Data::Xml(_)) => true,
        _ => false,
    }
}

fn has_form(text: &str, form: Form) -> bool {
    match form {
        Form::Any => true,
        Form::Normalized => !text.contains(['\t', '\n', '\r']),
        Form::Token => has_form(text, Form::Normalized) && (text.is_empty() || !text.split(' ').any(str::is_empty)),
        Form::Language => is_language(text, false),
        Form::NmToken => !text.is_empty() && text.chars().all(|c| c.is_xml_name()),
        Form::Name => has_form(text, Form::NmToken) && text.starts_with(|c: char| c.is_xml_name_start()),
        Form::NcName => has_form(text, Form::Name) && !text.contains(':'),
    }
}

fn meets(data: &Data, facet: &Facet) -> Result<bool, DataError> {
    let text = match data {
        Data::String(text) | Data::Tagged(text, _) | Data::Uri(text) => &**text,
        _ => "",
    };
    Ok(match facet {
        Facet::Bound { side, inclusive, limit } => {
            compare(data, limit).is_some_and(|order| order == *side || (*inclusive && order == Ordering::Equal))
        }
        Facet::Length(min, max) => {
            let length = match data {
                Data::Hex(bytes) | Data::Base64(bytes) => bytes.len() as i64,
                _ => text.chars().count() as i64,
            };
            *min <= length && max.is_none_or(|max| length <= max)
        }
        Facet::Pattern(source) => pattern::matches(source, text)?,
        Facet::LangRange(range) => matches!(data, Data::Tagged(_, tag) if is_in_range(tag, range)),
    })
}

fn compare(data: &Data, limit: &Data) -> Option<Ordering> {
    match (data, limit) {
        (Data::Number(a), Data::Number(b)) => Some(a.cmp(b)),
        (Data::Irrational(a), Data::Number(b)) => Some(a.cmp(b).then(Ordering::Greater)),
        (Data::Float(a), Data::Float(b)) => Format::Float.number(*a).partial_cmp(&Format::Float.number(*b)),
        (Data::Double(a), Data::Double(b)) => Format::Double.number(*a).partial_cmp(&Format::Double.number(*b)),
        (Data::Time { instant: a, offset: a_offset }, Data::Time { instant: b, offset: b_offset }) => {
            // A time without a zone is before or after one with a zone only if it is so in every zone.
            let apart = || BigRational::abs(&(&**a - &**b)) > seconds(i128::from(MAX_OFFSET) * 60);
            (a_offset.is_some() == b_offset.is_some() || apart()).then(|| a.cmp(b))
        }
        _ => None,
    }
}

/// The extended filtering of RFC 4647.
fn is_in_range(tag: &str, range: &str) -> bool {
    let (mut parts, mut wanted) = (tag.split('-'), range.split('-'));
    let first = parts.next();
    wanted.next().is_some_and(|want| want == "*" || Some(want) == first)
        && wanted.all(|want| want == "*" || parts.find(|&part| part == want || part.len() == 1) == Some(want))
}
