//! Areas, as a sum with one term for each edge.
//!
//! The ellipsoid is mapped to the *authalic* sphere, on which every region has the same area as
//! before. There an edge's term is the triangle between its ends and the north pole. A geodesic
//! does not quite become a great circle, so the term also has the thin lens between the two.
//!
//! ```text
//!                north pole
//!               .-'       '-.
//!           .-'    triangle    '-.
//!    from +---- great circle ------+ to
//!          '.        lens        .'
//!            ''--- geodesic ---''
//! ```

mod authalic;
mod lens;

use std::f64::consts::TAU;
use std::num::Wrapping;
use std::sync::OnceLock;

use self::authalic::{Authalic, RADIUS_SQUARED};
use super::{Exact, Site, edges};
use crate::LonLat;

/// The whole sphere is 2¹²⁸ units, so sums wrap round at its area. That is needed: the triangles
/// of a ring round the south pole cover everything but the hull, with a negative sign.
const UNITS_PER_STERADIAN: f64 = (1_u128 << 127) as f64 / TAU;

/// The series is enough for an edge whose lens it gives to so many square metres, which it does
/// up to about 140 km.
const TOLERANCE_OF_AN_EDGE: f64 = 0.05;

/// It is enough for longer edges too, while their errors stay below this share of the area.
const TOLERANCE_OF_A_RING: f64 = 5e-7;

/// The area in square metres of a hull's ring of geodesics on WGS 84. O(h) for h vertices.
///
/// It is within a relative 1e-6, or 0.1 m² for each vertex.
///
/// ```
/// use dynhull_globe::{LonLat, area};
///
/// let ring = [(179.0, 0.0), (-179.0, 0.0), (-179.0, 1.0), (179.0, 1.0)];
/// let ring = ring.map(|(lon, lat)| LonLat::new(lon, lat).unwrap());
/// assert_eq!((area(&ring) / 1e6).round(), 24_619.0);
/// ```
pub fn area(ring: &[LonLat]) -> f64 {
    if ring.len() < 3 {
        return 0.0;
    }
    let mut sum = AreaSum::default();
    for (from, to) in edges(ring) {
        sum.add((), &from, &to);
    }
    sum.square_metres()
}

/// The area of a ring whose edges come and go, under keys `K`. It depends only on the edges that
/// are there now.
#[derive(Clone, Debug, Default)]
pub(crate) struct AreaSum<K> {
    /// With every lens taken from the series.
    estimate: Exact,
    /// A hull has room for fewer than 300 of these.
    long_edges: Vec<(K, LongEdge)>,
}

#[derive(Clone, Debug)]
struct LongEdge {
    ends: [Authalic; 2],
    /// The most by which the series may be off, in square metres.
    doubt: f64,
    /// What it is off by. Only a sliver or a very wide hull needs to know.
    correction: OnceLock<Exact>,
}

impl<K: PartialEq> AreaSum<K> {
    /// Adds an edge, and returns the term with which to remove it.
    #[inline]
    pub fn add(&mut self, key: K, from: &Site, to: &Site) -> Exact {
        let (from, to) = (Authalic::new(from), Authalic::new(to));
        let doubt = lens::doubt(&from, &to) * RADIUS_SQUARED;
        if doubt > TOLERANCE_OF_AN_EDGE {
            let (ends, correction) = ([from, to], OnceLock::new());
            self.long_edges.push((
                key,
                LongEdge {
                    ends,
                    doubt,
                    correction,
                },
            ));
        }
        let term = units(from.triangle(&to)) + units(lens::estimate(&from, &to));
        self.estimate += term;
        term
    }

    #[inline]
    pub fn remove(&mut self, key: K, term: Exact) {
        self.estimate -= term;
        self.long_edges.retain(|(other, _)| *other != key);
    }

    pub fn square_metres(&self) -> f64 {
        // A sliver may turn one way on the sphere and the other way on the ellipsoid.
        let area = |sum: Exact| (sum.0 as f64 * (RADIUS_SQUARED / UNITS_PER_STERADIAN)).abs();
        let long_edges = || self.long_edges.iter().map(|(_, edge)| edge);
        let estimate = area(self.estimate);
        if long_edges().map(|edge| edge.doubt).sum::<f64>() <= TOLERANCE_OF_A_RING * estimate {
            return estimate;
        }
        area(self.estimate + long_edges().map(LongEdge::correction).sum::<Exact>())
    }
}

impl LongEdge {
    fn correction(&self) -> Exact {
        let [from, to] = &self.ends;
        let solve = || units(lens::solve(from, to)) - units(lens::estimate(from, to));
        *self.correction.get_or_init(solve)
    }
}

#[inline]
fn units(steradians: f64) -> Exact {
    Wrapping((steradians * UNITS_PER_STERADIAN) as i128)
}
