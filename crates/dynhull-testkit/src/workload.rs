//! The six benchmark workloads.

use std::f64::consts::TAU;

use dynhull_predicates::Point;
use rand::Rng;
use rand::seq::SliceRandom;

use crate::{Shape, point, seeded};

/// A benchmark workload: each point is inserted once and removed once.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Workload {
    /// Uniform in a square; all are inserted, then removed in random order.
    Square,
    /// The same in a disk.
    Disk,
    /// The same on a circle.
    Circle,
    /// The same on a shuffled square grid of integers.
    Grid,
    /// Uniform in a disk; all are inserted, then removed from the outside in.
    Peel,
    /// A Gaussian random walk, of which the last eighth is kept.
    Window,
}

/// A change to the set. It names a point by its index in [`Script::points`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Update {
    /// Insert the point. Points are inserted in the order of their indices.
    Insert(usize),
    /// Remove the point.
    Remove(usize),
}

/// An update and the query that follows it.
#[derive(Clone, Debug)]
pub struct Step {
    /// The change.
    pub update: Update,
    /// A uniform point of the bounding box of all points, to be located.
    pub probe: Point<f64>,
}

/// A workload at one size.
#[derive(Clone, Debug)]
pub struct Script {
    /// The points.
    pub points: Vec<Point<f64>>,
    /// Two steps for each point.
    pub steps: Vec<Step>,
    /// The most points that are in the set at one time.
    pub peak_len: usize,
}

impl Workload {
    /// Every workload.
    pub const ALL: [Self; 6] = [
        Self::Square,
        Self::Disk,
        Self::Circle,
        Self::Grid,
        Self::Peel,
        Self::Window,
    ];

    /// The name in tables and on command lines.
    pub fn name(self) -> String {
        format!("{self:?}").to_lowercase()
    }

    /// The workload on `count` points.
    pub fn script(self, count: usize, seed: u64) -> Script {
        let rng = &mut seeded(seed);
        let points = match self {
            Self::Square => Shape::Square.points(count, rng),
            Self::Disk | Self::Peel => Shape::Disk.points(count, rng),
            Self::Circle => Shape::Circle.points(count, rng),
            Self::Grid => shuffled_grid(count, rng),
            Self::Window => random_walk(count, rng),
        };
        let mut removals: Vec<usize> = (0..count).collect();
        let mut peak_len = count;
        match self {
            Self::Window => peak_len = count.div_ceil(8),
            Self::Peel => {
                let squared_radius = |it: &Point<f64>| it.x() * it.x() + it.y() * it.y();
                removals.sort_by(|&a, &b| {
                    squared_radius(&points[b]).total_cmp(&squared_radius(&points[a]))
                });
            }
            _ => removals.shuffle(rng),
        }

        let mut removals = removals.into_iter().map(Update::Remove);
        let mut updates = Vec::with_capacity(2 * count);
        for index in 0..count {
            if index >= peak_len {
                updates.extend(removals.next());
            }
            updates.push(Update::Insert(index));
        }
        updates.extend(removals);

        let [xs, ys] = [Point::x, Point::y].map(|axis| {
            let values = points.iter().map(|point| *axis(point));
            values.clone().fold(f64::MAX, f64::min)..=values.fold(f64::MIN, f64::max)
        });
        let steps = updates.into_iter().map(|update| Step {
            update,
            probe: point(rng.random_range(xs.clone()), rng.random_range(ys.clone())),
        });
        Script {
            steps: steps.collect(),
            points,
            peak_len,
        }
    }
}

fn shuffled_grid(count: usize, rng: &mut impl Rng) -> Vec<Point<f64>> {
    let side = count.isqrt();
    let mut points: Vec<_> = (0..count)
        .map(|index| point((index / side) as f64, (index % side) as f64))
        .collect();
    points.shuffle(rng);
    points
}

/// Steps are standard normal on both axes, by the Box–Muller transform.
fn random_walk(count: usize, rng: &mut impl Rng) -> Vec<Point<f64>> {
    let (mut x, mut y) = (0.0, 0.0);
    (0..count)
        .map(|_| {
            let length = (-2.0 * (1.0 - rng.random::<f64>()).ln()).sqrt();
            let (sine, cosine) = rng.random_range(0.0..TAU).sin_cos();
            (x, y) = (x + length * cosine, y + length * sine);
            point(x, y)
        })
        .collect()
}
