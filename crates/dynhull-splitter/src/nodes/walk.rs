//! Moving from an item to the gaps and items beside it.

use core::iter;

use super::{Anchors, Homes, LeafGap, MAX_ITEMS, Nodes, Place};
use crate::End;

impl<I, H: Homes<I>> Nodes<I, H> {
    /// The gap on one side of an item, in time linear in the item's height.
    pub fn gap_beside(&self, place: Place, side: End) -> LeafGap {
        let (mut node, mut index) = (place.node, side.gap_beside(place.index.into()));
        while let Some(&child) = self[node].children.get(index) {
            (node, index) = (child, side.opposite().gap(self[child].items.len()));
        }
        LeafGap { leaf: node, index }
    }

    /// A tree's items in order, in amortized O(1) each.
    pub fn items(&self, tree: Anchors) -> impl Iterator<Item = &I> {
        let first = Place::new(tree.outer_leaves[End::Front], 0);
        iter::successors(Some(first), |&place| self.place_after(place))
            .take(MAX_ITEMS * self.arena.len())
            .map(|place| self.item(place))
    }

    fn place_after(&self, place: Place) -> Option<Place> {
        let gap = self.gap_beside(place, End::Back);
        let (mut node, mut index) = (gap.leaf, gap.index);
        while index == self[node].items.len() {
            let parent = self[node].parent?;
            (node, index) = (parent, self[parent].index_of_child(node));
        }
        Some(Place::new(node, index))
    }
}
