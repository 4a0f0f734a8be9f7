//! O(log n) time and O(n) space, on inputs that keep the whole structure busy.

use dynhull::{Point, Tuning};
use dynhull_testkit::{Shape, curves, point, seeded};
use rand::seq::SliceRandom;

use super::metered::{BYTES, Metered, WORK};
use crate::study::{Limit, Scenario, Study, powers};

const RINGS: usize = 16;

pub fn core() -> Study {
    let scenario = |name, play| {
        scenario(
            name,
            powers(14..=20),
            Tuning::default().without_parking(),
            play,
        )
    };
    Study {
        name: "hull",
        title: "DynamicHull with parking off",
        size_label: "points",
        measures: &[WORK, BYTES],
        scenarios: vec![
            scenario("circle", circle as Play),
            scenario("nested-circles", nested_circles),
            scenario("apex", apex),
        ],
    }
}

pub fn ten_million() -> Study {
    // Sizes a power of two apart find growing arrays equally full.
    let sizes = [64, 8, 1].map(|share| 10_000_000 / share);
    let scenario = |name, play| scenario(name, sizes.into(), Tuning::default(), play);
    Study {
        name: "ten-million",
        title: "DynamicHull up to ten million points",
        size_label: "points",
        measures: &[WORK, BYTES],
        scenarios: vec![scenario("disk", disk as Play), scenario("circle", circle)],
    }
}

type Play = fn(&mut Metered, usize);

fn scenario(name: &str, sizes: Vec<usize>, tuning: Tuning, play: Play) -> Scenario {
    Scenario::new(name, sizes, [Limit::GrowthBelow(30.0); 2], move |size| {
        let mut hull = Metered::new(size, tuning);
        play(&mut hull, size);
        [hull.work_per_operation_and_log(), hull.bytes_per_point()]
    })
}

/// Inserts all points in random order, then removes them group by group, each group in random
/// order. A query follows every update.
fn fill_and_drain(hull: &mut Metered, points: &[Point<f64>], group_size: usize) {
    let rng = &mut seeded(1);
    let mut order: Vec<usize> = (0..points.len()).collect();
    order.shuffle(rng);
    let mut keys = vec![Default::default(); points.len()];
    for index in order {
        keys[index] = hull.insert(points[index]);
        hull.query();
    }
    for group in keys.chunks_mut(group_size) {
        group.shuffle(rng);
        for &mut key in group {
            hull.remove(key);
            hull.query();
        }
    }
}

fn disk(hull: &mut Metered, size: usize) {
    fill_and_drain(hull, &Shape::Disk.points(size, &mut seeded(2)), size);
}

fn circle(hull: &mut Metered, size: usize) {
    fill_and_drain(hull, &curves::circle(size, 1.0), size);
}

/// Peeled from the outside, ring by ring.
fn nested_circles(hull: &mut Metered, size: usize) {
    fill_and_drain(
        hull,
        &curves::nested_circles(RINGS, size / RINGS),
        size / RINGS,
    );
}

/// The apex hides nearly all of the arc, and its removal uncovers it again.
fn apex(hull: &mut Metered, size: usize) {
    let mut arc = curves::circle(2 * size, 1.0);
    arc.truncate(size);
    arc.shuffle(&mut seeded(1));
    hull.toggle_beside(arc, point(0.0, 100.0), Metered::query);
}
