use std::collections::HashSet;

use dynhull_predicates::ParseRationalError::{Malformed, TooLong, ZeroDenominator};
use dynhull_predicates::{DirectedLine, Line, Orientation, Rational, Side, chain, counters};

use super::*;

#[test]
fn only_finite_numbers_make_points_and_lines() {
    for bad in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
        assert!(Point::new(bad, 0.0).is_err() && Point::new(0.0, bad as f32).is_err());
        assert!(Line::new(0.0, bad).is_err() && Point::direction_of_time(bad).is_err());
        assert_eq!(bad.to_rational(), None);
    }
}

#[test]
fn order_equality_and_hash_agree() {
    fn check<C: Coordinate>(ascending: [C; 3]) {
        let grid: Vec<_> = ascending
            .iter()
            .flat_map(|x| ascending.iter().map(|y| point(x.clone(), y.clone())))
            .collect();
        let hasher = std::hash::RandomState::new();
        for (i, a) in grid.iter().enumerate() {
            assert_eq!(a.half_turn().half_turn(), *a);
            for (j, b) in grid.iter().enumerate() {
                assert_eq!(
                    (a.cmp(b), a.partial_cmp(b), a == b),
                    (i.cmp(&j), i.partial_cmp(&j), i == j)
                );
                assert_eq!(
                    [a < b, a <= b, a > b, a >= b],
                    [i < j, i <= j, i > j, i >= j]
                );
                assert_eq!(a.half_turn().cmp(&b.half_turn()), j.cmp(&i));
                let [first, second] = [a, b].map(|dual| Line::from_dual(dual.clone()));
                assert_eq!(
                    (first.partial_cmp(&second), first == second),
                    (i.partial_cmp(&j), i == j)
                );
                let hash = |line: &Line<C>| std::hash::BuildHasher::hash_one(&hasher, line);
                assert_eq!(hash(&first) == hash(&second), i == j);
            }
        }
    }
    check([f64::MIN, 0.0, 5e-324]);
    check([i64::MIN, 0, i64::MAX]);
    check(["1/3", "1/2", "3/2"].map(rational));
    check(["1/3", "33333333333333333334/100000000000000000000", "1e999"].map(rational));
    let origins = [
        point(0.0, -0.0),
        point(-0.0, 0.0),
        point(0.0, 0.0).half_turn(),
    ];
    assert_eq!(HashSet::from(origins).len(), 1);
    assert_eq!(
        format!("{origins:?}"),
        "[(0.0, 0.0), (0.0, 0.0), (0.0, 0.0)]"
    );
}

#[test]
fn rationals_are_read_and_printed_exactly() {
    let cases = [
        ("0.1", "1/10"),
        ("-.5", "-1/2"),
        ("+3.", "3"),
        ("2/-4", "-1/2"),
        ("1.5E+2", "150"),
        ("25e-2", "1/4"),
        ("-0", "0"),
    ];
    for (text, printed) in cases {
        assert_eq!(format!("{:?}", rational(text)), printed);
    }
    for text in [
        "", ".", "-", "1e", "e1", "1/2/3", "1.5/2", "1_0", " 1", "1 0", ".-5", "--1", "nan",
        "1e1.5", "١",
    ] {
        assert_eq!(text.parse::<Rational>(), Err(Malformed), "{text}");
    }
    assert_eq!("1/0".parse::<Rational>(), Err(ZeroDenominator));
    assert_eq!(Rational::new(1, 0), None);
    for text in [
        "1e10000",
        ".1e-9999",
        "1e999999999",
        "1e-99999999999999",
        &"9".repeat(10_001),
    ] {
        assert_eq!(text.parse::<Rational>(), Err(TooLong));
    }
    for longest in ["1e9999", "1e-9999", ".1e-9998"].map(rational) {
        assert_eq!(rational(&longest.to_string()), longest);
    }
}

#[test]
fn conversions_are_exact_or_nearest() {
    for text in [
        "0.1",
        "-9007199254740993",
        "9007199254740995",
        "1e23",
        "2.5e-324",
        "2.4e-324",
        "1e309",
        "-0.1234567890123456789",
        "1234567890123.45679",
    ] {
        assert_eq!(
            Coordinate::to_f64(&rational(text)),
            text.parse::<f64>().unwrap(),
            "{text}"
        );
    }
    for value in [0.1, -6.0, 0.0, 5e-324, f64::MAX] {
        assert_eq!(value.to_rational().unwrap().exact(), value.exact());
    }
    assert_eq!(
        i64::MIN.to_rational(),
        Rational::from(i64::MIN).to_rational()
    );
    #[cfg(feature = "rug")]
    assert_eq!(
        Exact::from(Rational::from(Exact::from((2, 6)))),
        rational("1/3").exact()
    );
}

#[test]
fn lines_meet_exactly() {
    let (rising, falling) = (Line::new(2.5, 1.0).unwrap(), Line::new(-0.5, 3.0).unwrap());
    let meeting = rising.meet(&falling).unwrap();
    assert_eq!(
        (meeting.time(), meeting.value()),
        (rational("2/3"), rational("8/3"))
    );
    assert_eq!(
        (meeting.time_f64(), meeting.value_f64()),
        (2.0 / 3.0, 8.0 / 3.0)
    );
    assert_eq!(
        (meeting.lines(), rising.intercept()),
        (&[rising, falling], &1.0)
    );
    assert!(rising.meet(&Line::new(2.5, 9.0).unwrap()).is_none());

    assert!(DirectedLine::new(point(1, 1), point(1, 1)).is_err());
    let east = DirectedLine::new(point(0, 0), point(1, 0)).unwrap();
    assert_eq!(east.side_of(&point(-5, 1)), Orientation::CounterClockwise);
}

#[test]
fn the_chain_keeps_strict_corners_and_first_copies() {
    let points = [
        (0, 0),
        (0, 0),
        (0, 1),
        (0, 2),
        (1, 0),
        (1, 3),
        (2, 4),
        (2, 4),
        (3, 0),
    ]
    .map(|(x, y)| point(x, y));
    let owned = chain::upper_hull(points.into_iter().zip(0..));
    assert_eq!(
        owned.iter().map(|item| item.1).collect::<Vec<_>>(),
        [0, 3, 6, 8]
    );
    let (mut kept, mut hidden) = (Vec::new(), Vec::new());
    for index in 0..points.len() {
        chain::push(
            &mut kept,
            index,
            |&index| &points[index],
            |index| hidden.push(index),
        );
    }
    assert_eq!((kept, hidden), (vec![0, 3, 6, 8], vec![1, 2, 4, 5, 7]));

    assert_eq!(chain::hull_indices(&points, |point| point), [0, 3, 6, 8]);

    let mut pair = ['l', '?'];
    pair[Side::Left.opposite()] = 'r';
    assert_eq!(
        Side::BOTH.map(|side| (pair[side], side.ordering() as i8)),
        [('l', -1), ('r', 1)]
    );
}

#[test]
fn comparing_heights_first_loses_no_vertex() {
    let mut rng = rng();
    for len in (0..3000).map(|round| round % 14) {
        let mut draw = || point(rng.random_range(0..5), rng.random_range(0..5));
        let mut points: Vec<_> = (0..len).map(|_| draw()).collect();
        points.sort();
        let plain = chain::upper_hull(points.iter().copied().zip(0..));
        let expected: Vec<usize> = plain.into_iter().map(|item| item.1).collect();
        assert_eq!(
            chain::hull_indices(&points, |it| it),
            expected,
            "{points:?}"
        );
    }
}

#[test]
fn boxes_and_directions() {
    let points = [point(2, 9), point(7, 4), point(1, 5), point(3, -1)];
    let corners = Point::bounding_box(points.iter()).unwrap();
    assert_eq!(
        corners,
        [(1, -1), (7, -1), (7, 9), (1, 9)].map(|(x, y)| point(x, y))
    );
    assert_eq!(Point::bounding_box(points[..0].iter()), None);
    assert_eq!(
        [-1, 0, 1].map(|y| point(-1, y).points_down()),
        [true, false, false]
    );
}

#[test]
fn each_comparison_counts_as_work() {
    let before = counters::work_done();
    assert!(point(0, 0).cmp(&point(0, 1)).is_lt());
    assert!(chain::is_corner(&point(0, 0), &point(1, 1), &point(2, 0)));
    assert_eq!(counters::work_done(), before + 2);
}
