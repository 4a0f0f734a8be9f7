#![doc = include_str!("../README.md")]

mod ceiling;
mod half;
mod parked;
mod policy;
mod queries;
mod repark;
mod roof;
mod row_flags;
mod scan;
mod sketch;
mod snapshot;
mod sweep;
mod tuning;

pub use dynhull_chain::{
    Coordinate, Corner, DirectedLine, Half, Location, Outline, Point, Position, Side, UpperHull,
};
pub use dynhull_keys::{DefaultKey, Key, KeyTable, PointStore};
pub use parked::ParkedHull;
pub use tuning::ParkingTuning;
