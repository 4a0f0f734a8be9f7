//! The area and perimeter of a polygon that changes edge by edge.

use crate::metric::distance;
use crate::sum::{BinarySum, ProductSum, magnitude};
use crate::{Coordinate, Point};

/// The number of edges, the area and the perimeter of a closed polygon, kept current
/// as edges come and go.
///
/// The sums are exact, so removing an edge leaves no trace of it, however long it
/// was: the results depend only on the edges that are there now. They are within a
/// relative 1e-12 wherever they are normal `f64`s.
///
/// Every method is O(1). For [`Rational`](crate::Rational) that takes as constant the
/// digits of the present edges' common denominator.
///
/// ```
/// use dynhull_predicates::{EdgeSums, Point};
///
/// let [a, b, c] = [Point::new(0.0, 0.0)?, Point::new(4.0, 0.0)?, Point::new(0.0, 3.0)?];
/// let far = Point::new(1e300, 1e300)?;
/// let mut sums = EdgeSums::default();
/// for (from, to) in [(a, b), (b, far), (far, c), (c, a)] {
///     sums.add(&from, &to);
/// }
/// sums.remove(&b, &far);
/// sums.remove(&far, &c);
/// sums.add(&b, &c);
/// assert_eq!((sums.edges(), sums.area(), sums.perimeter()), (3, 6.0, 12.0));
/// # Ok::<(), dynhull_predicates::NotFinite>(())
/// ```
#[derive(Clone, Debug)]
pub struct EdgeSums<C: Coordinate> {
    edges: usize,
    doubled_area: C::ProductSum,
    /// Each length is rounded, but in the same way when it is added and when it is removed.
    finite_lengths: BinarySum,
    infinite_lengths: usize,
}

impl<C: Coordinate> Default for EdgeSums<C> {
    fn default() -> Self {
        EdgeSums {
            edges: 0,
            doubled_area: C::ProductSum::default(),
            finite_lengths: BinarySum::default(),
            infinite_lengths: 0,
        }
    }
}

impl<C: Coordinate> EdgeSums<C> {
    /// Adds an edge.
    #[inline(never)]
    pub fn add(&mut self, from: &Point<C>, to: &Point<C>) {
        self.count(from, to, 1);
    }

    /// Removes an edge. The results mean nothing while one is removed that was not added.
    #[inline(never)]
    pub fn remove(&mut self, from: &Point<C>, to: &Point<C>) {
        // The reverse edge has the same length, and the opposite share of the area.
        self.count(to, from, -1);
    }

    /// The number of edges, which is also that of vertices.
    #[inline]
    pub fn edges(&self) -> usize {
        self.edges
    }

    /// The signed area, positive if the polygon runs counter-clockwise.
    #[inline]
    pub fn area(&self) -> f64 {
        self.doubled_area.half()
    }

    /// The sum of the edges' lengths.
    #[inline]
    pub fn perimeter(&self) -> f64 {
        match self.infinite_lengths {
            0 => self.finite_lengths.scaled(0),
            _ => f64::INFINITY,
        }
    }

    /// This is long, so a window runs faster if it calls `add` and `remove` than with copies of them.
    #[inline(always)]
    fn count(&mut self, from: &Point<C>, to: &Point<C>, sign: i8) {
        self.edges = self.edges.wrapping_add_signed(sign.into());
        let length = distance(from, to);
        self.doubled_area
            .add_determinant([&from.x, &to.y, &from.y, &to.x]);
        if length < f64::INFINITY {
            let (integer, exponent) = magnitude(length);
            self.finite_lengths
                .add((i64::from(sign) * integer).into(), exponent);
        } else {
            self.infinite_lengths = self.infinite_lengths.wrapping_add_signed(sign.into());
        }
    }
}
