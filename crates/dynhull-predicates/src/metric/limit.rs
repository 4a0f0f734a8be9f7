//! Distances compared with a given length.

use super::{Vector, distance};
use crate::coordinate::Arithmetic;
use crate::estimate::{TOLERANCE, UNDERFLOW};
use crate::polynomial::Ring;
use crate::{Coordinate, Point, Rational, counters};

/// A length that distances are compared with exactly. It need not be of the points' type.
///
/// ```
/// use dynhull_predicates::{Point, metric::DistanceLimit};
///
/// let [a, b] = [Point::new(0, 0)?, Point::new(3, 4)?];
/// assert!(DistanceLimit::new(5.0).unwrap().allows(&a, &b));
/// assert!(!DistanceLimit::new(5_f64.next_down()).unwrap().allows(&a, &b));
/// # Ok::<(), dynhull_predicates::NotFinite>(())
/// ```
#[derive(Clone, Debug)]
pub struct DistanceLimit {
    exact: Rational,
    nearest: f64,
}

/// A float that is no less than any length that was computed as this one.
#[inline]
fn at_most(length: f64) -> f64 {
    length * (1.0 + TOLERANCE) + UNDERFLOW
}

impl DistanceLimit {
    /// `None` if the length is negative or not finite.
    pub fn new(length: impl Coordinate) -> Option<Self> {
        let exact = length.to_rational().filter(|it| *it >= Rational::from(0))?;
        let nearest = exact.to_f64();
        Some(DistanceLimit { exact, nearest })
    }

    /// Whether two points are at most this far apart.
    #[inline]
    pub fn allows<C: Coordinate>(&self, a: &Point<C>, b: &Point<C>) -> bool {
        counters::work(1);
        let length = distance(a, b);
        if at_most(length) < self.nearest {
            true
        } else if length > at_most(self.nearest) && length.is_finite() {
            false
        } else {
            a == b || self.allows_exactly([&a.x, &a.y, &b.x, &b.y])
        }
    }

    /// An upper bound on the distance between two points as a share of this length.
    /// It may be infinite.
    #[inline]
    pub fn share<C: Coordinate>(&self, a: &Point<C>, b: &Point<C>) -> f64 {
        counters::work(1);
        at_most(distance(a, b)) / self.nearest.min(f64::MAX)
    }

    #[cold]
    fn allows_exactly<C: Coordinate>(&self, coordinates: [&C; 4]) -> bool {
        fn excess<R: Ring>(coordinates: [R; 4], limit: R) -> R {
            let [a, b] = super::points(&coordinates);
            Vector::between(a, b).squared() - limit.clone() * limit
        }
        let sign = excess(coordinates.map(C::small), self.exact.small()).sign();
        sign.unwrap_or_else(|| excess(coordinates.map(C::big), self.exact.big()).sign())
            .is_le()
    }
}
