//! Makes a valid polygon of a path on the flat map.

use dynhull_predicates::{Orientation, Point, orientation};

use crate::LonLat;

/// The ring of the polygon that a path bounds. It has two positions if it has no area.
pub(super) fn close(mut path: Vec<LonLat>) -> Vec<LonLat> {
    let (first, last) = (path[0], path[path.len() - 1]);
    if (last.lon - first.lon).abs() == 360.0 {
        // Only a path round a pole crosses the whole map, and it has that pole on its left.
        let lat = 90_f64.copysign(last.lon);
        path.extend([last, first].map(|end| LonLat { lat, ..end }));
    } else if first == last {
        path.pop();
    }
    let points: Vec<_> = path.iter().copied().map(Point::from).collect();
    if is_simple(points.clone()) {
        return path;
    }
    // The two sides of a sliver may cross once they are straight.
    let ring = dynhull_measures::convex_hull(&points);
    ring.into_iter().map(|index| path[index]).collect()
}

/// Whether a ring is a lower chain that runs east, and an upper chain that runs back strictly
/// above it. A hull has that shape on the map, since each meridian meets it in one piece.
fn is_simple(mut ring: Vec<Point<f64>>) -> bool {
    let least = (0..ring.len()).min_by_key(|&index| ring[index]);
    ring.rotate_left(least.unwrap_or(0));
    let greatest = (0..ring.len())
        .max_by_key(|&index| ring[index])
        .unwrap_or(0);
    ring.push(ring[0]);
    let lower = &ring[..=greatest];
    let upper: Vec<_> = ring[greatest..].iter().rev().copied().collect();
    let is_beside = |chain: &[Point<f64>], other: &[Point<f64>], side| {
        chain[1..chain.len() - 1].iter().all(|point| {
            let next = other.partition_point(|vertex| vertex < point);
            orientation(&other[next - 1], &other[next], point) == side
        })
    };
    ring.len() > 3
        && [lower, &upper]
            .iter()
            .all(|chain| chain.is_sorted_by(|a, b| a < b))
        && is_beside(lower, &upper, Orientation::Clockwise)
        && is_beside(&upper, lower, Orientation::CounterClockwise)
}
