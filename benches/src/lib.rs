//! Times dynhull beside its peers. Every figure is a ratio of runs in one process, and a run
//! whose answers differ from a peer's is an error.

mod cargo;
pub mod contender;
mod lines;
pub mod options;
pub mod peers;
pub mod sections;
pub mod sorted_hull;
mod timing;
