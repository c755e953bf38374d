//! The regions of each datatype and facet.

use std::cmp::Ordering;
use std::sync::OnceLock;

use num_bigint::BigInt;
use num_rational::BigRational;
use regex_syntax::hir::{Dot, Hir, Repetition};

use super::automaton::{Automaton, Language};
use super::line::{Algebra, Junction, Line};
use super::map::{Datatype, Facet, Form};
use super::regions::{FRACTIONS, INTEGERS, IRRATIONALS, Regions, SEPARATOR};
use super::time::{MAX_OFFSET, seconds};
use super::value::{Data, Format};
use super::{DataError, pattern};

pub(super) fn of_datatype(datatype: Datatype) -> Regions {
    let mut regions = Regions::constant(datatype == Datatype::Literal);
    match datatype {
        Datatype::Literal => {}
        Datatype::Real => regions.numbers = Line::constant(true),
        Datatype::Rational => regions.numbers = Line::everywhere(!IRRATIONALS),
        Datatype::Decimal => regions.numbers = Line::everywhere(INTEGERS | FRACTIONS),
        Datatype::Integer(min, max) => {
            let [min, max] = [min, max].map(|end| end.map(|end| BigRational::from(BigInt::from(end))));
            regions.numbers = Line::between(min, max).join(&Line::everywhere(INTEGERS), Junction::And);
        }
        Datatype::Float => regions.floats = Line::constant(true),
        Datatype::Double => regions.doubles = Line::constant(true),
        Datatype::PlainLiteral => (regions.strings, regions.tagged) = (Line::constant(true), Line::constant(true)),
        Datatype::LangString => regions.tagged = Line::constant(true),
        Datatype::String(form) => regions.strings = Line::everywhere(of_form(form)),
        Datatype::Boolean => regions.booleans = true,
        Datatype::HexBinary => regions.hex = Line::constant(true),
        Datatype::Base64Binary => regions.base64 = Line::constant(true),
        Datatype::AnyUri => regions.uris = Line::constant(true),
        Datatype::DateTime => (regions.zoned_times, regions.local_times) = (Line::constant(true), Line::constant(true)),
        Datatype::DateTimeStamp => regions.zoned_times = Line::constant(true),
        Datatype::XmlLiteral => regions.xml = true,
    }
    regions
}

fn of_form(form: Form) -> Language {
    static BUILT: [OnceLock<Language>; 7] = [const { OnceLock::new() }; 7];
    let source = match form {
        Form::Any => return Language::Constant(true),
        Form::Normalized => r"[^\t\n\r]*",
        Form::Token => r"(\S+( \S+)*)?",
        Form::Language => "[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*",
        Form::Name => r"\i\c*",
        Form::NcName => r"[\i-[:]][\c-[:]]*",
        Form::NmToken => r"\c+",
    };
    let build = || pattern::parse(source).and_then(|parsed| language(&parsed, source)).unwrap_or(Language::Unknown);
    BUILT[form as usize].get_or_init(build).clone()
}

/// Regions whose intersection with a datatype is the facet's part of that datatype.
pub(super) fn of_facet(datatype: Datatype, facet: &Facet) -> Result<Regions, DataError> {
    let mut regions = Regions::constant(false);
    match *facet {
        Facet::Bound { side, inclusive, ref limit } => match limit {
            Data::Number(number) => regions.numbers = Line::beyond(BigRational::clone(number), side, inclusive),
            Data::Float(rank) => regions.floats = floats_beyond(Format::Float, *rank, side, inclusive),
            Data::Double(rank) => regions.doubles = floats_beyond(Format::Double, *rank, side, inclusive),
            Data::Time { instant, offset } => {
                // Against a limit of the other kind, a time has to be on its side whatever zone the local one is in.
                let margin = seconds(i128::from(MAX_OFFSET) * 60 * side as i128);
                let alike = Line::beyond(BigRational::clone(instant), side, inclusive);
                let unlike = Line::beyond(&**instant + margin, side, false);
                (regions.zoned_times, regions.local_times) =
                    if offset.is_some() { (alike, unlike) } else { (unlike, alike) };
            }
            _ => {}
        },
        Facet::Length(min, max) => {
            [regions.strings, regions.uris, regions.tagged] = [(); 3].map(|()| Line::between(Some(min), max));
            [regions.hex, regions.base64] = [(); 2].map(|()| Line::between(Some(min), max));
        }
        Facet::Pattern(source) => {
            let expression = pattern::parse(source)?;
            regions.strings = Line::everywhere(language(&expression, source)?);
            regions.uris = regions.strings.clone();
            if datatype.has_tags() {
                regions.tagged = Line::everywhere(language(&tagged(expression, anything()), source)?);
            }
        }
        Facet::LangRange(ref range) => {
            let tags = pattern::parse(&range_pattern(range))?;
            regions.tagged = Line::everywhere(language(&tagged(anything(), tags), range)?);
        }
    }
    Ok(regions)
}

/// The two zeros compare as equal, and NaN compares with nothing.
fn floats_beyond(format: Format, rank: i64, side: Ordering, inclusive: bool) -> Line<i64, bool> {
    let rank = match rank {
        _ if rank > format.infinity() => return Line::constant(false),
        -1 | 0 => -i64::from((side == Ordering::Greater) == inclusive),
        _ => rank,
    };
    Line::beyond(rank, side, inclusive).join(&Line::between(None, Some(format.infinity())), Junction::And)
}

/// A pattern for the tags that pass the extended filtering of RFC 4647.
fn range_pattern(range: &str) -> String {
    let mut parts = range.split('-');
    let first = parts.next().filter(|&part| part != "*").unwrap_or("[a-z]+");
    let rest: String = parts.filter(|&part| part != "*").map(|part| format!("(-[a-z0-9]{{2,}})*-{part}")).collect();
    format!("{first}{rest}(-.*)?")
}

pub(super) fn anything() -> Hir {
    Hir::repetition(Repetition { min: 0, max: None, greedy: true, sub: Hir::dot(Dot::AnyCharExcept(SEPARATOR)).into() })
}

pub(super) fn tagged(texts: Hir, tags: Hir) -> Hir {
    Hir::concat(vec![texts, Hir::literal([SEPARATOR as u8]), tags])
}

fn language(expression: &Hir, source: &str) -> Result<Language, DataError> {
    Automaton::of(expression).map(Language::from).ok_or_else(|| pattern::too_large(source))
}
