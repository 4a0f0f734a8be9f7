//! The vertices of half a hull, from left to right, addressed by their rank.
//!
//! A chain is an array for as long as its edits move few vertices, which is so while it is short
//! or is edited near its ends. The first edit that would move many turns it into a tree.

mod tree;
mod view;

use std::ops::Range;

use dynhull_predicates::{Coordinate, counters};

use self::tree::Tree;
pub(crate) use self::view::View;
use crate::SlidingVertex;

/// Up to this many vertices move faster one by one than by a call of `memmove`.
const FEW_MOVES: usize = 12;

/// The array keeps at least this much room in front when it makes or gives up room.
const FRONT_ROOM: usize = 8;

/// At most one of the array and the tree has vertices.
#[derive(Clone, Debug)]
pub(crate) struct Chain<C> {
    /// The array is `cells[start..]`. The cells before it are room to grow into.
    cells: Vec<SlidingVertex<C>>,
    start: usize,
    tree: Option<Box<Tree<C>>>,
    len: usize,
    /// An edit of the array moves at most this many vertices.
    most_moves: usize,
}

impl<C: Coordinate> Chain<C> {
    pub(crate) fn new(most_moves: usize) -> Self {
        Chain {
            cells: Vec::new(),
            start: 0,
            tree: None,
            len: 0,
            most_moves,
        }
    }

    #[inline(always)]
    pub(crate) fn view(&self) -> View<'_, C> {
        View {
            array: &self.cells[self.start..],
            tree: &self.tree,
            len: self.len,
        }
    }

    /// Puts new vertices in the place of a run. Amortized O(log n) for each that comes or goes,
    /// and O(1) in the array.
    #[inline(always)]
    pub(crate) fn splice(&mut self, run: Range<usize>, new: &[SlidingVertex<C>]) {
        counters::work(new.len());
        let (before, after) = (run.start, self.len - run.end);
        self.len = before + new.len() + after;
        if self.tree.is_some() {
            return self.splice_tree(run, new);
        }
        if after == 0 {
            self.cells.truncate(self.start + before);
            for vertex in new {
                self.cells.push(vertex.clone());
            }
            return;
        }
        if before == 0 {
            self.move_start(run.len(), new.len());
        } else if run.len() != new.len() {
            if before.min(after) > self.most_moves {
                return self.splice_tree(run, new);
            }
            self.resize_run(run, new.len());
        }
        for (at, vertex) in (self.start + before..).zip(new) {
            self.cells[at].clone_from(vertex);
        }
    }

    /// Makes the array's first `old` cells into `new` cells, whose contents are left to the caller.
    #[inline(always)]
    fn move_start(&mut self, old: usize, new: usize) {
        if self.start + old < new || self.start > 2 * self.len + 2 * FRONT_ROOM {
            self.set_room(new + self.len / 2 + FRONT_ROOM);
        }
        self.start = self.start + old - new;
    }

    /// Moves the array, which has a vertex, so that it has this much room in front.
    #[cold]
    fn set_room(&mut self, room: usize) {
        counters::work(self.cells.len() + room);
        let filler = std::iter::repeat_n(self.cells[self.start].clone(), room);
        self.cells.splice(..self.start, filler);
        self.start = room;
    }

    /// Makes a run of the array into `len` cells, whose contents are left to the caller, by moving
    /// the vertices on its shorter side.
    #[inline]
    fn resize_run(&mut self, run: Range<usize>, len: usize) {
        let (before, after) = (run.start, self.cells.len() - self.start - run.end);
        counters::work(before.min(after));
        let (grows, by) = (len > run.len(), len.abs_diff(run.len()));
        if before < after {
            self.move_start(run.len(), len);
            let first = if grows { self.start } else { self.start - by };
            shift(&mut self.cells[first..][..before + by], by, !grows);
        } else if grows {
            let filler = self.cells[self.start].clone();
            self.cells.resize(self.start + self.len, filler);
            shift(&mut self.cells[self.start + run.end..], by, true);
        } else {
            shift(&mut self.cells[self.start + run.end - by..], by, false);
            self.cells.truncate(self.start + self.len);
        }
    }

    #[inline(never)]
    fn splice_tree(&mut self, run: Range<usize>, new: &[SlidingVertex<C>]) {
        let tree = self.tree.get_or_insert_with(|| {
            counters::event("sliding chain becomes a tree");
            let cells = std::mem::take(&mut self.cells);
            Box::new(Tree::new(&cells[std::mem::take(&mut self.start)..]))
        });
        // The tree is never empty, because the new vertices come first.
        for (rank, vertex) in (run.end..).zip(new) {
            tree.insert(rank, vertex);
        }
        if self.len == 0 {
            return self.clear();
        }
        for rank in run.rev() {
            tree.remove(rank);
        }
        if self.len <= self.most_moves {
            self.flatten();
        }
    }

    /// Goes back to the array, and frees the memory that the chain has no more use for. O(n).
    #[inline]
    pub(crate) fn flatten(&mut self) {
        if let Some(tree) = self.tree.take() {
            self.cells.reserve_exact(self.len);
            tree.append_to(&mut self.cells);
        } else if self.cells.capacity() > 8 * (self.len + FRONT_ROOM) {
            self.cells = self.cells[self.start..].to_vec();
            self.start = 0;
        }
    }

    /// Removes the vertices, and keeps the array's memory.
    #[inline]
    pub(crate) fn clear(&mut self) {
        self.cells.truncate(self.start);
        (self.tree, self.len) = (None, 0);
    }

    pub(crate) fn check_invariants(&self) -> Result<(), String> {
        let in_tree = self.tree.as_ref().map(|tree| tree.check_invariants());
        let lens = [self.cells.len() - self.start, in_tree.unwrap_or(Ok(0))?];
        dynhull_predicates::ensure!(
            lens == [self.len, 0] || lens == [0, self.len],
            "sliding hull: a chain is all in its array or all in its tree"
        );
        Ok(())
    }
}

/// Moves all but `by` cells to the right or the left end of the slice.
#[inline(always)]
fn shift<T: Clone>(cells: &mut [T], by: usize, rightwards: bool) {
    let moved = cells.len() - by;
    match (moved > FEW_MOVES, rightwards) {
        (true, true) => cells.rotate_right(by),
        (true, false) => cells.rotate_left(by),
        (false, true) => (0..moved)
            .rev()
            .for_each(|at| cells[at + by] = cells[at].clone()),
        (false, false) => (0..moved).for_each(|at| cells[at] = cells[at + by].clone()),
    }
}
