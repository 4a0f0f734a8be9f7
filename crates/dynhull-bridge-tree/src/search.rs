//! Binary search on the hull of a subtree. That hull is never stored: a bridge cuts it in two, and
//! the part on each side is a part of that child's hull.

use std::hint::select_unpredictable;

use dynhull_chain::Half;
use dynhull_predicates::{Coordinate, Point, Side, counters};
use slotmap::Key;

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

/// The part of a subtree's half that a search has not yet ruled out.
pub(crate) enum Cursor<'a, C, K, const N: usize> {
    Branch(&'a Branch<C, N>),
    Run(Run<'a, C, K>),
}

impl<C: Coordinate, K: Key, const N: usize> Tree<C, K, N> {
    #[inline(always)]
    pub(crate) fn cursor(&self, subtree: Subtree, half: Half) -> Cursor<'_, C, K, N> {
        counters::work(1);
        match subtree {
            Subtree::Branch(key) => Cursor::Branch(&self.branches[key]),
            Subtree::Leaf(key) => Cursor::Run(Run::of(self.leaf(key), half)),
        }
    }

    /// The edge at which a cursor is cut next, or else its one vertex.
    #[inline(always)]
    pub(crate) fn edge<'a>(
        cursor: &Cursor<'a, C, K, N>,
        half: Half,
    ) -> Result<Segment<'a, C>, &'a Point<C>> {
        match *cursor {
            Cursor::Branch(branch) => Ok(branch.bridges[half as usize].each_ref()),
            Cursor::Run(run) => run
                .split()
                .map(|(edge, _)| edge)
                .ok_or_else(|| &run.first().0),
        }
    }

    /// Keeps what lies on one side of the cursor's [`edge`](Self::edge).
    #[inline(always)]
    pub(crate) fn narrow<'a>(&'a self, cursor: &mut Cursor<'a, C, K, N>, half: Half, side: Side) {
        match cursor {
            Cursor::Branch(branch) => *cursor = self.cursor(branch.children[side], half),
            Cursor::Run(run) => *run = run.split().map_or(*run, |(_, parts)| parts[side]),
        }
    }
}
