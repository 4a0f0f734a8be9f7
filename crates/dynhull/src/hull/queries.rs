//! The queries, which `dynhull-chain` answers for either engine.

use dynhull_chain::Outline;

use super::{Hull, Vertex};
use crate::{Coordinate, DirectedLine, Engine, Location, Point};

impl<C: Coordinate, E: Engine> Hull<C, E> {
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
    pub fn vertices(&self) -> impl Iterator<Item = Vertex<C>> + use<'_, C, E> {
        self.points.vertices().map(Vertex::of)
    }

    /// The same ring as [`vertices`](Self::vertices), starting at a vertex.
    /// `None` for a point that is no vertex. O(log n) each.
    pub fn vertices_from(
        &self,
        vertex: &Point<C>,
    ) -> Option<impl Iterator<Item = Vertex<C>> + use<'_, C, E>> {
        Some(self.points.vertices_from(vertex)?.map(Vertex::of))
    }

    /// The vertex with the greatest dot product with `direction`; on a tie, the
    /// greatest by x and then y. `None` if there are no points. O(log n).
    ///
    /// ```
    /// # use dynhull::{DynamicHull, Point};
    /// let hull = DynamicHull::from_iter([Point::new(0, 0)?, Point::new(4, 0)?, Point::new(1, 3)?]);
    /// assert_eq!(hull.extreme(&Point::new(0, 1)?).unwrap().point, Point::new(1, 3)?);
    /// assert_eq!(hull.extreme(&Point::new(0, -1)?).unwrap().point, Point::new(4, 0)?);
    /// # Ok::<(), dynhull::NotFinite>(())
    /// ```
    pub fn extreme(&self, direction: &Point<C>) -> Option<Vertex<C>> {
        self.points.extreme(direction).map(Vertex::of)
    }

    /// Whether a point is inside the hull, on its boundary or outside. O(log n).
    ///
    /// ```
    /// # use dynhull::{DynamicHull, Location, Point};
    /// let hull = DynamicHull::from_iter([Point::new(0, 0)?, Point::new(4, 0)?, Point::new(1, 3)?]);
    /// assert_eq!(hull.locate(&Point::new(1, 1)?), Location::Inside);
    /// assert_eq!(hull.locate(&Point::new(2, 2)?), Location::Boundary);
    /// # Ok::<(), dynhull::NotFinite>(())
    /// ```
    pub fn locate(&self, point: &Point<C>) -> Location {
        self.points.locate(point)
    }

    /// The vertices before and after a vertex, counter-clockwise and cyclically.
    /// `None` for a point that is no vertex. O(log n).
    ///
    /// ```
    /// # use dynhull::{DynamicHull, Point};
    /// let [a, b, c] = [Point::new(0, 0)?, Point::new(4, 0)?, Point::new(1, 3)?];
    /// let hull = DynamicHull::from_iter([a, b, c]);
    /// assert_eq!(hull.neighbors(&a).unwrap().map(|vertex| vertex.point), [c, b]);
    /// assert!(hull.neighbors(&Point::new(2, 0)?).is_none());
    /// # Ok::<(), dynhull::NotFinite>(())
    /// ```
    pub fn neighbors(&self, vertex: &Point<C>) -> Option<[Vertex<C>; 2]> {
        Some(self.points.neighbors(vertex)?.map(Vertex::of))
    }

    /// The [`neighbors`](Self::neighbors) that a point would have if it were
    /// inserted. `None` unless it is outside a hull that has points. O(log n).
    ///
    /// ```
    /// # use dynhull::{DynamicHull, Point};
    /// let [a, b, c] = [Point::new(0, 0)?, Point::new(4, 0)?, Point::new(1, 3)?];
    /// let hull = DynamicHull::from_iter([a, b, c]);
    /// assert_eq!(hull.tangents(&Point::new(1, 9)?).unwrap().map(|vertex| vertex.point), [b, a]);
    /// # Ok::<(), dynhull::NotFinite>(())
    /// ```
    pub fn tangents(&self, from: &Point<C>) -> Option<[Vertex<C>; 2]> {
        Some(self.points.tangents(from)?.map(Vertex::of))
    }

    /// Whether a line touches or cuts the hull. O(log n).
    ///
    /// ```
    /// # use dynhull::{DirectedLine, DynamicHull, Point};
    /// let hull = DynamicHull::from_iter([Point::new(0, 0)?, Point::new(4, 0)?, Point::new(1, 3)?]);
    /// assert!(hull.meets(&DirectedLine::new(Point::new(7, 3)?, Point::new(8, 3)?)?));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn meets(&self, line: &DirectedLine<C>) -> bool {
        self.points.meets(line)
    }

    /// The edges where a line enters and leaves the hull, each counter-clockwise.
    ///
    /// The first goes from a vertex strictly left of the line to one that is
    /// not, and the second from one that is not to one that is. `None` if there
    /// are no such edges. O(log² n), and O(log n) in a `BridgeHull`.
    ///
    /// ```
    /// # use dynhull::{DirectedLine, DynamicHull, Point};
    /// let [a, b, c] = [Point::new(0, 0)?, Point::new(4, 0)?, Point::new(1, 3)?];
    /// let eastward = DirectedLine::new(Point::new(0, 1)?, Point::new(1, 1)?)?;
    /// let edges = DynamicHull::from_iter([a, b, c]).crossing(&eastward).unwrap();
    /// assert_eq!(edges.map(|edge| edge.map(|vertex| vertex.point)), [[c, a], [b, c]]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn crossing(&self, line: &DirectedLine<C>) -> Option<[[Vertex<C>; 2]; 2]> {
        Some(self.points.crossing(line)?.map(|edge| edge.map(Vertex::of)))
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

    pub(crate) fn polygon(&self) -> Vec<Point<C>> {
        self.vertices().map(|vertex| vertex.point).collect()
    }
}
