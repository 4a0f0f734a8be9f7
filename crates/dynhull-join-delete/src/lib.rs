#![doc = include_str!("../README.md")]

mod blocks;
mod check;
mod delete;
mod extract;
mod forest;
mod join;
mod leaf;
mod node;
mod sets;
mod tuning;

pub use dynhull_predicates::{Coordinate, Point, Side};
pub use sets::{Deleted, Gap, JoinDelete, JoinError, Member, Set};
#[doc(hidden)]
pub use {blocks::Blocks, tuning::Tuning};
