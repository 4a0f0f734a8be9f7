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

/// How many items of the upper hull `chain` stay when `next`, which is not left
/// of its end, is appended; `None` if the end is already at that position.
/// O(1 + the items that go).
#[inline]
pub fn kept_before<'a, C: Coordinate, T>(
    chain: &'a [T],
    next: &Point<C>,
    point_of: impl Fn(&'a T) -> &'a Point<C>,
) -> Option<usize> {
    if chain.last().is_some_and(|last| point_of(last) == next) {
        return None;
    }
    let mut kept = chain;
    while let [.., left, middle] = kept
        && !is_corner(point_of(left), point_of(middle), next)
    {
        kept = &kept[..kept.len() - 1];
    }
    Some(kept.len())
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
    let Some(kept) = kept_before(chain, point_of(&item), |item| point_of(item)) else {
        return hide(item);
    };
    if kept < chain.len() {
        chain.drain(kept..).for_each(hide);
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
    let Some(kept) = kept_before(chain, &item.0, |item| &item.0) else {
        return hide(item);
    };
    if kept < chain.len() {
        chain.drain(kept..).for_each(hide);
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
