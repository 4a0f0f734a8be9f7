//! Queries on a large hull, beside a binary search of the same hull in sorted arrays.

use anyhow::{Result, ensure};
use dynhull::{BridgeHull, DynamicHull, Engine, Hull, Point};
use dynhull_report::Table;
use dynhull_testkit::{Shape, point, seeded};
use rand::Rng;
use rand::seq::SliceRandom;

use super::engines::{engine_cells, engine_headings};
use crate::options::{Options, SEED};
use crate::sorted_hull::SortedHull;
use crate::timing::seconds;

const QUERY_COUNT: usize = 1 << 16;

/// A circle's hull in each form, and random arguments for queries.
pub struct Scene {
    /// Filled one point at a time, then half replaced at random.
    pub paper: DynamicHull<f64>,
    /// Filled in the same way.
    pub bridge: BridgeHull<f64>,
    /// The same points.
    pub sorted: SortedHull,
    /// Uniform in the bounding box; they also serve as directions.
    pub probes: Vec<Point<f64>>,
    /// Between one and two radii from the centre.
    pub outside: Vec<Point<f64>>,
}

fn worn_circle<E: Engine>(count: usize) -> Hull<f64, E> {
    let rng = &mut seeded(SEED);
    let mut hull = Hull::new();
    let points = Shape::Circle.points(count, rng);
    let mut keys: Vec<_> = points.into_iter().map(|it| hull.insert(it)).collect();
    for &mut key in keys.partial_shuffle(rng, count / 2).0 {
        hull.remove(key);
        hull.insert(Shape::Circle.point(count, rng));
    }
    hull
}

impl Scene {
    /// The scene on `count` points.
    pub fn new(count: usize) -> Self {
        let rng = &mut seeded(SEED + 1);
        let paper: DynamicHull<f64> = worn_circle(count);
        let outside = Shape::Circle
            .points::<f64>(QUERY_COUNT, rng)
            .into_iter()
            .map(|unit| {
                let radius = rng.random_range(1.0..2.0);
                point(unit.x() * radius, unit.y() * radius)
            });
        Self {
            outside: outside.collect(),
            probes: Shape::Square.points(QUERY_COUNT, rng),
            sorted: SortedHull::of(paper.iter().map(|(_, point)| *point).collect()),
            bridge: worn_circle(count),
            paper,
        }
    }
}

/// Nanoseconds for one query, and all answers.
fn ask<T>(arguments: &[Point<f64>], query: impl Fn(&Point<f64>) -> T) -> (f64, Vec<T>) {
    let (time, answers) = seconds(|| arguments.iter().map(&query).collect());
    (time * 1e9 / arguments.len() as f64, answers)
}

fn row<T: PartialEq>(
    name: &str,
    arguments: &[Point<f64>],
    paper: impl Fn(&Point<f64>) -> T,
    bridge: impl Fn(&Point<f64>) -> T,
    sorted: impl Fn(&Point<f64>) -> T,
) -> Result<Vec<String>> {
    let runs = [ask(arguments, paper), ask(arguments, bridge)];
    let (search, expected) = ask(arguments, sorted);
    ensure!(
        runs.iter().all(|run| run.1 == expected),
        "{name} differs from a binary search"
    );
    Ok(engine_cells(name, runs.map(|run| run.0), search))
}

pub(super) fn run(options: &Options) -> Result<()> {
    let count = options.count(20);
    let Scene {
        paper,
        bridge,
        sorted,
        probes,
        outside,
    } = &Scene::new(count);
    let mut table = Table::new(engine_headings("Query", "ns", "binary search"));
    table.row(row(
        "`extreme`",
        probes,
        |direction| paper.extreme(direction).map(|vertex| vertex.point),
        |direction| bridge.extreme(direction).map(|vertex| vertex.point),
        |direction| sorted.extreme(direction),
    )?);
    table.row(row(
        "`locate`",
        probes,
        |probe| paper.locate(probe),
        |probe| bridge.locate(probe),
        |probe| sorted.locate(probe),
    )?);
    table.row(row(
        "`tangents`",
        outside,
        |probe| Some(paper.tangents(probe)?.map(|vertex| vertex.point)),
        |probe| Some(bridge.tangents(probe)?.map(|vertex| vertex.point)),
        |probe| sorted.tangents(probe),
    )?);
    println!("### Queries on a circle of {count} points, half of them replaced\n\n{table}");
    Ok(())
}
