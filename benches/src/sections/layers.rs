//! `convex_layers` beside a monotone chain for each layer.

use anyhow::{Result, ensure};
use dynhull::{Point, convex_layers};
use dynhull_report::{Table, figure};
use dynhull_testkit::{Workload, point, seeded};
use rand::seq::SliceRandom;

use crate::lines::peeling;
use crate::options::{Options, SEED};
use crate::timing::seconds;

const LINE_COUNT: usize = 8;

/// Integer points of a few parallel, sloping lines, shuffled.
fn long_lines(count: usize) -> Vec<Point<f64>> {
    let place = |index: usize| {
        let (x, line) = (index / LINE_COUNT, index % LINE_COUNT);
        point(x as f64, (3 * x + 100 * line) as f64)
    };
    let mut points: Vec<_> = (0..count).map(place).collect();
    points.shuffle(&mut seeded(SEED));
    points
}

pub fn run(options: &Options) -> Result<()> {
    let count = options.count(18);
    let mut table = Table::new([
        "Input",
        "Layers",
        "`convex_layers`, ms",
        "Chains ÷ `convex_layers`",
    ]);
    for (name, points) in [
        ("random", Workload::Square.points(count, SEED)),
        ("a grid", Workload::Grid.points(count, SEED)),
        ("a few long lines", long_lines(count)),
        ("a circle", Workload::Circle.points(count, SEED)),
    ] {
        let (ours, layers) = seconds(|| convex_layers(&points));
        let (theirs, expected) = seconds(|| peeling::layers(&points));
        ensure!(
            layers == expected,
            "the layers of {name} differ from the monotone chains'"
        );
        let depth = layers.into_iter().max().unwrap_or(0).to_string();
        table.row([name, &depth, &figure(ours * 1e3), &figure(theirs / ours)]);
    }
    println!("### The convex layers of {count} points\n\n{table}");
    Ok(())
}
