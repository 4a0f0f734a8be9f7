//! A rectangle at any angle, given by points that it touches.

use std::cmp::Ordering;

use super::{Vector, coordinates, cross_multiplied, dot_product, height, over_length, points};
use crate::fraction::Big;
use crate::polynomial::{self, Polynomial, Ring};
use crate::{Coordinate, Point, Rational};

/// The rectangle that has one side along `base`, and one through each of three more points.
///
/// A base of no length makes a rectangle of no size.
///
/// ```
/// use dynhull_predicates::{Point, metric::Frame};
///
/// let [a, b, c] = [Point::new(0, 0)?, Point::new(4, 0)?, Point::new(1, 3)?];
/// let flat = Frame { base: [&a, &b], front: &b, top: &c, back: &a };
/// assert_eq!((flat.sides(), flat.area()), ([4.0, 3.0], 12.0));
/// assert_eq!(flat.corners()[2], Point::new(4.into(), 3.into())?);
///
/// let tilted = Frame { base: [&b, &c], front: &c, top: &a, back: &b };
/// assert!(tilted.compare_areas(&flat).is_eq());
/// # Ok::<(), dynhull_predicates::NotFinite>(())
/// ```
#[derive(Clone, Debug)]
pub struct Frame<'a, C> {
    /// Two points of one side, with the rectangle on their left.
    pub base: [&'a Point<C>; 2],
    /// A point of the side that the base points at.
    pub front: &'a Point<C>,
    /// A point of the side opposite the base.
    pub top: &'a Point<C>,
    /// A point of the side opposite the front.
    pub back: &'a Point<C>,
}

/// The numerator and the denominator of a frame's area, from the coordinates of its points.
fn area_fraction<R: Ring>(frame: &[R]) -> [R; 2] {
    let [from, to, front, top, back] = points(frame);
    let base = Vector::between(from, to);
    let along = base.dot(&Vector::between(back, front));
    [
        along * base.cross(&Vector::between(from, top)),
        base.squared(),
    ]
}

impl<C: Coordinate> Frame<'_, C> {
    /// Compares this area with another's, exactly.
    pub fn compare_areas(&self, other: &Self) -> Ordering {
        struct Difference;
        impl Polynomial<20> for Difference {
            fn evaluate<R: Ring>(values: [R; 20]) -> R {
                cross_multiplied(&values, area_fraction)
            }
        }
        let both = [self.points(), other.points()];
        polynomial::sign::<C, Difference, 20>(coordinates(both.as_flattened()))
    }

    /// The nearest `f64` to the area.
    pub fn area(&self) -> f64 {
        if self.base[0] == self.base[1] {
            return 0.0;
        }
        let [numerator, denominator] = area_fraction(&self.exact_coordinates());
        numerator.over(denominator).to_f64()
    }

    /// The length along the base, and that across it.
    pub fn sides(&self) -> [f64; 2] {
        let along = dot_product(self.base, [self.back, self.front]);
        [over_length(along, self.base), height(self.base, self.top)]
    }

    /// The exact corners, counter-clockwise from that between the back and the base.
    pub fn corners(&self) -> [Point<Rational>; 4] {
        let exact = self.exact_coordinates();
        let [from, to, front, top, back] = points(&exact);
        let base = Vector::between(from, to);
        let scale = if self.base[0] == self.base[1] {
            Big::whole(1)
        } else {
            base.squared()
        };
        [(back, from), (front, from), (front, top), (back, top)].map(|(end, side)| {
            // The corner is the foot of the perpendicular from `end` to the line through `side`.
            let along = base.dot(&Vector::between(side, end));
            let foot = |start: &Big, step: &Big| {
                (start.clone() * scale.clone() + step.clone() * along.clone()).over(scale.clone())
            };
            Point {
                x: foot(&side[0], &base.x),
                y: foot(&side[1], &base.y),
            }
        })
    }

    fn points(&self) -> [&Point<C>; 5] {
        [self.base[0], self.base[1], self.front, self.top, self.back]
    }

    fn exact_coordinates(&self) -> [Big; 10] {
        coordinates(&self.points()).map(C::big)
    }
}
