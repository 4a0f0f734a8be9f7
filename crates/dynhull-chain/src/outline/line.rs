//! Queries about a line.

use dynhull_predicates::{Coordinate, DirectedLine, Orientation, Point, turn};

use super::{Edge, Outline};
use crate::Half;

/// The half that faces away from a line on one of its sides, and its vertex farthest that way.
struct Bank<C> {
    half: Half,
    farthest: Point<C>,
}

/// The bank to the left of the line, then the one to its right.
fn banks<C: Coordinate>(hull: &impl Outline<C>, line: &DirectedLine<C>) -> Option<[Bank<C>; 2]> {
    let [from, to] = line.points();
    let (low, high) = (from.min(to), from.max(to));
    let bank = |half: Half| {
        let passes = |left: &_, right: &_| turn(left, right, low, high) == half.bend();
        let (_, farthest) = hull.summit(half, passes)?;
        Some(Bank { half, farthest })
    };
    let left = if from < to { Half::Upper } else { Half::Lower };
    Some([bank(left)?, bank(left.other())?])
}

fn is_left<C: Coordinate>(line: &DirectedLine<C>, point: &Point<C>) -> bool {
    line.side_of(point) == Orientation::CounterClockwise
}

pub(super) fn meets<C: Coordinate>(hull: &impl Outline<C>, line: &DirectedLine<C>) -> bool {
    banks(hull, line).is_some_and(|[left, right]| {
        line.side_of(&left.farthest) != Orientation::Clockwise && !is_left(line, &right.farthest)
    })
}

pub(super) fn crossing<C: Coordinate, H: Outline<C>>(
    hull: &H,
    line: &DirectedLine<C>,
) -> Option<[Edge<C, H::Key>; 2]> {
    let [left, right] = banks(hull, line)?;
    if !is_left(line, &left.farthest) || is_left(line, &right.farthest) {
        return None;
    }
    Some([
        edge_between(hull, line, [&left, &right])?,
        edge_between(hull, line, [&right, &left])?,
    ])
}

/// The edge that changes sides on the way counter-clockwise from one bank's farthest vertex to the
/// other's. The distance from the line changes monotonically on that way, so there is just one.
fn edge_between<C: Coordinate, H: Outline<C>>(
    hull: &H,
    line: &DirectedLine<C>,
    [start, goal]: [&Bank<C>; 2],
) -> Option<Edge<C, H::Key>> {
    let starts_left = is_left(line, &start.farthest);
    let has_crossed = |point: &Point<C>| is_left(line, point) != starts_left;
    let junction = hull.ends()?[start.half.forward()];
    let crosses_early = has_crossed(junction);
    let Bank { half, farthest } = if crosses_early { start } else { goal };
    let after = hull.last_where(*half, |point| {
        let is_ahead = point.cmp(farthest) == half.forward().ordering();
        match crosses_early {
            true => is_ahead && has_crossed(point),
            false => is_ahead || has_crossed(point),
        }
    })?;
    let before = hull.touch(*half, &after.1, half.forward().opposite())?;
    Some([before, after])
}
