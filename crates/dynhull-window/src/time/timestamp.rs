//! The types that tell time for a window.

use std::fmt::Debug;
use std::time::{Duration, Instant, SystemTime};

use dynhull_predicates::{Coordinate, Point, Rational, compare_along};

/// A point in time, for a window that points leave by their age.
///
/// Numbers have spans of their own type, and are compared with neither rounding nor overflow.
/// `Instant`, `SystemTime` and `Duration` have a `Duration`. Other clocks can join:
///
/// ```
/// use dynhull_window::{Timeline, Timestamp};
///
/// #[derive(Clone, PartialEq, PartialOrd)]
/// struct Day(u16);
///
/// impl Timestamp for Day {
///     type Span = u16;
///
///     fn is_positive(days: &u16) -> bool {
///         *days > 0
///     }
///
///     fn is_within(&self, days: &u16, now: &Day) -> bool {
///         now.0 - self.0 < *days
///     }
/// }
///
/// let mut week = Timeline::<Day>::new(7)?;
/// week.push(Day(1))?;
/// assert_eq!(week.push(Day(8))?, 1);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub trait Timestamp: Clone + PartialOrd {
    /// A length of time.
    type Span: Clone + Debug;

    /// Whether a span is greater than zero.
    fn is_positive(span: &Self::Span) -> bool;

    /// Whether this is after `now − span`. It is asked only of finite times that are
    /// not after `now`, and of positive spans.
    fn is_within(&self, span: &Self::Span, now: &Self) -> bool;

    /// Whether this is a time at all, as NaN and the infinities are not.
    fn is_finite(&self) -> bool {
        true
    }
}

macro_rules! integer_timestamp {
    ($($integer:ty),*) => {$(
        impl Timestamp for $integer {
            type Span = Self;

            fn is_positive(span: &Self) -> bool {
                *span > 0
            }

            #[inline]
            fn is_within(&self, span: &Self, now: &Self) -> bool {
                now.checked_sub(*self).is_some_and(|age| age < *span)
            }
        }
    )*};
}

integer_timestamp!(i32, i64, i128, u32, u64, u128, usize);

/// Whether `time + span > now`, as dot products with (1, 1). An infinite span has no end.
#[inline]
fn sum_exceeds<C: Coordinate>([time, span, now]: [C; 3], [zero, one]: [C; 2]) -> bool {
    let points = [(one.clone(), one), (time, span), (now, zero)].map(Point::try_from);
    match &points {
        [Ok(diagonal), Ok(sum), Ok(now)] => compare_along(diagonal, sum, now).is_gt(),
        _ => true,
    }
}

impl Timestamp for f64 {
    type Span = f64;

    fn is_positive(span: &f64) -> bool {
        *span > 0.0
    }

    #[inline]
    fn is_within(&self, span: &f64, now: &f64) -> bool {
        sum_exceeds([*self, *span, *now], [0.0, 1.0])
    }

    fn is_finite(&self) -> bool {
        f64::is_finite(*self)
    }
}

impl Timestamp for Rational {
    type Span = Rational;

    fn is_positive(span: &Rational) -> bool {
        *span > Rational::from(0)
    }

    fn is_within(&self, span: &Rational, now: &Rational) -> bool {
        sum_exceeds(
            [self, span, now].map(Rational::clone),
            [0, 1].map(Rational::from),
        )
    }
}

macro_rules! clock_timestamp {
    ($($clock:ty),*) => {$(
        impl Timestamp for $clock {
            type Span = Duration;

            fn is_positive(span: &Duration) -> bool {
                !span.is_zero()
            }

            fn is_within(&self, span: &Duration, now: &Self) -> bool {
                self.checked_add(*span).is_none_or(|expiry| expiry > *now)
            }
        }
    )*};
}

clock_timestamp!(Duration, Instant, SystemTime);
