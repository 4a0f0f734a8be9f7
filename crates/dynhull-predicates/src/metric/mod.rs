//! Lengths and angles. Comparisons are exact, and values are rounded.
//!
//! A value is within a relative 1e-12 of the truth wherever it is a normal `f64`,
//! however far the points are from the origin. Every function is O(1) unless it says otherwise.

mod frame;
mod limit;
mod mean;
mod trend;

use std::cmp::Ordering;

pub use frame::Frame;
pub use limit::DistanceLimit;
pub use mean::Mean;
pub use trend::Trend;

use crate::estimate::{ROUNDOFF, TOLERANCE, UNDERFLOW};
use crate::polynomial::{self, Determinant, Polynomial, Ring};
use crate::{Coordinate, Point, counters};

/// The distance between two points.
///
/// ```
/// use dynhull_predicates::{Point, metric::distance};
///
/// assert_eq!(distance(&Point::new(i64::MAX - 3, 0)?, &Point::new(i64::MAX, 4)?), 5.0);
/// # Ok::<(), dynhull_predicates::NotFinite>(())
/// ```
#[inline]
pub fn distance<C: Coordinate>(a: &Point<C>, b: &Point<C>) -> f64 {
    let (x, y) = (b.x.rounded_difference(&a.x), b.y.rounded_difference(&a.y));
    let square = x * x + y * y;
    if square.is_normal() {
        square.sqrt()
    } else {
        x.hypot(y)
    }
}

/// Compares the distance between one pair of points with that between another.
///
/// ```
/// use dynhull_predicates::{Point, metric::compare_distances};
///
/// let [origin, a, b] = [Point::new(0.0, 0.0)?, Point::new(1.0, 0.0)?, Point::new(1.0, 1e-200)?];
/// assert!(compare_distances([&origin, &a], [&origin, &b]).is_lt());
/// # Ok::<(), dynhull_predicates::NotFinite>(())
/// ```
pub fn compare_distances<C: Coordinate>(
    [a, b]: [&Point<C>; 2],
    [c, d]: [&Point<C>; 2],
) -> Ordering {
    struct Difference;
    impl Polynomial<8> for Difference {
        fn evaluate<R: Ring>(values: [R; 8]) -> R {
            let [a, b, c, d] = points(&values);
            Vector::between(a, b).squared() - Vector::between(c, d).squared()
        }
    }
    polynomial::sign::<C, Difference, 8>(coordinates(&[a, b, c, d]))
}

/// The sign of the dot product of the vectors `a → b` and `c → d`: greater if the
/// angle between them is acute.
///
/// ```
/// use dynhull_predicates::{Point, metric::alignment};
///
/// let [a, b, c] = [Point::new(0, 0)?, Point::new(2, 1)?, Point::new(1, 3)?];
/// assert!(alignment([&a, &b], [&a, &c]).is_gt());
/// assert!(alignment([&a, &b], [&b, &c]).is_eq());
/// # Ok::<(), dynhull_predicates::NotFinite>(())
/// ```
#[inline]
pub fn alignment<C: Coordinate>(first: [&Point<C>; 2], second: [&Point<C>; 2]) -> Ordering {
    C::determinant_sign(dot_product(first, second))
}

/// The distance of a point from the line through two others, or 0 if those are the same.
///
/// ```
/// use dynhull_predicates::{Point, metric::height};
///
/// let base = [Point::new(0, 0)?, Point::new(4, 3)?];
/// assert_eq!(height(base.each_ref(), &Point::new(0, 5)?), 4.0);
/// # Ok::<(), dynhull_predicates::NotFinite>(())
/// ```
pub fn height<C: Coordinate>(base @ [a, b]: [&Point<C>; 2], apex: &Point<C>) -> f64 {
    over_length([&b.x, &a.x, &apex.y, &a.y, &b.y, &a.y, &apex.x, &a.x], base)
}

/// Compares the [`height`]s of two triangles, each given as its base and then its apex.
///
/// ```
/// use dynhull_predicates::{Point, metric::compare_heights};
///
/// let [a, b, c] = [Point::new(0, 0)?, Point::new(4, 0)?, Point::new(0, 3)?];
/// assert!(compare_heights([&b, &c, &a], [&a, &b, &c]).is_lt());
/// # Ok::<(), dynhull_predicates::NotFinite>(())
/// ```
pub fn compare_heights<C: Coordinate>(first: [&Point<C>; 3], second: [&Point<C>; 3]) -> Ordering {
    struct Difference;
    impl Polynomial<12> for Difference {
        fn evaluate<R: Ring>(values: [R; 12]) -> R {
            cross_multiplied(&values, |triangle| {
                let [from, to, apex] = points(triangle);
                let base = Vector::between(from, to);
                let doubled_area = base.cross(&Vector::between(from, apex));
                [doubled_area.clone() * doubled_area, base.squared()]
            })
        }
    }
    polynomial::sign::<C, Difference, 12>(coordinates([first, second].as_flattened()))
}

/// The dot product of two vectors, as the arguments of a [`Determinant`].
#[inline]
fn dot_product<'a, C>([a, b]: [&'a Point<C>; 2], [c, d]: [&'a Point<C>; 2]) -> [&'a C; 8] {
    [&b.x, &a.x, &d.x, &c.x, &a.y, &b.y, &d.y, &c.y]
}

/// The magnitude of a [`Determinant`] that vanishes with the base, over the base's length.
fn over_length<C: Coordinate>(determinant: [&C; 8], [from, to]: [&Point<C>; 2]) -> f64 {
    let factors: [f64; 4] =
        std::array::from_fn(|at| determinant[2 * at].rounded_difference(determinant[2 * at + 1]));
    let (value, error) = rounded_determinant(factors);
    let length = distance(from, to);
    if error < TOLERANCE * value.abs() && value.is_finite() && length.is_normal() {
        return value.abs() / length;
    }
    if C::determinant_sign(determinant).is_eq() {
        return 0.0;
    }
    counters::event("exact height");
    let value = Determinant::evaluate(determinant.map(C::big));
    let squared_length = Determinant::evaluate(dot_product([from, to], [from, to]).map(C::big));
    (value.clone() * value).root_over(squared_length)
}

/// `ab − cd` for factors that were each rounded once, and a bound on its error.
#[inline]
pub(crate) fn rounded_determinant([a, b, c, d]: [f64; 4]) -> (f64, f64) {
    let (left, right) = (a * b, c * d);
    // A rational factor can underflow, and the other factor magnifies what it loses.
    let lost = UNDERFLOW * (1.0 + a.abs() + b.abs() + c.abs() + d.abs());
    (
        left - right,
        5.0 * ROUNDOFF * (left.abs() + right.abs()) + lost,
    )
}

/// Has the sign of the difference between two fractions with positive denominators,
/// which `fraction` makes of the two halves of the values.
fn cross_multiplied<R: Ring>(values: &[R], fraction: impl Fn(&[R]) -> [R; 2]) -> R {
    let (first, second) = values.split_at(values.len() / 2);
    let ([a, b], [c, d]) = (fraction(first), fraction(second));
    a * d - c * b
}

/// The x and y of each point in turn, as a [`Polynomial`] takes them.
#[inline]
fn coordinates<'a, C, const N: usize>(points: &[&'a Point<C>]) -> [&'a C; N] {
    std::array::from_fn(|at| [&points[at / 2].x, &points[at / 2].y][at % 2])
}

/// The inverse of [`coordinates`].
#[inline]
fn points<R, const N: usize>(coordinates: &[R]) -> [&[R; 2]; N] {
    std::array::from_fn(|at| &coordinates.as_chunks().0[at])
}

/// The step from one point to another, at any precision.
struct Vector<R> {
    x: R,
    y: R,
}

impl<R: Ring> Vector<R> {
    fn between(from: &[R; 2], to: &[R; 2]) -> Self {
        let [x, y] = [0, 1].map(|axis| to[axis].clone() - from[axis].clone());
        Vector { x, y }
    }

    fn dot(&self, other: &Self) -> R {
        self.x.clone() * other.x.clone() + self.y.clone() * other.y.clone()
    }

    fn cross(&self, other: &Self) -> R {
        self.x.clone() * other.y.clone() - self.y.clone() * other.x.clone()
    }

    fn squared(&self) -> R {
        self.dot(self)
    }
}
