//! The hull of a queue, as a collection.

mod gap;
mod half;
mod outline;
mod queue;
#[cfg(feature = "serde")]
mod stored;
mod tally;
#[cfg(test)]
mod tests;
mod timed;

use std::collections::VecDeque;
use std::fmt;

use dynhull_predicates::{Coordinate, EdgeSums, Point, counters};

use self::half::HalfHull;
use self::queue::{Queue, growth, is_too_roomy};
use self::tally::Tally;
pub use self::timed::TimedSlidingHull;

/// A corner of a [`SlidingHull`].
#[derive(Clone, Copy, Debug)]
pub struct SlidingVertex<C> {
    /// The number in the stream of the newest point at this position.
    pub number: u64,
    /// The position.
    pub point: Point<C>,
}

impl<C: Coordinate> PartialEq for SlidingVertex<C> {
    fn eq(&self, other: &Self) -> bool {
        self.number == other.number && self.point == other.point
    }
}

impl<C: Coordinate> Eq for SlidingVertex<C> {}

/// An edge that an update added to a [`SlidingHull`] or took from it, with its ends in
/// counter-clockwise order. A segment has two edges, and a lone position none.
#[derive(Clone, Copy, Debug)]
pub enum EdgeChange<'a, C> {
    /// The edge is new.
    Gained([&'a SlidingVertex<C>; 2]),
    /// The edge is no more. Its ends have the numbers under which it was gained.
    Lost([&'a SlidingVertex<C>; 2]),
}

/// The hull of a queue: points come at one end, and the oldest leaves at the other.
/// [`TimedSlidingHull`] drops points by their age.
///
/// Points are numbered from 0 as they come, and may share a position. Every answer is exact, and
/// the area and the perimeter never drift: they depend only on the points that are there now.
///
/// An *update* takes amortized O(log n), plus O(log n) for each vertex that it hides or uncovers.
/// While x never falls it takes amortized O(1). Once in each length of the window a
/// [`pop`](Self::pop) pauses to go over all points, which takes about as long as pushing them did.
///
/// ```
/// use dynhull_window::{Point, SlidingHull};
///
/// let mut hull = SlidingHull::new();
/// for (x, y) in [(1e100, 1e100), (0.0, 0.0), (4.0, 0.0), (0.0, 3.0)] {
///     hull.push(Point::new(x, y)?);
///     if hull.len() > 3 {
///         hull.pop();
///     }
/// }
/// assert_eq!((hull.vertex_count(), hull.area(), hull.perimeter()), (3, 6.0, 12.0));
/// assert!(hull.vertices().map(|vertex| vertex.number).eq([1, 2, 3]));
/// # Ok::<(), dynhull_window::NotFinite>(())
/// ```
#[derive(Clone)]
pub struct SlidingHull<C: Coordinate = f64> {
    queue: Queue<C>,
    /// `None` while there are no points, so that an empty hull is small.
    halves: Option<Box<Halves<C>>>,
    /// The revision when the hull was last empty.
    earlier_revisions: u64,
    limits: Limits,
}

/// Up to these limits the plain way is the faster. Beyond them it would break the bound.
#[derive(Clone, Copy)]
struct Limits {
    /// How many vertices an edit of an array may move, before the chain becomes a tree.
    most_moves: usize,
    /// How many newer vertices are tried as a tangent, one by one, before it is searched for.
    longest_walk: usize,
}

#[derive(Clone)]
struct Halves<C: Coordinate> {
    upper: HalfHull<C, true>,
    lower: HalfHull<C, false>,
    tally: Tally<C>,
}

impl<C: Coordinate> Halves<C> {
    #[cold]
    fn new(limits: Limits) -> Box<Self> {
        let sums = EdgeSums::default();
        Box::new(Halves {
            upper: HalfHull::new(limits),
            lower: HalfHull::new(limits),
            tally: Tally { sums, revision: 0 },
        })
    }
}

impl<C: Coordinate> SlidingHull<C> {
    /// No points, and no allocation. O(1).
    pub fn new() -> Self {
        let points = VecDeque::new();
        SlidingHull {
            queue: Queue { points, first: 0 },
            halves: None,
            earlier_revisions: 0,
            limits: Limits {
                most_moves: 192,
                longest_walk: 6,
            },
        }
    }

    #[doc(hidden)]
    pub fn with_limits(most_moves: usize, longest_walk: usize) -> Self {
        let limits = Limits {
            most_moves,
            longest_walk,
        };
        SlidingHull {
            limits,
            ..Self::new()
        }
    }

    /// Adds a point as the newest, and returns its number. One update.
    ///
    /// # Panics
    /// If the hull already holds more than three billion points.
    pub fn push(&mut self, point: Point<C>) -> u64 {
        self.push_reporting(point, |_| {})
    }

    /// Removes the oldest point, if there is one. One update.
    pub fn pop(&mut self) -> Option<Point<C>> {
        self.pop_reporting(|_| {})
    }

    /// As [`push`](Self::push), and tells which edges came and went, in no particular order.
    /// With that you can keep a sum of your own over the edges.
    ///
    /// A point at a vertex gives it a new number, and its edges are lost and gained again.
    ///
    /// ```
    /// use dynhull_window::{EdgeChange, Point, SlidingHull};
    ///
    /// let mut hull = SlidingHull::from_iter([Point::new(0, 0)?, Point::new(4, 0)?]);
    /// let mut lost = Vec::new();
    /// hull.push_reporting(Point::new(1, 3)?, |change| {
    ///     if let EdgeChange::Lost([from, to]) = change {
    ///         lost.push([from.number, to.number]);
    ///     }
    /// });
    /// assert_eq!(lost, [[1, 0]]);
    /// # Ok::<(), dynhull_window::NotFinite>(())
    /// ```
    #[inline]
    pub fn push_reporting(
        &mut self,
        point: Point<C>,
        mut report: impl FnMut(EdgeChange<'_, C>),
    ) -> u64 {
        let number = self.queue.end();
        self.queue.push(point.clone());
        let halves = self.halves.get_or_insert_with(|| Halves::new(self.limits));
        let vertex = SlidingVertex { number, point };
        halves.upper.push(&vertex, &mut halves.tally, &mut report);
        halves.lower.push(&vertex, &mut halves.tally, &mut report);
        number
    }

    /// As [`pop`](Self::pop), and tells which edges came and went, in no particular order.
    #[inline]
    pub fn pop_reporting(&mut self, mut report: impl FnMut(EdgeChange<'_, C>)) -> Option<Point<C>> {
        let (queue, halves) = (&mut self.queue, self.halves.as_deref_mut()?);
        let Halves {
            upper,
            lower,
            tally,
        } = halves;
        if !upper.has_older_points() {
            counters::event("sliding stacks turn over");
            upper.turn_over(queue);
            lower.turn_over(queue);
        }
        let (number, point) = (queue.first, queue.points.pop_front()?);
        queue.first += 1;
        let oldest = SlidingVertex { number, point };
        upper.pop(&oldest, queue, tally, &mut report);
        lower.pop(&oldest, queue, tally, &mut report);

        let len = queue.points.len();
        if len == 0 {
            self.clear();
        } else if is_too_roomy(len, queue.points.capacity()) {
            queue.points.shrink_to(len + growth(len));
            upper.trim();
            lower.trim();
        }
        Some(oldest.point)
    }

    /// Removes all points, and frees all memory. Their numbers are not given out again. O(n).
    pub fn clear(&mut self) {
        self.earlier_revisions = self.revision() + u64::from(!self.is_empty());
        self.queue.first = self.queue.end();
        (self.queue.points, self.halves) = (VecDeque::new(), None);
    }

    /// The number of points, on the hull or not. O(1).
    #[inline]
    pub fn len(&self) -> usize {
        self.queue.points.len()
    }

    /// Whether there are no points. O(1).
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.queue.points.is_empty()
    }

    /// The numbers of the points that are there now. The next point gets the range's end. O(1).
    #[inline]
    pub fn numbers(&self) -> std::ops::Range<u64> {
        self.queue.first..self.queue.end()
    }

    /// The point of a number, or `None` if it has left or is yet to come. O(1).
    pub fn get(&self, number: u64) -> Option<&Point<C>> {
        let index = number.checked_sub(self.queue.first)?;
        self.queue.points.get(index.try_into().ok()?)
    }

    /// All points with their numbers, oldest first. O(1) each.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = (u64, &Point<C>)> + ExactSizeIterator {
        let indexed = self.queue.points.iter().enumerate();
        indexed.map(|(index, point)| (self.queue.first + index as u64, point))
    }

    /// A count that grows whenever the positions of the vertices change, and only then. While it
    /// stays the same, so do the diameter, the width and all else that is measured on them. O(1).
    ///
    /// ```
    /// # use dynhull_window::{Point, SlidingHull};
    /// let mut hull = SlidingHull::from_iter([Point::new(0, 0)?, Point::new(4, 0)?]);
    /// let revision = hull.revision();
    /// hull.push(Point::new(2, 0)?);
    /// assert_eq!(hull.revision(), revision);
    /// hull.pop();
    /// assert!(hull.revision() > revision);
    /// # Ok::<(), dynhull_window::NotFinite>(())
    /// ```
    #[inline]
    pub fn revision(&self) -> u64 {
        self.earlier_revisions + self.halves.as_ref().map_or(0, |it| it.tally.revision)
    }

    /// The number of the hull's strict corners. O(1).
    #[inline]
    pub fn vertex_count(&self) -> usize {
        let edges = self.halves.as_ref().map_or(0, |it| it.tally.sums.edges());
        edges.max(self.len().min(1))
    }

    /// The area of the hull, to a relative 1e-12 wherever it is a normal `f64`. O(1).
    #[inline]
    pub fn area(&self) -> f64 {
        self.halves.as_ref().map_or(0.0, |it| it.tally.sums.area())
    }

    /// The length of the boundary, so twice that of a segment, to a relative 1e-12 wherever it
    /// is a normal `f64`. O(1).
    #[inline]
    pub fn perimeter(&self) -> f64 {
        let halves = self.halves.as_ref();
        halves.map_or(0.0, |it| it.tally.sums.perimeter())
    }

    #[doc(hidden)]
    pub fn check_invariants(&self) -> Result<(), String> {
        self.halves.as_ref().map_or(Ok(()), |halves| {
            halves.upper.check_invariants(&self.queue)?;
            halves.lower.check_invariants(&self.queue)
        })
    }
}

impl<C: Coordinate> Default for SlidingHull<C> {
    fn default() -> Self {
        Self::new()
    }
}

impl<C: Coordinate> fmt::Debug for SlidingHull<C> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_map().entries(self.iter()).finish()
    }
}

/// One update a point.
impl<C: Coordinate> Extend<Point<C>> for SlidingHull<C> {
    fn extend<I: IntoIterator<Item = Point<C>>>(&mut self, points: I) {
        for point in points {
            self.push(point);
        }
    }
}

/// One update a point. They are numbered from 0.
impl<C: Coordinate> FromIterator<Point<C>> for SlidingHull<C> {
    fn from_iter<I: IntoIterator<Item = Point<C>>>(points: I) -> Self {
        let mut hull = Self::new();
        hull.extend(points);
        hull
    }
}
