//! Converts between `xsd:dateTime` literals and the time line, in the proleptic Gregorian calendar with a year 0.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{ToPrimitive, Zero};

use super::lexical::{decimal, is_digits};
use super::value::{Data, decimal_text};

/// The largest time zone offset, in minutes.
pub(super) const MAX_OFFSET: i16 = 14 * 60;
pub(super) const DAY: i128 = 86_400;
/// The calendar repeats every 400 years, which have this many days.
const CYCLE: i128 = 146_097;

pub(super) fn seconds(count: i128) -> BigRational {
    BigRational::from(BigInt::from(count))
}

fn days_in_month(year: i128, month: i128) -> i128 {
    match month {
        2 => 28 + i128::from(year % 4 == 0 && (year % 100 != 0 || year % 400 == 0)),
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    }
}

/// The days from the start of 2000 to the start of a year.
fn year_start(year: i128) -> i128 {
    let multiples = |period: i128| (year - 2000 + period - 1).div_euclid(period);
    (year - 2000) * 365 + multiples(4) - multiples(100) + multiples(400)
}

fn two_digits(text: &str) -> Option<i128> {
    (text.len() == 2 && is_digits(text)).then(|| text.parse().ok())?
}

pub(super) fn parse(text: &str) -> Option<Data> {
    let (date, clock) = text.split_once('T')?;
    let (clock, zone) = clock.split_at(clock.find(['Z', '+', '-']).unwrap_or(clock.len()));
    let offset = match zone {
        "" => None,
        "Z" => Some(0),
        _ => {
            let (hours, minutes) = zone.strip_prefix(['+', '-'])?.split_once(':')?;
            let size = two_digits(hours)? * 60 + two_digits(minutes).filter(|&minutes| minutes < 60)?;
            let size = i16::try_from(size).ok().filter(|&size| size <= MAX_OFFSET)?;
            Some(if zone.starts_with('-') { -size } else { size })
        }
    };
    let local = seconds(parse_date(date)? * DAY) + parse_clock(clock)?;
    Some(Data::Time { instant: (local - seconds(i128::from(offset.unwrap_or(0)) * 60)).into(), offset })
}

fn parse_date(text: &str) -> Option<i128> {
    let mut parts = text.rsplitn(3, '-');
    let (day, month, year) = (two_digits(parts.next()?)?, two_digits(parts.next()?)?, parts.next()?);
    let digits = year.strip_prefix('-').unwrap_or(year);
    if !is_digits(digits) || digits.len() < 4 || (digits.len() > 4 && digits.starts_with('0')) {
        return None;
    }
    let year = i128::from(year.parse::<i64>().ok()?);
    let exists = (1..=12).contains(&month) && (1..=days_in_month(year, month)).contains(&day);
    exists.then(|| year_start(year) + (1..month).map(|month| days_in_month(year, month)).sum::<i128>() + day - 1)
}

fn parse_clock(text: &str) -> Option<BigRational> {
    let mut parts = text.splitn(3, ':');
    let (hour, minute, second) = (two_digits(parts.next()?)?, two_digits(parts.next()?)?, parts.next()?);
    let (whole, fraction) = second.split_once('.').unwrap_or((second, "0"));
    let second = decimal(second).filter(|_| is_digits(fraction))?;
    let exists =
        two_digits(whole)? < 60 && minute < 60 && (hour < 24 || (hour == 24 && minute == 0 && second.is_zero()));
    exists.then(|| second + seconds(hour * 3600 + minute * 60))
}

pub(super) fn write(instant: &BigRational, offset: Option<i16>) -> Option<String> {
    let whole = instant.floor();
    let local = whole.numer().to_i128()? + i128::from(offset.unwrap_or(0)) * 60;
    let (days, clock) = (local.div_euclid(DAY), local.rem_euclid(DAY));
    let estimate = 2000 + (days * 400).div_euclid(CYCLE);
    let year = (estimate - 1..=estimate + 1).rfind(|&year| year_start(year) <= days)?;
    let (mut month, mut day) = (1, days - year_start(year));
    while day >= days_in_month(year, month) {
        day -= days_in_month(year, month);
        month += 1;
    }
    let zone = match offset {
        None => String::new(),
        Some(0) => "Z".into(),
        Some(size) => format!("{}{:02}:{:02}", if size < 0 { '-' } else { '+' }, size.abs() / 60, size.abs() % 60),
    };
    let date = format!("{}{:04}-{month:02}-{:02}", if year < 0 { "-" } else { "" }, year.abs(), day + 1);
    let fraction = decimal_text(&(instant - whole));
    Some(format!("{date}T{:02}:{:02}:{:02}{}{zone}", clock / 3600, clock / 60 % 60, clock % 60, &fraction[1..]))
}
