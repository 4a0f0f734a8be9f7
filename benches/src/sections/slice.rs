//! The hull of a slice, beside geo's `quick_hull` and beside sorting and a monotone chain.

use std::time::Instant;

use anyhow::{Result, ensure};
use dynhull::convex_hull;
use dynhull_report::{Table, figure};
use dynhull_testkit::Workload::{Circle, Disk, Square, WalkLarge};
use geo::Coord;
use geo::convex_hull::quick_hull;

use crate::options::{Options, SEED};
use crate::sorted_hull::SortedHull;
use crate::timing::{median_run, seconds};

/// The seconds of a job that reorders its input. Making a fresh copy for it is not timed.
fn seconds_on_copy<T: Clone, R>(input: &[T], job: impl Fn(Vec<T>) -> R) -> f64 {
    let (time, ()) = median_run(|| {
        let (copy, start) = (input.to_vec(), Instant::now());
        let _result = std::hint::black_box(job(copy));
        (start.elapsed(), ())
    });
    time.as_secs_f64()
}

pub fn run(options: &Options) -> Result<()> {
    let count = options.count(20);
    let mut table = Table::new([
        "Points",
        "dynhull, ms",
        "geo ÷ dynhull",
        "Sorting ÷ dynhull",
    ]);
    let shown = [Square, Disk, Circle, WalkLarge];
    for workload in options.workloads().filter(|it| shown.contains(it)) {
        let (name, points) = (workload.name(), workload.points(count, SEED));
        let (ours, indices) = seconds(|| convex_hull(&points));
        let ring = indices.into_iter().map(|index| points[index]);
        ensure!(
            ring.eq(SortedHull::of(points.clone()).vertices()),
            "the hull of {name} differs from the monotone chain's"
        );
        let coords = Vec::from_iter(points.iter().map(|it| Coord::from((*it.x(), *it.y()))));
        let geo = seconds_on_copy(&coords, |mut copy| quick_hull(&mut copy));
        let sorting = seconds_on_copy(&points, SortedHull::of);
        let figures = [ours * 1e3, geo / ours, sorting / ours].map(figure);
        table.row([name].into_iter().chain(figures));
    }
    println!("### The hull of a slice of {count} points\n\n{table}");
    Ok(())
}
