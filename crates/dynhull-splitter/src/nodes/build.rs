//! Building a tree of full nodes in linear time.

use super::{Anchors, Homes, NodeKey, Nodes};
use crate::End;

impl<I, H: Homes<I>> Nodes<I, H> {
    /// Builds a tree of the items that `next_item` gives, up to its first `None`.
    pub fn build(&mut self, mut next_item: impl FnMut(&mut H) -> Option<I>) -> Option<Anchors> {
        let first = next_item(&mut self.homes)?;
        let mut anchors = self.singleton(first);
        while let Some(item) = next_item(&mut self.homes) {
            let leaf = anchors.outer_leaves[End::Back];
            if self[leaf].items.is_full() {
                self.start_leaf(&mut anchors, item);
            } else {
                self.push_item(leaf, item);
            }
        }
        let mut tree = Some(anchors);
        self.mend_border(&mut tree, anchors.root, End::Back);
        tree
    }

    /// Puts `separator` in the lowest node with room on the back border, above a chain of new,
    /// empty nodes. Each step of the climb leaves a full node behind for good.
    fn start_leaf(&mut self, tree: &mut Anchors, separator: I) {
        let mut full = tree.outer_leaves[End::Back];
        let mut empty = self.allocate(0);
        tree.outer_leaves[End::Back] = empty;
        loop {
            self.link(full, End::Back, Some(empty));
            let Some(parent) = self[full].parent else {
                tree.root = self.new_root([full, empty], separator);
                return;
            };
            if !self[parent].items.is_full() {
                return self.attach(parent, End::Back, separator, Some(empty));
            }
            (full, empty) = (parent, self.empty_parent(empty));
        }
    }

    fn empty_parent(&mut self, child: NodeKey) -> NodeKey {
        let parent = self.allocate(self[child].height + 1);
        self.push_child(parent, child);
        parent
    }
}
