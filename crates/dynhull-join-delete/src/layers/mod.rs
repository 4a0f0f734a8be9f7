//! Convex layers, by three methods in turn.
//!
//! [`columns`] is fastest when layers are few or large, and [`strips`] on most other input. Neither
//! has a good worst case, so each works on a [`budget`] of O(n log n) steps and hands over what is
//! left when that is spent. [`onion`] peels any remainder in O(n log n).

mod boundary;
mod budget;
mod columns;
mod onion;
mod strips;

use dynhull_predicates::{Coordinate, Point};

use self::budget::Limits;
use crate::BlockTuning;

/// The layer of a point that has not been peeled.
const UNPEELED: usize = 0;

/// Each point's convex layer, from 1, in the order given. O(n log n) time, O(n) space.
///
/// The first layer is every point on the boundary of the convex hull, at a
/// corner or on an edge; the second is the first layer of the rest, and so on.
///
/// ```
/// use dynhull_join_delete::{Point, convex_layers};
///
/// let points = [(0, 0), (4, 0), (0, 4), (2, 2), (1, 1)].map(|(x, y)| Point::new(x, y).unwrap());
/// assert_eq!(convex_layers(&points), [1, 1, 1, 1, 2]);
/// ```
pub fn convex_layers<C: Coordinate>(points: &[Point<C>]) -> Vec<usize> {
    peel(points, Limits::DEFAULT, BlockTuning::DEFAULT)
}

/// A tuning that forbids scans also cuts the two scanning methods short.
#[doc(hidden)]
pub fn convex_layers_with_tuning<C: Coordinate>(
    points: &[Point<C>],
    tuning: BlockTuning,
) -> Vec<usize> {
    match tuning.scan_limit {
        0 => peel(points, Limits::MINIMAL, tuning),
        _ => peel(points, Limits::DEFAULT, tuning),
    }
}

fn peel<C: Coordinate>(points: &[Point<C>], limits: Limits, tuning: BlockTuning) -> Vec<usize> {
    let mut layers = vec![UNPEELED; points.len()];
    let mut sorted: Vec<_> = points.iter().cloned().zip(0..).collect();
    let budget = limits.for_columns(points.len());
    let depth = columns::sort_and_peel(&mut sorted, &mut layers, budget);

    // The other methods take each position once, and count their layers from 1 again.
    let positions = || sorted.chunk_by(|a, b| a.0 == b.0);
    let distinct: Vec<_> = positions().map(|copies| copies[0].0.clone()).collect();
    let mut inner_layers = vec![UNPEELED; distinct.len()];
    let budget = limits.for_strips(distinct.len());
    let inner_depth = strips::peel(&distinct, &mut inner_layers, limits.strip_width, budget);
    onion::peel(&distinct, &mut inner_layers, inner_depth, tuning);
    for (copies, layer) in positions().zip(inner_layers) {
        for &(_, index) in copies {
            layers[index] = depth + layer;
        }
    }
    layers
}

#[cfg(test)]
mod tests;
