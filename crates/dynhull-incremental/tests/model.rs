//! Both hulls against the brute-force oracle, after every step.

use dynhull_chain::FlatHull;
use dynhull_incremental::{IncrementalHull, Point, Position, Side, UpperHull};
use dynhull_predicates::{Orientation, Rational, counters};
use dynhull_testkit::{Shape, TestCoordinate, curves, oracle, seeded};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use rand::Rng;
use rand::seq::SliceRandom;

fn check_queries<C: TestCoordinate>(
    hull: &impl UpperHull<C>,
    vertices: &[Point<C>],
    query: &Point<C>,
) {
    assert!(hull.vertices().map(|(_, point)| point).eq(vertices));
    let highest = vertices
        .iter()
        .max_by_key(|&vertex| (oracle::dot(vertex, query), vertex));
    assert_eq!(
        hull.extreme(query).map(|found| found.1),
        highest,
        "extreme {query:?}"
    );
    assert_eq!(
        hull.last_where(|vertex| vertex < query)
            .map(|found| found.1),
        vertices.iter().rfind(|&vertex| vertex < query)
    );

    let left = vertices.iter().rfind(|&vertex| vertex < query);
    let right = vertices.iter().find(|&vertex| vertex > query);
    let position = match left
        .zip(right)
        .map(|(left, right)| oracle::orientation(left, right, query))
    {
        _ if vertices.contains(query) => Position::Vertex,
        Some(Orientation::Clockwise) => Position::Below,
        Some(Orientation::Collinear) => Position::Edge,
        _ => Position::Outside,
    };
    assert_eq!(hull.position(query), position, "position {query:?}");
    let grown = oracle::upper_hull(vertices.iter().chain([query]));
    let neighbors = [
        grown.iter().rfind(|&vertex| vertex < query),
        grown.iter().find(|&vertex| vertex > query),
    ];
    let tangents = hull
        .tangents(query)
        .map(|pair| pair.map(|found| found.map(|found| found.1)));
    assert_eq!(
        tangents,
        (position != Position::Below).then_some(neighbors),
        "tangents {query:?}"
    );
}

fn churn<C: TestCoordinate>(shape: Shape, seed: u64, steps: usize) {
    let rng = &mut seeded(seed);
    let (mut tree, mut flat, mut live) = (IncrementalHull::new(), FlatHull::default(), Vec::new());
    for step in 0..steps {
        match rng.random_range(0..10) {
            0..6 => {
                let points = shape.points::<C>(rng.random_range(1..4), rng);
                let entries: Vec<_> = points
                    .into_iter()
                    .map(|point| (point.clone(), tree.insert(point, step)))
                    .collect();
                live.extend(entries.iter().cloned());
                flat.extend(entries.into_iter());
            }
            6..9 => {
                let Some(&(_, key)) = flat.hull().get(rng.random_range(0..4)).or(live.first())
                else {
                    continue;
                };
                let (point, _) =
                    live.swap_remove(live.iter().position(|entry| entry.1 == key).unwrap());
                assert!(flat.remove(&point, key) && !flat.remove(&point, key));
                assert_eq!(
                    (tree.remove(key).unwrap().0, tree.remove(key)),
                    (point, None)
                );
            }
            _ => {
                for (_, key) in live.extract_if(.., |_| rng.random_ratio(1, 5)) {
                    tree.remove(key);
                }
                flat.retain(|entry| tree.get(entry.1).is_some());
            }
        }
        tree.check_invariants().unwrap();
        flat.check_invariants().unwrap();
        assert_eq!([tree.len(), flat.len()], [live.len(); 2]);
        let vertices = oracle::upper_hull(live.iter().map(|entry| &entry.0));
        let first = tree.end(Side::Left);
        let walk = std::iter::successors(first, |&(key, _)| tree.neighbor(key, Side::Right));
        assert!(walk.map(|(key, _)| tree.get(key).unwrap().0).eq(&vertices));
        for query in [shape.point(steps, rng)]
            .iter()
            .chain(live.get(step % 7).map(|entry| &entry.0))
        {
            check_queries(&tree, &vertices, query);
            check_queries(&flat, &vertices, query);
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 100, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn matches_the_oracle(shape in prop::sample::select(&Shape::ALL[..]), seed: u64, steps in 1..80_usize) {
        churn::<f64>(shape, seed, steps);
        churn::<i64>(shape, seed, steps);
        churn::<Rational>(shape, seed, steps / 4);
    }
}

#[test]
fn insertion_and_queries_take_logarithmic_work() {
    let work_per_level = |log: u32| {
        let mut points = curves::parabola(1 << log);
        points.shuffle(&mut seeded(1));
        let (mut hull, before) = (IncrementalHull::new(), counters::work_done());
        for point in &points {
            hull.insert(*point, ());
            assert!(hull.tangents(point).is_some());
        }
        (counters::work_done() - before) as f64 / f64::from(log << log)
    };
    assert!(work_per_level(15) < 1.2 * work_per_level(8));
}
