//! The two searches: one secondary query for each node on a path from the root.

use dynhull_chain::{Found, Probe, Search};
use dynhull_join_delete::Member;
use dynhull_predicates::{Coordinate, Orientation, Point, Side, counters, turn};

use crate::secondary::Secondary;
use crate::slope::Slope;
use crate::tree::IntervalTree;

impl<C: Coordinate, T, S: Secondary<C>> IntervalTree<C, T, S> {
    /// The path is chosen by the keys alone.
    pub(crate) fn vertical_line(
        &self,
        ascends: &impl Fn(&Point<C>, &Point<C>) -> bool,
    ) -> Found<'_, C, Member> {
        let mut best = self.buffer.summit(ascends);
        let mut next = Some(&self.nodes.root);
        while let Some(&key) = next {
            counters::work(1);
            let node = &self.nodes.arena[key];
            next = node
                .children
                .get(node.count_keys(|Slope([left, right])| ascends(left, right)));
            best = match (best, node.store.summit(ascends)) {
                (Some(ours), Some(theirs)) if ours.1 != theirs.1 => {
                    let (left, right) = if ours.1 < theirs.1 {
                        (ours, theirs)
                    } else {
                        (theirs, ours)
                    };
                    Some(if ascends(left.1, right.1) {
                        right
                    } else {
                        left
                    })
                }
                (ours, theirs) => ours.or(theirs),
            };
        }
        best
    }

    /// The path is chosen by the best tangent so far. If a key separated its slope
    /// from the true one, the extreme line at that key, which is stored at this
    /// node or above, would already have been a better tangent.
    #[inline(always)]
    fn arbitrary_line(&self, from: &Point<C>, side: Side) -> Probe<'_, C, Member> {
        let mut best = self.buffer.probe(from, side);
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
        best
    }
}

impl<C: Coordinate, T, S: Secondary<C>> Search<C> for IntervalTree<C, T, S> {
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
}
