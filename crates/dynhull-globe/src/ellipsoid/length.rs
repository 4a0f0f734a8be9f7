use std::num::Wrapping;

use geographiclib_rs::{Geodesic, InverseGeodesic};

use super::{Exact, Site, edges};
use crate::LonLat;
use crate::sphere::polynomial;

/// Up to this angle in radians, about 1,000 km, an arc of a circle is as long as the geodesic to
/// a relative 1e-7. The error grows with the fourth power, and is nothing at a few kilometres.
const SHORT: f64 = 0.16;

const UNITS_PER_METRE: f64 = (1_u128 << 96) as f64;

/// The length in metres of the shortest way between two positions on WGS 84. O(1).
///
/// It is within a relative 1e-7, or 20 nanometres.
///
/// ```
/// use dynhull_globe::{GlobeError, LonLat, distance};
///
/// let degree = distance(LonLat::new(179.5, 0.0)?, LonLat::new(-179.5, 0.0)?);
/// assert_eq!(degree.round(), 111_319.0);
/// # Ok::<(), GlobeError>(())
/// ```
pub fn distance(from: LonLat, to: LonLat) -> f64 {
    Site::new(from).distance(&Site::new(to))
}

/// The length in metres of a closed ring of geodesics, so twice that of a segment. O(h) for h
/// vertices.
pub fn perimeter(ring: &[LonLat]) -> f64 {
    metres(edges(ring).map(|(from, to)| from.length_term(&to)).sum())
}

/// The length of a ring whose terms have this sum.
#[inline]
pub(crate) fn metres(sum: Exact) -> f64 {
    sum.0 as f64 / UNITS_PER_METRE
}

impl Site {
    /// The distance, as a term of a perimeter.
    #[inline]
    pub fn length_term(&self, to: &Site) -> Exact {
        Wrapping((self.distance(to) * UNITS_PER_METRE) as i128)
    }

    /// A short geodesic is nearly an arc of a circle, with the same chord, that turns by the
    /// angle between the two verticals.
    #[inline]
    pub fn distance(&self, other: &Site) -> f64 {
        let turn_squared = (other.up - self.up).squared();
        if turn_squared > SHORT * SHORT {
            let (from, to) = (self.position, other.position);
            return Geodesic::wgs84().inverse(from.lat, from.lon, to.lat, to.lon);
        }
        // The series of arcsin(x) / x in x², where x is the sine of half the turn.
        let arc_per_chord = polynomial(
            [1.0, 1.0 / 6.0, 3.0 / 40.0, 5.0 / 112.0],
            turn_squared / 4.0,
        );
        (other.surface - self.surface).length() * arc_per_chord
    }
}
