//! Binary search on the hull of a subtree. That hull is never stored: a bridge cuts it in two, and
//! the part on each side is a part of that child's hull.

use std::hint::select_unpredictable;

use dynhull_chain::Half;
use dynhull_predicates::{Coordinate, Point, Side, counters};
use slotmap::Key;

use crate::bounds::{Bounds, tighten};
use crate::leaf::{Entry, Leaf, Mask, below, first, last, without_first};
use crate::tree::{Branch, Subtree, Tree};

/// The ends of an edge, from left to right.
pub(crate) type Segment<'a, C> = [&'a Point<C>; 2];

/// Some consecutive vertices of a leaf's chain; at least one.
pub(crate) struct Run<'a, C, K> {
    entries: &'a [Entry<C, K>],
    mask: Mask,
}

impl<C, K> Clone for Run<'_, C, K> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<C, K> Copy for Run<'_, C, K> {}

impl<'a, C: Coordinate, K> Run<'a, C, K> {
    /// The leaf must not be empty.
    #[inline(always)]
    pub(crate) fn of<const N: usize>(leaf: &'a Leaf<C, K, N>, half: Half) -> Self {
        Run {
            entries: &leaf.entries,
            mask: leaf.chains[half as usize],
        }
    }

    /// An edge near the middle, and the vertices on each side of it. `None` for a single vertex.
    #[inline(always)]
    pub(crate) fn split(self) -> Option<(Segment<'a, C>, [Self; 2])> {
        let Run { entries, mask } = self;
        if without_first(mask) == 0 {
            return None;
        }
        let left = mask & below((first(mask) + last(mask)) / 2 + 1);
        let right = mask ^ left;
        let edge = [&entries[last(left)].0, &entries[first(right)].0];
        Some((
            edge,
            [
                Run {
                    entries,
                    mask: left,
                },
                Run {
                    entries,
                    mask: right,
                },
            ],
        ))
    }

    #[inline(always)]
    pub(crate) fn first(self) -> &'a Entry<C, K> {
        &self.entries[first(self.mask)]
    }

    /// The vertex that a choice of side at each edge leads to.
    #[inline(always)]
    pub(crate) fn search(
        mut self,
        mut goes_right: impl FnMut(Segment<'a, C>) -> bool,
    ) -> &'a Entry<C, K> {
        while let Some((edge, [left, right])) = self.split() {
            self.mask = select_unpredictable(goes_right(edge), right.mask, left.mask);
        }
        self.first()
    }

    /// The vertices, going towards one side.
    #[inline(always)]
    pub(crate) fn towards(mut self, side: Side) -> impl Iterator<Item = &'a Entry<C, K>> {
        std::iter::from_fn(move || {
            (self.mask != 0).then(|| {
                let index = match side {
                    Side::Left => last(self.mask),
                    Side::Right => first(self.mask),
                };
                self.mask ^= 1 << index;
                &self.entries[index]
            })
        })
    }
}

/// The part of a subtree's half that a search for one vertex has not yet ruled out.
pub(crate) enum Cursor<'a, C, K, const N: usize> {
    /// The vertex lies within the bounds. On a hull of few vertices they meet far above the leaves.
    Branch(&'a Branch<C, N>, Bounds<'a, C>),
    /// An edge of a leaf's chain, and the vertices on each side of it.
    Leaf(Segment<'a, C>, [Run<'a, C, K>; 2]),
    Found(&'a Point<C>),
}

impl<'a, C: Coordinate, K: Key, const N: usize> Cursor<'a, C, K, N> {
    #[inline(always)]
    pub(crate) fn new(
        tree: &'a Tree<C, K, N>,
        subtree: Subtree,
        half: Half,
        bounds: Bounds<'a, C>,
    ) -> Self {
        counters::work(1);
        match subtree {
            Subtree::Branch(key) => Cursor::Branch(&tree.branches[key], bounds),
            Subtree::Leaf(key) => Self::over(Run::of(tree.leaf(key), half)),
        }
    }

    #[inline(always)]
    fn over(run: Run<'a, C, K>) -> Self {
        match run.split() {
            Some((edge, parts)) => Cursor::Leaf(edge, parts),
            None => Cursor::Found(&run.first().0),
        }
    }

    /// The edge at which the cursor is cut next, or else the vertex that it has found.
    #[inline(always)]
    pub(crate) fn edge(&self, half: Half) -> Result<Segment<'a, C>, &'a Point<C>> {
        match *self {
            Cursor::Branch(branch, _) => Ok(branch.bridges[half as usize].each_ref()),
            Cursor::Leaf(edge, _) => Ok(edge),
            Cursor::Found(vertex) => Err(vertex),
        }
    }

    /// What lies on one side of the cursor's [`edge`](Self::edge).
    #[inline(always)]
    pub(crate) fn narrow(self, tree: &'a Tree<C, K, N>, half: Half, side: Side) -> Self {
        match self {
            Cursor::Branch(branch, mut bounds) => {
                let end = &branch.bridges[half as usize][side];
                if bounds[side] == Some(end) {
                    return Cursor::Found(end);
                }
                tighten(&mut bounds, side.opposite(), end);
                Self::new(tree, branch.children[side], half, bounds)
            }
            Cursor::Leaf(_, parts) => Self::over(parts[side]),
            Cursor::Found(_) => self,
        }
    }
}
