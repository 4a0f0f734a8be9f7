//! Long seeded runs against the exact oracle. A run is a series of episodes, each made from
//! its seed alone; the fuzzer feeds its own scripts to the same checks.

pub mod episode;
pub mod hull;
pub mod join_delete;
pub mod lines;
pub mod merger;
mod model;
pub mod moves;
pub mod script;
pub mod shrink;
pub mod sliding;
