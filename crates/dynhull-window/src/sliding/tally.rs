//! What is kept current as the edges of the hull come and go.

use std::ops::Range;

use dynhull_chain::Half;
use dynhull_predicates::{Coordinate, EdgeSums};

use super::{EdgeChange, SlidingVertex};
use crate::chain::Chain;

#[derive(Clone, Debug)]
pub(super) struct Tally<C: Coordinate> {
    /// Over the edges of both halves. A lone position has none.
    pub(super) sums: EdgeSums<C>,
    /// Grows whenever a position becomes a vertex or ceases to be one.
    pub(super) revision: u64,
}

impl<C: Coordinate> Tally<C> {
    /// Takes note that new vertices are about to take the place of a run of one half.
    #[inline(always)]
    pub(super) fn replace(
        &mut self,
        half: Half,
        chain: &Chain<C>,
        run: Range<usize>,
        new: &[SlidingVertex<C>],
        report: &mut impl FnMut(EdgeChange<'_, C>),
    ) {
        let is_renaming =
            run.len() == 1 && matches!(new, [vertex] if vertex.point == *chain.point(run.start));
        self.revision += u64::from(!is_renaming);

        let counter_clockwise = |left, right| match half {
            Half::Upper => [right, left],
            Half::Lower => [left, right],
        };
        let before = run.start.checked_sub(1).map(|rank| chain.vertex(rank));
        for rank in run.start.max(1)..chain.len().min(run.end + 1) {
            let edge @ [from, to] = counter_clockwise(chain.vertex(rank - 1), chain.vertex(rank));
            self.sums.remove(&from.point, &to.point);
            report(EdgeChange::Lost(edge));
        }
        let (mut previous, mut rest, mut after) = (before, new.iter(), chain.get(run.end));
        while let Some(vertex) = rest.next().or_else(|| after.take()) {
            if let Some(previous) = previous.replace(vertex) {
                let edge @ [from, to] = counter_clockwise(previous, vertex);
                self.sums.add(&from.point, &to.point);
                report(EdgeChange::Gained(edge));
            }
        }
    }
}
