//! The part of the boundary between the tangents from an outside point, which is its *cap*.

use dynhull_predicates::{Coordinate, Point};

use super::region::{self, Region};
use super::{Corner, Outline};
use crate::Half;

/// A walk along one half, counter-clockwise, which may end where it starts.
pub(super) struct Stretch<C, K> {
    pub(super) half: Half,
    pub(super) first: Corner<C, K>,
    pub(super) last: Corner<C, K>,
}

/// A point's cap, cut where it passes from one half to the other. It does that at most once,
/// since its edges turn by no more than half a circle.
pub(super) struct Cap<C, K>(pub(super) Stretch<C, K>, pub(super) Option<Stretch<C, K>>);

impl<C: Coordinate, K: Copy> Cap<C, K> {
    /// `None` unless the point is outside a hull that has points.
    #[inline]
    pub(super) fn of(hull: &impl Outline<C, Key = K>, point: &Point<C>) -> Option<Self> {
        let [first, last] = hull.tangents(point)?;
        let stretch = |half, first, last| Stretch { half, first, last };
        match Region::of(hull, point)? {
            Region::Flank(half) => Some(Cap(stretch(half, first, last), None)),
            Region::End(side, _) => {
                let (leaving, end) = (region::leaving(side), hull.end(side)?);
                let arriving = stretch(leaving.other(), first, end.clone());
                Some(Cap(arriving, Some(stretch(leaving, end, last))))
            }
            Region::Chord => None,
        }
    }

    /// Visits the vertices in order. A lone position is visited twice, as both ends.
    pub(super) fn walk(self, hull: &impl Outline<C, Key = K>, mut visit: impl FnMut(Corner<C, K>)) {
        let mut here = self.0.first.clone();
        let mut has_moved = false;
        for Stretch { half, last, .. } in [self.0].into_iter().chain(self.1) {
            while here.1 != last.1
                && let Some(next) = hull.touch(half, &here.1, half.forward())
            {
                visit(std::mem::replace(&mut here, next));
                has_moved = true;
            }
        }
        if !has_moved {
            visit(here.clone());
        }
        visit(here);
    }
}
