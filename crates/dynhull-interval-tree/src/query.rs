//! The two searches: one secondary query for each node on a path from the root.

use std::hint::select_unpredictable;

use dynhull_chain::{Found, Probe, Search};
use dynhull_join_delete::Member;
use dynhull_predicates::{Coordinate, Orientation, Point, Side, counters, turn};

use crate::slope::Slope;
use crate::tree::IntervalTree;

/// The summit of two sets, given the summit of each.
#[inline(always)]
fn higher<'a, C: Coordinate>(
    ours: Found<'a, C, Member>,
    theirs: Found<'a, C, Member>,
    ascends: &impl Fn(&Point<C>, &Point<C>) -> bool,
) -> Found<'a, C, Member> {
    match (ours, theirs) {
        (Some(ours), Some(theirs)) if ours.1 != theirs.1 => {
            let (left, right) =
                select_unpredictable(ours.1 < theirs.1, (ours, theirs), (theirs, ours));
            Some(select_unpredictable(ascends(left.1, right.1), right, left))
        }
        (ours, theirs) => ours.or(theirs),
    }
}

impl<C: Coordinate, T> IntervalTree<C, T> {
    /// The path is chosen by the keys alone.
    pub(crate) fn vertical_line(
        &self,
        ascends: &impl Fn(&Point<C>, &Point<C>) -> bool,
    ) -> Found<'_, C, Member> {
        let mut best = self.buffer.summit(ascends);
        if self.drain.len() > 0 {
            best = higher(best, self.drain.summit(ascends), ascends);
        }
        let mut next = Some(&self.nodes.root);
        while let Some(&key) = next {
            counters::work(1);
            let node = &self.nodes.arena[key];
            if node.children.is_empty() {
                node.read_ahead();
            }
            next = node
                .children
                .get(node.count_keys(|Slope([left, right])| ascends(left, right)));
            best = higher(best, node.store.summit(ascends), ascends);
        }
        best
    }

    /// The path is chosen by the best tangent so far. If a key separated its slope
    /// from the true one, the extreme line at that key, which is stored at this
    /// node or above, would already have been a better tangent.
    #[inline(always)]
    fn arbitrary_line(&self, from: &Point<C>, side: Side) -> Probe<'_, C, Member> {
        let mut best = Probe::Nothing;
        let mut next = Some(&self.nodes.root);
        while let Some(&key) = next
            && !matches!(best, Probe::Below)
        {
            counters::work(1);
            let node = &self.nodes.arena[key];
            node.read_ahead();
            best = best.or(node.store.probe(from, side), from, side);
            next = match (&best, side) {
                (Probe::Touches(_, touched), _) => {
                    let [start, end] = if side == Side::Left {
                        [*touched, from]
                    } else {
                        [from, *touched]
                    };
                    let precedes = |Slope([left, right]): &Slope<C>| {
                        turn(left, right, start, end) == Orientation::Clockwise
                    };
                    node.children.get(node.count_keys(precedes))
                }
                (_, Side::Left) => node.children.first(),
                (_, Side::Right) => node.children.last(),
            };
        }
        // The blocks hold most lines, so a point below the hull has mostly been found out by now.
        if !matches!(best, Probe::Below) {
            best = best.or(self.buffer.probe(from, side), from, side);
        }
        if !matches!(best, Probe::Below) && self.drain.len() > 0 {
            best = best.or(self.drain.probe(from, side), from, side);
        }
        best
    }
}

impl<C: Coordinate, T> Search<C> for IntervalTree<C, T> {
    type Key = Member;

    fn summit(&self, ascends: &impl Fn(&Point<C>, &Point<C>) -> bool) -> Found<'_, C, Member> {
        self.vertical_line(ascends)
    }

    fn probe(&self, from: &Point<C>, side: Side) -> Probe<'_, C, Member> {
        // A constant side keeps that choice out of the inner loops.
        match side {
            Side::Left => self.arbitrary_line(from, Side::Left),
            Side::Right => self.arbitrary_line(from, Side::Right),
        }
    }

    fn outermost(&self, side: Side) -> Found<'_, C, Member> {
        let is_right = |_: &Point<C>, _: &Point<C>| side == Side::Right;
        let mut best = higher(
            self.buffer.outermost(side),
            self.drain.outermost(side),
            &is_right,
        );
        let mut next = Some(&self.nodes.root);
        while let Some(&key) = next {
            counters::work(1);
            let node = &self.nodes.arena[key];
            best = higher(best, node.store.outermost(side), &is_right);
            next = match side {
                Side::Left => node.children.first(),
                Side::Right => node.children.last(),
            };
        }
        best
    }
}
