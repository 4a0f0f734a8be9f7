use std::ops::Deref;

use dynhull_window::{Timeline, Timestamp, WindowError};

use super::SlidingHull;
use crate::{GlobeError, LonLat};

/// The hull of the positions whose time is after t − span, where t is the latest time so far.
///
/// It dereferences to a [`SlidingHull`], which has the measures and the vertices.
///
/// ```
/// use dynhull_globe::{GlobeError, LonLat, TimedSlidingHull};
///
/// let mut day = TimedSlidingHull::<u32>::new(24)?;
/// day.push(0, LonLat::new(10.0, 50.0)?)?;
///
/// let antipode = LonLat::new(-170.0, -50.0)?;
/// assert_eq!(day.push(23, antipode), Err(GlobeError::Hemisphere));
/// assert_eq!(day.push(24, antipode), Ok(1));
/// # Ok::<(), GlobeError>(())
/// ```
#[derive(Clone, Debug)]
pub struct TimedSlidingHull<T: Timestamp = f64> {
    hull: SlidingHull,
    times: Timeline<T>,
}

impl<T: Timestamp> TimedSlidingHull<T> {
    /// No positions yet. The span must be greater than zero. O(1).
    pub fn new(span: T::Span) -> Result<Self, WindowError> {
        let (hull, times) = (SlidingHull::new(), Timeline::new(span)?);
        Ok(TimedSlidingHull { hull, times })
    }

    /// Moves on to a time, adds a position there, and returns its number. Any number of positions
    /// may share a time.
    ///
    /// # Errors
    ///
    /// [`GlobeError::Window`] for a time that goes back or is not finite, and those of
    /// [`SlidingHull::slide`]. The time does not move on then.
    pub fn push(&mut self, time: T, position: LonLat) -> Result<u64, GlobeError> {
        let number = self.hull.slide(self.times.expired_at(&time)?, position)?;
        self.times.push(time)?;
        Ok(number)
    }

    /// Moves on to a time, and drops the positions that are then a whole span old.
    pub fn advance(&mut self, time: T) -> Result<(), WindowError> {
        for _ in 0..self.times.advance(time)? {
            self.hull.pop();
        }
        Ok(())
    }

    /// The latest time so far. O(1).
    pub fn now(&self) -> Option<&T> {
        self.times.now()
    }
}

impl<T: Timestamp> Deref for TimedSlidingHull<T> {
    type Target = SlidingHull;

    fn deref(&self) -> &SlidingHull {
        &self.hull
    }
}
