//! The paper's Create.

use dynhull_predicates::chain::is_corner;
use dynhull_predicates::{Coordinate, Point};
use slotmap::SlotMap;

use crate::merger::Layout;
use crate::scan::Interleaved;
use crate::separate::Separate;
use crate::vertex::{Chain, Input, Pair, Vertices};
use crate::{Error, Merger};

/// The most points that a merger scans rather than certifies.
const SCAN_LIMIT: usize = 256;

/// Refuses `next` unless it continues an upper hull that ends in the two points before it.
#[inline]
pub(crate) fn check_extension<C: Coordinate>(
    before: [Option<&Point<C>>; 2],
    next: &Point<C>,
) -> Result<(), Error> {
    match before {
        [_, Some(last)] if last >= next => Err(Error::NotAscending),
        [Some(left), Some(last)] if !is_corner(left, last, next) => Err(Error::NotConvex),
        _ => Ok(()),
    }
}

impl<C: Coordinate, T> Merger<C, T> {
    /// Merges two upper hulls, either of which may be empty. O(|a| + |b|).
    ///
    /// # Errors
    ///
    /// Each input must ascend strictly, by x and then by y, and turn strictly clockwise.
    ///
    /// ```
    /// use dynhull_merger::{Error, Merger, Point};
    ///
    /// let at = |x, y| (Point::new(x, y).unwrap(), ());
    /// let merger = Merger::new([at(0, 0), at(4, 4)], [at(2, 2), at(5, 0)])?;
    /// assert_eq!((merger.len(), merger.hull_len()), (4, 3));
    ///
    /// let valley = [at(0, 1), at(1, 0), at(2, 1)];
    /// assert_eq!(Merger::new(valley, []).err(), Some(Error::NotConvex));
    /// # Ok::<(), Error>(())
    /// ```
    pub fn new(
        a: impl IntoIterator<Item = (Point<C>, T)>,
        b: impl IntoIterator<Item = (Point<C>, T)>,
    ) -> Result<Self, Error> {
        Self::with_scan_limit(a, b, SCAN_LIMIT)
    }

    /// As [`new`](Self::new), with another limit on the size of a merger that scans.
    ///
    /// A merger of up to `scan_limit` points mends its hull by looking at every point under the
    /// replaced vertex, which is fastest while they are few. So a replacement may take
    /// O(`scan_limit`) more time. The answers are the same for every limit.
    ///
    /// # Errors
    ///
    /// As for [`new`](Self::new).
    pub fn with_scan_limit(
        a: impl IntoIterator<Item = (Point<C>, T)>,
        b: impl IntoIterator<Item = (Point<C>, T)>,
        scan_limit: usize,
    ) -> Result<Self, Error> {
        let (mut a, mut b) = (a.into_iter(), b.into_iter());
        let mut vertices = Vertices {
            arena: SlotMap::with_capacity_and_key(a.size_hint().0 + b.size_hint().0),
        };
        let mut list = Interleaved::default();
        let mut hull = Chain::new();
        let mut input_lens = [0; 2];
        let mut last_two: [Pair; 2] = Default::default();

        let mut heads = [a.next(), b.next()];
        loop {
            let (input, following) = match &heads {
                [None, None] => break,
                [Some((of_a, _)), Some((of_b, _))] if of_b < of_a => (Input::B, b.next()),
                [None, _] => (Input::B, b.next()),
                [Some(_), _] => (Input::A, a.next()),
            };
            let entry = std::mem::replace(&mut heads[input], following).expect("it was chosen");
            let before = last_two[input].map(|it| it.map(|it| &vertices[it].point));
            check_extension(before, &entry.0)?;
            let vertex = list.push(&mut vertices, input, entry);
            last_two[input] = [last_two[input][1], Some(vertex)];
            input_lens[input] += 1;
            vertices.wrap(&mut hull, vertex);
        }

        let mut merger = Merger {
            vertices,
            layout: Layout::Interleaved(list),
            hull_ends: [None; 2],
            hull_len: 0,
            input_lens,
            scan_limit: scan_limit.try_into().unwrap_or(u32::MAX),
        };
        merger.expose([None; 2], &hull);
        merger.respect_scan_limit();
        Ok(merger)
    }

    /// Leaves the scanning path, for good, if there are too many points for it.
    #[inline]
    pub(crate) fn respect_scan_limit(&mut self) {
        if let Layout::Interleaved(list) = &self.layout
            && self.len() > self.scan_limit as usize
        {
            self.layout = Layout::Separate(Box::new(Separate::new(&mut self.vertices, list)));
        }
    }
}
