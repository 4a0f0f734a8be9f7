//! The invariant checker for the elements' own links.

use alloc::{string::String, vec::Vec};

use super::{ElementKey, Spine, Tree};
use crate::nodes::ensure;

impl<T> Spine<T> {
    /// Checks these trees, and that the spine holds nothing else.
    pub fn check_invariants<'a>(
        &self,
        trees: impl IntoIterator<Item = &'a Tree>,
    ) -> Result<(), String> {
        let trees: Vec<_> = trees.into_iter().filter_map(|tree| tree.anchors).collect();
        self.nodes.check(trees.iter().copied())?;
        let mut reached = 0;
        for tree in trees {
            let keys: Vec<ElementKey> = self.nodes.items(tree).copied().collect();
            let key_at = |index: usize| keys.get(index).copied();
            for (index, key) in keys.iter().enumerate() {
                let element = self
                    .elements()
                    .get(*key)
                    .ok_or("a node holds a stale key")?;
                let neighbors = [index.checked_sub(1).and_then(key_at), key_at(index + 1)];
                ensure(
                    element.neighbors == neighbors,
                    "elements are linked in order",
                )?;
                ensure(
                    self.nodes[element.home].items.contains(key),
                    "elements know their home",
                )?;
            }
            reached += keys.len();
        }
        ensure(
            reached == self.elements().len(),
            "every element is in one tree",
        )
    }
}
