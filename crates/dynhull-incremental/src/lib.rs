#![doc = include_str!("../README.md")]

mod flat;
mod incremental;
mod partition;
mod probe;
mod queries;

pub use dynhull_predicates::{Coordinate, Point, Side};
pub use incremental::{IncrementalHull, IncrementalKey};
pub use queries::{Found, Position, UpperHull};
#[doc(hidden)]
pub use {flat::FlatHull, partition::partition, probe::Probe, queries::Search};
