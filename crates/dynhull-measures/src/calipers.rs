//! Rotating calipers: as a line rolls round the hull from edge to edge, the vertex
//! that is farthest out in a direction tied to that line only moves forward.

use dynhull_predicates::metric::{compare_distances, compare_heights, distance, height};
use dynhull_predicates::{Coordinate, Orientation, Point, turn};

/// The two points of a hull that are farthest apart. `V` is what names a vertex.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Diameter<V> {
    /// The distance between them, or 0 if there are no points.
    pub length: f64,
    /// The lesser by x and then y, and the greater; of several such pairs the least.
    /// `None` if there are no points.
    pub ends: Option<[V; 2]>,
}

impl<V> Diameter<V> {
    /// The same diameter with other names for its ends.
    ///
    /// ```
    /// # use dynhull_measures::Point;
    /// let ring = [Point::new(0, 0)?, Point::new(4, 3)?];
    /// let diameter = dynhull_measures::diameter(&ring).map(|index| ring[index]);
    /// assert_eq!(diameter.ends, Some(ring));
    /// # Ok::<(), dynhull_measures::NotFinite>(())
    /// ```
    pub fn map<W>(self, rename: impl FnMut(V) -> W) -> Diameter<W> {
        Diameter {
            length: self.length,
            ends: self.ends.map(|ends| ends.map(rename)),
        }
    }
}

/// The diameter of a hull, given its strict corners counter-clockwise. Its ends are
/// indices into the ring. O(h) for h corners.
///
/// ```
/// # use dynhull_measures::Point;
/// let ring = [Point::new(0, 0)?, Point::new(4, 0)?, Point::new(0, 3)?];
/// let diameter = dynhull_measures::diameter(&ring);
/// assert_eq!((diameter.length, diameter.ends), (5.0, Some([2, 1])));
/// # Ok::<(), dynhull_measures::NotFinite>(())
/// ```
pub fn diameter<C: Coordinate>(ring: &[Point<C>]) -> Diameter<usize> {
    let points = |ends: &[usize; 2]| ends.map(|index| &ring[index]);
    // Roll two parallel lines on from the ends of a diameter until one lies along an edge.
    // That edge starts at one end, and its top is the other.
    let ends = tops(ring)
        .map(|(start, top)| {
            if ring[start] <= ring[top] {
                [start, top]
            } else {
                [top, start]
            }
        })
        .min_by(|a, b| {
            let (a, b) = (points(a), points(b));
            compare_distances(b, a).then_with(|| a.cmp(&b))
        });
    let length = ends.map_or(0.0, |[a, b]| distance(&ring[a], &ring[b]));
    Diameter { length, ends }
}

/// The least distance between two parallel lines that enclose a hull, given its strict
/// corners counter-clockwise. It is 0 for fewer than three. O(h) for h corners.
///
/// ```
/// # use dynhull_measures::Point;
/// let ring = [Point::new(0, 0)?, Point::new(4, 0)?, Point::new(0, 3)?];
/// assert_eq!(dynhull_measures::width(&ring), 2.4);
/// # Ok::<(), dynhull_measures::NotFinite>(())
/// ```
pub fn width<C: Coordinate>(ring: &[Point<C>]) -> f64 {
    tops(ring)
        .map(|(start, top)| {
            let [from, to] = edge(ring, start);
            [from, to, &ring[top]]
        })
        .min_by(|&a, &b| compare_heights(a, b))
        .map_or(0.0, |[from, to, top]| height([from, to], top))
}

/// The index of each edge's start, with that of its *top*: the first vertex after the
/// edge's start that is as far from the edge's line as any.
pub(crate) fn tops<C: Coordinate>(ring: &[Point<C>]) -> impl Iterator<Item = (usize, usize)> {
    let mut top = 0;
    (0..ring.len()).map(move |start| {
        let [from, to] = edge(ring, start);
        if top == start {
            top = after(ring, start);
        }
        advance(ring, &mut top, |[a, b]| {
            turn(from, to, a, b) == Orientation::CounterClockwise
        });
        (start, top)
    })
}

/// Moves a jaw of the calipers along the ring while the edge ahead of it `gains`.
///
/// The edges of a closed ring add up to nothing, so they cannot all gain in one direction.
pub(crate) fn advance<C>(
    ring: &[Point<C>],
    jaw: &mut usize,
    gains: impl Fn([&Point<C>; 2]) -> bool,
) {
    while gains(edge(ring, *jaw)) {
        *jaw = after(ring, *jaw);
    }
}

pub(crate) fn edge<C>(ring: &[Point<C>], start: usize) -> [&Point<C>; 2] {
    [&ring[start], &ring[after(ring, start)]]
}

fn after<C>(ring: &[Point<C>], index: usize) -> usize {
    if index + 1 == ring.len() {
        0
    } else {
        index + 1
    }
}
