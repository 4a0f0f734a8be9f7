use dynhull_measures::{Percent, nearest_to_mean};
use dynhull_predicates::metric::Mean;
use dynhull_predicates::{Point, counters};
use dynhull_testkit::{Exact, Shape, TestCoordinate, oracle, point, seeded};

use crate::{for_each_coordinate, samples};

fn sums<C: TestCoordinate>(points: &[Point<C>]) -> [Exact; 2] {
    [Point::x, Point::y].map(|axis| {
        let values = points.iter().map(|it| axis(it).exact());
        let sum = values.fold(Exact::from(0), |sum, value| sum + value);
        sum.to_fraction().into()
    })
}

fn check<C: TestCoordinate>(points: &[Point<C>]) {
    let (count, [x, y]) = (Exact::from(points.len() as i64), sums(points));
    let square = |value: &C, sum: &Exact| {
        let offset = count.clone() * value.exact() - sum.clone();
        offset.clone() * offset
    };
    let far = Vec::from_iter(
        points
            .iter()
            .map(|it| square(it.x(), &x) + square(it.y(), &y)),
    );
    let mut sorted = far.clone();
    sorted.sort();
    for percent in [1, 50, 95, 100] {
        let limit = &sorted[(points.len() - 1) * percent / 100];
        let expected = Vec::from_iter((0..points.len()).filter(|&at| far[at] <= *limit));
        let found = nearest_to_mean(points, Percent::new(percent as f64).unwrap());
        assert_eq!(found, expected, "{percent}% of {points:?}");
    }
    for (found, sum) in Mean::of(points).unwrap().rounded().into_iter().zip([x, y]) {
        let expected = Exact::from(sum.to_fraction() / count.to_fraction()).to_f64();
        oracle::assert_close(found * expected.signum(), expected.abs());
    }
}

fn matches_the_oracle<C: TestCoordinate>() {
    let most = if C::NAME == "rational" { 9 } else { 70 };
    samples::<C>(&[1, 2, 3, 5, most]).for_each(|points| check(&points));
}
for_each_coordinate!(matches_the_oracle);

#[test]
fn points_at_nearly_one_distance_are_ranked_exactly() {
    let mut rng = seeded(22);
    let circle = Shape::Circle.points::<f64>(60, &mut rng);
    let opposite = circle.iter().map(|it| point(-it.x(), -it.y()));
    let symmetric = Vec::from_iter(opposite.chain(circle.iter().copied()));
    check(&symmetric);
    check(&Vec::from_iter(
        symmetric.iter().map(|it| point(it.x() + 3.0, it.y() - 1e6)),
    ));
    let grid = Shape::Grid.points::<i64>(100, &mut rng);
    check(&Vec::from_iter(
        grid.iter()
            .map(|it| point(i64::MAX - it.x(), i64::MIN + it.y())),
    ));
}

#[test]
fn ordinary_points_need_no_exact_mean() {
    let disk = Shape::Disk.points::<f64>(10_000, &mut seeded(3));
    let fixes = Vec::from_iter(
        disk.iter()
            .map(|it| point(5e5 + 100.0 * it.x(), 4e6 + 100.0 * it.y())),
    );
    assert_eq!(
        nearest_to_mean(&fixes, Percent::new(95.0).unwrap()).len(),
        9500
    );
    assert_eq!(
        Mean::of(&[point(0.1, 3.3); 7]).unwrap().rounded(),
        [0.1, 3.3]
    );
    assert_eq!(counters::events("exact mean"), 0);
}

#[test]
fn a_percentage_is_a_decimal_in_its_range() {
    for refused in [0.0, -1.0, 100_f64.next_up(), f64::NAN, f64::INFINITY] {
        assert!(Percent::new(refused).is_err());
    }
    for tenths in 1..=1000 {
        assert_eq!(
            Percent::new(tenths as f64 / 10.0).unwrap().count(1001),
            tenths + 1
        );
    }
    let [tiny, all] = [5e-324, 100.0].map(|it| Percent::new(it).unwrap());
    assert_eq!([tiny, all].map(|it| it.count(usize::MAX)), [1, usize::MAX]);
    assert!(nearest_to_mean::<f64>(&[], all).is_empty());
}
