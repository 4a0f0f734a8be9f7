//! The enclosing rectangle of least area, which has a side along an edge of the hull.

use dynhull_predicates::metric::{Frame, alignment};
use dynhull_predicates::{Coordinate, Point, Rational};

use crate::calipers::{advance, edge, tops};

/// A rectangle at any angle. That of a segment or a point has corners that coincide.
///
/// ```
/// # use dynhull_measures::Point;
/// let ring = [Point::new(0, 0)?, Point::new(2, 1)?, Point::new(3, 3)?];
/// let rectangle = dynhull_measures::rectangle(&ring).unwrap();
/// assert_eq!(rectangle.corners(), [[0.0, 0.0], [0.5, -0.5], [3.5, 2.5], [3.0, 3.0]]);
/// assert_eq!(rectangle.exact_corners()[1].x().to_string(), "1/2");
/// assert_eq!(rectangle.area(), 3.0);
/// assert!((rectangle.sides()[0] - 18_f64.sqrt()).abs() < 1e-12);
/// # Ok::<(), dynhull_measures::NotFinite>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Rectangle {
    corners: [Point<Rational>; 4],
    sides: [f64; 2],
    area: f64,
}

impl Rectangle {
    /// The nearest `f64`s to the x and y of the [`exact_corners`](Self::exact_corners).
    pub fn corners(&self) -> [[f64; 2]; 4] {
        let corners = self.corners.each_ref();
        corners.map(|corner| [corner.x().to_f64(), corner.y().to_f64()])
    }

    /// The corners, counter-clockwise from the least by x and then y.
    pub fn exact_corners(&self) -> &[Point<Rational>; 4] {
        &self.corners
    }

    /// The length of the longer sides, and that of the shorter.
    pub fn sides(&self) -> [f64; 2] {
        self.sides
    }

    /// The nearest `f64` to the area.
    pub fn area(&self) -> f64 {
        self.area
    }
}

/// The [`Rectangle`] of least area around a hull, given its strict corners
/// counter-clockwise. `None` if there are none. O(h) for h corners.
///
/// Of several, it is the one that lies along the earliest edge of the ring.
pub fn rectangle<C: Coordinate>(ring: &[Point<C>]) -> Option<Rectangle> {
    let (mut front, mut back) = (0, None);
    let frames = tops(ring).map(|(start, top)| {
        let base = edge(ring, start);
        let back = back.get_or_insert(top);
        advance(ring, &mut front, |ahead| alignment(base, ahead).is_gt());
        advance(ring, back, |ahead| alignment(base, ahead).is_lt());
        Frame {
            base,
            front: &ring[front],
            top: &ring[top],
            back: &ring[*back],
        }
    });
    let frame = frames.min_by(Frame::compare_areas)?;
    let mut corners = frame.corners();
    let least = (0..4).min_by_key(|&index| &corners[index])?;
    corners.rotate_left(least);
    let [along, across] = frame.sides();
    Some(Rectangle {
        corners,
        sides: [along.max(across), along.min(across)],
        area: frame.area(),
    })
}
