//! A sliding hull that points leave by their age.

use std::ops::Deref;

use dynhull_predicates::{Coordinate, Point};

use super::SlidingHull;
use crate::{Timeline, Timestamp, WindowError};

/// The hull of the points whose time is after t − span, where t is the latest time so far.
///
/// It dereferences to a [`SlidingHull`], which has the measures and the queries.
///
/// ```
/// use dynhull_window::{Point, TimedSlidingHull, WindowError};
///
/// let mut minute = TimedSlidingHull::<f64, i64>::new(60)?;
/// for (second, x, y) in [(0, 0.0, 0.0), (30, 4.0, 0.0), (59, 0.0, 3.0)] {
///     minute.push(second, Point::new(x, y)?)?;
/// }
/// assert_eq!(minute.area(), 6.0);
///
/// minute.advance(60)?;
/// assert_eq!((minute.len(), minute.perimeter()), (2, 10.0));
/// assert_eq!(minute.advance(59), Err(WindowError::TimeWentBack));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct TimedSlidingHull<C: Coordinate = f64, T: Timestamp = f64> {
    pub(super) hull: SlidingHull<C>,
    pub(super) times: Timeline<T>,
}

impl<C: Coordinate, T: Timestamp> TimedSlidingHull<C, T> {
    /// No points, and no allocation. O(1).
    pub fn new(span: T::Span) -> Result<Self, WindowError> {
        Ok(TimedSlidingHull {
            hull: SlidingHull::new(),
            times: Timeline::new(span)?,
        })
    }

    /// Moves on to a time, adds a point there, and returns its number. Any number of points may
    /// share a time.
    pub fn push(&mut self, time: T, point: Point<C>) -> Result<u64, WindowError> {
        let expired = self.times.push(time)?;
        self.drop_oldest(expired);
        Ok(self.hull.push(point))
    }

    /// Moves on to a time, and drops the points that are then a whole span old.
    pub fn advance(&mut self, time: T) -> Result<(), WindowError> {
        let expired = self.times.advance(time)?;
        self.drop_oldest(expired);
        Ok(())
    }

    /// The latest time so far. O(1).
    pub fn now(&self) -> Option<&T> {
        self.times.now()
    }

    /// The age at which a point leaves. O(1).
    pub fn span(&self) -> &T::Span {
        self.times.span()
    }

    fn drop_oldest(&mut self, count: usize) {
        for _ in 0..count {
            self.hull.pop();
        }
    }
}

impl<C: Coordinate, T: Timestamp> Deref for TimedSlidingHull<C, T> {
    type Target = SlidingHull<C>;

    fn deref(&self) -> &SlidingHull<C> {
        &self.hull
    }
}
