//! The sets that datatypes and facets carve out: one part for each of the disjoint value spaces.

use num_rational::BigRational;

use super::automaton::Language;
use super::line::{Algebra, Junction, Line};
use super::value::{Data, is_decimal};

/// The kinds of real number. Each is dense in every interval, but for the integers.
pub(super) const INTEGERS: u8 = 1;
pub(super) const FRACTIONS: u8 = 2;
pub(super) const NON_DECIMALS: u8 = 4;
/// All the remaining bits, so that no bit is without meaning.
pub(super) const IRRATIONALS: u8 = !7;

/// Stands between a text and its language tag. No text holds it.
pub(super) const SEPARATOR: char = '\0';

macro_rules! regions {
    ($($(#[$doc:meta])* $part:ident: $algebra:ty,)*) => {
        #[derive(Clone, Debug)]
        pub(super) struct Regions { $($(#[$doc])* pub $part: $algebra,)* }

        impl Algebra for Regions {
            fn constant(all: bool) -> Self {
                Regions { $($part: Algebra::constant(all),)* }
            }

            fn complement(&self) -> Self {
                Regions { $($part: self.$part.complement(),)* }
            }

            fn join(&self, other: &Self, junction: Junction) -> Self {
                Regions { $($part: self.$part.join(&other.$part, junction),)* }
            }

            fn is_same(&self, other: &Self) -> bool {
                $(self.$part.is_same(&other.$part))&&*
            }
        }
    };
}

regions! {
    /// Which kinds of number belong, at each place.
    numbers: Line<BigRational, u8>,
    /// By rank.
    floats: Line<i64, bool>,
    doubles: Line<i64, bool>,
    /// Which texts belong, at each length. Lengths stay out of the automata, where each would be a state.
    strings: Line<i64, Language>,
    uris: Line<i64, Language>,
    /// The same, with the separator and the tag after each text.
    tagged: Line<i64, Language>,
    /// By length.
    hex: Line<i64, bool>,
    base64: Line<i64, bool>,
    /// Instants, each in every time zone.
    zoned_times: Line<BigRational, bool>,
    local_times: Line<BigRational, bool>,
    booleans: bool,
    xml: bool,
    outside: bool,
}

pub(super) fn kind(number: &BigRational) -> u8 {
    match number {
        _ if number.is_integer() => INTEGERS,
        _ if is_decimal(number) => FRACTIONS,
        _ => NON_DECIMALS,
    }
}

impl Regions {
    pub(super) fn contains(&self, data: &Data) -> bool {
        let length = |text: &str| text.chars().count() as i64;
        match data {
            Data::Number(number) => self.numbers.at(number) & kind(number) != 0,
            Data::Irrational(number) => self.numbers.just_above(number) & IRRATIONALS != 0,
            Data::Float(rank) => *self.floats.at(rank),
            Data::Double(rank) => *self.doubles.at(rank),
            Data::String(text) => self.strings.at(&length(text)).contains(text.chars()),
            Data::Uri(text) => self.uris.at(&length(text)).contains(text.chars()),
            Data::Tagged(text, tag) => {
                self.tagged.at(&length(text)).contains(text.chars().chain([SEPARATOR]).chain(tag.chars()))
            }
            Data::Hex(bytes) => *self.hex.at(&(bytes.len() as i64)),
            Data::Base64(bytes) => *self.base64.at(&(bytes.len() as i64)),
            Data::Time { instant, offset: Some(_) } => *self.zoned_times.at(instant),
            Data::Time { instant, offset: None } => *self.local_times.at(instant),
            Data::Boolean(_) => self.booleans,
            Data::Xml(_) => self.xml,
            Data::Outside(_) => self.outside,
        }
    }

    fn texts(&self) -> [&Line<i64, Language>; 3] {
        [&self.strings, &self.uris, &self.tagged]
    }

    /// True only if there are infinitely many members. It is so for most whole datatypes and complements.
    pub(super) fn is_plainly_infinite(&self) -> bool {
        let open_ended = [self.hex.last(), self.base64.last(), self.zoned_times.last(), self.local_times.last()];
        self.outside
            || self.xml
            || *self.numbers.last() != 0
            || open_ended.contains(&&true)
            || self.texts().iter().any(|line| matches!(line.last(), Language::Constant(true)))
    }

    /// Regions of which nothing is known.
    pub(super) fn unknown() -> Regions {
        Regions { strings: Line::everywhere(Language::Unknown), ..Regions::constant(true) }
    }

    pub(super) fn is_exact(&self) -> bool {
        !self.texts().iter().any(|line| line.pieces().any(|piece| matches!(piece.1, Language::Unknown)))
    }
}
