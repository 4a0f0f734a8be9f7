#![doc = include_str!("../README.md")]

mod ellipsoid;
mod error;
mod geometry;
mod hull;
mod lonlat;
mod map;
mod mean;
mod ring;
mod sphere;

pub use dynhull_predicates::Point;
pub use ellipsoid::{area, diameter, distance, perimeter};
pub use error::GlobeError;
pub use geometry::{Geometry, geometry};
pub use hull::{StreamingHull, convex_hull};
pub use lonlat::LonLat;
pub use map::LocalMap;
pub use mean::mean;
