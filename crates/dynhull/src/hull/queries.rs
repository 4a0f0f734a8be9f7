//! The queries and measures, which the crates below answer for every engine.

use super::{Hull, Vertex};
use crate::{Coordinate, Engine, Point};

impl<C: Coordinate, E: Engine> Hull<C, E> {
    dynhull_window::hull_queries! {
        coordinate: C,
        generics: [C, E],
        vertex: Vertex<C> = Vertex::of,
        outline: |hull| &hull.points,
        example: " # use dynhull::*;\n let hull = DynamicHull::from_iter([a, b, c]);",
    }

    /// The area of the hull, to a relative 1e-12 wherever it is a normal `f64`.
    /// O(h log n) for h vertices.
    ///
    /// ```
    /// # use dynhull::{DynamicHull, Point};
    /// let hull = DynamicHull::from_iter([Point::new(0, 0)?, Point::new(4, 0)?, Point::new(0, 3)?]);
    /// assert_eq!((hull.area(), hull.perimeter()), (6.0, 12.0));
    /// # Ok::<(), dynhull::NotFinite>(())
    /// ```
    pub fn area(&self) -> f64 {
        dynhull_predicates::area(&self.polygon())
    }

    /// The length of the boundary, so twice that of a segment, to a relative
    /// 1e-12 wherever it is a normal `f64`. O(h log n) for h vertices.
    pub fn perimeter(&self) -> f64 {
        dynhull_predicates::perimeter(&self.polygon())
    }

    fn polygon(&self) -> Vec<Point<C>> {
        self.vertices().map(|vertex| vertex.point).collect()
    }
}
