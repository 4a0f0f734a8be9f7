//! `FingerSet` beside `BTreeSet` at 2^20 elements: `cargo bench -p dynhull-splitter`.
//!
//! The two take turns on the same operations and must give the same answers. Each figure is the
//! best of several rounds.

use std::collections::BTreeSet;
use std::hint::black_box;
use std::time::Instant;

use dynhull_splitter::FingerSet;
use rand::rngs::SmallRng;
use rand::seq::SliceRandom;
use rand::{Rng, SeedableRng};

const LEN: u64 = 1 << 20;
/// The distance between stored values, which leaves room to insert.
const SPACING: u64 = 1 << 10;
const OPERATIONS: usize = 1 << 15;
const ROUNDS: usize = 15;

#[derive(Clone)]
struct Sets {
    ours: FingerSet<u64>,
    peer: BTreeSet<u64>,
}

/// Applies one operation for each value, and returns a checksum of the answers.
type Run<Set> = fn(&mut Set, &[u64]) -> u64;

struct Workload {
    name: &'static str,
    /// How many elements apart successive values may be; `None` for independent values.
    stride: Option<u64>,
    ours: Run<FingerSet<u64>>,
    peer: Run<BTreeSet<u64>>,
}

const WORKLOADS: [Workload; 5] = [
    Workload {
        name: "search within 8 of a finger",
        stride: Some(8),
        ours: search_near,
        peer: peer_search,
    },
    Workload {
        name: "search within 64 of a finger",
        stride: Some(64),
        ours: search_near,
        peer: peer_search,
    },
    Workload {
        name: "random search",
        stride: None,
        ours: search,
        peer: peer_search,
    },
    Workload {
        name: "insert within 8 of a finger",
        stride: Some(8),
        ours: insert_near,
        peer: peer_insert,
    },
    Workload {
        name: "random insert",
        stride: None,
        ours: insert,
        peer: peer_insert,
    },
];

fn main() {
    let mut rng = SmallRng::seed_from_u64(24);
    let mut values: Vec<u64> = (0..LEN).map(|rank| rank * SPACING).collect();
    let collected = Sets {
        ours: values.iter().copied().collect(),
        peer: values.iter().copied().collect(),
    };
    compare("collected from sorted values", &collected, &mut rng);

    values.shuffle(&mut rng);
    let mut grown = Sets {
        ours: FingerSet::new(),
        peer: BTreeSet::new(),
    };
    assert_eq!(
        insert(&mut grown.ours, &values),
        peer_insert(&mut grown.peer, &values)
    );
    compare("grown by random insertions", &grown, &mut rng);
}

fn compare(origin: &str, sets: &Sets, rng: &mut SmallRng) {
    println!("\n{LEN} u64 values, {origin}");
    println!(
        "{:30}{:>13}{:>13}{:>12}",
        "", "FingerSet ns", "BTreeSet ns", "time ratio"
    );
    for workload in WORKLOADS {
        let mut sets = sets.clone();
        let (mut ours, mut peer) = (f64::INFINITY, f64::INFINITY);
        for _ in 0..ROUNDS {
            let values = walk(workload.stride, rng);
            let our_answers = time(&mut ours, || (workload.ours)(&mut sets.ours, &values));
            let peer_answers = time(&mut peer, || (workload.peer)(&mut sets.peer, &values));
            assert_eq!(our_answers, peer_answers, "{}", workload.name);
        }
        println!(
            "{:30}{ours:13.1}{peer:13.1}{:12.2}",
            workload.name,
            ours / peer
        );
    }
}

/// Lowers `best` to the nanoseconds per operation of one run.
fn time(best: &mut f64, run: impl FnOnce() -> u64) -> u64 {
    let start = Instant::now();
    let checksum = black_box(run());
    *best = best.min(start.elapsed().as_secs_f64() * 1e9 / OPERATIONS as f64);
    checksum
}

/// A random walk that drifts upwards, so that it keeps meeting new elements, and wraps around.
fn walk(stride: Option<u64>, rng: &mut SmallRng) -> Vec<u64> {
    let span = (LEN - 1) * SPACING;
    let reach = stride.map_or(span, |stride| stride * SPACING);
    let mut value = rng.random_range(0..span);
    let step = |_| {
        value = (value + span - reach / 2 + rng.random_range(0..reach + reach / 2)) % span;
        value
    };
    (0..OPERATIONS).map(step).collect()
}

fn search_near(set: &mut FingerSet<u64>, values: &[u64]) -> u64 {
    let tree = set.as_tree();
    let mut finger = tree.first().unwrap();
    let successor = |value: &u64| {
        let found = tree.partition_point_from(finger, |other| other < value);
        finger = found.unwrap().unwrap();
        tree.get(finger).unwrap()
    };
    values.iter().map(successor).sum()
}

fn search(set: &mut FingerSet<u64>, values: &[u64]) -> u64 {
    let tree = set.as_tree();
    let successor = |value: &u64| tree.get(tree.partition_point(|other| other < value)?);
    values.iter().filter_map(successor).sum()
}

fn peer_search(set: &mut BTreeSet<u64>, values: &[u64]) -> u64 {
    values
        .iter()
        .filter_map(|value| set.range(value..).next())
        .sum()
}

fn insert_near(set: &mut FingerSet<u64>, values: &[u64]) -> u64 {
    let mut finger = set.as_tree().first().unwrap();
    let insert = |&value: &u64| {
        let is_new;
        (finger, is_new) = set.insert_near(finger, value).unwrap();
        u64::from(is_new)
    };
    values.iter().map(insert).sum()
}

fn insert(set: &mut FingerSet<u64>, values: &[u64]) -> u64 {
    values
        .iter()
        .map(|&value| u64::from(set.insert(value)))
        .sum()
}

fn peer_insert(set: &mut BTreeSet<u64>, values: &[u64]) -> u64 {
    values
        .iter()
        .map(|&value| u64::from(set.insert(value)))
        .sum()
}
