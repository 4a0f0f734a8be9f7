//! Attempts to make updates slow under default settings. Only updates are counted.

use dynhull::{Point, PointKey, Tuning};
use dynhull_testkit::{Shape, curves, point, seeded};
use rand::Rng;
use rand::seq::SliceRandom;

use super::metered::{Metered, WORK};
use crate::study::{Limit, Scenario, Study, powers};

pub fn study() -> Study {
    Study {
        name: "adversary",
        title: "DynamicHull against adversaries",
        size_label: "points",
        measures: &[WORK],
        scenarios: vec![
            scenario("expose-at-once", |hull, size| expose(hull, size, 0)),
            limited(
                "expose-after-churn",
                Limit::ValueBelow(40.0),
                |hull, size| expose(hull, size, size.isqrt()),
            ),
            limited(
                "peel-and-restore",
                Limit::ValueBelow(32.0),
                peel_and_restore,
            ),
            scenario("hover-in-disk", |hull, size| hover(hull, size, Shape::Disk)),
            scenario("hover-on-circle", |hull, size| {
                hover(hull, size, Shape::Circle)
            }),
            scenario("one-extreme-point", one_extreme_point),
            scenario("sorted-window", sorted_window),
            scenario("one-position", |hull, size| {
                pile(hull, size, |_| point(1.0, 1.0))
            }),
            scenario("one-line", |hull, size| {
                pile(hull, size, |at| point(at, 3.0 * at))
            }),
            scenario("one-vertical-line", |hull, size| {
                pile(hull, size, |at| point(1.0, at))
            }),
        ],
    }
}

fn scenario(name: &str, play: fn(&mut Metered, usize)) -> Scenario {
    limited(name, Limit::GrowthBelow(30.0), play)
}

fn limited(name: &str, limit: Limit, play: fn(&mut Metered, usize)) -> Scenario {
    Scenario::new(name, powers(14..=20), [limit], move |size| {
        let mut hull = Metered::new(size, Tuning::default());
        play(&mut hull, size);
        [hull.work_per_operation_and_log()]
    })
}

/// Four far guards let a whole circle be parked. One of them leaves, which exposes the parking
/// polygon, and comes back; then some points are replaced, which may let the polygon grow again.
fn expose(hull: &mut Metered, size: usize, churn: usize) {
    let rng = &mut seeded(1);
    let mut guards = hull.insert_all(curves::circle(4, 100.0));
    let mut keys = hull.insert_all(Shape::Circle.points(size, rng));
    let mut rounds = 0..;
    hull.attack(|hull| {
        // With no churn the buffer would keep whatever fill it happened to have, and that would
        // decide the count. A trickle of far points takes it through every fill.
        if churn == 0 && rounds.next().is_some_and(|it| it % (size / 1024) == 0) {
            let unit = Shape::Circle.point::<f64>(size, rng);
            hull.insert(point(2.0 * unit.x(), 2.0 * unit.y()));
        }
        let guard = &mut guards[rng.random_range(..4usize)];
        let position = hull.remove(*guard);
        *guard = hull.insert(position);
        for _ in 0..churn {
            let key = &mut keys[rng.random_range(..size)];
            hull.remove(*key);
            *key = hull.insert(Shape::Circle.point(size, rng));
        }
    });
}

/// Removes the outermost points of a disk and puts them back, to every depth in turn.
fn peel_and_restore(hull: &mut Metered, size: usize) {
    let points = Shape::Disk.points::<f64>(size, &mut seeded(1));
    let mut placed: Vec<_> = points.iter().map(|&it| (it, hull.insert(it))).collect();
    let radius = |point: &Point<f64>| point.x().hypot(*point.y());
    placed.sort_by(|a, b| radius(&b.0).total_cmp(&radius(&a.0)));
    let mut depths = (0..size.ilog2() - 2).cycle();
    hull.attack(|hull| {
        let outer = &mut placed[..1 << depths.next().unwrap_or(0)];
        for (_, key) in outer.iter() {
            hull.remove(*key);
        }
        for (point, key) in outer.iter_mut().rev() {
            *key = hull.insert(*point);
        }
    });
}

/// Fills the hull and drains it. An update that costs far more than the mean has crossed some
/// threshold, so it is undone and redone: a few times, and then for as long as that stays dear.
fn hover(hull: &mut Metered, size: usize, shape: Shape) {
    let rng = &mut seeded(1);
    let points = shape.points::<f64>(size, rng);
    let mut keys: Vec<Option<PointKey>> = vec![None; size];
    let mut removals: Vec<usize> = (0..size).collect();
    removals.shuffle(rng);
    for index in (0..size).chain(removals) {
        let mut toggle_is_dear = |hull: &mut Metered| {
            let work_before = hull.work();
            match keys[index].take() {
                Some(key) => _ = hull.remove(key),
                None => keys[index] = Some(hull.insert(points[index])),
            }
            let mean = hull.work_per_operation_and_log() * hull.log_size();
            hull.work() - work_before > 8.0 * mean
        };
        let mut rounds_left = if toggle_is_dear(hull) { 4 } else { 0 };
        for _ in 0..size {
            if rounds_left == 0 || hull.is_hopeless() {
                break;
            }
            let was_dear = toggle_is_dear(hull) | toggle_is_dear(hull);
            rounds_left = if was_dear { 4 } else { rounds_left - 1 };
        }
    }
}

fn one_extreme_point(hull: &mut Metered, size: usize) {
    let circle = Shape::Circle.points(size, &mut seeded(1));
    hull.toggle_beside(circle, point(100.0, 100.0), |_| ());
}

/// A window that slides along a parabola: every update is at an end of the hull.
fn sorted_window(hull: &mut Metered, size: usize) {
    let mut points = curves::parabola(2 * size).into_iter();
    let mut oldest = hull.insert_all(points.by_ref().take(size)).into_iter();
    hull.attack(|hull| {
        hull.insert(points.next().expect("one point for each round"));
        hull.remove(oldest.next().expect("one key for each round"));
    });
}

/// Piles up points in random order, then takes them away from one end.
fn pile(hull: &mut Metered, size: usize, place: fn(f64) -> Point<f64>) {
    let mut ranks: Vec<usize> = (0..size).collect();
    ranks.shuffle(&mut seeded(1));
    let keys = hull.insert_all(ranks.iter().map(|&rank| place(rank as f64)));
    let mut ranked: Vec<_> = ranks.into_iter().zip(keys).collect();
    ranked.sort_unstable();
    for (_, key) in ranked {
        hull.remove(key);
    }
}
