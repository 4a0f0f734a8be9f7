#![doc = include_str!("../README.md")]

mod flat;
mod half;
mod outline;
mod partition;
mod polygon;
mod probe;
mod upper;

pub use dynhull_predicates::metric::Trend;
pub use dynhull_predicates::{Coordinate, DirectedLine, Point, Side};
pub use flat::FlatHull;
pub use half::Half;
pub use outline::{Corner, Distance, EdgeLine, Fit, Heights, Location, Nearest, Outline, Ring};
pub use partition::partition;
pub use polygon::{NotConvex, Polygon};
pub use probe::Probe;
pub use upper::{Found, Position, Search, UpperHull};
