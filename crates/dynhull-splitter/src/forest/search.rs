//! Search from the root and from a finger: first for the run, then within it.

use super::{Finger, Forest, Run, RunKey, Spot, StaleFinger, Tree};
use crate::End::{Back, Front};
use crate::counters;

/// From this many elements on, looking a finger up is a cache miss, and so a search from the root
/// remembers where it ended. Below, it writes nothing, which suits readers on many threads.
const REMEMBER_FROM: usize = 1 << 14;

/// A smaller forest is in the cache, where loading a run ahead only costs time.
const PREFETCH_FROM: usize = 1 << 11;

impl<T> Forest<T> {
    /// The first element of a tree for which `is_before` is false, if any. O(log n).
    ///
    /// The elements for which it is true must form a prefix, or the answer is unspecified.
    pub fn partition_point(
        &self,
        tree: &Tree,
        is_before: impl FnMut(&T) -> bool,
    ) -> Option<Finger> {
        let found = self.search(tree, is_before)?;
        if self.len() >= REMEMBER_FROM {
            self.last_spot.set(found);
        }
        Some(self.finger_at(found))
    }

    /// [`partition_point`](Self::partition_point), starting at a finger. O(log d), where d is the
    /// least of the answer's distances to that finger and to the two ends of the tree.
    ///
    /// # Errors
    /// If the finger is stale.
    #[inline]
    pub fn partition_point_from(
        &self,
        tree: &Tree,
        finger: Finger,
        is_before: impl FnMut(&T) -> bool,
    ) -> Result<Option<Finger>, StaleFinger> {
        let found = self.search_from(tree, finger, is_before)?;
        Ok(found.map(|spot| self.finger_at(spot)))
    }

    /// [`partition_point`](Self::partition_point), as a spot.
    #[inline]
    pub(crate) fn search(
        &self,
        tree: &Tree,
        mut is_before: impl FnMut(&T) -> bool,
    ) -> Option<Spot> {
        let run = self
            .runs
            .partition_point(tree, |run| is_before(&run.last.value))?;
        Some(self.search_distant_run(run, is_before))
    }

    /// [`partition_point_from`](Self::partition_point_from), as a spot.
    #[inline]
    pub(crate) fn search_from(
        &self,
        tree: &Tree,
        finger: Finger,
        mut is_before: impl FnMut(&T) -> bool,
    ) -> Result<Option<Spot>, StaleFinger> {
        let key = self.spot_in(tree, finger).ok_or(StaleFinger(()))?.run;
        let mut is_run_before = |run: &Run<T>| is_before(&run.last.value);
        let beyond = match self.runs.neighbor(key, Front) {
            _ if is_run_before(&self.runs[key]) => Some((key, Back)),
            Some(previous) if !is_run_before(&self.runs[previous]) => Some((previous, Front)),
            _ => None,
        };
        let found = match beyond {
            None => Some(self.search_run(key, is_before)),
            Some((passed, side)) => self
                .runs
                .partition_point_beyond(tree, passed, side, is_run_before)
                .map(|key| self.search_distant_run(key, is_before)),
        };
        Ok(found.inspect(|&spot| self.last_spot.set(spot)))
    }

    /// [`search_run`](Self::search_run), for a run that may not be in the cache.
    #[inline]
    fn search_distant_run(&self, run: RunKey, is_before: impl FnMut(&T) -> bool) -> Spot {
        if self.len() >= PREFETCH_FROM {
            self.runs[run].prefetch();
        }
        self.search_run(run, is_before)
    }

    /// Finds the answer in a run whose last element is not before it.
    #[inline]
    fn search_run(&self, run: RunKey, mut is_before: impl FnMut(&T) -> bool) -> Spot {
        let index = self.runs[run].earlier.partition_point(|entry| {
            counters::step();
            is_before(&entry.value)
        });
        Spot { run, index }
    }
}
