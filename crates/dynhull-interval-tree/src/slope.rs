//! The tree's keys, and intervals of them.

use std::cmp::Ordering;

use dynhull_predicates::{Coordinate, Orientation, Point, Side, turn};

/// The direction of a hull edge. It keeps the two points, which may since have been deleted.
#[derive(Clone, Debug)]
pub(crate) struct Slope<C>(pub(crate) [Point<C>; 2]);

impl<C: Coordinate> Slope<C> {
    pub(crate) fn between(left: Option<&Point<C>>, right: Option<&Point<C>>) -> Option<Self> {
        Some(Slope([left?.clone(), right?.clone()]))
    }

    /// Slopes are ordered as edges are along a hull: the steepest rise first.
    #[inline(always)]
    pub(crate) fn order(&self, other: &Self) -> Ordering {
        (self.turn_to(other) as i8).cmp(&0)
    }

    #[inline(always)]
    pub(crate) fn precedes(&self, other: &Self) -> bool {
        self.turn_to(other) == Orientation::Clockwise
    }

    #[inline(always)]
    fn turn_to(&self, other: &Self) -> Orientation {
        turn(&self.0[0], &self.0[1], &other.0[0], &other.0[1])
    }
}

/// The slopes between two bounds, where `None` is no bound. A node's span is
/// open and an activity interval is closed, so a line that is active at a key
/// is stored no lower than that key.
#[derive(Clone, Debug)]
pub(crate) struct Interval<C>(pub(crate) [Option<Slope<C>>; 2]);

impl<C: Coordinate> Interval<C> {
    pub(crate) const EVERYTHING: Self = Interval([None, None]);

    /// Whether this open span contains a closed interval.
    #[inline]
    pub(crate) fn surrounds(&self, inner: &Self) -> bool {
        Side::BOTH
            .into_iter()
            .all(|side| match (&self.0[side], &inner.0[side]) {
                (None, _) => true,
                (Some(_), None) => false,
                (Some(bound), Some(inner)) => bound.order(inner) == side.ordering(),
            })
    }

    /// Whether a slope is within the bounds or on one.
    pub(crate) fn touches(&self, slope: &Slope<C>) -> bool {
        Side::BOTH.into_iter().all(|side| {
            self.0[side]
                .as_ref()
                .is_none_or(|bound| slope.order(bound) != side.ordering())
        })
    }
}
