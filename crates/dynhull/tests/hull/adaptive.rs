//! When the points move between the two structures, with the default thresholds.

use std::collections::VecDeque;

use dynhull::{Adaptive, BridgeHull, Engine, Hull, Paper, Point, PointKey, Tuning};
use dynhull_predicates::counters;
use dynhull_testkit::{Shape, curves, point, seeded};

const CUT_OFF: usize = Tuning::DEFAULT.cut_off;

/// The moves of this thread so far: to the paper's structure, and to the bridge tree.
fn moves() -> [u64; 2] {
    ["moved to the paper's structure", "moved to the bridge tree"].map(counters::events)
}

/// A hull of the latest points, beside a `BridgeHull` that must give the same keys and vertices.
struct Twins<E: Engine> {
    hull: Hull<f64, E>,
    model: BridgeHull,
    keys: VecDeque<PointKey>,
}

impl<E: Engine> Twins<E> {
    fn new() -> Self {
        let (hull, model, keys) = Default::default();
        Twins { hull, model, keys }
    }

    fn slide(&mut self, size: usize, points: impl IntoIterator<Item = Point<f64>>) {
        for point in points {
            self.keys.push_back(self.hull.insert(point));
            assert_eq!(Some(&self.model.insert(point)), self.keys.back());
            self.shrink_to(size);
        }
        self.hull.check_invariants().unwrap();
        assert!(self.hull.iter().eq(self.model.iter()));
        assert!(self.hull.vertices().eq(self.model.vertices()));
    }

    fn shrink_to(&mut self, size: usize) {
        for key in self.keys.drain(..self.keys.len().saturating_sub(size)) {
            assert_eq!(self.hull.remove(key), self.model.remove(key));
        }
    }
}

#[test]
fn the_points_follow_the_input_both_ways_and_keep_their_keys() {
    let (size, rng, mut twins) = (6000, &mut seeded(1), Twins::<Adaptive>::new());
    for (shape, expected) in [
        (Shape::Disk, [1, 0]),
        (Shape::Circle, [1, 1]),
        (Shape::Disk, [2, 1]),
    ] {
        twins.slide(size, shape.points(2 * size, rng));
        assert_eq!(moves(), expected, "{shape:?}");
    }
}

#[test]
fn a_window_over_a_series_or_an_orbit_stays_in_the_bridge_tree() {
    let noise = Shape::Square.points::<f64>(16_000, &mut seeded(2));
    let series = (0..).zip(noise).map(|(x, it)| point(f64::from(x), *it.y()));
    Twins::<Adaptive>::new().slide(6000, series);
    Twins::<Adaptive>::new().slide(6000, curves::circle(16_000, 1.0));
    assert_eq!(moves(), [0, 0]);
}

#[test]
fn the_worst_case_of_the_bridge_tree_overdraws_the_account_once() {
    let mut hull = Hull::<f64, Adaptive>::from_iter(curves::parabola(1 << 16));
    assert_eq!(moves(), [0, 0]);
    for _ in 0..hull.len() / 2 {
        let far = hull.insert(point(-50_000.0, 1e18));
        hull.remove(far);
    }
    assert_eq!(counters::events("account overdrawn"), 1);
    assert_eq!((moves(), hull.vertices().count()), ([1, 0], 1 << 16));
}

#[test]
fn a_batch_is_loaded_into_the_structure_that_suits_it() {
    let disk = Shape::Disk.points::<f64>(6000, &mut seeded(3));
    let mut hull = Hull::<f64, Adaptive>::from_iter(disk);
    assert_eq!(moves(), [1, 0]);
    hull.extend(curves::circle(60_000, 2.0));
    assert_eq!((moves(), hull.vertices().count()), ([1, 1], 60_000));
}

fn the_cut_off_holds_from_both_sides<E: Engine>() {
    let (rng, mut twins, [up, down]) = (&mut seeded(4), Twins::<E>::new(), moves());
    twins.slide(CUT_OFF, Shape::Disk.points(2 * CUT_OFF, rng));
    assert_eq!(moves(), [up, down]);
    twins.slide(usize::MAX, Shape::Disk.points(CUT_OFF, rng));
    twins.shrink_to(CUT_OFF + 1);
    assert_eq!(moves(), [up + 1, down]);
    twins.shrink_to(CUT_OFF);
    assert_eq!(moves(), [up + 1, down + 1]);

    // A size that hovers around the cut-off does not move the points each time it crosses.
    for _ in 0..4 {
        twins.slide(usize::MAX, Shape::Disk.points(CUT_OFF / 9, rng));
        twins.shrink_to(CUT_OFF);
    }
    assert_eq!(moves(), [up + 1, down + 1]);
}

#[test]
fn a_hull_at_the_cut_off_is_a_bridge_tree_however_it_got_there() {
    the_cut_off_holds_from_both_sides::<Paper>();
    the_cut_off_holds_from_both_sides::<Adaptive>();
}
