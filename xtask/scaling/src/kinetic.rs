//! The kinetic heap's work for a query and for an update.
//!
//! Queries carry out work that updates have paid for, so the two are told apart
//! by experiment: a pass with no updates, and a pass that is all updates.

use dynhull::{Entry, KineticHeap, Line, LowerEnvelope};
use dynhull_testkit::{Shape, curves, seeded};
use rand::seq::SliceRandom;

use crate::control::Control;
use crate::study::{Measure, Scenario, Sizes, Study};
use crate::{cut_offs, meter};

const FIND_MIN: Measure = "work per find-min";

fn random_lines(count: usize) -> Vec<Line<f64>> {
    Shape::Square.lines(count, &mut seeded(1))
}

fn parabola_tangents(count: usize) -> Vec<Line<f64>> {
    let mut lines = curves::parabola_tangents(count);
    lines.shuffle(&mut seeded(1));
    lines
}

/// `count` ascending times that cross all breakpoints, equally many on each piece.
fn pass(lines: &[Line<f64>], count: usize) -> impl Iterator<Item = f64> + use<> {
    let envelope: LowerEnvelope = lines.iter().copied().collect();
    let ends = envelope
        .pieces()
        .filter_map(|(_, piece)| Some(piece.end()?.time_f64()));
    let mut marks: Vec<_> = ends.collect();
    marks.insert(0, marks[0] - 1.0);
    marks.push(marks[marks.len() - 1] + 1.0);
    (0..count).map(move |index| {
        let place = index as f64 / count as f64 * (marks.len() - 1) as f64;
        let (from, to) = (marks[place as usize], marks[place as usize + 1]);
        (from + (to - from) * place.fract()).min(to)
    })
}

fn query(heap: &mut KineticHeap, time: f64) -> Option<Entry<f64>> {
    heap.min(&time).expect("times ascend")
}

/// How many queries a pass has. The bound for n insertions and q queries is O(n log n + q), so
/// with this many, the work that the insertions have paid for comes to O(1) for each query.
fn query_count(lines: &[Line<f64>]) -> usize {
    lines.len() * lines.len().ilog2() as usize
}

/// The control: the same pass on a structure that searches anew for each query.
fn envelope_work_per_query(lines: &[Line<f64>]) -> f64 {
    let mut envelope = LowerEnvelope::with_tuning(cut_offs::FLAT);
    envelope.extend(lines.iter().copied());
    let count = query_count(lines);
    let times = pass(lines, count);
    meter::work_of(|| times.for_each(|time| _ = envelope.min(&time))) / count as f64
}

/// All work of a pass with no updates. While the heap is filled, the lowest line is replaced again
/// and again, which makes the queries of that phase carry out the insertions' work.
fn work_per_query(lines: &[Line<f64>]) -> f64 {
    let (mut heap, count) = (
        KineticHeap::with_tuning(cut_offs::KINETIC),
        query_count(lines),
    );
    let mut times = pass(lines, count).peekable();
    let start = *times.peek().expect("there are lines");
    for batch in lines.chunks(64) {
        heap.extend(batch.iter().copied());
        let lowest = query(&mut heap, start).expect("there are lines");
        heap.remove(lowest.key);
        heap.insert(lowest.line);
        query(&mut heap, start);
    }
    meter::work_of(|| times.for_each(|time| _ = query(&mut heap, time))) / count as f64
}

/// All work of inserting each line and then removing each, with a query after every
/// update. Every other removal takes the lowest line, so that no work stays put off.
fn work_per_update(lines: &[Line<f64>]) -> f64 {
    let (mut heap, count) = (KineticHeap::with_tuning(cut_offs::KINETIC), 2 * lines.len());
    let mut times = pass(lines, count);
    let work = meter::work_of(|| {
        let mut keys = Vec::new();
        for (&line, time) in lines.iter().zip(&mut times) {
            keys.push(heap.insert(line));
            query(&mut heap, time);
        }
        keys.shuffle(&mut seeded(2));
        for (step, time) in times.enumerate() {
            match query(&mut heap, time) {
                Some(lowest) if step % 2 == 0 => _ = heap.remove(lowest.key),
                _ => while keys.pop().is_some_and(|key| heap.remove(key).is_none()) {},
            }
        }
    });
    assert!(heap.is_empty(), "every step removes a line");
    work / count as f64
}

pub fn studies() -> Vec<Study> {
    let scenario = |name, input: fn(usize) -> Vec<Line<f64>>| {
        Scenario::new(
            name,
            Sizes {
                quick: 8..=15,
                full: 17,
            },
            move |size, control| {
                let lines = input(size);
                [
                    match control {
                        Some(_) => envelope_work_per_query(&lines),
                        None => work_per_query(&lines),
                    },
                    work_per_update(&lines) / (size as f64).log2(),
                ]
            },
        )
    };
    vec![Study {
        name: "kinetic",
        title: "The kinetic heap",
        size_label: "lines",
        measures: &[FIND_MIN, "work per update ÷ log n"],
        scenarios: vec![
            scenario("random", random_lines).reaching(&["forced deletion", "global rebuild"]),
            scenario("parabola", parabola_tangents)
                .reaching(&[
                    "expiry",
                    "lazy deletions carried out",
                    "kinetic base removal",
                ])
                .against(Control::Envelope, FIND_MIN),
        ],
    }]
}
