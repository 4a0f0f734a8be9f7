//! The gnomonic projection, under which a hull on the sphere is a hull in the plane.
//!
//! ```text
//!   ──────────a'───────centre────b'─────  the chart, which touches the sphere
//!              \   _.--''|''--._/
//!               a-'      |     b '-.      A great circle lies in a plane through
//!             /   \      |    /     \     the earth's centre. That plane meets the
//!            |      \    |  /        |    chart in a straight line.
//!            |        \  | /         |
//!   horizon  + - - - - - o - - - - - +
//! ```
//!
//! Rounding moves a position by a few nanometres, however near to the horizon it is.

use dynhull_predicates::Point;

use super::{Vector, sin_cos};
use crate::lonlat::point;
use crate::{GlobeError, LonLat};

/// Positions have a chart if some place sees them all this high above its horizon: sin 1°.
const LEAST_CLEARANCE: f64 = 0.017_452_406_437_283;

/// A centre that sees every position this high is good enough: sin 5°.
const AMPLE_CLEARANCE: f64 = 0.087;

/// A chart shows what is this high. A new chart has its positions twice as high, so they have
/// to spread by a quarter of a degree before they need another.
const HORIZON: f64 = LEAST_CLEARANCE / 4.0;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Chart {
    centre: LonLat,
    sin_lat: f64,
    cos_lat: f64,
}

impl Chart {
    pub fn at(centre: LonLat) -> Self {
        let (sin_lat, cos_lat) = sin_cos(centre.lat);
        let lon = centre.meridian();
        Chart {
            centre: LonLat { lon, ..centre },
            sin_lat,
            cos_lat,
        }
    }

    /// A chart that shows `newest` and the `others`. If they are all within 85° of `newest`,
    /// that is its centre, and finding it takes one pass.
    ///
    /// Otherwise this is Gilbert's search for the point nearest to the earth's centre in the
    /// three-dimensional hull of the unit vectors. No place sees them all higher than the length
    /// of any point of that hull. A pass that does not end the search raises 1 / length² by at
    /// least a quarter, so the number of passes has a constant bound. It is usually a handful.
    pub fn showing(
        newest: LonLat,
        others: impl Iterator<Item = LonLat>,
    ) -> Result<Self, GlobeError> {
        let vectors: Vec<_> = others.chain([newest]).map(Vector::towards).collect();
        let (mut centre, mut inner) = (newest, Vector::towards(newest));
        while inner.length() >= LEAST_CLEARANCE {
            let lowest = (vectors.iter().copied())
                .min_by(|a, b| a.dot(inner).total_cmp(&b.dot(inner)))
                .expect("the newest position is among them");
            let clearance = lowest.dot(inner) / inner.length();
            if clearance >= AMPLE_CLEARANCE.min(inner.length() / 2.0) {
                return Ok(Chart::at(centre));
            }
            inner = Vector::default().nearest_between(inner, lowest);
            centre = inner.position();
        }
        Err(GlobeError::Hemisphere)
    }

    /// Where a position is on the chart, unless it is beyond the horizon.
    #[inline]
    pub fn project(&self, position: LonLat) -> Option<Point<f64>> {
        let turned = Vector::of_degrees(position.meridian() - self.centre.lon, position.lat);
        let north = turned.z * self.cos_lat - turned.x * self.sin_lat;
        let up = turned.z * self.sin_lat + turned.x * self.cos_lat;
        (up >= HORIZON).then(|| point(turned.y / up, north / up))
    }

    /// As [`project`](Self::project), for a position that the chart was made to show.
    pub fn project_shown(&self, position: LonLat) -> Point<f64> {
        (self.project(position)).expect("a chart shows the positions that it was made for")
    }
}
