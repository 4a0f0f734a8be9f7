//! The plain rivals of the structures on lines and of convex layers, all exact, and their input.

pub mod input;
pub mod ordered_map;
pub mod peeling;
pub mod tournament;
