//! The kinetic heap beside a kinetic tournament, while time passes over the envelope.

use anyhow::{Result, ensure};
use dynhull::{KineticHeap, Line, LineKey};
use dynhull_report::{Table, figure};
use dynhull_testkit::seeded;
use rand::Rng;

use crate::lines::input::{self, digest};
use crate::lines::tournament::Tournament;
use crate::options::{Options, SEED};
use crate::timing::seconds;

const QUERIES_PER_UPDATE: usize = 16;

#[derive(Clone, Copy)]
enum Update {
    Insert(Line<f64>),
    /// An index into the list of live keys, whose last takes its place.
    Remove(usize),
}

struct Script<'a> {
    capacity: usize,
    loaded: &'a [Line<f64>],
    updates: Vec<Update>,
}

/// Each line is inserted, and then each is removed, in random order.
fn fill_and_drain(lines: &[Line<f64>]) -> Script<'_> {
    let mut rng = seeded(SEED);
    let removals = (1..=lines.len())
        .rev()
        .map(|live| Update::Remove(rng.random_range(..live)));
    Script {
        capacity: lines.len(),
        loaded: &[],
        updates: lines
            .iter()
            .copied()
            .map(Update::Insert)
            .chain(removals)
            .collect(),
    }
}

/// Half of the lines are loaded, and each of the others replaces a random one.
fn steady(lines: &[Line<f64>]) -> Script<'_> {
    let (mut rng, (loaded, later)) = (seeded(SEED), lines.split_at(lines.len() / 2));
    let replace = |&line| {
        [
            Update::Remove(rng.random_range(..loaded.len())),
            Update::Insert(line),
        ]
    };
    Script {
        capacity: loaded.len(),
        loaded,
        updates: later.iter().flat_map(replace).collect(),
    }
}

trait Heap: Sized {
    type Key;
    fn load(script: &Script, start: f64) -> (Self, Vec<Self::Key>);
    fn add(&mut self, line: Line<f64>) -> Self::Key;
    fn delete(&mut self, key: Self::Key);
    fn lowest(&mut self, time: f64) -> Option<Line<f64>>;
}

impl Heap for KineticHeap {
    type Key = LineKey;

    fn load(script: &Script, _: f64) -> (Self, Vec<LineKey>) {
        let mut heap = KineticHeap::new();
        let keys = script
            .loaded
            .iter()
            .map(|&line| heap.insert(line))
            .collect();
        (heap, keys)
    }

    fn add(&mut self, line: Line<f64>) -> LineKey {
        self.insert(line)
    }

    fn delete(&mut self, key: LineKey) {
        self.remove(key);
    }

    #[inline]
    fn lowest(&mut self, time: f64) -> Option<Line<f64>> {
        self.min(&time)
            .expect("times ascend")
            .map(|entry| entry.line)
    }
}

impl Heap for Tournament {
    type Key = u32;

    fn load(script: &Script, start: f64) -> (Self, Vec<u32>) {
        let tree = Tournament::new(script.capacity, script.loaded, start);
        (tree, (0..script.loaded.len() as u32).collect())
    }

    fn add(&mut self, line: Line<f64>) -> u32 {
        self.insert(line)
    }

    fn delete(&mut self, key: u32) {
        self.remove(key);
    }

    #[inline]
    fn lowest(&mut self, time: f64) -> Option<Line<f64>> {
        self.min(time)
    }
}

fn follow<H: Heap>(script: &Script, times: &[f64]) -> u64 {
    let (mut heap, mut keys) = H::load(script, times[0]);
    let mut answers = 0;
    for (&update, times) in script.updates.iter().zip(times.chunks(QUERIES_PER_UPDATE)) {
        match update {
            Update::Insert(line) => keys.push(heap.add(line)),
            Update::Remove(index) => heap.delete(keys.swap_remove(index)),
        }
        for &time in times {
            answers = digest(answers, heap.lowest(time));
        }
    }
    answers
}

pub fn run(options: &Options) -> Result<()> {
    let count = options.count(18);
    let mut table = Table::new([
        "Lines",
        "Time moves evenly",
        "Updates",
        "kinetic heap, ns",
        "tournament, ns",
        "tournament ÷ heap",
    ]);
    type Lines = fn(usize) -> Vec<Line<f64>>;
    let inputs: [(&str, Lines, &str); 3] = [
        ("random", input::random_lines, "in time"),
        ("random", input::random_lines, "by piece"),
        ("parabola", input::parabola_tangents, "in time"),
    ];
    for (name, lines, pace) in inputs {
        let (few, many) = (lines(count), lines(2 * count));
        for (updates, lines, script) in [
            ("fill and drain", &few, fill_and_drain(&few)),
            ("steady", &many, steady(&many)),
        ] {
            let mut marks = input::breakpoints(lines);
            if pace == "in time" {
                marks.drain(1..marks.len() - 1);
            }
            let times = input::times_across(&marks, QUERIES_PER_UPDATE * script.updates.len());
            let (ours, answers) = seconds(|| follow::<KineticHeap>(&script, &times));
            let (theirs, expected) = seconds(|| follow::<Tournament>(&script, &times));
            ensure!(
                answers == expected,
                "the answers on {name} lines differ from the tournament's"
            );
            let each = 1e9 / script.updates.len() as f64;
            let figures = [ours * each, theirs * each, theirs / ours].map(figure);
            table.row(
                [name, pace, updates]
                    .map(String::from)
                    .into_iter()
                    .chain(figures),
            );
        }
    }
    println!(
        "### {count} lines; time for one update and {QUERIES_PER_UPDATE} kinetic queries, \
         loading included\n\n{table}"
    );
    Ok(())
}
