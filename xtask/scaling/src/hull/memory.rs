//! Memory follows the number of live points, not the history.

use dynhull::Tuning;
use dynhull_testkit::{Shape, seeded};
use rand::Rng;
use rand::seq::SliceRandom;

use super::metered::{BYTES, Metered};
use crate::study::{Limit, Scenario, Study};

const LIVE: usize = 1000;
const SHAPES: [(&str, Shape); 3] = [
    ("disk", Shape::Disk),
    ("circle", Shape::Circle),
    ("grid", Shape::Grid),
];

/// A slot of the key table, which outlives its point so that the old key stays dead. The
/// table grows by doubling.
const KEY_BYTES: usize = 8;

pub fn steady() -> Study {
    let scenarios = SHAPES.map(|(name, shape)| {
        let updates = vec![100_000, 1_000_000, 10_000_000];
        Scenario::new(name, updates, [Limit::GrowthBelow(30.0)], move |updates| {
            let rng = &mut seeded(1);
            let mut hull = Metered::new(LIVE, Tuning::default());
            let mut keys = hull.insert_all(shape.points(LIVE, rng));
            for _ in 0..updates / 2 {
                let key = &mut keys[rng.random_range(..LIVE)];
                hull.remove(*key);
                *key = hull.insert(shape.point(LIVE, rng));
            }
            [hull.bytes_per_point()]
        })
    });
    Study {
        name: "steady",
        title: "DynamicHull at a steady 1,000 points",
        size_label: "updates",
        measures: &[BYTES],
        scenarios: scenarios.into(),
    }
}

pub fn shrunk() -> Study {
    let scenarios = SHAPES.map(|(name, shape)| {
        Scenario::new(
            name,
            vec![15_625, 62_500, 250_000, 1_000_000],
            [Limit::ValueBelow(2000.0)],
            move |size| {
                let rng = &mut seeded(1);
                let mut hull = Metered::new(size, Tuning::default());
                let mut keys = hull.insert_all(shape.points(size, rng));
                keys.shuffle(rng);
                for &key in &keys[LIVE..] {
                    hull.remove(key);
                }
                let key_table = size.next_power_of_two() * KEY_BYTES;
                [(hull.bytes() as f64 - key_table as f64) / LIVE as f64]
            },
        )
    });
    Study {
        name: "shrunk",
        title: "DynamicHull shrunk to 1,000 points",
        size_label: "points at the peak",
        measures: &["bytes per point, less the key table"],
        scenarios: scenarios.into(),
    }
}
