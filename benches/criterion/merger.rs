//! The merger: making one, and replacing every vertex until it is empty.

use criterion::Criterion;
use dynhull_benches::options::SEED;
use dynhull_merger::{Locator, Merger, Point};
use dynhull_testkit::curves::parabola;
use dynhull_testkit::{point, seeded};
use rand::Rng;

use crate::{COUNT, Group};

type Inputs = [Vec<(Point<f64>, ())>; 2];

/// Deals the points of a parabola to the two inputs in turn, and lowers the second by `gap`.
fn inputs(gap: f64) -> Inputs {
    [0_u8, 1].map(|input| {
        let dealt = parabola(COUNT).into_iter().skip(input.into()).step_by(2);
        let lowered = |it: Point<f64>| point(*it.x(), it.y() - f64::from(input) * gap);
        dealt.map(|it| (lowered(it), ())).collect()
    })
}

fn create([a, b]: &Inputs) -> Merger<f64, ()> {
    Merger::new(a.iter().copied(), b.iter().copied()).expect("the inputs are upper hulls")
}

/// Removes a random vertex of the merged hull until there is none.
fn empty(merger: &mut Merger<f64, ()>) {
    let rng = &mut seeded(SEED);
    let mut vertices: Vec<Locator> = merger.hull().collect();
    while !vertices.is_empty() {
        let vertex = vertices.swap_remove(rng.random_range(0..vertices.len()));
        let replaced = merger.replace(vertex, []).expect("it is on the hull");
        vertices.extend(merger.between(replaced.neighbors));
    }
    assert!(merger.is_empty());
}

pub fn run(criterion: &mut Criterion) {
    let mut group = Group::new(criterion, "merger", COUNT);
    // With no gap the two hulls cross at every vertex. With one, the second starts hidden, and
    // surfaces wherever some 60 neighbouring vertices of the first have gone.
    for (name, gap) in [("crossing", 0.0), ("nested", 4000.0)] {
        let inputs = inputs(gap);
        group.time(&format!("create/{name}"), || create(&inputs));
        group.time_on(&format!("replace/{name}"), || create(&inputs), empty);
    }
}
