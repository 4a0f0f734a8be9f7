//! A window over a smooth track, where every point is a vertex, beside the bare updates.

use std::collections::VecDeque;
use std::fmt::Write;
use std::fs;
use std::hint::black_box;
use std::num::NonZeroUsize;

use anyhow::{Context, Result, ensure};
use dynhull::{Bridge, Engine, Hull, Paper, Point, Window};
use dynhull_report::{Table, figure};
use dynhull_testkit::curves;

use crate::cargo;
use crate::options::Options;
use crate::timing::seconds;

const SIZES: [usize; 2] = [500, 8000];

/// The seconds of the library's window, and those of its insertions and removals alone.
fn library<E: Engine>(track: &[Point<f64>], size: NonZeroUsize) -> [f64; 2] {
    let (measured, _) = seconds(|| {
        let mut window = Window::<f64, E>::new(size);
        for &point in track {
            window.push(point);
            black_box((window.vertex_count(), window.area(), window.perimeter()));
        }
        window
    });
    let (bare, _) = seconds(|| {
        let (mut hull, mut keys) = (Hull::<f64, E>::new(), VecDeque::new());
        for &point in track {
            keys.push_back(hull.insert(point));
            if keys.len() > size.get() {
                keys.pop_front().and_then(|key| hull.remove(key));
            }
        }
        hull
    });
    [measured, bare]
}

pub fn run(options: &Options) -> Result<()> {
    let track = curves::parabola(options.count(17));
    let dynhull = cargo::build(&["dynhull-cli", "dynhull-testkit"], "dynhull")?;
    let file = dynhull.with_file_name("smooth-track.csv");
    let mut text = String::from("x,y\n");
    for point in &track {
        writeln!(text, "{},{}", point.x(), point.y())?;
    }
    fs::write(&file, text)?;
    let path = file.to_str().context("the file's name is not Unicode")?;

    let mut table = Table::new([
        "Engine",
        "Size",
        "Command, ns",
        "`Window`, ns",
        "Command ÷ updates",
        "Command ÷ that at 500",
    ]);
    let engines = [
        ("paper", library::<Paper> as fn(&_, _) -> _),
        ("bridge", library::<Bridge>),
    ];
    for (engine, library) in engines {
        let mut smallest = None;
        for size in SIZES {
            let arguments = [
                "window",
                "--engine",
                engine,
                "--size",
                &size.to_string(),
                path,
            ];
            let (command, output) = seconds(|| cargo::output_of(&dynhull, &arguments));
            let last_row = format!("\n{},{},", track.len(), size.min(track.len()));
            ensure!(
                output?.contains(&last_row),
                "not every point of the track was a vertex"
            );
            let [window, updates] = library(&track, size.try_into()?);
            let per_row = |time: f64| time * 1e9 / track.len() as f64;
            let growth = command / *smallest.get_or_insert(command);
            let figures =
                [per_row(command), per_row(window), command / updates, growth].map(figure);
            table.row(
                [engine.to_owned(), size.to_string()]
                    .into_iter()
                    .chain(figures),
            );
        }
    }
    println!(
        "### One row of a window over {} points of a parabola\n\n{table}",
        track.len()
    );
    Ok(())
}
