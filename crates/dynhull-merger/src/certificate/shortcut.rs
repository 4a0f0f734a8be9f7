//! Applying the existing shortcuts to a changed hull, and creating new ones.

use std::sync::Arc;

use dynhull_predicates::{Coordinate, Side, counters};
use smallvec::SmallVec;

use super::geometry::height;
use super::segment::{Hull, Segment};
use crate::vertex::{Locator, Pair};

/// Consecutive segments of one shortcut hull.
pub(super) type Segments<C> = SmallVec<[Segment<C>; 16]>;

/// The most segments between the first and the last edge in the extent of one certificate. A new
/// shortcut leaves this many: itself, and the two edges that it meets at its ends.
pub(super) const MOST_BETWEEN_EDGES: usize = 3;

/// Appends the shortcut version of `hull` between two vertices or feet, as it is cut by the
/// shortcuts among the `old` segments there. One that cuts off nothing any more drops out.
pub(super) fn apply<C: Coordinate, T>(
    hull: &Hull<C, T>,
    bounds: Pair,
    old: &[Segment<C>],
    segments: &mut Segments<C>,
) {
    let cutter_of = |vertex: Option<Locator>| {
        old.iter().find(|segment| {
            let cut = segment.shortcut().zip(vertex);
            cut.is_some_and(|(line, it)| height(hull.point(it), line.each_ref()).is_gt())
        })
    };
    let mut cutter = cutter_of(bounds[Side::Left]);
    segments.extend(cutter.cloned());
    for edge in hull.edges(bounds) {
        let next = cutter_of(edge.end(Side::Right));
        if next.is_none() || next != cutter {
            segments.push(Segment::Edge(edge));
            if let Some(shortcut) = next {
                segments.push(shortcut.clone());
            }
        }
        cutter = next;
    }
}

/// Passes on all but the first of the `segments` in the extent of one certificate, after making
/// the shortcuts there aggressive. The first and the last carry the extent's ends and are kept.
#[inline]
pub(super) fn simplify<C: Coordinate, T>(
    hull: &Hull<C, T>,
    segments: &[Segment<C>],
    mut emit: impl FnMut(Segment<C>),
) {
    // Shortcuts are never consecutive, so each search takes two steps at most.
    let is_edge = |segment: &Segment<C>| segment.edge().is_some();
    let first = segments.iter().position(is_edge).unwrap_or(0);
    let last = segments.iter().rposition(is_edge).unwrap_or(0);
    if last - first <= MOST_BETWEEN_EDGES + 1 {
        return segments[1..].iter().cloned().for_each(emit);
    }

    counters::event("new shortcut");
    let [from, to] = [(first, Side::Right), (last, Side::Left)].map(|(at, inwards)| {
        let end = segments[at].edge().and_then(|it| it.end(inwards));
        end.expect("an edge between others has both ends")
    });
    let chord = [
        Segment::Edge(hull.edge_from(Some(from), Side::Right)),
        Segment::Shortcut(Arc::new([from, to].map(|it| hull.point(it).clone()))),
        Segment::Edge(hull.edge_from(Some(to), Side::Left)),
    ];
    segments[1..=first].iter().cloned().for_each(&mut emit);
    chord.into_iter().for_each(&mut emit);
    segments[last..].iter().cloned().for_each(emit);
}
