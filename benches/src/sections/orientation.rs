//! The orientation test beside the robust crate's.

use std::hint::black_box;

use anyhow::{Result, ensure};
use dynhull::Point;
use dynhull_predicates::orientation;
use dynhull_report::{Table, figure};
use dynhull_testkit::{Shape, point, seeded};
use robust::{Coord, orient2d};

use crate::options::{Options, SEED};
use crate::timing::seconds;

/// Few enough to stay in the cache, too many for a branch predictor to learn.
const POINT_COUNT: usize = 1 << 16;

fn ours([a, b, c]: &[Point<f64>; 3]) -> i8 {
    orientation(a, b, c) as i8
}

fn robust(corners: &[Point<f64>; 3]) -> i8 {
    let [a, b, c] = corners.map(|corner| Coord {
        x: *corner.x(),
        y: *corner.y(),
    });
    let determinant = orient2d(a, b, c);
    i8::from(determinant > 0.0) - i8::from(determinant < 0.0)
}

/// Nanoseconds for one test, and the signs of all consecutive triples.
fn time(points: &[Point<f64>], sign: impl Fn(&[Point<f64>; 3]) -> i8) -> (f64, Vec<i8>) {
    let (time, signs) = seconds(|| {
        let triples = black_box(points).array_windows();
        triples.map(&sign).collect::<Vec<_>>()
    });
    (time * 1e9 / signs.len() as f64, signs)
}

pub fn run(_: &Options) -> Result<()> {
    let points = |shape: Shape| shape.points::<f64>(POINT_COUNT, &mut seeded(SEED));
    let on_line = |it: Point<f64>| point(it.x() * it.y(), 2.0 * it.x() * it.y());
    let inputs = [
        ("random", points(Shape::Square)),
        ("collinear integers", points(Shape::Collinear)),
        (
            "collinear floats",
            points(Shape::Square).into_iter().map(on_line).collect(),
        ),
        ("nearly collinear floats", points(Shape::NearCollinear)),
    ];
    let mut table = Table::new(["Input", "dynhull, ns", "robust, ns", "robust ÷ dynhull"]);
    for (name, points) in inputs {
        let ((ours, signs), (theirs, expected)) = (time(&points, ours), time(&points, robust));
        ensure!(signs == expected, "dynhull and robust differ on {name}");
        table.row([
            name.into(),
            figure(ours),
            figure(theirs),
            figure(theirs / ours),
        ]);
    }
    println!("### One orientation test\n\n{table}");
    Ok(())
}
