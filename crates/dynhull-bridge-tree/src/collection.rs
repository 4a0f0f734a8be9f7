//! The tree as a collection: where each key's point is, and how points come and go.

use std::fmt;

use dynhull_keys::{DefaultKey, KeyTable, PointStore};
use dynhull_predicates::{Coordinate, Point, counters};
use slotmap::Key;

use crate::LeafWidth;
use crate::copies::{Copies, CopyKey};
use crate::leaf::{Entry, Leaf};
use crate::tree::{LeafKey, Tree};

/// A batch of at least one in this many of the points is loaded by building the tree anew.
const REBUILD_SHARE: usize = 4;

/// Where a key's point is. So a removal starts at its leaf, and needs no search from the root.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Place {
    /// In the leaf of [`Shape::Lone`].
    Lone,
    Leaf(LeafKey),
    Copy(CopyKey),
}

impl Place {
    /// Notes that these entries are now in a leaf.
    pub(crate) fn record<C, K: Key>(
        table: &mut KeyTable<K, Place>,
        entries: &[Entry<C, K>],
        leaf: LeafKey,
    ) {
        counters::work(entries.len());
        for &(_, key) in entries {
            *table.get_mut(key).expect("leaves hold live keys") = Place::Leaf(leaf);
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) enum Shape<C, K, const N: usize> {
    /// Until the first leaf is full there are no arenas, so a small hull is a few short arrays.
    Lone(Leaf<C, K, N>),
    Branched(Box<Tree<C, K, N>>),
}

/// A multiset of points under keys of type `K`, and its convex hull.
///
/// See the [crate's example](crate). [`PointStore`] has the updates, which take O(log² n) in the
/// worst case, apart from the growth of an array; [`reserve`](PointStore::reserve) does that ahead
/// of time. [`Outline`](crate::Outline) has the queries, which all take O(log n).
///
/// With `HALVES` set to 1 it keeps only the upper hull, and has the queries of
/// [`UpperHull`](crate::UpperHull):
///
/// ```
/// use dynhull_bridge_tree::{BridgeTree, DefaultKey, Point, PointStore, UpperHull};
///
/// let mut upper = BridgeTree::<i32, DefaultKey, 1>::new();
/// upper.insert_all(vec![Point::new(0, 0)?, Point::new(2, -5)?, Point::new(4, 0)?]);
/// assert_eq!(upper.vertices().count(), 2);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct BridgeTree<C, K = DefaultKey, const HALVES: usize = 2> {
    pub(crate) table: KeyTable<K, Place>,
    pub(crate) shape: Shape<C, K, HALVES>,
    pub(crate) copies: Option<Box<Copies<C, K>>>,
    pub(crate) width: LeafWidth,
}

impl<C: Coordinate, K: Key, const N: usize> BridgeTree<C, K, N> {
    /// No points, and no allocation. O(1).
    pub fn new() -> Self {
        BridgeTree {
            table: KeyTable::new(),
            shape: Shape::Lone(Leaf::default()),
            copies: None,
            width: LeafWidth::DEFAULT,
        }
    }

    /// The steps that updates have spent in searches for bridges since the last call. O(1).
    ///
    /// All the rest of an update takes O(log n), so this count tells when an input is driving the
    /// tree towards its worst case.
    pub fn take_search_steps(&mut self) -> u64 {
        match &mut self.shape {
            Shape::Lone(_) => 0,
            Shape::Branched(tree) => std::mem::take(&mut tree.search_steps),
        }
    }

    #[inline]
    fn leaf_at(&self, place: Place) -> &Leaf<C, K, N> {
        match (&self.shape, place) {
            (Shape::Lone(leaf), Place::Lone) => leaf,
            (Shape::Branched(tree), Place::Leaf(key)) => tree.leaf(key),
            _ => unreachable!("a key's place fits the shape"),
        }
    }

    #[inline]
    fn leaf_at_mut(&mut self, place: Place) -> &mut Leaf<C, K, N> {
        match (&mut self.shape, place) {
            (Shape::Lone(leaf), Place::Lone) => leaf,
            (Shape::Branched(tree), Place::Leaf(key)) => &mut tree.leaves[key].leaf,
            _ => unreachable!("a key's place fits the shape"),
        }
    }

    fn point_at(&self, key: K, place: Place) -> Option<&Point<C>> {
        if let Place::Copy(copy) = place {
            return Some(self.copies.as_ref()?.get(copy));
        }
        let leaf = self.leaf_at(place);
        Some(&leaf.entries[leaf.index_of(key)].0)
    }

    /// Records a point whose position the tree has already.
    #[cold]
    pub(crate) fn set_aside(&mut self, point: Point<C>, key: K) {
        counters::event("repeated position");
        let copy = self.copies.get_or_insert_default().insert(point, key);
        *self.table.get_mut(key).expect("the key is new") = Place::Copy(copy);
    }

    fn take_copy(&mut self, copy: CopyKey) -> Option<(Point<C>, K)> {
        let taken = self.copies.as_mut()?.remove(copy);
        if !self.has_reserved_room() {
            self.copies.take_if(|copies| copies.len() == 0);
        }
        taken
    }

    /// Hands an entry over to a copy of its position, if there is one. The hull stays as it is.
    #[cold]
    fn hand_over(&mut self, place: Place, index: usize) -> Option<Point<C>> {
        let copy = self
            .copies
            .as_ref()?
            .find(&self.leaf_at(place).entries[index].0)?;
        counters::event("copy promoted");
        let (point, heir) = self.take_copy(copy)?;
        self.leaf_at_mut(place).entries[index].1 = heir;
        *self.table.get_mut(heir)? = place;
        Some(point)
    }

    /// The tree, which is made of the lone leaf if there is none yet.
    fn branched(&mut self) -> (&mut Tree<C, K, N>, &mut KeyTable<K, Place>) {
        if let Shape::Lone(leaf) = &mut self.shape {
            let tree = Tree::new(std::mem::take(leaf), 3);
            Place::record(
                &mut self.table,
                &tree.leaf(tree.ends[0]).entries,
                tree.ends[0],
            );
            self.shape = Shape::Branched(Box::new(tree));
        }
        match &mut self.shape {
            Shape::Branched(tree) => (tree, &mut self.table),
            Shape::Lone(_) => unreachable!("it has just branched"),
        }
    }

    /// Whether room was asked for more points than fill a leaf. For fewer, growing is no pause.
    fn has_reserved_room(&self) -> bool {
        self.table.reserved() >= self.width.full()
    }

    /// Gives the arenas room for the reserved number of points, be they all distinct or all copies.
    pub(crate) fn make_room(&mut self) {
        if !self.has_reserved_room() {
            return;
        }
        let room = self.table.reserved();
        self.copies.get_or_insert_default().make_room(room);
        // Two sibling leaves are merged when they are small, and in an AVL tree at least two leaves
        // in three belong to such a pair.
        let leaves = 3 * room / self.width.merged();
        let (tree, _) = self.branched();
        let lacking = leaves.saturating_sub(tree.leaves.len());
        tree.leaves.reserve(lacking);
        tree.branches.reserve(lacking);
    }

    #[cold]
    fn split(&mut self, place: Place, newest: usize) {
        let (tree, table) = self.branched();
        let full = match place {
            Place::Leaf(key) => key,
            _ => tree.ends[0],
        };
        let right = tree.split(full, newest);
        Place::record(table, &tree.leaf(right).entries, right);
    }

    fn points_by_key(&self, table: KeyTable<K, Place>) -> KeyTable<K, Point<C>> {
        table.map(|key, place| self.point_at(key, place).expect("the key is live").clone())
    }
}

impl<C: Coordinate, K: Key, const N: usize> PointStore<C, K> for BridgeTree<C, K, N> {
    fn from_table(table: KeyTable<K, Point<C>>) -> Self {
        Self::load(table, LeafWidth::DEFAULT)
    }

    fn into_table(mut self) -> KeyTable<K, Point<C>> {
        let table = std::mem::take(&mut self.table);
        self.points_by_key(table)
    }

    fn to_table(&self) -> KeyTable<K, Point<C>> {
        self.points_by_key(self.table.clone())
    }

    #[inline]
    fn len(&self) -> usize {
        self.table.len()
    }

    fn get(&self, key: K) -> Option<&Point<C>> {
        self.point_at(key, *self.table.get(key)?)
    }

    fn nth(&self, row: usize) -> Option<(K, &Point<C>)> {
        let (key, &place) = self.table.nth(row)?;
        Some((key, self.point_at(key, place)?))
    }

    fn reserve(&mut self, additional: usize) {
        self.table.reserve(additional);
        self.make_room();
    }

    fn insert(&mut self, point: Point<C>) -> K {
        let place = match &self.shape {
            Shape::Lone(_) => Place::Lone,
            Shape::Branched(tree) => Place::Leaf(tree.leaf_for(&point)),
        };
        let key = self.table.insert(place);
        let leaf = self.leaf_at_mut(place);
        let Some(index) = leaf.vacancy(&point) else {
            self.set_aside(point, key);
            return key;
        };
        let touched = leaf.insert(index, (point.clone(), key));
        let is_full = leaf.len() == self.width.full();
        if let (Shape::Branched(tree), Place::Leaf(leaf)) = (&mut self.shape, place) {
            tree.extend_bridges(leaf, &point, touched);
        }
        if is_full {
            self.split(place, index);
        }
        key
    }

    fn insert_all(&mut self, points: Vec<Point<C>>) {
        if points.len() * REBUILD_SHARE <= self.len() {
            return points.into_iter().for_each(|point| _ = self.insert(point));
        }
        let width = self.width;
        let mut table = std::mem::take(self).into_table();
        table.extend(points);
        *self = Self::load(table, width);
    }

    fn remove(&mut self, key: K) -> Option<Point<C>> {
        let place = self.table.remove(key)?;
        if let Place::Copy(copy) = place {
            return Some(self.take_copy(copy)?.0);
        }
        let index = self.leaf_at(place).index_of(key);
        if self.copies.as_ref().is_some_and(|copies| copies.len() > 0)
            && let Some(point) = self.hand_over(place, index)
        {
            return Some(point);
        }
        let leaf = self.leaf_at_mut(place);
        let ((point, touched), left) = (leaf.remove(index), leaf.len());
        if let (Shape::Branched(tree), Place::Leaf(leaf)) = (&mut self.shape, place)
            && let Some(parent) = tree.leaves[leaf].parent
        {
            let lowest = if left == 0 {
                tree.prune(leaf, parent)
            } else {
                Some(parent)
            };
            tree.release(lowest, &point, touched);
            if left == 0 {
                tree.rebalance(lowest);
            } else if left <= self.width.merged() / 2
                && let Some((merged, kept)) = tree.merge(parent, self.width.merged())
            {
                Place::record(&mut self.table, &tree.leaf(merged).entries[kept..], merged);
            }
        }
        Some(point)
    }

    fn clear(&mut self) {
        self.table.clear();
        (self.shape, self.copies) = (Shape::Lone(Leaf::default()), None);
        self.make_room();
    }

    fn check_invariants(&self) -> Result<(), String> {
        self.check()
    }
}

impl<C: Coordinate, K: Key, const N: usize> Default for BridgeTree<C, K, N> {
    fn default() -> Self {
        Self::new()
    }
}

impl<C: Coordinate, K: Key, const N: usize> fmt::Debug for BridgeTree<C, K, N> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_map().entries(self.iter()).finish()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn arena_room(hull: &BridgeTree<i32>) -> [usize; 3] {
        let Shape::Branched(tree) = &hull.shape else {
            panic!("reserving makes the arenas")
        };
        let copies = hull.copies.as_ref().map_or(0, |copies| copies.room());
        [tree.leaves.capacity(), tree.branches.capacity(), copies]
    }

    #[test]
    fn no_arena_grows_or_goes_within_the_reserved_room() {
        let mut hull = BridgeTree::<i32>::new();
        hull.reserve(5000);
        let room = arena_room(&hull);
        for positions in [1, 5000, 70] {
            let points = (0..5000).map(|index| Point::new(index * 1237 % positions, 0).unwrap());
            points.for_each(|point| _ = hull.insert(point));
            assert_eq!(arena_room(&hull), room);
            hull.retain(|_, _| false);
            assert_eq!(arena_room(&hull), room);
        }
    }
}
