//! From a finger to the spot where its element lies, and on to the spots beside it.

use core::sync::atomic::{AtomicU32, Ordering::Relaxed};

use slotmap::{Key, KeyData};

use super::{Entry, Finger, Forest, RunKey, Tree};
use crate::{End, counters};

/// Where an element lies in its run, good until its tree changes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Spot {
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
pub(super) struct LastSpot([AtomicU32; 3]);

impl LastSpot {
    #[inline]
    fn get(&self) -> Spot {
        let [low, high, index] = self.0.each_ref().map(|part| part.load(Relaxed));
        let run = KeyData::from_ffi(u64::from(high) << 32 | u64::from(low)).into();
        let index = index as usize;
        Spot { run, index }
    }

    #[inline]
    pub fn set(&self, Spot { run, index }: Spot) {
        let run = run.data().as_ffi();
        let values = [run as u32, (run >> 32) as u32, index as u32];
        for (part, value) in self.0.iter().zip(values) {
            part.store(value, Relaxed);
        }
    }
}

impl Clone for LastSpot {
    fn clone(&self) -> Self {
        Self::default()
    }
}

impl<T> Forest<T> {
    /// Where a finger's element is, or `None` if it is stale. O(1).
    #[inline]
    pub(crate) fn spot(&self, finger: Finger) -> Option<Spot> {
        counters::step();
        let guess = self.last_spot.get();
        match self.runs.get(guess.run) {
            Some(run) if guess.index < run.len() && run[guess.index].finger == finger => {
                Some(guess)
            }
            _ => self.look_up(finger),
        }
    }

    fn look_up(&self, finger: Finger) -> Option<Spot> {
        let run = *self.homes.get(finger)?;
        let index = self.runs[run].index_of(finger);
        Some(Spot { run, index })
    }

    /// [`spot`](Self::spot), where a finger counts as stale if the tree is empty.
    #[inline]
    pub(super) fn spot_in(&self, tree: &Tree, finger: Finger) -> Option<Spot> {
        self.spot(finger).filter(|_| !tree.is_empty())
    }

    #[inline]
    pub(crate) fn end_spot(&self, tree: &Tree, end: End) -> Option<Spot> {
        Some(self.end_of_run(self.runs.end(tree, end)?, end))
    }

    /// The adjacent spot towards one end.
    #[inline]
    pub(crate) fn step(&self, spot: Spot, side: End) -> Option<Spot> {
        let Spot { run, index } = spot;
        if spot == self.end_of_run(run, side) {
            return Some(self.end_of_run(self.runs.neighbor(run, side)?, side.opposite()));
        }
        let index = match side {
            End::Front => index - 1,
            End::Back => index + 1,
        };
        Some(Spot { run, index })
    }

    #[inline]
    fn end_of_run(&self, run: RunKey, end: End) -> Spot {
        let index = end.index(self.runs[run].len());
        Spot { run, index }
    }

    #[inline]
    pub(super) fn entry_at(&self, spot: Spot) -> &Entry<T> {
        &self.runs[spot.run][spot.index]
    }

    #[inline]
    pub(crate) fn value_at(&self, spot: Spot) -> &T {
        &self.entry_at(spot).value
    }

    #[inline]
    pub(crate) fn finger_at(&self, spot: Spot) -> Finger {
        self.entry_at(spot).finger
    }
}
