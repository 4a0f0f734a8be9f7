//! Tests of each bound by counted node visits and inspections, from 2^8 to 2^20 elements.
//! `cargo test -p dynhull-splitter bounds -- --nocapture` prints the counts.

mod splitting;
mod trees;

use std::{println, vec::Vec};

use rand::{Rng, SeedableRng, rngs::SmallRng};

use crate::counters::work_done;

const SIZES: [usize; 4] = [1 << 8, 1 << 12, 1 << 16, 1 << 20];

fn seeded() -> SmallRng {
    SmallRng::seed_from_u64(24)
}

fn work_of(action: impl FnOnce()) -> f64 {
    let before = work_done();
    action();
    (work_done() - before) as f64
}

/// At least 1, so that it can stand for the O(log) of any distance.
fn log(distance: usize) -> f64 {
    (distance as f64 + 2.0).log2()
}

/// Asserts that `cost` is positive and within `limit` at every size.
#[track_caller]
fn assert_bounded(name: &str, limit: f64, cost: impl FnMut(usize) -> f64) -> [f64; SIZES.len()] {
    let costs = SIZES.map(cost);
    println!("{name}: {costs:.1?}");
    assert!(
        costs.iter().all(|&cost| 0.0 < cost && cost <= limit),
        "{name}: {costs:?}"
    );
    costs
}

/// Asserts too that it grows by at most a tenth. A logarithm grows by 150% over these sizes.
#[track_caller]
fn assert_flat(name: &str, limit: f64, cost: impl FnMut(usize) -> f64) {
    let costs = assert_bounded(name, limit, cost);
    assert!(
        costs.iter().all(|&cost| cost <= 1.1 * costs[0]),
        "{name} grows: {costs:?}"
    );
}

/// Distances below `len` on every scale.
fn distances(len: usize, rng: &mut SmallRng) -> Vec<usize> {
    let scales = (0..=len.ilog2()).flat_map(|bits| [1 << bits; 8]);
    scales
        .map(|scale| rng.random_range(scale / 2..scale))
        .collect()
}
