//! The vertices in order, fetched a batch at a time.

use std::iter::FusedIterator;

use dynhull_predicates::{Coordinate, Point};

use super::{Corner, Outline};
use crate::Half;

/// Batches double from the first size to the last. So a caller who stops early has paid for few
/// vertices, and one who goes on pays for few searches.
const FIRST_BATCH: usize = 8;
const LAST_BATCH: usize = 1024;

/// The vertices of a hull, counter-clockwise. [`Outline::vertices`] makes it.
pub struct Ring<'a, C: Coordinate, H: Outline<C>> {
    hull: &'a H,
    /// The half that is being walked.
    half: Half,
    progress: Progress<C, H::Key>,
    batch: Vec<Corner<C, H::Key>>,
    /// How many vertices of the batch have been given out.
    taken: usize,
    wanted: usize,
}

enum Progress<C, K> {
    Before(Corner<C, K>),
    /// The walk ends when it is back at this point.
    Since(Point<C>),
    /// The batch holds the last vertices.
    Done,
}

impl<'a, C: Coordinate, H: Outline<C>> Ring<'a, C, H> {
    /// `half` holds the edge that leaves `start`.
    pub(super) fn new(hull: &'a H, half: Half, start: Option<Corner<C, H::Key>>) -> Self {
        Ring {
            hull,
            half,
            progress: start.map_or(Progress::Done, Progress::Before),
            batch: Vec::new(),
            taken: 0,
            wanted: FIRST_BATCH,
        }
    }

    #[inline(never)]
    fn next_from_a_new_batch(&mut self) -> Option<Corner<C, H::Key>> {
        let start = match &self.progress {
            Progress::Before(start) => {
                let start = start.clone();
                self.progress = Progress::Since(start.1.clone());
                return Some(start);
            }
            Progress::Since(start) => start,
            Progress::Done => return None,
        };
        let last = self.batch.pop();
        let after = last.as_ref().map_or(start, |(_, last)| last);
        self.batch.clear();
        self.batch.reserve(self.wanted + FIRST_BATCH);
        let end = self.hull.ends()?[self.half.forward()];
        if after == end {
            self.half = self.half.other();
        }
        self.hull
            .list(self.half, after, self.wanted, &mut self.batch);
        self.wanted = (2 * self.wanted).min(LAST_BATCH);

        // A batch lies on one half, so it is sorted and a search finds the start in it.
        let backward = self.half.forward().opposite().ordering();
        let before_start = self
            .batch
            .partition_point(|(_, it)| it.cmp(start) == backward);
        if self.batch.is_empty()
            || self
                .batch
                .get(before_start)
                .is_some_and(|it| it.1 == *start)
        {
            self.batch.truncate(before_start);
            self.progress = Progress::Done;
        }
        self.taken = 1;
        self.batch.first().cloned()
    }
}

impl<C: Coordinate, H: Outline<C>> Iterator for Ring<'_, C, H> {
    type Item = Corner<C, H::Key>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        match self.batch.get(self.taken) {
            Some(corner) => {
                self.taken += 1;
                Some(corner.clone())
            }
            None => self.next_from_a_new_batch(),
        }
    }
}

impl<C: Coordinate, H: Outline<C>> FusedIterator for Ring<'_, C, H> {}
