#![doc = include_str!("../README.md")]

pub mod batch;
mod calipers;
mod hull;
mod percent;
mod rectangle;
mod row;
mod screen;
mod streaming;
mod strips;

pub use calipers::{Diameter, diameter, width};
pub use dynhull_chain::{Location, NotConvex, Polygon};
pub use dynhull_predicates::{Coordinate, NotFinite, Point, Rational};
pub use hull::{convex_boundary, convex_hull};
pub use percent::{Percent, PercentError, nearest_to_mean};
pub use rectangle::{Rectangle, rectangle};
pub use streaming::StreamingHull;
