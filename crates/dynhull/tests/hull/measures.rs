//! Reported changes and measures against the brute-force oracle, after every step.

use dynhull::{Bridge, Change, Engine, Hull, Nearest, Paper, Point, Rational, Tuning, Vertex};
use dynhull_predicates::counters;
use dynhull_testkit::oracle::{self, assert_close};
use dynhull_testkit::{Shape, TestCoordinate, curves, point, seeded};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use rand::Rng;

fn positions<C: Clone>(vertices: &[Vertex<C>]) -> Vec<Point<C>> {
    vertices.iter().map(|vertex| vertex.point.clone()).collect()
}

/// Each run must be all that its ring has and the other lacks, in order between the same two.
fn check_change<C: TestCoordinate>(change: &Change<C>, [before, after]: [&oracle::Hull<C>; 2]) {
    for (run, own, other) in [
        (&change.lost, before, after),
        (&change.gained, after, before),
    ] {
        let mut ring = own.vertices().to_vec();
        if let Some([first, last]) = &change.between {
            ring = own.vertices_from(&first.point).unwrap();
            assert_eq!(ring[1..=run.len()], positions(run));
            assert_eq!(ring[(run.len() + 1) % ring.len()], last.point);
        }
        ring.retain(|vertex| !other.vertices().contains(vertex));
        assert_eq!(positions(run), ring);
    }
    let is_end = before.vertices().is_empty() || after.vertices().is_empty();
    assert_eq!(change.between.is_none(), change.is_empty() || is_end);
}

fn check_distance<C: TestCoordinate, E: Engine>(
    hull: &Hull<C, E>,
    expected: &oracle::Hull<C>,
    query: &Point<C>,
) {
    let (found, expected) = (hull.distance(query), expected.distance(query));
    assert_eq!(found.is_none(), hull.is_empty());
    if let Some((found, (length, nearest))) = found.zip(expected) {
        let vertices = match found.nearest {
            None => Vec::new(),
            Some(Nearest::Vertex(vertex)) => vec![vertex],
            Some(Nearest::Edge(ends)) => ends.to_vec(),
        };
        assert_eq!(positions(&vertices), nearest, "{query:?} {hull:?}");
        assert!(
            vertices
                .iter()
                .all(|it| hull.get(it.key) == Some(&it.point))
        );
        assert_close(found.length, length);
    }
}

fn check_calipers<C: TestCoordinate, E: Engine>(hull: &Hull<C, E>, expected: &oracle::Hull<C>) {
    let diameter = hull.diameter().map(|it| hull.get(it.key).unwrap().clone());
    assert_eq!(diameter.ends, expected.diameter().1);
    assert_close(diameter.length, expected.diameter().0);
    assert_close(hull.width(), expected.width());
    let corners = hull.rectangle().map(|it| {
        let corners = it.exact_corners().each_ref();
        corners.map(|corner| [corner.x().exact(), corner.y().exact()])
    });
    assert_eq!(corners, expected.rectangle().map(|it| it.corners));
}

/// Grows, and then shrinks to nothing.
fn churn<C: TestCoordinate, E: Engine>(tuning: Tuning, shape: Shape, seed: u64, size: usize) {
    let rng = &mut seeded(seed);
    let mut hull = Hull::<C, E>::with_tuning(tuning);
    let (mut keys, mut before) = (Vec::new(), oracle::Hull::of([]));
    let mut to_come = shape.points::<C>(size, rng);
    while !to_come.is_empty() || !keys.is_empty() {
        let change = match to_come.pop_if(|_| keys.is_empty() || rng.random_bool(0.8)) {
            Some(point) => {
                let (key, change) = hull.insert_reporting(point);
                keys.push(key);
                change
            }
            None => {
                let key = keys.swap_remove(rng.random_range(..keys.len()));
                let (_, change) = hull.remove_reporting(key).unwrap();
                assert!(hull.remove_reporting(key).is_none());
                change
            }
        };
        let after = oracle::Hull::of(hull.iter().map(|(_, point)| point));
        check_change(&change, [&before, &after]);
        assert!(
            change
                .gained
                .iter()
                .all(|it| hull.get(it.key) == Some(&it.point))
        );
        let [x, y] = [(); 2].map(|()| C::from_integer(rng.random_range(-3..7)));
        for query in [shape.point(4 * size, rng), point(x, y)] {
            check_distance(&hull, &after, &query);
        }
        if rng.random_ratio(1, 16) {
            check_calipers(&hull, &after);
        }
        before = after;
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 40, rng_seed: RngSeed::Fixed(2), failure_persistence: None, ..Default::default() })]

    #[test]
    fn match_the_oracle(shape in prop::sample::select(&Shape::ALL[..]), seed: u64, size in 4..28_usize) {
        churn::<f64, Paper>(Tuning::MINIMAL.with_eager_parking(), shape, seed, size);
        churn::<i64, Paper>(Tuning::MINIMAL, shape, seed, size);
        churn::<f64, Bridge>(Tuning::DEFAULT, shape, seed, size);
        churn::<Rational, Bridge>(Tuning::DEFAULT, shape, seed, size / 4);
    }
}

#[test]
fn distance_searches_a_large_hull_without_walking_it() {
    fn work<E: Engine>(size: usize) -> u64 {
        let hull = Hull::<f64, E>::from_iter(curves::circle(size, 1.0));
        let before = counters::work_done();
        for query in curves::circle(7, 50.0) {
            assert!((hull.distance(&query).unwrap().length - 49.0).abs() < 1e-6);
        }
        counters::work_done() - before
    }
    // A walk would take eight times as long on the larger.
    assert!(work::<Paper>(40_000) < 4 * work::<Paper>(5000));
    assert!(work::<Bridge>(40_000) < 4 * work::<Bridge>(5000));
}
