//! The kinetic heap, on lines of which few are ever lowest and on lines of which all are.

use criterion::Criterion;
use dynhull::{KineticHeap, Line};
use dynhull_benches::options::SEED;
use dynhull_testkit::curves::parabola_tangents;
use dynhull_testkit::{Shape, seeded};
use rand::seq::SliceRandom;

use crate::{COUNT, Group};

/// `COUNT` even steps from `-COUNT` to `COUNT`, during which each of the tangents is lowest once.
fn times() -> impl Iterator<Item = f64> {
    (0..COUNT).map(|step| 2.0 * step as f64 - COUNT as f64)
}

pub fn run(criterion: &mut Criterion) {
    let rng = &mut seeded(SEED);
    let mut tangents = parabola_tangents(COUNT);
    tangents.shuffle(rng);
    let random: Vec<Line<f64>> = Shape::Square.lines(COUNT, rng);

    let mut group = Group::new(criterion, "kinetic", COUNT);
    for (name, lines) in [("random", random), ("tangents", tangents)] {
        let full = || KineticHeap::from_iter(lines.iter().copied());
        group.time_on(&format!("insert/{name}"), KineticHeap::new, |heap| {
            for &line in &lines {
                heap.insert(line);
            }
        });
        group.time_on(&format!("find-min/{name}"), full, |heap| {
            times().map(|time| heap.min(&time)).for_each(|lowest| {
                std::hint::black_box(lowest.expect("time advances"));
            });
        });
        group.time_on(&format!("remove-min/{name}"), full, |heap| {
            for time in times() {
                let lowest = heap.min(&time).expect("time advances");
                heap.remove(lowest.expect("a line is left").key);
            }
        });
    }
}
