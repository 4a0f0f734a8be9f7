//! The points of the window, and their numbers.

use std::collections::VecDeque;

use dynhull_predicates::Point;

/// Small buffers grow by this many items at least, and are not shrunk for fewer.
const SLACK: usize = 16;

/// How many more items a full buffer should have room for. Doubling would waste as many bytes
/// as a point takes in all.
pub(super) fn growth(len: usize) -> usize {
    len / 8 + SLACK
}

/// Whether a buffer should give up memory. It takes a constant share of its length in updates to
/// make this true again, and those pay for the copy.
#[inline]
pub(super) fn is_too_roomy(len: usize, capacity: usize) -> bool {
    capacity > len + len / 4 + 2 * SLACK
}

#[derive(Clone, Debug)]
pub(super) struct Queue<C> {
    /// Oldest first.
    pub(super) points: VecDeque<Point<C>>,
    /// The number of the oldest point, or of the next to come if there is none.
    pub(super) first: u64,
}

impl<C> Queue<C> {
    /// The number of the next point to come.
    #[inline]
    pub(super) fn end(&self) -> u64 {
        self.first + self.points.len() as u64
    }

    #[inline]
    pub(super) fn push(&mut self, point: Point<C>) {
        if self.points.len() == self.points.capacity() {
            self.grow();
        }
        self.points.push_back(point);
    }

    #[cold]
    fn grow(&mut self) {
        let len = self.points.len();
        assert!(len < 3 << 30, "a window holds fewer than 2³² points");
        self.points.reserve_exact(growth(len));
    }

    /// The whole number and the position of the point whose number ends in these 32 bits.
    #[inline(always)]
    pub(super) fn find(&self, low_bits: u32) -> (u64, &Point<C>) {
        let index = low_bits.wrapping_sub(self.first as u32);
        (self.first + u64::from(index), &self.points[index as usize])
    }
}
