//! Drops inner points by comparisons alone.
//!
//! The plane is cut into vertical strips. A point is strictly below the upper half of
//! the hull if there is a higher point in a strip to its left, and another in a strip
//! to its right. The same holds for the lower half, upside down.
//!
//! All of this is done on the nearest `f64`s. Rounding is monotone, so floats that
//! differ prove that the coordinates differ in the same way, and no test needs an
//! error bound.

use dynhull_predicates::{Coordinate, Point};

use super::Candidate;
use crate::strips::{Strips, greater, lesser};

/// Fewer points are sorted sooner than sieved.
const FEWEST_TO_SIEVE: usize = 32;

/// Dealing into more strips than this misses the cache more than it saves in sorting.
const MOST_STRIPS_TO_DEAL: usize = 1 << 13;

/// Calls `visit` for the lower half and then for the upper, with its number and with
/// ascending points among which are all that lie on it.
pub(super) fn map_halves<C: Coordinate, T>(
    points: &[Point<C>],
    visit: impl Fn(usize, &[Candidate<C>]) -> T,
) -> [T; 2] {
    if points.len() < FEWEST_TO_SIEVE {
        let mut all: Vec<_> = points.iter().cloned().zip(0..).collect();
        sort(&mut all);
        return [0, 1].map(|half| visit(half, &all));
    }
    let strips = strips_across(points);
    let covered = covered_heights(points, &strips);
    let mut halves = [(); 2].map(|()| Vec::with_capacity(4 * strips.count));
    for (index, point) in points.iter().enumerate() {
        let (heights, cover) = (heights(point), covered[strip_of(&strips, point)]);
        for half in 0..2 {
            if heights[half] >= cover[half] {
                halves[half].push(index);
            }
        }
    }
    // Fresh memory is slow to touch, so the halves share this.
    let mut sorted = vec![(points[0].clone(), 0); halves[0].len().max(halves[1].len())];
    [0, 1].map(|half| {
        let indices = std::mem::take(&mut halves[half]);
        let sorted = &mut sorted[..indices.len()];
        sort_by_strips(points, indices, &strips, sorted);
        visit(half, sorted)
    })
}

/// How far out a point is towards the lower half, and towards the upper.
type Heights = [f64; 2];

const NO_HEIGHTS: Heights = [f64::NEG_INFINITY; 2];

#[inline]
fn heights<C: Coordinate>(point: &Point<C>) -> Heights {
    let y = point.y().to_f64();
    [-y, y]
}

#[inline]
fn raise(record: &mut Heights, heights: Heights) {
    *record = [0, 1].map(|half| greater(record[half], heights[half]));
}

/// For each strip, the heights that are reached both to its left and to its right.
fn covered_heights<C: Coordinate>(points: &[Point<C>], strips: &Strips) -> Vec<Heights> {
    let mut peaks = vec![NO_HEIGHTS; strips.count];
    for point in points {
        raise(&mut peaks[strip_of(strips, point)], heights(point));
    }
    let mut covered = Vec::with_capacity(strips.count);
    let (mut on_left, mut on_right) = (NO_HEIGHTS, NO_HEIGHTS);
    for &peak in &peaks {
        covered.push(on_left);
        raise(&mut on_left, peak);
    }
    for (cover, &peak) in covered.iter_mut().zip(&peaks).rev() {
        *cover = [0, 1].map(|half| lesser(cover[half], on_right[half]));
        raise(&mut on_right, peak);
    }
    covered
}

/// Deals the points at these indices into their strips, which leaves only short runs to sort.
fn sort_by_strips<C: Coordinate>(
    points: &[Point<C>],
    indices: Vec<usize>,
    strips: &Strips,
    sorted: &mut [Candidate<C>],
) {
    let strips = strips.recut(indices.len().clamp(1, MOST_STRIPS_TO_DEAL));
    // Each strip's entry is its size at first, then its start, and its end once it is filled.
    let mut places = vec![0; strips.count];
    for &index in &indices {
        places[strip_of(&strips, &points[index])] += 1;
    }
    let mut total = 0;
    for place in &mut places {
        total += std::mem::replace(place, total);
    }
    for index in indices {
        let place = &mut places[strip_of(&strips, &points[index])];
        sorted[*place] = (points[index].clone(), index);
        *place += 1;
    }
    let mut start = 0;
    for end in places {
        sort(&mut sorted[start..end]);
        start = end;
    }
}

fn sort<C: Coordinate>(candidates: &mut [Candidate<C>]) {
    // Sorting by key asks only for `<`, which is faster than a three-way comparison.
    candidates.sort_unstable_by_key(|(point, _)| point.clone());
}

/// About √n strips, over the range of a sample. The choice decides only the speed.
fn strips_across<C: Coordinate>(points: &[Point<C>]) -> Strips {
    let count = points.len().isqrt();
    let sample = points.iter().step_by(count.div_ceil(4));
    let (left, right) = sample
        .map(|point| point.x().to_f64())
        .fold((f64::MAX, f64::MIN), |(left, right), x| {
            (lesser(left, x), greater(right, x))
        });
    Strips::new(count, left, right - left)
}

#[inline]
fn strip_of<C: Coordinate>(strips: &Strips, point: &Point<C>) -> usize {
    strips.at(point.x().to_f64())
}
