//! The area and perimeter of a listed polygon.

use crate::estimate::TOLERANCE;
use crate::expansion::two_sum;
use crate::fraction::Big;
use crate::metric::{distance, rounded_determinant};
use crate::{Coordinate, Point, counters};

/// A sum whose error does not grow with the number of terms.
#[derive(Default)]
struct CompensatedSum {
    rounded: f64,
    lost: f64,
}

impl CompensatedSum {
    fn add(&mut self, term: f64) {
        let [rounded, lost] = two_sum(self.rounded, term);
        *self = CompensatedSum {
            rounded,
            lost: self.lost + lost,
        };
    }

    fn total(&self) -> f64 {
        if self.rounded.is_finite() {
            self.rounded + self.lost
        } else {
            self.rounded
        }
    }
}

fn offset<C: Coordinate>(from: &Point<C>, to: &Point<C>) -> (f64, f64) {
    (
        to.x.rounded_difference(&from.x),
        to.y.rounded_difference(&from.y),
    )
}

/// The signed area of the closed polygon, positive if it runs counter-clockwise. O(n).
///
/// The relative error is below 1e-12 wherever the result is a normal `f64`,
/// however thin the polygon and however far from the origin.
///
/// ```
/// use dynhull_predicates::{Point, area};
///
/// let far = 1 << 60;
/// let sliver = [Point::new(0_i64, 0)?, Point::new(far, far - 1)?, Point::new(far + 1, far)?];
/// assert_eq!(area(&sliver), 0.5);
/// # Ok::<(), dynhull_predicates::NotFinite>(())
/// ```
pub fn area<C: Coordinate>(ring: &[Point<C>]) -> f64 {
    let [apex, second, rest @ ..] = ring else {
        return 0.0;
    };
    let (mut doubled, mut error) = (CompensatedSum::default(), 0.0);
    let (mut x, mut y) = offset(apex, second);
    for point in rest {
        let (next_x, next_y) = offset(apex, point);
        let (triangle, triangle_error) = rounded_determinant([x, next_y, y, next_x]);
        doubled.add(triangle);
        error += triangle_error;
        (x, y) = (next_x, next_y);
    }
    let doubled = doubled.total();
    if rest.is_empty() || error < TOLERANCE * doubled.abs() && doubled.is_finite() {
        doubled / 2.0
    } else {
        exact_area(ring)
    }
}

fn exact_area<C: Coordinate>(ring: &[Point<C>]) -> f64 {
    // Summing in halves keeps the operands of rational sums balanced.
    fn doubled<C: Coordinate>(ring: &[Point<C>], edges: std::ops::Range<usize>) -> Big {
        if edges.len() == 1 {
            let (from, to) = (&ring[edges.start], &ring[edges.end % ring.len()]);
            return from.x.big() * to.y.big() - from.y.big() * to.x.big();
        }
        let middle = edges.start + edges.len() / 2;
        doubled(ring, edges.start..middle) + doubled(ring, middle..edges.end)
    }
    counters::event("exact area");
    doubled(ring, 0..ring.len()).over(Big::whole(2)).to_f64()
}

/// The length of the closed polygon, so twice that of a segment. O(n).
///
/// The relative error is below 1e-12 wherever the result is a normal `f64`.
pub fn perimeter<C: Coordinate>(ring: &[Point<C>]) -> f64 {
    let mut length = CompensatedSum::default();
    for (from, to) in ring.iter().zip(ring.iter().cycle().skip(1)) {
        length.add(distance(from, to));
    }
    length.total()
}
