//! Times and spans, held exactly, so that 0.3 is just 0.2 after 0.1.

mod calendar;

use std::cmp::Ordering;

use dynhull::{Rational, Timestamp};

use super::error::quoted;
use super::number::Numbers;
use super::spelling::{is_number, is_vacant, unsigned};
use super::{Error, Result};

/// The decimal places of a fixed-point [`Time`].
const PLACES: u32 = 18;

/// A number, or for a date the seconds since 1970 began in UTC.
#[derive(Clone, Debug)]
pub enum Time {
    /// In units of the last of [`PLACES`] decimals. Nearly every time fits.
    Fixed(i128),
    Exact(Rational),
}

/// How a time was written.
#[derive(Clone, Copy, PartialEq)]
pub enum Notation {
    Number,
    Date,
}

impl Time {
    pub fn read(field: &[u8], line: u64, numbers: &mut Numbers) -> Result<(Time, Notation)> {
        let is_plain = || field.iter().all(|byte| matches!(byte, b'0'..=b'9' | b'.'));
        if let Some(text) = numbers.as_it_stands(field).filter(|_| is_plain())
            && let Some(time) = Time::of_decimal(text, 1)
        {
            return Ok((time, Notation::Number));
        }
        if let Some(nanoseconds) = calendar::nanoseconds(field) {
            let time = Time::Fixed(nanoseconds * 10_i128.pow(PLACES - 9));
            return Ok((time, Notation::Date));
        }
        let shown = quoted(field);
        if calendar::is_ambiguous(field) {
            let cause = format!(
                "{shown} is ambiguous, since dates of this form have the day first in some \
                 countries and the month or the year in others; write them as 2021-04-03 is"
            );
            return Err(Error::fatal(line, cause));
        }
        // A stroke makes a part of a date sooner than a fraction.
        let time = match is_number(field) && !field.contains(&b'/') {
            true => Time::of_decimal(&numbers.respell(field, line)?, 1),
            false => None,
        };
        time.map(|time| (time, Notation::Number)).ok_or_else(|| {
            let cause = match is_vacant(field) {
                true => "the time is missing".into(),
                false => format!(
                    "{shown} is no time; expected a number, or a date such as \
                     2021-04-03 or 2021-04-03 14:30:00+02:00"
                ),
            };
            Error::invalid(line, cause)
        })
    }

    /// A number in plain spelling, times a whole factor.
    fn of_decimal(text: &str, factor: i128) -> Option<Time> {
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let (whole, decimals) = unsigned(mantissa)
            .split_once('.')
            .unwrap_or((unsigned(mantissa), ""));
        let fixed = || {
            let mut digits = whole.bytes().chain(decimals.bytes()).peekable();
            digits.peek()?;
            let magnitude = digits.try_fold(0_i128, |sum, digit| {
                sum.checked_mul(10)?
                    .checked_add(char::from(digit).to_digit(10)?.into())
            })?;
            let shift = i64::from(exponent.parse::<i32>().ok()?) + i64::from(PLACES);
            let scale = 10_i128.checked_pow((shift - decimals.len() as i64).try_into().ok()?)?;
            let sign = if text.starts_with('-') { -1 } else { 1 };
            magnitude.checked_mul(scale)?.checked_mul(sign * factor)
        };
        let exact = || text.parse().ok().filter(|_| factor == 1).map(Time::Exact);
        fixed().map(Time::Fixed).or_else(exact)
    }

    fn exact(&self) -> Rational {
        match self {
            Time::Fixed(units) => format!("{units}e-{PLACES}").parse().expect("a decimal"),
            Time::Exact(exact) => exact.clone(),
        }
    }

    /// What this number may count, if it is unlikely to count seconds.
    pub fn likelier_unit(&self) -> Option<&'static str> {
        match self.exact().to_f64() {
            1e11.. => Some("milliseconds or less"),
            19_000_101.0..=21_001_231.0 => Some("a date without its hyphens"),
            // Spreadsheets count days from 1900, and these are the years from 1980 to 2059.
            29_221.0..58_441.0 => Some("a spreadsheet's count of days"),
            _ => None,
        }
    }
}

impl PartialEq for Time {
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl PartialOrd for Time {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        match (self, other) {
            (Time::Fixed(ours), Time::Fixed(theirs)) => ours.partial_cmp(theirs),
            _ => self.exact().partial_cmp(&other.exact()),
        }
    }
}

impl Timestamp for Time {
    type Span = Time;

    fn is_positive(span: &Time) -> bool {
        *span > Time::Fixed(0)
    }

    fn is_within(&self, span: &Time, now: &Time) -> bool {
        match (self, span, now) {
            (Time::Fixed(time), Time::Fixed(span), Time::Fixed(now)) => time.is_within(span, now),
            _ => self.exact().is_within(&span.exact(), &now.exact()),
        }
    }
}

/// The value of `--span`.
#[derive(Clone)]
pub struct Span {
    pub length: Time,
    /// Whether a unit made the length a number of seconds.
    pub has_unit: bool,
}

impl std::str::FromStr for Span {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let number = text.trim_end_matches(char::is_alphabetic);
        let unit = &text[number.len()..];
        let length = match unit {
            "ms" => Time::of_decimal(&format!("{}e-3", number.trim()), 1),
            _ => {
                let seconds = match unit {
                    "" | "s" | "sec" | "second" | "seconds" => Some(1),
                    "m" | "min" | "minute" | "minutes" => Some(60),
                    "h" | "H" | "hour" | "hours" => Some(3600),
                    "d" | "D" | "day" | "days" => Some(86_400),
                    "w" | "W" | "week" | "weeks" => Some(7 * 86_400),
                    _ => None,
                };
                seconds.and_then(|seconds| Time::of_decimal(number.trim(), seconds))
            }
        };
        let length =
            length.ok_or("expected a number, alone or with a unit: ms, s, m, h, d or w")?;
        let has_unit = !unit.is_empty();
        match Time::is_positive(&length) {
            true => Ok(Span { length, has_unit }),
            false => Err("a span must be greater than zero"),
        }
    }
}
