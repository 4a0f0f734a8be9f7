//! Which vertices of a subtree's hull belong to the whole hull.

use dynhull_predicates::{Coordinate, Point, Side};

/// The outermost vertices of a subtree that belong to the whole hull. `None` is no bound.
pub(crate) type Bounds<'a, C> = [Option<&'a Point<C>>; 2];

#[inline(always)]
pub(crate) fn is_past<C: Coordinate>(point: &Point<C>, side: Side, bound: &Point<C>) -> bool {
    match side {
        Side::Left => point < bound,
        Side::Right => point > bound,
    }
}

/// Whether a point lies beyond the bound on one side.
#[inline(always)]
pub(crate) fn exceeds<C: Coordinate>(point: &Point<C>, side: Side, bounds: Bounds<C>) -> bool {
    bounds[side].is_some_and(|bound| is_past(point, side, bound))
}
