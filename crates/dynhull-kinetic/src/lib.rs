#![doc = include_str!("../README.md")]
//!
//! # Words
//!
//! Inside, a line is its dual point, turned so that the wanted line is the
//! extreme point of an upper hull in the direction (time, 1). As time passes,
//! that point moves right along the hull.

mod answer;
mod base;
mod bootstrap;
mod check;
mod cursors;
mod entry;
mod heap;
mod polarity;
mod secondary;
#[cfg(feature = "serde")]
mod stored;
mod tuning;

pub use dynhull_predicates::{Coordinate, Line, NotFinite, Rational};
pub use entry::{Entry, LineKey};
pub use heap::{Kinetic, KineticHeap, KineticMaxHeap, TimeError};
pub use polarity::{Lower, Polarity, Upper};
pub use tuning::HeapTuning;
