//! One type for every time and span, so that windows and stops are compiled once for all clocks.

use std::cmp::Ordering;

use dynhull::stops::Elapsed;
use dynhull::{Rational, Timestamp};
use pyo3::prelude::*;
use pyo3::types::PyFloat;
use serde::{Deserialize, Serialize};

use crate::arrays::{self, Array};
use crate::number::Typed;

/// A time or a span. Pickles hold it, so the order of the variants cannot change.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub enum Time {
    /// It is wide, so that a span can exceed the age of any `i64`.
    Integer(i128),
    Float(f64),
}

impl Time {
    /// The same number as a float, if that rounds nothing.
    fn as_float(self) -> Option<f64> {
        match self {
            Time::Float(float) => Some(float),
            Time::Integer(integer) => {
                (integer.unsigned_abs() <= 1 << f64::MANTISSA_DIGITS).then_some(integer as f64)
            }
        }
    }

    /// For the rare stream that mixes floats with huge integers. `None` unless it is finite.
    #[cold]
    fn as_rational(self) -> Option<Rational> {
        match self {
            Time::Integer(integer) => integer.to_string().parse().ok(),
            // No float has more decimals.
            Time::Float(float) => format!("{float:.1074}").parse().ok(),
        }
    }
}

impl PartialEq for Time {
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl PartialOrd for Time {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        if let (Time::Integer(own), Time::Integer(other)) = (self, other) {
            return own.partial_cmp(other);
        }
        match (self.as_float(), other.as_float()) {
            (Some(own), Some(other)) => own.partial_cmp(&other),
            _ => self.as_rational()?.partial_cmp(&other.as_rational()?),
        }
    }
}

impl Timestamp for Time {
    type Span = Time;

    fn is_positive(span: &Time) -> bool {
        match span {
            Time::Integer(span) => i128::is_positive(*span),
            Time::Float(span) => *span > 0.0,
        }
    }

    #[inline]
    fn is_within(&self, span: &Time, now: &Time) -> bool {
        let all = [*self, *span, *now];
        if let [Time::Integer(time), Time::Integer(span), Time::Integer(now)] = all {
            return time.is_within(&span, &now);
        }
        if let [Some(time), Some(span), Some(now)] = all.map(Time::as_float) {
            return time.is_within(&span, &now);
        }
        match all.map(Time::as_rational) {
            [Some(time), Some(span), Some(now)] => time.is_within(&span, &now),
            // Only a span can be infinite.
            _ => true,
        }
    }

    fn is_finite(&self) -> bool {
        !matches!(self, Time::Float(float) if !f64::is_finite(*float))
    }
}

impl Elapsed for Time {
    fn is_duration(span: &Time) -> bool {
        span.is_finite() && *span >= Time::Integer(0)
    }

    fn since(&self, earlier: &Time) -> Time {
        let rounded = |time| match time {
            Time::Integer(integer) => integer as f64,
            Time::Float(float) => float,
        };
        match (*self, *earlier) {
            (Time::Integer(now), Time::Integer(then)) => Time::Integer(now.saturating_sub(then)),
            (now, then) => Time::Float(rounded(now) - rounded(then)),
        }
    }
}

impl FromPyObject<'_, '_> for Time {
    type Error = PyErr;

    fn extract(number: Borrowed<'_, '_, PyAny>) -> PyResult<Self> {
        match number.cast::<PyFloat>() {
            Ok(float) => Ok(Time::Float(float.value())),
            Err(_) => number.extract().map(Time::Integer),
        }
    }
}

/// A column of times, copied so that work on it can outlive an interrupted call.
pub struct Times {
    numbers: Typed<Vec<f64>, Vec<i64>>,
    /// What each integer is multiplied by.
    tick: i64,
}

impl Times {
    pub fn new(array: &Array<'_>, tick: i64) -> PyResult<Self> {
        let numbers = match array {
            Typed::Float(array) => Typed::Float(arrays::values(array)?),
            Typed::Integer(array) => Typed::Integer(arrays::values(array)?),
        };
        Ok(Times { numbers, tick })
    }

    #[inline]
    pub fn at(&self, row: usize) -> Time {
        match &self.numbers {
            Typed::Float(times) => Time::Float(times[row]),
            Typed::Integer(times) => Time::Integer(i128::from(times[row]) * i128::from(self.tick)),
        }
    }
}
