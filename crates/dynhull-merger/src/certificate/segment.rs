//! The segments of a hull and of its shortcut version.

use std::sync::Arc;

use dynhull_predicates::{Coordinate, Point, Side};

use super::geometry::{Border, Corner, facing};
use crate::vertex::{Input, Locator, Pair, Vertices};

/// Two consecutive vertices of an input. If one is missing, the edge is the wall under the other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Edge(pub Pair);

impl Edge {
    #[inline(always)]
    pub fn end(self, side: Side) -> Option<Locator> {
        self.0[side]
    }
}

/// A line that cuts off the vertices strictly above it. It holds copies of the two points that
/// defined it, so it stays valid when those are replaced.
pub(super) type Shortcut<C> = Arc<[Point<C>; 2]>;

/// A side of a hull as its shortcuts leave it. An edge is such a side, if only in a single point,
/// unless one shortcut cuts off both of its ends.
#[derive(Clone, Debug)]
pub(super) enum Segment<C> {
    Edge(Edge),
    Shortcut(Shortcut<C>),
}

impl<C> PartialEq for Segment<C> {
    #[inline(always)]
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Segment::Edge(ours), Segment::Edge(theirs)) => ours == theirs,
            (Segment::Shortcut(ours), Segment::Shortcut(theirs)) => Arc::ptr_eq(ours, theirs),
            _ => false,
        }
    }
}

impl<C> Segment<C> {
    #[inline(always)]
    pub fn edge(&self) -> Option<Edge> {
        match self {
            Segment::Edge(edge) => Some(*edge),
            Segment::Shortcut(_) => None,
        }
    }

    #[inline(always)]
    pub fn shortcut(&self) -> Option<&Shortcut<C>> {
        match self {
            Segment::Edge(_) => None,
            Segment::Shortcut(shortcut) => Some(shortcut),
        }
    }

    /// The edge of a segment that has an equality point on it. Such a segment is always an edge,
    /// because shortcuts stay above the inner hull.
    #[inline(always)]
    pub fn crossed_edge(&self) -> Edge {
        self.edge().expect("shortcuts are conservative")
    }

    #[inline(always)]
    pub fn touches(&self, vertex: Locator) -> bool {
        self.edge().is_some_and(|it| it.0.contains(&Some(vertex)))
    }
}

/// One input, which is not empty, as a chain from the foot of one wall to that of the other.
pub(super) struct Hull<'a, C, T> {
    pub vertices: &'a Vertices<C, T>,
    pub input: Input,
    pub ends: Pair,
}

impl<'a, C: Coordinate, T> Hull<'a, C, T> {
    #[inline(always)]
    pub fn point(&self, vertex: Locator) -> &'a Point<C> {
        &self.vertices[vertex].point
    }

    /// The vertex at one end.
    #[inline(always)]
    pub fn end(&self, side: Side) -> &'a Point<C> {
        self.point(self.ends[side].expect("the hull is not empty"))
    }

    /// Whether this hull reaches further to one side than the other does.
    pub fn outreaches(&self, other: &Self, side: Side) -> bool {
        Corner::Vertex(self.end(side)).is_beyond(self.input, side, other.end(side))
    }

    /// The edge that leaves a vertex, or the foot behind one, towards `side`.
    #[inline(always)]
    pub fn edge_from(&self, near: Option<Locator>, side: Side) -> Edge {
        let far = near.map_or(self.ends[side.opposite()], |it| {
            self.vertices[it].links[side]
        });
        Edge(facing(side, near, far))
    }

    /// The edges that lead from the left one of two vertices or feet to the right one.
    pub fn edges(&self, [left, right]: Pair) -> impl Iterator<Item = Edge> {
        std::iter::successors(Some(self.edge_from(left, Side::Right)), move |edge| {
            let next = edge.end(Side::Right);
            (next != right).then(|| self.edge_from(next, Side::Right))
        })
    }

    /// The vertices strictly between two vertices or feet.
    pub fn between(&self, bounds: Pair) -> impl Iterator<Item = Locator> {
        let right_ends = self.edges(bounds).map(|edge| edge.end(Side::Right));
        right_ends.map_while(move |end| end.filter(|_| end != bounds[Side::Right]))
    }

    #[inline(always)]
    pub fn edge_border(&self, edge: Edge) -> Border<'a, C> {
        match edge.0 {
            [Some(left), Some(right)] => Border::Under([self.point(left), self.point(right)]),
            [None, _] => Border::Wall(Side::Left, self.end(Side::Left)),
            [_, None] => Border::Wall(Side::Right, self.end(Side::Right)),
        }
    }

    #[inline(always)]
    pub fn border(&self, segment: &'a Segment<C>) -> Border<'a, C> {
        match segment {
            Segment::Edge(edge) => self.edge_border(*edge),
            Segment::Shortcut(line) => Border::Under([&line[0], &line[1]]),
        }
    }

    /// The line of the ray that leaves a vertex towards `side`: that of its edge on the other side.
    #[inline(always)]
    pub fn ray(&self, vertex: Locator, side: Side) -> Border<'a, C> {
        self.edge_border(self.edge_from(Some(vertex), side.opposite()))
    }

    #[inline(always)]
    pub fn edge_corner(&self, edge: Edge, side: Side) -> Corner<'a, C> {
        match edge.end(side) {
            Some(vertex) => Corner::Vertex(self.point(vertex)),
            None => Corner::Foot(self.end(side)),
        }
    }

    /// Where two consecutive segments meet.
    #[inline(always)]
    pub fn corner(&self, left: &'a Segment<C>, right: &'a Segment<C>) -> Corner<'a, C> {
        match (left, right) {
            (Segment::Edge(edge), Segment::Edge(_)) => self.edge_corner(*edge, Side::Right),
            _ => Corner::of([&self.border(left), &self.border(right)]),
        }
    }
}
