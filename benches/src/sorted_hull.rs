//! A static hull in two sorted arrays: the least that building or querying a hull can cost.

use dynhull::{Location, Orientation, Point};
use dynhull_predicates::chain::is_corner;
use dynhull_predicates::{compare_along, orientation};

/// The hull of at least one point.
pub struct SortedHull {
    upper: Vec<Point<f64>>,
    /// The upper hull of the points after a half turn.
    turned_lower: Vec<Point<f64>>,
}

fn monotone_chain(sorted: impl Iterator<Item = Point<f64>>) -> Vec<Point<f64>> {
    let mut chain = Vec::new();
    for point in sorted {
        while let [.., left, middle] = &chain[..]
            && !is_corner(left, middle, &point)
        {
            chain.pop();
        }
        chain.push(point);
    }
    chain
}

/// The start of the first edge for which `passes` is false, or else the last vertex.
fn search_edges(
    chain: &[Point<f64>],
    passes: impl Fn(&Point<f64>, &Point<f64>) -> bool,
) -> Option<Point<f64>> {
    let (mut start, mut len) = (0, chain.len().saturating_sub(1));
    while len > 0 {
        let middle = start + len / 2;
        if passes(&chain[middle], &chain[middle + 1]) {
            start += len - len / 2;
        }
        len /= 2;
    }
    chain.get(start).copied()
}

/// Where the probe lies with respect to the region under a chain, and the vertices before it.
fn locate_under(chain: &[Point<f64>], probe: &Point<f64>) -> (Location, usize) {
    let before = chain.partition_point(|vertex| vertex < probe);
    let location = match chain.get(before) {
        Some(vertex) if vertex == probe => Location::Boundary,
        Some(vertex) if before > 0 => match orientation(&chain[before - 1], vertex, probe) {
            Orientation::Clockwise => Location::Inside,
            Orientation::Collinear => Location::Boundary,
            Orientation::CounterClockwise => Location::Outside,
        },
        _ => Location::Outside,
    };
    (location, before)
}

/// The right and the left neighbour that the probe would have on a chain.
fn touching(chain: &[Point<f64>], probe: &Point<f64>) -> [Option<Point<f64>>; 2] {
    let (Location::Outside, before) = locate_under(chain, probe) else {
        return [None; 2];
    };
    [
        search_edges(&chain[before..], |a, b| !is_corner(probe, a, b)),
        search_edges(&chain[..before], |a, b| is_corner(a, b, probe)),
    ]
}

impl SortedHull {
    /// Sorts the points and runs a monotone chain for each half.
    pub fn of(mut points: Vec<Point<f64>>) -> Self {
        points.sort_unstable();
        points.dedup();
        Self {
            upper: monotone_chain(points.iter().copied()),
            turned_lower: monotone_chain(points.iter().rev().map(Point::half_turn)),
        }
    }

    /// The strict corners, counter-clockwise from the least.
    pub fn vertices(&self) -> Vec<Point<f64>> {
        let lower = self.turned_lower.iter().rev().map(Point::half_turn);
        let inner = self.upper.iter().skip(1).rev().skip(1).copied();
        lower.chain(inner).collect()
    }

    /// The vertex farthest along a direction that is normal to no edge.
    pub fn extreme(&self, direction: &Point<f64>) -> Option<Point<f64>> {
        let search = |chain, direction: &Point<f64>| {
            search_edges(chain, |a, b| compare_along(direction, a, b).is_le())
        };
        if *direction.y() > 0.0 {
            search(&self.upper, direction)
        } else {
            search(&self.turned_lower, &direction.half_turn()).map(|it| it.half_turn())
        }
    }

    /// Where the probe lies.
    pub fn locate(&self, probe: &Point<f64>) -> Location {
        match locate_under(&self.upper, probe).0 {
            Location::Inside => locate_under(&self.turned_lower, &probe.half_turn()).0,
            location => location,
        }
    }

    /// The neighbours that the probe would have, if it is outside.
    pub fn tangents(&self, probe: &Point<f64>) -> Option<[Point<f64>; 2]> {
        let upper = touching(&self.upper, probe);
        if let [Some(previous), Some(next)] = upper {
            return Some([previous, next]);
        }
        let lower = touching(&self.turned_lower, &probe.half_turn());
        let either = |side: usize| upper[side].or(lower[side].map(|it| it.half_turn()));
        Some([either(0)?, either(1)?])
    }
}
