//! Dates and times of day, as standards, databases and spreadsheets write them.

use jiff::SignedDuration;
use jiff::civil::{self, Date, DateTime};
use jiff::fmt::strtime::BrokenDownTime;
use jiff::fmt::temporal::Pieces;
use jiff::tz::Offset;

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

/// The nanoseconds since 1970 began in UTC, which is also the zone of a time that names none.
pub fn nanoseconds(field: &[u8]) -> Option<i128> {
    // Digits alone are a number, though ISO 8601 would have some of them as a date.
    if field.iter().skip(1).all(u8::is_ascii_digit) {
        return None;
    }
    let (local, offset) = standard(field).or_else(|| customary(str::from_utf8(field).ok()?))?;
    let since_1970 = local.duration_since(civil::date(1970, 1, 1).into());
    Some((since_1970 - SignedDuration::from_secs(offset.seconds().into())).as_nanos())
}

/// Whether the field starts like `03/04/2021` or `3-4-21`.
pub fn is_ambiguous(field: &[u8]) -> bool {
    let date = field
        .split(|byte| b" T".contains(byte))
        .next()
        .unwrap_or(field);
    let parts: Vec<_> = date.split(|byte| b"/-.".contains(byte)).collect();
    let is_day_or_month = |part: &[u8]| {
        let value = crate::spelling::count(part);
        part.len() <= 2 && value.is_some_and(|value| (1..=31).contains(&value))
    };
    match parts[..] {
        [_, _, [_, _, _, _]] if date.contains(&b'.') => false,
        [first, second, [b'0'..=b'9', ..]] => is_day_or_month(first) && is_day_or_month(second),
        _ => false,
    }
}

/// ISO 8601. The name of a zone is of no use without the offset that it had then.
fn standard(field: &[u8]) -> Option<(DateTime, Offset)> {
    let pieces = Pieces::parse(field).ok()?;
    let unnamed = pieces
        .time_zone_annotation()
        .is_none()
        .then_some(Offset::UTC);
    let local = pieces.date().to_datetime(pieces.time().unwrap_or_default());
    Some((local, pieces.to_numeric_offset().or(unnamed)?))
}

fn customary(text: &str) -> Option<(DateTime, Offset)> {
    // A year of fewer digits is a day, or lacks its century.
    let is_whole = |date: &Date| date.year() >= 1000;
    let (date, rest) = prefix(text, &DATES, |parsed| {
        parsed.to_date().ok().filter(is_whole)
    })?;
    if rest.is_empty() {
        return Some((date.into(), Offset::UTC));
    }
    let rest = rest.strip_prefix([' ', 'T', ','])?.trim_start();
    let (time, zone) = prefix(rest, &CLOCKS, |parsed| parsed.to_time().ok())?;
    Some((date.to_datetime(time), offset(zone.trim_start())?))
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
fn offset(zone: &str) -> Option<Offset> {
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
