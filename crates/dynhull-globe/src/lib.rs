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
mod stops;
mod window;

pub use dynhull_measures::{Percent, PercentError, Point};
pub use dynhull_window::stops::{Elapsed, Stop, StopError};
pub use dynhull_window::{Timestamp, WindowError};
pub use ellipsoid::{area, diameter, distance, perimeter};
pub use error::GlobeError;
pub use geometry::{Geometry, geometry};
pub use hull::{StreamingHull, convex_hull};
pub use lonlat::LonLat;
pub use map::LocalMap;
pub use mean::{mean, nearest_to_mean};
pub use stops::{Place, Stops};
pub use window::{SlidingHull, TimedSlidingHull};
