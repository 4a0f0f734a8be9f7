//! The upper or the lower hull of a queue, kept with two stacks.
//!
//! The queue is cut in two. The *newer* points only come, so their hull is a chain that only takes
//! insertions. The *older* points only go. When there are none left the stacks *turn over*: all
//! points become older, and are inserted into an empty chain, newest first. A log notes what each
//! insertion covered, which is what comes back into view when that point leaves.
//!
//! A second chain is the hull of both parts. A point that is no vertex of its own part never
//! reaches it.

use std::ops::Range;

use dynhull_chain::Half;
use dynhull_predicates::{Coordinate, Point};

use super::gap::Gap;
use super::queue::{Queue, growth};
use super::tally::Tally;
use super::{EdgeChange, Limits, SlidingVertex};
use crate::chain::{Chain, View};

#[derive(Clone, Debug)]
pub(super) struct HalfHull<C, const IS_UPPER: bool> {
    /// The hull of all points. In both chains a vertex has the newest number at its position.
    pub(super) whole: Chain<C>,
    newer: Chain<C>,
    /// A record for each older point, with the oldest on top. It is 0 if the point was no vertex
    /// when it was inserted. Otherwise it is the point's *cap*, and then the length of the record.
    /// The cap is the vertices that the point hid, between its two neighbours, from left to right.
    /// They are given by the low bits of their numbers.
    log: Vec<u32>,
    /// Kept between removals only for its memory.
    uncovered: Vec<SlidingVertex<C>>,
    longest_walk: usize,
}

impl<C: Coordinate, const IS_UPPER: bool> HalfHull<C, IS_UPPER> {
    const HALF: Half = Half::BOTH[!IS_UPPER as usize];

    pub(super) fn new(limits: Limits) -> Self {
        HalfHull {
            whole: Chain::new(limits.most_moves),
            newer: Chain::new(limits.most_moves),
            log: Vec::new(),
            uncovered: Vec::new(),
            longest_walk: limits.longest_walk,
        }
    }

    #[inline]
    pub(super) fn has_older_points(&self) -> bool {
        !self.log.is_empty()
    }

    /// The vertices whose place a point would take, or `None` if it would be no vertex, and
    /// whether that is one vertex at the same position.
    #[inline(always)]
    fn hidden_by(chain: View<'_, C>, point: &Point<C>) -> Option<(Range<usize>, bool)> {
        let is_corner = |left, middle, right| Self::HALF.is_corner(left, middle, right);
        let (rank, is_there) = chain.find(point);
        if is_there {
            return Some((rank..rank + 1, true));
        }
        if rank > 0
            && rank < chain.len()
            && !is_corner(chain.point(rank - 1), point, chain.point(rank))
        {
            return None;
        }
        let (mut start, mut end) = (rank, rank);
        while start > 1 && !is_corner(chain.point(start - 2), chain.point(start - 1), point) {
            start -= 1;
        }
        while end + 1 < chain.len() && !is_corner(point, chain.point(end), chain.point(end + 1)) {
            end += 1;
        }
        Some((start..end, false))
    }

    #[inline(always)]
    pub(super) fn push(
        &mut self,
        vertex: &SlidingVertex<C>,
        tally: &mut Tally<C>,
        report: &mut impl FnMut(EdgeChange<'_, C>),
    ) {
        let Some((hidden, _)) = Self::hidden_by(self.newer.view(), &vertex.point) else {
            return;
        };
        let new = std::slice::from_ref(vertex);
        self.newer.splice(hidden, new);
        if let Some((hidden, is_repeat)) = Self::hidden_by(self.whole.view(), &vertex.point) {
            tally.revision += u64::from(!is_repeat);
            tally.splice(Self::HALF, &mut self.whole, hidden, new, report);
        }
    }

    /// Makes all points older points. O(n log n).
    #[inline(never)]
    pub(super) fn turn_over(&mut self, queue: &Queue<C>) {
        let (chain, log) = (&mut self.newer, &mut self.log);
        chain.clear();
        let mut number = queue.end();
        for point in queue.points.iter().rev() {
            number -= 1;
            let view = chain.view();
            let Some((hidden, false)) = Self::hidden_by(view, point) else {
                push_snugly(log, 0);
                continue;
            };
            let cap = hidden.start.saturating_sub(1)..view.len().min(hidden.end + 1);
            for rank in cap.clone() {
                push_snugly(log, view.vertex(rank).number as u32);
            }
            push_snugly(log, cap.len() as u32 + 1);
            let point = point.clone();
            chain.splice(hidden, &[SlidingVertex { number, point }]);
        }
        self.trim();
        self.newer.clear();
    }

    /// Frees the memory that a larger window or a larger hull has left behind. O(n).
    pub(super) fn trim(&mut self) {
        let len = self.log.len();
        self.log.shrink_to(len + growth(len));
        self.whole.flatten();
        self.newer.flatten();
        self.uncovered.clear();
        self.uncovered.shrink_to(growth(0));
    }

    /// Removes the oldest point, which is an older one and has just left the queue.
    #[inline(always)]
    pub(super) fn pop(
        &mut self,
        oldest: &SlidingVertex<C>,
        queue: &Queue<C>,
        tally: &mut Tally<C>,
        report: &mut impl FnMut(EdgeChange<'_, C>),
    ) {
        let Some(record @ 1..) = self.log.pop() else {
            return;
        };
        let cap_start = self.log.len() + 1 - record as usize;
        let whole = self.whole.view();
        let (rank, is_there) = whole.find(&oldest.point);
        if is_there && whole.vertex(rank).number == oldest.number {
            let gap = Gap::<C, IS_UPPER> {
                whole,
                rank,
                newer: self.newer.view(),
                cap: &self.log[cap_start..],
                queue,
                longest_walk: self.longest_walk,
            };
            gap.uncover(&mut self.uncovered);
            tally.revision += 1;
            tally.splice(
                Self::HALF,
                &mut self.whole,
                rank..rank + 1,
                &self.uncovered,
                report,
            );
        }
        self.log.truncate(cap_start);
    }

    pub(super) fn check_invariants(&self, queue: &Queue<C>) -> Result<(), String> {
        self.whole.check_invariants()?;
        self.newer.check_invariants()?;
        let (mut rest, mut older) = (self.log.len(), 0);
        while rest > 0 {
            rest = rest.saturating_sub(self.log[rest - 1].max(1) as usize);
            older += 1;
        }
        for (chain, skipped) in [(self.whole.view(), 0), (self.newer.view(), older)] {
            let mut sorted: Vec<_> = queue
                .points
                .iter()
                .zip(queue.first..)
                .skip(skipped)
                .collect();
            sorted.sort();
            let mut hull: Vec<(&Point<C>, u64)> = Vec::new();
            for (point, number) in sorted {
                hull.pop_if(|last| last.0 == point);
                while matches!(hull[..], [.., a, b] if !Self::HALF.is_corner(a.0, b.0, point)) {
                    hull.pop();
                }
                hull.push((point, number));
            }
            dynhull_predicates::ensure!(
                (0..chain.len())
                    .map(|rank| chain.vertex(rank))
                    .map(|it| (&it.point, it.number))
                    .eq(hull),
                "sliding hull: each chain is the hull of its points, under their newest numbers"
            );
        }
        Ok(())
    }
}

#[inline(always)]
fn push_snugly(log: &mut Vec<u32>, entry: u32) {
    if log.len() == log.capacity() {
        log.reserve_exact(growth(log.len()));
    }
    log.push(entry);
}
