//! The hull of the latest points of a stream, with its measures kept current.

mod timed;

use std::collections::VecDeque;
use std::num::NonZeroUsize;

use dynhull_chain::Outline;
use dynhull_predicates::EdgeSums;

pub use self::timed::TimeWindow;
use crate::{Coordinate, Engine, Hull, Paper, Point, PointKey};

/// The hull of the last so many points, with its vertex count, area and perimeter at hand.
/// [`TimeWindow`] goes by time instead. A [`SlidingHull`](crate::SlidingHull) is mostly faster: use
/// this one if you need a [`Hull`] with its keys, or, with the [`Bridge`](crate::Bridge) engine, no
/// pauses.
///
/// A point costs one update when it comes and one when it goes, and O(log n) for each vertex
/// that it hides or uncovers. The sums are exact, so they never drift: the measures depend only
/// on the points that are in the window now, and are within a relative 1e-12 wherever they are
/// normal `f64`s.
///
/// ```
/// use dynhull::{Point, Window};
///
/// let mut window = Window::<f64>::new(3.try_into()?);
/// for (x, y) in [(1e100, 1e100), (0.0, 0.0), (4.0, 0.0), (0.0, 3.0)] {
///     window.push(Point::new(x, y)?);
/// }
/// assert_eq!((window.vertex_count(), window.area(), window.perimeter()), (3, 6.0, 12.0));
/// assert_eq!(window.hull().diameter().length, 5.0);
///
/// assert_eq!(window.pop(), Some(Point::new(0.0, 0.0)?));
/// assert_eq!((window.len(), window.area()), (2, 0.0));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Window<C: Coordinate = f64, E: Engine = Paper> {
    hull: Hull<C, E>,
    /// Oldest first.
    keys: VecDeque<PointKey>,
    /// Over the edges of the hull. A lone position has one edge, to itself.
    sums: EdgeSums<C>,
    size: NonZeroUsize,
    revision: u64,
}

/// Adds an edge to the sums, or removes one.
type Count<C> = fn(&mut EdgeSums<C>, &Point<C>, &Point<C>);

impl<C: Coordinate, E: Engine> Window<C, E> {
    /// An empty window for at most `size` points. It allocates only as they come. O(1).
    pub fn new(size: NonZeroUsize) -> Self {
        Window {
            hull: Hull::new(),
            keys: VecDeque::new(),
            sums: EdgeSums::default(),
            size,
            revision: 0,
        }
    }

    /// Adds a point, and drops the oldest if the window was full. The key names the point
    /// in [`hull`](Self::hull).
    pub fn push(&mut self, point: Point<C>) -> PointKey {
        self.recount(&point, EdgeSums::add, EdgeSums::remove);
        let key = self.hull.insert(point);
        self.keys.push_back(key);
        if self.keys.len() > self.size.get() {
            self.pop();
        }
        key
    }

    /// Drops the oldest point, if there is one, before its time.
    pub fn pop(&mut self) -> Option<Point<C>> {
        let point = self.hull.remove(self.keys.pop_front()?)?;
        self.recount(&point, EdgeSums::remove, EdgeSums::add);
        Some(point)
    }

    /// The number of points in the window. O(1).
    pub fn len(&self) -> usize {
        self.keys.len()
    }

    /// Whether there are no points in the window. O(1).
    pub fn is_empty(&self) -> bool {
        self.keys.is_empty()
    }

    /// The number of the hull's strict corners. O(1).
    pub fn vertex_count(&self) -> usize {
        self.sums.edges()
    }

    /// The area of the hull. O(1).
    pub fn area(&self) -> f64 {
        self.sums.area()
    }

    /// The length of the hull's boundary, so twice that of a segment. O(1).
    pub fn perimeter(&self) -> f64 {
        self.sums.perimeter()
    }

    /// A count that grows whenever the positions of the vertices change, and only then, as
    /// [`SlidingHull::revision`](crate::SlidingHull::revision) does. O(1).
    pub fn revision(&self) -> u64 {
        self.revision
    }

    /// The points in the window, for every other query. O(1).
    pub fn hull(&self) -> &Hull<C, E> {
        &self.hull
    }

    /// Counts the edges by which the hull, which does not hold the point, differs from one
    /// that does: those that the point would have, and those that it would hide.
    #[inline]
    fn recount(&mut self, point: &Point<C>, own: Count<C>, hidden: Count<C>) {
        let sums = &mut self.sums;
        let mut last = None;
        self.hull.points.cap(point, |(_, vertex)| {
            match &last {
                None => own(sums, &vertex, point),
                Some(previous) => hidden(sums, previous, &vertex),
            }
            last = Some(vertex);
        });
        if let Some(last) = last.as_ref().or(self.hull.is_empty().then_some(point)) {
            own(sums, point, last);
            self.revision += 1;
        }
    }
}
