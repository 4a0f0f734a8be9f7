#![doc = include_str!("../README.md")]

mod engine;
mod envelope;
mod grouped;
mod hull;
mod window;

#[doc(hidden)]
pub use dynhull_adaptive::Tuning;
pub use dynhull_chain::{
    Distance, EdgeLine, Fit, Heights, Location, Nearest, NotConvex, Outline, Polygon, Trend,
};
#[cfg(feature = "globe")]
#[doc(inline)]
pub use dynhull_globe as globe;
pub use dynhull_interval_tree::{LevelError, Piece, k_level};
pub use dynhull_join_delete::convex_layers;
pub use dynhull_kinetic::{
    Entry, Kinetic, KineticHeap, KineticMaxHeap, LineKey, Lower, Polarity, TimeError, Upper,
};
#[doc(inline)]
pub use dynhull_measures::batch;
pub use dynhull_measures::{
    Diameter, Percent, PercentError, Rectangle, StreamingHull, convex_boundary, convex_hull,
    nearest_to_mean,
};
pub use dynhull_predicates::{
    Coordinate, DirectedLine, Line, Meeting, NotFinite, Orientation, ParseRationalError, Point,
    Rational, SamePoint,
};
#[doc(inline)]
pub use dynhull_window::stops;
pub use dynhull_window::{
    EdgeChange, SlidingHull, SlidingVertex, TimedSlidingHull, Timestamp, WindowError,
};
pub use engine::{Adaptive, Bridge, Engine, Paper};
pub use envelope::{Envelope, LowerEnvelope, UpperEnvelope};
pub use grouped::GroupedHull;
pub use hull::{AdaptiveHull, BridgeHull, Change, DynamicHull, Hull, PointKey, Vertex};
pub use window::{TimeWindow, Window};

/// The measures of a [`Hull`], for a ring that is already listed: the strict corners,
/// counter-clockwise, as [`convex_hull`] and [`StreamingHull`] give them.
///
/// ```
/// use dynhull::{Point, convex_hull, measures};
///
/// let points = [Point::new(0, 3)?, Point::new(1, 1)?, Point::new(4, 0)?, Point::new(0, 0)?];
/// let ring: Vec<_> = convex_hull(&points).into_iter().map(|index| points[index]).collect();
/// assert_eq!((measures::area(&ring), measures::width(&ring)), (6.0, 2.4));
/// # Ok::<(), dynhull::NotFinite>(())
/// ```
pub mod measures {
    pub use dynhull_measures::{diameter, rectangle, width};
    pub use dynhull_predicates::{area, perimeter};
}
