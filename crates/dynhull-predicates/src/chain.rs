//! The monotone chain, which every layer uses to make an upper hull of sorted points.
//!
//! An upper hull runs from the least point to the greatest with strictly
//! clockwise turns, so it may begin with a vertical edge.

use crate::{Coordinate, Orientation, Point, orientation};

/// Whether `middle` is a strict corner of the upper hull of three ascending points.
#[inline(always)]
pub fn is_corner<C: Coordinate>(left: &Point<C>, middle: &Point<C>, right: &Point<C>) -> bool {
    orientation(left, middle, right) == Orientation::Clockwise
}

/// Extends the upper hull `chain` by an item that is not left of its end, and
/// passes `hide` whatever that covers. Of coincident items the first stays.
/// Amortized O(1).
#[inline]
pub fn push<'p, C: Coordinate, T>(
    chain: &mut Vec<T>,
    item: T,
    point_of: impl Fn(&T) -> &'p Point<C>,
    mut hide: impl FnMut(T),
) {
    let point = point_of(&item);
    if chain.last().is_some_and(|last| point_of(last) == point) {
        return hide(item);
    }
    while let [.., left, middle] = chain.as_slice()
        && !is_corner(point_of(left), point_of(middle), point)
    {
        chain.pop().map(&mut hide);
    }
    chain.push(item);
}

/// As [`push`], for items that own their points.
#[inline]
pub fn push_owned<C: Coordinate, T>(
    chain: &mut Vec<(Point<C>, T)>,
    item: (Point<C>, T),
    mut hide: impl FnMut((Point<C>, T)),
) {
    if chain.last().is_some_and(|last| last.0 == item.0) {
        return hide(item);
    }
    while let [.., left, middle] = chain.as_slice()
        && !is_corner(&left.0, &middle.0, &item.0)
    {
        chain.pop().map(&mut hide);
    }
    chain.push(item);
}

/// The upper hull of ascending items. O(n).
pub fn upper_hull<C: Coordinate, T>(
    sorted: impl IntoIterator<Item = (Point<C>, T)>,
) -> Vec<(Point<C>, T)> {
    let mut chain = Vec::new();
    for item in sorted {
        push_owned(&mut chain, item, drop);
    }
    chain
}
