//! When a half gets a new roof, and who pays for the scan of the table.
//!
//! Either a constant share of n updates has passed since the last scan, or the
//! scan moves a constant share of the points into the core. A point's move is
//! prepaid by its insertion, or by the updates that paid for parking it again.

use dynhull_interval_tree::UpperKey;
use dynhull_keys::PointStore;
use dynhull_predicates::{Coordinate, Point, counters};
use slotmap::Key;

use crate::ParkedHull;
use crate::half::HalfHull;
use crate::roof::Roof;

/// Updates pay for a scan once they are one in this many of the points.
const PAYING_SHARE: usize = 8;
/// A scan that is not paid for moves at least one in this many of the points.
const MOVING_SHARE: usize = 32;
/// A sample is one in this many of the points, within the two sizes below.
const SAMPLE_SHARE: usize = 64;
/// A smaller sample gives a lower roof, which lasts while the hull is being peeled.
const RETREAT_SAMPLE_SHARE: usize = 256;
const SMALL_SAMPLE: usize = 160;
const LARGE_SAMPLE: usize = 4096;
/// Records that a scan tries to pass at once, by their bounding box.
const BATCH: usize = u64::BITS as usize;
/// A core whose table of keys is this many times its size is made anew.
const MOST_ROOM: usize = 4;

pub(crate) fn pays_for_a_scan(updates: usize, points: usize) -> bool {
    updates * PAYING_SHARE >= points
}

/// A roof, the records that are its corners, and how many points it should leave uncovered.
struct Plan<C> {
    roof: Roof<C>,
    corners: Vec<usize>,
    uncovered: usize,
}

impl<C: Coordinate, K: Key, const N: usize> ParkedHull<C, K, N> {
    /// After an insertion: tries a new roof once the core has grown by half.
    #[inline]
    pub(crate) fn review(&mut self, half: usize) {
        let hull = &self.halves[half];
        let core = hull.core.len();
        if 2 * core > 3 * hull.reviewed_len
            && core >= self.tuning.threshold
            && pays_for_a_scan(hull.updates, self.len())
            && !hull.sweep.is_on()
        {
            let plan = self.plan(half);
            (self.halves[half].reviewed_len, self.halves[half].updates) = (core, 0);
            if self.would_halve(half, &plan) {
                self.adopt(half, plan);
            }
        }
    }

    pub(crate) fn repark_all(&mut self) {
        for half in 0..N {
            let plan = self.plan(half);
            self.adopt(half, plan);
        }
    }

    pub(crate) fn remove_from_core(&mut self, half: usize, place: UpperKey) {
        let hull = &mut self.halves[half];
        if hull.remove(place).is_err() {
            counters::event("roof exposed");
            if hull.sweep.is_on() {
                // This scan leaves no roof, so the next one has to wait until updates have paid for it.
                counters::event("roof given up");
                self.move_uncovered(half, Roof::default(), &[], 0);
            } else if pays_for_a_scan(hull.updates, self.records.len()) {
                let plan = self.plan(half);
                self.adopt(half, plan);
            } else {
                self.retreat(half);
            }
        } else if hull.peak_len > MOST_ROOM * hull.core.len() + self.tuning.core.buffer_size() {
            self.compact(half);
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
            uncovered,
        }
    }

    fn would_halve(&self, half: usize, plan: &Plan<C>) -> bool {
        2 * plan.uncovered < self.halves[half].core.len()
    }

    /// A scan that updates have paid for. It may park points of the core again.
    fn adopt(&mut self, half: usize, plan: Plan<C>) {
        if self.would_halve(half, &plan) {
            counters::event("core reparked");
            self.empty_core(half);
            self.records
                .values_mut()
                .for_each(|record| record.places[half] = None);
        }
        self.halves[half].updates = 0;
        self.move_uncovered(half, plan.roof, &plan.corners, 0);
    }

    /// A scan that the points it moves pay for.
    fn retreat(&mut self, half: usize) {
        counters::event("roof lowered");
        let size = (self.len() / RETREAT_SAMPLE_SHARE).clamp(SMALL_SAMPLE, LARGE_SAMPLE / 4);
        let sample = self.sample(half, size, |place| place.is_none());
        let (roof, corners) = Roof::over(&sample);
        let least = match self.tuning.pays_for_scans {
            true => self.len().div_ceil(MOVING_SHARE),
            false => 0,
        };
        self.move_uncovered(half, roof, &corners, least);
    }

    /// Up to `size` distinct records of those wanted, in the half's frame and ascending.
    fn sample(
        &mut self,
        half: usize,
        size: usize,
        is_wanted: impl Fn(Option<UpperKey>) -> bool,
    ) -> Vec<(Point<C>, usize)> {
        if self.len() < self.tuning.threshold {
            return Vec::new();
        }
        let (hull, records) = (&mut self.halves[half], &self.records);
        let frame = hull.half();
        let draws = std::iter::repeat_with(|| {
            hull.seed = hull
                .seed
                .wrapping_mul(6_364_136_223_846_793_005)
                .wrapping_add(1_442_695_040_888_963_407);
            (((hull.seed >> 32) * records.len() as u64) >> 32) as usize
        });
        let wanted = draws
            .take(records.len().div_ceil(2).min(4 * size))
            .filter(|&index| is_wanted(records[index].places[half]));
        let mut sample: Vec<_> = wanted
            .take(size)
            .map(|index| (frame.view(&records[index].point), index))
            .collect();
        sample.sort_unstable();
        sample.dedup();
        sample
    }

    /// Installs a roof. Its corners, what it does not cover, and more until
    /// they are `least`, go to the core.
    fn move_uncovered(&mut self, half: usize, mut roof: Roof<C>, corners: &[usize], least: usize) {
        counters::work(self.len());
        let frame = self.halves[half].half();
        let parked = || (0..self.len()).filter(|&index| self.records[index].places[half].is_none());
        let is_covered = |&index: &usize| roof.covers(&frame.view(&self.records[index].point));
        let mut moving = self.uncovered(half, &roof);
        moving.extend(
            corners
                .iter()
                .filter(|&&index| self.records[index].places[half].is_none()),
        );
        let lacking = least.saturating_sub(moving.len());
        moving.extend(
            parked()
                .filter(|index| is_covered(index) && !corners.contains(index))
                .take(lacking),
        );

        // With too few points left to pay for another such scan, there must be no roof to expose.
        let is_spent = moving.len() < least;
        self.move_to_core(half, moving);
        roof.rest_on(
            corners
                .iter()
                .filter_map(|&index| self.records[index].places[half]),
        );
        self.halves[half].roof = if is_spent { Roof::default() } else { roof };
    }

    /// The parked records that a roof does not cover.
    fn uncovered(&self, half: usize, roof: &Roof<C>) -> Vec<usize> {
        let frame = self.halves[half].half();
        let is_covered = |point: &Point<C>| roof.covers(&frame.view(point));
        let shelter = roof.shelter();
        let (mut uncovered, mut tries_box) = (Vec::new(), true);
        for start in (0..self.len()).step_by(BATCH) {
            let batch = self.records.values_in(start..self.len().min(start + BATCH));
            // Points that arrived together often lie together. Where they do not, try less often.
            if tries_box || start % (4 * BATCH) == 0 {
                let corners = Point::bounding_box(batch.clone().map(|record| &record.point));
                tries_box = corners.iter().flatten().all(is_covered);
                if tries_box {
                    continue;
                }
            }
            // The shelter's test takes no branch, and leaves few records for the roof's.
            let mut doubtful = 0_u64;
            for (offset, record) in batch.enumerate() {
                let is_settled = shelter
                    .as_ref()
                    .is_some_and(|it| it.holds(&frame.view(&record.point)));
                doubtful |= u64::from(record.places[half].is_none() & !is_settled) << offset;
            }
            while doubtful != 0 {
                let index = start + doubtful.trailing_zeros() as usize;
                if !is_covered(&self.records[index].point) {
                    uncovered.push(index);
                }
                doubtful &= doubtful - 1;
            }
        }
        uncovered
    }

    fn move_to_core(&mut self, half: usize, moving: Vec<usize>) {
        let hull = &mut self.halves[half];
        let entries = moving
            .iter()
            .map(|&index| self.records.nth(index).expect("it is a row's position"))
            .map(|(key, record)| (hull.half().view(&record.point), key.data()));
        let places = hull.insert_all(entries.collect(), self.records.len());
        hull.reviewed_len = hull.core.len();
        for (index, place) in moving.into_iter().zip(places) {
            self.records[index].places[half] = Some(place);
            self.in_core.set(index);
        }
    }

    /// Gives back the room of a core that has shrunk, at the expense of the removals.
    fn compact(&mut self, half: usize) {
        counters::event("core compacted");
        let old = self.empty_core(half);
        let moving = old
            .core
            .iter()
            .filter_map(|(_, _, &key)| self.records.position(key.into()))
            .collect();
        self.move_to_core(half, moving);
        let mut roof = old.roof.clone();
        roof.rename_witnesses(|witness| {
            let record = self.records.get(old.key_of(witness));
            record
                .and_then(|record| record.places[half])
                .expect("witnesses are in the core")
        });
        self.halves[half].roof = roof;
    }

    fn empty_core(&mut self, half: usize) -> HalfHull<C> {
        let hull = &mut self.halves[half];
        let mut empty = HalfHull::new(hull.half(), &self.tuning);
        (empty.updates, empty.seed, empty.sweep) = (hull.updates, hull.seed, hull.sweep);
        std::mem::replace(hull, empty)
    }
}
