//! From a field to a time, or to the x that a date stands for.
//!
//! A stated [`TimeFormat`] is the only spelling. Without one, a field is a number, a spelling
//! that the [`calendar`] knows, or a date whose [`order`] the input must settle.

mod advice;
mod calendar;
mod doubts;
mod format;
mod order;
mod stamp;
mod value;

pub use doubts::date_as_number;
pub use format::TimeFormat;
pub use order::{Either, Order};
pub use value::{Span, Time};

use crate::decode::legible;
use crate::error::quoted;
use crate::number::Numbers;
use crate::spelling::{is_number, is_vacant};
use crate::{Error, FromText, Options, Result, Warn};
use doubts::Doubts;
use stamp::{SECOND, Stamp};

/// Whether the column of x may hold dates.
#[derive(Clone, Copy, PartialEq)]
pub enum DatesAsX {
    Never,
    /// The first rows have mostly numbers in it, so a date is a number that a spreadsheet mangled.
    Outnumbered,
    /// Its first row tells.
    Possibly,
    /// The stated format is meant for it, so even digits alone are dates.
    Always,
}

/// How a time was written. All times of a column are written alike.
#[derive(Clone, Copy, PartialEq)]
enum Notation {
    Number,
    Date,
    TimeOfDay,
}

/// The notation of a column's first time, and its line.
#[derive(Default)]
struct First(Option<(Notation, u64)>);

impl First {
    #[inline]
    fn agrees(&mut self, notation: Notation, what: &str, line: u64) -> Result<()> {
        let (first, first_line) = *self.0.get_or_insert((notation, line));
        if first == notation {
            return Ok(());
        }
        let [here, there] = [notation, first].map(|notation| match notation {
            Notation::Number => "a number",
            Notation::Date => "a date",
            Notation::TimeOfDay => "a time of day",
        });
        let cause = format!("{what} here is {here}, but {there} on line {first_line}");
        Err(Error::invalid(line, cause))
    }
}

/// Reads the times of one input.
pub struct Times<'a> {
    format: Option<&'a TimeFormat>,
    pub evidence: order::Evidence,
    pub doubts: Doubts<'a>,
    first_time: First,
    first_x: First,
    /// Only the first fault of an input is ever shown, and advice takes long to find.
    has_advised: bool,
}

impl<'a> Times<'a> {
    pub fn new(options: &'a Options, warn: Warn<'a>) -> Self {
        Times {
            format: options.time_format.as_ref(),
            evidence: order::Evidence::default(),
            doubts: Doubts::new(options.span.as_ref(), warn),
            first_time: First::default(),
            first_x: First::default(),
            has_advised: false,
        }
    }

    /// The time of a point of this group.
    pub fn read(
        &mut self,
        field: &[u8],
        group: &[u8],
        line: u64,
        numbers: &mut Numbers,
    ) -> Result<Either<Time>> {
        let is_plain = || field.iter().all(|byte| matches!(byte, b'0'..=b'9' | b'.'));
        if self.format.is_none()
            && let Some(text) = numbers.as_it_stands(field).filter(|_| is_plain())
            && let Some(time) = Time::of_decimal(text, 1)
        {
            return self.number(text, time, line);
        }
        let text = legible(field);
        if let Some(stamps) = self.stamp(&text, self.format, line)? {
            (self.first_time).agrees(notation(stamps.value), "the time", line)?;
            self.doubts.stamp(&text, stamps.value, group, line);
            return Ok(stamps.map(|stamp| Time::of_nanoseconds(stamp.nanoseconds)));
        }
        // A stroke makes a part of a date sooner than a fraction.
        if self.format.is_none() && is_number(field) && !field.contains(&b'/') {
            let text = numbers.respell(field, line)?;
            if let Some(time) = Time::of_decimal(&text, 1) {
                return self.number(&text, time, line);
            }
        }
        Err(match self.format {
            _ if is_vacant(field) => Error::invalid(line, "the time is missing"),
            None if calendar::year_after_day_and_month(&text) == Some(2) => {
                order::short_year(&text, line)
            }
            _ => self.unreadable(&text, line),
        })
    }

    /// Whether an earlier row had a date as its x.
    #[inline]
    pub fn has_dates_as_x(&self) -> bool {
        self.first_x.0.is_some()
    }

    /// The seconds that a field of x stands for, or `None` if it is no time.
    pub fn as_x<C: FromText>(
        &mut self,
        field: &[u8],
        dates: DatesAsX,
        line: u64,
    ) -> Result<Option<Either<C>>> {
        if let (DatesAsX::Possibly, Some((_, first_line))) = (dates, self.first_x.0)
            && is_number(field)
        {
            // Skipping such rows would lose them all, if it is the date that is out of place.
            let cause = format!("x here is a number, but a date on line {first_line}");
            return Err(Error::fatal(line, cause));
        }
        let text = legible(field);
        let mut stamps = self.stamp(&text, self.format, line)?;
        if stamps.is_none() && self.format.is_some() && dates == DatesAsX::Possibly {
            // The format is that of the times, which are in another column.
            stamps = self.stamp(&text, None, line)?;
        }
        let Some(stamps) = stamps else {
            return Ok(None);
        };
        self.first_x.agrees(notation(stamps.value), "x", line)?;
        let seconds = stamps.map(|Stamp { nanoseconds, .. }| {
            let number = match nanoseconds % SECOND {
                0 => (nanoseconds / SECOND).to_string(),
                _ => format!("{nanoseconds}e-9"),
            };
            C::from_text(&number)
                .map_err(|cause| Error::invalid(line, format!("{} {cause}", quoted(field))))
        });
        Ok(Some(Either {
            value: seconds.value?,
            if_month_first: seconds.if_month_first.transpose()?,
        }))
    }

    /// The fault of a field that should be a time, and is none.
    pub fn unreadable(&mut self, text: &str, line: u64) -> Error {
        let shown = quoted(text.as_bytes());
        let cause = match (self.format, self.advice(text)) {
            (Some(format), advice) => {
                let format = quoted(format.to_string().as_bytes());
                let advice = advice.map_or(String::new(), |advice| format!("; {advice}"));
                format!("{shown} is no time in the format {format}{advice}")
            }
            (None, Some(advice)) => format!("{shown} is no time in a usual spelling; {advice}"),
            (None, None) => format!(
                "{shown} is no time; expected a number, or a date such as 2021-04-03 or \
                 2021-04-03 14:30:00+02:00, though {}",
                advice::ANY_FORMAT
            ),
        };
        Error::invalid(line, cause)
    }

    /// The formats that would fit a field, for the first field that is asked about.
    pub fn advice(&mut self, text: &str) -> Option<String> {
        let is_first = !std::mem::replace(&mut self.has_advised, true);
        is_first.then(|| advice::formats_for(text)).flatten()
    }

    #[inline]
    fn number(&mut self, text: &str, time: Time, line: u64) -> Result<Either<Time>> {
        self.first_time.agrees(Notation::Number, "the time", line)?;
        self.doubts.number(text, &time, line);
        Ok(Either::sure(time))
    }

    fn stamp(
        &mut self,
        text: &str,
        format: Option<&TimeFormat>,
        line: u64,
    ) -> Result<Option<Either<Stamp>>> {
        Ok(match format {
            Some(format) => format.read(text).map(Either::sure),
            None if calendar::year_after_day_and_month(text) == Some(4) => {
                self.evidence.read(text, line)?
            }
            None => calendar::unambiguous(text).map(Either::sure),
        })
    }
}

fn notation(stamp: Stamp) -> Notation {
    match stamp.has_date {
        true => Notation::Date,
        false => Notation::TimeOfDay,
    }
}

/// Whether a field is a date or a time of day, though its order or its century may be open.
pub fn resembles_date(field: &[u8], format: Option<&TimeFormat>) -> bool {
    let text = legible(field);
    let is_short = |part: &str| (1..=4).contains(&part.len());
    let parts = || text.split(' ').next().unwrap_or_default().split(['/', '-']);
    could_be_date(field)
        && (parts().count() == 3 && parts().all(is_short)
            || format.is_some_and(|format| format.read(&text).is_some())
            || calendar::unambiguous(&text).is_some())
}

/// Whether a field could be a date in any spelling, and is not several fields run together.
pub fn could_be_date(field: &[u8]) -> bool {
    let is_delimiter = |at: usize| match field[at] {
        b',' => field.get(at + 1) != Some(&b' '),
        byte => b";|\t".contains(&byte),
    };
    field.iter().any(u8::is_ascii_digit) && !(0..field.len()).any(is_delimiter)
}
