#![doc = include_str!("../README.md")]

mod backend;
pub mod chain;
mod coordinate;
pub mod counters;
pub mod crossing;
mod edge_sums;
mod ensure;
mod estimate;
mod expansion;
mod fraction;
mod interop;
mod line;
mod measure;
pub mod metric;
mod orientation;
mod point;
mod polynomial;
mod rational;
mod side;
mod sum;

pub use coordinate::Coordinate;
pub use edge_sums::EdgeSums;
pub use line::{DirectedLine, Line, Meeting, SamePoint};
pub use measure::{area, perimeter};
pub use orientation::{Orientation, compare_along, orientation, turn};
pub use point::{NotFinite, Point};
pub use rational::{ParseRationalError, Rational};
pub use side::Side;
