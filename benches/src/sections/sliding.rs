//! The sliding hull beside a window on a fully dynamic hull, and its pause.

use std::f64::consts::TAU;
use std::hint::black_box;
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
use dynhull::{Bridge, Point, SlidingHull, Window};
use dynhull_report::{Table, figure};
use dynhull_testkit::{Shape, point, seeded};
use rand::Rng;

use crate::options::{Options, SEED};
use crate::timing::seconds;

type Measures = (usize, f64, f64);

fn inputs(count: usize) -> [(&'static str, Vec<Point<f64>>); 4] {
    let (rng, mut x, mut y) = (&mut seeded(SEED), 0.0, 0.0);
    let step = |_| {
        let (sine, cosine) = rng.random_range(0.0..TAU).sin_cos();
        (x, y) = (x + cosine, y + sine);
        point(x, y)
    };
    let walk: Vec<_> = (0..count).map(step).collect();
    let series = (0..count)
        .map(|row| point(row as f64, *walk[row].y()))
        .collect();
    [
        ("walk", walk),
        ("series", series),
        ("disk", Shape::Disk.points(count, rng)),
        ("circle", Shape::Circle.points(count, rng)),
    ]
}

fn row_of(hull: &mut SlidingHull, size: usize, point: Point<f64>) -> Measures {
    hull.push(point);
    if hull.len() > size {
        hull.pop();
    }
    black_box((hull.vertex_count(), hull.area(), hull.perimeter()))
}

/// A pause of the structure comes at the same row in every run, and one of the machine does not.
/// So each row counts with the least of its times.
fn longest_row(points: &[Point<f64>], size: usize) -> Duration {
    let mut times = vec![Duration::MAX; points.len()];
    for _ in 0..3 {
        let mut hull = SlidingHull::new();
        for (&point, time) in points.iter().zip(&mut times) {
            let start = Instant::now();
            row_of(&mut hull, size, point);
            *time = start.elapsed().min(*time);
        }
    }
    times.into_iter().max().unwrap_or_default()
}

pub fn run(options: &Options) -> Result<()> {
    let count = options.count(18);
    let mut table = Table::new([
        "Input",
        "Size",
        "`SlidingHull`, ns",
        "`Window` ÷ that",
        "Longest row, µs",
    ]);
    for (name, points) in inputs(count) {
        for size in [20, 500, count / 8] {
            let (sliding, ours) = seconds(|| {
                let mut hull = SlidingHull::new();
                points
                    .iter()
                    .fold(None, |_, &point| Some(row_of(&mut hull, size, point)))
            });
            let window_size = size.try_into()?;
            let (dynamic, theirs) = seconds(|| {
                let mut window = Window::<f64, Bridge>::new(window_size);
                points.iter().fold(None, |_, &point| {
                    window.push(point);
                    Some(black_box((
                        window.vertex_count(),
                        window.area(),
                        window.perimeter(),
                    )))
                })
            });
            ensure!(ours == theirs, "the two windows differ on the {name}");
            let pause = longest_row(&points, size).as_secs_f64();
            let figures =
                [sliding * 1e9 / count as f64, dynamic / sliding, pause * 1e6].map(figure);
            table.row(
                [name.to_owned(), size.to_string()]
                    .into_iter()
                    .chain(figures),
            );
        }
    }
    println!("### One row of a sliding window over {count} points\n\n{table}");
    Ok(())
}
