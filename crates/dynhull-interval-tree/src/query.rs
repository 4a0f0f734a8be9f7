//! The two queries. Each asks the secondary structure of every node on one path from the root, and
//! takes the best answer. `on_arrival` sees each node before it is read.

use std::hint::select_unpredictable;

use dynhull_chain::{Found, Probe, Search};
use dynhull_join_delete::Member;
use dynhull_predicates::{Coordinate, Orientation, Point, Side, counters, turn};

use crate::node::Node;
use crate::slope::Slope;
use crate::tree::IntervalTree;

/// The summit of two sets, given the summit of each.
#[inline(always)]
pub(crate) fn higher<'a, C: Coordinate>(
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
    /// The extreme line at a slope. The path leads to that slope, so the keys alone choose it.
    #[inline(always)]
    pub(crate) fn vertical_line(
        &self,
        ascends: &impl Fn(&Point<C>, &Point<C>) -> bool,
        on_arrival: impl Fn(&Node<C>),
    ) -> Found<'_, C, Member> {
        let mut best = None;
        let mut next = Some(&self.nodes.root);
        while let Some(&key) = next {
            counters::work(1);
            let node = &self.nodes.arena[key];
            on_arrival(node);
            next = node
                .children
                .get(node.count_keys(|Slope([left, right])| ascends(left, right)));
            best = higher(best, node.store.summit(ascends), ascends);
        }
        best
    }

    /// The tangent from a point. Its slope is not known, so the path follows the slope of the best
    /// tangent so far. That is never the wrong way: if a key lay between the two slopes, the extreme
    /// line at that key would be a better tangent, and it is stored at this node or above.
    #[inline(always)]
    pub(crate) fn arbitrary_line(
        &self,
        from: &Point<C>,
        side: Side,
        on_arrival: impl Fn(&Node<C>),
    ) -> Probe<'_, C, Member> {
        let mut best = Probe::Nothing;
        let mut next = Some(&self.nodes.root);
        while let Some(&key) = next
            && !matches!(best, Probe::Below)
        {
            counters::work(1);
            let node = &self.nodes.arena[key];
            on_arrival(node);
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

    /// The vertical-line query for the first or the last slope, which needs no search at a node.
    pub(crate) fn outermost(&self, side: Side) -> Found<'_, C, Member> {
        let is_right = |_: &Point<C>, _: &Point<C>| side == Side::Right;
        let mut best = None;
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
