//! Insertion, which halves overfull nodes on the way up.

use super::{Anchors, Homes, LeafGap, MAX_ITEMS, NodeKey, Nodes, Place, shift_in};
use crate::End;

impl<I, H: Homes<I>> Nodes<I, H> {
    pub fn push(&mut self, tree: &mut Option<Anchors>, end: End, item: I) {
        match tree {
            Some(tree) => self.insert(tree, self.outer_gap(tree.outer_leaves[end], end), item),
            None => *tree = Some(self.singleton(item)),
        }
    }

    pub fn insert(&mut self, tree: &mut Anchors, gap: LeafGap, item: I) {
        self.insert_with_child(tree, Place::new(gap.leaf, gap.index), item, None);
    }

    pub(super) fn singleton(&mut self, item: I) -> Anchors {
        let root = self.allocate(0);
        self.push_item(root, item);
        Anchors {
            root,
            outer_leaves: [root; 2],
        }
    }

    /// Inserts an item and, above the leaves, a child on the given side of it.
    #[inline]
    pub(super) fn insert_with_child(
        &mut self,
        tree: &mut Anchors,
        place: Place,
        mut item: I,
        mut child: Option<(End, NodeKey)>,
    ) {
        let (mut key, mut index) = (place.node, usize::from(place.index));
        loop {
            self.homes.record(&item, key);
            let mut spilled_child = None;
            if let Some((side, child)) = child {
                self.set_parent(child, key, self[key].height);
                spilled_child = shift_in(&mut self[key].children, side.gap_beside(index), child);
            }
            let node = &mut self[key];
            let Some(spilled_item) = shift_in(&mut node.items, index, item) else {
                return;
            };

            // The half that took the item is the smaller, so runs leave well-filled nodes behind.
            let kept = if index < MAX_ITEMS - 1 { 1 } else { 2 };
            let (height, parent, beyond) = (node.height, node.parent, node.neighbors[End::Back]);
            let half = self.allocate(height);
            self.move_tail([key, half], kept + 1, kept + 1);
            self.push_item(half, spilled_item);
            if let Some(spilled_child) = spilled_child {
                self.push_child(half, spilled_child);
            }
            item = self[key].items.pop().expect("the node was full");
            self.link(key, End::Back, Some(half));
            self.link(half, End::Back, beyond);
            if tree.outer_leaves[End::Back] == key {
                tree.outer_leaves[End::Back] = half;
            }

            let Some(parent) = parent else {
                tree.root = self.new_root([key, half], item);
                return;
            };
            index = self[parent].index_of_child(key);
            (key, child) = (parent, Some((End::Back, half)));
        }
    }

    pub(super) fn new_root(&mut self, children: [NodeKey; 2], separator: I) -> NodeKey {
        let root = self.allocate(self[children[End::Front]].height + 1);
        self.push_item(root, separator);
        for child in children {
            self.push_child(root, child);
        }
        root
    }
}
