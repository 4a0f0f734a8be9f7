//! The state machine that decides when a half changes its roof. It sees only counts, and no points.
//!
//! A half is [roofed or roofless](State). After each [`Event`] it takes the first [`Step`] here
//! whose condition holds, or none. There are n points, and the *wait* is the number of updates since
//! the last `Review`, `Adopt` or `GiveUp`.
//!
//! | Event | Condition | Step | Then |
//! |---|---|---|---|
//! | `Loaded` | always | `Adopt` | roofed |
//! | `Exposed` | a sweep is on | `GiveUp` | roofless |
//! | `Exposed` | the wait is n/8 | `Adopt` | roofed |
//! | `Exposed` | always | `Retreat` | roofed |
//! | `Removed` | the core is a quarter of its greatest size | `Compact` | as before |
//! | `Inserted`, `Removed` | no sweep is on, and the wait is [long enough](Policy::is_review_due) | `Review` | roofed, or as before |
//!
//! `Adopt` and `Retreat` leave a half roofless instead if they find no roof.
//!
//! # Why an update stays amortized O(log n)
//!
//! A step costs at most one scan of the n points, and one insertion for each point that it moves
//! into the core. A point is charged for that move in advance, whenever it is parked. The rest is
//! charged as follows.
//!
//! - `Adopt` and `Review` come after n/8 updates, or after a batch of as many points, and end the
//!   wait. Those updates are charged for the scan, and for parking up to n points again.
//! - `Retreat` moves n/32 points into the core, and they are charged for the scan. If fewer are
//!   parked, it moves them all and leaves no roof, and is charged as `GiveUp` is.
//! - `GiveUp` leaves no roof. Only `Adopt` or `Review` makes a roofless half roofed, so each of those
//!   is charged for one more scan, and each insertion since then for its own row.
//! - `Compact` rebuilds the core, and is charged to the three times as many points that have left it.

use crate::ParkingTuning;
use crate::sweep::SweepDetector;

/// Updates pay for a scan once they are one in this many of the points.
const PAYING_SHARE: u64 = 8;
/// A retreat moves at least one in this many of the points.
const MOVING_SHARE: usize = 32;
/// A core is compacted once its greatest size is this many times its present one.
const MOST_ROOM: usize = 4;
/// The longest wait for a review, as a multiple of the shortest.
const MOST_PATIENCE: u64 = 64;

/// Whether this many updates pay for a scan of this many points.
#[inline(always)]
pub(crate) fn pays_for_a_scan(updates: u64, points: usize) -> bool {
    updates * PAYING_SHARE >= points as u64
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum State {
    /// Points under the roof are parked. There has been a roof since this time.
    Roofed { since: u64 },
    /// Every point is in the core. A review is due after this many times the shortest wait.
    Roofless { patience: u64 },
}

/// What has just happened to a half.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Event {
    /// A point was inserted.
    Inserted,
    /// A point has left the core, which still covers the roof.
    Removed,
    /// A point has left the core, which may no longer cover the roof.
    Exposed,
    /// At least an eighth of the points have been added at once, and are all parked.
    Loaded,
}

/// What a half does about an event.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Step {
    /// Make a roof from a sample, and adopt it only if that would halve the core.
    Review,
    /// Install a roof made from a sample. If that halves the core, park the core's points again.
    Adopt,
    /// Install a lower roof, and move at least this many points into the core.
    Retreat { least: usize },
    /// Move every point into the core, and keep no roof.
    GiveUp,
    /// Give back the core's spare room.
    Compact,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Policy {
    state: State,
    sweep: SweepDetector,
    /// The number of updates so far, which serves as the time.
    now: u64,
    waiting_since: u64,
    /// The patience that the half will have when it next becomes roofless.
    next_patience: u64,
    /// The core's least size since the last scan or review.
    least_core: usize,
    /// The core's greatest size, which its table of keys keeps.
    greatest_core: usize,
}

impl Policy {
    pub(crate) fn new() -> Self {
        Policy {
            state: State::Roofless { patience: 1 },
            sweep: SweepDetector::default(),
            now: 0,
            waiting_since: 0,
            next_patience: 1,
            least_core: 0,
            greatest_core: 0,
        }
    }

    /// The step that an event calls for, among this many points with this many in the core. The
    /// caller must take it, and report each scan to [`note_scan`](Self::note_scan).
    #[inline(always)]
    pub(crate) fn step(
        &mut self,
        event: Event,
        [points, core]: [usize; 2],
        tuning: &ParkingTuning,
    ) -> Option<Step> {
        let step = match event {
            Event::Loaded => Step::Adopt,
            Event::Exposed if self.is_sweeping() => Step::GiveUp,
            Event::Exposed if pays_for_a_scan(self.wait(), points) => Step::Adopt,
            Event::Exposed => Step::Retreat {
                least: usize::from(tuning.pays_for_scans) * points.div_ceil(MOVING_SHARE),
            },
            Event::Removed if self.greatest_core > MOST_ROOM * core + tuning.core.buffer_size() => {
                Step::Compact
            }
            _ if self.is_review_due(points, core) && core >= tuning.threshold => Step::Review,
            _ => return None,
        };
        if matches!(step, Step::Review | Step::Adopt | Step::GiveUp) {
            (self.waiting_since, self.least_core) = (self.now, core);
        }
        Some(step)
    }

    /// A core that has grown by half is reviewed after the shortest wait, n/8 updates. At a steady
    /// size the points may still have changed, so a review then comes too, but later.
    #[inline(always)]
    fn is_review_due(&self, points: usize, core: usize) -> bool {
        let patience = match self.state {
            _ if 2 * core > 3 * self.least_core => 1,
            State::Roofless { patience } => patience,
            State::Roofed { .. } => MOST_PATIENCE,
        };
        self.wait() * PAYING_SHARE >= patience * points as u64 && !self.is_sweeping()
    }

    /// Follows a scan, which has left a roof or none, and a core of this size.
    ///
    /// A roof that is lost within about n updates has cost more than it saved. So each such loss
    /// doubles the wait after the next, and a roof that has lasted longer ends the doubling.
    pub(crate) fn note_scan(&mut self, has_roof: bool, core: usize) {
        self.note_core_len(core);
        self.least_core = core;
        self.state = match (self.state, has_roof) {
            (State::Roofless { .. }, true) => State::Roofed { since: self.now },
            (State::Roofed { since }, false) => {
                let has_lasted = self.now - since >= core as u64;
                let patience = if has_lasted { 1 } else { self.next_patience };
                self.next_patience = (2 * patience).min(MOST_PATIENCE);
                State::Roofless { patience }
            }
            (same, _) => same,
        };
    }

    #[inline(always)]
    pub(crate) fn count_update(&mut self, is_removal_at_an_end: bool) {
        self.now += 1;
        match is_removal_at_an_end {
            true => self.sweep.note_removal_at_an_end(),
            false => self.sweep.note_other(),
        }
    }

    #[inline]
    pub(crate) fn note_core_len(&mut self, core: usize) {
        self.least_core = self.least_core.min(core);
        self.greatest_core = self.greatest_core.max(core);
    }

    /// Follows the making of a new core, which has no spare room.
    pub(crate) fn note_new_core(&mut self, core: usize) {
        self.greatest_core = core;
    }

    #[inline(always)]
    pub(crate) fn is_sweeping(&self) -> bool {
        self.sweep.is_on()
    }

    pub(crate) fn has_roof(&self) -> bool {
        matches!(self.state, State::Roofed { .. })
    }

    #[inline(always)]
    fn wait(&self) -> u64 {
        self.now - self.waiting_since
    }
}
