//! Changing the tree's shape. Each step leaves a subtree with the points that it had, and so with
//! its hull: no bridge above it changes.

use dynhull_predicates::{Coordinate, Point, Side, counters};
use slotmap::Key;

use crate::leaf::halves;
use crate::tree::{Branch, BranchKey, LeafKey, Subtree, Tree};

impl<C: Coordinate, K: Key, const N: usize> Tree<C, K, N> {
    /// A new branch over two subtrees, which is yet to be given a parent. O(log n).
    pub(crate) fn join(&mut self, children: [Subtree; 2], divider: Point<C>) -> Subtree {
        let mut steps = 0;
        let bridges =
            halves().map(|half| self.bridge(children, &divider, half, [None; 2], &mut steps));
        self.search_steps += steps;
        let key = self.branches.insert(Branch {
            bridges,
            height: 1 + self.height(children[0]).max(self.height(children[1])),
            divider,
            children,
            parent: None,
        });
        for child in children {
            self.set_parent(child, Some(key));
        }
        Subtree::Branch(key)
    }

    /// Splits a full leaf whose newest entry is at `newest`, and returns the new right part.
    pub(crate) fn split(&mut self, key: LeafKey, newest: usize) -> LeafKey {
        counters::event("leaf split");
        // Where points arrive in order, the part that is left behind will get no more.
        let len = self.leaf(key).len();
        let index = match newest {
            0 => len / 4,
            _ if newest == len - 1 => len * 3 / 4,
            _ => len / 2,
        };
        let node = &mut self.leaves[key];
        let (parent, right) = (node.parent, node.leaf.split_off(index));
        let divider = right.entries[0].0.clone();
        let right = self.add_leaf(right);
        let branch = self.join([key, right].map(Subtree::Leaf), divider);
        self.replace(parent, Subtree::Leaf(key), branch);
        self.rebalance(parent);
        right
    }

    /// Drops an empty leaf and its parent, and returns the branch above those. The caller mends
    /// the bridges from there up, and then rebalances.
    pub(crate) fn prune(&mut self, key: LeafKey, parent: BranchKey) -> Option<BranchKey> {
        counters::event("leaf emptied");
        self.leaves.remove(key);
        let branch = self.take(parent);
        let sibling = branch.children[branch.side_of(Subtree::Leaf(key)).opposite()];
        self.replace(branch.parent, Subtree::Branch(parent), sibling);
        branch.parent
    }

    /// Merges a branch's children if they are two leaves with at most `limit` entries. Returns the
    /// leaf that is left, and the index from which on its entries are new to it.
    pub(crate) fn merge(&mut self, parent: BranchKey, limit: usize) -> Option<(LeafKey, usize)> {
        let [Subtree::Leaf(left), Subtree::Leaf(right)] = self.branches[parent].children else {
            return None;
        };
        let kept = self.leaf(left).len();
        if kept + self.leaf(right).len() > limit {
            return None;
        }
        counters::event("leaves merged");
        let right = self.leaves.remove(right)?.leaf;
        self.leaves[left].leaf.append(right);
        let above = self.take(parent).parent;
        self.replace(above, Subtree::Branch(parent), Subtree::Leaf(left));
        self.rebalance(above);
        Some((left, kept))
    }

    /// Restores the AVL rule from a branch up, after one of its children changed in height.
    pub(crate) fn rebalance(&mut self, mut next: Option<BranchKey>) {
        self.find_ends();
        while let Some(key) = next {
            let branch = &self.branches[key];
            let (old_height, heights) = (branch.height, branch.children.map(|it| self.height(it)));
            next = branch.parent;
            let mut height = 1 + heights[0].max(heights[1]);
            if heights[0].abs_diff(heights[1]) > 1 {
                let top = self.rotate(key, Side::BOTH[usize::from(heights[1] > heights[0])]);
                self.replace(next, Subtree::Branch(key), top);
                height = self.height(top);
            } else {
                self.branches[key].height = height;
            }
            if height == old_height {
                return;
            }
        }
    }

    /// Builds anew, in balance, the top of a subtree whose child on the `tall` side is too tall.
    fn rotate(&mut self, key: BranchKey, tall: Side) -> Subtree {
        counters::event("rotation");
        let short = tall.opposite();
        let pair = |on_tall_side: Subtree, on_short_side: Subtree| match tall {
            Side::Left => [on_tall_side, on_short_side],
            Side::Right => [on_short_side, on_tall_side],
        };
        let top = self.take(key);
        let child = self.take_tall(top.children[tall]);
        let (outer, inner) = (child.children[tall], child.children[short]);
        if self.height(inner) <= self.height(outer) {
            let lowered = self.join(pair(inner, top.children[short]), top.divider);
            return self.join(pair(outer, lowered), child.divider);
        }
        let inner = self.take_tall(inner);
        let near = self.join(pair(outer, inner.children[tall]), child.divider);
        let far = self.join(
            pair(inner.children[short], top.children[short]),
            top.divider,
        );
        self.join(pair(near, far), inner.divider)
    }

    fn take(&mut self, key: BranchKey) -> Branch<C, N> {
        self.branches.remove(key).expect("links name live branches")
    }

    fn take_tall(&mut self, subtree: Subtree) -> Branch<C, N> {
        let Subtree::Branch(key) = subtree else {
            unreachable!("a subtree that is taller than another is no leaf")
        };
        self.take(key)
    }
}
