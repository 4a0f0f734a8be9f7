//! The whole hull, as a collection. Its queries are in the sibling files.

mod interop;
mod line_queries;
mod point_queries;
mod ring;

use std::fmt;

use dynhull_interval_tree::{Half, HalfHull, ParkedHull, Tuning, UpperKey};

use crate::{Coordinate, Point};
pub use point_queries::Location;

slotmap::new_key_type! {
    /// Names a point of a [`DynamicHull`] until it is removed.
    ///
    /// It is a `slotmap` key, so your own data can sit in a `SecondaryMap`. A key
    /// also works in clones of its hull, and means nothing in any other.
    pub struct PointKey;
}

/// A corner of the hull. Where several points share the position, the key is any one of theirs.
#[derive(Clone, Copy, Debug)]
pub struct Vertex<C> {
    /// The key of a point at this position.
    pub key: PointKey,
    /// The position.
    pub point: Point<C>,
}

impl<C: Coordinate> PartialEq for Vertex<C> {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key && self.point == other.point
    }
}

impl<C: Coordinate> Eq for Vertex<C> {}

const HALVES: [Half; 2] = [Half::Upper, Half::Lower];

/// One of the two halves. In its own frame each is an upper hull, and
/// counter-clockwise is from right to left.
type Chain<C> = HalfHull<C, PointKey>;

fn vertex<C: Coordinate>(chain: &Chain<C>, found: (UpperKey, &Point<C>)) -> Vertex<C> {
    let (key, point) = chain.resolve(found);
    Vertex { key, point }
}

/// A multiset of points and its convex hull.
///
/// Every answer is exact, and depends only on the points that are there now.
/// Updates are amortized: now and then one rebuilds a part, and takes time in
/// proportion to it. Queries take `&self` and have worst-case bounds.
///
/// ```
/// use dynhull::{DynamicHull, Point};
///
/// let square = [(0, 0), (2, 0), (2, 2), (0, 2), (1, 1)];
/// let mut hull: DynamicHull<i32> = square.into_iter().map(Point::try_from).collect::<Result<_, _>>()?;
/// assert_eq!((hull.len(), hull.vertices().count()), (5, 4));
///
/// let top_right = hull.extreme(&Point::new(1, 1)?).unwrap();
/// assert_eq!(hull.remove(top_right.key), Some(Point::new(2, 2)?));
/// assert_eq!(hull.remove(top_right.key), None);
/// assert_eq!(hull.area(), 2.0);
/// # Ok::<(), dynhull::NotFinite>(())
/// ```
#[derive(Clone)]
pub struct DynamicHull<C: Coordinate = f64> {
    points: ParkedHull<C, PointKey, 2>,
}

impl<C: Coordinate> DynamicHull<C> {
    /// No points. O(1).
    pub fn new() -> Self {
        Self::with_tuning(Tuning::DEFAULT)
    }

    #[doc(hidden)]
    pub fn with_tuning(tuning: Tuning) -> Self {
        DynamicHull {
            points: ParkedHull::new(HALVES, tuning),
        }
    }

    /// Adds a point, even at a position that has one. Amortized O(log n).
    pub fn insert(&mut self, point: Point<C>) -> PointKey {
        self.points.insert(point)
    }

    /// Removes a point, or returns `None` if that was done before. Amortized O(log n).
    pub fn remove(&mut self, key: PointKey) -> Option<Point<C>> {
        self.points.remove(key)
    }

    /// The number of points, on the hull or not. O(1).
    pub fn len(&self) -> usize {
        self.points.len()
    }

    /// Whether there are no points. O(1).
    pub fn is_empty(&self) -> bool {
        self.points.is_empty()
    }

    /// A key's point, or `None` once it is removed. O(1).
    pub fn get(&self, key: PointKey) -> Option<&Point<C>> {
        self.points.get(key)
    }

    /// All points with their keys, in order of insertion until the first removal. O(1) each.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (PointKey, &Point<C>)> {
        self.points.iter()
    }

    /// Removes all points. Their keys stay invalid. O(n).
    pub fn clear(&mut self) {
        self.points.clear();
    }

    /// Removes the points that `keep` rejects. O(n), and amortized O(log n) for each removed.
    pub fn retain(&mut self, keep: impl FnMut(PointKey, &Point<C>) -> bool) {
        self.points.retain(keep);
    }

    #[doc(hidden)]
    pub fn check_invariants(&self) -> Result<(), String> {
        self.points.check_invariants()
    }

    /// The given half, then the other.
    #[inline]
    fn chains(&self, half: Half) -> [&Chain<C>; 2] {
        let halves = self.points.halves();
        [&halves[half as usize], &halves[1 - half as usize]]
    }
}

impl<C: Coordinate> Default for DynamicHull<C> {
    fn default() -> Self {
        Self::new()
    }
}

impl<C: Coordinate> fmt::Debug for DynamicHull<C> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_map().entries(self.iter()).finish()
    }
}

/// Amortized O(log n) a point, and faster than inserting one by one.
impl<C: Coordinate> Extend<Point<C>> for DynamicHull<C> {
    fn extend<I: IntoIterator<Item = Point<C>>>(&mut self, points: I) {
        self.points.extend(points);
    }
}

/// O(n log n). [`iter`](DynamicHull::iter) then gives the keys in the order of the points.
impl<C: Coordinate> FromIterator<Point<C>> for DynamicHull<C> {
    fn from_iter<I: IntoIterator<Item = Point<C>>>(points: I) -> Self {
        let mut hull = Self::new();
        hull.extend(points);
        hull
    }
}
