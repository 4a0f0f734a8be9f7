//! Lengths and areas on the WGS 84 ellipsoid.
//!
//! GeographicLib solves for any geodesic, which takes about a microsecond. Nearly every edge of a
//! real hull is short enough for a series, which is many times as fast.

mod area;
mod diameter;
mod length;

pub(crate) use area::AreaSum;
pub use area::area;
pub use diameter::diameter;
pub(crate) use diameter::diameter_of_sites;
pub(crate) use length::metres;
pub use length::{distance, perimeter};

use std::num::Wrapping;

use crate::LonLat;
use crate::sphere::Vector;

/// The radius of the equator, in metres.
const EQUATORIAL_RADIUS: f64 = 6_378_137.0;

const FLATTENING: f64 = 1.0 / 298.257_223_563;

/// The square of a meridian's eccentricity.
const E2: f64 = FLATTENING * (2.0 - FLATTENING);

/// The ellipsoid's least radius of curvature, which its meridians have at the equator.
const TIGHTEST_RADIUS: f64 = EQUATORIAL_RADIUS * (1.0 - E2);

/// No geodesic of this length has its ends nearer to each other through the earth.
pub(crate) fn least_chord(length: f64) -> f64 {
    2.0 * TIGHTEST_RADIUS * (length / (2.0 * TIGHTEST_RADIUS)).sin()
}

/// A position, with the vectors that lengths are found from.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Site {
    pub position: LonLat,
    /// The unit vector that points straight up there.
    pub up: Vector,
    /// From the earth's centre to the surface there, in metres.
    pub surface: Vector,
}

impl Site {
    #[inline]
    pub fn new(position: LonLat) -> Self {
        let up = Vector::towards(position);
        let to_axis = EQUATORIAL_RADIUS / (1.0 - E2 * up.z * up.z).sqrt();
        let z = up.z * (1.0 - E2);
        Site {
            position,
            up,
            surface: Vector { z, ..up } * to_axis,
        }
    }
}

/// A measure of edges, as a whole number of tiny units. Sums of these do not round, so they are
/// the same in any order, and taking an edge away leaves no trace of it.
pub(crate) type Exact = Wrapping<i128>;

/// The two ends of each edge of a closed ring.
fn edges(ring: &[LonLat]) -> impl Iterator<Item = (Site, Site)> {
    let mut last = ring.last().copied().map(Site::new);
    let sites = ring.iter().copied().map(Site::new);
    sites.filter_map(move |to| Some((last.replace(to)?, to)))
}
