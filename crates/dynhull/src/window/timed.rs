//! A window that points leave by their age.

use std::collections::VecDeque;
use std::num::NonZeroUsize;
use std::ops::Deref;

use super::{Timestamp, Window};
use crate::{Coordinate, Engine, Paper, Point, PointKey};

/// Why a [`TimeWindow`] refused a span or a time. It is then as it was before.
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
    /// The time of each point in the window, oldest first.
    times: VecDeque<T>,
    span: T::Span,
    now: Option<T>,
}

impl<C: Coordinate, T: Timestamp, E: Engine> TimeWindow<C, T, E> {
    /// An empty window. It allocates only as points come. O(1).
    pub fn new(span: T::Span) -> Result<Self, WindowError> {
        if !T::is_positive(&span) {
            return Err(WindowError::SpanNotPositive);
        }
        Ok(TimeWindow {
            window: Window::new(NonZeroUsize::MAX),
            times: VecDeque::new(),
            span,
            now: None,
        })
    }

    /// Moves on to a time and adds a point there. Any number of points may share a time.
    pub fn push(&mut self, time: T, point: Point<C>) -> Result<PointKey, WindowError> {
        self.advance(time.clone())?;
        self.times.push_back(time);
        Ok(self.window.push(point))
    }

    /// Moves on to a time, and drops the points that are then a whole span old.
    pub fn advance(&mut self, time: T) -> Result<(), WindowError> {
        if !time.is_finite() {
            return Err(WindowError::TimeNotFinite);
        }
        if self.now.as_ref().is_some_and(|now| time < *now) {
            return Err(WindowError::TimeWentBack);
        }
        let has_expired = |oldest: &mut T| !oldest.is_within(&self.span, &time);
        while self.times.pop_front_if(has_expired).is_some() {
            self.window.pop();
        }
        self.now = Some(time);
        Ok(())
    }

    /// The latest time so far. O(1).
    pub fn now(&self) -> Option<&T> {
        self.now.as_ref()
    }
}

impl<C: Coordinate, T: Timestamp, E: Engine> Deref for TimeWindow<C, T, E> {
    type Target = Window<C, E>;

    fn deref(&self) -> &Window<C, E> {
        &self.window
    }
}
