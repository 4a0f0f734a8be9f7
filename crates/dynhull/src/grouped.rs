//! The hull in groups, under the keys and with the vertices of the other hulls.

use std::fmt;
use std::num::NonZeroUsize;

use dynhull_adaptive::Groups;

use crate::{Coordinate, Point, PointKey, Tuning, Vertex};

/// A multiset of points kept in groups of s, for many updates and few queries.
///
/// Updates take amortized O(log s) and queries O((1 + n/s) log s), where a logarithm
/// is at least 1. Answers are those of [`Hull`](crate::Hull), whatever s is. Space is linear in the
/// current size for every s, since a group has room for at least 64 points.
///
/// ```
/// use std::num::NonZeroUsize;
/// use dynhull::{GroupedHull, Point};
///
/// let mut hull = GroupedHull::new(NonZeroUsize::new(2).unwrap());
/// let [a, b, c] = [Point::new(0, 0)?, Point::new(4, 0)?, Point::new(1, 3)?];
/// hull.extend([a, b, c]);
/// assert_eq!(hull.extreme(&Point::new(0, 1)?).unwrap().point, c);
/// assert_eq!(hull.tangents(&Point::new(1, 9)?).unwrap().map(|vertex| vertex.point), [b, a]);
/// # Ok::<(), dynhull::NotFinite>(())
/// ```
#[derive(Clone)]
pub struct GroupedHull<C: Coordinate = f64>(Groups<C, PointKey>);

impl<C: Coordinate> GroupedHull<C> {
    /// No points. O(1).
    pub fn new(group_size: NonZeroUsize) -> Self {
        GroupedHull(Groups::new(group_size))
    }

    #[doc(hidden)]
    pub fn with_tuning(group_size: NonZeroUsize, tuning: Tuning) -> Self {
        GroupedHull(Groups::with_tuning(group_size, tuning))
    }

    /// The s of the bounds, as it was last set. O(1).
    pub fn group_size(&self) -> NonZeroUsize {
        self.0.group_size()
    }

    /// Regroups all points, under the same keys. O(n log s).
    pub fn set_group_size(&mut self, group_size: NonZeroUsize) {
        self.0.set_group_size(group_size);
    }

    /// Adds a point, even at a position that has one. Amortized O(log s).
    pub fn insert(&mut self, point: Point<C>) -> PointKey {
        self.0.insert(point)
    }

    /// Removes a point, or returns `None` if that was done before. Amortized O(log s).
    pub fn remove(&mut self, key: PointKey) -> Option<Point<C>> {
        self.0.remove(key)
    }

    /// The number of points. O(1).
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether there are no points. O(1).
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// A key's point, or `None` once it is removed. O(1).
    pub fn get(&self, key: PointKey) -> Option<&Point<C>> {
        self.0.get(key)
    }

    /// All points with their keys, in no particular order. O(n).
    pub fn iter(&self) -> impl Iterator<Item = (PointKey, &Point<C>)> {
        self.0.iter()
    }

    /// Removes all points. Their keys stay invalid. O(n).
    pub fn clear(&mut self) {
        self.0.clear();
    }

    /// Removes the points that `keep` rejects. O(n), and amortized O(log s) for each removed.
    pub fn retain(&mut self, keep: impl FnMut(PointKey, &Point<C>) -> bool) {
        self.0.retain(keep);
    }

    /// As [`Hull::extreme`](crate::Hull::extreme). O((1 + n/s) log s).
    pub fn extreme(&self, direction: &Point<C>) -> Option<Vertex<C>> {
        self.0.extreme(direction).map(Vertex::of)
    }

    /// As [`Hull::tangents`](crate::Hull::tangents). O((1 + n/s) log s).
    pub fn tangents(&self, from: &Point<C>) -> Option<[Vertex<C>; 2]> {
        Some(self.0.tangents(from)?.map(Vertex::of))
    }

    #[doc(hidden)]
    pub fn check_invariants(&self) -> Result<(), String> {
        self.0.check_invariants()
    }
}

impl<C: Coordinate> fmt::Debug for GroupedHull<C> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(formatter)
    }
}

impl<C: Coordinate> Extend<Point<C>> for GroupedHull<C> {
    fn extend<I: IntoIterator<Item = Point<C>>>(&mut self, points: I) {
        points.into_iter().for_each(|point| _ = self.insert(point));
    }
}
