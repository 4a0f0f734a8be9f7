#![doc = include_str!("../README.md")]

mod balance;
mod bounds;
mod bridge;
mod build;
mod check;
mod collection;
mod copies;
mod leaf;
mod listing;
mod queries;
mod search;
mod tree;
mod update;
mod width;

pub use collection::BridgeTree;
pub use dynhull_chain::{
    Coordinate, Corner, DirectedLine, Half, Location, Outline, Point, Position, Side, UpperHull,
};
pub use dynhull_keys::{DefaultKey, Key, KeyTable, PointStore};
pub use width::LeafWidth;
