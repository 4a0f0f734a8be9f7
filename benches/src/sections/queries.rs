//! Queries on a large hull, beside a binary search of the same hull in sorted arrays.

use std::fmt::Debug;

use anyhow::{Result, ensure};
use dynhull::{DynamicHull, Point};
use dynhull_report::{Table, figure};
use dynhull_testkit::{Shape, point, seeded};
use rand::Rng;
use rand::seq::SliceRandom;

use crate::options::{Options, SEED};
use crate::sorted_hull::SortedHull;
use crate::timing::seconds;

const QUERY_COUNT: usize = 1 << 17;

/// A circle's hull in both forms, and random arguments for queries.
pub struct Scene {
    /// Filled one point at a time, then half replaced at random.
    pub dynamic: DynamicHull<f64>,
    /// The same points.
    pub sorted: SortedHull,
    /// Uniform in the bounding box; they also serve as directions.
    pub probes: Vec<Point<f64>>,
    /// Between one and two radii from the centre.
    pub outside: Vec<Point<f64>>,
}

impl Scene {
    /// The scene on `count` points.
    pub fn new(count: usize) -> Self {
        let rng = &mut seeded(SEED);
        let mut dynamic = DynamicHull::new();
        let points = Shape::Circle.points(count, rng);
        let mut keys: Vec<_> = points.into_iter().map(|it| dynamic.insert(it)).collect();
        for &mut key in keys.partial_shuffle(rng, count / 2).0 {
            dynamic.remove(key);
            dynamic.insert(Shape::Circle.point(count, rng));
        }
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
            sorted: SortedHull::of(dynamic.iter().map(|(_, point)| *point).collect()),
            dynamic,
        }
    }
}

fn row<T: PartialEq + Debug>(
    name: &str,
    arguments: &[Point<f64>],
    dynamic: impl Fn(&Point<f64>) -> T,
    sorted: impl Fn(&Point<f64>) -> T,
) -> Result<[String; 4]> {
    let (ours, answers) = seconds(|| arguments.iter().map(&dynamic).collect::<Vec<_>>());
    let (search, expected) = seconds(|| arguments.iter().map(&sorted).collect::<Vec<_>>());
    ensure!(answers == expected, "{name} differs from a binary search");
    let nanoseconds = |seconds: f64| figure(seconds * 1e9 / arguments.len() as f64);
    Ok([
        name.into(),
        nanoseconds(ours),
        nanoseconds(search),
        figure(ours / search),
    ])
}

pub(super) fn run(options: &Options) -> Result<()> {
    let count = options.count(20);
    let Scene {
        dynamic,
        sorted,
        probes,
        outside,
    } = &Scene::new(count);
    let mut table = Table::new([
        "Query",
        "dynhull, ns",
        "binary search, ns",
        "dynhull ÷ search",
    ]);
    table.row(row(
        "extreme",
        probes,
        |direction| dynamic.extreme(direction).map(|vertex| vertex.point),
        |direction| sorted.extreme(direction),
    )?);
    table.row(row(
        "locate",
        probes,
        |probe| dynamic.locate(probe),
        |probe| sorted.locate(probe),
    )?);
    table.row(row(
        "tangents",
        outside,
        |probe| Some(dynamic.tangents(probe)?.map(|vertex| vertex.point)),
        |probe| sorted.tangents(probe),
    )?);
    println!("### Queries on a circle of {count} points, half of them replaced\n\n{table}");
    Ok(())
}
