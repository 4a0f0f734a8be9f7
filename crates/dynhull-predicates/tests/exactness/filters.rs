use std::cmp::Ordering;
use std::collections::HashSet;

use dynhull_predicates::{Orientation, Rational, compare_along, counters, orientation, turn};

use super::*;

fn check<C: Reference>([a, b, c, d]: &[Point<C>; 4]) -> Orientation {
    let offset = |from: &Point<C>, to: &Point<C>| {
        (
            to.x().exact() - from.x().exact(),
            to.y().exact() - from.y().exact(),
        )
    };
    let ((ux, uy), (vx, vy)) = (offset(a, b), offset(c, d));
    let along = a.x().exact() * vx.clone() + a.y().exact() * vy.clone();
    assert_eq!(
        compare_along(a, d, c),
        along.cmp(&0.exact()),
        "{a:?} {c:?} {d:?}"
    );
    let expected = match (ux * vy).cmp(&(uy * vx)) {
        Ordering::Less => Orientation::Clockwise,
        Ordering::Equal => Orientation::Collinear,
        Ordering::Greater => Orientation::CounterClockwise,
    };
    assert_eq!(turn(a, b, c, d), expected, "{a:?} {b:?} {c:?} {d:?}");
    assert_eq!(turn(c, d, a, b), expected.reversed());
    assert_eq!(
        turn(
            &a.half_turn(),
            &b.half_turn(),
            &c.half_turn(),
            &d.half_turn()
        ),
        expected
    );
    expected
}

fn check_all_drawn_from<C: Reference>(values: &[C], rounds: usize) {
    let mut rng = rng();
    let mut draw = |_| point(pick(&mut rng, values), pick(&mut rng, values));
    let seen: HashSet<_> = (0..rounds)
        .map(|_| check(&std::array::from_fn(&mut draw)))
        .collect();
    assert_eq!(seen.len(), 3);
}

fn nudged(rng: &mut SmallRng, value: f64) -> f64 {
    let bits = value
        .to_bits()
        .saturating_add_signed(rng.random_range(-4..=4));
    Some(f64::from_bits(bits))
        .filter(|moved| moved.is_finite())
        .unwrap_or(value)
}

/// Points a few units in the last place off one line have determinants about as
/// large as the filter's bound, at scales where products overflow and underflow.
#[test]
fn floats_at_the_error_bound() {
    let mut rng = rng();
    let scales = [
        1e-320, 1e-300, 1e-162, 1e-154, 1e-146, 1e-130, 1e-114, 1.0, 1.0, 1.0, 1e130, 1e153, 1e154,
        4e307,
    ];
    let mut plain_floats_wrong = 0;
    for round in 0..6000 {
        let x_scale = pick(&mut rng, &scales);
        let y_scale = if round % 2 == 0 {
            x_scale
        } else {
            pick(&mut rng, &scales)
        };
        let (slope, intercept) = (rng.random_range(-1.0..1.0), pick(&mut rng, &[0.0, 0.3]));
        let points = [(); 4].map(|()| {
            let t: f64 = rng.random_range(-2.0..2.0) * pick(&mut rng, &[1.0, 1.0, 1e-3, 1e-20]);
            point(
                nudged(&mut rng, t * x_scale),
                nudged(&mut rng, (slope * t + intercept) * y_scale),
            )
        });
        let [a, b, c, d] = points;
        let plain = (b.x() - a.x()) * (d.y() - c.y()) - (b.y() - a.y()) * (d.x() - c.x());
        plain_floats_wrong += usize::from(plain * f64::from(check(&points) as i8) < 0.0);
    }
    assert!(
        plain_floats_wrong > 10,
        "the inputs are too easy: {plain_floats_wrong}"
    );
}

/// Consecutive Fibonacci vectors have determinant ±1, the least for their size.
#[test]
fn products_that_differ_by_one() {
    let (mut small, mut large) = (1_i64, 2_i64);
    while let Some(sum) = small.checked_add(large) {
        let corners = [(0, 0), (small, large), (0, 0), (large, sum)];
        assert_ne!(
            check(&corners.map(|(x, y)| point(x, y))),
            Orientation::Collinear
        );
        check(
            &corners
                .map(|(x, y)| point(Rational::new(x, 3).unwrap(), Rational::new(y, 7).unwrap())),
        );
        for exponent in [-1000, -560, -540, -520, -480, -440, 0, 380, 440, 480, 900] {
            let scaled = |value: i64| value as f64 * 2_f64.powi(exponent);
            check(&corners.map(|(x, y)| point(scaled(x), scaled(y))));
        }
        (small, large) = (large, sum);
    }
}

#[test]
fn the_ends_of_each_range() {
    let tiny = f64::from_bits(1);
    check_all_drawn_from(
        &[
            f64::MIN,
            f64::MAX,
            f64::MAX.next_down(),
            -tiny,
            tiny,
            f64::MIN_POSITIVE,
            0.0,
            1.0,
            0.1,
        ],
        2000,
    );
    check_all_drawn_from(
        &[f32::MIN, f32::MAX, f32::from_bits(1), 0.0, -1.0, 0.1, 0.3],
        2000,
    );
    check_all_drawn_from(
        &[i64::MIN, i64::MIN + 1, i64::MAX, i64::MAX - 1, -1, 0, 2],
        5000,
    );
    check_all_drawn_from(&[i32::MIN, i32::MIN + 1, i32::MAX, -1, 0, 2], 2000);
    let texts = [
        "1e400",
        "-1e400",
        "1e-400",
        "3e-324",
        "0",
        "1/3",
        "-2/3",
        "9223372036854775807/9223372036854775806",
        "1",
    ];
    check_all_drawn_from(&texts.map(rational), 1500);
}

#[test]
fn rationals_at_the_error_bound() {
    let mut rng = rng();
    for _ in 0..3000 {
        let (slope, bottom) = (rng.random_range(-9..9), rng.random_range(1..1000));
        let spread = 1 << rng.random_range(40..58);
        let centre = pick(&mut rng, &[0, 1 << 57]);
        check(&[(); 4].map(|()| {
            let x: i64 = centre + rng.random_range(-spread..spread);
            let y = slope * x + rng.random_range(-2..=2);
            point(
                Rational::new(x, bottom).unwrap(),
                Rational::new(y, bottom).unwrap(),
            )
        }));
    }
}

#[test]
fn ties_of_small_operands_need_no_big_numbers() {
    fn tie<C: Coordinate>(values: [C; 3]) {
        let [a, b, c] = values.map(|value| point(value.clone(), value));
        assert_eq!(orientation(&a, &b, &c), Orientation::Collinear);
    }
    tie([1.0, 2.0, 511.0]);
    tie([0.1, 1e-20, 733.3]);
    tie([1e-310, 1e-310 * 2.0, 0.0]);
    tie([0.1_f32, 0.2, 0.7]);
    tie([i64::MIN, 3, i64::MAX]);
    tie(["0.1", "1/3", "-22/7"].map(rational));
    assert_eq!(counters::events("big numbers"), 0);
    tie([1e-300, 1.0, 1e300]);
    assert_eq!(counters::events("big numbers"), 1);
}
