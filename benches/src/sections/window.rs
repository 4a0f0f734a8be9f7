//! `dynhull window` as a whole program, beside recomputing each window with geo.

use std::fmt::Write;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use dynhull_report::{Table, figure};
use dynhull_testkit::Workload;
use geo::convex_hull::quick_hull;
use geo::{Area, Coord, Euclidean, Length, Polygon};

use crate::cargo;
use crate::options::{Options, SEED};
use crate::timing::seconds;

const WINDOW: usize = 5000;

pub fn run(options: &Options) -> Result<()> {
    let dynhull = cargo::build(&["dynhull-cli", "dynhull-testkit"], "dynhull")?;
    let file = match &options.file {
        Some(file) => file.clone(),
        None => {
            let file = dynhull.with_file_name("random-walk.csv");
            write_random_walk(&file, options.count(15))?;
            file
        }
    };
    let points = read_points(&file).with_context(|| format!("reading {}", file.display()))?;
    let path = file.to_str().context("the file's name is not Unicode")?;
    let arguments = ["window", "--size", &WINDOW.to_string(), path];
    let (ours, output) = seconds(|| cargo::output_of(&dynhull, &arguments));
    let (theirs, expected) = seconds(|| recompute_each_window(&points));
    check(&output?, &expected)?;

    let name = file.file_name().unwrap_or_default().display().to_string();
    let mut table = Table::new(["Input", "Rows", "dynhull, ms", "geo, ms", "geo ÷ dynhull"]);
    let figures = [ours * 1e3, theirs * 1e3, theirs / ours].map(figure);
    table.row([name, points.len().to_string()].into_iter().chain(figures));
    println!(
        "### A window of {WINDOW} rows; only dynhull's time includes reading and printing\n\n\
         {table}"
    );
    Ok(())
}

fn write_random_walk(file: &Path, count: usize) -> Result<()> {
    let mut text = String::from("x,y\n");
    for point in Workload::WalkLarge.points(count, SEED) {
        writeln!(text, "{:.6},{:.6}", point.x(), point.y())?;
    }
    Ok(fs::write(file, text)?)
}

fn read_points(file: &Path) -> Result<Vec<Coord>> {
    let mut reader = csv::Reader::from_path(file)?;
    let header = reader.headers()?;
    let column = |names: [&str; 2]| {
        let position = header.iter().position(|name| names.contains(&name));
        position.with_context(|| format!("no column is named {}", names.join(" or ")))
    };
    let (x, y) = (column(["x", "longitude"])?, column(["y", "latitude"])?);
    let records = reader.records().map(|record| {
        let record = record?;
        Ok(Coord::from((record[x].parse::<f64>()?, record[y].parse()?)))
    });
    records.collect()
}

/// The area and the perimeter of each window's hull.
fn recompute_each_window(points: &[Coord]) -> Vec<[f64; 2]> {
    let mut window = Vec::new();
    (1..=points.len())
        .map(|end| {
            window.clear();
            window.extend_from_slice(&points[end.saturating_sub(WINDOW)..end]);
            let hull = Polygon::new(quick_hull(&mut window), Vec::new());
            [hull.unsigned_area(), Euclidean.length(hull.exterior())]
        })
        .collect()
}

fn check(output: &str, expected: &[[f64; 2]]) -> Result<()> {
    let mut reader = csv::Reader::from_reader(output.as_bytes());
    let rows: Vec<(usize, usize, f64, f64)> = reader.deserialize().collect::<Result<_, _>>()?;
    ensure!(
        rows.len() == expected.len(),
        "dynhull and geo saw different rows"
    );
    for ((row, _, area, perimeter), [geo_area, geo_perimeter]) in rows.into_iter().zip(expected) {
        // geo's area is only as exact as the hull is wide.
        ensure!(
            (area - geo_area).abs() <= 1e-9 * perimeter * perimeter
                && (perimeter - geo_perimeter).abs() <= 1e-9 * perimeter,
            "at row {row} dynhull measures {area} and {perimeter}, \
             and geo {geo_area} and {geo_perimeter}"
        );
    }
    Ok(())
}
