//! Limits on a walk down the tree. A bridge higher up may pass over a part of a subtree's hull, and
//! the subtree itself does not know that.

use std::hint::select_unpredictable;

use dynhull_predicates::{Coordinate, Point, Side};

/// The outermost vertices of a subtree that are still of interest. `None` is no bound.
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

/// Moves the bound on one side to a point, unless it is tighter already.
#[inline(always)]
pub(crate) fn tighten<'a, C: Coordinate>(
    bounds: &mut Bounds<'a, C>,
    side: Side,
    point: &'a Point<C>,
) {
    let old = bounds[side].unwrap_or(point);
    bounds[side] = Some(select_unpredictable(is_past(point, side, old), old, point));
}
