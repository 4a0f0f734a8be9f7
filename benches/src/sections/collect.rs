//! Building from an iterator, beside sorting and a monotone chain.

use std::hint::black_box;

use anyhow::{Result, ensure};
use dynhull::{Bridge, Engine, Hull, Paper, Point};
use dynhull_report::Table;
use dynhull_testkit::Workload::{Circle, Disk, Grid, SeriesLarge, Square, WalkLarge};

use super::engines::{engine_cells, engine_headings};
use crate::options::{Options, SEED};
use crate::sorted_hull::SortedHull;
use crate::timing::seconds;

/// Seconds to collect the points, and the vertices.
fn collect<E: Engine>(points: &[Point<f64>]) -> (f64, Vec<Point<f64>>) {
    let (time, hull) = seconds(|| {
        let hull: Hull<f64, E> = points.iter().copied().collect();
        // Any work put off until the first query is part of building.
        black_box(hull.extreme(&points[0]));
        hull
    });
    (time, hull.vertices().map(|it| it.point).collect())
}

pub fn run(options: &Options) -> Result<()> {
    let count = options.count(20);
    let mut table = Table::new(engine_headings("Points", "ms", "sorting"));
    // The other workloads have the same points as one of these, or much the same.
    let distinct = [Square, Disk, Grid, Circle, WalkLarge, SeriesLarge];
    for workload in options.workloads().filter(|it| distinct.contains(it)) {
        let (name, points) = (workload.name(), workload.points(count, SEED));
        let (sorting, sorted) = seconds(|| SortedHull::of(points.clone()));
        let runs = [collect::<Paper>(&points), collect::<Bridge>(&points)];
        ensure!(
            runs.iter().all(|run| run.1 == sorted.vertices()),
            "a collected hull of {name} differs from the monotone chain's"
        );
        let times = runs.map(|run| run.0 * 1e3);
        table.row(engine_cells(&name, times, sorting * 1e3));
    }
    println!("### Collecting {count} points\n\n{table}");
    Ok(())
}
