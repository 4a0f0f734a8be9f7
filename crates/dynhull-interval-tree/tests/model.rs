//! The twice bootstrapped tree against the brute-force oracle.

use dynhull_interval_tree::{DynamicUpperHull, Point, Position, TreeTuning, UpperHull};
use dynhull_predicates::{Rational, counters};
use dynhull_testkit::{Shape, TestCoordinate, oracle, seeded};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use rand::Rng;
use rand::seq::IndexedRandom;

/// Chunks of several lines, and flat stores beside deep ones.
const SMALL: TreeTuning = {
    let mut tuning = TreeTuning::MINIMAL;
    tuning.blocks.leaf_size = 3;
    tuning.blocks.scan_limit = 8;
    tuning.blocks.extraction_slack = 6;
    tuning.blocks.degree_eighths = 4;
    tuning.buffer_leaves = 4;
    tuning.flat_limit = 10;
    tuning.chunk_eighths = 12;
    tuning
};

/// A control of the scaling study, which must be slower and yet right.
const EAGER: TreeTuning = {
    let mut tuning = SMALL;
    tuning.moves_lazily = false;
    tuning
};

fn check_queries<C: TestCoordinate>(
    hull: &DynamicUpperHull<C, usize>,
    vertices: &[Point<C>],
    query: &Point<C>,
) {
    assert!(
        hull.vertices()
            .map(|(key, _)| hull.get(key).unwrap().0)
            .eq(vertices)
    );
    for (index, vertex) in vertices.iter().enumerate().rev().step_by(7) {
        let mut listed = Vec::new();
        hull.list_leftward(vertex, 16, |point, _| listed.push(point.clone()));
        listed.reverse();
        assert!(vertices[..index].ends_with(&listed) && listed.is_empty() == (index == 0));
    }
    let highest = vertices
        .iter()
        .max_by_key(|&vertex| (oracle::dot(vertex, query), vertex));
    assert_eq!(
        hull.extreme(query).map(|found| found.1),
        highest,
        "extreme {query:?}"
    );
    let before = |vertex: &Point<C>| vertex < query;
    assert_eq!(
        hull.last_where(before).map(|found| found.1),
        vertices.iter().rfind(|vertex| before(vertex))
    );

    let grown = oracle::upper_hull(vertices.iter().chain([query]));
    let is_corner = matches!(hull.position(query), Position::Vertex | Position::Outside);
    assert_eq!(is_corner, grown.contains(query), "position {query:?}");
    if let Some(tangents) = hull.tangents(query) {
        let neighbors = [
            grown.iter().rfind(|vertex| before(vertex)),
            grown.iter().find(|&vertex| vertex > query),
        ];
        assert_eq!(
            tangents.map(|found| found.map(|found| found.1)),
            neighbors,
            "tangents {query:?}"
        );
    }
}

fn churn<C: TestCoordinate>(
    tuning: TreeTuning,
    shape: Shape,
    seed: u64,
    steps: usize,
    check_every: usize,
) {
    let rng = &mut seeded(seed);
    let pool = shape.points::<C>(steps, rng);
    let (mut hull, mut live) = (DynamicUpperHull::with_tuning(tuning), Vec::new());
    for step in 0..steps {
        hull.expect_sweep(step * 8 / steps % 3 == 1);
        if rng.random_ratio(1, steps as u32) {
            live.extend(
                hull.insert_all(
                    pool.choose_multiple(rng, steps / 8)
                        .map(|point| (point.clone(), step)),
                ),
            );
        } else if live.is_empty() || rng.random_bool(if step < steps / 2 { 0.8 } else { 0.2 }) {
            live.push(hull.insert(pool.choose(rng).unwrap().clone(), step));
        } else {
            let vertex = hull
                .last_where(|vertex| vertex <= &pool[step])
                .filter(|_| rng.random());
            let index = vertex.map_or(rng.random_range(..live.len()), |(key, _)| {
                live.iter().position(|&other| other == key).unwrap()
            });
            let key = live.swap_remove(index);
            assert!(hull.remove(key).is_some() && hull.remove(key).is_none());
        }
        if rng.random_ratio(2, steps as u32) {
            let contents = |hull: &DynamicUpperHull<C, usize>| {
                let mut all: Vec<_> = hull.iter().map(|it| (it.1.clone(), *it.2)).collect();
                all.sort();
                all
            };
            let before = contents(&hull);
            hull = hull.compacted();
            assert_eq!(contents(&hull), before);
            live = hull.iter().map(|(key, _, _)| key).collect();
        }
        if step % check_every == 0 {
            hull.check_invariants().unwrap();
            assert_eq!(hull.len(), live.len());
            let vertices = oracle::upper_hull(live.iter().map(|&key| hull.get(key).unwrap().0));
            check_queries(&hull, &vertices, pool.choose(rng).unwrap());
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 60, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn matches_the_oracle(tuning in prop::sample::select(vec![TreeTuning::MINIMAL, SMALL, EAGER]), shape in prop::sample::select(&Shape::ALL[..]), seed: u64, steps in 8..200_usize) {
        churn::<f64>(tuning, shape, seed, steps, 1);
        churn::<Rational>(tuning, shape, seed, steps / 4, 1);
    }
}

#[test]
fn every_rare_path_runs() {
    for tuning in [TreeTuning::MINIMAL, SMALL] {
        churn::<f64>(tuning, Shape::NestedCircles, 1, 4000, 100);
    }
    let paths = [
        "blocks joined",
        "chunks recut",
        "superfluous line",
        "lazy move",
        "forced move",
        "clean",
        "node split",
        "inner node split",
        "secondary interval tree",
        "base structure",
        "global rebuild",
        "page sealed",
        "page opened",
        "drain spilled",
        "leaf listed",
    ];
    for path in paths {
        assert!(counters::events(path) > 0, "{path}");
    }
}
