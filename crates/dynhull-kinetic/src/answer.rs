//! The best line of some set, and how long it is sure to stay the best.

use dynhull_join_delete::Member;
use dynhull_predicates::{Coordinate, Orientation, Point, compare_along, turn};

/// A time, as the direction (time, 1).
pub(crate) type Now<C> = Point<C>;

/// Whether the greater of two points has overtaken the lesser. It wins a tie.
#[inline(always)]
pub(crate) fn has_overtaken<C: Coordinate>(
    lesser: &Point<C>,
    greater: &Point<C>,
    now: &Now<C>,
) -> bool {
    compare_along(now, greater, lesser).is_ge()
}

/// The time at which the second point overtakes the first, which is the lesser.
/// It keeps the coordinates, so it outlives either line and is never rounded.
#[derive(Clone, Debug)]
pub(crate) struct Expiry<C>([Point<C>; 2]);

impl<C: Coordinate> Expiry<C> {
    #[inline]
    pub(crate) fn new(lesser: &Point<C>, greater: &Point<C>) -> Self {
        Expiry([lesser.clone(), greater.clone()])
    }

    #[inline(always)]
    pub(crate) fn is_due(&self, now: &Now<C>) -> bool {
        has_overtaken(&self.0[0], &self.0[1], now)
    }

    #[inline]
    pub(crate) fn is_before(&self, other: &Self) -> bool {
        turn(&self.0[0], &self.0[1], &other.0[0], &other.0[1]) == Orientation::Clockwise
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Answer<C> {
    pub(crate) line: Member,
    pub(crate) point: Point<C>,
    /// No other line of the set is better before this; `None` stands for never.
    pub(crate) expiry: Option<Expiry<C>>,
}

impl<C: Coordinate> Answer<C> {
    /// The answer of a hull whose best vertex is `point`, followed by `next`.
    #[inline]
    pub(crate) fn new(line: Member, point: &Point<C>, next: Option<&Point<C>>) -> Self {
        Answer {
            line,
            point: point.clone(),
            expiry: next.map(|next| Expiry::new(point, next)),
        }
    }

    #[inline(always)]
    pub(crate) fn holds(&self, now: &Now<C>) -> bool {
        !self.expiry.as_ref().is_some_and(|it| it.is_due(now))
    }

    #[inline]
    pub(crate) fn expire_by(&mut self, limit: &Expiry<C>) {
        if self.expiry.as_ref().is_none_or(|it| limit.is_before(it)) {
            self.expiry = Some(limit.clone());
        }
    }

    /// Makes this the answer of the union with another set.
    #[inline]
    pub(crate) fn absorb(&mut self, mut other: Self, now: &Now<C>) {
        let lead = compare_along(now, &other.point, &self.point);
        if lead.then_with(|| other.point.cmp(&self.point)).is_gt() {
            std::mem::swap(self, &mut other);
        }
        if let Some(expiry) = &other.expiry {
            self.expire_by(expiry);
        }
        if self.point < other.point {
            self.expire_by(&Expiry::new(&self.point, &other.point));
        }
    }
}
