//! The search for stops, on any ground.

use std::collections::VecDeque;

use super::run::Run;
use super::{Elapsed, Ground, Stop, StopError};

/// So many rows may be held unchecked, beyond twice the longest run that was found.
const SPARE_ROWS: usize = 64;

/// Takes a track row by row, and gives each stop when it has ended. See the [module](super).
///
/// It holds at most twice as many rows as the longest run so far, and 65 more. The costs of a row
/// are amortized, and h is the number of vertices of the run's hull:
///
/// | The track | A row costs |
/// |---|---|
/// | Moves on, so that it is always beyond the limit from where it was a duration ago | O(1) |
/// | Rests within half the limit | O(1) |
/// | Stays inside the hull of its run | An update and a search of a sliding hull |
/// | Does anything else | The same, and O(h) |
///
/// Whenever the longest run doubles, its rows are checked at the last cost once. A stop of n
/// rows is described in O(n log n).
#[derive(Clone, Debug)]
pub struct StopSearch<G: Ground, T: Elapsed> {
    /// The rows from the earliest that may still begin a stop. While they last less than the
    /// duration it does not matter yet whether they are a run, so they are left unchecked.
    run: Run<G, G::Point>,
    /// The time of each of those rows.
    times: VecDeque<T>,
    duration: T::Span,
    /// Whether the rows last for the duration. Then they are all checked.
    is_stop: bool,
    rows: u64,
    longest_run: usize,
}

impl<G: Ground, T: Elapsed> StopSearch<G, T> {
    /// A search for the runs on this ground that last at least `duration`, which may be zero.
    pub fn on(ground: G, duration: T::Span) -> Result<Self, StopError> {
        if !T::is_duration(&duration) {
            return Err(StopError::InvalidDuration);
        }
        Ok(StopSearch {
            run: Run::on(ground),
            times: VecDeque::new(),
            duration,
            is_stop: false,
            rows: 0,
            longest_run: 0,
        })
    }

    /// Adds a row, and gives the stop that ended at the row before it, if one did.
    /// Any number of rows may share a time.
    pub fn push(
        &mut self,
        time: T,
        position: G::Point,
    ) -> Result<Option<Stop<T, G::Place>>, StopError> {
        if !time.is_finite() {
            return Err(StopError::TimeNotFinite);
        }
        if self.times.back().is_some_and(|latest| time < *latest) {
            return Err(StopError::TimeWentBack);
        }
        let mut ended = None;
        if self.is_stop {
            self.run.push_unchecked(position);
            if !self.run.check_next() {
                ended = self.take_stop();
            }
        } else {
            // The run from a row that is far from this one has ended, and was too brief.
            while let Some(oldest) = self.run.oldest()
                && !self.run.ground.is_near(oldest, &position)
            {
                self.run.pop();
                self.times.pop_front();
            }
            self.run.push_unchecked(position);
        }
        self.times.push_back(time);
        self.rows += 1;
        if !self.is_stop && (self.lasts() || self.run.len() > 2 * self.longest_run + SPARE_ROWS) {
            // The rows before this one last less than the duration, so no stop is dropped.
            self.run.check_all();
            self.times.drain(..self.times.len() - self.run.len());
            self.longest_run = self.longest_run.max(self.run.len());
            self.is_stop = self.lasts();
        }
        Ok(ended)
    }

    /// Ends the track, and gives the stop that its last row belongs to, if there is one.
    pub fn finish(mut self) -> Option<Stop<T, G::Place>> {
        self.is_stop.then(|| self.take_stop())?
    }

    /// The number of the oldest row that is held. No stop that is still to come begins before
    /// it, so whatever the caller keeps about earlier rows can go. O(1).
    pub fn oldest_row(&self) -> u64 {
        self.rows - self.times.len() as u64
    }

    fn lasts(&self) -> bool {
        let ends = self.times.front().zip(self.times.back());
        ends.is_some_and(|(first, last)| {
            !T::is_positive(&self.duration) || !first.is_within(&self.duration, last)
        })
    }

    fn take_stop(&mut self) -> Option<Stop<T, G::Place>> {
        let rows = self.oldest_row()..self.rows;
        let times = [self.times.front()?.clone(), self.times.pop_back()?];
        self.times.clear();
        self.is_stop = false;
        Some(Stop {
            rows,
            duration: times[1].since(&times[0]),
            times,
            place: self.run.take_checked(),
        })
    }
}
