//! The bound in counted work, at small sizes. `cargo xtask scaling` goes on to 2^20 points.

use crate::adversaries::ADVERSARIES;
use crate::scenarios::{SCENARIOS, Scenario};

fn work_done() -> u64 {
    dynhull_predicates::counters::work_done() + dynhull_splitter::counters::work_done()
}

/// The work per point at the larger size, as a multiple of that at the smaller.
fn growth(scenario: Scenario, sizes: [i64; 2], scan_limit: usize) -> f64 {
    let [small, large] = sizes.map(|size| {
        let before = work_done();
        let given = scenario(size, scan_limit);
        (work_done() - before) as f64 / given as f64
    });
    large / small
}

#[test]
fn work_per_point_does_not_grow_with_the_certificate() {
    for (name, scenario) in SCENARIOS {
        let growth = growth(scenario, [1 << 9, 1 << 12], 0);
        assert!(growth < 1.2, "{name} grows {growth} times");
    }
}

/// The range is wide and the margin narrow, so that a search begun afresh at each step shows.
#[test]
fn no_adversary_finds_unpaid_work() {
    for (name, adversary) in ADVERSARIES {
        let growth = growth(adversary, [1 << 10, 1 << 16], 0);
        assert!(growth < 1.1, "{name} grows {growth} times");
    }
}

#[test]
fn work_per_point_grows_with_the_scan() {
    let (_, lowered_apex) = SCENARIOS[0];
    assert!(growth(lowered_apex, [1 << 9, 1 << 12], usize::MAX) > 6.0);
}
