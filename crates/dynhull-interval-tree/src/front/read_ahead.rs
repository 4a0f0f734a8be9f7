//! Touching memory early, so that the cache misses of one step overlap. Nothing here has an effect.

use std::hint::black_box;

use dynhull_join_delete::Member;
use dynhull_predicates::{Coordinate, Side};

use crate::chunk::ChunkKey;
use crate::node::Node;
use crate::secondary::Store;
use crate::slope::Slope;
use crate::tree::IntervalTree;

impl<C: Coordinate, T> IntervalTree<C, T> {
    /// Starts loading a line's chunk and its neighbours, which its deletion reads last.
    #[inline]
    pub(super) fn read_ahead_of_deletion(&self, line: Member, chunk: ChunkKey) {
        black_box(self.chunks[chunk].len);
        for side in Side::BOTH {
            let neighbor = self.lines.neighbor(line, side);
            black_box(neighbor.map(|(neighbor, _)| self.line(neighbor).1.home));
        }
    }
}

/// Starts loading all that a query reads of a node.
#[inline]
pub(super) fn node<C: Coordinate>(node: &Node<C>) {
    if let Store::Flat(flat) = &node.store {
        flat.read_ahead();
    }
    let middle = node.keys.get(node.keys.len() / 2);
    let middle = middle.map(|Slope([left, _])| left.x().to_f64());
    black_box((middle, node.children.first().copied()));
}

/// The same, if the node is a leaf. The few other nodes are mostly in the cache.
#[inline]
pub(super) fn leaf<C: Coordinate>(visited: &Node<C>) {
    if visited.children.is_empty() {
        node(visited);
    }
}
