//! The unverified tangent search, on a hull whose edges are at hand.

use dynhull_predicates::chain::is_corner;
use dynhull_predicates::{Coordinate, Orientation, Point, Side, orientation};

/// What a tangent search found. It is exact unless the query point is strictly
/// below the hull; then it is `Below` or any point on the asked side.
#[derive(Clone, Copy, Debug)]
pub enum Probe<'a, C, K> {
    /// The query point is certainly below the hull.
    Below,
    /// No point is on the asked side.
    Nothing,
    /// The point that the query point would have as its neighbour.
    Touches(K, &'a Point<C>),
}

impl<'a, C: Coordinate, K> Probe<'a, C, K> {
    /// The same result under another key.
    #[inline]
    pub fn map_key<L>(self, rename: impl FnOnce(K) -> L) -> Probe<'a, C, L> {
        match self {
            Probe::Below => Probe::Below,
            Probe::Nothing => Probe::Nothing,
            Probe::Touches(key, point) => Probe::Touches(rename(key), point),
        }
    }

    /// The result on the union of two sets.
    #[inline]
    pub fn or(self, other: Self, from: &Point<C>, side: Side) -> Self {
        match (&self, &other) {
            (Probe::Below, _) | (_, Probe::Nothing) => self,
            (_, Probe::Below) | (Probe::Nothing, _) => other,
            (Probe::Touches(_, ours), Probe::Touches(_, theirs)) => {
                let outward = match side {
                    Side::Left => Orientation::Clockwise,
                    Side::Right => Orientation::CounterClockwise,
                };
                let theirs_wins = match orientation(from, ours, theirs) {
                    Orientation::Collinear => theirs.cmp(ours) == side.ordering(),
                    turn => turn == outward,
                };
                if theirs_wins { other } else { self }
            }
        }
    }

    /// The result, given where the search with [`Half::tangent_passes`](crate::Half::tangent_passes) ended and, if it is
    /// known, the vertex before that one as seen from the query point.
    #[inline]
    pub fn conclude(
        from: &Point<C>,
        side: Side,
        (key, found): (K, &'a Point<C>),
        before: Option<&Point<C>>,
    ) -> Self {
        let is_under = |before| match side {
            Side::Left => is_corner(found, before, from),
            Side::Right => is_corner(from, before, found),
        };
        if found.cmp(from) != side.ordering() {
            Probe::Nothing
        } else if before.is_some_and(is_under) {
            Probe::Below
        } else {
            Probe::Touches(key, found)
        }
    }
}
