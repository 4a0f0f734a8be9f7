//! Times that are read by the rules, but may not be what their writer meant. Each kind of doubt
//! earns one warning.

use std::ops::Range;

use super::stamp::{DAY, Stamp};
use super::{Span, Time, TimeFormat, calendar, could_be_date, resembles_date};
use crate::Warn;
use crate::columns::{has_word, label};
use crate::decode::legible;
use crate::error::quoted;
use crate::row::Row;
use crate::spelling::count;

pub struct Doubts<'a> {
    warn: Warn<'a>,
    span: Option<&'a Span>,
    has_begun: bool,
    /// Kept while every number so far could be a clock or a date with its marks left out.
    digits: Option<Digits>,
    /// What the times lack, while another column may have it.
    lack: Option<Lack>,
    /// The last time of day that had no date, and its group.
    last_clock: Option<(i128, Vec<u8>)>,
    has_passed_midnight: bool,
    has_ignored_list: bool,
}

enum Lack {
    /// The first time was a date alone, under a span of less than a day.
    Clock,
    /// The first time was a time of day alone.
    Date,
    /// The same, and this column had this date. That does no harm until the date changes.
    DateIn(usize, Vec<u8>),
}

/// Numbers that may be written in a format such as `%H%M%S`.
struct Digits {
    format: TimeFormat,
    meaning: &'static str,
    first: String,
    line: u64,
    rows: usize,
    /// Until more than the last two digits have changed, both readings give the same differences.
    has_carried: bool,
}

impl<'a> Doubts<'a> {
    pub fn new(span: Option<&'a Span>, warn: Warn<'a>) -> Self {
        Doubts {
            warn,
            span,
            has_begun: false,
            digits: None,
            lack: None,
            last_clock: None,
            has_passed_midnight: false,
            has_ignored_list: false,
        }
    }

    /// Looks at a time that was read as a number.
    #[inline]
    pub fn number(&mut self, text: &str, time: &Time, line: u64) {
        // So many seconds in a row would have included some that no clock shows.
        const ENOUGH_ROWS: usize = 100;
        if !std::mem::replace(&mut self.has_begun, true) {
            self.first_number(text, time, line);
        }
        self.digits.take_if(|digits| !digits.survives(text));
        if (self.digits.as_ref()).is_some_and(|it| it.has_carried && it.rows >= ENOUGH_ROWS) {
            self.finish();
        }
    }

    /// Looks at a date or a time of day.
    pub fn stamp(&mut self, text: &str, stamp: Stamp, group: &[u8], line: u64) {
        if !std::mem::replace(&mut self.has_begun, true) {
            let is_short = |span: &Span| *span.length() < Time::of_nanoseconds(DAY);
            let is_date_alone = stamp.nanoseconds % DAY == 0 && !text.contains(':');
            self.lack = match stamp.has_date {
                true => (is_date_alone && self.span.is_some_and(is_short)).then_some(Lack::Clock),
                false => Some(Lack::Date),
            };
        }
        if stamp.has_date || self.has_passed_midnight {
            return;
        }
        let (last, last_group) = self.last_clock.get_or_insert_default();
        if *last - stamp.nanoseconds > DAY / 2 && last_group == group {
            self.has_passed_midnight = true;
            (self.warn)(&format!(
                "line {line}: the times seem to pass midnight here, so that sorting would put the \
                 second day first; give the date too, as in --time DATE --time CLOCK"
            ));
        }
        *last = stamp.nanoseconds;
        group.clone_into(last_group);
    }

    /// Looks at the other fields of a row whose time has just been read.
    #[inline]
    pub fn beside(&mut self, row: &Row, names: Option<&Row>) {
        if self.lack.is_some() {
            self.lack = self
                .lack
                .take()
                .and_then(|lack| self.look_for(lack, row, names));
        }
    }

    /// Whether [`Self::one_for_a_line`] has yet to warn.
    pub fn minds_lists(&self) -> bool {
        !self.has_ignored_list
    }

    /// Notes a feature that was given one time, though its property `list` has one for each position.
    pub fn one_for_a_line(&mut self, list: &[u8], line: u64) {
        self.has_ignored_list = true;
        (self.warn)(&format!(
            "line {line}: all positions of this feature get one time, though it has a time for \
             each; --time {} takes those",
            quoted(list)
        ));
    }

    /// Gives the warning that was waiting for more rows.
    pub fn finish(&mut self) {
        if let Some(digits) = self.digits.take().filter(|digits| digits.has_carried) {
            self.tell_of_digits(&digits, "plain numbers");
        }
    }

    fn first_number(&mut self, text: &str, time: &Time, line: u64) {
        self.digits = Digits::of(text, line);
        if !self.span.is_some_and(|span| span.has_unit) {
            return;
        }
        if let Some(date) = self.digits.take_if(|digits| digits.meaning == DATE) {
            return self.tell_of_digits(&date, "seconds");
        }
        let unit = match time.to_f64() {
            1e11.. => "milliseconds or less",
            days if SPREADSHEET_DAYS.contains(&days) => "a spreadsheet's count of days",
            _ => return,
        };
        (self.warn)(&format!(
            "line {line}: taking the times as seconds, since the span has a unit, though this one \
             looks like {unit}; a span without a unit is in the unit of the times"
        ));
    }

    fn tell_of_digits(&self, digits: &Digits, taken_as: &str) {
        (self.warn)(&format!(
            "line {}: taking the times as {taken_as}, though {} looks like {}; \
             --time-format '{}' reads it so",
            digits.line,
            quoted(digits.first.as_bytes()),
            digits.meaning,
            digits.format
        ));
    }

    /// Returns what is left to look for in later rows.
    fn look_for(&self, lack: Lack, row: &Row, names: Option<&Row>) -> Option<Lack> {
        let is_clock = |field: &[u8]| {
            calendar::unambiguous(&legible(field)).is_some_and(|stamp| !stamp.has_date)
        };
        let doubt = match lack {
            Lack::Clock => format!(
                "the times are whole days, and the span is less than one; a second --time adds \
                 the time of day from {}",
                label(
                    column_with(is_clock, &["time", "clock", "utc"], row, names)?,
                    names
                )
            ),
            Lack::Date => {
                let is_date = |field: &[u8]| resembles_date(field, None) && !is_clock(field);
                let column = column_with(is_date, &["date"], row, names)?;
                return Some(Lack::DateIn(column, row.field(column).to_vec()));
            }
            Lack::DateIn(column, ref first) => {
                if row.field(column) == first || !could_be_date(row.field(column)) {
                    return Some(lack);
                }
                format!(
                    "the times have no date, though the one in {} changes here; another --time \
                     before this one adds it",
                    label(column, names)
                )
            }
        };
        (self.warn)(&format!("line {}: {doubt}", row.line));
        None
    }
}

/// A column whose field fits, or is a few digits under a name with one of the words. A column of
/// such a name comes first.
fn column_with(
    fits: impl Fn(&[u8]) -> bool,
    words: &[&str],
    row: &Row,
    names: Option<&Row>,
) -> Option<usize> {
    let is_named = |column| names.is_some_and(|names| has_word(names.field(column), words));
    let is_candidate = |&column: &usize| {
        let field = row.field(column);
        fits(field) || field.len() <= 8 && count(field).is_some() && is_named(column)
    };
    (0..row.width())
        .filter(is_candidate)
        .min_by_key(|&column| !is_named(column))
}

/// What a number in a column of dates may stand for, and what to do about it.
pub fn date_as_number(field: &[u8]) -> Option<String> {
    let text = legible(field);
    match Digits::of(&text, 0).filter(|digits| digits.meaning == DATE) {
        Some(date) => Some(format!("--time-format '{}' reads it as dates", date.format)),
        None => (SPREADSHEET_DAYS.contains(&text.parse::<f64>().ok()?))
            .then(|| "it looks like a spreadsheet's count of days, so x is in days".into()),
    }
}

/// Spreadsheets count days from 1900, and these are the years from 1980 to 2059.
const SPREADSHEET_DAYS: Range<f64> = 29_221.0..58_441.0;

const DATE: &str = "a date without its hyphens";

impl Digits {
    fn of(text: &str, line: u64) -> Option<Digits> {
        let whole = whole_part(text);
        let is_recent = whole.starts_with("19") || whole.starts_with("20");
        let (format, meaning) = match whole.len() {
            5 | 6 => ("%H%M%S", "a time of day, HHMMSS"),
            8 if is_recent => ("%Y%m%d", DATE),
            12 if is_recent => ("%Y%m%d%H%M", DATE),
            14 if is_recent => ("%Y%m%d%H%M%S", DATE),
            _ => return None,
        };
        let has_fraction = whole.len() < text.len() && format.ends_with('S');
        let fraction = if has_fraction { "%.f" } else { "" };
        let format = TimeFormat::unchecked(&[format, fraction].concat());
        format.read(whole).map(|_| Digits {
            format,
            meaning,
            first: text.to_owned(),
            line,
            rows: 0,
            has_carried: false,
        })
    }

    fn survives(&mut self, text: &str) -> bool {
        let hundreds = |text| count(whole_part(text).as_bytes()).map(|whole| whole / 100);
        self.rows += 1;
        self.has_carried |= hundreds(text) != hundreds(&self.first);
        // The format would take 60 for a leap second.
        let is_leap = self.meaning != DATE && whole_part(text).ends_with("60");
        self.format.read(whole_part(text)).is_some() && !is_leap
    }
}

fn whole_part(text: &str) -> &str {
    text.split_once('.').map_or(text, |(whole, _)| whole)
}
