#![doc = include_str!("../README.md")]
//!
//! # Words
//!
//! The source follows the paper into the dual. A stored point is a *line*, and
//! the slopes for which it is the extreme point of its block are its *activity
//! interval*. No duality is computed: a slope is kept as two points.
//!
//! To read the source, start at `tree.rs`, which has the paper's Insert and Delete, and go on to
//! the files that it calls. The buffer and the pages that we put in front of it are in `front/`.

mod check;
mod chunk;
mod front;
mod level;
mod node;
mod piece;
mod placement;
mod query;
mod secondary;
mod sketch;
mod slope;
mod split;
mod tree;
mod tuning;
mod upper_hull;

pub use dynhull_chain::{Coordinate, Found, Point, Position, Side, UpperHull};
pub use dynhull_predicates::{Line, Meeting};
pub use level::{LevelError, k_level, k_level_with_tuning};
pub use piece::Piece;
pub use sketch::{LineSketch, NodeSketch};
pub use tuning::TreeTuning;
pub use upper_hull::{DynamicUpperHull, UpperKey};
