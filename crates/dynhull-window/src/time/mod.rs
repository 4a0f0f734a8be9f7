//! Which points of a stream are young enough to stay in a window.

mod timestamp;

use std::collections::VecDeque;

pub use self::timestamp::Timestamp;

/// Why a window refused a span or a time. It is then as it was before.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum WindowError {
    /// The span was zero, negative or NaN.
    #[error("the span of a window must be greater than zero")]
    SpanNotPositive,
    /// The time was NaN or infinite.
    #[error("a time must be a finite number, not NaN or an infinity")]
    TimeNotFinite,
    /// The time was before the latest so far.
    #[error("the time of a window cannot go back")]
    TimeWentBack,
}

/// The times of the points in a window, which says when each has to leave.
///
/// It holds the times that are after t − span, where t is the latest time so far. Keep it beside
/// any queue of points, and drop from that queue as many as it tells you to.
///
/// ```
/// use dynhull_window::{Timeline, WindowError};
///
/// let mut minute = Timeline::<i64>::new(60)?;
/// assert_eq!([0, 0, 59].map(|second| minute.push(second)), [Ok(0); 3]);
/// assert_eq!(minute.advance(60), Ok(2));
/// assert_eq!(minute.advance(59), Err(WindowError::TimeWentBack));
/// # Ok::<(), WindowError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Timeline<T: Timestamp> {
    /// Oldest first.
    times: VecDeque<T>,
    span: T::Span,
    now: Option<T>,
}

impl<T: Timestamp> Timeline<T> {
    /// No times yet, and no allocation. O(1).
    pub fn new(span: T::Span) -> Result<Self, WindowError> {
        if !T::is_positive(&span) {
            return Err(WindowError::SpanNotPositive);
        }
        Ok(Timeline {
            times: VecDeque::new(),
            span,
            now: None,
        })
    }

    /// As [`advance`](Self::advance), and then records a point at that time. Any number of
    /// points may share a time.
    pub fn push(&mut self, time: T) -> Result<usize, WindowError> {
        let expired = self.advance(time.clone())?;
        self.times.push_back(time);
        Ok(expired)
    }

    /// Moves on to a time, and returns how many of the oldest points are then a whole span old.
    /// O(1) for each of them.
    pub fn advance(&mut self, time: T) -> Result<usize, WindowError> {
        let expired = self.expired_at(&time)?;
        for _ in 0..expired {
            self.times.pop_front();
        }
        self.now = Some(time);
        Ok(expired)
    }

    /// What [`advance`](Self::advance) would return, without moving on.
    pub fn expired_at(&self, time: &T) -> Result<usize, WindowError> {
        if !time.is_finite() {
            return Err(WindowError::TimeNotFinite);
        }
        if self.now.as_ref().is_some_and(|now| time < now) {
            return Err(WindowError::TimeWentBack);
        }
        let has_expired = |old: &&T| !old.is_within(&self.span, time);
        Ok(self.times.iter().take_while(has_expired).count())
    }

    /// The latest time so far. O(1).
    pub fn now(&self) -> Option<&T> {
        self.now.as_ref()
    }

    /// The age at which a point leaves. O(1).
    pub fn span(&self) -> &T::Span {
        &self.span
    }

    #[cfg(feature = "serde")]
    pub(crate) fn times(&self) -> &VecDeque<T> {
        &self.times
    }
}
