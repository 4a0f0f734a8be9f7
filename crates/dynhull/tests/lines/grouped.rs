use std::num::NonZeroUsize;

use dynhull::{GroupedHull, Point, Tuning, Vertex};
use dynhull_predicates::counters;
use dynhull_testkit::{Shape, TestCoordinate, curves, oracle, point, seeded};
use proptest::prelude::*;
use rand::Rng;

use crate::{config, in_some_type, shapes};

fn group_size(size: usize) -> NonZeroUsize {
    NonZeroUsize::new(size).unwrap()
}

fn follow<C: TestCoordinate>(shape: Shape, size: usize, seed: u64) {
    let rng = &mut seeded(seed);
    let mut hull = GroupedHull::with_tuning(group_size(rng.random_range(1..8)), Tuning::MINIMAL);
    let mut points: Vec<(_, Point<C>)> = Vec::new();
    for step in 0..3 * size {
        if points.is_empty() || rng.random_bool([1.0, 0.5, 0.0][step / size]) {
            let point = shape.point(size, rng);
            points.push((hull.insert(point.clone()), point));
        } else {
            let (key, point) = points.swap_remove(rng.random_range(..points.len()));
            assert_eq!([hull.remove(key), hull.remove(key)], [Some(point), None]);
        }
        if rng.random_ratio(1, 40) {
            hull.set_group_size(group_size(rng.random_range(1..8)));
        }
        hull.check_invariants().unwrap();

        let expected = oracle::Hull::of(points.iter().map(|it| &it.1));
        let position = |vertex: Vertex<C>| {
            assert!(points.contains(&(vertex.key, vertex.point.clone())));
            vertex.point
        };
        for probe in [shape, Shape::TinyGrid].map(|shape| shape.point(2 * size, rng)) {
            assert_eq!(hull.extreme(&probe).map(position), expected.extreme(&probe));
            assert_eq!(
                hull.tangents(&probe).map(|it| it.map(position)),
                expected.tangents(&probe)
            );
        }
    }
}

proptest! {
    #![proptest_config(config(80))]

    #[test]
    fn queries_are_those_of_one_hull(shape in shapes(), size in 1..30_usize, seed: u64) {
        in_some_type!(follow(shape, size, seed));
    }
}

#[test]
fn it_is_a_collection() {
    let mut hull = GroupedHull::<i64>::new(group_size(usize::MAX));
    let keys: Vec<_> = (0..50).map(|x| hull.insert(point(x, x * x))).collect();
    hull.set_group_size(group_size(3));
    hull.retain(|_, point| point.x() % 10 == 7);
    assert_eq!((hull.len(), hull.group_size().get()), (5, 3));
    assert_eq!(
        [hull.get(keys[0]), hull.get(keys[7])],
        [None, Some(&point(7, 49))]
    );
    assert!(format!("{hull:?}").contains("(7, 49)"));
    hull.clear();
    hull.extend([point(0, 0)]);
    assert!(keys.iter().all(|&key| hull.remove(key).is_none()));
}

#[test]
fn insertion_work_does_not_grow_with_the_size_and_queries_shrink_with_it() {
    let [small, large] = [1 << 8, 1 << 13].map(|count| {
        let (mut hull, start) = (GroupedHull::new(group_size(16)), counters::work_done());
        hull.extend(curves::circle(count, 1.0));
        let insertion = (counters::work_done() - start) as f64 / count as f64;

        let mut left = 0..;
        hull.retain(|_, _| left.next().is_some_and(|index| index % (count / 128) == 0));
        let start = counters::work_done();
        assert!(hull.tangents(&point(5.0, 5.0)).is_some());
        [insertion, (counters::work_done() - start) as f64]
    });
    assert!(
        large[0] < 1.1 * small[0] && large[1] < 2.0 * small[1],
        "{small:?} {large:?}"
    );
}
