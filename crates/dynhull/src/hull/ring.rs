//! The vertices in order, and what is measured on them.

use dynhull_interval_tree::{Half, Position, Search, Side, UpperHull, UpperKey};

use super::point_queries::Region;
use super::{DynamicHull, Vertex, vertex};
use crate::{Coordinate, Point};

/// A vertex, in the half that holds its counter-clockwise edge.
type Corner<'a, C> = (Half, (UpperKey, &'a Point<C>));

impl<C: Coordinate> DynamicHull<C> {
    /// The strict corners, counter-clockwise from the least by x and then y.
    /// Collinear points give two, and one position gives one. O(log n) each.
    ///
    /// ```
    /// # use dynhull::{DynamicHull, Point};
    /// let [a, b, c] = [Point::new(0, 0)?, Point::new(4, 0)?, Point::new(1, 3)?];
    /// let hull = DynamicHull::from_iter([c, Point::new(2, 0)?, b, a]);
    /// assert!(hull.vertices().map(|vertex| vertex.point).eq([a, b, c]));
    /// assert!(hull.vertices_from(&c).unwrap().map(|vertex| vertex.point).eq([c, a, b]));
    /// # Ok::<(), dynhull::NotFinite>(())
    /// ```
    pub fn vertices(&self) -> impl Iterator<Item = Vertex<C>> + use<'_, C> {
        self.ring(self.start_of(Half::Lower))
    }

    /// The same ring as [`vertices`](Self::vertices), starting at a vertex.
    /// `None` for a point that is no vertex. O(log n) each.
    pub fn vertices_from(
        &self,
        vertex: &Point<C>,
    ) -> Option<impl Iterator<Item = Vertex<C>> + use<'_, C>> {
        let start = match self.region(vertex)? {
            Region::End(half, Position::Vertex) => self.start_of(half),
            Region::Flank(half) => match self.chains(half)[0].survey(&half.view(vertex)) {
                (Position::Vertex, Some(previous)) => self.after((half, previous)),
                _ => return None,
            },
            Region::End(..) | Region::Chord => return None,
        };
        Some(self.ring(start))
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

    fn ring<'a>(&'a self, start: Option<Corner<'a, C>>) -> impl Iterator<Item = Vertex<C>> {
        let is_start = move |corner: &Corner<'a, C>| {
            start.is_some_and(|start| start.0 == corner.0 && start.1.1 == corner.1.1)
        };
        std::iter::successors(start, move |&corner| {
            self.after(corner).filter(|next| !is_start(next))
        })
        .map(|(half, found)| vertex(self.chains(half)[0], found))
    }

    fn start_of(&self, half: Half) -> Option<Corner<'_, C>> {
        Some((half, self.chains(half)[0].end(Side::Right)?))
    }

    /// `None` if there is one position only.
    fn after(&self, (half, (_, point)): Corner<'_, C>) -> Option<Corner<'_, C>> {
        let [chain, other] = self.chains(half);
        let next = chain.touch(point, Side::Left)?;
        if next.1 == chain.end(Side::Left)?.1 {
            self.start_of(other.half())
        } else {
            Some((half, next))
        }
    }
}
