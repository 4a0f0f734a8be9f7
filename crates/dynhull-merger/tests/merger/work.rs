//! The bound in counted work, at small sizes. `cargo xtask scaling` goes on to 2^20 points.

use dynhull_predicates::counters::work_done;

use crate::scenarios::{SCENARIOS, Scenario};

/// The work per point at 2^12 points, as a multiple of that at 2^9.
fn growth(scenario: Scenario, scan_limit: usize) -> f64 {
    let [small, large] = [1 << 9, 1 << 12].map(|size| {
        let before = work_done();
        let given = scenario(size, scan_limit);
        (work_done() - before) as f64 / given as f64
    });
    large / small
}

#[test]
fn work_per_point_does_not_grow_with_the_certificate() {
    for (name, scenario) in SCENARIOS {
        let growth = growth(scenario, 0);
        assert!(growth < 1.2, "{name} grows {growth} times");
    }
}

#[test]
fn work_per_point_grows_with_the_scan() {
    let (_, lowered_apex) = SCENARIOS[0];
    assert!(growth(lowered_apex, usize::MAX) > 6.0);
}
