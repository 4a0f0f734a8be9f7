//! Runs episodes seed after seed, and reports the first that fails or hangs.

use std::process::{self, ExitCode};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread;
use std::time::{Duration, Instant};

use clap::Parser;
use clap::builder::PossibleValuesParser;
use dynhull_soak::episode::{self, Tally, Verdict};
use dynhull_soak::hull::Hulls;
use dynhull_soak::lines::Envelope;
use dynhull_soak::moves::Moves;
use dynhull_soak::shrink::{PATIENCE, catch};

/// Each run's name, and the episode that it makes of a seed.
const RUNS: &[(&str, Episode)] = &[
    ("hull", episode::run::<Hulls<dynhull::Paper>>),
    ("bridge", episode::run::<Hulls<dynhull::Bridge>>),
    ("adaptive", episode::run::<Hulls<dynhull::Adaptive>>),
    (
        "join-delete",
        episode::run::<dynhull_soak::join_delete::Sets>,
    ),
    ("envelope", episode::run::<Envelope<false>>),
    ("adaptive-envelope", episode::run::<Envelope<true>>),
    ("kinetic", episode::run::<dynhull_soak::lines::Kinetic>),
    ("sliding", dynhull_soak::sliding::run),
    ("merger", dynhull_soak::merger::random),
    ("merger-grid", dynhull_soak::merger::grid),
];

type Episode = fn(u64) -> Verdict;

/// An episode takes seconds at most, and then perhaps some time to shrink.
const HANG: Duration = PATIENCE.saturating_mul(5);

/// A run of an adaptive structure fails if this many episodes do not move its points for every reason.
const ENOUGH_EPISODES: u64 = 100;

/// Compare long seeded runs with the exact oracle.
#[derive(Parser)]
#[command(bin_name = "cargo xtask soak [--backend rug|pure]")]
struct Arguments {
    /// The structures to run [default: all].
    #[arg(value_parser = PossibleValuesParser::new(RUNS.iter().map(|run| run.0)))]
    runs: Vec<String>,
    /// The seed of the first episode; the others count up from it.
    #[arg(long, default_value_t = 0)]
    seed: u64,
    /// End each run once it has made this many updates and checked queries.
    #[arg(long, default_value_t = 1_000_000)]
    operations: u64,
    /// End each run after this many episodes instead.
    #[arg(long, conflicts_with = "operations")]
    episodes: Option<u64>,
}

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let watchdog = start_watchdog();
    let mut exit = ExitCode::SUCCESS;
    for &(name, episode) in RUNS {
        if arguments.runs.is_empty() || arguments.runs.iter().any(|run| run == name) {
            match soak(name, episode, &arguments, &watchdog) {
                Ok(summary) => println!("{summary}"),
                Err(report) => {
                    println!("{report}");
                    exit = ExitCode::FAILURE;
                }
            }
        }
    }
    exit
}

fn soak(
    name: &'static str,
    episode: Episode,
    arguments: &Arguments,
    watchdog: &Sender<(&'static str, u64)>,
) -> Result<String, String> {
    let (start, earlier_moves) = (Instant::now(), Moves::so_far());
    let (mut total, mut episodes) = (Tally::default(), 0);
    while match arguments.episodes {
        Some(wanted) => episodes < wanted,
        None => total.updates + total.queries < arguments.operations,
    } {
        let seed = arguments.seed.wrapping_add(episodes);
        watchdog.send((name, seed)).expect("the watchdog is there");
        let tally = catch(|| episode(seed))
            .map_err(|report| format!("{report}\n# FAILED: {}", rerun(name, seed)))?;
        total.updates += tally.updates;
        total.queries += tally.queries;
        episodes += 1;
    }
    let moves = Moves::so_far().since(earlier_moves);
    let moves = match name.starts_with("adaptive") {
        true if episodes >= ENOUGH_EPISODES && !moves.has_every_kind() => {
            return Err(format!("# FAILED: {name} lacks a kind of move: {moves}"));
        }
        true => format!(", through {moves}"),
        false => String::new(),
    };
    Ok(format!(
        "{name} on {}: {episodes} episodes from seed {}, {} updates and {} queries agree \
         with the oracle{moves} ({:.0?})",
        backend(),
        arguments.seed,
        total.updates,
        total.queries,
        start.elapsed()
    ))
}

/// Ends the process if the episode last announced to it does not finish.
fn start_watchdog() -> Sender<(&'static str, u64)> {
    let (sender, announcements) = mpsc::channel();
    thread::spawn(move || {
        let mut current = announcements.recv().map_err(RecvTimeoutError::from);
        while let Ok((name, seed)) = current {
            current = announcements.recv_timeout(HANG);
            if current == Err(RecvTimeoutError::Timeout) {
                println!("# STUCK for {HANG:?}: {}", rerun(name, seed));
                process::exit(1);
            }
        }
    });
    sender
}

fn backend() -> &'static str {
    if cfg!(feature = "rug") { "rug" } else { "pure" }
}

fn rerun(name: &str, seed: u64) -> String {
    let backend = backend();
    format!("cargo xtask soak --backend {backend} {name} --seed {seed} --episodes 1")
}
