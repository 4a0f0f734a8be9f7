//! A first look: drives the `dynhull` binary on generated points.

use std::env::consts::EXE_SUFFIX;
use std::f64::consts::TAU;
use std::path::{Path, PathBuf};
use std::time::Instant;

use anyhow::{Result, ensure};
use rand::rngs::SmallRng;
use rand::{Rng, SeedableRng};
use xshell::{Shell, cmd};

use crate::backend::Backend;
use crate::workspace::target_directory;

const POINT_COUNT: usize = 100_000;
const KEPT_COUNT: usize = 2_000;
const QUERIES: [&str; 6] = [
    "hull",
    "extreme 1 1",
    "locate 300 100",
    "tangents 2000 0",
    "meets 0 150 1 150",
    "crossing 0 0 1 0",
];

pub fn run(shell: &Shell) -> Result<()> {
    let dynhull = build_binary(shell)?;
    let points = cloud();
    let (kept, deleted) = points.split_at(KEPT_COUNT);

    let queries = QUERIES.join("\n");
    let script = [
        rows("insert ", &points),
        queries.clone(),
        rows("delete ", deleted.iter().rev()),
        queries,
    ]
    .join("\n");
    let start = Instant::now();
    let output = cmd!(shell, "{dynhull} run").stdin(script).read()?;
    let elapsed = start.elapsed();

    let answers: Vec<&str> = output.lines().collect();
    ensure!(
        answers.len() == 2 * QUERIES.len(),
        "expected one answer for each query, got:\n{output}"
    );
    let (before, after) = answers.split_at(QUERIES.len());
    println!("After inserting {POINT_COUNT} points:");
    print_answers(before);
    println!("After deleting all but {KEPT_COUNT}, from the outside in:");
    print_answers(after);
    let updates = points.len() + deleted.len();
    println!("`dynhull run` read and made {updates} updates in {elapsed:.2?}.");

    let picture = target_directory(shell)?.join("demo.svg");
    draw(shell, &dynhull, kept, &picture)?;
    println!("The hull of what is left is in {}", picture.display());
    Ok(())
}

/// The test kit is built too because it tells GMP's build to skip GMP's own test suite.
fn build_binary(shell: &Shell) -> Result<PathBuf> {
    let flags = Backend::choose(shell, None)?.cargo_flags();
    cmd!(
        shell,
        "cargo build --release --package dynhull-cli --package dynhull-testkit {flags...}"
    )
    .run()?;
    Ok(target_directory(shell)?.join(format!("release/dynhull{EXE_SUFFIX}")))
}

/// A tilted Gaussian cloud rounded to one decimal. Later points are drawn from a wider cloud,
/// and the outermost come last.
fn cloud() -> Vec<[f64; 2]> {
    let mut rng = SmallRng::seed_from_u64(1);
    let mut radii: Vec<f64> = (0..POINT_COUNT)
        .map(|index| {
            let spread = if index < KEPT_COUNT { 25.0 } else { 100.0 };
            spread * (-2.0 * (1.0 - rng.random::<f64>()).ln()).sqrt()
        })
        .collect();
    radii[KEPT_COUNT..].sort_by(f64::total_cmp);
    radii
        .into_iter()
        .map(|radius| {
            let (sine, cosine) = rng.random_range(0.0..TAU).sin_cos();
            [1.6 * cosine, 0.4 * cosine + sine].map(|unit| (10.0 * radius * unit).round() / 10.0)
        })
        .collect()
}

fn rows<'a>(prefix: &str, points: impl IntoIterator<Item = &'a [f64; 2]>) -> String {
    points
        .into_iter()
        .map(|[x, y]| format!("{prefix}{x} {y}\n"))
        .collect()
}

fn print_answers(answers: &[&str]) {
    for (query, answer) in QUERIES.into_iter().zip(answers) {
        let numbers: Vec<&str> = answer.split(' ').collect();
        let points: Vec<String> = numbers
            .chunks_exact(2)
            .map(|pair| format!("({}, {})", pair[0], pair[1]))
            .collect();
        let shown = match points.len() {
            0 => answer.to_string(),
            1..=4 => points.join(" "),
            count => format!("{} ... {count} vertices", points[..3].join(" ")),
        };
        println!("  {query:<18} {shown}");
    }
}

fn draw(shell: &Shell, dynhull: &Path, points: &[[f64; 2]], picture: &Path) -> Result<()> {
    let svg = cmd!(shell, "{dynhull} hull --format svg")
        .stdin(rows("", points))
        .read()?;
    Ok(shell.write_file(picture, svg)?)
}
