//! The hull of a slice: a sieve drops most points, and a monotone chain takes the rest.

mod sieve;

use dynhull_predicates::{Coordinate, Orientation, Point, orientation};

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
    ring(points, |turn, convex| turn == convex)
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
    ring(points, |turn, convex| turn != convex.reversed())
}

/// `keeps` is told the turn at a point, and the turn that a strict corner makes there.
fn ring<C: Coordinate>(
    points: &[Point<C>],
    keeps: impl Fn(Orientation, Orientation) -> bool,
) -> Vec<usize> {
    let [mut lower, mut upper] = sieve::sorted_candidates(points);
    for (half, convex) in [
        (&mut lower, Orientation::CounterClockwise),
        (&mut upper, Orientation::Clockwise),
    ] {
        reduce_to_chain(half, |turn| keeps(turn, convex));
    }
    // The halves share their ends, and share more only if all points are collinear.
    let way_back = match &upper[..] {
        [_, between @ .., _] if upper[1].1 != lower[1].1 => between,
        _ => &[],
    };
    let ring = lower.iter().chain(way_back.iter().rev());
    ring.map(|&(_, index)| index).collect()
}

/// The monotone chain, in place: the front of the ascending candidates serves as its stack.
fn reduce_to_chain<C: Coordinate>(
    sorted: &mut Vec<Candidate<C>>,
    keeps: impl Fn(Orientation) -> bool,
) {
    let mut len = 0;
    for next in 0..sorted.len() {
        let (point, index) = &sorted[next];
        if let [.., (last, first_index)] = &sorted[..len]
            && last == point
        {
            sorted[len - 1].1 = *first_index.min(index);
            continue;
        }
        while let [.., (left, _), (middle, _)] = &sorted[..len]
            && !keeps(orientation(left, middle, point))
        {
            len -= 1;
        }
        sorted[len] = sorted[next].clone();
        len += 1;
    }
    sorted.truncate(len);
}
