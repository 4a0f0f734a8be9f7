use dynhull_measures::{diameter, rectangle, width};
use dynhull_predicates::{Point, counters};
use dynhull_testkit::oracle::{self, assert_close};
use dynhull_testkit::{TestCoordinate, curves, point, seeded};
use rand::Rng;

use crate::{for_each_coordinate, samples};

fn check<C: TestCoordinate>(points: &[Point<C>]) {
    let hull = oracle::Hull::of(points);
    let ring = hull.vertices();
    let found = diameter(ring).map(|index| ring[index].clone());
    let (length, ends) = hull.diameter();
    assert_eq!(found.ends, ends);
    assert_close(found.length, length);
    assert_close(width(ring), hull.width());

    let (found, expected) = (rectangle(ring), hull.rectangle());
    assert_eq!(found.is_some(), expected.is_some());
    if let Some((found, expected)) = found.zip(expected) {
        let corners = found.exact_corners().each_ref();
        assert_eq!(
            corners.map(|it| [it.x().exact(), it.y().exact()]),
            expected.corners
        );
        assert_close(found.area(), expected.area.to_f64());
        for (found, expected) in found.sides().into_iter().zip(expected.sides) {
            assert_close(found, expected);
        }
    }
}

fn match_the_oracle<C: TestCoordinate>() {
    samples::<C>(&[0, 1, 2, 3, 4, 7, 14]).for_each(|points| check(&points));
}
for_each_coordinate!(match_the_oracle);

#[test]
fn ties_on_small_grids() {
    let mut rng = seeded(3);
    for size in (3..12).cycle().take(600) {
        let mut any = || rng.random_range(0..5);
        check(&Vec::from_iter((0..size).map(|_| point(any(), any()))));
    }
}

#[test]
fn thin_hulls_far_from_the_origin() {
    let mut rng = seeded(4);
    for scale in [1e-200, 1.0, 1e200] {
        for thickness in (0..16).map(|digits| 0.1_f64.powi(digits)) {
            let points = (0..9).map(|_| {
                let (along, across): (f64, f64) = rng.random();
                point(
                    (1e3 + along) * scale,
                    (1e3 + 0.7 * along + across * thickness) * scale,
                )
            });
            check(&Vec::from_iter(points));
        }
    }
}

#[test]
fn work_is_linear() {
    let hull = oracle::Hull::of(&curves::parabola(2000));
    let (ring, before) = (hull.vertices(), counters::work_done());
    let _ = (diameter(ring), width(ring), rectangle(ring));
    assert!(counters::work_done() - before < 25 * ring.len() as u64);
}

#[test]
fn a_ring_that_is_not_convex_still_gets_an_answer() {
    for ring in samples::<i32>(&[1, 2, 5, 20]) {
        assert!(diameter(&ring).length >= 0.0 && width(&ring) >= 0.0);
        assert!(rectangle(&ring).is_some());
    }
}
