//! The readers' times, as those of a window and of stops.

use dynhull::Timestamp;
use dynhull::stops::Elapsed;
use dynhull_io::{Error, Record, Time, quoted};

#[derive(Clone, Debug, PartialEq, PartialOrd)]
pub struct Moment(pub Time);

impl Moment {
    /// The time of a record that was read with a column of times.
    pub fn of<C>(record: &Record<C>) -> Moment {
        Moment(record.time.expect("a column of times was named").clone())
    }
}

impl Timestamp for Moment {
    type Span = Time;

    fn is_positive(span: &Time) -> bool {
        *span > Time::from(0)
    }

    #[inline]
    fn is_within(&self, span: &Time, now: &Moment) -> bool {
        &now.0 - &self.0 < *span
    }
}

impl Elapsed for Moment {
    fn is_duration(span: &Time) -> bool {
        *span >= Time::from(0)
    }

    fn since(&self, earlier: &Moment) -> Time {
        &self.0 - &earlier.0
    }
}

/// The fault of a record whose time is before that of `last_line`, the last line of its group.
pub fn went_back<C>(record: &Record<C>, last_line: u64, is_grouped: bool) -> Error {
    let sort = "--sort takes the rows in order of time";
    let rest = match is_grouped {
        true => format!(" in the group {}; {sort}", quoted(record.group)),
        false => format!("; {sort}, and --by tells several tracks apart"),
    };
    let cause = format!("the time is before that of line {last_line}{rest}");
    Error::fatal(record.line, cause)
}
