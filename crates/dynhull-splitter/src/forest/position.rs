//! From a finger to the place of its element, and on to the places beside it.

use core::sync::atomic::{AtomicU32, Ordering::Relaxed};

use slotmap::{Key, KeyData};

use super::{Entry, Finger, Forest, RunKey, Tree};
use crate::{End, counters};

/// The place of an element, good until its tree changes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Position {
    pub run: RunKey,
    pub index: usize,
}

/// Where the last insertion or search from a finger ended, which is mostly where the next call
/// begins. Looking that finger up instead would be a cache miss in a large forest, since the table
/// of fingers is in the order of insertion.
///
/// It is only a guess, and is checked before each use. Searches take `&self`, so its parts are
/// atomic; if threads mix them up, the guess is wrong and no more. The run's key is kept as the two
/// halves of slotmap's opaque number for it, since some targets have no 64-bit atomics. Nothing here
/// depends on what the halves mean.
#[derive(Debug, Default)]
pub(super) struct LastPosition([AtomicU32; 3]);

impl LastPosition {
    #[inline]
    fn get(&self) -> Position {
        let [low, high, index] = self.0.each_ref().map(|part| part.load(Relaxed));
        let run = KeyData::from_ffi(u64::from(high) << 32 | u64::from(low)).into();
        let index = index as usize;
        Position { run, index }
    }

    #[inline]
    pub fn set(&self, Position { run, index }: Position) {
        let run = run.data().as_ffi();
        let values = [run as u32, (run >> 32) as u32, index as u32];
        for (part, value) in self.0.iter().zip(values) {
            part.store(value, Relaxed);
        }
    }
}

impl Clone for LastPosition {
    fn clone(&self) -> Self {
        Self::default()
    }
}

impl<T> Forest<T> {
    /// Where a finger's element is, or `None` if it is stale. O(1).
    #[inline]
    pub(super) fn position(&self, finger: Finger) -> Option<Position> {
        counters::step();
        let guess = self.last_position.get();
        match self.runs.get(guess.run) {
            Some(run) if guess.index < run.len() && run[guess.index].finger == finger => {
                Some(guess)
            }
            _ => self.look_up(finger),
        }
    }

    fn look_up(&self, finger: Finger) -> Option<Position> {
        let run = *self.homes.get(finger)?;
        let index = self.runs[run].index_of(finger);
        Some(Position { run, index })
    }

    /// [`position`](Self::position), where a finger counts as stale if the tree is empty.
    #[inline]
    pub(super) fn position_in(&self, tree: &Tree, finger: Finger) -> Option<Position> {
        self.position(finger).filter(|_| !tree.is_empty())
    }

    #[inline]
    pub(crate) fn end_position(&self, tree: &Tree, end: End) -> Option<Position> {
        Some(self.end_of_run(self.runs.end(tree, end)?, end))
    }

    /// The adjacent position towards one end.
    #[inline]
    pub(crate) fn step(&self, position: Position, side: End) -> Option<Position> {
        let Position { run, index } = position;
        if position == self.end_of_run(run, side) {
            return Some(self.end_of_run(self.runs.neighbor(run, side)?, side.opposite()));
        }
        let index = match side {
            End::Front => index - 1,
            End::Back => index + 1,
        };
        Some(Position { run, index })
    }

    #[inline]
    fn end_of_run(&self, run: RunKey, end: End) -> Position {
        let index = end.index(self.runs[run].len());
        Position { run, index }
    }

    #[inline]
    pub(super) fn entry_at(&self, position: Position) -> &Entry<T> {
        &self.runs[position.run][position.index]
    }

    #[inline]
    pub(crate) fn value_at(&self, position: Position) -> &T {
        &self.entry_at(position).value
    }

    #[inline]
    pub(crate) fn finger_at(&self, position: Position) -> Finger {
        self.entry_at(position).finger
    }
}
