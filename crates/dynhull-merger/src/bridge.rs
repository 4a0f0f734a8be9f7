//! Finds the new merged hull, and with it the bridges, between the two neighbours of a replaced
//! vertex.
//!
//! A bridge that ended at the replaced vertex may have hidden many vertices, and there is no time
//! to look at them all. Those of the changed input stay hidden, except perhaps the two beside the
//! replaced vertex. Those of the other input can only surface in order, starting at the bridge's
//! far end, so a walk from there can stop at the first one that stays hidden.

use std::cmp::Ordering;

use dynhull_predicates::chain::is_corner;
use dynhull_predicates::{Coordinate, Orientation, Side, counters, orientation};

use crate::certificate::facing;
use crate::vertex::{Chain, Input, Locator, Pair, Vertices};

/// Makes `hull` the merged hull from one of `neighbors` to the other, both included.
///
/// On entry, `hull` holds the new vertices of the changed input and the two beside them. `others`
/// holds vertices of the `other` input, left to right, and includes all that have just surfaced.
pub(crate) fn find<C: Coordinate, T>(
    vertices: &Vertices<C, T>,
    neighbors: Pair,
    (other, other_ends): (Input, Pair),
    others: &mut Chain,
    hull: &mut Chain,
) {
    if neighbors[Side::Left].is_none() {
        others.insert_many(0, other_ends[Side::Left]);
    }
    if neighbors[Side::Right].is_none() {
        others.extend(other_ends[Side::Right]);
    }
    let own = std::mem::take(hull);
    let slab = neighbors.map(|it| it.map(|it| &vertices[it].point));
    hull.extend(neighbors[Side::Left]);
    let mut queues = [&own[..], &others[..]];
    loop {
        let queue = match queues {
            [[], []] => break,
            [[own, ..], [other, ..]] if vertices[*own].rank() < vertices[*other].rank() => 0,
            [_, []] => 0,
            _ => 1,
        };
        let vertex = *queues[queue].split_off_first().expect("it is not empty");
        let point = &vertices[vertex].point;
        if slab[Side::Right].is_some_and(|right| point >= right) {
            break;
        }
        if slab[Side::Left].is_none_or(|left| left < point) {
            vertices.wrap(hull, vertex);
        }
    }
    if let Some(right) = neighbors[Side::Right] {
        vertices.wrap(hull, right);
    }
    for side in Side::BOTH {
        unfold(vertices, other, side, hull);
        hull.reverse();
    }
}

/// Follows the `other` input from the last vertex of `hull` towards `side`, and takes its edges
/// into the hull for as long as they pass over the rest. Each one taken is on the merged hull.
fn unfold<C: Coordinate, T>(vertices: &Vertices<C, T>, other: Input, side: Side, hull: &mut Chain) {
    let point = |vertex: Locator| &vertices[vertex].point;
    let mut settled = Chain::new();
    while let [.., rival, last] = hull[..]
        && vertices[last].input() == other
        && let Some(next) = vertices[last].links[side]
    {
        if next != rival {
            let [left, right] = facing(side, point(last), point(rival));
            let reach = point(next).cmp(point(rival));
            let passes_over = match orientation(left, right, point(next)) {
                Orientation::Collinear if reach == Ordering::Equal => other == Input::A,
                Orientation::Collinear => reach == side.ordering(),
                turn => turn == Orientation::CounterClockwise,
            };
            if !passes_over {
                if reach == side.opposite().ordering() {
                    counters::event("bypass");
                }
                break;
            }
        }
        settled.extend(hull.pop());
        while let Some((&rival, rest)) = hull.split_last() {
            let is_ahead = point(rival).cmp(point(next)) == side.ordering();
            let stands_out = |&after: &Locator| {
                let [left, right] = facing(side, point(next), point(after));
                is_corner(left, point(rival), right)
            };
            if is_ahead && rest.last().is_none_or(stands_out) {
                break;
            }
            hull.pop();
        }
        hull.push(next);
    }
    hull.extend(settled.into_iter().rev());
}
