//! Andrew's monotone chain, which makes the upper hull of sorted points, whole or step by step.
//!
//! Points are *ascending* when they are in the order of [`Point`]: by x, and then by y. An upper
//! hull runs from the least point to the greatest with strictly clockwise turns, so it may begin
//! with a vertical edge. For the lower hull, give the points' [half turns](Point::half_turn) in
//! reverse order.
//!
//! Nothing here checks the order. Points that are not ascending give a meaningless chain.
//!
//! ```
//! use dynhull_predicates::{Point, chain};
//!
//! let mut sorted = Vec::new();
//! for (x, y, name) in [(0, 0, 'a'), (1, 3, 'b'), (2, 1, 'c'), (4, 0, 'd')] {
//!     sorted.push((Point::new(x, y)?, name));
//! }
//! assert_eq!(chain::hull_indices(&sorted, |item| &item.0), [0, 1, 3]);
//!
//! let mut hull = chain::upper_hull(sorted);
//! let mut covered = Vec::new();
//! chain::push_owned(&mut hull, (Point::new(5, 3)?, 'e'), |item| covered.push(item.1));
//! assert_eq!((hull.len(), covered), (3, vec!['d']));
//! # Ok::<(), dynhull_predicates::NotFinite>(())
//! ```

use std::hint::select_unpredictable;

use crate::{Coordinate, Orientation, Point, counters, orientation};

/// Whether `middle` is a strict corner of the upper hull of three ascending points. O(1).
#[inline(always)]
pub fn is_corner<C: Coordinate>(left: &Point<C>, middle: &Point<C>, right: &Point<C>) -> bool {
    orientation(left, middle, right) == Orientation::Clockwise
}

/// How many items of the upper hull `chain` would stay if `next` were appended, or `None` if the
/// chain already ends at that position. O(1 + the items that would go).
///
/// `next` must not be less than the chain's end. This is the step of [`push`], for a chain that is
/// not a `Vec`.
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

/// Extends the upper hull `chain` by an item that is not less than its end, and passes `hide` the
/// items that this covers. Of items at one position the first stays. Amortized O(1).
///
/// An item only refers to its point, as an index does, and `point_of` looks the point up.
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

/// As [`push`], for items that own their points. Amortized O(1).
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

/// The upper hull of ascending items. Of items at one position the first stays. O(n).
pub fn upper_hull<C: Coordinate, T>(
    sorted: impl IntoIterator<Item = (Point<C>, T)>,
) -> Vec<(Point<C>, T)> {
    let mut chain = Vec::new();
    for item in sorted {
        push_owned(&mut chain, item, drop);
    }
    chain
}

/// Appends the items of two ascending slices in ascending order, those of `first` first where the
/// points are equal. O(n).
pub fn merge_into<C: Coordinate, T: Copy>(
    merged: &mut Vec<(Point<C>, T)>,
    first: &[(Point<C>, T)],
    second: &[(Point<C>, T)],
) {
    merged.reserve_exact(first.len() + second.len());
    let (mut taken_first, mut taken_second) = (0, 0);
    while let (Some(a), Some(b)) = (first.get(taken_first), second.get(taken_second)) {
        let take_second = b.0 < a.0;
        merged.push(select_unpredictable(take_second, b, a).clone());
        taken_second += usize::from(take_second);
        taken_first += usize::from(!take_second);
    }
    merged.extend_from_slice(&first[taken_first..]);
    merged.extend_from_slice(&second[taken_second..]);
}

/// Where the vertices of the upper hull are among ascending items, left to right. O(n).
///
/// This is faster than [`upper_hull`] when few of the points are vertices.
pub fn hull_indices<C: Coordinate, T>(
    sorted: &[T],
    point_of: impl Fn(&T) -> &Point<C>,
) -> Vec<usize> {
    // A vertex is as high as all points before it, or as all after it. Few other points are, and
    // comparing heights is far cheaper than the chain's unpredictable turns.
    counters::work(sorted.len());
    let point = |&index: &usize| point_of(&sorted[index]);
    let sets_a_record = || {
        let mut record: Option<&C> = None;
        move |index: &usize| {
            let height = point(index).y();
            let is_record = record.is_none_or(|record| height >= record);
            if is_record {
                record = Some(height);
            }
            is_record
        }
    };
    let (mut hull, mut past_top) = (Vec::new(), 0);
    for index in (0..sorted.len()).filter(sets_a_record()) {
        push(&mut hull, index, point, drop);
        past_top = index + 1;
    }
    let falling = (past_top..sorted.len()).rev().filter(sets_a_record());
    for index in falling.collect::<Vec<_>>().into_iter().rev() {
        push(&mut hull, index, point, drop);
    }
    hull
}
