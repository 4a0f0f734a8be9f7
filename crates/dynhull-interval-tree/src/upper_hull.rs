//! The public face of the outer interval tree.

use std::fmt;

use dynhull_chain::{Found, Probe, Search};
use dynhull_join_delete::Member;
use dynhull_predicates::{Coordinate, Point, Side};

use crate::TreeTuning;
use crate::front::Front;
use crate::secondary::Nesting;

/// Names a point of a [`DynamicUpperHull`] until it is removed, through every rebuild.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct UpperKey(Member);

/// The upper hull of a changing multiset of points, each with a value.
///
/// See the [crate's example](crate), and [`UpperHull`](crate::UpperHull) for
/// the queries. Space is linear in the current size, except for the table of
/// keys, which keeps its greatest size until the hull is [`compacted`](Self::compacted).
#[derive(Clone)]
pub struct DynamicUpperHull<C: Coordinate, T = ()>(Front<C, T>);

impl<C: Coordinate, T> DynamicUpperHull<C, T> {
    /// No points. O(1).
    pub fn new() -> Self {
        Self::with_tuning(TreeTuning::DEFAULT)
    }

    /// No points, with the thresholds that a structure on top of this one passes down. O(1).
    pub fn with_tuning(tuning: TreeTuning) -> Self {
        DynamicUpperHull(Front::new(tuning, Nesting::Outer))
    }

    /// The number of points, on the hull or not. O(1).
    pub fn len(&self) -> usize {
        self.0.tree.lines.len()
    }

    /// Whether there are no points. O(1).
    pub fn is_empty(&self) -> bool {
        self.0.tree.lines.is_empty()
    }

    /// A key's point and value, or `None` once it is removed. O(1).
    #[inline]
    pub fn get(&self, key: UpperKey) -> Option<(&Point<C>, &T)> {
        self.0.get(key.0)
    }

    /// All keys, points and values, in no particular order. O(greatest size so far).
    pub fn iter(&self) -> impl Iterator<Item = (UpperKey, &Point<C>, &T)> {
        self.0
            .tree
            .lines
            .iter()
            .map(|(line, point, stored)| (UpperKey(line), point, &stored.value))
    }

    /// Adds a point. Amortized O(log n).
    pub fn insert(&mut self, point: Point<C>, value: T) -> UpperKey {
        UpperKey(self.0.insert(point, value))
    }

    /// Adds many points, faster than one by one, and returns their keys in the
    /// order given. Amortized O(log n) each.
    pub fn insert_all(&mut self, points: impl IntoIterator<Item = (Point<C>, T)>) -> Vec<UpperKey> {
        self.0
            .insert_many(points.into_iter().collect())
            .into_iter()
            .map(UpperKey)
            .collect()
    }

    /// Removes a point, or returns `None` if that was done before. Amortized O(log n).
    pub fn remove(&mut self, key: UpperKey) -> Option<(Point<C>, T)> {
        self.0.remove(key.0)
    }

    /// The same points and values in a hull that has no spare room. O(n log n).
    ///
    /// It is a new hull, in which the old keys mean nothing. [`iter`](Self::iter) lists the new ones.
    #[must_use]
    pub fn compacted(self) -> Self {
        DynamicUpperHull(self.0.compacted())
    }

    /// Says whether removals now sweep along the x-axis, as in a window over a time series. Points
    /// that are added while they do are kept so that such removals are cheap, and others somewhat
    /// dearer. It changes no answer and no bound. O(1).
    #[inline]
    pub fn expect_sweep(&mut self, is_expected: bool) {
        self.0.expects_sweep = is_expected;
    }

    /// Passes `visit` the vertices to the left of the vertex `after`, nearest first: about `wanted`
    /// of them, and at least one if there is one. O(log n) for each wanted, and far less on a hull
    /// of many vertices.
    pub fn list_leftward(
        &self,
        after: &Point<C>,
        wanted: usize,
        mut visit: impl FnMut(&Point<C>, &T),
    ) {
        self.0.list_leftward(after, wanted, &mut |vertices| {
            for (point, line) in vertices {
                visit(point, &self.0.tree.line(*line).1.value);
            }
        });
    }

    #[doc(hidden)]
    pub fn check_invariants(&self) -> Result<(), String> {
        self.0.check()
    }

    #[doc(hidden)]
    pub fn sketch(&self) -> crate::NodeSketch {
        self.0.tree.sketch(self.0.tree.nodes.root)
    }
}

impl<C: Coordinate, T> Default for DynamicUpperHull<C, T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<C: Coordinate, T: fmt::Debug> fmt::Debug for DynamicUpperHull<C, T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_list().entries(self.iter()).finish()
    }
}

impl<C: Coordinate, T> Search<C> for DynamicUpperHull<C, T> {
    type Key = UpperKey;

    #[inline]
    fn summit(&self, ascends: &impl Fn(&Point<C>, &Point<C>) -> bool) -> Found<'_, C, UpperKey> {
        self.0
            .summit(ascends)
            .map(|(line, point)| (UpperKey(line), point))
    }

    #[inline]
    fn probe(&self, from: &Point<C>, side: Side) -> Probe<'_, C, UpperKey> {
        self.0.probe(from, side).map_key(UpperKey)
    }

    #[inline]
    fn outermost(&self, side: Side) -> Found<'_, C, UpperKey> {
        let (line, point) = self.0.outermost(side)?;
        Some((UpperKey(line), point))
    }
}
