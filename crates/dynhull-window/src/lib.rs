#![doc = include_str!("../README.md")]

mod time;

pub use dynhull_predicates::{Coordinate, NotFinite, Point, Rational};
pub use time::{Timeline, Timestamp, WindowError};
