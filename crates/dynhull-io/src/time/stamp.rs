//! A date and a time of day as they were written, with the two clock readings that jiff lacks.

use jiff::SignedDuration;
use jiff::civil::{self, Date};
use jiff::tz::Offset;

pub const SECOND: i128 = 1_000_000_000;
pub const DAY: i128 = 86_400 * SECOND;

/// What a spelling of a time says.
pub struct Parts {
    pub date: Option<Date>,
    pub clock: civil::Time,
    pub offset: Offset,
}

/// A moment, or a time of day alone.
#[derive(Clone, Copy, PartialEq)]
pub struct Stamp {
    /// Since 1970 began in UTC or, if there is no date, since midnight.
    pub nanoseconds: i128,
    pub has_date: bool,
}

impl Stamp {
    /// What `parse` makes of the text, where `24:00` ends a day and `:60` is a leap second.
    ///
    /// jiff refuses the first, and takes the second for `:59`, which would turn time back. Where
    /// the hour or the second stands depends on the spelling, so it is found by putting other
    /// digits in the place of each `24` or `60`, and seeing whether the clock shows them.
    pub fn read(text: &str, parse: impl Fn(&str) -> Option<Parts>) -> Option<Stamp> {
        const MOST_PLACES: usize = 8;
        let places = |digits| text.match_indices(digits).take(MOST_PLACES);
        let with = |digits, at: usize| parse(&[&text[..at], digits, &text[at + 2..]].concat());
        let Some(mut parts) = parse(text) else {
            let on_the_hour = |digits, at, hour| {
                with(digits, at).filter(|parts| parts.clock == civil::time(hour, 0, 0, 0))
            };
            let start_of_day = places("24")
                .find_map(|(at, _)| on_the_hour("01", at, 1).and(on_the_hour("00", at, 0)))?;
            return Some(start_of_day.stamp(DAY));
        };
        let is_the_second = |at| with("58", at).is_some_and(|parts| parts.clock.second() == 58);
        if parts.clock.second() == 59 && places("60").any(|(at, _)| is_the_second(at)) {
            // Seconds since 1970 leave no room for it, so it is the last instant of its minute.
            parts.clock = civil::time(parts.clock.hour(), parts.clock.minute(), 59, 999_999_999);
        }
        Some(parts.stamp(0))
    }
}

impl Parts {
    fn stamp(&self, later_by: i128) -> Stamp {
        let first_day = civil::date(1970, 1, 1);
        let local = self.date.unwrap_or(first_day).to_datetime(self.clock);
        let offset = SignedDuration::from_secs(self.offset.seconds().into());
        Stamp {
            nanoseconds: (local.duration_since(first_day.into()) - offset).as_nanos() + later_by,
            has_date: self.date.is_some(),
        }
    }
}
