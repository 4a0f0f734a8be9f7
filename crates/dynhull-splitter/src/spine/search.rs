//! Search from the root and from a finger.

use super::{ElementKey, Spine, Tree};
use crate::End::{self, Back, Front};
use crate::counters;
use crate::nodes::{Anchors, LeafGap, NodeKey};

/// A search from a finger first tries this many elements one by one. Up to here that takes no more
/// comparisons than climbing, and touches no node.
const WALK_LIMIT: usize = 4;

/// A spine of this many elements outgrows the nearer caches, so a descent gains by loading a
/// node's children while it waits for the node's elements.
const PREFETCH_FROM: usize = 1 << 12;

impl<T> Spine<T> {
    /// The first element of a tree for which `is_before` is false, if any. O(log n).
    #[inline]
    pub fn partition_point(
        &self,
        tree: &Tree,
        is_before: impl FnMut(&T) -> bool,
    ) -> Option<ElementKey> {
        let gap = self.descend(tree.anchors?.root, &mut self.direction(is_before));
        self.key_after(gap)
    }

    /// [`partition_point`](Self::partition_point), for a gap that lies to one `side` of the element
    /// `passed`. O(log d), where d is the least of its distances to that element and to the ends.
    pub fn partition_point_beyond(
        &self,
        tree: &Tree,
        mut passed: ElementKey,
        side: End,
        is_before: impl FnMut(&T) -> bool,
    ) -> Option<ElementKey> {
        let direction = &mut self.direction(is_before);
        for _ in 0..WALK_LIMIT {
            match self.neighbor(passed, side) {
                Some(next) if direction(next) == side => passed = next,
                next => return [Some(passed), next][side],
            }
        }
        let leaf = self.gap_beside(passed, side).leaf;
        self.key_after(self.search_towards(tree.anchors.as_ref()?, leaf, side, direction))
    }

    /// Tells on which side of an element the gap sought lies.
    #[inline]
    fn direction(&self, mut is_before: impl FnMut(&T) -> bool) -> impl FnMut(ElementKey) -> End {
        move |key| {
            counters::step();
            if is_before(&self[key]) { Back } else { Front }
        }
    }

    /// Finds a gap that lies in `leaf` or beyond it towards `side`.
    ///
    /// One climb starts at `leaf` and one at the far end of the tree, and the first to enclose the
    /// gap wins. Each goes up only after passing a whole subtree of its height.
    fn search_towards(
        &self,
        tree: &Anchors,
        leaf: NodeKey,
        side: End,
        direction: &mut impl FnMut(ElementKey) -> End,
    ) -> LeafGap {
        let (mut key, mut border) = (leaf, tree.outer_leaves[side]);
        loop {
            let Some(next) = self.neighbor_in_reach(key, side, direction) else {
                return self.descend(key, direction);
            };
            if direction(*self.nodes[next].outer_item(side)) != side {
                return self.descend_between(key, side, direction);
            }
            let on_border = &self.nodes[border];
            if direction(*on_border.outer_item(side.opposite())) == side {
                return self.descend(border, direction);
            }
            key = self.nodes[next]
                .parent
                .expect("a node with a neighbour has a parent");
            border = on_border.parent.expect("the finger is in this tree");
        }
    }

    /// The next node on the level, unless the gap is sure to be under `node`.
    #[inline]
    fn neighbor_in_reach(
        &self,
        node: NodeKey,
        side: End,
        direction: &mut impl FnMut(ElementKey) -> End,
    ) -> Option<NodeKey> {
        let node = &self.nodes[node];
        node.neighbors[side].filter(|_| direction(*node.outer_item(side)) == side)
    }

    /// Finds a gap that lies past the items of `key`, but not past those of its neighbour.
    fn descend_between(
        &self,
        mut key: NodeKey,
        side: End,
        direction: &mut impl FnMut(ElementKey) -> End,
    ) -> LeafGap {
        // The element between the two subtrees may be far above, so it is reached from a leaf.
        let first = key;
        let next = self.nodes[key].neighbors[side].expect("the caller saw the neighbour");
        while let Some(child) = self.nodes[key].outer_child(side) {
            key = child;
        }
        let last = *self.nodes[key].outer_item(side);
        let separator = self.elements()[last].neighbors[side].expect("a subtree follows");
        self.descend(
            if direction(separator) == side {
                next
            } else {
                first
            },
            direction,
        )
    }

    /// Finds a gap that lies under `key`.
    #[inline]
    fn descend(&self, mut key: NodeKey, direction: &mut impl FnMut(ElementKey) -> End) -> LeafGap {
        loop {
            let node = &self.nodes[key];
            if self.elements().len() >= PREFETCH_FROM {
                self.nodes.prefetch_children(node);
            }
            let index = node
                .items
                .iter()
                .take_while(|&&item| direction(item) == Back)
                .count();
            match node.children.get(index) {
                Some(&child) => key = child,
                None => return LeafGap { leaf: key, index },
            }
        }
    }

    #[inline]
    fn key_after(&self, gap: LeafGap) -> Option<ElementKey> {
        let leaf = &self.nodes[gap.leaf];
        let inside = leaf.items.get(gap.index).copied();
        inside.or_else(|| self.neighbor(*leaf.outer_item(Back), Back))
    }
}
