//! `dynhull layers` as a whole program, beside a monotone chain for each layer.

use std::fs;

use anyhow::{Context, Result, ensure};
use dynhull_report::{Table, figure};
use dynhull_testkit::{Shape, point, seeded};

use crate::cargo;
use crate::lines::peeling;
use crate::options::{Options, SEED};
use crate::timing::seconds;

pub fn run(options: &Options) -> Result<()> {
    let dynhull = cargo::build(&["dynhull-cli", "dynhull-testkit"], "dynhull")?;
    let file = dynhull.with_file_name("layers.txt");
    let path = file.to_str().context("the file's name is not Unicode")?;
    let count = options.size.map_or(1_000_000, |exponent| 1 << exponent);
    let side = usize::isqrt(count / 5);
    let grid = (0..side * side).map(|cell| point((cell / side) as f64, (cell % side) as f64));

    let mut table = Table::new([
        "Input",
        "Points",
        "Layers",
        "dynhull, ms",
        "chains, ms",
        "chains ÷ dynhull",
    ]);
    for (name, points) in [
        (
            "square",
            Shape::Square.points::<f64>(count, &mut seeded(SEED)),
        ),
        ("grid", grid.collect()),
    ] {
        let rows = points.iter().map(|it| format!("{} {}\n", it.x(), it.y()));
        fs::write(&file, rows.collect::<String>())?;
        let (ours, output) = seconds(|| cargo::output_of(&dynhull, &["layers", path]));
        let (theirs, expected) = seconds(|| peeling::layers(&points));
        let layers = output?
            .lines()
            .map(str::parse)
            .collect::<Result<Vec<usize>, _>>()?;
        ensure!(
            layers == expected,
            "the layers of the {name} differ from the monotone chains'"
        );

        let depth = layers.into_iter().max().unwrap_or(0);
        let figures = [ours * 1e3, theirs * 1e3, theirs / ours].map(figure);
        table.row(
            [name.into(), points.len().to_string(), depth.to_string()]
                .into_iter()
                .chain(figures),
        );
    }
    fs::remove_file(&file)?;
    println!("### Convex layers; only dynhull's time includes reading and printing\n\n{table}");
    Ok(())
}
