//! The envelope of lines, as a collection. Its queries are in a sibling file.

mod queries;
#[cfg(feature = "serde")]
mod storage;

use std::fmt;
use std::marker::PhantomData;

use dynhull_adaptive::{AdaptiveHull, Policy};
use dynhull_keys::PointStore;

use crate::{Coordinate, Line, LineKey, Lower, Polarity, Tuning, Upper};

/// A changing multiset of lines, and the lowest of them at any time: a parametric heap.
///
/// See [`Envelope`] for the methods. If times never go back,
/// [`KineticHeap`](crate::KineticHeap) is faster.
///
/// ```
/// use dynhull::{Line, LowerEnvelope};
///
/// let mut tariffs = LowerEnvelope::new();
/// let metered = tariffs.insert(Line::new(3, 0)?);
/// let flat = tariffs.insert(Line::new(0, 10)?);
/// assert_eq!(tariffs.min(&5)?.unwrap().key, flat);
/// assert_eq!(tariffs.min(&2)?.unwrap().key, metered);
/// assert_eq!(tariffs.next_change(&2)?.unwrap().time().to_string(), "10/3");
/// # Ok::<(), dynhull::NotFinite>(())
/// ```
pub type LowerEnvelope<C = f64> = Envelope<C, Lower>;

/// A changing multiset of lines, and the highest of them at any time.
///
/// ```
/// use dynhull::{Line, UpperEnvelope};
///
/// let offers = UpperEnvelope::from_iter([Line::new(3, 0)?, Line::new(0, 10)?]);
/// assert_eq!(offers.max(&5)?.unwrap().line, Line::new(3, 0)?);
/// # Ok::<(), dynhull::NotFinite>(())
/// ```
pub type UpperEnvelope<C = f64> = Envelope<C, Upper>;

/// What [`LowerEnvelope`] and [`UpperEnvelope`] have in common.
///
/// Every answer is exact, and depends only on the lines that are there now; of
/// identical lines any one's key may be given. Updates are amortized. Queries
/// take `&self` and have worst-case bounds. Like the points of an
/// [`AdaptiveHull`](crate::AdaptiveHull), the lines are in whichever structure is faster.
#[derive(Clone)]
pub struct Envelope<C: Coordinate, P: Polarity> {
    /// The lines' duals, turned so that the envelope is their upper hull.
    points: AdaptiveHull<C, LineKey, 1>,
    polarity: PhantomData<P>,
}

impl<C: Coordinate, P: Polarity> Envelope<C, P> {
    /// No lines, and no allocation. O(1).
    pub fn new() -> Self {
        Self::of(AdaptiveHull::new())
    }

    /// Above the cut-off the lines stay in the paper's structure, so that tests reach it.
    #[doc(hidden)]
    pub fn with_tuning(tuning: Tuning) -> Self {
        Self::of(AdaptiveHull::with_tuning(Policy::Paper, tuning))
    }

    #[doc(hidden)]
    pub fn adaptive_with_tuning(tuning: Tuning) -> Self {
        Self::of(AdaptiveHull::with_tuning(Policy::Faster, tuning))
    }

    fn of(points: AdaptiveHull<C, LineKey, 1>) -> Self {
        let polarity = PhantomData;
        Envelope { points, polarity }
    }

    /// Adds a line, even one that is there already. Amortized O(log n).
    pub fn insert(&mut self, line: Line<C>) -> LineKey {
        self.points.insert(P::point_of(&line))
    }

    /// Removes a line, or returns `None` if that was done before. Amortized O(log n).
    pub fn remove(&mut self, key: LineKey) -> Option<Line<C>> {
        self.points.remove(key).as_ref().map(P::line_of)
    }

    /// The number of lines, on the envelope or not. O(1).
    pub fn len(&self) -> usize {
        self.points.len()
    }

    /// Whether there are no lines. O(1).
    pub fn is_empty(&self) -> bool {
        self.points.is_empty()
    }

    /// A key's line, or `None` once it is removed. O(1).
    pub fn get(&self, key: LineKey) -> Option<Line<C>> {
        self.points.get(key).map(P::line_of)
    }

    /// All lines with their keys, in order of insertion until the first removal. O(1) each.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (LineKey, Line<C>)> {
        let points = self.points.iter();
        points.map(|(key, point)| (key, P::line_of(point)))
    }

    /// Removes all lines. Their keys stay invalid. O(n).
    pub fn clear(&mut self) {
        self.points.clear();
    }

    /// Removes the lines that `keep` rejects. O(n), and amortized O(log n) for each removed.
    pub fn retain(&mut self, mut keep: impl FnMut(LineKey, &Line<C>) -> bool) {
        self.points
            .retain(|key, point| keep(key, &P::line_of(point)));
    }

    #[doc(hidden)]
    pub fn check_invariants(&self) -> Result<(), String> {
        self.points.check_invariants()
    }
}

impl<C: Coordinate, P: Polarity> Default for Envelope<C, P> {
    fn default() -> Self {
        Self::new()
    }
}

impl<C: Coordinate, P: Polarity> fmt::Debug for Envelope<C, P> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_map().entries(self.iter()).finish()
    }
}

/// Amortized O(log n) a line, and faster than inserting one by one.
impl<C: Coordinate, P: Polarity> Extend<Line<C>> for Envelope<C, P> {
    fn extend<I: IntoIterator<Item = Line<C>>>(&mut self, lines: I) {
        let points = lines.into_iter().map(|line| P::point_of(&line));
        self.points.insert_all(points.collect());
    }
}

/// O(n log n). [`iter`](Envelope::iter) then gives the keys in the order of the lines.
impl<C: Coordinate, P: Polarity> FromIterator<Line<C>> for Envelope<C, P> {
    fn from_iter<I: IntoIterator<Item = Line<C>>>(lines: I) -> Self {
        let mut envelope = Self::new();
        envelope.extend(lines);
        envelope
    }
}
