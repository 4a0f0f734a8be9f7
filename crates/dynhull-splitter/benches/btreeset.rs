//! `FingerSet` beside `BTreeSet` at 2^20 elements: `cargo bench -p dynhull-splitter`.
//!
//! The two take turns on the same operations and must give the same answers. Each figure is the
//! best of several rounds. Insertions are undone after each round, outside the timing, so the size
//! stays put and both sets reuse their memory.

use std::collections::BTreeSet;
use std::hint::black_box;
use std::time::Instant;

use dynhull_splitter::FingerSet;
use rand::rngs::SmallRng;
use rand::seq::SliceRandom;
use rand::{Rng, SeedableRng};

const LEN: u64 = 1 << 20;
/// The distance between stored values, which leaves room to insert.
const SPACING: u64 = 1 << 20;
const OPERATIONS: usize = 1 << 15;
const ROUNDS: usize = 15;

#[derive(Clone)]
struct Sets {
    ours: FingerSet<u64>,
    peer: BTreeSet<u64>,
}

impl Sets {
    /// Brings both sets back to their 2^20 values.
    fn remove_inserted(&mut self, values: &[u64]) {
        for value in values.iter().rev().filter(|&value| value % SPACING != 0) {
            assert_eq!(self.ours.remove(value), self.peer.remove(value));
        }
    }
}

/// Applies one operation for each value, and returns a checksum of the answers.
type Run<Set> = fn(&mut Set, &[u64]) -> u64;

/// How each value follows from the one before, in ranks of stored values.
#[derive(Clone, Copy)]
enum Pattern {
    /// A step of up to this many, either way. The values stay among cached elements.
    Wander(u64),
    /// A step of up to this many, upwards. The values keep meeting uncached elements.
    Climb(u64),
    /// This many consecutive numbers, then a jump to a random place.
    Runs(usize),
    Random,
}

struct Operation {
    ours: Run<FingerSet<u64>>,
    peer: Run<BTreeSet<u64>>,
}

const SEARCH: Operation = Operation {
    ours: search,
    peer: peer_search,
};
const SEARCH_NEAR: Operation = Operation {
    ours: search_near,
    ..SEARCH
};
const INSERT: Operation = Operation {
    ours: insert,
    peer: peer_insert,
};
const INSERT_NEAR: Operation = Operation {
    ours: insert_near,
    ..INSERT
};

const WORKLOADS: [(&str, Operation, Pattern); 8] = [
    (
        "search, wandering by up to 8",
        SEARCH_NEAR,
        Pattern::Wander(8),
    ),
    (
        "search, wandering by up to 64",
        SEARCH_NEAR,
        Pattern::Wander(64),
    ),
    (
        "search, climbing by up to 8",
        SEARCH_NEAR,
        Pattern::Climb(8),
    ),
    ("search at random", SEARCH, Pattern::Random),
    ("insert, in runs of 256", INSERT_NEAR, Pattern::Runs(256)),
    (
        "insert, climbing by up to 1",
        INSERT_NEAR,
        Pattern::Climb(1),
    ),
    (
        "insert, climbing by up to 8",
        INSERT_NEAR,
        Pattern::Climb(8),
    ),
    ("insert at random", INSERT, Pattern::Random),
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
    for (name, operation, pattern) in WORKLOADS {
        let mut sets = sets.clone();
        let (mut ours, mut peer) = (f64::INFINITY, f64::INFINITY);
        for _ in 0..ROUNDS {
            let values = walk(pattern, rng);
            let our_answers = time(&mut ours, || (operation.ours)(&mut sets.ours, &values));
            let peer_answers = time(&mut peer, || (operation.peer)(&mut sets.peer, &values));
            assert_eq!(our_answers, peer_answers, "{name}");
            if sets.peer.len() > LEN as usize {
                sets.remove_inserted(&values);
            }
        }
        println!("{name:30}{ours:13.1}{peer:13.1}{:12.2}", ours / peer);
    }
}

/// Lowers `best` to the nanoseconds per operation of one run.
fn time(best: &mut f64, run: impl FnOnce() -> u64) -> u64 {
    let start = Instant::now();
    let checksum = black_box(run());
    *best = best.min(start.elapsed().as_secs_f64() * 1e9 / OPERATIONS as f64);
    checksum
}

fn walk(pattern: Pattern, rng: &mut SmallRng) -> Vec<u64> {
    let span = (LEN - 1) * SPACING;
    let mut value = rng.random_range(0..span);
    let next = |count: usize| {
        value += match pattern {
            Pattern::Wander(ranks) => {
                span - ranks * SPACING + rng.random_range(0..=2 * ranks * SPACING)
            }
            Pattern::Climb(ranks) => rng.random_range(0..=ranks * SPACING),
            Pattern::Runs(len) if !count.is_multiple_of(len) => 1,
            Pattern::Runs(_) | Pattern::Random => rng.random_range(0..span),
        };
        value %= span;
        value
    };
    (0..OPERATIONS).map(next).collect()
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
