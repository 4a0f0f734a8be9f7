//! The hull of very many rows. Most lie inside the hull of a sample, and one pass drops those.

use dynhull_predicates::Point;

use super::convex_hull;
use crate::batch::Threads;
use crate::row::Row;
use crate::screen::{self, BLOCK, Screen};

/// Fewer rows are sieved sooner than screened.
const FEWEST_TO_SCREEN: usize = 1 << 13;

/// The rows that one thread takes at a time.
const PIECE: usize = 1 << 17;

/// The indices of the rows that `ring` picks from among those that may lie on the boundary.
pub(crate) fn screened_ring<R: Row>(
    rows: &[R],
    threads: Threads,
    ring: impl Fn(&[Point<R::Coordinate>]) -> Vec<usize>,
    screen: &Screen,
) -> Result<Vec<usize>, R::Error> {
    let pieces = rows.chunks(PIECE).zip((0..).step_by(PIECE));
    let (mut points, mut indices) = (Vec::new(), Vec::new());
    for outer in threads.map(pieces.collect(), |(piece, start)| {
        outer_indices(piece, start, screen)
    }) {
        points.reserve(outer.len());
        for &index in &outer {
            points.push(rows[index].point(index)?);
        }
        indices.extend(outer);
    }
    Ok(ring(&points).into_iter().map(|at| indices[at]).collect())
}

/// The screen of a sample's hull, unless the rows are few or it would drop few of them.
pub(crate) fn screen_of_sample<R: Row>(rows: &[R]) -> Option<Screen> {
    if rows.len() < FEWEST_TO_SCREEN {
        return None;
    }
    // The sample has about n^(2/3) rows, which balances its cost against that of the rows that
    // it leaves. An odd stride meets the commonest periods in the input at every phase.
    let stride = (rows.len() as f64).cbrt() as usize | 1;
    let sample = rows
        .iter()
        .step_by(stride)
        .filter_map(|row| row.point(0).ok());
    let sample: Vec<_> = sample.collect();
    let corners = convex_hull(&sample).into_iter();
    let ring: Vec<_> = corners.map(|index| sample[index].clone()).collect();
    (3..sample.len() / 4)
        .contains(&ring.len())
        .then(|| Screen::new(&ring, rows.len()))
}

/// The ascending indices, counted from `start`, of the rows that are not surely inside.
fn outer_indices<R: Row>(rows: &[R], start: usize, screen: &Screen) -> Vec<usize> {
    let mut outer = Vec::new();
    for (block, start) in rows.chunks(BLOCK).zip((start..).step_by(BLOCK)) {
        screen::indices(screen.not_inside(block)).for_each(|index| outer.push(start + index));
    }
    outer
}
