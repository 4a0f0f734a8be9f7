//! Sequences of operations that several studies play.

use dynhull::Point;
use dynhull_testkit::{Shape, curves, point, seeded};
use rand::seq::SliceRandom;

use super::metered::Metered;

pub type Input = fn(&mut Metered);

const RINGS: usize = 16;
const BATCHES: usize = 8;

/// Inserts all points in random order, then removes them group by group, each group in random
/// order.
pub fn fill_and_drain(hull: &mut Metered, points: &[Point<f64>], group_size: usize) {
    let rng = &mut seeded(1);
    let mut order: Vec<usize> = (0..points.len()).collect();
    order.shuffle(rng);
    let mut keys = vec![Default::default(); points.len()];
    for index in order {
        keys[index] = hull.insert(points[index]);
    }
    for group in keys.chunks_mut(group_size) {
        group.shuffle(rng);
        for &mut key in group {
            hull.remove(key);
        }
    }
}

pub fn disk(hull: &mut Metered) {
    fill_and_drain(
        hull,
        &Shape::Disk.points(hull.size, &mut seeded(2)),
        hull.size,
    );
}

pub fn circle(hull: &mut Metered) {
    fill_and_drain(hull, &curves::circle(hull.size, 1.0), hull.size);
}

/// Peeled from the outside, ring by ring.
pub fn nested_circles(hull: &mut Metered) {
    let ring = hull.size / RINGS;
    fill_and_drain(hull, &curves::nested_circles(RINGS, ring), ring);
}

/// A far point hides nearly half of a circle, and its removal uncovers that half again. Meanwhile
/// points of the circle are replaced, so that the far point does not just stay in a buffer, and so
/// that there are blocks of every rank under it.
pub fn apex(hull: &mut Metered) {
    let (size, rng) = (hull.size, &mut seeded(hull.size as u64));
    let mut keys = hull.insert_all(Shape::Circle.points(size, rng));
    hull.attack(|hull| {
        let apex = hull.insert(point(0.0, 100.0));
        hull.replace_any(&mut keys, Shape::Circle.point(size, rng));
        hull.remove(apex);
    });
}

/// A column of points stands at the low end of an arc, and its top hides all of the arc. Removing
/// the column from the top brings the next point up each time, and never uncovers the arc.
/// The points are loaded at once, so that the arc and the column meet in one merger.
pub fn column(hull: &mut Metered) {
    let half = hull.size / 2;
    let steps = || (0..half).map(|step| step as f64);
    let arc = steps().map(|x| point(x, -x * x));
    let column = steps().map(|step| point(half as f64, half as f64 - step));
    hull.load(&Vec::from_iter(arc.chain(column)));
    remove_highest(hull, half);
}

/// The same with the column over the middle of the arc. The two are loaded in alternate batches,
/// so that joins make mergers whose inputs lie one above the other, and need a certificate.
pub fn tower(hull: &mut Metered) {
    let half = hull.size / 2;
    let mut arc = curves::parabola(half);
    arc.shuffle(&mut seeded(1));
    let mut heights = (half * half..).map(|height| point(0.0, height as f64));
    for batch in arc.chunks(half / BATCHES) {
        hull.load(batch);
        hull.load(&Vec::from_iter(heights.by_ref().take(batch.len())));
    }
    remove_highest(hull, half);
}

fn remove_highest(hull: &mut Metered, count: usize) {
    for _ in 0..count {
        let top = hull.extreme(point(0.0, 1.0));
        hull.remove(top.expect("points are left"));
    }
}

/// A window that slides along a parabola: every update is at an end of the hull.
pub fn sorted_window(hull: &mut Metered) {
    let mut points = curves::parabola(2 * hull.size).into_iter();
    let mut oldest = hull.insert_all(points.by_ref().take(hull.size)).into_iter();
    hull.attack(|hull| {
        hull.insert(points.next().expect("one point for each round"));
        hull.remove(oldest.next().expect("one key for each round"));
    });
}

/// Piles up points in random order, then removes whichever the hull reports as its extreme one.
fn pile(hull: &mut Metered, place: fn(f64) -> Point<f64>) {
    let mut ranks: Vec<usize> = (0..hull.size).collect();
    ranks.shuffle(&mut seeded(1));
    hull.insert_all(ranks.into_iter().map(|rank| place(rank as f64)));
    while let Some(key) = hull.extreme(point(1.0, 1.0)) {
        hull.remove(key);
    }
}

pub fn one_position(hull: &mut Metered) {
    pile(hull, |_| point(1.0, 1.0));
}

/// Three piles make a triangle, and the top one is removed. Whichever copy the hull reports is the
/// one that the roof rests on, and a new roof can leave every other copy parked.
pub fn three_positions(hull: &mut Metered) {
    let (corners, pile) = (
        [point(-1.0, 0.0), point(0.0, 1.0), point(1.0, 0.0)],
        hull.size / 3,
    );
    hull.insert_all(corners.into_iter().cycle().take(3 * pile));
    remove_highest(hull, pile);
}

pub fn one_line(hull: &mut Metered) {
    pile(hull, |at| point(at, 3.0 * at));
}

pub fn one_vertical_line(hull: &mut Metered) {
    pile(hull, |at| point(1.0, at));
}
