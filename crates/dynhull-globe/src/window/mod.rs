//! The hull of the latest positions of a track.

mod queue;
mod sums;
mod timed;

pub(crate) use self::queue::Queue;
use self::sums::Sums;
pub use self::timed::TimedSlidingHull;
use crate::ellipsoid::{Site, diameter_of_sites};
use crate::ring::tidy;
use crate::{GlobeError, LonLat};

/// The hull of a queue: positions come at one end, and the oldest leaves at the other.
/// [`TimedSlidingHull`] drops positions by their age.
///
/// Only the positions that are in the queue together must fit in a hemisphere, so the track may go
/// round the world. The area and the perimeter never drift: they depend only on the edges that the
/// hull has now.
///
/// An *update* takes amortized O(log n), plus O(log n) for each vertex that it hides or uncovers.
/// A queue that is over 80° wide may also take O(n) for each quarter of a degree that it moves.
///
/// ```
/// use dynhull_globe::{GlobeError, LonLat, SlidingHull};
///
/// // The last three positions of a zigzag along the equator.
/// let mut hull = SlidingHull::new();
/// for step in 0..1000 {
///     let position = LonLat::new(f64::from(step % 360), f64::from(step % 2))?;
///     hull.slide(usize::from(hull.len() == 3), position)?;
/// }
/// assert_eq!((hull.vertex_count(), (hull.area() / 1e6).round()), (3, 12_310.0));
/// # Ok::<(), GlobeError>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct SlidingHull {
    queue: Queue<Sums>,
    /// The number that the next position gets.
    next: u64,
}

impl SlidingHull {
    /// No positions. O(1).
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a position as the newest, and returns its number, which counts from 0. One update.
    ///
    /// # Errors
    ///
    /// [`GlobeError::Hemisphere`], but never if some place is within 89° of all positions.
    pub fn push(&mut self, position: LonLat) -> Result<u64, GlobeError> {
        self.slide(0, position)
    }

    /// Removes the oldest position, if there is one. One update.
    pub fn pop(&mut self) -> Option<LonLat> {
        self.queue.pop().map(|site| site.position)
    }

    /// Removes up to `expired` of the oldest positions, and then does as [`push`](Self::push).
    ///
    /// # Errors
    ///
    /// As `push`, for the positions that would stay. None is removed then.
    pub fn slide(&mut self, expired: usize, position: LonLat) -> Result<u64, GlobeError> {
        self.queue
            .slide(expired.min(self.len()), Site::new(position))?;
        self.next += 1;
        Ok(self.next - 1)
    }

    /// Removes all positions. Their numbers are not given out again. O(n).
    pub fn clear(&mut self) {
        self.queue.clear();
    }

    /// The number of positions, on the hull or not. O(1).
    pub fn len(&self) -> usize {
        self.queue.len()
    }

    /// Whether there are no positions. O(1).
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The number of the hull's vertices. O(1).
    pub fn vertex_count(&self) -> usize {
        self.queue.ledger().sides().max(self.len().min(1))
    }

    /// The [`area`](crate::area) of the hull, in square metres. O(1).
    pub fn area(&self) -> f64 {
        self.queue.ledger().area()
    }

    /// The [`perimeter`](crate::perimeter) of the hull, in metres. O(1).
    pub fn perimeter(&self) -> f64 {
        self.queue.ledger().perimeter()
    }

    /// The [`diameter`](crate::diameter) of the hull, in metres. About O(h) for h vertices.
    pub fn diameter(&self) -> f64 {
        let sites: Vec<_> = self.queue.vertices().map(|(_, site)| *site).collect();
        diameter_of_sites(&sites)
    }

    /// The vertices with their numbers, in the order of [`convex_hull`](crate::convex_hull). Of
    /// positions at one place, the newest is named. O(h).
    pub fn vertices(&self) -> Vec<(u64, LonLat)> {
        let oldest = self.next - self.len() as u64;
        let numbered = |(index, site): (usize, &Site)| (oldest + index as u64, site.position);
        let mut ring = self.queue.vertices().map(numbered).collect();
        tidy(&mut ring, |(_, position)| *position);
        ring
    }

    /// A count that grows whenever the places of the vertices change. While it stays the same,
    /// so does the diameter. O(1).
    pub fn revision(&self) -> u64 {
        self.queue.revision()
    }
}
