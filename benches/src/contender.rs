//! Plays a workload on dynhull or a peer.

use std::collections::BTreeSet;
use std::fmt;
use std::time::{Duration, Instant};

use anyhow::{Result, bail, ensure};
use clap::ValueEnum;
use dynhull::{Bridge, Location, Paper, Point};
use dynhull_testkit::{Script, Step, Update};

use crate::peers::{Keyed, PointSet, Triangulation};
use crate::timing::median_run;

/// A run is cut into this many parts. Between them, untimed, its clock and hull are read.
const PARTS: usize = 64;
/// The parts after which hulls are compared: while growing, at the peak, while shrinking.
const CHECKPOINTS: [usize; 3] = [10, 31, 50];

/// A structure that the workloads run on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Contender {
    /// `DynamicHull` with default settings.
    Dynhull,
    /// spade's Delaunay triangulation with its hierarchy of hints.
    Spade,
    /// `BridgeHull`.
    BridgeTree,
    /// No hull: the yardstick of a fast O(log n) structure.
    #[value(name = "btreeset")]
    BTreeSet,
}

impl fmt::Display for Contender {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Dynhull => "dynhull",
            Self::Spade => "spade",
            Self::BridgeTree => "bridge tree",
            Self::BTreeSet => "BTreeSet",
        })
    }
}

/// The loops of the benchmarks, compiled for each structure so that no step pays for dispatch.
pub trait Player {
    /// Makes each update and locates each probe.
    fn play(&mut self, points: &[Point<f64>], steps: &[Step], answers: &mut Vec<Location>);

    /// Makes each update and records how long it took.
    fn time_updates(&mut self, points: &[Point<f64>], steps: &[Step], times: &mut Vec<Duration>);

    /// The hull's vertices, if the structure has a hull.
    fn hull(&self) -> Option<Vec<Point<f64>>>;
}

#[inline]
fn apply(set: &mut impl PointSet, points: &[Point<f64>], update: Update) {
    match update {
        Update::Insert(index) => set.insert(index, points[index]),
        Update::Remove(index) => set.remove(index, &points[index]),
    }
}

impl<S: PointSet> Player for S {
    fn play(&mut self, points: &[Point<f64>], steps: &[Step], answers: &mut Vec<Location>) {
        answers.extend(steps.iter().map(|step| {
            apply(self, points, step.update);
            self.locate(&step.probe)
        }));
    }

    fn time_updates(&mut self, points: &[Point<f64>], steps: &[Step], times: &mut Vec<Duration>) {
        times.extend(steps.iter().map(|step| {
            let start = Instant::now();
            apply(self, points, step.update);
            start.elapsed()
        }));
    }

    fn hull(&self) -> Option<Vec<Point<f64>>> {
        self.vertices()
    }
}

/// What a contender did on a workload.
pub struct Run {
    /// Who ran.
    pub contender: Contender,
    /// Nanoseconds for an update and its query; a lower bound if the run was stopped.
    pub nanoseconds: f64,
    /// Whether the run ended before its time was up.
    pub is_complete: bool,
    answers: Vec<Location>,
    hulls: Vec<Vec<Point<f64>>>,
}

impl Contender {
    /// dynhull first.
    pub const ALL: [Self; 4] = [Self::Dynhull, Self::Spade, Self::BridgeTree, Self::BTreeSet];

    /// An empty structure, with the table of handles that the script needs.
    pub fn player(self, script: &Script) -> Box<dyn Player> {
        let count = script.points.len();
        match self {
            Self::Dynhull => Box::new(Keyed::<Paper>::new(count)),
            Self::Spade => Box::new(Triangulation::new(count)),
            Self::BridgeTree => Box::new(Keyed::<Bridge>::new(count)),
            Self::BTreeSet => Box::new(BTreeSet::new()),
        }
    }

    /// Plays the script. A peer is stopped at `cap`; dynhull always goes on to the end.
    pub fn run(self, script: &Script, cap: Duration) -> Run {
        let mut is_first = true;
        let (time, (answers, hulls)) = median_run(|| {
            let mut player = self.player(script);
            let mut answers = Vec::with_capacity(script.steps.len());
            let (mut time, mut hulls) = (Duration::ZERO, Vec::new());
            let parts = script.steps.chunks(script.steps.len().div_ceil(PARTS));
            for (index, part) in parts.enumerate() {
                if time > cap && self != Self::Dynhull {
                    break;
                }
                let start = Instant::now();
                player.play(&script.points, part, &mut answers);
                time += start.elapsed();
                if is_first && CHECKPOINTS.contains(&index) {
                    hulls.extend(player.hull());
                }
            }
            is_first = false;
            (time, (answers, hulls))
        });
        Run {
            contender: self,
            nanoseconds: time.as_nanos() as f64 / script.steps.len() as f64,
            is_complete: answers.len() == script.steps.len(),
            answers,
            hulls,
        }
    }
}

impl Run {
    /// Fails if a peer that has a hull gave another answer, as far as it got.
    pub fn check_against(&self, peer: &Self) -> Result<()> {
        if peer.contender == Contender::BTreeSet {
            return Ok(());
        }
        let (name, peer_name) = (self.contender, peer.contender);
        let mut answers = self.answers.iter().zip(&peer.answers).enumerate();
        if let Some((step, (answer, other))) = answers.find(|(_, (a, b))| a != b) {
            bail!("at step {step} {name} answers {answer:?} and {peer_name} {other:?}");
        }
        ensure!(
            self.hulls.iter().zip(&peer.hulls).all(|(a, b)| a == b),
            "{name} and {peer_name} list different vertices"
        );
        Ok(())
    }
}
