#![doc = include_str!("../README.md")]

mod chain;
mod queries;
mod sliding;
pub mod stops;
mod time;

pub use dynhull_chain::{Distance, EdgeLine, Fit, Heights, Location, Nearest, Outline, Trend};
pub use dynhull_measures::{self as measures, Diameter, Rectangle};
pub use dynhull_predicates::{Coordinate, DirectedLine, NotFinite, Point, Rational};
pub use sliding::{EdgeChange, SlidingHull, SlidingVertex, TimedSlidingHull};
pub use time::{Timeline, Timestamp, WindowError};
