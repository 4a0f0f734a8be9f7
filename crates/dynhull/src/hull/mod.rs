//! The whole hull, as a collection. Its queries are in the sibling files.

mod changes;
mod interop;
mod queries;

use std::fmt;

use dynhull_chain::Corner;
use dynhull_keys::PointStore;

pub use self::changes::Change;
use crate::{Adaptive, Bridge, Coordinate, Engine, Paper, Point, Tuning};

slotmap::new_key_type! {
    /// Names a point of a [`Hull`] until it is removed.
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

impl<C> Vertex<C> {
    #[inline]
    pub(crate) fn of((key, point): Corner<C, PointKey>) -> Self {
        Vertex { key, point }
    }
}

/// A multiset of points and its convex hull, with amortized O(log n) updates. Take this one unless
/// no update may pause.
///
/// See [`Hull`] for the methods. It keeps its points as a [`DynamicHull`] or as a [`BridgeHull`]
/// does, whichever is faster on them, and now and then one update moves them all. Keys survive
/// that. The choice reads no clock, so the same calls always make the same moves.
///
/// ```
/// use dynhull::{AdaptiveHull, Point};
///
/// let mut hull = AdaptiveHull::new();
/// for (x, y) in [(0, 0), (4, 0), (0, 4)] {
///     hull.insert(Point::new(x, y)?);
/// }
/// let corner = hull.insert(Point::new(4, 4)?);
/// assert_eq!(hull.area(), 16.0);
/// hull.remove(corner);
/// assert_eq!(hull.area(), 8.0);
/// # Ok::<(), dynhull::NotFinite>(())
/// ```
pub type AdaptiveHull<C = f64> = Hull<C, Adaptive>;

/// A multiset of points and its convex hull in Jacob and Brodal's structure, with amortized
/// O(log n) updates.
///
/// See [`Hull`] for the methods. Now and then one update rebuilds a part, and takes time in
/// proportion to it. Up to 4,096 points it is as small and as fast as a [`BridgeHull`].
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
pub type DynamicHull<C = f64> = Hull<C, Paper>;

/// A multiset of points and its convex hull, with updates that never pause.
///
/// See [`Hull`] for the methods. An update takes O(log² n) in the worst case and O(log n) mostly,
/// apart from the growth of an array, which [`with_capacity`](Hull::with_capacity) does ahead of
/// time. It is the faster engine where most points are vertices.
///
/// ```
/// use dynhull::{BridgeHull, Point};
///
/// let mut hull = BridgeHull::with_capacity(100);
/// for x in 0..100 {
///     hull.insert(Point::new(x, x * x)?);
/// }
/// assert_eq!(hull.vertices().count(), 100);
/// # Ok::<(), dynhull::NotFinite>(())
/// ```
pub type BridgeHull<C = f64> = Hull<C, Bridge>;

/// What [`AdaptiveHull`], [`DynamicHull`] and [`BridgeHull`] have in common. Name it to be generic
/// over them.
///
/// Every answer is exact, and depends only on the points that are there now.
/// Queries take `&self` and have worst-case bounds. The cost of an *update* is the engine's:
/// O(log² n) at worst in a `BridgeHull`, and amortized O(log n) in the others.
#[derive(Clone)]
pub struct Hull<C: Coordinate, E: Engine> {
    pub(crate) points: E::Points<C>,
}

impl<C: Coordinate, E: Engine> Hull<C, E> {
    /// No points, and no allocation. O(1).
    pub fn new() -> Self {
        let points = E::empty();
        Hull { points }
    }

    /// No points, and tables with room for this many. They keep that room while points come and go.
    pub fn with_capacity(capacity: usize) -> Self {
        let mut hull = Self::new();
        hull.points.reserve(capacity);
        hull
    }

    #[doc(hidden)]
    pub fn with_tuning(tuning: Tuning) -> Self {
        let points = E::with_tuning(tuning);
        Hull { points }
    }

    /// Adds a point, even at a position that has one. One update.
    pub fn insert(&mut self, point: Point<C>) -> PointKey {
        self.points.insert(point)
    }

    /// Removes a point, or returns `None` if that was done before. One update.
    #[inline(always)]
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

    /// Removes the points that `keep` rejects. O(n), and one update for each removed.
    pub fn retain(&mut self, keep: impl FnMut(PointKey, &Point<C>) -> bool) {
        self.points.retain(keep);
    }

    #[doc(hidden)]
    pub fn check_invariants(&self) -> Result<(), String> {
        self.points.check_invariants()
    }
}

impl<C: Coordinate, E: Engine> Default for Hull<C, E> {
    fn default() -> Self {
        Self::new()
    }
}

impl<C: Coordinate, E: Engine> fmt::Debug for Hull<C, E> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_map().entries(self.iter()).finish()
    }
}

/// One update a point, or less: a large batch is loaded by sorting.
impl<C: Coordinate, E: Engine> Extend<Point<C>> for Hull<C, E> {
    fn extend<I: IntoIterator<Item = Point<C>>>(&mut self, points: I) {
        self.points.insert_all(points.into_iter().collect());
    }
}

/// O(n log n). [`iter`](Hull::iter) then gives the keys in the order of the points.
impl<C: Coordinate, E: Engine> FromIterator<Point<C>> for Hull<C, E> {
    fn from_iter<I: IntoIterator<Item = Point<C>>>(points: I) -> Self {
        let mut hull = Self::new();
        hull.extend(points);
        hull
    }
}
