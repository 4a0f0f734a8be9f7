//! The paper's structure with its cut-off: a bridge tree while the points are few.
//!
//! The cut-off is a constant, so an update of that tree and a move between the two structures both
//! take constant time. A move back waits until most points have left, so moves are rare too.

use dynhull_bridge_tree::BridgeTree;
use dynhull_chain::{Corner, Found, Half, Location, Outline, Position, Probe, Search, Side};
use dynhull_keys::{Key, KeyTable, PointStore};
use dynhull_parking::ParkedHull;
use dynhull_predicates::counters;

use crate::{Coordinate, Point, Tuning};

/// The points go back to a bridge tree when they are fewer than one in this many of the cut-off.
const RETURN_SHARE: usize = 4;

#[derive(Clone)]
enum Structure<C: Coordinate, K, const N: usize> {
    Small(BridgeTree<C, K, N>),
    Large(Box<ParkedHull<C, K, N>>),
}

/// `N` halves of a hull, in the structure that suits the number of points.
#[derive(Clone)]
pub struct CutOff<C: Coordinate, K, const N: usize> {
    structure: Structure<C, K, N>,
    /// `None` for the default, so that a small hull does not carry it.
    tuning: Option<Box<Tuning>>,
}

/// Evaluates one expression on whichever structure holds the points.
macro_rules! on_either {
    ($structure:expr, $hull:ident => $answer:expr) => {
        match $structure {
            Structure::Small($hull) => $answer,
            Structure::Large($hull) => $answer,
        }
    };
}

impl<C: Coordinate, K: Key, const N: usize> CutOff<C, K, N> {
    pub(crate) fn with_tuning(tuning: Tuning) -> Self {
        CutOff {
            tuning: Some(Box::new(tuning)),
            structure: Structure::Small(BridgeTree::load(KeyTable::new(), tuning.leaf_width)),
        }
    }

    #[inline]
    fn tuning(&self) -> &Tuning {
        self.tuning.as_deref().unwrap_or(&Tuning::DEFAULT)
    }

    fn load(&mut self, table: KeyTable<K, Point<C>>) {
        self.structure = if table.len() <= self.tuning().cut_off {
            counters::event("below the cut-off");
            Structure::Small(BridgeTree::load(table, self.tuning().leaf_width))
        } else {
            counters::event("past the cut-off");
            Structure::Large(ParkedHull::with_tuning(table, self.tuning().parking).into())
        };
    }

    /// Moves the points, and some new ones, to the structure that suits their number.
    #[cold]
    fn reload(&mut self, new: Vec<Point<C>>) {
        let old = std::mem::replace(&mut self.structure, Structure::Small(BridgeTree::new()));
        let mut table = on_either!(old, hull => hull.into_table());
        table.extend(new);
        self.load(table);
    }
}

impl<C: Coordinate, K: Key, const N: usize> Default for CutOff<C, K, N> {
    fn default() -> Self {
        CutOff {
            structure: Structure::Small(BridgeTree::new()),
            tuning: None,
        }
    }
}

impl<C: Coordinate, K: Key, const N: usize> PointStore<C, K> for CutOff<C, K, N> {
    fn from_table(table: KeyTable<K, Point<C>>) -> Self {
        let mut hull = Self::default();
        hull.load(table);
        hull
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
    fn nth(&self, position: usize) -> Option<(K, &Point<C>)> {
        on_either!(&self.structure, hull => hull.nth(position))
    }

    fn reserve(&mut self, additional: usize) {
        on_either!(&mut self.structure, hull => hull.reserve(additional));
    }

    #[inline]
    fn insert(&mut self, point: Point<C>) -> K {
        let cut_off = self.tuning().cut_off;
        match &mut self.structure {
            Structure::Large(hull) => hull.insert(point),
            Structure::Small(tree) => {
                let key = tree.insert(point);
                if tree.len() > cut_off {
                    self.reload(Vec::new());
                }
                key
            }
        }
    }

    fn insert_all(&mut self, points: Vec<Point<C>>) {
        let cut_off = self.tuning().cut_off;
        match &mut self.structure {
            Structure::Small(tree) if tree.len() + points.len() > cut_off => self.reload(points),
            either => on_either!(either, hull => hull.insert_all(points)),
        }
    }

    #[inline(always)]
    fn remove(&mut self, key: K) -> Option<Point<C>> {
        match &mut self.structure {
            Structure::Small(tree) => tree.remove(key),
            Structure::Large(hull) => {
                let point = hull.remove(key);
                if hull.len() * RETURN_SHARE < self.tuning().cut_off {
                    self.reload(Vec::new());
                }
                point
            }
        }
    }

    fn clear(&mut self) {
        on_either!(&mut self.structure, hull => hull.clear());
        self.reload(Vec::new());
    }

    fn check_invariants(&self) -> Result<(), String> {
        on_either!(&self.structure, hull => hull.check_invariants())
    }
}

impl<C: Coordinate, K: Key> Outline<C> for CutOff<C, K, 2> {
    type Key = K;

    #[inline]
    fn ends(&self) -> Option<[&Point<C>; 2]> {
        on_either!(&self.structure, hull => hull.ends())
    }

    fn end(&self, side: Side) -> Option<Corner<C, K>> {
        on_either!(&self.structure, hull => hull.end(side))
    }

    #[inline]
    fn summit(
        &self,
        half: Half,
        passes: impl Fn(&Point<C>, &Point<C>) -> bool,
    ) -> Option<Corner<C, K>> {
        on_either!(&self.structure, hull => hull.summit(half, passes))
    }

    fn position(&self, half: Half, point: &Point<C>) -> Position {
        on_either!(&self.structure, hull => hull.position(half, point))
    }

    fn touch(&self, half: Half, from: &Point<C>, side: Side) -> Option<Corner<C, K>> {
        on_either!(&self.structure, hull => hull.touch(half, from, side))
    }

    fn last_where(&self, half: Half, holds: impl Fn(&Point<C>) -> bool) -> Option<Corner<C, K>> {
        on_either!(&self.structure, hull => hull.last_where(half, holds))
    }

    fn list(&self, half: Half, after: &Point<C>, wanted: usize, vertices: &mut Vec<Corner<C, K>>) {
        on_either!(&self.structure, hull => hull.list(half, after, wanted, vertices));
    }

    fn beside(&self, half: Half, point: &Point<C>, wanted: Position) -> Option<[Corner<C, K>; 2]> {
        on_either!(&self.structure, hull => hull.beside(half, point, wanted))
    }

    #[inline]
    fn locate(&self, point: &Point<C>) -> Location {
        on_either!(&self.structure, hull => hull.locate(point))
    }
}

impl<C: Coordinate, K: Key> Search<C> for CutOff<C, K, 1> {
    type Key = K;

    #[inline]
    fn summit(&self, ascends: &impl Fn(&Point<C>, &Point<C>) -> bool) -> Found<'_, C, K> {
        on_either!(&self.structure, hull => hull.summit(ascends))
    }

    fn probe(&self, from: &Point<C>, side: Side) -> Probe<'_, C, K> {
        on_either!(&self.structure, hull => hull.probe(from, side))
    }

    #[inline]
    fn outermost(&self, side: Side) -> Found<'_, C, K> {
        on_either!(&self.structure, hull => hull.outermost(side))
    }

    fn survey(&self, point: &Point<C>) -> (Position, Found<'_, C, K>) {
        on_either!(&self.structure, hull => hull.survey(point))
    }
}
