#![doc = include_str!("../README.md")]

mod blocks;
mod check;
mod delete;
mod extract;
mod forest;
mod join;
mod layers;
mod leaf;
mod node;
mod sets;
mod sketch;
mod tuning;

pub use blocks::Blocks;
pub use dynhull_predicates::{Coordinate, Point, Side};
pub use layers::convex_layers;
pub use layers::convex_layers_with_tuning;
pub use sets::{Deleted, Gap, JoinDelete, JoinError, Member, Set};
pub use sketch::NodeSketch;
pub use tuning::BlockTuning;
