//! Areas, as a sum with one term for each edge.
//!
//! The ellipsoid is mapped to the *authalic* sphere, on which every region has the same area as
//! before. There an edge's term is the triangle between its ends and the north pole. A geodesic does
//! not quite become a great circle, so the term also has the thin lens between the two.
//!
//! ```text
//!                north pole
//!               .-'       '-.
//!           .-'    triangle    '-.
//!    from +---- great circle ------+ to
//!          '.        lens        .'
//!            ''--- geodesic ---''
//! ```

use std::f64::consts::TAU;
use std::num::Wrapping;

use geographiclib_rs::{Geodesic, InverseGeodesic};

use super::{E2, EQUATORIAL_RADIUS, Exact, Site, sum_of_edges};
use crate::LonLat;
use crate::lonlat::wrapped;
use crate::sphere::{Vector, polynomial, sin_cos};

/// Up to this angle in radians, about 150 km, the series gives a lens to 0.03 m².
const SHORT: f64 = 0.024;

/// The area between the equator and a latitude of sine s is proportional to the sum of
/// (k + 1) / (2k + 1) · E2ᵏ · s²ᵏ⁺¹ over all k. Entry k is the sum of those coefficients from k on.
const TAILS: [f64; 9] = {
    let mut tails = [0.0; 9];
    let (mut power, mut k) = (1.0, 0);
    while k < tails.len() {
        let mut earlier = 0;
        while earlier <= k {
            tails[earlier] += power * (k + 1) as f64 / (2 * k + 1) as f64;
            earlier += 1;
        }
        (power, k) = (power * E2, k + 1);
    }
    tails
};

/// The square of the authalic sphere's radius.
const RADIUS_SQUARED: f64 = EQUATORIAL_RADIUS * EQUATORIAL_RADIUS * (1.0 - E2) * TAILS[0];

/// The whole sphere is 2¹²⁸ units, so sums wrap round at its area. That is needed: the triangles
/// of a ring round the south pole cover everything but the hull, with a negative sign.
const UNITS_PER_STERADIAN: f64 = (1_u128 << 127) as f64 / TAU;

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
    let corners = ring
        .iter()
        .map(|&position| Authalic::new(&Site::new(position)));
    square_metres(sum_of_edges(corners, Authalic::area_term))
}

/// An edge's term of an area.
#[inline]
pub(crate) fn area_term(from: &Site, to: &Site) -> Exact {
    Authalic::new(from).area_term(&Authalic::new(to))
}

/// The area of a ring whose terms have this sum.
#[inline]
pub(crate) fn square_metres(sum: Exact) -> f64 {
    // A sliver may turn one way on the sphere and the other way on the ellipsoid.
    (sum.0 as f64 * (RADIUS_SQUARED / UNITS_PER_STERADIAN)).abs()
}

/// A position, with its unit vector on the authalic sphere.
#[derive(Clone, Copy, Debug)]
struct Authalic {
    position: LonLat,
    vector: Vector,
}

impl Authalic {
    /// With s the sine of the latitude and σ that of the authalic latitude, 1 ∓ σ is
    /// (1 ∓ s) · (even ± s · odd). So the cosines have a ratio that stays accurate at the poles.
    #[inline]
    fn new(site: &Site) -> Self {
        let squared = site.up.z * site.up.z;
        let odd = polynomial::<8>(std::array::from_fn(|k| TAILS[k + 1] / TAILS[0]), squared);
        let even = 1.0 + squared * odd;
        let outward = match site.position.lat == -90.0 {
            // The south pole has no one way to the north pole, but a place beside it has.
            true => Vector {
                x: 1e-30,
                ..site.up
            },
            false => site.up * (even * even - squared * odd * odd).sqrt(),
        };
        let z = site.up.z * (even - odd);
        Authalic {
            position: site.position,
            vector: Vector { z, ..outward },
        }
    }

    /// 1 + z, without the cancellation that it would suffer near the south pole.
    #[inline]
    fn rise(&self) -> f64 {
        let Vector { x, y, z } = self.vector;
        if z > -0.5 {
            1.0 + z
        } else {
            (x * x + y * y) / (1.0 - z)
        }
    }

    /// The signed area between the north pole and the geodesic to another position.
    #[inline]
    fn area_term(&self, to: &Authalic) -> Exact {
        let (a, b) = (self.vector, to.vector);
        // This is the z of a × b. It suffers no cancellation if the edge is short, and is not
        // swamped by the rounding of one end if the other is much nearer to a pole.
        let inner = if a.x * a.x + a.y * a.y < b.x * b.x + b.y * b.y {
            a
        } else {
            b
        };
        let axis_z = inner.cross(b - a).z;
        let triangle = 2.0 * axis_z.atan2(a.x * b.x + a.y * b.y + self.rise() * to.rise());
        let lens = match (b - a).squared() {
            chord_squared if chord_squared > SHORT * SHORT => solved_lens(self, to),
            chord_squared => short_lens(axis_z, (a.z + b.z) / 2.0, chord_squared),
        };
        let units = |steradians: f64| Wrapping((steradians * UNITS_PER_STERADIAN) as i128);
        units(triangle) + units(lens)
    }
}

/// The lens of a short edge on the unit sphere, given the z of the cross product of its ends, the
/// z of its chord's middle, and its chord squared.
///
/// By Clairaut's relation, the image of a geodesic has the curvature `bend` · tilt · height. The
/// tilt is the z of the great circle's axis, the height is the z of the place, and `bend` is the
/// series in E2 below. A curve of constant curvature cuts off curvature · length³ / 12.
#[inline]
fn short_lens(axis_z: f64, middle_z: f64, chord_squared: f64) -> f64 {
    let cosine_squared = 1.0 - chord_squared / 4.0;
    // An edge of no length gives NaN here, which `min` passes over.
    let tilt_squared = (axis_z * axis_z / (chord_squared * cosine_squared)).min(1.0);
    let of_height = |terms| polynomial::<4>(terms, middle_z * middle_z / cosine_squared);
    let series = [
        1.0,
        (of_height([14.0, -17.0, 0.0, 0.0]) + tilt_squared) / 15.0,
        (of_height([846.0, -2256.0, 1383.0, 0.0])
            + of_height([99.0, -97.0, 0.0, 0.0]) * tilt_squared)
            / 945.0,
        (of_height([4113.0, -17862.0, 23187.0, -9483.0])
            + of_height([612.0, -1277.0, 650.0, 0.0]) * tilt_squared)
            / 4725.0,
    ];
    let bend = E2 * polynomial(series, E2);
    // This makes up for the chord standing in for the arc, and for the height's change along it.
    let stretch = 1.0 + 0.45 * chord_squared;
    -bend * axis_z * middle_z * chord_squared * stretch / 12.0
}

/// The lens of any edge on the unit sphere: the difference between the areas that the geodesic
/// and the great circle enclose with the equator.
fn solved_lens(from: &Authalic, to: &Authalic) -> f64 {
    let [a, b] = [from, to].map(|end| LonLat {
        lon: end.position.meridian(),
        ..end.position
    });
    let (_, _, _, _, _, _, under_geodesic, _): (f64, f64, f64, f64, f64, f64, f64, f64) =
        Geodesic::wgs84().inverse(a.lat, a.lon, b.lat, b.lon);
    let [tan_a, tan_b] = [from.vector, to.vector].map(|v| v.z / (1.0 + v.x.hypot(v.y)));
    let (sin, cos) = sin_cos(wrapped(b.lon - a.lon) / 2.0);
    let under_circle = 2.0 * (sin * (tan_a + tan_b)).atan2(cos * (1.0 + tan_a * tan_b));
    // The two may pass a pole on different sides, and then differ by a hemisphere as well.
    let lens = under_circle - under_geodesic / RADIUS_SQUARED;
    lens - TAU * (lens / TAU).round()
}
