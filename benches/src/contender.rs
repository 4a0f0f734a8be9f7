//! Plays a workload on one of the engines or on spade.

use std::fmt;
use std::time::{Duration, Instant};

use anyhow::{Result, bail};
use clap::ValueEnum;
use dynhull::{Adaptive, Bridge, Paper, Point};
use dynhull_testkit::{Query, Script, Step, Update};

use crate::peers::{Keyed, PointSet, Triangulation};
use crate::timing::median_run;

/// The clock is read after this many steps: seldom enough to cost nothing, and often enough to
/// stop a peer that takes linear time for each.
pub const LAP: usize = 64;

/// A structure that the workloads run on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Contender {
    /// `AdaptiveHull`.
    Adaptive,
    /// `DynamicHull`.
    Paper,
    /// `BridgeHull`.
    Bridge,
    /// spade's Delaunay triangulation with its hierarchy of hints.
    Spade,
}

impl fmt::Display for Contender {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Adaptive => "`AdaptiveHull`",
            Self::Paper => "`DynamicHull`",
            Self::Bridge => "`BridgeHull`",
            Self::Spade => "spade",
        })
    }
}

/// The loops of the benchmarks, compiled for each structure so that no step pays for dispatch.
pub trait Player {
    /// Makes one update.
    fn update(&mut self, points: &[Point<f64>], update: Update);

    /// Makes each update, and appends a digest of the answer to each query.
    fn play(&mut self, points: &[Point<f64>], steps: &[Step], answers: &mut Vec<u64>);

    /// Inserts the points that are there before the script's steps begin.
    fn load(&mut self, script: &Script) {
        for index in 0..script.loaded {
            self.update(&script.points, Update::Insert(index));
        }
    }
}

fn digest(point: Point<f64>) -> u64 {
    point.x().to_bits() ^ point.y().to_bits().rotate_left(32)
}

impl<S: PointSet> Player for S {
    #[inline]
    fn update(&mut self, points: &[Point<f64>], update: Update) {
        match update {
            Update::Insert(index) => self.insert(index, points[index]),
            Update::Remove(index) => self.remove(index),
        }
    }

    fn play(&mut self, points: &[Point<f64>], steps: &[Step], answers: &mut Vec<u64>) {
        answers.extend(steps.iter().map(|step| {
            self.update(points, step.update);
            match &step.query {
                Query::Locate(probe) => self.locate(probe) as u64,
                Query::Extreme(direction) => self.extreme(direction).map_or(0, digest),
                Query::List => self.boundary().map(digest).fold(0, u64::wrapping_add),
            }
        }));
    }
}

impl Contender {
    /// The engines.
    pub const ENGINES: [Self; 3] = [Self::Adaptive, Self::Paper, Self::Bridge];

    /// The engines, then their peer.
    pub const ALL: [Self; 4] = [Self::Adaptive, Self::Paper, Self::Bridge, Self::Spade];

    /// An empty structure, with the table of handles that the script needs.
    pub fn player(self, script: &Script) -> Box<dyn Player> {
        let count = script.points.len();
        match self {
            Self::Adaptive => Box::new(Keyed::<Adaptive>::new(count, 0)),
            Self::Paper => Box::new(Keyed::<Paper>::new(count, 0)),
            Self::Bridge => Box::new(Keyed::<Bridge>::new(count, 0)),
            Self::Spade => Box::new(Triangulation::new(count)),
        }
    }

    /// Whether a run that has taken this long is stopped. The engines always go on to the end.
    pub fn is_out_of_time(self, time: Duration, cap: Duration) -> bool {
        self == Self::Spade && time > cap
    }

    /// Plays the script.
    pub fn run(self, script: &Script, cap: Duration) -> Run {
        let (_, run) = median_run(|| {
            let mut player = self.player(script);
            player.load(script);
            let mut answers = Vec::with_capacity(script.steps.len());
            let mut laps = Vec::with_capacity(script.steps.len().div_ceil(LAP));
            let start = Instant::now();
            for steps in script.steps.chunks(LAP) {
                player.play(&script.points, steps, &mut answers);
                let time = start.elapsed();
                laps.push(time);
                if self.is_out_of_time(time, cap) {
                    break;
                }
            }
            let run = Run {
                contender: self,
                laps,
                answers,
            };
            (start.elapsed(), run)
        });
        run
    }
}

/// What a contender did on a workload.
pub struct Run {
    contender: Contender,
    /// The time from the start to the end of each lap.
    laps: Vec<Duration>,
    answers: Vec<u64>,
}

impl Run {
    /// The number of steps that were made.
    pub fn step_count(&self) -> usize {
        self.answers.len()
    }

    /// Nanoseconds for an update and its query.
    pub fn nanoseconds(&self) -> f64 {
        self.laps[self.laps.len() - 1].as_nanos() as f64 / self.step_count() as f64
    }

    /// This run's time over the other's, on the steps that both made.
    pub fn time_over(&self, other: &Self) -> f64 {
        let lap = self.laps.len().min(other.laps.len()) - 1;
        self.laps[lap].div_duration_f64(other.laps[lap])
    }

    /// Fails if the other run gave another answer, as far as both got.
    pub fn check_against(&self, other: &Self) -> Result<()> {
        let mut answers = self.answers.iter().zip(&other.answers);
        if let Some(step) = answers.position(|(ours, theirs)| ours != theirs) {
            let (name, other_name) = (self.contender, other.contender);
            bail!("{name} and {other_name} answer differently at step {step}");
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use dynhull_testkit::Workload;

    use super::*;

    #[test]
    fn the_contenders_agree_and_a_difference_is_noticed() {
        let run = |contender: Contender, script: &Script| {
            let (mut player, mut answers) = (contender.player(script), Vec::new());
            player.load(script);
            player.play(&script.points, &script.steps, &mut answers);
            Run {
                contender,
                laps: Vec::new(),
                answers,
            }
        };
        for workload in Workload::ALL {
            let script = workload.script(300, 1);
            let [adaptive, paper, bridge, mut spade] = Contender::ALL.map(|it| run(it, &script));
            paper.check_against(&adaptive).unwrap();
            paper.check_against(&bridge).unwrap();
            paper.check_against(&spade).unwrap();
            spade.answers[3] ^= 1;
            assert!(paper.check_against(&spade).is_err(), "{workload:?}");
        }
    }
}
