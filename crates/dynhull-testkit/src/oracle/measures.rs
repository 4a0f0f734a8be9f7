//! What is measured on a hull, by trying every pair of vertices and every edge.

use dynhull_predicates::Point;

use super::{Hull, Location, doubled_area};
use crate::{Exact, TestCoordinate};

/// Panics unless a length or an area is as accurate as the library promises.
#[track_caller]
pub fn assert_close(found: f64, expected: f64) {
    let slack = 1e-12 * expected.abs().clamp(f64::MIN_POSITIVE * 1e3, f64::MAX);
    // Within rounding of the greatest float, either side of the overflow is right.
    let error = (found.min(f64::MAX) - expected.min(f64::MAX)).abs();
    assert!(
        !found.is_nan() && error <= slack,
        "found {found:e}, expected {expected:e}"
    );
}

/// An enclosing rectangle.
#[derive(Clone, Debug)]
pub struct Rectangle {
    /// The x and y of the corners, counter-clockwise from the least.
    pub corners: [[Exact; 2]; 4],
    /// The longer and the shorter.
    pub sides: [f64; 2],
    /// The area.
    pub area: Exact,
}

fn quotient(numerator: Exact, denominator: Exact) -> Exact {
    if numerator.signum().is_eq() {
        return numerator;
    }
    (numerator.to_fraction() / denominator.to_fraction()).into()
}

/// The dot product of `from → a` and `from → b`.
fn dot_from<C: TestCoordinate>(from: &Point<C>, a: &Point<C>, b: &Point<C>) -> Exact {
    let [x, y] = [Point::x, Point::y].map(|axis| {
        (axis(a).exact() - axis(from).exact()) * (axis(b).exact() - axis(from).exact())
    });
    x + y
}

/// The square of `product`, a dot or cross product with the edge, over the edge's.
fn squared_extent<C: TestCoordinate>(product: Exact, [from, to]: [&Point<C>; 2]) -> Exact {
    quotient(product.clone() * product, dot_from(from, to, to))
}

impl<C: TestCoordinate> Hull<C> {
    /// The positions of `points` on the boundary, each once, in the order of the ring.
    pub fn boundary(&self, points: &[Point<C>]) -> Vec<Point<C>> {
        let mut boundary = Vec::new();
        for [from, to] in self.edges() {
            let span = from.min(to)..=from.max(to);
            let mut on_edge: Vec<_> = points.iter().filter(|it| span.contains(it)).collect();
            on_edge.retain(|it| doubled_area(from, to, it).signum().is_eq());
            on_edge.sort_by_key(|it| dot_from(from, it, it));
            for point in on_edge {
                if !boundary.contains(point) {
                    boundary.push(point.clone());
                }
            }
        }
        boundary
    }

    /// The greatest distance, and the least pair of vertices that has it.
    pub fn diameter(&self) -> (f64, Option<[Point<C>; 2]>) {
        let ring = self.vertices();
        let pairs = ring.iter().flat_map(|a| ring.iter().map(move |b| [a, b]));
        let ends = pairs.min_by_key(|&[a, b]| (std::cmp::Reverse(dot_from(a, b, b)), a, b));
        let length = ends.map_or(0.0, |[a, b]| dot_from(a, b, b).square_root());
        (length, ends.map(|ends| ends.map(Point::clone)))
    }

    /// The least extent across an edge.
    pub fn width(&self) -> f64 {
        let extents = self
            .edges()
            .map(|edge| squared_extent(self.across(edge), edge));
        extents.min().map_or(0.0, |it| it.square_root())
    }

    /// The smallest of the rectangles along the edges; on a tie the first.
    pub fn rectangle(&self) -> Option<Rectangle> {
        let (edge @ [from, to], back, front, area) = self
            .edges()
            .map(|edge @ [from, to]| {
                let along = || self.vertices().iter().map(|it| dot_from(from, to, it));
                let [back, front] = [along().min(), along().max()].map(|it| it.expect("a vertex"));
                let product = (front.clone() - back.clone()) * self.across(edge);
                (edge, back, front, quotient(product, dot_from(from, to, to)))
            })
            .min_by(|a, b| a.3.cmp(&b.3))?;
        let (bottom, top) = (Exact::from(0), self.across(edge));
        let [dx, dy] = [Point::x, Point::y].map(|axis| axis(to).exact() - axis(from).exact());
        let places = [
            (&back, &bottom),
            (&front, &bottom),
            (&front, &top),
            (&back, &top),
        ];
        let mut corners = places.map(|(along, across)| {
            let x = along.clone() * dx.clone() - across.clone() * dy.clone();
            let y = along.clone() * dy.clone() + across.clone() * dx.clone();
            [(from.x(), x), (from.y(), y)]
                .map(|(start, step)| start.exact() + quotient(step, dot_from(from, to, to)))
        });
        let least = (0..4).min_by_key(|&index| &corners[index])?;
        corners.rotate_left(least);
        let [a, b] = [front - back, top].map(|it| squared_extent(it, edge).square_root());
        let sides = [a.max(b), a.min(b)];
        Some(Rectangle {
            corners,
            sides,
            area,
        })
    }

    /// The distance to `query` with the nearest vertex, or the two ends of the nearest edge,
    /// which for a segment is the one that faces `query`. No points unless it is outside.
    pub fn distance(&self, query: &Point<C>) -> Option<(f64, Vec<Point<C>>)> {
        if self.locate(query) != Location::Outside {
            return Some((0.0, Vec::new()));
        }
        let vertices = self.vertices().iter();
        let vertices = vertices.map(|it| (dot_from(query, it, it), vec![it.clone()]));
        let edges = self.edges().filter_map(|edge @ [from, to]| {
            let is_acute = |at, other| dot_from(at, other, query).signum().is_gt();
            let area = doubled_area(from, to, query);
            (area.signum().is_lt() && is_acute(from, to) && is_acute(to, from))
                .then(|| (squared_extent(area, edge), edge.map(Point::clone).to_vec()))
        });
        let (squared, nearest) = vertices.chain(edges).min()?;
        Some((squared.square_root(), nearest))
    }

    /// The hull's extent across an edge, times the edge's length.
    fn across(&self, [from, to]: [&Point<C>; 2]) -> Exact {
        let areas = self.vertices().iter().map(|it| doubled_area(from, to, it));
        areas.max().expect("an edge has vertices")
    }
}
