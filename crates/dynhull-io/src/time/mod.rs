//! From a field to a time.

mod calendar;
mod value;

pub use value::{Span, Time};

use crate::error::quoted;
use crate::number::Numbers;
use crate::spelling::{is_number, is_vacant};
use crate::{Error, Result};

/// How a time was written.
#[derive(Clone, Copy, PartialEq)]
pub enum Notation {
    Number,
    Date,
}

impl Time {
    pub(crate) fn read(field: &[u8], line: u64, numbers: &mut Numbers) -> Result<(Time, Notation)> {
        let is_plain = || field.iter().all(|byte| matches!(byte, b'0'..=b'9' | b'.'));
        if let Some(text) = numbers.as_it_stands(field).filter(|_| is_plain())
            && let Some(time) = Time::of_decimal(text, 1)
        {
            return Ok((time, Notation::Number));
        }
        if let Some(nanoseconds) = calendar::nanoseconds(field) {
            let time = Time::of_nanoseconds(nanoseconds);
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

    /// What this number may count, if it is unlikely to count seconds.
    pub(crate) fn likelier_unit(&self) -> Option<&'static str> {
        match self.to_f64() {
            1e11.. => Some("milliseconds or less"),
            19_000_101.0..=21_001_231.0 => Some("a date without its hyphens"),
            // Spreadsheets count days from 1900, and these are the years from 1980 to 2059.
            29_221.0..58_441.0 => Some("a spreadsheet's count of days"),
            _ => None,
        }
    }
}
