//! What is measured on the hull. Choices are exact, and values are rounded.

use dynhull_chain::Outline;

use super::{Hull, Vertex};
use crate::{Coordinate, Diameter, Distance, Engine, Point, Rectangle};

impl<C: Coordinate, E: Engine> Hull<C, E> {
    /// The two vertices farthest apart, and their distance to a relative 1e-12.
    /// O(h) after listing the h vertices.
    ///
    /// ```
    /// # use dynhull::{DynamicHull, Point};
    /// let [a, b, c] = [Point::new(0, 0)?, Point::new(4, 0)?, Point::new(0, 3)?];
    /// let diameter = DynamicHull::from_iter([a, b, c]).diameter();
    /// assert_eq!(diameter.length, 5.0);
    /// assert_eq!(diameter.ends.unwrap().map(|vertex| vertex.point), [c, b]);
    /// # Ok::<(), dynhull::NotFinite>(())
    /// ```
    pub fn diameter(&self) -> Diameter<Vertex<C>> {
        let (keys, ring): (Vec<_>, Vec<_>) = self.points.vertices().unzip();
        dynhull_measures::diameter(&ring).map(|at| Vertex::of((keys[at], ring[at].clone())))
    }

    /// The least distance between two parallel lines that enclose the hull, to a relative
    /// 1e-12. It is 0 for fewer than three vertices. O(h) after listing the h vertices.
    ///
    /// ```
    /// # use dynhull::{DynamicHull, Point};
    /// let hull = DynamicHull::from_iter([Point::new(0, 0)?, Point::new(4, 0)?, Point::new(0, 3)?]);
    /// assert_eq!(hull.width(), 2.4);
    /// # Ok::<(), dynhull::NotFinite>(())
    /// ```
    pub fn width(&self) -> f64 {
        dynhull_measures::width(&self.polygon())
    }

    /// The enclosing rectangle of least area, at any angle; of several, the one along the
    /// earliest edge of [`vertices`](Self::vertices). `None` if there are no points.
    /// O(h) after listing the h vertices.
    ///
    /// ```
    /// # use dynhull::{DynamicHull, Point};
    /// let hull = DynamicHull::from_iter([Point::new(0, 0)?, Point::new(4, 0)?, Point::new(2, 1)?]);
    /// let corners = hull.rectangle().unwrap().corners();
    /// assert_eq!(corners, [[0.0, 0.0], [4.0, 0.0], [4.0, 1.0], [0.0, 1.0]]);
    /// # Ok::<(), dynhull::NotFinite>(())
    /// ```
    pub fn rectangle(&self) -> Option<Rectangle> {
        dynhull_measures::rectangle(&self.polygon())
    }

    /// How far a point is from the hull, to a relative 1e-12, and which vertex or edge is
    /// nearest. It is 0 unless the point is outside. `None` if there are no points. O(log² n).
    ///
    /// ```
    /// # use dynhull::{DynamicHull, Nearest, Point};
    /// let [a, b, c] = [Point::new(0, 0)?, Point::new(4, 0)?, Point::new(0, 3)?];
    /// let hull = DynamicHull::from_iter([a, b, c]);
    /// let distance = hull.distance(&Point::new(4, 3)?).unwrap().map(|vertex| vertex.point);
    /// assert_eq!((distance.length, distance.nearest), (2.4, Some(Nearest::Edge([b, c]))));
    /// assert_eq!(hull.distance(&Point::new(1, 1)?).unwrap().length, 0.0);
    /// # Ok::<(), dynhull::NotFinite>(())
    /// ```
    pub fn distance(&self, from: &Point<C>) -> Option<Distance<Vertex<C>>> {
        Some(self.points.distance(from)?.map(Vertex::of))
    }
}
