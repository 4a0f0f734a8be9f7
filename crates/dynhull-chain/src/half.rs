//! The two halves of a hull, so that a mirrored case is written once.

use dynhull_predicates::{Coordinate, Orientation, Point, Side, orientation};

/// One of the two chains of a hull. Both run from the least point to the greatest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Half {
    /// Over the top.
    Upper,
    /// Along the bottom.
    Lower,
}

impl Half {
    /// Upper, then lower. A half's place in this array is `half as usize`.
    pub const BOTH: [Half; 2] = [Half::Upper, Half::Lower];

    /// The other half. O(1).
    #[inline]
    pub fn other(self) -> Half {
        match self {
            Half::Upper => Half::Lower,
            Half::Lower => Half::Upper,
        }
    }

    /// The side that one goes to when walking this half counter-clockwise. O(1).
    #[inline]
    pub fn forward(self) -> Side {
        match self {
            Half::Upper => Side::Left,
            Half::Lower => Side::Right,
        }
    }

    /// How this half turns, from left to right. O(1).
    #[inline]
    pub fn bend(self) -> Orientation {
        match self {
            Half::Upper => Orientation::Clockwise,
            Half::Lower => Orientation::CounterClockwise,
        }
    }

    /// Whether `middle` is a strict corner of this half of three ascending points. O(1).
    #[inline(always)]
    pub fn is_corner<C: Coordinate>(
        self,
        left: &Point<C>,
        middle: &Point<C>,
        right: &Point<C>,
    ) -> bool {
        orientation(left, middle, right) == self.bend()
    }

    /// Whether the tangent from a point, towards one side, touches this half right of an edge's
    /// left end. That holds for a prefix of the edges, unless the point is on the inner side. O(1).
    #[inline(always)]
    pub fn tangent_passes<C: Coordinate>(
        self,
        from: &Point<C>,
        side: Side,
        [left, right]: [&Point<C>; 2],
    ) -> bool {
        // Both tests always run, since a branch on the first would be mispredicted.
        let is_within = self.is_corner(left, right, from);
        match side {
            Side::Left => is_within & (right < from),
            Side::Right => !is_within | (left <= from),
        }
    }

    /// Takes a point into the frame in which this half is an upper hull, or back out of it.
    /// For the lower half that turns the plane half way round, and so swaps left and right. O(1).
    #[inline]
    pub fn view<C: Coordinate>(self, point: &Point<C>) -> Point<C> {
        match self {
            Half::Upper => point.clone(),
            Half::Lower => point.half_turn(),
        }
    }

    /// Takes a side into the frame of [`view`](Self::view), or back out of it. O(1).
    #[inline]
    pub fn view_side(self, side: Side) -> Side {
        match self {
            Half::Upper => side,
            Half::Lower => side.opposite(),
        }
    }
}
