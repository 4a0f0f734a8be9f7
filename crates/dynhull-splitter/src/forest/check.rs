//! The invariant checker for the elements' own links.

use alloc::{string::String, vec::Vec};

use super::{Finger, Forest, Tree};
use crate::nodes::ensure;

impl<T> Forest<T> {
    /// Checks these trees, and that the forest holds nothing else.
    #[doc(hidden)]
    pub fn check_invariants<'a>(
        &self,
        trees: impl IntoIterator<Item = &'a Tree>,
    ) -> Result<(), String> {
        let trees: Vec<_> = trees.into_iter().filter_map(|tree| tree.anchors).collect();
        self.nodes.check(trees.iter().copied())?;
        let mut reached = 0;
        for tree in trees {
            let fingers: Vec<Finger> = self.nodes.items(tree).copied().collect();
            let finger_at = |index: usize| fingers.get(index).copied();
            for (index, finger) in fingers.iter().enumerate() {
                let element = self
                    .elements()
                    .get(*finger)
                    .ok_or("a node holds a stale finger")?;
                let neighbors = [
                    index.checked_sub(1).and_then(finger_at),
                    finger_at(index + 1),
                ];
                ensure(
                    element.neighbors == neighbors,
                    "elements are linked in order",
                )?;
                ensure(
                    self.nodes[element.home].items.contains(finger),
                    "elements know their home",
                )?;
            }
            reached += fingers.len();
        }
        ensure(reached == self.len(), "every element is in one tree")
    }
}
