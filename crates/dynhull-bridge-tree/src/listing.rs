//! Listing vertices, by a walk that visits only the subtrees that have some.

use dynhull_chain::{Corner, Half};
use dynhull_predicates::{Coordinate, Point, Side, counters};
use slotmap::Key;

use crate::BridgeTree;
use crate::bounds::{Bounds, exceeds, is_past, tighten};
use crate::collection::Shape;
use crate::leaf::{Entry, Leaf};
use crate::search::Run;
use crate::tree::{Subtree, Tree};

impl<C: Coordinate, K: Key, const N: usize> BridgeTree<C, K, N> {
    /// Appends about `wanted` vertices within the bounds that follow a position, counter-clockwise.
    pub(crate) fn list_within(
        &self,
        (half, after): (Half, &Point<C>),
        bounds: Bounds<C>,
        wanted: usize,
        vertices: &mut Vec<Corner<C, K>>,
    ) {
        let mut listing = Listing {
            half,
            after,
            enough: vertices.len().saturating_add(wanted.max(1)),
            vertices,
        };
        match &self.shape {
            Shape::Lone(leaf) => listing.leaf(leaf, bounds),
            Shape::Branched(tree) => listing.subtree(tree, tree.root, bounds),
        }
    }

    /// The vertices of the upper half strictly between two positions, from right to left.
    /// O(log n) each at worst, and O(1) where most points are vertices.
    pub fn vertices_between(&self, [left, right]: [&Point<C>; 2]) -> Vec<Corner<C, K>> {
        let mut vertices = Vec::new();
        self.list_within(
            (Half::Upper, right),
            [Some(left), None],
            usize::MAX,
            &mut vertices,
        );
        vertices.pop_if(|(_, point)| point == left);
        vertices
    }
}

/// Gathers the vertices of a half that follow `after`, counter-clockwise, up to a number.
struct Listing<'a, C, K> {
    half: Half,
    after: &'a Point<C>,
    vertices: &'a mut Vec<Corner<C, K>>,
    /// The listing stops at the first leaf that brings `vertices` to this length.
    enough: usize,
}

impl<C: Coordinate, K: Key> Listing<'_, C, K> {
    fn subtree<const N: usize>(
        &mut self,
        tree: &Tree<C, K, N>,
        subtree: Subtree,
        bounds: Bounds<C>,
    ) {
        counters::work(1);
        let branch = match subtree {
            Subtree::Leaf(key) => return self.leaf(tree.leaf(key), bounds),
            Subtree::Branch(key) => &tree.branches[key],
        };
        let (bridge, forward) = (&branch.bridges[self.half as usize], self.half.forward());
        for side in [forward.opposite(), forward] {
            let (end, inward) = (&bridge[side], side.opposite());
            let is_behind = side != forward && !is_past(end, forward, self.after);
            if is_behind || exceeds(end, side, bounds) || self.vertices.len() >= self.enough {
                continue;
            }
            let mut bounds = bounds;
            tighten(&mut bounds, inward, end);
            self.subtree(tree, branch.children[side], bounds);
        }
    }

    fn leaf<const N: usize>(&mut self, leaf: &Leaf<C, K, N>, bounds: Bounds<C>) {
        // A constant direction keeps that choice out of the loop.
        match self.half.forward() {
            Side::Left => self.run(Run::of(leaf, self.half), Side::Left, bounds),
            Side::Right => self.run(Run::of(leaf, self.half), Side::Right, bounds),
        }
    }

    #[inline(always)]
    fn run(&mut self, run: Run<C, K>, forward: Side, bounds: Bounds<C>) {
        let is_early = |(point, _): &&Entry<C, K>| {
            exceeds(point, forward.opposite(), bounds) || !is_past(point, forward, self.after)
        };
        for entry in run.towards(forward).skip_while(is_early) {
            if exceeds(&entry.0, forward, bounds) {
                break;
            }
            self.vertices.push((entry.1, entry.0.clone()));
        }
    }
}
