//! The invariant checker.

use alloc::{format, string::String, vec, vec::Vec};

use super::{Anchors, NodeKey, Nodes};

pub(crate) fn ensure(holds: bool, invariant: &str) -> Result<(), String> {
    holds
        .then_some(())
        .ok_or_else(|| format!("broken invariant: {invariant}"))
}

impl<I, H> Nodes<I, H> {
    /// Checks degrees, heights, parents, level links and anchors, and that `trees` account for
    /// every node.
    pub fn check(&self, trees: impl IntoIterator<Item = Anchors>) -> Result<(), String> {
        let mut reached = 0;
        for tree in trees {
            reached += self.check_tree(tree)?;
        }
        ensure(reached == self.arena.len(), "every node is in one tree")
    }

    /// Checks one tree and returns its number of nodes.
    pub fn check_tree(&self, tree: Anchors) -> Result<usize, String> {
        let root = self.arena.get(tree.root).ok_or("the root was freed")?;
        let mut level: Vec<(NodeKey, Option<NodeKey>)> = vec![(tree.root, None)];
        let mut reached = 0;
        for height in (0..=root.height).rev() {
            let mut below = Vec::new();
            let key_at = |index: usize| level.get(index).map(|&(key, _)| key);
            for (index, &(key, parent)) in level.iter().enumerate() {
                let node = self.arena.get(key).ok_or("a child was freed")?;
                let degree = if height == 0 { 0 } else { node.items.len() + 1 };
                let neighbors = [index.checked_sub(1).and_then(key_at), key_at(index + 1)];
                ensure(node.height == height, "leaves are equally deep")?;
                ensure(!node.items.is_empty(), "no node is empty")?;
                ensure(node.children.len() == degree, "items separate children")?;
                ensure(node.parent == parent, "children know their parent")?;
                ensure(node.neighbors == neighbors, "levels are linked in order")?;
                below.extend(node.children.iter().map(|&child| (child, Some(key))));
            }
            if height == 0 {
                let outer_leaves = [key_at(0), key_at(level.len() - 1)];
                ensure(
                    tree.outer_leaves.map(Some) == outer_leaves,
                    "outer leaves are anchored",
                )?;
            }
            reached += level.len();
            level = below;
        }
        Ok(reached)
    }
}
