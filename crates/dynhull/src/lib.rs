#![doc = include_str!("../README.md")]

mod hull;

#[doc(hidden)]
pub use dynhull_interval_tree::Tuning;
pub use dynhull_predicates::{
    Coordinate, DirectedLine, Line, Meeting, NotFinite, Orientation, ParseRationalError, Point,
    Rational, SamePoint,
};
pub use hull::{DynamicHull, Location, PointKey, Vertex};
