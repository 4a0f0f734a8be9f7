//! The layer in front of the interval tree. It is not in the paper, and changes only constant factors.
//!
//! A line costs much less to add or remove while it is in no block. So new lines wait here, in one
//! of three [rooms](Room), and many are removed before they ever reach the tree.
//!
//! ```text
//! new line ──> buffer ──────────── when full or worn ────────────> interval tree
//!                │                                                      ^
//!                └─ in a sweep ─> page ─ when a guard goes ─> drain ────┘
//! ```
//!
//! A line only moves along the arrows. The buffer, a page and the drain each hold a bounded number
//! of lines, so this layer adds O(1) to an update and to a query.

mod buffer;
mod check;
mod compact;
mod drain;
mod listing;
mod pages;
mod read_ahead;
mod search;

use dynhull_join_delete::Member;
use dynhull_predicates::{Coordinate, Point, counters};
use slotmap::Key;

use self::buffer::Buffer;
use self::drain::{Drain, Seat};
use self::pages::{PageKey, Pages};
use crate::TreeTuning;
use crate::secondary::{Entry, Nesting};
use crate::tree::{Home, IntervalTree, Lodging};

/// Where a line waits that is in no block.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Room {
    Buffer,
    /// At this index of a page. Queries need not find it, because the page's guards cover it.
    Page(PageKey, u16),
    Drain(Seat),
}

/// An interval tree, with the lines that wait in front of it.
#[derive(Clone)]
pub(crate) struct Front<C: Coordinate, T> {
    pub(crate) tree: IntervalTree<C, T>,
    buffer: Buffer<C>,
    pages: Pages,
    drain: Drain<C>,
    /// Whether the lines that leave the buffer are sealed in pages.
    pub(crate) expects_sweep: bool,
}

impl<C: Coordinate, T> Front<C, T> {
    pub(crate) fn new(tuning: TreeTuning, nesting: Nesting) -> Self {
        Front {
            tree: IntervalTree::new(tuning, nesting),
            buffer: Buffer::new(tuning.buffer_size()),
            pages: Pages::default(),
            drain: Drain::new(Vec::new(), tuning.leaf_width),
            expects_sweep: false,
        }
    }

    #[inline]
    pub(crate) fn get(&self, line: Member) -> Option<(&Point<C>, &T)> {
        let (point, line) = self.tree.lines.get(line)?;
        Some((point, &line.value))
    }

    pub(crate) fn insert(&mut self, point: Point<C>, value: T) -> Member {
        let line = self.register(point.clone(), value);
        self.buffer.insert(point, line);
        if self.buffer.is_full() {
            self.flush_buffer();
        }
        line
    }

    /// Returns the keys in the order given. A batch that would fill the buffer goes past it.
    pub(crate) fn insert_many(&mut self, entries: Vec<(Point<C>, T)>) -> Vec<Member> {
        if entries.len() < self.tree.tuning.buffer_size() {
            return entries
                .into_iter()
                .map(|(point, value)| self.insert(point, value))
                .collect();
        }
        // The lines are sorted first, so that neighbours on the hull are neighbours in memory.
        let mut sorted: Vec<_> = entries.into_iter().zip(0..).collect();
        sorted.sort_unstable_by(|a: &(_, usize), b| a.0.0.cmp(&b.0.0));
        let mut lines = vec![Member::null(); sorted.len()];
        self.tree.lines.reserve(sorted.len());
        let register = |((point, value), index): ((Point<C>, T), usize)| {
            lines[index] = self.register(point.clone(), value);
            (point, lines[index])
        };
        let loose = sorted.into_iter().map(register).collect();
        self.admit(loose);
        lines
    }

    pub(crate) fn remove(&mut self, line: Member) -> Option<(Point<C>, T)> {
        let (_, &Lodging { home, chunk, .. }) = self.tree.lines.get(line)?;
        if let Home::Waiting(room) = home {
            return Some(self.remove_waiting(line, room));
        }
        if let Some(chunk) = chunk {
            self.tree.read_ahead_of_deletion(line, chunk);
        }
        let removed = self.tree.delete(line);
        if let Some(page) = self.pages.guarded_by(line) {
            self.open(page);
        }
        removed
    }

    #[inline]
    fn remove_waiting(&mut self, line: Member, room: Room) -> (Point<C>, T) {
        let (point, value) = self.unregister(line);
        match room {
            Room::Buffer => {
                self.buffer.remove(&point, line);
                if self.buffer.is_worn() {
                    counters::event("buffer worn out");
                    self.flush_buffer();
                }
            }
            Room::Page(page, index) => self.pages.remove(page, index, &mut self.tree),
            Room::Drain(seat) => self.drain.remove(seat),
        }
        (point, value)
    }

    /// Gives a new line the key that it keeps in every room, and in the tree.
    #[inline]
    fn register(&mut self, point: Point<C>, value: T) -> Member {
        let (chunk, home) = (None, Home::Waiting(Room::Buffer));
        let lodging = Lodging { value, chunk, home };
        self.tree.lines.add_loose(point, lodging)
    }

    /// Ends the key of a line that is in no block.
    #[inline]
    fn unregister(&mut self, line: Member) -> (Point<C>, T) {
        let deleted = self.tree.lines.delete(line).expect("the line is live");
        (deleted.point, deleted.value.value)
    }

    fn flush_buffer(&mut self) {
        let sorted = self.buffer.take();
        self.admit(sorted);
    }

    /// Makes a block of ascending new lines, or in a sweep of their guards alone.
    fn admit(&mut self, mut sorted: Vec<Entry<C>>) {
        if self.expects_sweep {
            sorted = self.pages.seal(&sorted, &mut self.tree);
        }
        self.tree.insert(sorted);
    }

    /// Moves the lines of a page that has lost a guard to the drain, where queries find them. There
    /// is only one drain, so what was left in it becomes a block.
    #[cold]
    fn open(&mut self, page: PageKey) {
        counters::event("page opened");
        let width = self.tree.tuning.leaf_width;
        let left_over = self.drain.take(width);
        if !left_over.is_empty() {
            counters::event("drain spilled");
            self.tree.insert(left_over);
        }
        let entry = |line| (self.tree.line(line).0.clone(), line);
        self.drain = Drain::new(self.pages.take(page).map(entry).collect(), width);
        for (seat, line) in self.drain.seats() {
            self.tree.line_mut(line).home = Home::Waiting(Room::Drain(seat));
        }
    }
}

#[cfg(test)]
mod tests;
