//! The oracle against answers worked out on paper, and its numbers against plain fractions.

use dynhull_predicates::{Point, Rational};
use dynhull_testkit::oracle::{self, Hull, Location};
use dynhull_testkit::{Shape, TestCoordinate, Update, Workload, curves, line, point, seeded};
use num_rational::BigRational;

fn points<const N: usize>(pairs: [(i64, i64); N]) -> [Point<i64>; N] {
    pairs.map(|(x, y)| point(x, y))
}

fn arithmetic_equals_fractions<C: TestCoordinate>(fraction: fn(&C) -> BigRational) {
    for shape in Shape::ALL {
        for pair in shape.points::<C>(40, &mut seeded(1)).chunks(2) {
            let values = [pair[0].x(), pair[0].y(), pair[1].x(), pair[1].y()];
            let ([a, b, c, d], [p, q, r, s]) = (values.map(C::exact), values.map(fraction));
            assert_eq!(a.cmp(&c), p.cmp(&r), "{values:?}");
            let (found, expected) = ((a - c) * (b.clone() + d) - b, (p - r) * (&q + s) - q);
            assert_eq!(found.to_fraction(), expected, "{values:?}");
        }
    }
}

#[test]
fn exact_numbers_equal_plain_fractions() {
    arithmetic_equals_fractions::<f64>(|&it| BigRational::from_float(it).unwrap());
    arithmetic_equals_fractions::<f32>(|&it| BigRational::from_float(it).unwrap());
    arithmetic_equals_fractions::<i64>(|&it| BigRational::from_integer(it.into()));
    arithmetic_equals_fractions::<i32>(|&it| BigRational::from_integer(it.into()));
    arithmetic_equals_fractions::<Rational>(|it| it.to_string().parse().unwrap());
}

#[test]
fn a_rectangle_answers_every_query() {
    let corners = points([(0, 0), (4, 0), (4, 3), (0, 3)]);
    let [a, b, c, d] = corners;
    let others = points([(2, 0), (0, 1), (1, 1), (4, 3)]);
    let hull = Hull::of(others.iter().chain(&corners));
    assert_eq!(hull.vertices(), corners);
    assert_eq!(hull.vertices_from(&c), Some(vec![c, d, a, b]));
    assert_eq!(oracle::upper_hull(&corners), [a, d, c]);
    assert_eq!(hull.extreme(&point(-1, 0)), Some(d));
    assert_eq!(
        points([(1, 1), (2, 0), (5, 0)]).map(|it| hull.locate(&it)),
        [Location::Inside, Location::Boundary, Location::Outside]
    );
    assert_eq!(hull.neighbors(&a), Some([d, b]));
    assert_eq!(hull.neighbors(&point(2, 0)), None);
    assert_eq!(hull.tangents(&point(5, 0)), Some([a, c]));
    assert_eq!(hull.tangents(&point(2, 0)), None);
    assert!(hull.meets(&point(-1, 1), &point(1, -1)));
    assert!(!hull.meets(&point(-2, 1), &point(1, -2)));
    assert_eq!(hull.crossing(&a, &b), Some([[d, a], [b, c]]));
    assert_eq!(hull.crossing(&b, &a), None);
    assert_eq!((hull.area(), hull.perimeter()), (12.0, 14.0));
}

#[test]
fn degenerate_hulls_have_only_a_boundary() {
    let [start, middle, end, beyond] = points([(0, 0), (3, 4), (6, 8), (9, 12)]);
    let segment = Hull::of([&middle, &end, &start]);
    assert_eq!(segment.vertices(), [start, end]);
    assert_eq!(segment.locate(&middle), Location::Boundary);
    assert_eq!(segment.locate(&beyond), Location::Outside);
    assert_eq!(segment.tangents(&beyond), Some([start, start]));
    assert_eq!((segment.area(), segment.perimeter()), (0.0, 20.0));

    let single = Hull::of([&end, &end]);
    assert_eq!(single.neighbors(&end), Some([end, end]));
    assert_eq!(single.locate(&start), Location::Outside);

    let empty = Hull::of([]);
    assert_eq!(empty.locate(&start), Location::Outside);
    assert!(!empty.meets(&start, &end));
}

#[test]
fn lengths_survive_overflow_and_underflow_of_their_squares() {
    for unit in [2f64.powi(1000), 2f64.powi(-1000)] {
        let segment = Hull::of(&[point(0.0, 0.0), point(3.0 * unit, 4.0 * unit)]);
        assert_eq!(segment.perimeter(), 10.0 * unit);
    }
}

#[test]
fn levels_and_minima_of_three_lines() {
    let lines = [line(1, 0), line(0, -1), line(-1, 0)];
    let [rising, flat, falling] = lines;
    assert_eq!(oracle::lowest_line(&lines, &-1), Some(flat));
    assert_eq!(oracle::lowest_line(&lines, &1), Some(falling));
    assert_eq!(oracle::k_level(&lines, 1), [rising, flat, falling]);
    assert_eq!(oracle::k_level(&lines, 2), [flat, rising, falling, flat]);
    assert_eq!(oracle::k_level(&[flat, flat], 2), [flat]);
}

#[test]
fn curves_are_in_convex_position() {
    assert_eq!(oracle::upper_hull(&curves::parabola(99)).len(), 99);
    assert_eq!(oracle::k_level(&curves::parabola_tangents(9), 1).len(), 9);
    assert_eq!(
        oracle::layers(&curves::nested_circles(3, 20)),
        [[1; 20], [2; 20], [3; 20]].concat()
    );
}

#[test]
fn workloads_insert_absent_points_and_remove_live_ones() {
    for workload in Workload::ALL {
        let script = workload.script(256, 1);
        let mut live = std::collections::BTreeSet::from_iter(&script.points[..script.loaded]);
        let mut peak_len = live.len();
        for step in &script.steps {
            let is_change = match step.update {
                Update::Insert(index) => live.insert(&script.points[index]),
                Update::Remove(index) => live.remove(&script.points[index]),
            };
            assert!(is_change, "{workload:?}: {step:?}");
            peak_len = peak_len.max(live.len());
        }
        assert_eq!(peak_len, script.peak_len, "{workload:?}");
        assert!(script.loaded > 0 || live.is_empty(), "{workload:?}");
    }
}
