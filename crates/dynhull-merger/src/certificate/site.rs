//! Construction sites, and the geometric questions that their refinement asks.

use dynhull_predicates::{Coordinate, Side};

use super::geometry::{Border, Corner, facing};
use super::post::{Kind, Post};
use super::segment::{Edge, Hull, Segment};
use crate::Locator;

/// What ends a construction site, on the hull that is taken to be the inner one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Limit {
    Selected(Locator),
    Equality,
    /// A vertex, or the foot of a wall, that is outside the other hull.
    Inverted(Option<Locator>),
}

impl Limit {
    /// The limit of the construction site that ends at this anchor of a window.
    #[inline]
    pub fn at<C>(anchor: &Post<C>) -> Self {
        match anchor.kind {
            Kind::Hit(_, vertex) => Limit::Selected(vertex),
            _ => Limit::Equality,
        }
    }
}

/// One end of a construction site.
#[derive(Clone, Copy, Debug)]
pub(super) struct Bound {
    pub limit: Limit,
    /// The outer segment that holds the ray's hit or the equality point, or that is under the
    /// inverted vertex.
    pub at: usize,
}

/// The border between two construction sites.
#[derive(Clone, Copy, Debug)]
pub(super) struct Divider {
    /// The last bound of the site on its left, and the first bound of the site on its right.
    pub bounds: [Bound; 2],
    /// Once known, the edge by which the inner hull leaves the outer on its way to an inverted
    /// vertex. The left bound is then that equality point.
    pub exit: Option<Edge>,
}

impl Divider {
    pub fn new(limit: Limit, at: [usize; 2]) -> Self {
        Divider {
            bounds: at.map(|at| Bound { limit, at }),
            exit: None,
        }
    }
}

/// The shadow that a selected point casts to one side.
pub(super) struct Shadow<'a, C> {
    side: Side,
    ray: Border<'a, C>,
    hit: Border<'a, C>,
}

/// What a run of construction sites shares: the two hulls, and the segments of the outer one.
/// Ranges of indices into these are the paper's split-arrays.
pub(super) struct Ground<'a, C, T> {
    pub inner: &'a Hull<'a, C, T>,
    pub outer: &'a Hull<'a, C, T>,
    pub segments: &'a [Segment<C>],
}

impl<'a, C: Coordinate, T> Ground<'a, C, T> {
    /// The first and the last segment.
    pub fn span(&self) -> [usize; 2] {
        [0, self.segments.len() - 1]
    }

    #[inline(always)]
    fn border(&self, at: usize) -> Border<'a, C> {
        self.outer.border(&self.segments[at])
    }

    /// The end of a segment on a side where there is another.
    #[inline(always)]
    fn corner(&self, at: usize, side: Side) -> Corner<'a, C> {
        let [left, right] = facing(side, at, step(at, side));
        self.outer
            .corner(&self.segments[left], &self.segments[right])
    }

    /// The segment of a span that is vertically aligned with an inner vertex, or else the nearest.
    /// The search doubles its steps from both ends of the span, so its cost is the logarithm of the
    /// distance to the nearer end.
    pub fn align(&self, vertex: Locator, [mut first, mut last]: [usize; 2]) -> usize {
        let point = self.inner.point(vertex);
        let ends_before = |at| {
            let end = self.corner(at, Side::Right);
            end.is_beyond(self.outer.input, Side::Left, point)
        };
        let (mut stride, mut side) = (1, Side::Left);
        while first < last {
            let reach = stride.min((last - first).div_ceil(2));
            let probe = [first + reach - 1, last - reach][side];
            if ends_before(probe) {
                first = probe + 1;
            } else {
                last = probe;
            }
            side = side.opposite();
            stride = reach * 2;
        }
        first
    }

    /// Selects a vertex and shoots its rays, unless it turns out to be inverted. The segments that
    /// the rays pass belong to no site afterwards, so each segment is scanned in this way only
    /// once.
    pub fn divide(&self, vertex: Locator, span: [usize; 2]) -> Divider {
        let aligned = self.align(vertex, span);
        let corner = Corner::Vertex(self.inner.point(vertex));
        if !corner.is_within(self.inner.input, &self.border(aligned)) {
            return Divider::new(Limit::Inverted(Some(vertex)), [aligned; 2]);
        }
        let hits = Side::BOTH.map(|side| {
            let ray = self.inner.ray(vertex, side);
            let mut at = aligned;
            while at != span[side] && !self.corner(at, side).is_within(self.outer.input, &ray) {
                at = step(at, side);
            }
            at
        });
        Divider::new(Limit::Selected(vertex), hits)
    }

    /// The shadow that a bound casts towards `side`, if it is a selected point.
    #[inline]
    pub fn shadow(&self, bound: Bound, side: Side) -> Option<Shadow<'a, C>> {
        let Limit::Selected(vertex) = bound.limit else {
            return None;
        };
        Some(Shadow {
            side,
            ray: self.inner.ray(vertex, side),
            hit: self.border(bound.at),
        })
    }

    /// Whether the ray that `vertex` shoots back crosses the shadow's ray before that ray's hit.
    #[inline]
    pub fn is_in_shadow(&self, vertex: Locator, shadow: &Shadow<'a, C>) -> bool {
        let back = self.inner.ray(vertex, shadow.side.opposite());
        Corner::of(facing(shadow.side, &shadow.ray, &back)).is_within(self.inner.input, &shadow.hit)
    }

    /// Scans both hulls from an inverted vertex towards `side`, up to the first equality point,
    /// and returns its inner edge and outer segment. Gives up at the vertex or foot `until`, or
    /// where the segments end. Reports each vertex that it finds to be `surfaced`.
    pub fn find_equality(
        &self,
        (start, mut at): (Option<Locator>, usize),
        side: Side,
        until: Option<Locator>,
        mut surfaced: impl FnMut(Locator),
    ) -> Option<(Edge, usize)> {
        let mut edge = self.inner.edge_from(start, side);
        loop {
            let is_last = at == self.span()[side];
            let corner = if is_last {
                let edge = self.segments[at].crossed_edge();
                self.outer.edge_corner(edge, side)
            } else {
                self.corner(at, side)
            };
            let next = edge.end(side);
            let ahead = next.map_or_else(|| self.inner.end(side), |it| self.inner.point(it));
            if corner.is_beyond(self.outer.input, side, ahead) {
                let ahead = self.inner.edge_corner(edge, side);
                if ahead.is_within(self.inner.input, &self.border(at)) {
                    return Some((edge, at));
                }
                surfaced(next.filter(|_| next != until)?);
                edge = self.inner.edge_from(next, side);
            } else if !corner.is_within(self.outer.input, &self.inner.edge_border(edge)) {
                return Some((edge, at));
            } else if is_last {
                return None;
            } else {
                at = step(at, side);
            }
        }
    }
}

#[inline]
fn step(at: usize, side: Side) -> usize {
    match side {
        Side::Left => at - 1,
        Side::Right => at + 1,
    }
}
