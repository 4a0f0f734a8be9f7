#![doc = include_str!("../README.md")]

mod account;
mod choice;
mod groups;
mod guess;
mod hull;
mod queries;
mod tuning;

pub use choice::Policy;
pub use dynhull_chain::{Coordinate, Corner, Location, Outline, Point, UpperHull};
pub use dynhull_keys::{DefaultKey, Key, KeyTable, PointStore};
pub use groups::Groups;
pub use hull::AdaptiveHull;
pub use tuning::Tuning;
