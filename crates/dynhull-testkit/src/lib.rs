#![doc = include_str!("../README.md")]

mod coordinate;
pub mod curves;
mod exact;
pub mod oracle;
mod shape;
mod workload;

use dynhull_predicates::{Line, Point};
use rand::SeedableRng;
use rand::rngs::SmallRng;

pub use coordinate::TestCoordinate;
pub use exact::Exact;
pub use shape::Shape;
pub use workload::{Query, Script, Step, Update, Workload};

/// A generator that gives the same numbers for the same seed.
pub fn seeded(seed: u64) -> SmallRng {
    SmallRng::seed_from_u64(seed)
}

/// The point with these coordinates, which must be finite.
pub fn point<C: TestCoordinate>(x: C, y: C) -> Point<C> {
    Point::new(x, y).expect("test coordinates are finite")
}

/// The line with these coefficients, which must be finite.
pub fn line<C: TestCoordinate>(slope: C, intercept: C) -> Line<C> {
    Line::new(slope, intercept).expect("test coefficients are finite")
}
