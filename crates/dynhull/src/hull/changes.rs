//! Updates that say what they did to the vertices.
//!
//! Both look at the hull without the point. What lies between the point's tangents there
//! is what inserting it hides, and what removing it uncovers.

use dynhull_chain::Outline;

use super::{Hull, PointKey, Vertex};
use crate::{Coordinate, Engine, Point};

/// What one update did to the vertices: it put one run of them in the place of another.
///
/// A change is about positions. Removing one of several points at a vertex is no change,
/// though another key then stands for that vertex.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Change<C> {
    /// The vertices that are no more, counter-clockwise: those that an insertion hid, or the
    /// one that was removed.
    pub lost: Vec<Vertex<C>>,
    /// The new vertices, counter-clockwise: the one that was inserted, or those that a
    /// removal uncovered.
    pub gained: Vec<Vertex<C>>,
    /// The vertices before and after both runs, which may be one and the same. `None` if
    /// nothing changed, or if the hull was or became empty.
    pub between: Option<[Vertex<C>; 2]>,
}

impl<C> Change<C> {
    /// Whether the vertices are as they were.
    pub fn is_empty(&self) -> bool {
        self.lost.is_empty() && self.gained.is_empty()
    }
}

impl<C: Coordinate, E: Engine> Hull<C, E> {
    /// As [`insert`](Self::insert), and tells which vertices the point hid.
    /// One update, and O(log n) for each of those.
    ///
    /// ```
    /// # use dynhull::{DynamicHull, Point};
    /// let [a, b, c] = [Point::new(0, 0)?, Point::new(4, 0)?, Point::new(1, 3)?];
    /// let mut hull = DynamicHull::from_iter([a, b, c]);
    /// let (key, change) = hull.insert_reporting(Point::new(1, 9)?);
    /// assert_eq!((change.gained[0].key, change.lost[0].point), (key, c));
    /// assert!(hull.insert_reporting(Point::new(1, 1)?).1.is_empty());
    /// # Ok::<(), dynhull::NotFinite>(())
    /// ```
    pub fn insert_reporting(&mut self, point: Point<C>) -> (PointKey, Change<C>) {
        let (lost, between) = self.cap(&point);
        let is_vertex = between.is_some() || self.is_empty();
        let key = self.insert(point.clone());
        let gained = Vec::from_iter(is_vertex.then_some(Vertex { key, point }));
        (
            key,
            Change {
                lost,
                gained,
                between,
            },
        )
    }

    /// As [`remove`](Self::remove), and tells which vertices that uncovered.
    /// One update, and O(log n) for each of those.
    ///
    /// ```
    /// # use dynhull::{DynamicHull, Point};
    /// let [a, b, c] = [Point::new(0, 0)?, Point::new(4, 0)?, Point::new(1, 3)?];
    /// let mut hull = DynamicHull::from_iter([a, b, c]);
    /// let key = hull.insert(Point::new(1, 9)?);
    /// let (_, change) = hull.remove_reporting(key).unwrap();
    /// assert_eq!((change.lost[0].key, change.gained[0].point), (key, c));
    /// assert_eq!(change.between.unwrap().map(|vertex| vertex.point), [b, a]);
    /// # Ok::<(), dynhull::NotFinite>(())
    /// ```
    pub fn remove_reporting(&mut self, key: PointKey) -> Option<(Point<C>, Change<C>)> {
        let point = self.remove(key)?;
        let (gained, between) = self.cap(&point);
        let was_vertex = between.is_some() || self.is_empty();
        let lost = Vec::from_iter(was_vertex.then(|| Vertex::of((key, point.clone()))));
        Some((
            point,
            Change {
                lost,
                gained,
                between,
            },
        ))
    }

    /// The vertices strictly between a point's tangents, and the tangents.
    fn cap(&self, point: &Point<C>) -> (Vec<Vertex<C>>, Option<[Vertex<C>; 2]>) {
        let (mut first, mut rest) = (None, Vec::new());
        self.points.cap(point, |corner| match first {
            None => first = Some(Vertex::of(corner)),
            Some(_) => rest.push(Vertex::of(corner)),
        });
        let tangents = first.zip(rest.pop()).map(<[_; 2]>::from);
        (rest, tangents)
    }
}
