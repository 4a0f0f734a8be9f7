//! Insertion, which halves overfull nodes on the way up.

use super::{Anchors, Gap, Homes, MAX_ITEMS, Node, NodeKey, Nodes, Place, shift_in};
use crate::End;

impl<I, H: Homes<I>> Nodes<I, H> {
    pub fn push(&mut self, tree: &mut Option<Anchors>, end: End, item: I) {
        match tree {
            Some(tree) => self.insert(tree, self.outer_gap(tree.outer_leaves[end], end), item),
            None => *tree = Some(self.singleton(item)),
        }
    }

    pub fn insert(&mut self, tree: &mut Anchors, gap: Gap, item: I) {
        self.insert_with_child(tree, Place::new(gap.leaf, gap.index), item, None);
    }

    pub(super) fn singleton(&mut self, item: I) -> Anchors {
        let mut leaf = Node::new(0);
        leaf.items.push(item);
        let root = self.allocate(leaf);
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
            let mut half = Node::new(node.height);
            if index < MAX_ITEMS - 1 {
                half.items.extend(node.items.pop());
            }
            half.items.push(spilled_item);
            item = node.items.pop().expect("the node was full");
            if let Some(spilled_child) = spilled_child {
                let kept = node.items.len() + 1;
                half.children.extend(node.children.drain(kept..));
                half.children.push(spilled_child);
            }
            let (parent, beyond) = (node.parent, node.neighbors[End::Back]);
            half.neighbors[End::Front] = Some(key);
            let half = self.allocate(half);
            self[key].neighbors[End::Back] = Some(half);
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
        let mut root = Node::new(self[children[End::Front]].height + 1);
        root.items.push(separator);
        root.children.extend(children);
        self.allocate(root)
    }
}
