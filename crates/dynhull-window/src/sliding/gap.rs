//! Closing the gap that the oldest point leaves in half a hull.
//!
//! Only two kinds of points can come into view: the vertices of the newer chain, and the lost
//! vertex's cap. Every other older point is under the hull of that cap and the gap's two ends.

use dynhull_chain::Half;
use dynhull_predicates::{Coordinate, Point, Side};

use super::SlidingVertex;
use super::queue::Queue;
use crate::chain::View;

pub(super) struct Gap<'a, C, const IS_UPPER: bool> {
    pub(super) whole: View<'a, C>,
    /// The rank in the whole chain of the vertex that leaves.
    pub(super) rank: usize,
    pub(super) newer: View<'a, C>,
    /// The older vertices that it hid, between its older neighbours, as the log names them.
    pub(super) cap: &'a [u32],
    pub(super) queue: &'a Queue<C>,
    pub(super) longest_walk: usize,
}

impl<'a, C: Coordinate, const IS_UPPER: bool> Gap<'a, C, IS_UPPER> {
    const HALF: Half = Half::BOTH[!IS_UPPER as usize];

    /// Lists the vertices that take the place of the one that leaves, from left to right.
    #[inline(always)]
    pub(super) fn uncover(self, uncovered: &mut Vec<SlidingVertex<C>>) {
        uncovered.clear();
        let left = self.rank.checked_sub(1).map(|rank| self.whole.vertex(rank));
        let right = self.whole.get(self.rank + 1);
        let newer_end = right.map_or(self.newer.len(), |right| self.newer_before(right));

        // Most often the gap's ends are the cap's, and no newer vertex is between them.
        let (mut inner, is_named) = (self.cap, |entry: Option<&u32>, end: &SlidingVertex<C>| {
            entry == Some(&(end.number as u32))
        });
        if right.is_none_or(|right| is_named(inner.split_off_last(), right))
            && left.is_none_or(|left| is_named(inner.split_off_first(), left))
            && (newer_end == 0
                || left.is_some_and(|left| *self.newer.point(newer_end - 1) <= left.point))
        {
            for &low_bits in inner {
                let (number, point) = self.queue.find(low_bits);
                let point = point.clone();
                uncovered.push(SlidingVertex { number, point });
            }
        } else {
            self.wrap(
                [left, right].map(|end| Some(&end?.point)),
                newer_end,
                uncovered,
            );
        }
    }

    /// How many newer vertices are not past the gap's right end. O(1) while x only rises.
    #[inline(always)]
    fn newer_before(&self, right: &SlidingVertex<C>) -> usize {
        if self
            .newer
            .get(0)
            .is_none_or(|first| first.point.x() > right.point.x())
        {
            return 0;
        }
        // While x only rises, the two chains are the same from a newer vertex on.
        let guess = (self.newer.len() + self.rank + 1).wrapping_sub(self.whole.len());
        match self.newer.get(guess) {
            Some(vertex) if vertex.number == right.number => guess + 1,
            _ => self.newer.find(&right.point).0,
        }
    }

    /// Finds the vertices by gift wrapping, from the right end of the gap to the left one. That
    /// passes over the cap once, and searches the newer chain at most once for each vertex.
    ///
    /// The candidates are the first `older_end` of the cap and the first `newer_end` of the newer
    /// chain. The last of each is where the tangent `from` the latest vertex touches them.
    #[inline(never)]
    fn wrap(
        &self,
        [left, mut from]: [Option<&'a Point<C>>; 2],
        mut newer_end: usize,
        uncovered: &mut Vec<SlidingVertex<C>>,
    ) {
        let is_past_left = |point| left.is_none_or(|left| left < point);
        let is_corner = |left, middle, right| Self::HALF.is_corner(left, middle, right);
        let older = |index: usize| self.queue.find(self.cap[index]);
        let newer = |rank| (self.newer.vertex(rank).number, self.newer.point(rank));
        let mut older_end = self.cap.len();
        loop {
            if let Some(from) = from {
                older_end = Self::walk(older, older_end, from, usize::MAX, is_past_left)
                    .unwrap_or_default();
                newer_end = Self::walk(newer, newer_end, from, self.longest_walk, is_past_left)
                    .unwrap_or_else(|| Self::search(self.newer, from));
            }
            let of_older = older_end
                .checked_sub(1)
                .map(older)
                .filter(|it| is_past_left(it.1));
            let of_newer = newer_end
                .checked_sub(1)
                .map(newer)
                .filter(|it| is_past_left(it.1));
            let (number, point) = match (of_older, of_newer) {
                (None, None) => break,
                (Some(only), None) | (None, Some(only)) => only,
                (Some(older), Some(newer)) => {
                    let [far, near] = if older.1 < newer.1 {
                        [older, newer]
                    } else {
                        [newer, older]
                    };
                    // Of two at one position `far` is the newer, and it wins.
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
            uncovered.push(SlidingVertex { number, point });
        }
        uncovered.reverse();
    }

    /// Drops points from the end of a convex chain until the last is where the tangent from a
    /// point on its right touches, or is no longer `wanted`. Returns how many are left, or `None`
    /// if that takes more than `steps`.
    #[inline(always)]
    fn walk(
        chain: impl Fn(usize) -> (u64, &'a Point<C>),
        mut len: usize,
        from: &Point<C>,
        steps: usize,
        wanted: impl Fn(&'a Point<C>) -> bool,
    ) -> Option<usize> {
        let least = len.saturating_sub(steps);
        while len > 0 {
            let last = chain(len - 1).1;
            if last < from {
                if len == 1 || !wanted(last) || Self::HALF.is_corner(chain(len - 2).1, last, from) {
                    break;
                }
            } else if last == from {
                return Some(len - 1);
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
}
