//! The sphere on which every region has the area that it has on the ellipsoid.

use crate::LonLat;
use crate::ellipsoid::{E2, EQUATORIAL_RADIUS, Site};
use crate::sphere::{Vector, polynomial};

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
pub(super) const RADIUS_SQUARED: f64 =
    EQUATORIAL_RADIUS * EQUATORIAL_RADIUS * (1.0 - E2) * TAILS[0];

/// A position, with its unit vector on the authalic sphere.
#[derive(Clone, Copy, Debug)]
pub(super) struct Authalic {
    pub position: LonLat,
    pub vector: Vector,
}

impl Authalic {
    /// With s the sine of the latitude and σ that of the authalic latitude, 1 ∓ σ is
    /// (1 ∓ s) · (even ± s · odd). So the cosines have a ratio that stays accurate at the poles.
    #[inline]
    pub fn new(site: &Site) -> Self {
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

    /// The signed area on the unit sphere between the north pole and the arc to another position.
    #[inline]
    pub fn triangle(&self, to: &Authalic) -> f64 {
        let (a, b) = (self.vector, to.vector);
        2.0 * self
            .axis_z(to)
            .atan2(a.x * b.x + a.y * b.y + self.rise() * to.rise())
    }

    /// The z of the cross product. It suffers no cancellation if the arc is short, and is not
    /// swamped by the rounding of one end if the other is much nearer to a pole.
    #[inline]
    pub fn axis_z(&self, to: &Authalic) -> f64 {
        let (a, b) = (self.vector, to.vector);
        let is_nearer = a.x * a.x + a.y * a.y < b.x * b.x + b.y * b.y;
        (if is_nearer { a } else { b }).cross(b - a).z
    }
}
