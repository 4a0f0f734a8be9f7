#![doc = include_str!("../README.md")]

pub mod bits;
mod point_store;
#[cfg(feature = "serde")]
mod stored;
mod table;

pub use point_store::PointStore;
pub use slotmap::{DefaultKey, Key};
pub use table::KeyTable;
