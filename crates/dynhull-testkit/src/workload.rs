//! The benchmark workloads: which points come and go, and what is asked in between.

use std::f64::consts::TAU;

use dynhull_predicates::Point;
use rand::Rng;
use rand::seq::{IndexedRandom, SliceRandom};

use crate::{Shape, point, seeded};

/// A kind of work for a dynamic hull. The points that are live together are distinct.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Workload {
    /// Uniform in a square; all are inserted, then removed in random order.
    Square,
    /// The same in a disk.
    Disk,
    /// The same on a shuffled square grid of integers.
    Grid,
    /// Uniform in a disk; all are inserted, then removed from the outside in.
    Peel,
    /// As `Square`, in a ring that is a thousandth of its radius wide.
    Ring,
    /// As `Square`, on a circle.
    Circle,
    /// Random points of a circle, of which the last 2,000 are kept.
    CircleSmall,
    /// The same, of which the last eighth is kept.
    CircleLarge,
    /// A Gaussian random walk, of which the last 200 points are kept.
    WalkSmall,
    /// The same, of which the last eighth is kept.
    WalkLarge,
    /// A value that wanders as x advances, of which the last 200 points are kept.
    SeriesSmall,
    /// The same, of which the last eighth is kept.
    SeriesLarge,
    /// Even steps around a circle, of which the last eighth is kept: about a third of a turn.
    Orbit,
    /// A parabola is loaded. One point comes and goes that hides all of its lower side, and so
    /// changes a bridge at every level of a bridge tree.
    BridgeEnd,
    /// A circle is loaded. A few points are removed, and the vertices are listed after each.
    Listing,
}

/// A change to the set. It names a point by its index in [`Script::points`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Update {
    /// Insert the point.
    Insert(usize),
    /// Remove the point.
    Remove(usize),
}

/// A question to the hull.
#[derive(Clone, Copy, Debug)]
pub enum Query {
    /// Where does this point lie?
    Locate(Point<f64>),
    /// Which vertex is farthest in this direction?
    Extreme(Point<f64>),
    /// What are the vertices?
    List,
}

/// An update and the query that follows it.
#[derive(Clone, Debug)]
pub struct Step {
    /// The change.
    pub update: Update,
    /// The question.
    pub query: Query,
}

/// A workload at one size.
#[derive(Clone, Debug)]
pub struct Script {
    /// The points.
    pub points: Vec<Point<f64>>,
    /// So many of the first points are inserted, one by one, before the steps begin.
    pub loaded: usize,
    /// The work to be timed.
    pub steps: Vec<Step>,
    /// The most points that are in the set at one time.
    pub peak_len: usize,
}

impl Workload {
    /// Every workload.
    pub const ALL: [Self; 15] = [
        Self::Square,
        Self::Disk,
        Self::Grid,
        Self::Peel,
        Self::Ring,
        Self::Circle,
        Self::CircleSmall,
        Self::CircleLarge,
        Self::WalkSmall,
        Self::WalkLarge,
        Self::SeriesSmall,
        Self::SeriesLarge,
        Self::Orbit,
        Self::BridgeEnd,
        Self::Listing,
    ];

    /// The name in tables and on command lines, such as `walk-small`.
    pub fn name(self) -> String {
        let mut name = String::new();
        for letter in format!("{self:?}").chars() {
            if letter.is_uppercase() && !name.is_empty() {
                name.push('-');
            }
            name.push(letter.to_ascii_lowercase());
        }
        name
    }

    /// Whether the set grows with the number of points, as all but the small windows do.
    pub fn is_large(self) -> bool {
        !matches!(
            self,
            Self::CircleSmall | Self::WalkSmall | Self::SeriesSmall
        )
    }

    /// The workload's `count` points, in the order of their insertion.
    pub fn points(self, count: usize, seed: u64) -> Vec<Point<f64>> {
        let rng = &mut seeded(seed);
        let indices = 0..count;
        match self {
            Self::Square => Shape::Square.points(count, rng),
            Self::Disk | Self::Peel => Shape::Disk.points(count, rng),
            Self::Grid => shuffled_grid(count, rng),
            Self::Ring => indices
                .map(|_| polar(rng.random_range(0.999..1.0), rng.random()))
                .collect(),
            Self::Circle | Self::CircleSmall | Self::CircleLarge | Self::Listing => {
                Shape::Circle.points(count, rng)
            }
            Self::WalkSmall | Self::WalkLarge => random_walk(count, rng),
            Self::SeriesSmall | Self::SeriesLarge => indices
                .zip(random_walk(count, rng))
                .map(|(time, place)| point(time as f64, *place.y()))
                .collect(),
            Self::Orbit => indices
                .map(|time| polar(1.0, 2.618 * time as f64 / count as f64))
                .collect(),
            Self::BridgeEnd => {
                let xs = indices.skip(1).map(|_| rng.random_range(-1.0..1.0));
                let parabola = xs.map(|x: f64| point(x, x * x));
                parabola.chain([point(-2.0, -1e9)]).collect()
            }
        }
    }

    /// The workload on `count` points, which are at least two.
    pub fn script(self, count: usize, seed: u64) -> Script {
        let points = self.points(count, seed);
        let rng = &mut seeded(!seed);
        let window = self.window(count);
        let peak_len = window.unwrap_or(count);
        let (loaded, updates) = match self {
            Self::BridgeEnd => {
                let last = count - 1;
                let toggle = [Update::Insert(last), Update::Remove(last)];
                (last, toggle.repeat(count / 2))
            }
            Self::Listing => (count, (0..count.min(4)).map(Update::Remove).collect()),
            _ => {
                let mut removals: Vec<usize> = (0..count).collect();
                if self == Self::Peel {
                    let radius = |index: usize| points[index].x().hypot(*points[index].y());
                    removals.sort_by_cached_key(|&index| !radius(index).to_bits());
                } else if window.is_none() {
                    removals.shuffle(rng);
                }
                (0, insert_and_remove(removals, peak_len))
            }
        };

        let mut inserted = loaded;
        let steps = updates.into_iter().enumerate().map(|(turn, update)| {
            if let (Update::Insert(index), 0) = (update, loaded) {
                inserted = index + 1;
            }
            // The kinds take turns in pairs, so that each follows insertions and removals alike.
            let query = match (self, turn % 4) {
                (Self::Listing, _) => Query::List,
                (_, 0 | 1) => {
                    let recent = &points[inserted.saturating_sub(peak_len)..inserted];
                    Query::Locate(probe_among(recent, rng))
                }
                _ => Query::Extreme(polar(1.0, rng.random())),
            };
            Step { update, query }
        });
        Script {
            steps: steps.collect(),
            points,
            loaded,
            peak_len,
        }
    }

    /// How many of the latest points are kept, if the oldest leave first.
    fn window(self, count: usize) -> Option<usize> {
        match self {
            Self::CircleSmall => Some(count.min(2000)),
            Self::WalkSmall | Self::SeriesSmall => Some(count.min(200)),
            Self::CircleLarge | Self::WalkLarge | Self::SeriesLarge | Self::Orbit => {
                Some(count.div_ceil(8))
            }
            _ => None,
        }
    }
}

/// Inserts every point in order. Removals begin when `peak_len` points are live.
fn insert_and_remove(removals: Vec<usize>, peak_len: usize) -> Vec<Update> {
    let count = removals.len();
    let mut removals = removals.into_iter().map(Update::Remove);
    let mut updates = Vec::with_capacity(2 * count);
    for index in 0..count {
        if index >= peak_len {
            updates.extend(removals.next());
        }
        updates.push(Update::Insert(index));
    }
    updates.extend(removals);
    updates
}

/// A point on the line through two of the points, between them or a little beyond. Unlike a
/// point of the bounding box, it follows a window that moves.
fn probe_among(points: &[Point<f64>], rng: &mut impl Rng) -> Point<f64> {
    let [from, to] = [(); 2].map(|()| points.choose(rng).expect("a point was inserted"));
    let share: f64 = rng.random_range(-0.2..1.2);
    point(
        from.x() + share * (to.x() - from.x()),
        from.y() + share * (to.y() - from.y()),
    )
}

fn polar(radius: f64, turns: f64) -> Point<f64> {
    let (sine, cosine) = (turns * TAU).sin_cos();
    point(radius * cosine, radius * sine)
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
    let mut place = point(0.0, 0.0);
    (0..count)
        .map(|_| {
            let length = (-2.0 * (1.0 - rng.random::<f64>()).ln()).sqrt();
            let step = polar(length, rng.random());
            place = point(place.x() + step.x(), place.y() + step.y());
            place
        })
        .collect()
}
