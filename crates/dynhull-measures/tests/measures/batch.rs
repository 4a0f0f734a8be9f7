use dynhull_chain::Outline;
use dynhull_measures::batch::{self, Threads};
use dynhull_measures::{Point, Polygon, convex_boundary, convex_hull};
use dynhull_predicates::counters;
use dynhull_testkit::{Shape, TestCoordinate, oracle, point, seeded};

use crate::{for_each_coordinate, samples};

fn rows_of<C: TestCoordinate>(points: &[Point<C>]) -> Vec<[C; 2]> {
    points
        .iter()
        .map(|it| [it.x().clone(), it.y().clone()])
        .collect()
}

fn polygon_of<C: TestCoordinate>(points: &[Point<C>]) -> Polygon<C> {
    Polygon::new(
        convex_hull(points)
            .into_iter()
            .map(|at| points[at].clone())
            .collect(),
    )
    .unwrap()
}

fn threads(count: usize) -> Threads {
    Threads::at_most(count.try_into().unwrap())
}

fn queries_match_the_oracle<C: TestCoordinate>() {
    for points in samples::<C>(if C::NAME == "rational" {
        &[8]
    } else {
        &[2, 4, 6, 80]
    }) {
        let held = &points[..(points.len() / 2).min(12)];
        let (polygon, hull, rows) = (polygon_of(held), oracle::Hull::of(held), rows_of(&points));
        let locations = batch::locate(&polygon, &rows, Threads::all()).unwrap();
        let lengths = batch::distance(&polygon, &rows, Threads::all()).unwrap();
        for (at, query) in points.iter().enumerate() {
            assert_eq!(
                format!("{:?}", locations[at]),
                format!("{:?}", hull.locate(query))
            );
            assert_eq!(lengths[at], polygon.distance(query).unwrap().length);
            if at % 8 == 7 {
                oracle::assert_close(lengths[at], hull.distance(query).unwrap().0);
            }
        }
    }
}
for_each_coordinate!(queries_match_the_oracle);

fn sets_match_the_oracle<C: TestCoordinate>() {
    let sets = Vec::from_iter(samples::<C>(&[0, 1, 2, 3, 6, 10, 24, 25]));
    let rows = rows_of(&sets.concat());
    let ends = Vec::from_iter(sets.iter().scan(0, |end, set| {
        *end += set.len();
        Some(*end)
    }));
    let hulls = batch::map_hulls(&rows, &ends, Threads::all(), |ring, rows| {
        (ring.to_vec(), rows.to_vec())
    });
    let hulls = hulls.unwrap();
    assert_eq!(hulls.len(), sets.len());
    for ((set, end), (ring, rows)) in sets.iter().zip(ends).zip(hulls) {
        assert_eq!(ring, oracle::Hull::of(set).vertices());
        let first = |vertex| end - set.len() + set.iter().position(|it| it == vertex).unwrap();
        assert_eq!(rows, Vec::from_iter(ring.iter().map(first)));
    }
}
for_each_coordinate!(sets_match_the_oracle);

#[test]
fn a_screened_hull_names_the_first_of_each_position() {
    let shapes = [
        Shape::TinyGrid,
        Shape::Grid,
        Shape::Columns,
        Shape::Collinear,
        Shape::Limits,
        Shape::Disk,
    ];
    for shape in shapes {
        let points = shape.points::<i64>(9000, &mut seeded(4));
        let hull = oracle::Hull::of(&points);
        let first = |position| points.iter().position(|it| it == position).unwrap();
        let corners = Vec::from_iter(hull.vertices().iter().map(first));
        assert_eq!(convex_hull(&points), corners);
        assert_eq!(
            batch::convex_hull(&rows_of(&points), Threads::all()).unwrap(),
            corners
        );
        if shape == Shape::Grid {
            let boundary = hull.boundary(&points);
            assert_eq!(
                convex_boundary(&points),
                Vec::from_iter(boundary.iter().map(first))
            );
        }
    }
}

#[test]
fn threads_change_no_answer_and_no_error() {
    let points = Shape::Square.points::<f64>(270_000, &mut seeded(5));
    let (mut rows, polygon) = (rows_of(&points), polygon_of(&points[..9]));
    let ends = Vec::from_iter((0..=40_000).step_by(40));
    let answers = |rows: &[[f64; 2]], threads| {
        let hull = batch::convex_hull(rows, threads);
        let locations = batch::locate(&polygon, rows, threads);
        let lengths = batch::distance(&polygon, &rows[..40_000], threads);
        let sets = batch::map_hulls(rows, &ends, threads, |_, rows| rows.to_vec());
        (hull, locations, lengths, sets)
    };
    let alone = answers(&rows, Threads::ONE);
    assert!(alone == answers(&rows, threads(3)));
    let (locations, lengths) = (alone.1.unwrap(), alone.2.unwrap());
    for at in (0..points.len()).step_by(997) {
        assert_eq!(locations[at], polygon.locate(&points[at]));
        assert!(
            lengths
                .get(at)
                .is_none_or(|&it| it == polygon.distance(&points[at]).unwrap().length)
        );
    }

    (rows[20_001][1], rows[20_002][0], rows[39_000][0]) = (f64::NAN, f64::INFINITY, f64::NAN);
    rows[269_999][0] = f64::NEG_INFINITY;
    let (hull, locations, lengths, sets) = answers(&rows, threads(3));
    let errors = [hull.err(), locations.err(), lengths.err(), sets.err()];
    assert_eq!(errors.map(|error| error.unwrap().row), [20_001; 4]);
}

#[test]
fn no_row_that_is_not_finite_gets_through() {
    let points = Shape::Disk.points::<f64>(8200, &mut seeded(6));
    let (mut rows, polygon) = (rows_of(&points), polygon_of(&points));
    for (row, axis) in [(0, 0), (70, 1), (8190, 0), (8199, 1)] {
        for bad in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
            let good = std::mem::replace(&mut rows[row][axis], bad);
            assert_eq!(
                batch::convex_hull(&rows, Threads::ONE).unwrap_err().row,
                row
            );
            assert_eq!(
                batch::locate(&polygon, &rows, Threads::ONE)
                    .unwrap_err()
                    .row,
                row
            );
            rows[row][axis] = good;
        }
    }
    let empty = polygon_of::<f64>(&[]);
    assert!(batch::distance(&empty, &rows[..1], Threads::ONE).unwrap()[0].is_nan());
    assert!(batch::distance(&empty, &[[0.0, f64::NAN]], Threads::ONE).is_err());
}

#[test]
fn floats_settle_nearly_every_ordinary_row() {
    let mut rng = seeded(7);
    let disk = Shape::Disk.points::<f64>(300, &mut rng);
    let rows = rows_of(&Shape::Square.points::<f64>(10_000, &mut rng));
    for tilt in [0.0, 0.9, -0.9] {
        let tilted = disk.iter().map(|it| {
            point(
                0.7 * it.x(),
                tilt * it.x() + (0.9 - f64::abs(tilt) / 1.2) * it.y(),
            )
        });
        let polygon = polygon_of(&Vec::from_iter(tilted));
        let before = counters::work_done();
        batch::locate(&polygon, &rows, Threads::ONE).unwrap();
        assert!(counters::work_done() - before < rows.len() as u64 / 2);
        batch::distance(&polygon, &rows, Threads::ONE).unwrap();
        assert_eq!(counters::events("wrong guess"), 0);
    }
}

#[test]
fn sets_must_end_in_order_within_the_rows() {
    let refusal =
        |ends: &[usize]| batch::map_hulls(&[[0, 0]; 3], ends, Threads::ONE, |_, _| ()).err();
    assert_eq!(refusal(&[0, 2, 2, 3]), None);
    assert_eq!(refusal(&[2, 1]).unwrap().row, 1);
    let message = "row 4: a set cannot end before it starts, or beyond the last row";
    assert_eq!(refusal(&[2, 4]).unwrap().to_string(), message);
}
