//! One seed's choice of coordinate type, parameters, size and script, and its verdict.

use std::fmt::Write;

use dynhull::{Rational, Tuning};
use dynhull_testkit::{TestCoordinate, seeded};
use rand::Rng;
use rand::rngs::SmallRng;

use crate::script::{self, Step};
use crate::shrink::check_and_shrink;

/// What an episode did: its calls on the structure under test.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tally {
    /// Calls that changed the structure.
    pub updates: u64,
    /// Calls whose answer was compared with the oracle's.
    pub queries: u64,
}

/// A passed episode's tally, or a report that says how to see the failure again.
pub type Verdict = Result<Tally, String>;

/// How a structure's thresholds, degrees and cut-offs are set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Parameters {
    /// As users get them.
    Default,
    /// The same with a low cut-off, which a script crosses both ways, and with short leaves and pages.
    LowCutOff,
    /// The default with no cut-off and no parking, so that every point reaches the core.
    WithoutParking,
    /// All at their minimum, so that small sets reach the deep code.
    Minimal,
    /// The same, with parking from the first point on, and snapshots of very short hulls.
    MinimalWithParking,
}

impl Parameters {
    /// Every setting.
    pub const ALL: [Self; 5] = [
        Self::Default,
        Self::LowCutOff,
        Self::WithoutParking,
        Self::Minimal,
        Self::MinimalWithParking,
    ];

    /// The tuning of a hull or an envelope.
    pub fn tuning(self) -> Tuning {
        match self {
            Self::Default => Tuning::default(),
            Self::LowCutOff => {
                let mut tuning = Tuning::default().with_cut_off(64);
                tuning.parking.core.blocks.leaf_size = 12;
                tuning
            }
            Self::WithoutParking => Tuning::default().without_parking(),
            Self::Minimal => Tuning::MINIMAL,
            Self::MinimalWithParking => {
                let mut tuning = Tuning::MINIMAL.with_eager_parking();
                tuning.parking.snapshot_limit = 6;
                tuning
            }
        }
    }

    /// Whether this is one of the two minimal settings.
    pub fn is_minimal(self) -> bool {
        matches!(self, Self::Minimal | Self::MinimalWithParking)
    }
}

/// A structure that follows scripts beside an oracle.
pub trait Subject {
    /// Follows the script, or any subsequence of it, and says what went wrong first.
    fn check<C: TestCoordinate>(script: &[Step<C>], parameters: Parameters) -> Verdict;

    /// Fits a generated script to the structure, for example by putting times in order.
    fn adapt<C: TestCoordinate>(_script: &mut Vec<Step<C>>) {}

    /// A query as lines of a script for the `dynhull` binary.
    fn describe_query(first: &str, second: &str) -> String;
}

/// Runs the episode of this seed. Slow coordinate types get fewer and smaller episodes.
pub fn run<S: Subject>(seed: u64) -> Verdict {
    let rng = &mut seeded(seed);
    match rng.random_range(0..16) {
        0..=6 => run_with::<S, f64>(14, rng),
        7..=10 => run_with::<S, i64>(14, rng),
        11 | 12 => run_with::<S, i32>(14, rng),
        13 | 14 => run_with::<S, f32>(14, rng),
        _ => run_with::<S, Rational>(9, rng),
    }
}

/// Runs an episode in one coordinate type, on at most about `2^largest_exponent` points.
pub fn run_with<S: Subject, C: TestCoordinate>(
    largest_exponent: u32,
    rng: &mut SmallRng,
) -> Verdict {
    let parameters = Parameters::ALL[rng.random_range(..Parameters::ALL.len())];
    // Minimal parameters reach at a small size what the others need many points for.
    let largest_exponent = if parameters.is_minimal() {
        largest_exponent * 2 / 3
    } else {
        largest_exponent
    };
    // The lesser of two draws keeps the few large episodes from taking all the time.
    let [a, b] = [(); 2].map(|()| rng.random_range(2.0..f64::from(largest_exponent)));
    let mut script = script::generate::<C>(a.min(b).exp2() as usize, rng);
    S::adapt(&mut script);
    check_and_shrink(script, |script| S::check(script, parameters))
        .map_err(|(script, reason)| report::<S, C>(&script, parameters, &reason))
}

/// A failure as a script that the `dynhull` binary reads.
pub fn report<S: Subject, C: TestCoordinate>(
    script: &[Step<C>],
    parameters: Parameters,
    reason: &str,
) -> String {
    let mut report = format!("# {} coordinates, {parameters:?} parameters\n", C::NAME);
    let words = |point: &dynhull::Point<C>| format!("{:?} {:?}", point.x(), point.y());
    for step in script {
        let _ = match step {
            Step::Insert(point) => writeln!(report, "insert {}", words(point)),
            Step::Delete(point) => writeln!(report, "delete {}", words(point)),
            Step::Query(a, b) => writeln!(report, "{}", S::describe_query(&words(a), &words(b))),
        };
    }
    report + "# " + reason
}

/// An error that names the query, unless the two answers are equal.
pub fn compare<T: PartialEq + std::fmt::Debug>(
    query: impl std::fmt::Display,
    found: T,
    expected: T,
) -> Result<(), String> {
    if found == expected {
        Ok(())
    } else {
        Err(format!("{query} gave {found:?}, the oracle {expected:?}"))
    }
}
