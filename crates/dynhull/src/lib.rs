#![doc = include_str!("../README.md")]

mod engine;
mod envelope;
mod grouped;
mod hull;

pub use dynhull_chain::Location;
pub use dynhull_interval_tree::{LevelError, Piece, k_level};
pub use dynhull_join_delete::convex_layers;
pub use dynhull_kinetic::{
    Entry, Kinetic, KineticHeap, KineticMaxHeap, LineKey, Lower, Polarity, TimeError, Upper,
};
pub use dynhull_predicates::{
    Coordinate, DirectedLine, Line, Meeting, NotFinite, Orientation, ParseRationalError, Point,
    Rational, SamePoint,
};
#[doc(hidden)]
pub use engine::Tuning;
pub use engine::{Bridge, Engine, Paper};
pub use envelope::{Envelope, LowerEnvelope, UpperEnvelope};
pub use grouped::GroupedHull;
pub use hull::{BridgeHull, DynamicHull, Hull, PointKey, Vertex};
