//! Attempts to make updates slow, with parking on.

use std::collections::VecDeque;

use dynhull::{Point, Tuning};
use dynhull_predicates::counters;
use dynhull_testkit::{Shape, point, seeded};
use rand::Rng;
use rand::seq::SliceRandom;
use slotmap::KeyData;

use super::inputs::{self, Input};
use super::metered::{Metered, UPDATE};
use super::subject::engine;
use crate::control::Control;
use crate::cut_offs::{PAGED, PARKED};
use crate::study::{Scenario, Sizes, Study};

const SIZES: Sizes = Sizes {
    quick: 8..=15,
    full: 16,
};

/// A longer buffer takes the place of the lowest ranks, which among few points is much of the work.
const PAGED_SIZES: Sizes = Sizes {
    quick: 11..=14,
    full: 16,
};

const EXPOSED: &str = "roof exposed";
/// Counted here: an update that was far dearer than the mean has been undone and done again.
const REPEATED: &str = "dear update repeated";

pub fn study() -> Study {
    let hovered = &[REPEATED, "blocks joined", "global rebuild"];
    Study {
        name: "adversary",
        title: "DynamicHull against adversaries",
        size_label: "points",
        measures: &[UPDATE],
        scenarios: vec![
            scenario("expose-at-once", |hull| expose(hull, 0)).reaching(&[EXPOSED]),
            scenario("expose-after-churn", |hull| expose(hull, hull.size / 16))
                .reaching(&[EXPOSED, "core reparked"]),
            scenario("peel-and-restore", peel_and_restore).reaching(&[EXPOSED, "witness replaced"]),
            scenario("hover-in-disk", |hull| hover(hull, Shape::Disk)).reaching(hovered),
            scenario("hover-on-circle", |hull| hover(hull, Shape::Circle)).reaching(hovered),
            scenario("sorted-window", inputs::sorted_window)
                .reaching(&["blocks joined", "chunks recut"])
                .against(Control::Bridge, UPDATE),
            tuned("broken-sweep", PAGED_SIZES, PAGED, broken_sweep).reaching(&[
                "page opened",
                "drain spilled",
                "snapshot dropped",
            ]),
            scenario("one-position", inputs::one_position).reaching(&[EXPOSED]),
            scenario("three-positions", inputs::three_positions)
                .reaching(&[EXPOSED, "roof lowered"])
                .against(Control::UnpaidScans, UPDATE),
            scenario("one-line", inputs::one_line).reaching(&[EXPOSED]),
            scenario("one-vertical-line", inputs::one_vertical_line).reaching(&[EXPOSED]),
        ],
    }
}

fn scenario(name: &'static str, input: Input) -> Scenario {
    tuned(name, SIZES, PARKED, input)
}

fn tuned(name: &'static str, sizes: Sizes, tuning: Tuning, input: Input) -> Scenario {
    Scenario::new(name, sizes, move |size, control| {
        let mut hull = Metered::new(size, || engine(tuning, control));
        input(&mut hull);
        [hull.per_update()]
    })
}

/// Slides a window along a series, so that new points are sealed in pages. Every fourth removal is
/// of a random point instead of the oldest, which opens pages before their turn.
fn broken_sweep(hull: &mut Metered) {
    let (rng, mut keys, mut value) = (&mut seeded(1), VecDeque::new(), 0.0);
    for time in 0..4 * hull.size {
        value += rng.random_range(-1.0..1.0);
        keys.push_back(hull.insert(point(time as f64, value)));
        if keys.len() > hull.size {
            let age = if time % 4 == 0 {
                rng.random_range(..keys.len())
            } else {
                0
            };
            hull.remove(keys.remove(age).expect("it is within the window"));
        }
    }
}

/// Fills a disk, and returns its keys from the rim inwards.
fn fill_disk(hull: &mut Metered) -> Vec<KeyData> {
    let points = Shape::Disk.points::<f64>(hull.size, &mut seeded(1));
    let mut placed: Vec<_> = points.iter().map(|&it| (it, hull.insert(it))).collect();
    let radius = |point: &Point<f64>| point.x().hypot(*point.y());
    placed.sort_by(|a, b| radius(&b.0).total_cmp(&radius(&a.0)));
    placed.into_iter().map(|(_, key)| key).collect()
}

/// Puts removed points back, the last first, each under its entry in `keys`.
fn restore(hull: &mut Metered, keys: &mut [KeyData], removed: Vec<Point<f64>>) {
    for (key, point) in keys.iter_mut().zip(removed).rev() {
        *key = hull.insert(point);
    }
}

/// Removes the outermost points of a disk until the counters say that a roof is exposed, and puts
/// them back. Then the centre comes and goes `churn` times, which is cheap and pays for a new roof.
fn expose(hull: &mut Metered, churn: usize) {
    let mut keys = fill_disk(hull);
    hull.attack(|hull| {
        let exposures = counters::events(EXPOSED);
        let until_exposed = keys
            .iter()
            .take_while(|_| counters::events(EXPOSED) == exposures);
        let removed = until_exposed.map(|&key| hull.remove(key)).collect();
        restore(hull, &mut keys, removed);
        for _ in 0..churn {
            let center = hull.insert(point(0.0, 0.0));
            hull.remove(center);
        }
    });
}

/// Removes the outermost points of a disk and puts them back, to every depth in turn.
fn peel_and_restore(hull: &mut Metered) {
    let mut keys = fill_disk(hull);
    hull.attack(|hull| {
        for depth in 0..hull.size.ilog2() - 1 {
            let removed = keys[..1 << depth]
                .iter()
                .map(|&key| hull.remove(key))
                .collect();
            restore(hull, &mut keys, removed);
        }
    });
}

/// Fills the hull and drains it. An update that costs far more than the mean has crossed some
/// threshold, so it is undone and redone: a few times, and then for as long as that stays dear.
fn hover(hull: &mut Metered, shape: Shape) {
    let (size, rng) = (hull.size, &mut seeded(1));
    let points = shape.points::<f64>(size, rng);
    let mut keys = vec![None; size];
    let mut removals: Vec<usize> = (0..size).collect();
    removals.shuffle(rng);
    // A structure that thrashes would take quadratic time, and has shown its fault long before.
    let mut repeats_left = 4 * size;
    for index in (0..size).chain(removals) {
        let mut toggle_is_dear = |hull: &mut Metered| {
            let work_before = hull.updates.work;
            match keys[index].take() {
                Some(key) => _ = hull.remove(key),
                None => keys[index] = Some(hull.insert(points[index])),
            }
            hull.updates.work - work_before > 8.0 * hull.updates.mean()
        };
        let mut rounds_left = if toggle_is_dear(hull) { 4 } else { 0 };
        while rounds_left > 0 && repeats_left > 0 {
            counters::event(REPEATED);
            let was_dear = toggle_is_dear(hull) | toggle_is_dear(hull);
            rounds_left = if was_dear { 4 } else { rounds_left - 1 };
            repeats_left -= 1;
        }
    }
}
