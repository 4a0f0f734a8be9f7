//! Every hull query, by looking at every vertex.

use dynhull_predicates::Orientation::{Clockwise, Collinear, CounterClockwise};
use dynhull_predicates::Point;

use super::{convex_chain, dot, doubled_area, orientation, sorted_positions};
use crate::{Exact, TestCoordinate};

/// Where a point lies with respect to a hull.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Location {
    /// In the interior.
    Inside,
    /// On an edge or a vertex.
    Boundary,
    /// Anywhere else.
    Outside,
}

/// The convex hull of a fixed multiset. A line is given as two distinct points on it.
#[derive(Clone, Debug)]
pub struct Hull<C> {
    ring: Vec<Point<C>>,
}

impl<C: TestCoordinate> Hull<C> {
    /// The hull of the points.
    pub fn of<'a>(points: impl IntoIterator<Item = &'a Point<C>>) -> Self {
        let sorted = sorted_positions(points);
        let mut ring = convex_chain(&sorted, CounterClockwise);
        if let [_, between @ .., _] = &convex_chain(&sorted, Clockwise)[..] {
            ring.extend(between.iter().rev().cloned());
        }
        Self { ring }
    }

    /// The strict corners, counter-clockwise from the lexicographically least.
    pub fn vertices(&self) -> &[Point<C>] {
        &self.ring
    }

    /// The same ring starting at `vertex`, if that is one.
    pub fn vertices_from(&self, vertex: &Point<C>) -> Option<Vec<Point<C>>> {
        let (before, after) = self.ring.split_at(self.index_of(vertex)?);
        Some([after, before].concat())
    }

    /// The vertex farthest along `direction`; on a tie the lexicographically greatest.
    pub fn extreme(&self, direction: &Point<C>) -> Option<Point<C>> {
        let vertices = self.ring.iter();
        vertices.max_by_key(|&it| (dot(direction, it), it)).cloned()
    }

    /// Where `query` lies.
    pub fn locate(&self, query: &Point<C>) -> Location {
        let mut location = Location::Inside;
        for [from, to] in self.edges() {
            match orientation(from, to, query) {
                Clockwise => return Location::Outside,
                Collinear => location = Location::Boundary,
                CounterClockwise => {}
            }
        }
        // The edges of a point or a segment do not bound it along its own line.
        match &self.ring[..] {
            [] => Location::Outside,
            [only] if only != query => Location::Outside,
            [least, greatest] if query < least || greatest < query => Location::Outside,
            _ => location,
        }
    }

    /// The vertices before and after `vertex`, if that is one.
    pub fn neighbors(&self, vertex: &Point<C>) -> Option<[Point<C>; 2]> {
        let (index, len) = (self.index_of(vertex)?, self.ring.len());
        Some([len - 1, 1].map(|step| self.ring[(index + step) % len].clone()))
    }

    /// The neighbours that `query` would have, if it is outside a hull that is not empty.
    pub fn tangents(&self, query: &Point<C>) -> Option<[Point<C>; 2]> {
        if self.ring.is_empty() || self.locate(query) != Location::Outside {
            return None;
        }
        Self::of(self.ring.iter().chain([query])).neighbors(query)
    }

    /// Whether the line touches or cuts the hull.
    pub fn meets(&self, from: &Point<C>, to: &Point<C>) -> bool {
        let all_turn = |turn| self.ring.iter().all(|it| orientation(from, to, it) == turn);
        !all_turn(Clockwise) && !all_turn(CounterClockwise)
    }

    /// The edge that leaves the open half-plane left of the line, and the one that enters it.
    pub fn crossing(&self, from: &Point<C>, to: &Point<C>) -> Option<[[Point<C>; 2]; 2]> {
        let is_left = |vertex| orientation(from, to, vertex) == CounterClockwise;
        let edge_with = |sides| {
            let edge = self.edges().find(|edge| edge.map(is_left) == sides)?;
            Some(edge.map(Point::clone))
        };
        Some([edge_with([true, false])?, edge_with([false, true])?])
    }

    /// The area, rounded once.
    pub fn area(&self) -> f64 {
        let triangles = self.edges().map(|[a, b]| doubled_area(&self.ring[0], a, b));
        // Reducing as it goes keeps a sum of fractions short.
        let doubled = triangles.fold(Exact::from(0), |sum, it| (sum + it).to_fraction().into());
        (doubled * Exact::from_float(0.5)).to_f64()
    }

    /// The perimeter, to about 1e-15 relative.
    pub fn perimeter(&self) -> f64 {
        let mut sum = Exact::from(0);
        for [from, to] in self.edges() {
            let [dx, dy] = [Point::x, Point::y].map(|axis| axis(to).exact() - axis(from).exact());
            let length = (dx.clone() * dx + dy.clone() * dy).square_root();
            if length.is_infinite() {
                return length;
            }
            sum = sum + Exact::from_float(length);
        }
        sum.to_f64()
    }

    fn index_of(&self, vertex: &Point<C>) -> Option<usize> {
        self.ring.iter().position(|it| it == vertex)
    }

    pub(super) fn edges(&self) -> impl Iterator<Item = [&Point<C>; 2]> {
        let next = self.ring.iter().cycle().skip(1);
        self.ring.iter().zip(next).map(<[_; 2]>::from)
    }
}
