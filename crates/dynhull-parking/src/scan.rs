//! Reading the table of points: a sample to make a roof from, and the scan that installs one.

use dynhull_interval_tree::UpperKey;
use dynhull_keys::PointStore;
use dynhull_predicates::{Coordinate, Point, counters};
use slotmap::Key;

use crate::ParkedHull;
use crate::roof::Roof;

/// Rows that a scan tries to pass at once, by their bounding box.
const BATCH: usize = u64::BITS as usize;

impl<C: Coordinate, K: Key, const N: usize> ParkedHull<C, K, N> {
    /// Up to `size` distinct points of those wanted, with their rows, in the half's frame and ascending.
    pub(crate) fn sample(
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
            .filter(|&row| is_wanted(records[row].places[half]));
        let mut sample: Vec<_> = wanted
            .take(size)
            .map(|row| (frame.view(&records[row].point), row))
            .collect();
        sample.sort_unstable();
        sample.dedup();
        sample
    }

    /// Installs a roof, whose corners are the points in the rows `corners`. Those go to the core,
    /// with every parked point that the roof does not cover. If that moves fewer than `least`
    /// points, arbitrary others make up the number.
    pub(crate) fn install(
        &mut self,
        half: usize,
        mut roof: Roof<C>,
        corners: &[usize],
        least: usize,
    ) {
        counters::work(self.len());
        let frame = self.halves[half].half();
        let parked = || (0..self.len()).filter(|&row| self.records[row].places[half].is_none());
        let is_covered = |&row: &usize| roof.covers(&frame.view(&self.records[row].point));
        let mut moving = self.uncovered(half, &roof);
        moving.extend(
            corners
                .iter()
                .filter(|&&row| self.records[row].places[half].is_none()),
        );
        let lacking = least.saturating_sub(moving.len());
        moving.extend(
            parked()
                .filter(|row| is_covered(row) && !corners.contains(row))
                .take(lacking),
        );

        // If too few points were left, all are in the core now. Then there must be no roof, because
        // nothing would pay for the scan after its exposure.
        let is_spent = moving.len() < least;
        self.move_to_core(half, moving);
        roof.rest_on(
            corners
                .iter()
                .filter_map(|&row| self.records[row].places[half]),
        );
        self.halves[half].set_roof(if is_spent { Roof::default() } else { roof });
    }

    /// The rows of the parked points that a roof does not cover.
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
                let row = start + doubtful.trailing_zeros() as usize;
                if !is_covered(&self.records[row].point) {
                    uncovered.push(row);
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
            .map(|&row| self.records.nth(row).expect("it is a row"))
            .map(|(key, record)| (hull.half().view(&record.point), key.data()));
        let places = hull.insert_all(entries.collect(), self.records.len());
        for (row, place) in moving.into_iter().zip(places) {
            self.records[row].places[half] = Some(place);
            self.in_core.set(row);
        }
    }
}
