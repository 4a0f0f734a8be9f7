use dynhull_measures::{StreamingHull, convex_boundary, convex_hull};
use dynhull_predicates::{Point, Rational, counters};
use dynhull_testkit::{Shape, TestCoordinate, oracle, point, seeded};

use crate::{for_each_coordinate, samples};

fn check<C: TestCoordinate>(points: &[Point<C>]) {
    let hull = oracle::Hull::of(points);
    let first_indices = |ring: &[Point<C>]| -> Vec<_> {
        let first = |position| points.iter().position(|it| it == position).unwrap();
        ring.iter().map(first).collect()
    };
    assert_eq!(
        convex_hull(points),
        first_indices(hull.vertices()),
        "{points:?}"
    );
    assert_eq!(
        convex_boundary(points),
        first_indices(&hull.boundary(points)),
        "{points:?}"
    );
}

fn matches_the_oracle<C: TestCoordinate>() {
    samples::<C>(&[0, 1, 2, 3, 4, 5, 9, 31, 32, 70, 150]).for_each(|points| check(&points));
}
for_each_coordinate!(matches_the_oracle);

#[test]
fn points_that_floats_cannot_tell_apart() {
    let grid = Shape::Grid.points::<i64>(200, &mut seeded(1));
    let far = |it: &Point<i64>| point(i64::MAX - 100 * it.x(), i64::MIN + 100 * it.y());
    check(&grid.iter().map(far).collect::<Vec<_>>());
    for (sign, exponent) in [("", 400), ("-", 400), ("", -400)] {
        let scaled = |it: &i64| {
            format!("{sign}{}e{exponent}", it + 1)
                .parse::<Rational>()
                .unwrap()
        };
        check(&Vec::from_iter(
            grid.iter().map(|it| point(scaled(it.x()), scaled(it.y()))),
        ));
    }
}

#[test]
fn few_points_of_an_area_reach_a_predicate() {
    for shape in [Shape::Square, Shape::Disk] {
        let points = shape.points::<f64>(100_000, &mut seeded(2));
        let before = counters::work_done();
        let hull = convex_hull(&points);
        assert!(counters::work_done() - before < 20_000);
        let corners = hull.iter().map(|&index| &points[index]);
        assert!(corners.eq(oracle::Hull::of(&points).vertices()));
    }
}

#[test]
fn a_stream_ends_with_the_ring_of_the_slice() {
    for points in samples::<f64>(&[0, 64, 65, 3000]) {
        for (mut stream, expected) in [
            (StreamingHull::new(), convex_hull(&points)),
            (StreamingHull::with_boundary(), convex_boundary(&points)),
        ] {
            for (index, &point) in points.iter().enumerate() {
                stream.push(point, index);
            }
            let ring = expected.iter().map(|&index| points[index]).collect();
            assert_eq!(stream.finish(), (ring, expected));
        }
    }
}
