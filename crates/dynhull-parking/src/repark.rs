//! Taking the steps that a half's [policy](crate::policy) decides on.

use dynhull_keys::PointStore;
use dynhull_predicates::{Coordinate, counters};
use slotmap::Key;

use crate::ParkedHull;
use crate::policy::{Event, Step};
use crate::roof::Roof;

/// A sample is one in this many of the points, within the two sizes below.
const SAMPLE_SHARE: usize = 64;
/// A smaller sample gives a lower roof, which lasts while the hull is being peeled.
const RETREAT_SAMPLE_SHARE: usize = 256;
const SMALL_SAMPLE: usize = 160;
const LARGE_SAMPLE: usize = 4096;

/// A roof that is not installed yet.
struct Plan<C> {
    roof: Roof<C>,
    /// The rows of its corners.
    corners: Vec<usize>,
    /// Whether the sample suggests that it leaves less than half of the present core uncovered.
    halves_core: bool,
}

impl<C: Coordinate, K: Key, const N: usize> ParkedHull<C, K, N> {
    #[inline(always)]
    pub(crate) fn react(&mut self, half: usize, event: Event) {
        let hull = &mut self.halves[half];
        let sizes = [self.records.len(), hull.core.len()];
        if let Some(step) = hull.policy.step(event, sizes, &self.tuning) {
            self.take(half, step);
        }
    }

    #[cold]
    fn take(&mut self, half: usize, step: Step) {
        match step {
            Step::Review | Step::Adopt => {
                let plan = self.plan(half);
                if plan.halves_core {
                    self.park_all(half);
                }
                if plan.halves_core || step == Step::Adopt {
                    self.install(half, plan.roof, &plan.corners, 0);
                }
            }
            Step::Retreat { least } => {
                counters::event("roof lowered");
                let size = self.len() / RETREAT_SAMPLE_SHARE;
                let size = size.clamp(SMALL_SAMPLE, LARGE_SAMPLE / 4);
                let (roof, corners) = Roof::over(&self.sample(half, size, |it| it.is_none()));
                self.install(half, roof, &corners, least);
            }
            Step::GiveUp => {
                counters::event("roof given up");
                self.install(half, Roof::default(), &[], 0);
            }
            Step::Compact => {
                counters::event("core compacted");
                self.halves[half].compact(|key, place| {
                    let record = self.records.get_mut(key.into());
                    record.expect("the core's points are live").places[half] = Some(place);
                });
            }
        }
    }

    fn plan(&mut self, half: usize) -> Plan<C> {
        let size = (self.len() / SAMPLE_SHARE).clamp(SMALL_SAMPLE, LARGE_SAMPLE);
        let sample = self.sample(half, size, |_| true);
        let (roof, corners) = Roof::over(&sample);
        let missed = sample.iter().filter(|item| !roof.covers(&item.0)).count() + corners.len();
        let uncovered = (missed * self.len())
            .checked_div(sample.len())
            .unwrap_or(self.len());
        Plan {
            roof,
            corners,
            halves_core: 2 * uncovered < self.halves[half].core.len(),
        }
    }

    fn park_all(&mut self, half: usize) {
        counters::event("core reparked");
        self.halves[half].empty_core(&self.tuning);
        for (row, record) in self.records.values_mut().enumerate() {
            record.places[half] = None;
            if record.places == [None; N] {
                self.in_core.clear(row);
            }
        }
    }
}
