//! The mean of many points, and distances to it.

use std::sync::OnceLock;

use super::Vector;
use crate::coordinate::Arithmetic;
use crate::estimate::{Estimate, TOLERANCE, UNDERFLOW};
use crate::expansion::two_sum;
use crate::fraction::Big;
use crate::polynomial::Ring;
use crate::{Coordinate, Point, Rational, counters};

/// The mean position of a slice of points.
///
/// It is estimated in floats. The first question that floats cannot answer sums the points
/// exactly, in O(n). Every other call is O(1).
///
/// ```
/// use dynhull_predicates::{Point, metric::Mean};
///
/// let points = [Point::new(1e300, 0.0)?, Point::new(3.0, 0.0)?, Point::new(-1e300, 1.0)?];
/// let mean = Mean::of(&points).unwrap();
/// assert_eq!(mean.rounded(), [1.0, 1.0 / 3.0]);
/// assert_eq!(mean.squared_distance(&points[1]).to_string(), "37/9");
/// # Ok::<(), dynhull_predicates::NotFinite>(())
/// ```
#[derive(Clone, Debug)]
pub struct Mean<'a, C> {
    points: &'a [Point<C>],
    estimate: [Estimate; 2],
    exact: OnceLock<[Rational; 2]>,
}

impl<'a, C: Coordinate> Mean<'a, C> {
    /// `None` if there are no points. O(n).
    pub fn of(points: &'a [Point<C>]) -> Option<Self> {
        (!points.is_empty()).then(|| Mean {
            points,
            estimate: [Point::x, Point::y].map(|axis| estimated_mean(points.iter().map(axis))),
            exact: OnceLock::new(),
        })
    }

    /// Its x and y, each within a relative 1e-12 wherever it is a normal `f64`.
    pub fn rounded(&self) -> [f64; 2] {
        [0, 1].map(|axis| match self.estimate[axis] {
            Estimate { value, error } if error < TOLERANCE * value.abs() => value,
            _ => self.exact()[axis].to_f64(),
        })
    }

    /// Two floats between which the [`squared_distance`](Self::squared_distance) lies.
    #[inline]
    pub fn squared_distance_bounds(&self, point: &Point<C>) -> [f64; 2] {
        let Estimate { value, error } = squared_distance(self.estimate, point, C::estimate);
        // Doubling the error covers the roundings made in it and in the two sums.
        match (value + error).is_finite() {
            true => [value - 2.0 * error, value + 2.0 * error],
            false => [0.0, f64::INFINITY],
        }
    }

    /// The exact square of a point's distance to the mean.
    pub fn squared_distance(&self, point: &Point<C>) -> Rational {
        let mean = self.exact().each_ref().map(Rational::big);
        squared_distance(mean, point, C::big).over(Big::whole(1))
    }

    fn exact(&self) -> &[Rational; 2] {
        self.exact.get_or_init(|| {
            counters::event("exact mean");
            let count = Big::whole(self.points.len() as i64);
            [Point::x, Point::y].map(|axis| exact_sum(self.points, axis).over(count.clone()))
        })
    }
}

#[inline]
fn squared_distance<C, R: Ring>(mean: [R; 2], point: &Point<C>, convert: impl Fn(&C) -> R) -> R {
    Vector::between(&mean, &[convert(&point.x), convert(&point.y)]).squared()
}

/// The sum is kept in two floats, so that the mean of equal values is that value.
fn estimated_mean<'a, C: Coordinate>(values: impl ExactSizeIterator<Item = &'a C>) -> Estimate {
    let count = values.len() as f64;
    let (mut sum, mut lost) = (0.0, Estimate::exact(0.0));
    for Estimate { value, error } in values.map(C::estimate) {
        let [rounded, value] = two_sum(sum, value);
        (sum, lost) = (rounded, lost + Estimate { value, error });
    }
    let quotient = sum / count;
    let rest = lost + Estimate::rounded(quotient.mul_add(-count, sum));
    let mut mean = Estimate::exact(quotient) + Estimate::rounded(rest.value / count);
    mean.error += rest.error / count + UNDERFLOW;
    mean
}

/// Summing in halves keeps the operands balanced, and reducing the longer sums keeps a
/// denominator from being multiplied by itself.
fn exact_sum<C: Coordinate>(points: &[Point<C>], axis: fn(&Point<C>) -> &C) -> Big {
    const MOST_UNREDUCED: usize = 32;
    if let [point] = points {
        return axis(point).big();
    }
    let (first, second) = points.split_at(points.len() / 2);
    let sum = exact_sum(first, axis) + exact_sum(second, axis);
    match points.len() > MOST_UNREDUCED {
        true => sum.over(Big::whole(1)).big(),
        false => sum,
    }
}
