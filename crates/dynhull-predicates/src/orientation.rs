//! The predicates of degree two.

use std::cmp::Ordering;

use crate::{Coordinate, Point};

/// Which way a path or a vector turns.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Orientation {
    /// To the right.
    Clockwise = -1,
    /// Not at all, or straight back.
    Collinear = 0,
    /// To the left.
    CounterClockwise = 1,
}

impl Orientation {
    /// The mirror image. O(1).
    #[inline]
    pub fn reversed(self) -> Self {
        match self {
            Orientation::Clockwise => Orientation::CounterClockwise,
            Orientation::Collinear => Orientation::Collinear,
            Orientation::CounterClockwise => Orientation::Clockwise,
        }
    }
}

/// How the path from `a` through `b` to `c` turns, exactly. O(1).
///
/// It is counter-clockwise when `c` is left of the line from `a` to `b`.
#[inline(always)]
pub fn orientation<C: Coordinate>(a: &Point<C>, b: &Point<C>, c: &Point<C>) -> Orientation {
    turn(a, b, a, c)
}

/// The turn from the vector `a → b` to the vector `c → d`, exactly. O(1).
///
/// ```
/// use dynhull_predicates::{Orientation, Point, turn};
///
/// let [a, b] = [Point::new(i64::MIN, 0)?, Point::new(i64::MAX, 0)?];
/// let [c, d] = [Point::new(5, 5)?, Point::new(6, 6)?];
/// assert_eq!(turn(&a, &b, &c, &d), Orientation::CounterClockwise);
/// # Ok::<(), dynhull_predicates::NotFinite>(())
/// ```
#[inline(always)]
pub fn turn<C: Coordinate>(a: &Point<C>, b: &Point<C>, c: &Point<C>, d: &Point<C>) -> Orientation {
    match C::determinant_sign([&b.x, &a.x, &d.y, &c.y, &b.y, &a.y, &d.x, &c.x]) {
        Ordering::Less => Orientation::Clockwise,
        Ordering::Equal => Orientation::Collinear,
        Ordering::Greater => Orientation::CounterClockwise,
    }
}

/// Compares the dot products of `a` and of `b` with `direction`, exactly. O(1).
#[inline(always)]
pub fn compare_along<C: Coordinate>(direction: &Point<C>, a: &Point<C>, b: &Point<C>) -> Ordering {
    let zero = C::from_digit(0);
    C::determinant_sign([
        &direction.x,
        &zero,
        &a.x,
        &b.x,
        &direction.y,
        &zero,
        &b.y,
        &a.y,
    ])
}
