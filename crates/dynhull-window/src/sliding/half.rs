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
use dynhull_predicates::{Coordinate, Point, Side};

use super::queue::{Queue, growth, is_too_roomy};
use super::tally::Tally;
use super::{EdgeChange, SlidingVertex};
use crate::chain::{Chain, View};

/// A tangent is looked for among this many vertices, one by one, before the chain is searched.
const LONGEST_WALK: usize = if cfg!(test) { 1 } else { 6 };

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
}

impl<C: Coordinate, const IS_UPPER: bool> HalfHull<C, IS_UPPER> {
    const HALF: Half = if IS_UPPER { Half::Upper } else { Half::Lower };

    pub(super) fn new() -> Self {
        HalfHull {
            whole: Chain::default(),
            newer: Chain::default(),
            log: Vec::new(),
            uncovered: Vec::new(),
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
        if is_too_roomy(len, self.log.capacity()) {
            self.log.shrink_to(len + growth(len));
        }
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
            self.uncover(rank, cap_start, queue);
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

    /// Lists the vertices that take the place of the one at `rank`, whose cap is on top of the log.
    ///
    /// Each is in that cap or is a vertex of the newer chain. They are found by gift wrapping,
    /// from the right neighbour to the left one. That passes over the cap once, and takes at most
    /// one search of the newer chain for each vertex that it finds.
    #[inline(always)]
    fn uncover(&mut self, rank: usize, cap_start: usize, queue: &Queue<C>) {
        let (whole, newer, cap) = (self.whole.view(), self.newer.view(), &self.log[cap_start..]);
        let left = rank.checked_sub(1).map(|rank| whole.point(rank));
        let right = whole.get(rank + 1);
        let is_past_left = |point| left.is_none_or(|left| left < point);
        let is_corner = |left, middle, right| Self::HALF.is_corner(left, middle, right);
        let in_cap = |index: usize| queue.find(cap[index]).1;

        // The candidates are the first `older_end` of the cap and the first `newer_end` of the
        // newer chain. The last of each is where the tangent from the latest vertex touches them.
        let (mut older_end, mut newer_end) = (cap.len(), newer.len());
        let mut from = right.map(|right| &right.point);
        if let Some(right) = right {
            // While x only rises, the two chains are the same from a newer vertex on.
            let guess = (newer.len() + rank + 1).wrapping_sub(whole.len());
            newer_end = match newer.get(guess) {
                Some(vertex) if vertex.number == right.number => guess + 1,
                _ => newer.find(&right.point).0,
            };
        }
        self.uncovered.clear();

        // Most often the neighbours are those in the cap, and no newer vertex is between them.
        let (mut inner, mut is_whole_cap) = (
            cap,
            newer_end == 0 || !is_past_left(newer.point(newer_end - 1)),
        );
        if rank > 0 {
            is_whole_cap &=
                inner.split_off_first() == Some(&(whole.vertex(rank - 1).number as u32));
        }
        if let Some(right) = right {
            is_whole_cap &= inner.split_off_last() == Some(&(right.number as u32));
        }
        if is_whole_cap {
            for &low_bits in inner {
                let (number, point) = queue.find(low_bits);
                let point = point.clone();
                self.uncovered.push(SlidingVertex { number, point });
            }
            return;
        }
        loop {
            if let Some(from) = from {
                older_end = Self::walk(in_cap, older_end, from, usize::MAX, is_past_left)
                    .unwrap_or_default();
                let in_newer = |rank| newer.point(rank);
                newer_end = Self::walk(in_newer, newer_end, from, LONGEST_WALK, is_past_left)
                    .unwrap_or_else(|| Self::search(newer, from));
            }
            let of_older = older_end.checked_sub(1).map(|last| queue.find(cap[last]));
            let of_newer = newer_end.checked_sub(1).map(|last| newer.vertex(last));
            let of_older = of_older.filter(|(_, point)| is_past_left(point));
            let of_newer = of_newer.map(|vertex| (vertex.number, &vertex.point));
            let (number, point) = match (of_older, of_newer.filter(|it| is_past_left(it.1))) {
                (None, None) => break,
                (Some(only), None) | (None, Some(only)) => only,
                (Some(older), Some(newer)) => {
                    let [far, near] = if older.1 < newer.1 {
                        [older, newer]
                    } else {
                        [newer, older]
                    };
                    // Of two at one position `far` is the newer, and `near` is no corner.
                    let near_wins = match from {
                        Some(from) => is_corner(far.1, near.1, from),
                        None => far.1 != near.1,
                    };
                    if near_wins { near } else { far }
                }
            };
            if left
                .zip(from)
                .is_some_and(|(left, from)| !is_corner(left, point, from))
            {
                break;
            }
            from = Some(point);
            let point = point.clone();
            self.uncovered.push(SlidingVertex { number, point });
        }
        self.uncovered.reverse();
    }

    /// Drops points from the end of a convex chain until the last is where the tangent from a
    /// point on its right touches, or is no longer `wanted`. Returns how many are left, or `None`
    /// if that takes more than `steps`.
    #[inline(always)]
    fn walk<'a>(
        chain: impl Fn(usize) -> &'a Point<C>,
        mut len: usize,
        from: &Point<C>,
        steps: usize,
        wanted: impl Fn(&'a Point<C>) -> bool,
    ) -> Option<usize> {
        let least = len.saturating_sub(steps);
        while len > 0 {
            let last = chain(len - 1);
            if last == from {
                return Some(len - 1);
            }
            if last < from
                && (len == 1 || !wanted(last) || Self::HALF.is_corner(chain(len - 2), last, from))
            {
                break;
            }
            if len == least {
                return None;
            }
            len -= 1;
        }
        Some(len)
    }

    /// What [`walk`](Self::walk) would return in the end, in O(log n).
    #[cold]
    fn search(chain: View<'_, C>, from: &Point<C>) -> usize {
        let passes =
            |left: &_, right: &_| Self::HALF.tangent_passes(from, Side::Left, [left, right]);
        let touched = chain.search(passes);
        touched + usize::from(chain.point(touched) < from)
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
