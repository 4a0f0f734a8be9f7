//! Removal, which refills emptied nodes from their siblings on the way up.

use core::mem;

use super::{Anchors, Homes, NodeKey, Nodes, Place, shift_out};
use crate::End;

impl<I, H: Homes<I>> Nodes<I, H> {
    pub fn pop(&mut self, tree: &mut Option<Anchors>, end: End) -> Option<I> {
        let leaf = tree.as_ref()?.outer_leaves[end];
        let index = end.index(self[leaf].items.len());
        Some(self.remove_from_leaf(tree, Place::new(leaf, index)))
    }

    pub fn remove_from_leaf(&mut self, tree: &mut Option<Anchors>, place: Place) -> I {
        let item = shift_out(&mut self[place.node].items, place.index.into());
        self.refill(tree, place.node);
        item
    }

    /// Removes an item above the leaves. Its predecessor, the last item of `leaf_before`, moves up.
    pub fn remove_from_branch(
        &mut self,
        tree: &mut Option<Anchors>,
        place: Place,
        leaf_before: NodeKey,
    ) -> I {
        let predecessor = self[leaf_before].items.pop().expect("no leaf is empty");
        let item = self.replace(place, predecessor);
        self.refill(tree, leaf_before);
        item
    }

    /// Frees a tree's nodes and hands over its items, in no particular order.
    pub fn discard(&mut self, root: NodeKey, release: &mut impl FnMut(&mut H, I)) {
        let node = self.free(root);
        for item in node.items {
            release(&mut self.homes, item);
        }
        for child in node.children {
            self.discard(child, release);
        }
    }

    /// Refills the nodes from `top` down one border of a tree, any of which may be empty.
    pub(super) fn mend_border(&mut self, tree: &mut Option<Anchors>, top: NodeKey, border: End) {
        let mut next = Some(top);
        while let Some(node) = next {
            next = self[node].outer_child(border);
            self.refill(tree, node);
        }
    }

    fn replace(&mut self, place: Place, item: I) -> I {
        self.homes.record(&item, place.node);
        mem::replace(&mut self[place.node].items[usize::from(place.index)], item)
    }

    /// Repairs a node if it has no item. Its ancestors must have items.
    fn refill(&mut self, tree: &mut Option<Anchors>, mut node: NodeKey) {
        while self[node].items.is_empty() {
            let anchors = tree.as_mut().expect("the node belongs to this tree");
            let Some(parent) = self[node].parent else {
                match self.free(node).outer_child(End::Front) {
                    Some(child) => (self[child].parent, anchors.root) = (None, child),
                    None => *tree = None,
                }
                return;
            };
            let index = self[parent].index_of_child(node);
            let side = if index == 0 { End::Back } else { End::Front };
            let facing = side.opposite();
            let separator = index.saturating_sub(1);
            let sibling = self[parent].children[side.gap_beside(separator)];

            let lender = &mut self[sibling];
            if let spare @ 2.. = lender.items.len() {
                let item = shift_out(&mut lender.items, facing.index(spare));
                let child =
                    (!lender.is_leaf()).then(|| shift_out(&mut lender.children, facing.gap(spare)));
                let item = self.replace(Place::new(parent, separator), item);
                self.attach(node, side, item, child);
                return;
            }

            let above = &mut self[parent];
            let item = shift_out(&mut above.items, separator);
            shift_out(&mut above.children, index);
            let emptied = self.free(node);
            self.attach(sibling, facing, item, emptied.outer_child(side));
            self.link(sibling, facing, emptied.neighbors[facing]);
            if anchors.outer_leaves[facing] == node {
                anchors.outer_leaves[facing] = sibling;
            }
            node = parent;
        }
    }
}
