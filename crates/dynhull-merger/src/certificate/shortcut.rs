//! Applying the existing shortcuts to a changed hull, and creating new ones.

use std::sync::Arc;

use arrayvec::ArrayVec;
use dynhull_predicates::{Coordinate, Side, counters};

use super::geometry::height;
use super::segment::{Hull, Segment};
use crate::vertex::{Locator, Pair};

/// Consecutive segments of one shortcut hull.
pub(super) type Segments<C> = Vec<Segment<C>>;

/// The most segments between the first and the last edge in the extent of one certificate. A new
/// shortcut leaves this many: itself, and the two edges that it meets at its ends.
pub(super) const MOST_BETWEEN_EDGES: usize = 3;

/// Appends the shortcut version of `hull` between two vertices or feet, as it is cut by the
/// shortcuts among the `old` segments there. One that cuts off nothing any more drops out.
pub(super) fn apply<'a, C: Coordinate, T>(
    hull: &Hull<C, T>,
    bounds: Pair,
    old: impl Iterator<Item = &'a Segment<C>>,
    segments: &mut Segments<C>,
) {
    // The old segments are those of the two lost edges, which meet three shortcuts at most.
    let mut shortcuts = ArrayVec::<_, 3>::new();
    for shortcut in old.filter_map(Segment::shortcut) {
        if shortcuts
            .last()
            .is_none_or(|&it| !Arc::ptr_eq(it, shortcut))
        {
            shortcuts.push(shortcut);
        }
    }
    let cutter_of = |vertex: Option<Locator>| {
        shortcuts.iter().position(|line| {
            vertex.is_some_and(|it| height(hull.point(it), [&line[0], &line[1]]).is_gt())
        })
    };
    let segment_of = |cutter: usize| Segment::Shortcut(shortcuts[cutter].clone());
    let mut cutter = cutter_of(bounds[Side::Left]);
    segments.extend(cutter.map(segment_of));
    for edge in hull.edges(bounds) {
        let next = cutter_of(edge.end(Side::Right));
        if next.is_none() || next != cutter {
            segments.push(Segment::Edge(edge));
            segments.extend(next.map(segment_of));
        }
        cutter = next;
    }
}

/// Emits the `segments` in the extent of one certificate, except the first. If there are too many,
/// one new shortcut replaces those in the middle, which keeps the shortcuts *aggressive*. The first
/// and the last segment are never cut off, because the extent's two ends lie on them.
#[inline]
pub(super) fn simplify<C: Coordinate, T>(
    hull: &Hull<C, T>,
    segments: &[Segment<C>],
    mut emit: impl FnMut(Segment<C>),
) {
    // Shortcuts are never consecutive, so an edge is at each end or next to it.
    let skip = |at: usize| usize::from(segments[at].edge().is_none());
    let (first, after_last) = (skip(0), segments.len() - skip(segments.len() - 1));
    if after_last <= first + MOST_BETWEEN_EDGES + 2 {
        for segment in &segments[1..] {
            emit(segment.clone());
        }
    } else {
        cut_short(hull, segments, [first, after_last - 1], &mut emit);
    }
}

/// Puts one shortcut in place of all that is between two edges.
fn cut_short<C: Coordinate, T>(
    hull: &Hull<C, T>,
    segments: &[Segment<C>],
    [first, last]: [usize; 2],
    mut emit: &mut dyn FnMut(Segment<C>),
) {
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
