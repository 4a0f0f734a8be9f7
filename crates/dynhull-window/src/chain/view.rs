//! Reading a chain.

use std::hint::select_unpredictable;
use std::ops::Range;

use dynhull_predicates::{Coordinate, Point, counters};

use super::tree::Tree;
use crate::SlidingVertex;

/// The vertices of a chain. It is small enough to stay in registers while a loop reads them.
pub(crate) struct View<'a, C> {
    /// Empty if there is a tree, so that the test of a rank against its length also chooses
    /// between the two.
    pub(super) array: &'a [SlidingVertex<C>],
    pub(super) tree: &'a Option<Box<Tree<C>>>,
    pub(super) len: usize,
}

impl<C> Clone for View<'_, C> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<C> Copy for View<'_, C> {}

impl<'a, C: Coordinate> View<'a, C> {
    #[inline(always)]
    pub(crate) fn len(self) -> usize {
        self.len
    }

    /// The vertex of a rank below the length. O(1) in the array, and O(log n) in the tree.
    #[inline(always)]
    pub(crate) fn vertex(self, rank: usize) -> &'a SlidingVertex<C> {
        match self.array.get(rank) {
            Some(vertex) => vertex,
            None => vertex_in_tree(self.tree, rank),
        }
    }

    #[inline(always)]
    pub(crate) fn point(self, rank: usize) -> &'a Point<C> {
        &self.vertex(rank).point
    }

    /// The vertex of a rank, if there is one.
    #[inline(always)]
    pub(crate) fn get(self, rank: usize) -> Option<&'a SlidingVertex<C>> {
        (rank < self.len).then(|| self.vertex(rank))
    }

    /// Visits the vertices of a range of ranks, as one slice.
    #[inline(always)]
    pub(crate) fn with_run(self, ranks: Range<usize>, visit: impl FnOnce(&[SlidingVertex<C>])) {
        match self.array.get(ranks.clone()) {
            Some(run) => visit(run),
            None => with_run_in_tree(self.tree, ranks, visit),
        }
    }

    /// The number of vertices that are less than a point, and whether the next one is at the
    /// point. O(log n), and O(1) in the array unless the point's x is strictly between the ends'.
    #[inline(always)]
    pub(crate) fn find(self, point: &Point<C>) -> (usize, bool) {
        let (array, x) = (self.array, point.x());
        let ([first, ..], [.., before_last, last]) = (array, array) else {
            return match array {
                [only] => (usize::from(only.point < *point), only.point == *point),
                _ => find_in_tree(self.tree, point),
            };
        };
        counters::work(1);
        let mut rank = if x >= last.point.x() {
            if x > last.point.x() {
                return (array.len(), false);
            }
            array.len() - 1 - usize::from(before_last.point.x() == x)
        } else if x <= first.point.x() {
            0
        } else {
            let (mut left, mut edges) = (0, array.len() - 1);
            while edges > 1 {
                counters::work(1);
                let middle = left + edges / 2;
                left = select_unpredictable(array[middle].point.x() < x, middle, left);
                edges -= edges / 2;
            }
            left + 1
        };
        // Only the ends of a vertical edge share an x, so this takes at most two steps.
        while let Some(next) = array.get(rank).filter(|next| next.point.x() <= x) {
            if next.point.y() >= point.y() {
                return (rank, next.point.y() <= point.y());
            }
            rank += 1;
        }
        (rank, false)
    }

    /// How many edges pass a test that holds for a prefix of them. That is also the rank of the
    /// vertex that follows them. O(log n).
    #[inline]
    pub(crate) fn search(self, passes: impl Fn(&Point<C>, &Point<C>) -> bool) -> usize {
        match self.tree {
            None => search_array(self.array, &passes),
            Some(tree) => tree.search(&passes),
        }
    }
}

#[cold]
#[inline(never)]
fn vertex_in_tree<C: Coordinate>(tree: &Option<Box<Tree<C>>>, rank: usize) -> &SlidingVertex<C> {
    let tree = tree.as_ref().expect("a rank is below the length");
    &tree.rest_of_leaf(rank)[0]
}

#[cold]
#[inline(never)]
fn with_run_in_tree<C: Coordinate>(
    tree: &Option<Box<Tree<C>>>,
    ranks: Range<usize>,
    visit: impl FnOnce(&[SlidingVertex<C>]),
) {
    visit(
        &tree
            .as_ref()
            .expect("the ranks are below the length")
            .run(ranks),
    );
}

#[cold]
#[inline(never)]
fn find_in_tree<C: Coordinate>(tree: &Option<Box<Tree<C>>>, point: &Point<C>) -> (usize, bool) {
    tree.as_ref().map_or((0, false), |tree| tree.find(point))
}

#[inline(always)]
pub(super) fn search_array<C>(
    array: &[SlidingVertex<C>],
    passes: &impl Fn(&Point<C>, &Point<C>) -> bool,
) -> usize {
    dynhull_chain::partition::<4>(array.len().saturating_sub(1), |edge| {
        passes(&array[edge].point, &array[edge + 1].point)
    })
}
