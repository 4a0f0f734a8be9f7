//! What every engine offers as a collection.

use dynhull_predicates::{Coordinate, Point};
use slotmap::Key;

use crate::KeyTable;

/// A multiset of points under stable keys.
///
/// The same calls give the same keys, and the same order of [`iter`](Self::iter), in every
/// implementation. Each states what its updates cost.
pub trait PointStore<C: Coordinate, K: Key> {
    /// Takes over the points of a table, under their keys. O(n log n).
    fn from_table(table: KeyTable<K, Point<C>>) -> Self;

    /// The points under their keys. O(n).
    fn into_table(self) -> KeyTable<K, Point<C>>;

    /// A copy of the points under their keys. Linear in the greatest size so far.
    fn to_table(&self) -> KeyTable<K, Point<C>>;

    /// The number of points, on the hull or not. O(1).
    fn len(&self) -> usize;

    /// Whether there are no points. O(1).
    fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// A key's point, or `None` once it is removed. O(1).
    fn get(&self, key: K) -> Option<&Point<C>>;

    /// The key and point at an index of [`iter`](Self::iter). O(1).
    fn nth(&self, index: usize) -> Option<(K, &Point<C>)>;

    /// All points with their keys, in order of insertion until the first removal. O(1) each.
    fn iter(&self) -> impl ExactSizeIterator<Item = (K, &Point<C>)> {
        (0..self.len()).map(|index| self.nth(index).expect("it is below the length"))
    }

    /// Makes room for this many more points, and keeps that room while points come and go.
    fn reserve(&mut self, additional: usize);

    /// Adds a point, even at a position that has one.
    fn insert(&mut self, point: Point<C>) -> K;

    /// Adds points in the order given. A large batch is faster than inserting one by one.
    fn insert_all(&mut self, points: Vec<Point<C>>);

    /// Removes a point, or returns `None` if that was done before.
    fn remove(&mut self, key: K) -> Option<Point<C>>;

    /// Removes all points. Their keys stay invalid. O(n).
    fn clear(&mut self);

    /// Removes the points that `keep` rejects. O(n), and one removal for each.
    fn retain(&mut self, mut keep: impl FnMut(K, &Point<C>) -> bool) {
        let rejected = self.iter().filter(|&(key, point)| !keep(key, point));
        for key in rejected.map(|(key, _)| key).collect::<Vec<_>>() {
            self.remove(key);
        }
    }

    /// Verifies the structure from scratch, for tests, and says what is broken.
    #[doc(hidden)]
    fn check_invariants(&self) -> Result<(), String>;
}
