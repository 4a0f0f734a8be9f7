//! Loading many points at once, and taking them all out.

use dynhull_keys::KeyTable;
use dynhull_predicates::{Coordinate, Point};
use slotmap::Key;

use crate::collection::{Place, Shape};
use crate::leaf::Leaf;
use crate::tree::{LeafKey, Subtree, Tree};
use crate::{BridgeTree, LeafWidth};

impl<C: Coordinate, K: Key, const N: usize> BridgeTree<C, K, N> {
    /// As [`from_table`](crate::PointStore::from_table), with leaves of a chosen width.
    /// O(n log n) to sort, and O(n) beyond that.
    pub fn load(points: KeyTable<K, Point<C>>, width: LeafWidth) -> Self {
        let mut sorted = Vec::with_capacity(points.len());
        let table = points.map(|key, point| {
            sorted.push((point, key));
            Place::Lone
        });
        let mut hull = BridgeTree {
            table,
            width,
            ..Self::new()
        };
        sorted.sort_unstable_by(|a, b| a.0.cmp(&b.0));
        sorted.dedup_by(|later, earlier| {
            let is_copy = later.0 == earlier.0;
            if is_copy {
                hull.set_aside(later.0.clone(), later.1);
            }
            is_copy
        });

        if sorted.len() <= width.loaded() {
            sorted.shrink_to_fit();
            hull.shape = Shape::Lone(Leaf::new(sorted, [[0; 2]; N]));
        } else {
            let count = sorted.len().div_ceil(width.loaded());
            let mut rest = sorted.into_iter();
            let mut leaves = (1..=count).rev().map(|remaining| {
                let size = rest.len() / remaining;
                Leaf::new(rest.by_ref().take(size).collect(), [[0; 2]; N])
            });
            let mut tree = Tree::new(leaves.next().unwrap_or_default(), count);
            let mut keys = vec![tree.ends[0]];
            keys.extend(leaves.map(|leaf| tree.add_leaf(leaf)));
            for &key in &keys {
                Place::record(&mut hull.table, &tree.leaf(key).entries, key);
            }
            tree.root = tree.stack(&keys);
            tree.find_ends();
            hull.shape = Shape::Branched(Box::new(tree));
        }
        hull.make_room();
        hull
    }

    /// All points with their keys, in ascending order. O(n).
    pub fn into_sorted(self) -> Vec<(Point<C>, K)> {
        let mut sorted = Vec::with_capacity(self.table.len());
        match self.shape {
            Shape::Lone(leaf) => sorted.extend(leaf.entries),
            Shape::Branched(tree) => tree.flatten(tree.root, &mut sorted),
        }
        if let Some(copies) = self.copies {
            // The copies are in order too, so the stable sort only merges two runs.
            sorted.extend(copies.iter().map(|(point, _, key)| (point.clone(), key)));
            sorted.sort_by(|a, b| a.0.cmp(&b.0));
        }
        sorted
    }
}

impl<C: Coordinate, K: Key, const N: usize> Tree<C, K, N> {
    fn flatten(&self, subtree: Subtree, sorted: &mut Vec<(Point<C>, K)>) {
        match subtree {
            Subtree::Leaf(key) => sorted.extend_from_slice(&self.leaf(key).entries),
            Subtree::Branch(key) => {
                for child in self.branches[key].children {
                    self.flatten(child, sorted);
                }
            }
        }
    }

    /// A perfectly balanced tree over one or more leaves, given in order.
    fn stack(&mut self, leaves: &[LeafKey]) -> Subtree {
        if let [only] = *leaves {
            return Subtree::Leaf(only);
        }
        let (left, right) = leaves.split_at(leaves.len() / 2);
        let children = [self.stack(left), self.stack(right)];
        self.join(children, self.leaf(right[0]).entries[0].0.clone())
    }
}
