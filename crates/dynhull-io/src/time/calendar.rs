//! The dates and times of day that are read without a format, as standards, databases and
//! spreadsheets write them.

use jiff::civil::{self, Date};
use jiff::fmt::strtime::BrokenDownTime;
use jiff::fmt::temporal::Pieces;
use jiff::tz::Offset;

use super::stamp::{Parts, Stamp};
use crate::spelling::count;

/// The forms that can be read in one way only. Nobody writes the month first between points.
const DATES: [&str; 9] = [
    "%Y-%m-%d",
    "%Y/%m/%d",
    "%Y.%m.%d",
    "%d.%m.%Y",
    "%d-%b-%Y",
    "%d %b %Y",
    "%d %B %Y",
    "%b %d, %Y",
    "%B %d, %Y",
];

/// A form comes before those that match a part of it.
const CLOCKS: [&str; 4] = ["%I:%M:%S%.f %p", "%I:%M %p", "%H:%M:%S%.f", "%H:%M"];

/// A date or a time of day that can be read in one way only. With no zone it is in UTC.
pub fn unambiguous(text: &str) -> Option<Stamp> {
    match text.as_bytes() {
        // Digits alone are a number, though ISO 8601 would have some of them as a date.
        bytes if bytes.iter().skip(1).all(u8::is_ascii_digit) => None,
        [_, b':', ..] | [_, _, b':', ..] => Stamp::read(text, |text| with_clock(None, text)),
        _ => Stamp::read(text, |text| {
            standard(text).or_else(|| customary(text, &DATES))
        }),
    }
}

/// A date in one of these forms, and perhaps a time of day after it.
pub fn dated(text: &str, forms: &[&str]) -> Option<Stamp> {
    Stamp::read(text, |text| customary(text, forms))
}

/// The length of the year, if the text starts like `03/04/2021` or `3-4-21`, whose order of day
/// and month differs between countries.
pub fn year_after_day_and_month(text: &str) -> Option<usize> {
    let is_day_or_month = |part: &str| {
        part.len() <= 2 && count(part.as_bytes()).is_some_and(|value| (1..=31).contains(&value))
    };
    let mut parts = text.splitn(3, ['/', '-', '.']);
    let mut day_or_month = || parts.next().filter(|part| is_day_or_month(part));
    let (first, _) = (day_or_month()?, day_or_month()?);
    let year = parts.next()?.bytes().take_while(u8::is_ascii_digit).count();
    let has_points = text[first.len()..].starts_with('.');
    (year == 2 || year == 4 && !has_points).then_some(year)
}

/// A year of fewer digits is a day, or lacks its century.
pub fn has_whole_year(date: &Date) -> bool {
    date.year() >= 1000
}

/// ISO 8601. The name of a zone is of no use without the offset that it had then.
fn standard(text: &str) -> Option<Parts> {
    let pieces = Pieces::parse(text).ok()?;
    let is_unnamed = pieces.time_zone_annotation().is_none();
    Some(Parts {
        date: Some(pieces.date()),
        clock: pieces.time().unwrap_or_default(),
        offset: (pieces.to_numeric_offset()).or(is_unnamed.then_some(Offset::UTC))?,
    })
}

fn customary(text: &str, forms: &[&str]) -> Option<Parts> {
    let (date, rest) = prefix(text, forms, |parsed| {
        parsed.to_date().ok().filter(has_whole_year)
    })?;
    if rest.is_empty() {
        return Some(Parts {
            date: Some(date),
            clock: civil::Time::midnight(),
            offset: Offset::UTC,
        });
    }
    with_clock(Some(date), rest.strip_prefix([' ', 'T', ','])?.trim_start())
}

/// Reads a time of day, and perhaps a zone.
fn with_clock(date: Option<Date>, text: &str) -> Option<Parts> {
    // Most clocks have 24 hours, and a form that fails takes as long as one that fits.
    let forms = &CLOCKS[if text.contains(['M', 'm']) { 0 } else { 2 }..];
    let (clock, zone) = prefix(text, forms, |parsed| parsed.to_time().ok())?;
    let offset = offset(zone)?;
    Some(Parts {
        date,
        clock,
        offset,
    })
}

/// What the first format that fits makes of the start of the text, and the rest.
fn prefix<'a, T>(
    text: &'a str,
    formats: &[&str],
    finish: impl Fn(BrokenDownTime) -> Option<T>,
) -> Option<(T, &'a str)> {
    formats.iter().find_map(|format| {
        let (parsed, length) = BrokenDownTime::parse_prefix(format, text).ok()?;
        Some((finish(parsed)?, text.get(length..)?))
    })
}

/// Reads `UTC`, `+02:00`, `GMT+0200` or `+0200 CEST`. An abbreviation alone has several meanings.
pub fn offset(zone: &str) -> Option<Offset> {
    let zone = zone.trim_start();
    let bare = ["UTC", "GMT", "Z"]
        .iter()
        .find_map(|name| zone.strip_prefix(name));
    let digits = match bare.unwrap_or(zone) {
        "" => return Some(Offset::UTC),
        rest => rest.trim_end_matches(char::is_alphabetic).trim_end(),
    };
    let example = format!("2000-01-01T00:00:00.0{digits}");
    Pieces::parse(&example)
        .ok()?
        .to_numeric_offset()
        .filter(|_| digits.starts_with(['+', '-']))
}
