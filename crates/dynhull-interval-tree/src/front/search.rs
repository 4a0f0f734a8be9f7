//! A query asks the tree, the buffer and the drain, and takes the best of their answers.

use dynhull_chain::{Found, Probe, Search};
use dynhull_join_delete::Member;
use dynhull_predicates::{Coordinate, Point, Side};

use super::{Front, read_ahead};
use crate::query::higher;

impl<C: Coordinate, T> Front<C, T> {
    #[inline(always)]
    fn probe_all(&self, from: &Point<C>, side: Side) -> Probe<'_, C, Member> {
        // The tree goes first. It holds most lines, so it mostly finds out a point below the hull.
        let mut best = self.tree.arbitrary_line(from, side, read_ahead::node);
        if !matches!(best, Probe::Below) {
            best = best.or(self.buffer.lines.probe(from, side), from, side);
        }
        if !matches!(best, Probe::Below) && self.drain.len() > 0 {
            best = best.or(self.drain.probe(from, side), from, side);
        }
        best
    }
}

impl<C: Coordinate, T> Search<C> for Front<C, T> {
    type Key = Member;

    fn summit(&self, ascends: &impl Fn(&Point<C>, &Point<C>) -> bool) -> Found<'_, C, Member> {
        let mut waiting = self.buffer.lines.summit(ascends);
        if self.drain.len() > 0 {
            waiting = higher(waiting, self.drain.summit(ascends), ascends);
        }
        let stored = self.tree.vertical_line(ascends, read_ahead::leaf);
        higher(waiting, stored, ascends)
    }

    fn probe(&self, from: &Point<C>, side: Side) -> Probe<'_, C, Member> {
        // A constant side keeps that choice out of the inner loops.
        match side {
            Side::Left => self.probe_all(from, Side::Left),
            Side::Right => self.probe_all(from, Side::Right),
        }
    }

    fn outermost(&self, side: Side) -> Found<'_, C, Member> {
        let is_right = |_: &Point<C>, _: &Point<C>| side == Side::Right;
        let buffered = self.buffer.lines.outermost(side);
        let waiting = higher(buffered, self.drain.outermost(side), &is_right);
        higher(waiting, self.tree.outermost(side), &is_right)
    }
}
