//! What parking saves, by counted work and counted steps.

use std::collections::VecDeque;

use dynhull_parking::{DefaultKey, ParkedHull, ParkingTuning, Point, PointStore};
use dynhull_predicates::counters;
use dynhull_testkit::{point, seeded};
use rand::Rng;

const SIZE: usize = 4096;

type Hull = ParkedHull<f64, DefaultKey, 1>;

/// A hull whose buffer and pages are short, as they are in a large one.
fn new_hull() -> Hull {
    let mut tuning = ParkingTuning::DEFAULT;
    tuning.core.blocks.leaf_size = 8;
    Hull::with_tuning(Default::default(), tuning)
}

fn in_square(rng: &mut impl Rng) -> Point<f64> {
    point(rng.random::<f64>(), rng.random::<f64>())
}

fn filled(points: impl Iterator<Item = Point<f64>>) -> (Hull, Vec<DefaultKey>) {
    let mut hull = new_hull();
    let keys = points.map(|point| hull.insert(point)).collect();
    (hull, keys)
}

/// Replaces random points by new ones in the unit square, and returns the work done.
fn churn(hull: &mut Hull, keys: &mut [DefaultKey], count: usize, rng: &mut impl Rng) -> u64 {
    let before = counters::work_done();
    for _ in 0..count {
        let key = &mut keys[rng.random_range(..keys.len())];
        hull.remove(*key).unwrap();
        *key = hull.insert(in_square(rng));
    }
    let work = counters::work_done() - before;
    hull.check_invariants().unwrap();
    work
}

/// The work of replacing as many points as there are, once `settling` have been replaced.
fn steady_work((mut hull, mut keys): (Hull, Vec<DefaultKey>), settling: usize) -> u64 {
    let rng = &mut seeded(2);
    churn(&mut hull, &mut keys, settling, rng);
    churn(&mut hull, &mut keys, SIZE, rng)
}

fn square() -> (Hull, Vec<DefaultKey>) {
    let rng = &mut seeded(1);
    filled((0..SIZE).map(|_| in_square(rng)))
}

#[test]
fn updates_are_cheap_again_soon_after_a_short_sweep() {
    let (mut hull, mut keys) = square();
    keys.sort_by_key(|&key| *hull.get(key).unwrap());
    for key in keys.drain(..SIZE / 8) {
        hull.remove(key).unwrap();
    }
    assert_eq!(counters::events("roof given up"), 1);
    let [swept, plain] = [(hull, keys), square()].map(|it| steady_work(it, SIZE / 4));
    assert!(swept < 2 * plain, "{swept} against {plain}");
}

#[test]
fn a_roof_is_found_when_the_points_change_and_their_number_does_not() {
    let along = (0..SIZE).map(|index| index as f64 / SIZE as f64);
    let arc = filled(along.map(|x| point(x, 1.0 - x * x)));
    let [changed, plain] = [arc, square()].map(|it| steady_work(it, 6 * SIZE));
    assert!(changed < 2 * plain, "{changed} against {plain}");
}

/// Appends readings to a window over a time series.
fn extend(hull: &mut Hull, keys: &mut VecDeque<DefaultKey>, times: std::ops::Range<usize>) {
    let rng = &mut seeded(times.start as u64);
    keys.extend(times.map(|time| hull.insert(point(time as f64, rng.random::<f64>()))));
}

/// Between two batches of removals the sweep seems to be over, and every roof is lost at once.
#[test]
fn a_window_that_slides_in_batches_seldom_tries_a_roof() {
    const BATCH: usize = SIZE / 16;
    let (mut hull, mut keys) = (new_hull(), VecDeque::new());
    extend(&mut hull, &mut keys, 0..SIZE);
    for start in (SIZE..9 * SIZE).step_by(BATCH) {
        extend(&mut hull, &mut keys, start..start + BATCH);
        keys.drain(..BATCH).for_each(|key| _ = hull.remove(key));
    }
    hull.check_invariants().unwrap();
    // The waits double from n/8 to 8n, and there were 16n updates.
    let tries = counters::events("roof given up");
    assert!((2..=9).contains(&tries), "{tries}");
}

#[test]
fn compacting_seals_no_point_again() {
    let (mut hull, mut keys) = (new_hull(), VecDeque::new());
    extend(&mut hull, &mut keys, 0..SIZE);
    for time in SIZE..2 * SIZE {
        extend(&mut hull, &mut keys, time..time + 1);
        hull.remove(keys.pop_front().unwrap());
    }
    let [sealed, compacted] = ["page sealed", "core compacted"].map(counters::events);
    while counters::events("core compacted") == compacted {
        hull.remove(keys.pop_front().unwrap());
    }
    hull.check_invariants().unwrap();
    assert_eq!(counters::events("page sealed"), sealed);

    // The pages are still there, and are opened in their turn.
    let opened = counters::events("page opened");
    keys.drain(..).for_each(|key| _ = hull.remove(key));
    assert!(counters::events("page opened") > opened);
}
