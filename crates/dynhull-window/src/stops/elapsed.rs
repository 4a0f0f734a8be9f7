//! Times that can be subtracted.

use std::time::{Duration, Instant, SystemTime};

use dynhull_predicates::{Line, Rational};

use crate::Timestamp;

/// A [`Timestamp`] that can say how long a stop lasted. All those of this crate can.
pub trait Elapsed: Timestamp {
    /// Whether a span is finite and not negative.
    fn is_duration(span: &Self::Span) -> bool;

    /// The time since one that is not later. It is only reported and decides nothing, so it may
    /// be rounded. Between integers it is at most the greatest of their type.
    fn since(&self, earlier: &Self) -> Self::Span;
}

macro_rules! elapsed {
    ($($time:ty),*: |$span:pat_param| $is_duration:expr, |$now:ident, $then:ident| $since:expr) => {$(
        impl Elapsed for $time {
            fn is_duration($span: &Self::Span) -> bool {
                $is_duration
            }

            fn since(&self, $then: &Self) -> Self::Span {
                let $now = self;
                $since
            }
        }
    )*};
}

elapsed!(i32, i64, i128: |span| *span >= 0, |now, then| now.saturating_sub(*then));
elapsed!(u32, u64, u128, usize, Duration: |_| true, |now, then| now.saturating_sub(*then));
elapsed!(f64: |span| (0.0..f64::INFINITY).contains(span), |now, then| now - then);
elapsed!(Instant: |_| true, |now, then| now.saturating_duration_since(*then));
elapsed!(SystemTime: |_| true, |now, then| now.duration_since(*then).unwrap_or_default());

impl Elapsed for Rational {
    fn is_duration(span: &Rational) -> bool {
        *span >= Rational::from(0)
    }

    /// The difference is the t at which `earlier + t` meets the constant `self`.
    fn since(&self, earlier: &Rational) -> Rational {
        let line = |slope: i64, start: &Rational| Line::new(slope.into(), start.clone()).ok();
        let meeting = line(1, earlier)
            .zip(line(0, self))
            .and_then(|(a, b)| a.meet(&b));
        meeting.expect("the slopes differ").time()
    }
}
