#![doc = include_str!("../README.md")]

mod bridge;
mod certificate;
mod check;
mod create;
mod error;
mod marks;
mod merger;
mod replace;
mod scan;
mod separate;
mod vertex;

pub use dynhull_predicates::{Coordinate, Point, Rational, Side};
pub use error::Error;
pub use merger::Merger;
pub use replace::Replaced;
pub use vertex::{Input, Locator};
