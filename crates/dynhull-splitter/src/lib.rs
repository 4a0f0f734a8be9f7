#![doc = include_str!("../README.md")]
#![no_std]

extern crate alloc;
#[cfg(any(test, feature = "counters"))]
extern crate std;

#[cfg(test)]
mod bounds;
pub mod counters;
mod end;
mod finger_set;
mod finger_tree;
mod forest;
mod nodes;
mod spine;
mod split_array;
mod splitter;

pub use end::End;
pub use finger_set::FingerSet;
pub use finger_tree::{FingerTree, IntoIter};
pub use forest::{Finger, Forest, Iter, StaleFinger};
pub use spine::Tree;
pub use split_array::SplitArray;
pub use splitter::{ClosedSplitter, Color, OpenSplitter, Split, Splitter, Splitters};
