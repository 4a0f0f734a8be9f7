//! Mending the bridges above a leaf that has gained or lost a vertex.
//!
//! An update climbs only while its point is a vertex of the subtree's hull, and searches only where
//! the point is an end of the bridge. So most updates never leave their leaf.

use dynhull_chain::Half;
use dynhull_predicates::{Coordinate, Orientation, Point, Side, counters, orientation};
use slotmap::Key;

use crate::leaf::{Touched, halves};
use crate::search::Cursor;
use crate::tree::{Branch, BranchKey, LeafKey, Subtree, Tree};

impl<C: Coordinate, K: Key, const N: usize> Tree<C, K, N> {
    /// Takes a new point of a leaf into the bridges above it.
    #[inline]
    pub(crate) fn extend_bridges(&mut self, leaf: LeafKey, point: &Point<C>, touched: Touched<N>) {
        let (child, parent) = (Subtree::Leaf(leaf), self.leaves[leaf].parent);
        for half in halves::<N>() {
            if touched[half as usize] {
                self.extend_bridges_on(half, child, parent, point);
            }
        }
    }

    /// Takes a point that a child of `parent` has lost out of the bridges from there up.
    #[inline]
    pub(crate) fn release(
        &mut self,
        parent: Option<BranchKey>,
        point: &Point<C>,
        touched: Touched<N>,
    ) {
        for half in halves::<N>() {
            if touched[half as usize] {
                self.release_from(half, parent, point);
            }
        }
    }

    #[inline(always)]
    fn extend_bridges_on(
        &mut self,
        half: Half,
        mut child: Subtree,
        mut parent: Option<BranchKey>,
        point: &Point<C>,
    ) {
        while let Some(key) = parent {
            let branch = &self.branches[key];
            let [left, right] = &branch.bridges[half as usize];
            let is_beyond = (point < left) | (right < point);
            let below = std::mem::replace(&mut child, Subtree::Branch(key));
            parent = branch.parent;
            let turn = orientation(left, right, point);
            if turn == half.bend() && is_beyond {
                continue;
            }
            if turn == half.bend() || turn == Orientation::Collinear && !is_beyond {
                return;
            }
            let (side, mut steps) = (branch.side_of(below), 0);
            let far_end = match side {
                Side::Left => self.far_end(branch, half, point, Side::Left, &mut steps),
                Side::Right => self.far_end(branch, half, point, Side::Right, &mut steps),
            };
            self.search_steps += steps;
            let bridge = &mut self.branches[key].bridges[half as usize];
            (bridge[side], bridge[side.opposite()]) = (point.clone(), far_end);
        }
    }

    /// The other end of the bridge from a new point on one side, which hides the old bridge.
    #[inline(always)]
    fn far_end(
        &self,
        branch: &Branch<C, N>,
        half: Half,
        point: &Point<C>,
        side: Side,
        steps: &mut u64,
    ) -> Point<C> {
        // It is the old end, or lies beyond that.
        let mut bounds = [None; 2];
        bounds[side] = Some(&branch.bridges[half as usize][side.opposite()]);
        let across = Cursor::new(self, branch.children[side.opposite()], half, bounds);
        self.tangent(across, half, point, side, steps).clone()
    }

    #[inline(always)]
    fn release_from(&mut self, half: Half, mut parent: Option<BranchKey>, point: &Point<C>) {
        while let Some(key) = parent {
            counters::work(1);
            let branch = &self.branches[key];
            let [left, right] = &branch.bridges[half as usize];
            parent = branch.parent;
            if (point < left) | (right < point) {
                continue;
            }
            if point != left && point != right {
                return;
            }
            // The end that stays can only be replaced by a vertex that the old bridge passed over.
            let outermost = [left, right].map(|end| (end != point).then_some(end));
            let mut steps = 0;
            let bridge = self.bridge(
                branch.children,
                &branch.divider,
                half,
                outermost,
                &mut steps,
            );
            self.search_steps += steps;
            self.branches[key].bridges[half as usize] = bridge;
        }
    }
}
