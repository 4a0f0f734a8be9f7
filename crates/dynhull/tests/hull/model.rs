//! Every query against the brute-force oracle, after every step.

use dynhull::{
    Adaptive, Bridge, DirectedLine, Engine, Hull, Paper, Point, PointKey, Rational, Tuning, Vertex,
};
use dynhull_predicates::counters;
use dynhull_testkit::{Shape, TestCoordinate, oracle, point, seeded};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use rand::Rng;
use rand::seq::IndexedRandom;

const TUNINGS: [Tuning; 5] = [
    Tuning::MINIMAL.with_cut_off(16),
    Tuning::MINIMAL,
    Tuning::MINIMAL.with_eager_parking(),
    Tuning::DEFAULT.with_eager_parking(),
    Tuning::DEFAULT,
];

fn check_queries<C: TestCoordinate, E: Engine>(
    hull: &Hull<C, E>,
    expected: &oracle::Hull<C>,
    [a, b]: [&Point<C>; 2],
) {
    let position = |vertex: Vertex<C>| {
        assert_eq!(hull.get(vertex.key), Some(&vertex.point));
        vertex.point
    };
    let pair = |vertices: [Vertex<C>; 2]| vertices.map(position);
    assert_eq!(
        hull.vertices().map(position).collect::<Vec<_>>(),
        expected.vertices()
    );
    assert_eq!(
        hull.vertices_from(a)
            .map(|ring| ring.map(position).collect()),
        expected.vertices_from(a)
    );
    assert_eq!(
        hull.extreme(a).map(position),
        expected.extreme(a),
        "extreme {a:?}"
    );
    assert_eq!(
        format!("{:?}", hull.locate(a)),
        format!("{:?}", expected.locate(a)),
        "locate {a:?}"
    );
    assert_eq!(
        hull.neighbors(a).map(pair),
        expected.neighbors(a),
        "neighbors {a:?}"
    );
    assert_eq!(
        hull.tangents(b).map(pair),
        expected.tangents(b),
        "tangents {b:?}"
    );
    if let Ok(line) = DirectedLine::new(a.clone(), b.clone()) {
        assert_eq!(hull.meets(&line), expected.meets(a, b), "{line:?}");
        assert_eq!(
            hull.crossing(&line).map(|edges| edges.map(pair)),
            expected.crossing(a, b),
            "{line:?}"
        );
    }
}

fn check_measures<C: TestCoordinate, E: Engine>(hull: &Hull<C, E>, expected: &oracle::Hull<C>) {
    for (found, expected) in [
        (hull.area(), expected.area()),
        (hull.perimeter(), expected.perimeter()),
    ] {
        assert!(
            found == expected || (found - expected).abs() <= 1e-12 * expected + 1e-307,
            "{found} {expected}"
        );
    }
}

/// Grows, shrinks and grows again, removing vertices as often as other points.
fn churn<C: TestCoordinate, E: Engine>(
    tuning: Tuning,
    shape: Shape,
    seed: u64,
    steps: usize,
    check_every: usize,
) {
    let rng = &mut seeded(seed);
    let pool = shape.points::<C>(steps, rng);
    let mut hull = Hull::<C, E>::with_tuning(tuning);
    for step in 0..steps {
        let growth = if step * 5 / steps / 2 == 1 { 0.1 } else { 0.75 };
        if rng.random_ratio(1, steps as u32) {
            hull.extend(pool.choose_multiple(rng, steps / 8).cloned());
        } else if hull.is_empty() || rng.random_bool(growth) {
            hull.insert(pool.choose(rng).unwrap().clone());
        } else {
            let key: PointKey = match rng.random() {
                true => hull.iter().nth(rng.random_range(..hull.len())).unwrap().0,
                false => {
                    hull.vertices()
                        .take(rng.random_range(1..12))
                        .last()
                        .unwrap()
                        .key
                }
            };
            assert_eq!(hull.get(key).cloned(), hull.remove(key));
        }
        if step % check_every == 0 {
            hull.check_invariants().unwrap();
            let expected = oracle::Hull::of(hull.iter().map(|(_, point)| point));
            let small = [(); 2].map(|()| C::from_integer(rng.random_range(-1..=1)));
            let mut candidates = vec![
                shape.point(steps, rng),
                point(small[0].clone(), small[1].clone()),
            ];
            candidates.extend(
                pool.choose_multiple(rng, 2)
                    .chain(expected.vertices().choose_multiple(rng, 2))
                    .cloned(),
            );
            for _ in 0..2 {
                check_queries(
                    &hull,
                    &expected,
                    [(); 2].map(|()| candidates.choose(rng).unwrap()),
                );
            }
            if step % 8 == 0 {
                check_measures(&hull, &expected);
            }
        }
    }
}

fn churn_each_type<E: Engine>(tuning: Tuning, shape: Shape, seed: u64, steps: usize) {
    churn::<f64, E>(tuning, shape, seed, steps, 1);
    churn::<i64, E>(tuning, shape, seed, steps, 1);
    churn::<Rational, E>(tuning, shape, seed, steps / 4, 1);
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 60, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn matches_the_oracle(tuning in prop::sample::select(&TUNINGS[..]), shape in prop::sample::select(&Shape::ALL[..]), seed: u64, steps in 8..120_usize) {
        churn_each_type::<Paper>(tuning, shape, seed, steps);
    }

    #[test]
    fn the_bridge_engine_matches_the_oracle(shape in prop::sample::select(&Shape::ALL[..]), seed: u64, steps in 8..160_usize) {
        churn_each_type::<Bridge>(Tuning::MINIMAL, shape, seed, steps);
    }
}

#[test]
fn the_adaptive_engine_matches_the_oracle_while_it_moves_for_every_reason() {
    for (seed, shape) in (0..).zip(Shape::ALL) {
        churn::<f64, Adaptive>(TUNINGS[seed as usize % 3], shape, seed, 80, 1);
        churn::<i64, Adaptive>(Tuning::MINIMAL.with_eager_parking(), shape, seed, 400, 32);
    }
    for path in [
        "account overdrawn",
        "guess moved to the paper's structure",
        "guess moved to the bridge tree",
    ] {
        assert!(counters::events(path) > 0, "{path}");
    }
}

#[test]
fn matches_the_oracle_with_wide_leaves_and_long_arrays() {
    // These three defaults would hide the paper's deeper parts from a few thousand points.
    let mut tuning = Tuning::DEFAULT.with_cut_off(200);
    tuning.parking.core.buffer_leaves = 1;
    tuning.parking.core.blocks.scan_limit = 256;
    for (seed, shape) in [
        Shape::Disk,
        Shape::NestedCircles,
        Shape::Grid,
        Shape::RoughParabolas,
        Shape::Collinear,
    ]
    .into_iter()
    .enumerate()
    {
        churn::<f64, Paper>(tuning, shape, seed as u64, 8000, 500);
        churn::<f64, Bridge>(Tuning::DEFAULT, shape, seed as u64, 4000, 500);
    }
    for path in [
        "witness replaced",
        "roof exposed",
        "roof lowered",
        "core reparked",
        "core compacted",
        "certificate built",
        "clean",
        "snapshot taken",
        "snapshot dropped",
        "past the cut-off",
        "moved to the bridge tree",
        "leaf split",
        "leaf emptied",
        "leaves merged",
        "rotation",
        "copy promoted",
    ] {
        assert!(counters::events(path) > 0, "{path}");
    }
}
