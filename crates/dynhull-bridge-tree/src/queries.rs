//! The searches that the queries are built from. Each is one walk down the tree.
//!
//! The bridge of a subtree need not be an edge of the whole hull, since a bridge higher up may pass
//! over it. A search by slope, by position or for a tangent has the same result on the subtree's
//! hull as on the whole, so only the searches that must see true vertices keep track of bounds.

use dynhull_chain::{Corner, Found, Half, Outline, Position, Probe, Search};
use dynhull_predicates::{Coordinate, Orientation, Point, Side, orientation};
use slotmap::Key;

use crate::BridgeTree;
use crate::bounds::{exceeds, is_past, tighten};
use crate::collection::Shape;
use crate::leaf::Entry;
use crate::search::{Run, Segment};
use crate::tree::Subtree;

fn found<C, K: Copy>((point, key): &Entry<C, K>) -> (K, &Point<C>) {
    (*key, point)
}

fn corner<C: Coordinate, K: Copy>((point, key): &Entry<C, K>) -> Corner<C, K> {
    (*key, point.clone())
}

impl<C: Coordinate, K: Key, const N: usize> BridgeTree<C, K, N> {
    #[inline]
    fn outermost_entry(&self, side: Side) -> Option<&Entry<C, K>> {
        match &self.shape {
            Shape::Lone(leaf) => leaf.end(side),
            Shape::Branched(tree) => tree.leaf(tree.ends[side]).end(side),
        }
    }

    /// The vertex that a choice of side at each edge leads to.
    #[inline(always)]
    fn search<'a>(
        &'a self,
        half: Half,
        mut goes_right: impl FnMut(Segment<'a, C>) -> bool,
    ) -> Option<&'a Entry<C, K>> {
        let leaf = match &self.shape {
            Shape::Lone(leaf) => leaf,
            Shape::Branched(tree) => {
                let key = tree.walk_down(tree.root, |branch| {
                    Side::BOTH[usize::from(goes_right(branch.bridges[half as usize].each_ref()))]
                });
                tree.leaf_to_search(key, half)
            }
        };
        (leaf.len() > 0).then(|| Run::of(leaf, half).search(goes_right))
    }

    #[inline(always)]
    fn tangent(&self, half: Half, from: &Point<C>, side: Side) -> Option<&Entry<C, K>> {
        // A constant side keeps that choice out of the loop.
        let touched = match side {
            Side::Left => self.search(half, |edge| half.tangent_passes(from, Side::Left, edge)),
            Side::Right => self.search(half, |edge| half.tangent_passes(from, Side::Right, edge)),
        };
        touched.filter(|(point, _)| is_past(point, side, from))
    }

    /// Stops at the first edge that spans the point, which on a hull of few vertices comes soon.
    #[inline]
    fn position_on(&self, half: Half, point: &Point<C>) -> Position {
        let passes = |[left, right]: Segment<C>| [point < left, right < point];
        let beside = |[left, right]: Segment<C>| match orientation(left, right, point) {
            Orientation::Collinear if point == left || point == right => Position::Vertex,
            Orientation::Collinear => Position::Edge,
            turn if turn == half.bend() => Position::Below,
            _ => Position::Outside,
        };
        let leaf = match &self.shape {
            Shape::Lone(leaf) => leaf,
            Shape::Branched(tree) => {
                let mut subtree = tree.root;
                loop {
                    let branch = match subtree {
                        Subtree::Leaf(key) => break tree.leaf_to_search(key, half),
                        Subtree::Branch(key) => &tree.branches[key],
                    };
                    let bridge = branch.bridges[half as usize].each_ref();
                    let [goes_left, goes_right] = passes(bridge);
                    if goes_left == goes_right {
                        return beside(bridge);
                    }
                    subtree = branch.child(goes_right);
                }
            }
        };
        if leaf.len() == 0 {
            return Position::Outside;
        }
        let mut run = Run::of(leaf, half);
        while let Some((edge, parts)) = run.split() {
            let [goes_left, goes_right] = passes(edge);
            if goes_left == goes_right {
                return beside(edge);
            }
            run = parts[usize::from(goes_right)];
        }
        match run.first().0 == *point {
            true => Position::Vertex,
            false => Position::Outside,
        }
    }
}

impl<C: Coordinate, K: Key> Outline<C> for BridgeTree<C, K, 2> {
    type Key = K;

    #[inline]
    fn ends(&self) -> Option<[&Point<C>; 2]> {
        let (least, _) = self.outermost_entry(Side::Left)?;
        Some([least, &self.outermost_entry(Side::Right)?.0])
    }

    fn end(&self, side: Side) -> Option<Corner<C, K>> {
        self.outermost_entry(side).map(corner)
    }

    #[inline]
    fn summit(
        &self,
        half: Half,
        passes: impl Fn(&Point<C>, &Point<C>) -> bool,
    ) -> Option<Corner<C, K>> {
        self.search(half, |[left, right]| passes(left, right))
            .map(corner)
    }

    #[inline]
    fn position(&self, half: Half, point: &Point<C>) -> Position {
        self.position_on(half, point)
    }

    fn touch(&self, half: Half, from: &Point<C>, side: Side) -> Option<Corner<C, K>> {
        self.tangent(half, from, side).map(corner)
    }

    /// O(log n).
    fn last_where(&self, half: Half, holds: impl Fn(&Point<C>) -> bool) -> Option<Corner<C, K>> {
        let (clockwise, mut bounds) = (half.forward().opposite(), [None; 2]);
        let last = self.search(half, |edge| {
            // An edge that leaves the bounds is hidden, and all true vertices are on its other side.
            let mut sides = Side::BOTH.into_iter();
            let side = match sides.find(|&side| exceeds(edge[side], side, bounds)) {
                Some(hidden) => hidden.opposite(),
                None if holds(edge[clockwise]) => clockwise,
                None => clockwise.opposite(),
            };
            tighten(&mut bounds, side.opposite(), edge[side]);
            side == Side::Right
        });
        last.filter(|(point, _)| holds(point)).map(corner)
    }

    fn list(&self, half: Half, after: &Point<C>, wanted: usize, vertices: &mut Vec<Corner<C, K>>) {
        self.list_within((half, after), [None; 2], wanted, vertices);
    }
}

impl<C: Coordinate, K: Key> Search<C> for BridgeTree<C, K, 1> {
    type Key = K;

    #[inline]
    fn summit(&self, ascends: &impl Fn(&Point<C>, &Point<C>) -> bool) -> Found<'_, C, K> {
        self.search(Half::Upper, |[left, right]| ascends(left, right))
            .map(found)
    }

    fn probe(&self, from: &Point<C>, side: Side) -> Probe<'_, C, K> {
        match self.tangent(Half::Upper, from, side) {
            Some((point, key)) => Probe::Touches(*key, point),
            // From below the hull, the search may end on the wrong side although there is a point.
            None if self
                .outermost_entry(side)
                .is_some_and(|end| is_past(&end.0, side, from)) =>
            {
                Probe::Below
            }
            None => Probe::Nothing,
        }
    }

    #[inline]
    fn outermost(&self, side: Side) -> Found<'_, C, K> {
        self.outermost_entry(side).map(found)
    }

    fn survey(&self, point: &Point<C>) -> (Position, Found<'_, C, K>) {
        match self.position_on(Half::Upper, point) {
            Position::Below => (Position::Below, None),
            position => (position, self.touch(point, Side::Right)),
        }
    }
}
