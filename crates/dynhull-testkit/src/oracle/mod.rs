//! Exact answers by brute force, written to be plainly right and not to be fast.

mod hull;
mod lines;
mod measures;

use std::cmp::Ordering;
use std::collections::BTreeMap;

use dynhull_predicates::{Orientation, Point};

pub use hull::{Hull, Location};
pub use lines::{k_level, lowest_line, meeting_time, value_at};
pub use measures::{Rectangle, assert_close};

use crate::{Exact, TestCoordinate};

/// Twice the signed area of the triangle; positive if it is counter-clockwise.
pub fn doubled_area<C: TestCoordinate>(a: &Point<C>, b: &Point<C>, c: &Point<C>) -> Exact {
    let (x, y) = (a.x().exact(), a.y().exact());
    (b.x().exact() - x.clone()) * (c.y().exact() - y.clone())
        - (b.y().exact() - y) * (c.x().exact() - x)
}

/// Which way the path from `a` through `b` to `c` turns.
pub fn orientation<C: TestCoordinate>(a: &Point<C>, b: &Point<C>, c: &Point<C>) -> Orientation {
    match doubled_area(a, b, c).signum() {
        Ordering::Less => Orientation::Clockwise,
        Ordering::Equal => Orientation::Collinear,
        Ordering::Greater => Orientation::CounterClockwise,
    }
}

/// The dot product of two vectors.
pub fn dot<C: TestCoordinate>(a: &Point<C>, b: &Point<C>) -> Exact {
    a.x().exact() * b.x().exact() + a.y().exact() * b.y().exact()
}

/// The strictly clockwise chain from the lexicographically least point to the greatest.
pub fn upper_hull<'a, C: TestCoordinate>(
    points: impl IntoIterator<Item = &'a Point<C>>,
) -> Vec<Point<C>> {
    convex_chain(&sorted_positions(points), Orientation::Clockwise)
}

/// Each point's convex layer, from 1. Points on an edge belong to that edge's layer.
pub fn layers<C: TestCoordinate>(points: &[Point<C>]) -> Vec<usize> {
    let mut layer_of = BTreeMap::new();
    let mut remaining = sorted_positions(points);
    let mut layer = 0;
    while !remaining.is_empty() {
        layer += 1;
        let hull = Hull::of(remaining.iter().copied());
        let peeled = remaining.extract_if(.., |point| hull.locate(point) != Location::Inside);
        layer_of.extend(peeled.map(|point| (point, layer)));
    }
    points.iter().map(|point| layer_of[point]).collect()
}

fn sorted_positions<'a, C: TestCoordinate>(
    points: impl IntoIterator<Item = &'a Point<C>>,
) -> Vec<&'a Point<C>> {
    let mut positions: Vec<_> = points.into_iter().collect();
    positions.sort();
    positions.dedup();
    positions
}

/// Andrew's monotone chain over distinct sorted points; every turn of the result is `bend`.
pub fn convex_chain<C: TestCoordinate>(sorted: &[&Point<C>], bend: Orientation) -> Vec<Point<C>> {
    let mut chain: Vec<&Point<C>> = Vec::new();
    for &point in sorted {
        while let [.., before, last] = chain[..]
            && orientation(before, last, point) != bend
        {
            chain.pop();
        }
        chain.push(point);
    }
    chain.into_iter().cloned().collect()
}
