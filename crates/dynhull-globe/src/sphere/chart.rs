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

use super::Vector;
use crate::GlobeError;
use crate::lonlat::point;

/// Positions have a chart if some place sees them all this high above its horizon: sin 1°.
const LEAST_CLEARANCE: f64 = 0.017_452_406_437_283;

/// A centre that sees every position this high is good enough: sin 5°.
const AMPLE_CLEARANCE: f64 = 0.087;

/// A chart shows what is this high. A new chart has its positions twice as high, so they have
/// to spread by a quarter of a degree before they need another.
const HORIZON: f64 = LEAST_CLEARANCE / 4.0;

/// The three axes of a place. Positions are given to it as their unit vectors.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Chart {
    pub east: Vector,
    pub north: Vector,
    up: Vector,
}

impl Chart {
    /// The chart that touches the sphere where a vector points.
    pub fn at(centre: Vector) -> Self {
        let up = centre.unit();
        let east = Vector::of_degrees(up.y.atan2(up.x).to_degrees() + 90.0, 0.0);
        let north = up.cross(east);
        Chart { east, north, up }
    }

    /// A chart that shows `newest` and the `others`. If they are all within 85° of `newest`,
    /// that is its centre, and finding it takes one pass.
    ///
    /// Otherwise this is Gilbert's search for the point nearest to the earth's centre in the
    /// three-dimensional hull of the unit vectors. No place sees them all higher than the length
    /// of any point of that hull. A pass that does not end the search raises 1 / length² by at
    /// least a quarter, so the number of passes has a constant bound. It is usually a handful.
    pub fn showing(
        newest: Vector,
        others: impl Iterator<Item = Vector>,
    ) -> Result<Self, GlobeError> {
        let (others, mut inner): (Vec<_>, _) = (others.collect(), newest);
        while inner.length() >= LEAST_CLEARANCE {
            let lower = |a: Vector, &b: &Vector| if b.dot(inner) < a.dot(inner) { b } else { a };
            let lowest = others.iter().fold(newest, lower);
            if lowest.dot(inner.unit()) >= AMPLE_CLEARANCE.min(inner.length() / 2.0) {
                return Ok(Chart::at(inner));
            }
            inner = Vector::default().nearest_between(inner, lowest);
        }
        Err(GlobeError::Hemisphere)
    }

    /// Whether a position is far enough above the horizon to be projected.
    #[inline]
    pub fn shows(&self, position: Vector) -> bool {
        position.dot(self.up) >= HORIZON
    }

    /// Where a position that the chart [`shows`](Self::shows) is on it.
    #[inline]
    pub fn project(&self, position: Vector) -> Point<f64> {
        let height = position.dot(self.up);
        point(
            position.dot(self.east) / height,
            position.dot(self.north) / height,
        )
    }
}
