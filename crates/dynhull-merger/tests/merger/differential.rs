//! Random Replace sequences, with the checker run after every step.

use dynhull_merger::{Merger, Point};
use dynhull_predicates::{Rational, counters};
use dynhull_testkit::{TestCoordinate, oracle, point, seeded};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::inputs::{GRID_ASSIGNMENTS, grid_assignment, order, sets};
use crate::peel::{Reservoir, peel};

fn peel_whole<C: TestCoordinate>(sets: [Vec<Point<C>>; 2], scan_limit: usize, seed: u64) {
    let count = sets[0].len() + sets[1].len();
    let steps = peel(sets, scan_limit, order(seed));
    assert_eq!(steps, Ok(count), "{} with seed {seed}", C::NAME);
}

fn peel_random<C: TestCoordinate>(episodes: u64, most: usize, scan_limit: usize) {
    for seed in 0..episodes {
        peel_whole(sets::<C>(most, &mut seeded(seed)), scan_limit, seed);
    }
}

#[test]
fn the_certificate_agrees_with_the_scan_and_takes_every_rare_path() {
    peel_random::<i64>(1500, 24, 0);
    peel_random::<f64>(60, 150, 0);
    for event in [
        "lost equality points: 0 and 0",
        "lost equality points: 0 and 1",
        "lost equality points: 1 and 1",
        "lost equality points: 0 and 2",
        "lost equality points: 1 and 2",
        "lost equality points: 2 and 2",
        "streak join",
        "splitter join",
        "inversion",
        "resumed search",
        "opened splitter",
        "new shortcut",
        "bypass",
        "inputs parted",
    ] {
        assert!(counters::events(event) >= 10, "too few of: {event}");
    }
}

#[test]
fn every_coordinate_type_is_exact() {
    peel_random::<f64>(300, 16, 0);
    peel_random::<f32>(200, 16, 0);
    peel_random::<i32>(200, 16, 0);
    peel_random::<Rational>(60, 12, 0);
}

#[test]
fn a_merger_may_outgrow_its_scan_limit_at_any_time() {
    for scan_limit in [4, 8, 16] {
        peel_random::<i32>(150, 40, scan_limit);
    }
}

#[test]
fn a_sample_of_the_grid_assignments_is_peeled() {
    for number in (0..GRID_ASSIGNMENTS).step_by(37) {
        peel_whole(grid_assignment(number), 0, number);
    }
}

fn grid_points() -> impl Strategy<Value = Vec<Point<i32>>> {
    prop::collection::vec((0..6, 0..6).prop_map(|(x, y)| point(x, y)), 0..14)
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(4),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn both_paths_give_the_hull_of_the_oracle(
        a in grid_points(),
        b in grid_points(),
        scan_limit in prop::sample::select(vec![0, usize::MAX]),
        seed: u64,
    ) {
        let mut live = [&a[..], &b[..]].concat();
        let mut sets = [a, b].map(Reservoir::new);
        let mut merger = Merger::with_scan_limit(sets[0].hull(), sets[1].hull(), scan_limit)?;
        let mut choose = order(seed);
        while !live.is_empty() {
            let hull: Vec<_> = merger.hull().map(|it| *merger.get(it).unwrap().0).collect();
            prop_assert_eq!(&hull, &oracle::upper_hull(&live));
            let vertex = merger.hull().nth(choose(hull.len())).unwrap();
            let fresh = sets[merger.input_of(vertex).unwrap()].delete(*merger.get(vertex).unwrap().1);
            let gone = merger.replace(vertex, fresh)?.point;
            live.swap_remove(live.iter().position(|it| *it == gone).unwrap());
        }
        prop_assert!(merger.is_empty());
    }
}

#[test]
fn streaks_are_joined_only_when_the_last_vertex_between_them_goes() {
    let a = [(-20, -30), (-2, 5), (2, 5), (20, -30)].map(|(x, y)| (point::<i64>(x, y), ()));
    let b = [(-100, 0), (100, 0)].map(|(x, y)| (point(x, y), ()));
    let mut merger = Merger::with_scan_limit(a, b, 0).unwrap();
    let before = counters::events("streak join");
    for joins in [0, 1] {
        let vertex = merger.hull().nth(1).unwrap();
        merger.replace(vertex, []).unwrap();
        assert_eq!(counters::events("streak join") - before, joins);
    }
}
