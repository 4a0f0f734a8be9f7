//! A spelling of times that the user states.

use std::borrow::Cow;
use std::fmt;
use std::str::FromStr;

use jiff::SignedDuration;
use jiff::civil::{self, Date, Weekday};
use jiff::fmt::strtime::BrokenDownTime;
use jiff::tz::Offset;

use super::calendar;
use super::stamp::{Parts, Stamp};
use crate::Error;

/// How times are written, parsed from a `strptime` format such as `%d/%m/%Y %H:%M`.
///
/// The directives are [those of jiff](https://docs.rs/jiff/1/jiff/fmt/strtime/). With no date in
/// the format, times count from midnight. A date that lacks its day or month has the first, and
/// one that lacks its year is in 1970. At the end of a format, `%z` or `%Z` reads any numeric
/// offset, `Z`, `UTC` or `GMT`.
#[derive(Clone, Debug)]
pub struct TimeFormat {
    whole: String,
    /// Where the directive for a zone at the end begins, or else the length.
    zone_start: usize,
    /// For each word of the format, how many digits it has if they run together, as in `%H%M%S`.
    widths: Vec<Option<usize>>,
}

impl FromStr for TimeFormat {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let refusal = |cause: &dyn fmt::Display| {
            Error::Request(format!(
                "expected a strptime format such as '%d/%m/%Y %H:%M:%S', but {cause}"
            ))
        };
        let format = TimeFormat::unchecked(text.trim());
        let body = &format.whole[..format.zone_start];
        if !body.replace("%%", "").contains('%') {
            return Err(refusal(&"this has no directive for a date or a time"));
        }
        // A format is sound if it can read a time that it wrote.
        let moment = civil::date(2021, 11, 23).at(14, 35, 46, 0);
        let mut example = BrokenDownTime::from(moment);
        example.set_offset(Some(Offset::UTC));
        let written = example.to_string(body).map_err(|error| refusal(&error))?;
        BrokenDownTime::parse(body, &written).map_err(|error| refusal(&error))?;
        match format.read(&written) {
            Some(_) => Ok(format),
            None => Err(refusal(&"these directives do not make a time together")),
        }
    }
}

impl fmt::Display for TimeFormat {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.whole)
    }
}

impl TimeFormat {
    pub(super) fn unchecked(format: &str) -> Self {
        let mut zones = ["%z", "%:z", "%Z"].iter();
        let body = zones.find_map(|zone| format.strip_suffix(zone));
        TimeFormat {
            whole: format.to_owned(),
            zone_start: body.unwrap_or(format).len(),
            widths: format.split_whitespace().map(run_of_digits).collect(),
        }
    }

    pub(super) fn read(&self, text: &str) -> Option<Stamp> {
        Stamp::read(&self.padded(text), |text| self.parts(text))
    }

    /// The text with the leading zeros that a spreadsheet drops. Without them `%H%M%S` would
    /// read 01:30:05 as 13:00:05.
    fn padded<'a>(&self, text: &'a str) -> Cow<'a, str> {
        let digits = |word: &str| word.bytes().take_while(u8::is_ascii_digit).count();
        let lacking = |(word, width): (&str, &Option<usize>)| {
            let width = width.filter(|_| digits(word) > 0);
            width.map_or(0, |width| width.saturating_sub(digits(word)))
        };
        let words = || text.split_whitespace().zip(&self.widths);
        if words().all(|word| lacking(word) == 0)
            || text.split_whitespace().count() != self.widths.len()
        {
            return text.into();
        }
        let padded = words().map(|word| "0".repeat(lacking(word)) + word.0);
        Vec::from_iter(padded).join(" ").into()
    }

    fn parts(&self, text: &str) -> Option<Parts> {
        let (body, zone) = self.whole.split_at(self.zone_start);
        let (mut parsed, length) = BrokenDownTime::parse_prefix(body, text).ok()?;
        let offset = match text.get(length..)? {
            // The name of a zone is of no use without the offset that it had then.
            "" if parsed.iana_time_zone().is_some() => parsed.offset()?,
            "" => parsed.offset().unwrap_or(Offset::UTC),
            _ if zone.is_empty() => return None,
            rest => calendar::offset(rest)?,
        };
        if let Some(whole) = parsed.timestamp() {
            let sign = if text.starts_with('-') { -1 } else { 1 };
            let fraction = sign * i64::from(parsed.subsec_nanosecond().unwrap_or(0));
            let moment = whole.checked_add(SignedDuration::from_nanos(fraction));
            let local = Offset::UTC.to_datetime(moment.ok()?);
            return Some(Parts {
                date: Some(local.date()),
                clock: local.time(),
                offset: Offset::UTC,
            });
        }
        let clock = civil::Time::new(
            parsed.hour().unwrap_or(0),
            parsed.minute().unwrap_or(0),
            parsed.second().unwrap_or(0),
            parsed.subsec_nanosecond().unwrap_or(0),
        );
        Some(Parts {
            date: completed_date(&mut parsed)?,
            clock: clock.ok()?,
            offset,
        })
    }
}

/// The first day that agrees with what was parsed, if anything of a date was. The outer `None` is
/// for a date that does not exist.
fn completed_date(parsed: &mut BrokenDownTime) -> Option<Option<Date>> {
    let weeks = [
        parsed.iso_week(),
        parsed.monday_based_week(),
        parsed.sunday_based_week(),
    ];
    let (has_week, has_day) = (weeks != [None; 3], parsed.day_of_year().is_some());
    let has_year = parsed.year().or(parsed.iso_week_year()).is_some();
    if !(has_year || has_week || has_day || parsed.month().or(parsed.day()).is_some()) {
        // A weekday alone would be dropped without a word.
        return parsed.weekday().is_none().then_some(None);
    }
    if !has_year {
        parsed.set_year(Some(1970)).ok()?;
        parsed.set_weekday(None);
    }
    if has_week {
        parsed.set_weekday(parsed.weekday().or(Some(Weekday::Monday)));
    } else if !has_day {
        parsed.set_month(parsed.month().or(Some(1))).ok()?;
        parsed.set_day(parsed.day().or(Some(1))).ok()?;
    }
    (parsed.to_date().ok())
        .filter(calendar::has_whole_year)
        .map(Some)
}

/// How many digits a word of a format starts with, if several fields have nothing between them.
fn run_of_digits(mut word: &str) -> Option<usize> {
    let (mut fields, mut digits) = (0, 0);
    while let Some(directive) = word.strip_prefix('%') {
        digits += match directive.bytes().next() {
            Some(b'Y') => 4,
            Some(b'j') => 3,
            Some(b'y' | b'm' | b'd' | b'H' | b'I' | b'M' | b'S') => 2,
            _ => break,
        };
        (fields, word) = (fields + 1, &directive[1..]);
    }
    (fields > 1).then_some(digits)
}
