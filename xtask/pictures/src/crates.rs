//! The published crates and what each uses, as `cargo metadata` reports them.

use std::collections::{BTreeMap, BTreeSet};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use rand::rngs::SmallRng;
use rand::{Rng, SeedableRng};
use serde_json::Value;

use crate::Picture;
use crate::canvas::{Canvas, Mark, Xy};

pub const PICTURE: Picture = ("crates", draw);

/// The crates that hold the paper's dynamic hull and its kinetic heap.
const OF_THE_PAPER: [&str; 6] = [
    "dynhull-incremental",
    "dynhull-interval-tree",
    "dynhull-join-delete",
    "dynhull-kinetic",
    "dynhull-merger",
    "dynhull-splitter",
];

const BOX: Xy = [104.0, 28.0];
const ROW: f64 = 66.0;
const COLUMN: f64 = 120.0;
/// How many moves are tried in search of a tidy picture.
const MOVES: usize = 60_000;

/// The crates that each crate uses.
type Uses = BTreeMap<String, BTreeSet<String>>;

fn read_uses() -> Result<Uses> {
    let output = Command::new(env!("CARGO"))
        .args(["metadata", "--no-deps", "--format-version", "1"])
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .output()?;
    let errors = String::from_utf8_lossy(&output.stderr);
    ensure!(output.status.success(), "cargo metadata failed: {errors}");
    let metadata: Value = serde_json::from_slice(&output.stdout)?;
    let name_of = |item: &Value| item["name"].as_str().unwrap_or_default().to_owned();
    let packages = metadata["packages"].as_array().context("no packages")?;
    // The Python package is published too, though not as a crate.
    let published = packages
        .iter()
        .filter(|it| it["publish"].is_null() || it["name"] == "dynhull-python");
    let uses = published.map(|package| {
        let all = package["dependencies"].as_array().into_iter().flatten();
        let ours = all.filter(|it| it["kind"].is_null() && it["path"].is_string());
        (name_of(package), ours.map(name_of).collect())
    });
    Ok(uses.collect())
}

fn reaches(uses: &Uses, from: &str, to: &str) -> bool {
    uses[from]
        .iter()
        .any(|it| it == to || reaches(uses, it, to))
}

fn height(uses: &Uses, name: &str) -> usize {
    let below = uses[name].iter().map(|it| height(uses, it) + 1);
    below.max().unwrap_or(0)
}

/// A crate in its row, or the upright part of a line that passes through several rows.
struct Place<'a> {
    name: Option<&'a str>,
    /// The highest and the lowest row, counted from the bottom.
    rows: [usize; 2],
}

/// Puts each crate in a row above all that it uses, and returns the lines between adjacent rows.
/// A use that follows from others gets no line.
fn arrange(uses: &Uses) -> (Vec<Place<'_>>, Vec<[usize; 2]>) {
    let place = |name, rows| Place { name, rows };
    let crates = uses
        .keys()
        .map(|it| place(Some(&**it), [height(uses, it); 2]));
    let mut places: Vec<_> = crates.collect();
    let mut lines = Vec::new();
    for (upper, used) in uses.values().enumerate() {
        let is_direct =
            |name: &String| used.contains(name) && !used.iter().any(|it| reaches(uses, it, name));
        for (lower, _) in uses.keys().enumerate().filter(|it| is_direct(it.1)) {
            let between = [places[upper].rows[0] - 1, places[lower].rows[0] + 1];
            if between[0] < between[1] {
                lines.push([upper, lower]);
            } else {
                lines.extend([[upper, places.len()], [places.len(), lower]]);
                places.push(place(None, between));
            }
        }
    }
    (places, lines)
}

/// How untidy a choice of columns is: by places that overlap, lines that cross, and long lines.
fn tangle(places: &[Place], lines: &[[usize; 2]], columns: &[usize]) -> usize {
    let mut cost = 0;
    for (index, place) in places.iter().enumerate() {
        for (other, &column) in places[..index].iter().zip(columns) {
            let meet = place.rows[0] >= other.rows[1] && other.rows[0] >= place.rows[1];
            cost += 100 * usize::from(meet && column == columns[index]);
        }
    }
    for (index, &[a, b]) in lines.iter().enumerate() {
        cost += columns[a].abs_diff(columns[b]).pow(2);
        for &[c, d] in &lines[..index] {
            let cross = a != c && b != d && (columns[a] < columns[c]) != (columns[b] < columns[d]);
            cost += 8 * usize::from(cross && places[a].rows[1] == places[c].rows[1]);
        }
    }
    cost
}

/// Gives each place a column, by annealing: a random move is kept unless it adds more to the tangle
/// than a tolerance, which falls to nothing.
fn untangle(places: &[Place], lines: &[[usize; 2]], count: usize) -> Vec<usize> {
    let mut rng = SmallRng::seed_from_u64(1);
    let (mut cost, mut columns) = (usize::MAX, vec![0; places.len()]);
    for tolerance in (0..MOVES).rev().map(|left| 24 * left / MOVES) {
        let mut tried = columns.clone();
        let [first, second] = [(); 2].map(|()| rng.random_range(..places.len()));
        match rng.random() {
            true => tried.swap(first, second),
            false => tried[first] = rng.random_range(..count),
        }
        let tried_cost = tangle(places, lines, &tried);
        if tried_cost.saturating_sub(cost) <= rng.random_range(..=tolerance) {
            (cost, columns) = (tried_cost, tried);
        }
    }
    columns
}

fn draw() -> Result<Canvas> {
    let uses = read_uses()?;
    let (places, lines) = arrange(&uses);
    let rows = places
        .iter()
        .map(|it| it.rows[0])
        .max()
        .context("no crates")?;
    let in_row = |row| {
        places
            .iter()
            .filter(move |it| (it.rows[1]..=it.rows[0]).contains(&row))
    };
    let count = (0..=rows)
        .map(|row| in_row(row).count())
        .fold(7, usize::max);
    let columns = untangle(&places, &lines, count);
    let x_of = |index: usize| COLUMN * (columns[index] as f64 + 0.5);
    let y_of = |row: usize| 20.0 + ROW * (rows - row) as f64;
    let top_of = |index: usize| [x_of(index), y_of(places[index].rows[0])];
    let bottom_of = |index: usize| [x_of(index), y_of(places[index].rows[1]) + BOX[1]];
    let bottom = y_of(0) + BOX[1];
    let mut canvas = Canvas::new("The crates", [COLUMN * count as f64, bottom + 56.0]);
    for &[upper, lower] in &lines {
        canvas.line([bottom_of(upper), top_of(lower)], "grey");
    }
    for (index, place) in places.iter().enumerate() {
        let [x, y] = top_of(index);
        let Some(name) = place.name else {
            canvas.line([[x, y], bottom_of(index)], "grey");
            continue;
        };
        let corner = [x - BOX[0] / 2.0, y];
        let fill = ["sky", "yellow"][usize::from(OF_THE_PAPER.contains(&name))];
        canvas.rectangle(corner, BOX, fill);
        canvas.rectangle(corner, BOX, "grey ring thin");
        let short = name.strip_prefix("dynhull-").unwrap_or(name);
        canvas.text([x, y + 19.0], short, "centered");
    }
    let legend = [
        (Mark::Line("yellow wide"), "the paper's structures"),
        (Mark::Line("grey"), "the upper crate uses the lower"),
    ];
    canvas.legend([130.0, bottom + 34.0], 2, 600.0, &legend);
    Ok(canvas)
}
