//! Memory follows the number of live points, not the history.

use std::collections::VecDeque;
use std::num::NonZeroUsize;

use dynhull::{BridgeHull, GroupedHull, KineticHeap};
use dynhull_keys::{DefaultKey, KeyTable};
use dynhull_testkit::{Shape, curves, point, seeded};
use rand::seq::SliceRandom;

use super::metered::Metered;
use super::subject::{Subject, engine};
use crate::control::Control;
use crate::cut_offs::{CORE, FLAT, KINETIC, PARKED};
use crate::meter::bytes_held;
use crate::study::{Measure, Scenario, Sizes, Study};

const LIVE: usize = 128;
/// A leak raises the mean. The peak would also rise without one, since a longer run has more
/// chances to draw a poor roof.
const MEAN: Measure = "mean bytes per point";
const LEFT: Measure = "bytes per point, less the keys";

type Make = fn() -> Box<dyn Subject>;

fn grouped(group_size: NonZeroUsize) -> Box<dyn Subject> {
    Box::new(GroupedHull::new(group_size))
}

/// The structures that promise to give memory back. `BridgeHull` is not among them: its arenas keep
/// their greatest size.
const SUBJECTS: [(&str, Shape, Make); 6] = [
    ("core-disk", Shape::Disk, || engine(FLAT, None)),
    ("core-circle", Shape::Circle, || engine(FLAT, None)),
    ("parked-grid", Shape::Grid, || {
        engine(PARKED.with_cut_off(16), None)
    }),
    ("kinetic", Shape::Disk, || {
        Box::new(KineticHeap::with_tuning(KINETIC))
    }),
    ("groups-of-one", Shape::Disk, || grouped(NonZeroUsize::MIN)),
    ("one-group", Shape::Disk, || grouped(NonZeroUsize::MAX)),
];

/// A kinetic heap puts off its work, and its allocations, until it is asked.
fn ask(hull: &mut Metered) {
    hull.extreme(point(0.0, 1.0));
}

/// Random points are replaced, again and again.
fn churned(name: &'static str, shape: Shape, make: Make) -> Scenario {
    Scenario::new(
        name,
        Sizes {
            quick: 13..=18,
            full: 20,
        },
        move |updates, _| {
            let rng = &mut seeded(1);
            let mut hull = Metered::new(LIVE, make);
            let mut keys = hull.insert_all(shape.points(LIVE, rng));
            while hull.updates.count < updates {
                hull.replace_any(&mut keys, shape.point(LIVE, rng));
                ask(&mut hull);
            }
            [hull.mean_bytes_per_point()]
        },
    )
}

/// A window slides along a parabola. Its slopes never return, so only a rebuild frees the nodes of
/// the interval tree that it leaves behind.
fn sliding() -> Scenario {
    Scenario::new(
        "sliding",
        Sizes {
            quick: 12..=15,
            full: 18,
        },
        |updates, control| {
            let mut hull = Metered::new(LIVE, || engine(CORE, control));
            let mut window = VecDeque::new();
            for point in curves::parabola(updates / 2) {
                window.push_back(hull.insert(point));
                if window.len() > LIVE {
                    hull.remove(window.pop_front().expect("the window is full"));
                }
            }
            [hull.mean_bytes_per_point()]
        },
    )
    .reaching(&["global rebuild"])
    .against(Control::NoRebuilding, MEAN)
}

pub fn steady() -> Study {
    let mut scenarios = vec![sliding()];
    scenarios.extend(
        SUBJECTS[2..]
            .iter()
            .map(|&(name, shape, make)| churned(name, shape, make)),
    );
    scenarios.push(churned("bridge", Shape::Circle, || {
        Box::new(BridgeHull::new())
    }));
    Study {
        name: "steady",
        title: "Memory at a steady 128 points",
        size_label: "updates",
        measures: &[MEAN],
        scenarios,
    }
}

/// What a table holds after this many keys have come and gone. No structure can give that back,
/// because a removed key must stay removed.
fn bytes_of_removed_keys(count: usize) -> usize {
    let before = bytes_held();
    let mut table = KeyTable::<DefaultKey, ()>::new();
    (0..count).for_each(|_| _ = table.insert(()));
    table.clear();
    bytes_held() - before
}

/// The most bytes for each live point at the end of a drain. That end is long enough to hold a
/// whole cycle of every structure's rebuilding.
pub fn shrunk() -> Study {
    let scenarios = SUBJECTS.map(|(name, shape, make)| {
        let sizes = Sizes {
            quick: 11..=15,
            full: 16,
        };
        Scenario::new(name, sizes, move |size, _| {
            let rng = &mut seeded(1);
            let mut hull = Metered::new(size, make);
            let mut keys = hull.insert_all(shape.points(size, rng));
            keys.shuffle(rng);
            let (of_keys, mut most) = (bytes_of_removed_keys(size) as f64, 0.0_f64);
            for live in (LIVE / 8..size).rev() {
                // A query of many small groups takes linear time, so few are made.
                if live <= LIVE || live % (size / LIVE) == 0 {
                    ask(&mut hull);
                }
                hull.remove(keys[live]);
                if live <= LIVE {
                    most = most.max((hull.bytes as f64 - of_keys) / live as f64);
                }
            }
            [most]
        })
        .smoothed()
    });
    Study {
        name: "shrunk",
        title: "Memory after shrinking below 128 points",
        size_label: "points at the peak",
        measures: &[LEFT],
        scenarios: scenarios.into(),
    }
}
