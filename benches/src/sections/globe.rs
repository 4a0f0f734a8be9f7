//! The commands with `--lonlat`, beside the planar ones on the same file.

use std::fmt::Write;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use dynhull_report::{Table, figure};
use rand::rngs::SmallRng;
use rand::{Rng, SeedableRng};

use crate::cargo;
use crate::options::{Options, SEED};
use crate::timing::seconds;

const METRES_A_DEGREE: f64 = 111_200.0;

/// Something that moves, and now and then rests for up to 200 rows. A row comes every 10 seconds.
struct Mover {
    name: &'static str,
    /// The metres between two rows while it moves.
    step: f64,
    /// The most radians by which it turns in one step.
    turn: f64,
    /// The share of its heading that it keeps at each step. The rest is drawn back to east.
    keeps: f64,
}

const MOVERS: [Mover; 3] = [
    Mover {
        name: "Animal",
        step: 10.0,
        turn: 1.5,
        keeps: 1.0,
    },
    Mover {
        name: "Ship",
        step: 80.0,
        turn: 0.1,
        keeps: 0.99,
    },
    Mover {
        name: "Aircraft",
        step: 2400.0,
        turn: 0.05,
        keeps: 0.9,
    },
];

impl Mover {
    /// CSV with six decimals, and an error of up to 5 m in each position. The mover turns round
    /// at 40° from its start, so that the whole track has a hull.
    fn track(&self, rows: usize) -> Result<String> {
        let (mut rng, mut text) = (SmallRng::seed_from_u64(SEED), String::from("t,x,y\n"));
        let (mut lon, mut lat, mut heading, mut way, mut rest) =
            (170.0_f64, 45.0_f64, 0.0_f64, 1.0, 0);
        for row in 0..rows {
            if rest > 0 {
                rest -= 1;
            } else if rng.random_bool(0.001) {
                rest = rng.random_range(0..200);
            } else {
                heading = self.keeps * heading + rng.random_range(-self.turn..self.turn);
                lon += way * self.step * heading.cos() / METRES_A_DEGREE / lat.to_radians().cos();
                lat = (lat + self.step * heading.sin() / METRES_A_DEGREE).clamp(10.0, 70.0);
                if (lon - 170.0) * way > 40.0 {
                    way = -way;
                }
            }
            let [lon, lat] = [lon, lat].map(|it| it + rng.random_range(-3e-5..3e-5));
            writeln!(text, "{},{lon:.6},{lat:.6}", 10 * row)?;
        }
        Ok(text)
    }
}

const COMMANDS: [&str; 5] = [
    "hull --format csv",
    "hull --lonlat --format csv",
    "window --size 500",
    "window --lonlat --size 500",
    "stops --lonlat --time t --diameter 50 --duration 5m",
];

const ROUNDS: usize = 5;

/// The least seconds that each command takes on a file, and the lines that it prints under its
/// header. The commands take turns, so that a slow spell of the machine does not fall on one alone.
fn race(dynhull: &Path, file: &Path) -> Result<[(f64, usize); 5]> {
    let path = file.to_str().context("the file's name is not Unicode")?;
    let mut results = [(f64::INFINITY, 0); 5];
    for _ in 0..ROUNDS {
        for (command, (least, lines)) in COMMANDS.iter().zip(&mut results) {
            let arguments: Vec<_> = command.split(' ').chain([path]).collect();
            let (time, output) = seconds(|| cargo::output_of(dynhull, &arguments));
            (*least, *lines) = (least.min(time), output?.lines().skip(1).count());
        }
    }
    Ok(results)
}

pub fn run(options: &Options) -> Result<()> {
    let rows = options.count(18);
    let dynhull = cargo::build(&["dynhull-cli", "dynhull-testkit"], "dynhull")?;
    let file = dynhull.with_file_name("globe-track.csv");
    let mut table = Table::new([
        "Track",
        "`hull`, ns",
        "`hull --lonlat` ÷ `hull`",
        "`window`, ns",
        "`window --lonlat` ÷ `window`",
        "`stops --lonlat` ÷ `hull`",
        "Stops",
    ]);
    for mover in MOVERS {
        fs::write(&file, mover.track(rows)?)?;
        let [
            (hull, _),
            (globe_hull, vertices),
            (window, _),
            (globe_window, windows),
            (stops, found),
        ] = race(&dynhull, &file)?;
        ensure!(vertices > 2 && windows == rows, "a command left rows out");

        let per_row = |time: f64| time * 1e9 / rows as f64;
        let figures = [
            per_row(hull),
            globe_hull / hull,
            per_row(window),
            globe_window / window,
            stops / hull,
        ];
        let cells = [mover.name.to_owned()]
            .into_iter()
            .chain(figures.map(figure));
        table.row(cells.chain([found.to_string()]));
    }
    println!("### One row of a track of {rows} longitudes and latitudes\n\n{table}");
    Ok(())
}
