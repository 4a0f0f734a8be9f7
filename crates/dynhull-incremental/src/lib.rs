#![doc = include_str!("../README.md")]

mod incremental;

pub use dynhull_chain::{Coordinate, Found, Point, Position, Side, UpperHull};
pub use incremental::{IncrementalHull, IncrementalKey};
