//! The hull of more points than memory holds.

use dynhull_predicates::{Coordinate, Point};

use crate::{convex_boundary, convex_hull};

/// A batch grows with the stream between these sizes, so that a short stream stays small
/// and a long one is sieved in batches that still fit the cache.
const LEAST_BATCH: usize = 64;
const GREATEST_BATCH: usize = 1 << 14;

/// Takes points one at a time and gives their hull at the end, in memory that follows the
/// size of the hull and not that of the stream.
///
/// Each point carries a tag, such as its row in a file. Of points at one position the first stays.
///
/// ```
/// use dynhull_measures::{Point, StreamingHull};
///
/// let mut stream = StreamingHull::new();
/// for row in 0..100_000 {
///     stream.push(Point::new(row % 7, row % 10)?, row);
/// }
/// let (vertices, rows) = stream.finish();
/// assert_eq!(vertices[2], Point::new(6, 9)?);
/// assert_eq!(rows, [0, 20, 69, 49]);
/// # Ok::<(), dynhull_measures::NotFinite>(())
/// ```
#[derive(Clone, Debug)]
pub struct StreamingHull<C, T = ()> {
    /// The ring of the earlier batches, and then the points that came since.
    points: Vec<Point<C>>,
    tags: Vec<T>,
    /// The number of points at which the inner ones are dropped.
    limit: usize,
    ring: fn(&[Point<C>]) -> Vec<usize>,
}

impl<C: Coordinate, T: Clone> StreamingHull<C, T> {
    /// For the strict corners, as [`convex_hull`] lists them. O(1).
    pub fn new() -> Self {
        StreamingHull {
            points: Vec::new(),
            tags: Vec::new(),
            limit: LEAST_BATCH,
            ring: convex_hull,
        }
    }

    /// For the positions on the edges too, as [`convex_boundary`] lists them. O(1).
    ///
    /// ```
    /// # use dynhull_measures::StreamingHull;
    /// # use dynhull_measures::Point;
    /// let mut stream = StreamingHull::with_boundary();
    /// for (x, name) in [(2, 'c'), (0, 'a'), (1, 'b')] {
    ///     stream.push(Point::new(x, x)?, name);
    /// }
    /// assert_eq!(stream.finish().1, ['a', 'b', 'c']);
    /// # Ok::<(), dynhull_measures::NotFinite>(())
    /// ```
    pub fn with_boundary() -> Self {
        StreamingHull {
            ring: convex_boundary,
            ..Self::new()
        }
    }

    /// Adds a point. Amortized O(log h), for the most positions h that the ring has had.
    #[inline]
    pub fn push(&mut self, point: Point<C>, tag: T) {
        if self.points.len() == self.limit {
            self.drop_inner_points();
            // The new points pay for looking at the old ones again.
            let batch = (self.limit + self.limit / 8).min(GREATEST_BATCH);
            self.limit = batch.max(4 * self.points.len());
        }
        self.points.push(point);
        self.tags.push(tag);
    }

    /// The ring, counter-clockwise from the least point, and the tags in the same order.
    pub fn finish(mut self) -> (Vec<Point<C>>, Vec<T>) {
        self.drop_inner_points();
        (self.points, self.tags)
    }

    fn drop_inner_points(&mut self) {
        let ring = (self.ring)(&self.points);
        select(&mut self.points, &ring);
        select(&mut self.tags, &ring);
    }
}

impl<C: Coordinate, T: Clone> Default for StreamingHull<C, T> {
    fn default() -> Self {
        Self::new()
    }
}

/// Leaves the items at these indices, in this order, and keeps the vector's capacity.
fn select<T: Clone>(items: &mut Vec<T>, indices: &[usize]) {
    let mut selected = indices.iter().map(|&index| items[index].clone()).collect();
    items.clear();
    items.append(&mut selected);
}
