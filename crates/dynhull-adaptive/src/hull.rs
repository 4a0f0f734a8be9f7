//! The hull as a collection: updates go to the structure that holds the points, and now and then
//! the choice looks at one.

use std::fmt;

use dynhull_bridge_tree::BridgeTree;
use dynhull_keys::{DefaultKey, Key, KeyTable, PointStore};
use dynhull_parking::ParkedHull;
use dynhull_predicates::{Coordinate, Point, counters, ensure};

use crate::choice::{Choice, Holder, News, Rows};
use crate::{Policy, Tuning};

/// A batch of more than one point for this many that are there pays for building anew.
const REBUILD_SHARE: usize = 8;

#[derive(Clone)]
pub(crate) enum Structure<C: Coordinate, K, const N: usize> {
    Bridge(BridgeTree<C, K, N>),
    Paper(Box<ParkedHull<C, K, N>>),
}

/// Evaluates one expression on whichever structure holds the points.
macro_rules! on_either {
    ($structure:expr, $hull:ident => $answer:expr) => {
        match $structure {
            $crate::hull::Structure::Bridge($hull) => $answer,
            $crate::hull::Structure::Paper($hull) => $answer,
        }
    };
}
pub(crate) use on_either;

impl<C: Coordinate, K: Key, const N: usize> Structure<C, K, N> {
    fn load(holder: Holder, table: KeyTable<K, Point<C>>, tuning: &Tuning) -> Self {
        match holder {
            Holder::Bridge => Structure::Bridge(BridgeTree::load(table, tuning.leaf_width)),
            Holder::Paper => {
                Structure::Paper(ParkedHull::with_tuning(table, tuning.parking).into())
            }
        }
    }

    fn holder(&self) -> Holder {
        match self {
            Structure::Bridge(_) => Holder::Bridge,
            Structure::Paper(_) => Holder::Paper,
        }
    }

    fn take_search_steps(&mut self) -> u64 {
        match self {
            Structure::Bridge(tree) => tree.take_search_steps(),
            Structure::Paper(_) => 0,
        }
    }
}

/// A multiset of points under keys of type `K`, and its convex hull.
///
/// See the [crate's example](crate). [`PointStore`] has the updates, which take amortized
/// O(log n), and [`Outline`](crate::Outline) has the queries. With `HALVES` set to 1 it keeps only
/// the upper hull, and has the queries of [`UpperHull`](crate::UpperHull).
#[derive(Clone)]
pub struct AdaptiveHull<C: Coordinate, K = DefaultKey, const HALVES: usize = 2> {
    pub(crate) structure: Structure<C, K, HALVES>,
    /// The updates that pass unseen before the choice looks at one.
    unseen: usize,
    choice: Choice<C, HALVES>,
    /// `None` for the default, so that a small hull does not carry it.
    tuning: Option<Box<Tuning>>,
}

#[inline]
fn or_default(tuning: &Option<Box<Tuning>>) -> &Tuning {
    tuning.as_deref().unwrap_or(&Tuning::DEFAULT)
}

impl<C: Coordinate, K: Key, const N: usize> AdaptiveHull<C, K, N> {
    /// No points and no allocation, under [`Policy::Faster`]. O(1).
    pub fn new() -> Self {
        Self::with_policy(Policy::Faster)
    }

    /// No points, and no allocation. O(1).
    pub fn with_policy(policy: Policy) -> Self {
        AdaptiveHull {
            structure: Structure::Bridge(BridgeTree::new()),
            unseen: Tuning::DEFAULT.stride() - 1,
            choice: Choice::new(policy),
            tuning: None,
        }
    }

    /// No points, and thresholds of one's own. O(1).
    pub fn with_tuning(policy: Policy, tuning: Tuning) -> Self {
        AdaptiveHull {
            structure: Structure::load(Holder::Bridge, KeyTable::new(), &tuning),
            unseen: tuning.stride() - 1,
            choice: Choice::new(policy),
            tuning: Some(Box::new(tuning)),
        }
    }

    /// As [`from_table`](PointStore::from_table), under any policy. O(n log n).
    pub fn load(table: KeyTable<K, Point<C>>, policy: Policy) -> Self {
        let mut hull = Self::with_policy(policy);
        let holder = hull.look(&Vec::from_iter(table.values().cloned()), Arrival::Coming);
        hull.structure = Structure::load(holder, table, &Tuning::DEFAULT);
        hull
    }

    /// Shows the choice the latest updates, and returns where it wants the points.
    fn look(&mut self, latest: &[Point<C>], arrival: Arrival) -> Holder {
        let tuning = or_default(&self.tuning);
        let passed = tuning.stride() - 1 - self.unseen;
        self.unseen = tuning.stride() - 1;
        let news = News {
            updates: passed + latest.len(),
            latest,
            search_steps: self.structure.take_search_steps(),
        };
        let (structure, held) = (&self.structure, self.len());
        let point = |row| match on_either!(structure, hull => hull.nth(row)) {
            Some((_, point)) => point,
            None => &latest[row - held],
        };
        let len = match arrival {
            Arrival::Done => held,
            Arrival::Coming => held + latest.len(),
        };
        let rows = Rows { len, point: &point };
        self.choice.look(structure.holder(), rows, news, tuning)
    }

    /// Follows an update that the choice is to see.
    #[cold]
    #[inline(never)]
    fn review(&mut self, point: &Point<C>) {
        let holder = self.look(std::slice::from_ref(point), Arrival::Done);
        if holder != self.structure.holder() {
            self.rebuild(holder, Vec::new());
        }
    }

    /// Builds a structure of the points and some new ones. The table of keys moves with them.
    fn rebuild(&mut self, holder: Holder, new: Vec<Point<C>>) {
        match (self.structure.holder(), holder) {
            (Holder::Bridge, Holder::Paper) => counters::event("moved to the paper's structure"),
            (Holder::Paper, Holder::Bridge) => counters::event("moved to the bridge tree"),
            _ => {}
        }
        let old = std::mem::replace(&mut self.structure, Structure::Bridge(BridgeTree::new()));
        let mut table = on_either!(old, hull => hull.into_table());
        table.extend(new);
        self.structure = Structure::load(holder, table, or_default(&self.tuning));
    }

    #[cold]
    #[inline(never)]
    fn insert_and_review(&mut self, point: Point<C>) -> K {
        let key = self.insert_unseen(point.clone());
        self.review(&point);
        key
    }

    #[inline]
    fn insert_unseen(&mut self, point: Point<C>) -> K {
        on_either!(&mut self.structure, hull => hull.insert(point))
    }

    #[cold]
    #[inline(never)]
    fn remove_and_review(&mut self, key: K) -> Option<Point<C>> {
        let point = on_either!(&mut self.structure, hull => hull.remove(key))?;
        self.review(&point);
        Some(point)
    }
}

/// Whether the points that the choice is shown are of updates that were made, or of a batch that
/// is about to be inserted.
enum Arrival {
    Done,
    Coming,
}

impl<C: Coordinate, K: Key, const N: usize> PointStore<C, K> for AdaptiveHull<C, K, N> {
    fn from_table(table: KeyTable<K, Point<C>>) -> Self {
        Self::load(table, Policy::Faster)
    }

    fn into_table(self) -> KeyTable<K, Point<C>> {
        on_either!(self.structure, hull => hull.into_table())
    }

    fn to_table(&self) -> KeyTable<K, Point<C>> {
        on_either!(&self.structure, hull => hull.to_table())
    }

    #[inline]
    fn len(&self) -> usize {
        on_either!(&self.structure, hull => hull.len())
    }

    #[inline]
    fn get(&self, key: K) -> Option<&Point<C>> {
        on_either!(&self.structure, hull => hull.get(key))
    }

    #[inline]
    fn nth(&self, row: usize) -> Option<(K, &Point<C>)> {
        on_either!(&self.structure, hull => hull.nth(row))
    }

    fn reserve(&mut self, additional: usize) {
        on_either!(&mut self.structure, hull => hull.reserve(additional));
    }

    #[inline]
    fn insert(&mut self, point: Point<C>) -> K {
        if self.unseen == 0 {
            return self.insert_and_review(point);
        }
        self.unseen -= 1;
        self.insert_unseen(point)
    }

    fn insert_all(&mut self, points: Vec<Point<C>>) {
        if points.len() * REBUILD_SHARE <= self.len() {
            return points.into_iter().for_each(|point| _ = self.insert(point));
        }
        match (self.look(&points, Arrival::Coming), &mut self.structure) {
            (Holder::Paper, Structure::Paper(hull)) => hull.insert_all(points),
            (holder, _) => self.rebuild(holder, points),
        }
    }

    /// The usual path does not read the point, so a caller who drops it does not wait for it.
    #[inline(always)]
    fn remove(&mut self, key: K) -> Option<Point<C>> {
        let point = match &mut self.structure {
            _ if self.unseen == 0 => return self.remove_and_review(key),
            Structure::Bridge(tree) => tree.remove(key),
            Structure::Paper(hull) if hull.len() > or_default(&self.tuning).cut_off + 1 => {
                hull.remove(key)
            }
            // This removal brings the size down to the cut-off.
            Structure::Paper(_) => return self.remove_and_review(key),
        }?;
        self.unseen -= 1;
        Some(point)
    }

    fn clear(&mut self) {
        on_either!(&mut self.structure, hull => hull.clear());
        self.choice.reset();
        self.rebuild(Holder::Bridge, Vec::new());
    }

    fn check_invariants(&self) -> Result<(), String> {
        let is_small = self.len() <= or_default(&self.tuning).cut_off;
        ensure!(!is_small || self.structure.holder() == Holder::Bridge);
        on_either!(&self.structure, hull => hull.check_invariants())
    }
}

impl<C: Coordinate, K: Key, const N: usize> Default for AdaptiveHull<C, K, N> {
    fn default() -> Self {
        Self::new()
    }
}

impl<C: Coordinate, K: Key, const N: usize> fmt::Debug for AdaptiveHull<C, K, N> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_map().entries(self.iter()).finish()
    }
}
