//! Where a track stood still.
//!
//! A *run* is a stretch of rows of which no two are farther apart than a given diameter. Take the
//! earliest row from which the longest run lasts at least a given duration, from its first time
//! to its last. That run is a *stop*, and the search goes on after it.
//!
//! [`Stops`] finds them in the plane, where both comparisons are exact. It is a [`StopSearch`] on
//! a [`Plane`], and another [`Ground`] gives the same search another distance.
//!
//! ```
//! use dynhull_window::Point;
//! use dynhull_window::stops::Stops;
//!
//! // At most 5 metres across, for at least 60 seconds.
//! let mut search = Stops::<i32, u32>::new(5, 60)?;
//! let mut stops = Vec::new();
//! for (second, x, y) in [(0, -90, 0), (30, 0, 0), (60, 3, 4), (100, 3, 2), (130, 80, 0)] {
//!     stops.extend(search.push(second, Point::new(x, y)?)?);
//! }
//! stops.extend(search.finish());
//!
//! assert_eq!(stops.len(), 1);
//! assert_eq!((stops[0].rows.clone(), stops[0].duration), (1..4, 70));
//! assert_eq!((stops[0].place.diameter, stops[0].place.mean), (5.0, [2.0, 2.0]));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod elapsed;
mod plane;
mod run;
mod search;

use std::ops::Range;

pub use self::elapsed::Elapsed;
pub use self::plane::{Place, Plane, Stops};
pub use self::search::StopSearch;
use crate::Timestamp;

/// Why a search refused a limit or a row. It is then as it was before.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum StopError {
    /// The diameter was negative, NaN or infinite.
    #[error("the diameter of a stop must be a finite number that is not negative")]
    InvalidDiameter,
    /// The duration was negative, NaN or infinite.
    #[error("the duration of a stop must be a finite number that is not negative")]
    InvalidDuration,
    /// The time was NaN or infinite.
    #[error("a time must be a finite number, not NaN or an infinity")]
    TimeNotFinite,
    /// The time was before the latest so far.
    #[error("the time of a track cannot go back")]
    TimeWentBack,
}

/// A stop of a track whose times are `T`, at a place that `P` describes.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Stop<T: Timestamp, P> {
    /// Its rows. They count from 0, and a refused row has no number.
    pub rows: Range<u64>,
    /// The times of its first and its last row.
    pub times: [T; 2],
    /// The time from its first row to its last.
    pub duration: T::Span,
    /// Where it was.
    pub place: P,
}

/// What a [`StopSearch`] needs to know about distances: a limit, and a hull to test it on.
///
/// The hull starts empty. It is only ever given positions that are all near each other.
pub trait Ground {
    /// Where a track is at one row.
    type Point: Clone;

    /// What is reported about the positions of a stop.
    type Place;

    /// Up to this many positions are tried one by one sooner than a hull is kept of them.
    /// It decides only the speed.
    const FEW: usize = 64;

    /// Whether two positions are at most the limit apart.
    fn is_near(&self, a: &Self::Point, b: &Self::Point) -> bool;

    /// An upper bound on the distance between two positions, as a share of the limit. The search
    /// relies on the triangle inequality for these distances. An infinity or NaN decides nothing.
    fn share(&self, a: &Self::Point, b: &Self::Point) -> f64;

    /// Adds a position to the hull.
    fn push(&mut self, position: &Self::Point);

    /// Takes the oldest position from the hull.
    fn pop(&mut self);

    /// Takes all positions from the hull.
    fn clear(&mut self);

    /// Whether a position is near all that are in the hull. Only its vertices need be tried.
    fn reaches(&self, position: &Self::Point) -> bool;

    /// Describes the positions of a stop, of which there is at least one.
    fn place(&self, positions: &[Self::Point]) -> Self::Place;
}
