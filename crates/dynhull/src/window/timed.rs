//! A window that points leave by their age.

use std::num::NonZeroUsize;
use std::ops::Deref;

use dynhull_window::{Timeline, Timestamp, WindowError};

use super::Window;
use crate::{Coordinate, Engine, Paper, Point, PointKey};

/// The hull of the points whose time is after t − span, where t is the latest time so far.
///
/// It dereferences to a [`Window`], which has the measures and the hull.
///
/// ```
/// use dynhull::{Point, TimeWindow, WindowError};
///
/// let mut window = TimeWindow::<f64, i64>::new(60)?;
/// for (second, x, y) in [(0, 0.0, 0.0), (30, 4.0, 0.0), (59, 0.0, 3.0)] {
///     window.push(second, Point::new(x, y)?)?;
/// }
/// assert_eq!(window.area(), 6.0);
///
/// window.advance(60)?;
/// assert_eq!((window.len(), window.perimeter()), (2, 10.0));
/// assert_eq!(window.advance(59), Err(WindowError::TimeWentBack));
/// assert_eq!(window.now(), Some(&60));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct TimeWindow<C: Coordinate = f64, T: Timestamp = f64, E: Engine = Paper> {
    window: Window<C, E>,
    times: Timeline<T>,
}

impl<C: Coordinate, T: Timestamp, E: Engine> TimeWindow<C, T, E> {
    /// An empty window. It allocates only as points come. O(1).
    pub fn new(span: T::Span) -> Result<Self, WindowError> {
        Ok(TimeWindow {
            window: Window::new(NonZeroUsize::MAX),
            times: Timeline::new(span)?,
        })
    }

    /// Moves on to a time and adds a point there. Any number of points may share a time.
    pub fn push(&mut self, time: T, point: Point<C>) -> Result<PointKey, WindowError> {
        for _ in 0..self.times.push(time)? {
            self.window.pop();
        }
        Ok(self.window.push(point))
    }

    /// Moves on to a time, and drops the points that are then a whole span old.
    pub fn advance(&mut self, time: T) -> Result<(), WindowError> {
        for _ in 0..self.times.advance(time)? {
            self.window.pop();
        }
        Ok(())
    }

    /// The latest time so far. O(1).
    pub fn now(&self) -> Option<&T> {
        self.times.now()
    }
}

impl<C: Coordinate, T: Timestamp, E: Engine> Deref for TimeWindow<C, T, E> {
    type Target = Window<C, E>;

    fn deref(&self) -> &Window<C, E> {
        &self.window
    }
}
