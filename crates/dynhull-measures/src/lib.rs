#![doc = include_str!("../README.md")]

mod calipers;
mod hull;
mod percent;
mod rectangle;
mod streaming;

pub use calipers::{Diameter, diameter, width};
pub use dynhull_predicates::{Coordinate, NotFinite, Point, Rational};
pub use hull::{convex_boundary, convex_hull};
pub use percent::{Percent, PercentError, nearest_to_mean};
pub use rectangle::{Rectangle, rectangle};
pub use streaming::StreamingHull;
