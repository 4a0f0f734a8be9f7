//! Insertion and removal, which split full runs and merge short ones.
//!
//! Each moves at most a few runs' worth of elements, which is O(1), and makes at most two updates
//! of the tree of runs.

use super::{Entry, Finger, Forest, Run, RunKey, Spot, Tree};
use crate::End::{self, Back};
use crate::counters;

impl<T> Forest<T> {
    /// Adds an element on one side of a spot.
    #[inline]
    pub(crate) fn insert_at(
        &mut self,
        tree: &mut Tree,
        beside: Spot,
        side: End,
        value: T,
    ) -> Finger {
        counters::step();
        let (mut run, mut index) = (beside.run, side.gap_beside(beside.index));
        if self.runs[run].len() == Run::<T>::CAPACITY {
            let half = Run::<T>::CAPACITY / 2;
            let later = self.split_run(tree, run, half);
            if index > half {
                (run, index) = (later, index - half);
            }
        }
        let finger = self.homes.insert(run);
        self.runs[run].insert(index, Entry { value, finger });
        self.last_spot.set(Spot { run, index });
        finger
    }

    pub(crate) fn remove_at(&mut self, tree: &mut Tree, Spot { run, index }: Spot) -> T {
        counters::step();
        let entry = match self.runs[run].remove(index) {
            Some(entry) => {
                self.merge_if_short(tree, run);
                entry
            }
            None => self.runs.remove(tree, run).last,
        };
        self.homes.remove(entry.finger);
        entry.value
    }

    /// Moves a run's elements from `index` on to a new run after it, and returns that.
    pub(super) fn split_run(&mut self, tree: &mut Tree, run: RunKey, index: usize) -> RunKey {
        let later = self.runs[run].split_off(index);
        let later = self.runs.insert_beside(tree, run, Back, later);
        self.record_home(later, 0);
        later
    }

    /// Merges a run that is at most a quarter full with a neighbour, if that leaves room for
    /// another quarter. The room keeps a merged run from being split again at once.
    #[inline]
    pub(super) fn merge_if_short(&mut self, tree: &mut Tree, run: RunKey) {
        let (len, quarter) = (self.runs[run].len(), Run::<T>::CAPACITY / 4);
        if len > quarter {
            return;
        }
        for side in End::BOTH {
            if let Some(neighbor) = self.runs.neighbor(run, side)
                && len + self.runs[neighbor].len() + quarter <= Run::<T>::CAPACITY
            {
                return self.merge(tree, [[neighbor, run], [run, neighbor]][side]);
            }
        }
    }

    fn merge(&mut self, tree: &mut Tree, [earlier, later]: [RunKey; 2]) {
        let first_moved = self.runs[earlier].len();
        let later = self.runs.remove(tree, later);
        self.runs[earlier].append(later);
        self.record_home(earlier, first_moved);
    }

    /// Points the fingers of a run's elements to it, from the index `first` on.
    pub(super) fn record_home(&mut self, run: RunKey, first: usize) {
        for entry in self.runs[run].entries().skip(first) {
            counters::step();
            self.homes[entry.finger] = run;
        }
    }
}
