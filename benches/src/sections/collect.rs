//! Building from an iterator, beside sorting and a monotone chain.

use std::hint::black_box;

use anyhow::{Result, ensure};
use dynhull::DynamicHull;
use dynhull_report::{Table, figure};
use dynhull_testkit::Workload;

use crate::options::{Options, SEED};
use crate::sorted_hull::SortedHull;
use crate::timing::seconds;

pub fn run(options: &Options) -> Result<()> {
    let count = options.count(20);
    let mut table = Table::new([
        "Points",
        "collect, ms",
        "sort and chain, ms",
        "collect ÷ sort",
    ]);
    // The points of `peel` are those of `disk`.
    for workload in options
        .workloads()
        .into_iter()
        .filter(|&it| it != Workload::Peel)
    {
        let points = workload.script(count, SEED).points;
        let (ours, hull) = seconds(|| {
            let hull: DynamicHull<f64> = points.iter().copied().collect();
            // Any work put off until the first query is part of building.
            black_box(hull.extreme(&points[0]));
            hull
        });
        let (sorting, expected) = seconds(|| SortedHull::of(points.clone()));
        let name = workload.name();
        ensure!(
            hull.vertices().map(|it| it.point).eq(expected.vertices()),
            "the collected hull of {name} differs from the monotone chain's"
        );
        table.row([
            name,
            figure(ours * 1e3),
            figure(sorting * 1e3),
            figure(ours / sorting),
        ]);
    }
    println!("### Collecting {count} points\n\n{table}");
    Ok(())
}
