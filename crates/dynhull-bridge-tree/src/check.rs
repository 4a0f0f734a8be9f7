//! The invariants, verified from scratch.

use dynhull_chain::Half;
use dynhull_predicates::{Coordinate, Point, Side, ensure};
use slotmap::Key;

use crate::BridgeTree;
use crate::collection::{Place, Shape};
use crate::leaf::{CAPACITY, Leaf, halves};
use crate::search::Run;
use crate::tree::{BranchKey, Subtree, Tree};

/// The vertices of each half, left to right.
type Chains<'a, C, const N: usize> = [Vec<&'a Point<C>>; N];

fn chain_of<'a, C: Coordinate>(
    half: Half,
    sorted: impl Iterator<Item = &'a Point<C>>,
) -> Vec<&'a Point<C>> {
    let mut chain = Vec::new();
    for point in sorted {
        while matches!(chain[..], [.., left, middle] if !half.is_corner(left, middle, point)) {
            chain.pop();
        }
        chain.push(point);
    }
    chain
}

impl<C: Coordinate, K: Key, const N: usize> BridgeTree<C, K, N> {
    pub(crate) fn check(&self) -> Result<(), String> {
        let leaves: Vec<_> = match &self.shape {
            Shape::Lone(leaf) => {
                check_leaf(leaf)?;
                vec![(Place::Lone, leaf)]
            }
            Shape::Branched(tree) => {
                check_subtree(tree, tree.root, None)?;
                ensure!(tree.leaves.len() == tree.branches.len() + 1);
                ensure!(tree.ends == Side::BOTH.map(|side| tree.walk_down(tree.root, |_| side)));
                let leaves = tree.leaves.iter();
                leaves
                    .map(|(key, node)| (Place::Leaf(key), &node.leaf))
                    .collect()
            }
        };
        let mut positions = Vec::new();
        for (place, leaf) in leaves {
            ensure!(
                leaf.entries
                    .iter()
                    .all(|entry| self.table.get(entry.1) == Some(&place))
            );
            positions.extend(leaf.entries.iter().map(|entry| &entry.0));
        }
        positions.sort();
        let mut count = positions.len();
        for (point, copy, key) in self.copies.iter().flat_map(|copies| copies.iter()) {
            ensure!(self.table.get(key).copied() == copy.map(Place::Copy));
            ensure!(
                positions.binary_search(&point).is_ok(),
                "a copy repeats a position"
            );
            count += 1;
        }
        ensure!(count == self.table.len(), "every key has one place");
        Ok(())
    }
}

fn check_leaf<C: Coordinate, K: Key, const N: usize>(
    leaf: &Leaf<C, K, N>,
) -> Result<Chains<'_, C, N>, String> {
    ensure!(leaf.len() < CAPACITY && leaf.entries.is_sorted_by(|a, b| a.0 < b.0));
    let chains = halves().map(|half| chain_of(half, leaf.entries.iter().map(|entry| &entry.0)));
    for half in halves::<N>() {
        let marked = Run::of(leaf, half)
            .towards(Side::Right)
            .map(|entry| &entry.0);
        ensure!(
            marked.eq(chains[half as usize].iter().copied()),
            "a mask is the hull"
        );
    }
    Ok(chains)
}

fn check_subtree<C: Coordinate, K: Key, const N: usize>(
    tree: &Tree<C, K, N>,
    subtree: Subtree,
    parent: Option<BranchKey>,
) -> Result<Chains<'_, C, N>, String> {
    let key = match subtree {
        Subtree::Leaf(key) => {
            let node = &tree.leaves[key];
            ensure!(node.parent == parent && (node.leaf.len() > 0 || parent.is_none()));
            return check_leaf(&node.leaf);
        }
        Subtree::Branch(key) => key,
    };
    let branch = &tree.branches[key];
    let heights = branch.children.map(|child| tree.height(child));
    ensure!(branch.parent == parent && branch.height == 1 + heights[0].max(heights[1]));
    ensure!(heights[0].abs_diff(heights[1]) <= 1, "the tree is balanced");

    let left = check_subtree(tree, branch.children[Side::Left], Some(key))?;
    let right = check_subtree(tree, branch.children[Side::Right], Some(key))?;
    ensure!(left[0].iter().all(|&point| *point < branch.divider));
    ensure!(right[0].iter().all(|&point| *point >= branch.divider));
    let both = |half: Half| {
        left[half as usize]
            .iter()
            .chain(&right[half as usize])
            .copied()
    };
    let chains = halves().map(|half| chain_of(half, both(half)));
    for (chain, bridge) in chains.iter().zip(&branch.bridges) {
        let on_left = chain.partition_point(|&point| *point < branch.divider);
        ensure!(
            chain[on_left - 1..=on_left] == bridge.each_ref(),
            "a bridge is an edge"
        );
    }
    Ok(chains)
}
