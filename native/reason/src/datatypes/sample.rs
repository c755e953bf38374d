//! Lists the members of regions, the most readable first.

use std::collections::BTreeSet;
use std::iter::successors;
use std::sync::{Arc, LazyLock};

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::automaton::{Automaton, Language};
use super::line::{Cut, Interval, Junction, Line};
use super::regions::{FRACTIONS, INTEGERS, IRRATIONALS, NON_DECIMALS, Regions, SEPARATOR, kind};
use super::time::{DAY, MAX_OFFSET, seconds};
use super::value::{Data, Format};
use super::words::words;
use super::{Value, pattern, range};

/// Every text, followed by every language tag.
static TAGGED: LazyLock<Automaton> = LazyLock::new(|| {
    let tags = pattern::parse("[a-z]{1,8}(-[a-z0-9]{1,8})*").expect("a valid pattern");
    Automaton::of(&range::tagged(range::anything(), tags)).expect("a small pattern")
});

/// A sample in the making. Candidates may repeat, but an endless supply has to hold endlessly many.
pub(super) struct Sample<'a> {
    wanted: usize,
    excluded: &'a [Value],
    seen: BTreeSet<Value>,
    values: Vec<Value>,
}

impl Sample<'_> {
    pub(super) fn draw(regions: &Regions, excluded: &[Value], wanted: usize) -> Vec<Value> {
        let mut sample = Sample { wanted, excluded, seen: BTreeSet::new(), values: Vec::new() };
        sample.numbers(&regions.numbers, INTEGERS);
        sample.numbers(&regions.numbers, FRACTIONS);
        sample.texts(&regions.strings, Data::String);
        if regions.booleans {
            sample.offer([true, false].map(Data::Boolean));
        }
        sample.floats(&regions.doubles, Format::Double);
        sample.floats(&regions.floats, Format::Float);
        sample.tagged(&regions.tagged);
        sample.times(&regions.zoned_times, true);
        sample.times(&regions.local_times, false);
        sample.texts(&regions.uris, Data::Uri);
        sample.numbers(&regions.numbers, NON_DECIMALS);
        sample.bytes(&regions.hex, Data::Hex);
        sample.bytes(&regions.base64, Data::Base64);
        if regions.xml {
            sample.offer((1u64..).map(|n| Data::Xml(format!("<p>{n}</p>").into())));
        }
        sample.numbers(&regions.numbers, IRRATIONALS);
        if regions.outside {
            sample.offer((0..).map(Data::Outside));
        }
        sample.values
    }

    fn is_open(&self) -> bool {
        self.values.len() < self.wanted
    }

    fn offer(&mut self, candidates: impl IntoIterator<Item = Data>) {
        let mut candidates = candidates.into_iter().map(Value);
        while self.is_open()
            && let Some(value) = candidates.next()
        {
            if self.excluded.binary_search(&value).is_err() && self.seen.insert(value.clone()) {
                self.values.push(value);
            }
        }
    }

    fn numbers(&mut self, line: &Line<BigRational, u8>, wanted: u8) {
        if !self.is_open() {
            return;
        }
        let mut pieces: Vec<_> = line.pieces().filter(|piece| piece.1 & wanted != 0).map(|piece| piece.0).collect();
        pieces.sort_by_key(|piece| piece.to.filter(|cut| !cut.point.is_positive()).map(|cut| -&cut.point));
        for piece in pieces {
            let number = |number: BigRational| (kind(&number) == wanted).then(|| Data::Number(number.into()));
            match (only_point(&piece), wanted) {
                (Some(point), _) => self.offer(number(point.clone())),
                (None, INTEGERS) => self.offer(multiples(&piece, BigRational::one()).filter_map(number)),
                (None, FRACTIONS) => self.offer(ever_finer(&piece, 10).filter_map(number)),
                (None, NON_DECIMALS) => self.offer(ever_finer(&piece, 3).filter_map(number)),
                (None, _) => {
                    let inner = ever_finer(&piece, 10).filter(|number| piece.to.is_none_or(|cut| *number < cut.point));
                    self.offer(inner.map(|number| Data::Irrational(number.into())));
                }
            }
        }
    }

    fn times(&mut self, line: &Line<BigRational, bool>, zoned: bool) {
        for (piece, _) in line.pieces() {
            let time =
                |instant: BigRational, offset| Data::Time { instant: instant.into(), offset: zoned.then_some(offset) };
            if let Some(point) = only_point(&piece) {
                let offsets = 0..=if zoned { MAX_OFFSET } else { 0 };
                self.offer(offsets.flat_map(|size| [size, -size]).map(|offset| time(point.clone(), offset)));
            } else if self.is_open() {
                let round = [DAY, 3600, 60, 1].into_iter().flat_map(|step| multiples(&piece, seconds(step)));
                self.offer(round.chain(ever_finer(&piece, 10)).map(|instant| time(instant, 0)));
            }
        }
    }

    fn floats(&mut self, line: &Line<i64, bool>, format: Format) {
        let ranks = || line.pieces().map(|piece| piece.0.within(!format.infinity(), format.infinity() + 1));
        let tries = self.wanted.min(10_000) + self.excluded.len() + 1;
        for scale in [1.0, 1e1, 1e2, 1e3, 1e6] {
            for (first, last) in ranks().filter(|(first, last)| first <= last) {
                let (low, high) = (format.number(first), format.number(last.min(format.infinity())));
                let (start, step) =
                    if last < 0 { ((high * scale).floor(), -1.0) } else { ((low.max(0.0) * scale).ceil(), 1.0) };
                let round = (0..tries).map(|i| format.rank((start + step * i as f64) / scale));
                let inside = round.filter(|&rank| (first..=last).contains(&rank) && format.number(rank).is_finite());
                self.offer(inside.map(|rank| format.data(rank)));
            }
        }
        self.offer(ranks().flat_map(|(first, last)| first..=last).map(|rank| format.data(rank)));
    }

    fn bytes(&mut self, line: &Line<i64, bool>, data: fn(Arc<[u8]>) -> Data) {
        let lengths = line.pieces().map(|piece| piece.0.within(0, i64::MAX)).flat_map(|(min, max)| min..=max);
        let increment = |bytes: &Vec<u8>| {
            let (mut bytes, position) = (bytes.clone(), bytes.iter().rposition(|&byte| byte < u8::MAX)?);
            bytes[position] += 1;
            bytes[position + 1..].fill(0);
            Some(bytes)
        };
        let all = lengths.flat_map(|length| successors(Some(vec![0; length as usize]), increment));
        self.offer(all.map(|bytes| data(bytes.into())));
    }

    fn texts(&mut self, line: &Line<i64, Language>, data: fn(Arc<str>) -> Data) {
        static ANY: LazyLock<Automaton> =
            LazyLock::new(|| Automaton { runs: vec![(0, 0)], next: vec![vec![0]], accepting: vec![true] });
        for (piece, language) in line.pieces() {
            let automaton = if let Language::Regular(automaton) = language { automaton } else { &*ANY };
            self.offer(words(automaton, 0, &automaton.accepting, piece.within(0, i64::MAX)).map(|w| data(w.into())));
        }
    }

    fn tagged(&mut self, line: &Line<i64, Language>) {
        for (piece, language) in line.pieces() {
            if !self.is_open() {
                return;
            }
            let product = match language {
                Language::Regular(automaton) => automaton.product(&TAGGED, Junction::And, usize::MAX),
                _ => None,
            };
            let automaton = product.as_ref().unwrap_or(&TAGGED);
            let (live, separator) = (automaton.live(), automaton.class(SEPARATOR.into()));
            let takes_tag: Vec<bool> = automaton.next.iter().map(|next| live[next[separator]]).collect();
            let texts = || words(automaton, 0, &takes_tag, piece.within(0, i64::MAX));
            let with_tags = |text: String| {
                let (state, text) = (automaton.run(0, text.chars().chain([SEPARATOR])), Arc::<str>::from(text));
                let english = automaton.accepting[automaton.run(state, "en".chars())].then(|| "en".to_owned());
                let tags = english.into_iter().chain(words(automaton, state, &automaton.accepting, (0, i64::MAX)));
                tags.map(move |tag| Data::Tagged(text.clone(), tag.into()))
            };
            self.offer(texts().flat_map(|text| with_tags(text).take(1)));
            self.offer(texts().flat_map(with_tags));
        }
    }
}

fn only_point<'a>(interval: &Interval<'a, BigRational>) -> Option<&'a BigRational> {
    interval.from.zip(interval.to).filter(|(from, to)| from.point == to.point).map(|(from, _)| &from.point)
}

/// The multiples of a step in an interval: from zero upwards, then downwards.
fn multiples(interval: &Interval<BigRational>, step: BigRational) -> impl Iterator<Item = BigRational> + use<> {
    // To divide the fractions would also reduce the result, which takes far longer.
    let first_after = |cut: &Cut<BigRational>| {
        let (dividend, divisor) = (cut.point.numer() * step.denom(), cut.point.denom() * step.numer());
        let (steps, rest) = dividend.div_mod_floor(&divisor);
        if cut.above || !rest.is_zero() { steps + 1 } else { steps }
    };
    let (first, end) = (interval.from.map(first_after), interval.to.map(first_after));
    let lowest_up = first.clone().map_or(BigInt::zero(), |first| first.max(BigInt::zero()));
    let highest_down = end.clone().map_or(BigInt::zero(), |end| end.min(BigInt::zero())) - 1;
    let up = successors(Some(lowest_up), |n| Some(n + 1)).take_while(move |n| end.as_ref().is_none_or(|end| n < end));
    let down = successors(Some(highest_down), |n: &BigInt| Some(n - 1));
    up.chain(down.take_while(move |n| first.as_ref().is_none_or(|first| n >= first))).map(move |n| &step * n)
}

/// The multiples of 1/base, then of 1/base², and so on, in an interval of more than one point.
fn ever_finer<'a>(interval: &'a Interval<BigRational>, base: u8) -> impl Iterator<Item = BigRational> + 'a {
    let scales = successors(Some(BigInt::from(base)), move |scale| Some(scale * base));
    scales.flat_map(|scale| multiples(interval, BigRational::new(BigInt::one(), scale)))
}
