//! Times and spans, held exactly, so that 0.3 is just 0.2 after 0.1.

use std::cmp::Ordering;
use std::ops::Sub;
use std::str::FromStr;

use dynhull_predicates::Rational;
use num_rational::BigRational;
use num_traits::ToPrimitive;

use crate::Error;
use crate::spelling::unsigned;

/// The decimal places of a time in fixed point.
const PLACES: u32 = 18;
const ONE: i128 = 10_i128.pow(PLACES);

/// A number exactly as it was written, or for a date the seconds since 1970 began in UTC.
///
/// The difference of two times is exact too, and is a `Time`.
#[derive(Clone, Debug)]
pub struct Time(Value);

#[derive(Clone, Debug)]
enum Value {
    /// In units of the last of [`PLACES`] decimals. Nearly every time fits.
    Fixed(i128),
    Big(Box<BigRational>),
}

impl Time {
    /// The nearest `f64`.
    pub fn to_f64(&self) -> f64 {
        match self.0 {
            Value::Fixed(units) if units % ONE == 0 => (units / ONE) as f64,
            _ => self.big().to_f64().expect("a ratio is never NaN"),
        }
    }

    /// The nanoseconds must be those of a date, which leaves room for the further places.
    pub(crate) fn of_nanoseconds(nanoseconds: i128) -> Time {
        Time(Value::Fixed(nanoseconds * 10_i128.pow(PLACES - 9)))
    }

    /// A number in plain spelling, times a whole factor.
    pub(crate) fn of_decimal(text: &str, factor: i128) -> Option<Time> {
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
        // `Rational` reads decimals and limits their digits, but has no subtraction.
        let big = || {
            let exact: Rational = text.parse().ok().filter(|_| factor == 1)?;
            Some(Value::Big(Box::new(exact.to_string().parse().ok()?)))
        };
        fixed().map(Value::Fixed).or_else(big).map(Time)
    }

    fn big(&self) -> BigRational {
        match &self.0 {
            &Value::Fixed(units) => BigRational::new_raw(units.into(), ONE.into()),
            Value::Big(big) => (**big).clone(),
        }
    }
}

impl From<i64> for Time {
    fn from(whole: i64) -> Time {
        Time(Value::Fixed(i128::from(whole) * ONE))
    }
}

impl Sub for &Time {
    type Output = Time;

    #[inline]
    fn sub(self, earlier: &Time) -> Time {
        if let (Value::Fixed(later), Value::Fixed(earlier)) = (&self.0, &earlier.0)
            && let Some(difference) = later.checked_sub(*earlier)
        {
            return Time(Value::Fixed(difference));
        }
        Time(Value::Big(Box::new(self.big() - earlier.big())))
    }
}

impl Ord for Time {
    #[inline]
    fn cmp(&self, other: &Time) -> Ordering {
        if let (Value::Fixed(ours), Value::Fixed(theirs)) = (&self.0, &other.0) {
            return ours.cmp(theirs);
        }
        // Denominators are positive. `BigRational` itself compares by a recursion as deep as the
        // numbers are long.
        let (ours, theirs) = (self.big(), other.big());
        (ours.numer() * theirs.denom()).cmp(&(theirs.numer() * ours.denom()))
    }
}

impl PartialOrd for Time {
    #[inline]
    fn partial_cmp(&self, other: &Time) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Time {
    fn eq(&self, other: &Time) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Time {}

/// A length of time, which is not negative.
///
/// It is parsed from a number in the unit of the times, or from one with a unit, such as `250ms`,
/// `90s`, `15m`, `2h`, `7d` or `1w`, which makes it a number of seconds.
#[derive(Clone, Debug)]
pub struct Span {
    length: Time,
    /// Whether a unit made the length a number of seconds.
    pub(crate) has_unit: bool,
}

impl Span {
    /// The length, to compare with the difference of two times.
    pub fn length(&self) -> &Time {
        &self.length
    }
}

impl FromStr for Span {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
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
        let has_unit = !unit.is_empty();
        let cause = match length {
            Some(length) if length >= Time::from(0) => return Ok(Span { length, has_unit }),
            Some(_) => "a length of time must not be negative",
            None => "expected a number, alone or with a unit: ms, s, m, h, d or w",
        };
        Err(Error::Request(cause.into()))
    }
}
