//! What is kept current as the edges of the hull come and go.

use std::ops::Range;

use dynhull_chain::Half;
use dynhull_predicates::{Coordinate, EdgeSums};

use super::{EdgeChange, SlidingVertex};
use crate::chain::{Chain, View};

#[derive(Clone, Debug)]
pub(super) struct Tally<C: Coordinate> {
    /// Over the edges of both halves. A lone position has none.
    pub(super) sums: EdgeSums<C>,
    /// Grows whenever a position becomes a vertex or ceases to be one.
    pub(super) revision: u64,
}

impl<C: Coordinate> Tally<C> {
    /// Puts new vertices in the place of a run of one half of the hull, and takes note of that.
    #[inline(always)]
    pub(super) fn splice(
        &mut self,
        half: Half,
        chain: &mut Chain<C>,
        run: Range<usize>,
        new: &[SlidingVertex<C>],
        report: &mut impl FnMut(EdgeChange<'_, C>),
    ) {
        for_edges_at(half, chain.view(), run.clone(), |edge @ [from, to]| {
            self.sums.remove(&from.point, &to.point);
            report(EdgeChange::Lost(edge));
        });
        let new_run = run.start..run.start + new.len();
        chain.splice(run, new);
        for_edges_at(half, chain.view(), new_run, |edge @ [from, to]| {
            self.sums.add(&from.point, &to.point);
            report(EdgeChange::Gained(edge));
        });
    }
}

/// Visits the edges that touch a run, or the one that passes over it if it is empty. The ends of
/// each are in counter-clockwise order.
#[inline(always)]
fn for_edges_at<C: Coordinate>(
    half: Half,
    chain: View<'_, C>,
    run: Range<usize>,
    mut visit: impl FnMut([&SlidingVertex<C>; 2]),
) {
    chain.with_run(
        run.start.saturating_sub(1)..chain.len().min(run.end + 1),
        #[inline(always)]
        |path| {
            for [left, right] in path.array_windows() {
                visit(match half {
                    Half::Upper => [right, left],
                    Half::Lower => [left, right],
                });
            }
        },
    );
}
