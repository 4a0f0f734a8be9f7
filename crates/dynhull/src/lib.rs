//! An exact, fully dynamic planar convex hull.

pub use dynhull_predicates::{
    Coordinate, DirectedLine, Line, Meeting, NotFinite, Orientation, ParseRationalError, Point,
    Rational, SamePoint,
};
