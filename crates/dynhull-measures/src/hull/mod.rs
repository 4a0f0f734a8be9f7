//! The hull of a slice. A screen drops most points of a large one, a sieve drops most of the
//! rest, and a monotone chain takes what is left.

pub(crate) mod large;
mod sieve;
pub(crate) mod tiny;

use dynhull_predicates::{Coordinate, Orientation, Point, orientation};

use crate::batch::Threads;

/// A point and its index in the slice.
type Candidate<C> = (Point<C>, usize);

/// The indices of the hull's strict corners, counter-clockwise from the least by x and
/// then y. Of points at one position, the first is named.
///
/// Collinear points give two, and one position gives one. O(n log n), and O(n) for
/// points that fill an area evenly.
///
/// ```
/// # use dynhull_measures::convex_hull;
/// # use dynhull_predicates::Point;
/// let [a, b, c] = [Point::new(0, 0)?, Point::new(4, 0)?, Point::new(1, 3)?];
/// assert_eq!(convex_hull(&[c, Point::new(2, 0)?, b, a, c]), [3, 2, 0]);
/// # Ok::<(), dynhull_predicates::NotFinite>(())
/// ```
pub fn convex_hull<C: Coordinate>(points: &[Point<C>]) -> Vec<usize> {
    screened(points, sieved_corners)
}

/// As [`convex_hull`], with the positions on the edges too, each once.
///
/// Collinear points are listed from the least to the greatest.
///
/// ```
/// # use dynhull_measures::convex_boundary;
/// # use dynhull_predicates::Point;
/// let [a, b, c] = [Point::new(0, 0)?, Point::new(4, 0)?, Point::new(1, 3)?];
/// assert_eq!(convex_boundary(&[c, Point::new(2, 0)?, b, a, c]), [3, 1, 2, 0]);
/// # Ok::<(), dynhull_predicates::NotFinite>(())
/// ```
pub fn convex_boundary<C: Coordinate>(points: &[Point<C>]) -> Vec<usize> {
    screened(points, |points| {
        ring(points, |turn, convex| turn != convex.reversed())
    })
}

fn screened<C: Coordinate>(points: &[Point<C>], ring: fn(&[Point<C>]) -> Vec<usize>) -> Vec<usize> {
    let Some(screen) = large::screen_of_sample(points) else {
        return ring(points);
    };
    let Ok(indices) = large::screened_ring(points, Threads::ONE, ring, &screen);
    indices
}

/// What [`convex_hull`] gives, without a screen.
pub(crate) fn sieved_corners<C: Coordinate>(points: &[Point<C>]) -> Vec<usize> {
    if points.len() > tiny::MOST {
        return ring(points, |turn, convex| turn == convex);
    }
    let mut corners = Vec::new();
    tiny::append_ring(points, &mut corners);
    corners
}

/// `keeps` is told the turn at a point, and the turn that a strict corner makes there.
fn ring<C: Coordinate>(
    points: &[Point<C>],
    keeps: impl Fn(Orientation, Orientation) -> bool,
) -> Vec<usize> {
    let [mut lower, upper] = sieve::map_halves(points, |half, sorted| {
        let convex = [Orientation::CounterClockwise, Orientation::Clockwise][half];
        monotone_chain(sorted, |turn| keeps(turn, convex))
    });
    // The halves share their ends, and share more only if all points are collinear.
    if let [_, between @ .., _] = &upper[..]
        && upper[1] != lower[1]
    {
        lower.extend(between.iter().rev());
    }
    lower
}

/// The indices of the ascending candidates that stay when every turn must be one that it `keeps`.
fn monotone_chain<C: Coordinate>(
    sorted: &[Candidate<C>],
    keeps: impl Fn(Orientation) -> bool,
) -> Vec<usize> {
    let mut chain: Vec<&Candidate<C>> = Vec::with_capacity(sorted.len());
    for next @ (point, index) in sorted {
        if let Some(last) = chain.last_mut()
            && last.0 == *point
        {
            if *index < last.1 {
                *last = next;
            }
            continue;
        }
        while let [.., (left, _), (middle, _)] = chain[..]
            && !keeps(orientation(left, middle, point))
        {
            chain.pop();
        }
        chain.push(next);
    }
    chain.into_iter().map(|&(_, index)| index).collect()
}
