//! The newest lines, in an array that every query asks as well.

use dynhull_chain::FlatHull;
use dynhull_join_delete::Member;
use dynhull_predicates::{Coordinate, Point};

use crate::secondary::Entry;

/// A buffer is worn out by as much work as this many removals from a full one.
const MOST_WEAR: usize = 32;

#[derive(Clone)]
pub(super) struct Buffer<C> {
    pub(super) lines: FlatHull<C, Member>,
    capacity: usize,
    /// The sum of the buffer's lengths at each removal since it was last emptied.
    wear: usize,
}

impl<C: Coordinate> Buffer<C> {
    pub(super) fn new(capacity: usize) -> Self {
        Buffer {
            lines: FlatHull::default(),
            capacity,
            wear: 0,
        }
    }

    #[inline]
    pub(super) fn insert(&mut self, point: Point<C>, line: Member) {
        self.lines.insert(point, line);
    }

    #[inline]
    pub(super) fn remove(&mut self, point: &Point<C>, line: Member) {
        self.lines.remove(point, line);
        self.wear += self.lines.len();
    }

    #[inline]
    pub(super) fn is_full(&self) -> bool {
        self.lines.len() >= self.capacity
    }

    /// One removal may have to look at every line in the buffer. So a buffer that sees many
    /// removals is emptied early, and a line that keeps coming and going then has it to itself.
    #[inline]
    pub(super) fn is_worn(&self) -> bool {
        self.wear > MOST_WEAR * self.capacity
    }

    /// Empties the buffer, and returns its lines in ascending order.
    pub(super) fn take(&mut self) -> Vec<Entry<C>> {
        self.wear = 0;
        std::mem::take(&mut self.lines).into_sorted()
    }
}
