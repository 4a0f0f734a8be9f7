//! Inputs that defeat simpler mergers. Each function sets up a merger of about `size` points and
//! runs all its replacements. The scaling run includes this file.

use std::collections::HashMap;

use dynhull_merger::{Input, Locator, Merger, Point, Side};
use dynhull_testkit::{point, seeded};
use rand::Rng;
use rand::seq::SliceRandom;

/// Takes a size and a scan limit, and returns how many points the merger was given in all.
pub type Scenario = fn(i64, usize) -> usize;

pub const SCENARIOS: [(&str, Scenario); 6] = [
    ("lowered apex", lowered_apex),
    ("sinking edge", sinking_edge),
    ("long bridge", long_bridge),
    ("interleaved arcs", interleaved_arcs),
    ("random sets", random_sets),
    ("nested arcs", nested_arcs),
];

pub type Entry = (Point<i64>, ());

pub fn entry(x: i64, y: i64) -> Entry {
    (point(x, y), ())
}

pub fn arc(xs: impl Iterator<Item = i64>, depth: i64) -> impl Iterator<Item = Entry> {
    xs.map(move |x| entry(x, -x * x - depth))
}

/// A merger, and how many points it has been given.
pub struct Run {
    pub merger: Merger<i64, ()>,
    pub given: usize,
}

impl Run {
    pub fn new(
        a: impl Iterator<Item = Entry>,
        b: impl IntoIterator<Item = Entry>,
        limit: usize,
    ) -> Self {
        let merger = Merger::with_scan_limit(a, b, limit).expect("both are upper hulls");
        let given = merger.len();
        Run { merger, given }
    }

    pub fn replace(&mut self, vertex: Option<Locator>, with: impl IntoIterator<Item = Entry>) {
        let with = with.into_iter().inspect(|_| self.given += 1);
        let vertex = vertex.expect("the hull has such a vertex");
        self.merger.replace(vertex, with).expect("it is allowed");
    }

    fn delete_in_random_order(&mut self, mut vertices: Vec<Locator>) {
        vertices.shuffle(&mut seeded(1));
        for vertex in vertices {
            self.replace(Some(vertex), None);
        }
    }
}

/// The apex of B comes down over a dense arc of A, and never touches it.
fn lowered_apex(size: i64, limit: usize) -> usize {
    let tent = [entry(-size, 0), entry(0, size * size + 1), entry(size, 0)];
    let mut run = Run::new(arc(-size / 2..size / 2, 0), tent, limit);
    let left = run.merger.end(Side::Left).expect("it is not empty");
    for step in (0..size).rev() {
        let apex = run.merger.neighbor(left, Side::Right);
        run.replace(apex, Some(entry(0, step * size + 1)));
    }
    assert_eq!(run.merger.hull_len(), 3);
    run.given
}

/// The one edge of B turns about its left end, and uncovers one point of A at each step.
fn sinking_edge(size: i64, limit: usize) -> usize {
    let edge = [entry(-size, 0), entry(2 * size, 1)];
    let mut run = Run::new(arc(0..size, 0), edge, limit);
    for x in 0..size {
        let just_under = -x * x * 3 * size / (x + size) - 1;
        let end = run.merger.end(Side::Right);
        run.replace(end, Some(entry(2 * size, just_under)));
    }
    assert!(run.merger.hull_len() as i64 > size / 8);
    run.given
}

/// A bridge hides a falling arc of A and a rising one of B, whose top is deleted again and again.
fn long_bridge(size: i64, limit: usize) -> usize {
    let rising =
        (0..size / 2).map(|it| entry(size / 4 + 2 * it, (8 * size - it) * it - size * size));
    let mut run = Run::new(arc(0..size / 2, 0), rising, limit);
    for _ in 0..size / 4 {
        run.replace(run.merger.end(Side::Right), None);
        assert_eq!(run.merger.hull_len(), 2);
    }
    run.given
}

/// The inputs take turns along one arc, so that each edge of the hull is a bridge.
fn interleaved_arcs(size: i64, limit: usize) -> usize {
    let [even, odd] = [0, 1].map(|first| arc((first..size).step_by(2), 0));
    let mut run = Run::new(even, odd, limit);
    run.delete_in_random_order(run.merger.hull().collect());
    assert!(run.merger.is_empty());
    run.given
}

type Xy = (i64, i64);

/// Inserts a point that is outside an upper hull, and returns the vertices that it hides. Plain
/// integers keep this out of the count.
fn insert(hull: &mut Vec<Xy>, new: Xy) -> Vec<Xy> {
    let hides = |a: Xy, b: Xy, c: Xy| (b.0 - a.0) * (c.1 - a.1) >= (b.1 - a.1) * (c.0 - a.0);
    let mut start = hull.partition_point(|&it| it < new);
    let mut end = start;
    while start >= 2 && hides(hull[start - 2], hull[start - 1], new) {
        start -= 1;
    }
    while end + 2 <= hull.len() && hides(new, hull[end], hull[end + 1]) {
        end += 1;
    }
    hull.splice(start..end, [new]).collect()
}

/// Random points of a half disk, each in a random input, are deleted from the rim inwards. The
/// replacements come from inserting them in the opposite order.
fn random_sets(size: i64, limit: usize) -> usize {
    const RADIUS: i64 = 1 << 28;
    let mut rng = seeded(1);
    let norm = |(x, y): Xy| x * x + y * y;
    let random = || {
        (
            rng.random_range(-RADIUS..RADIUS),
            rng.random_range(1..RADIUS),
        )
    };
    let in_disk = std::iter::repeat_with(random).filter(|&it| norm(it) < RADIUS * RADIUS);
    let mut points: Vec<_> = in_disk.take(size as usize).collect();
    points.sort_by_key(|&it| (norm(it), it));
    points.dedup();
    let mut hulls = [Vec::new(), Vec::new()];
    let mut hidden_by = |&it| insert(&mut hulls[rng.random_range(..2usize)], it);
    let replacements: Vec<_> = points.iter().map(&mut hidden_by).collect();

    let entries = |hull: Vec<Xy>| hull.into_iter().map(|(x, y)| entry(x, y));
    let [a, b] = hulls.map(entries);
    let mut merger = Merger::with_scan_limit(a, b, limit).expect("both are upper hulls");
    let mut on_hull = HashMap::new();
    let mut changed = [None; 2];
    for (position, with) in points.iter().zip(replacements).rev() {
        let xy_of = |it| Xy::from(*merger.get(it).expect("it is live").0);
        on_hull.extend(merger.between(changed).map(|it| (xy_of(it), it)));
        let vertex = on_hull.remove(position).expect("the farthest is a vertex");
        let replaced = merger.replace(vertex, entries(with));
        changed = replaced.expect("it is allowed").neighbors;
    }
    assert!(merger.is_empty());
    points.len()
}

/// A dense arc of A lies just under a sparse one of B, and surfaces in stretches as B is deleted.
fn nested_arcs(size: i64, limit: usize) -> usize {
    let sparse = arc((-16..size + 16).step_by(16), 0);
    let mut run = Run::new(arc(0..size, 4096), sparse, limit);
    run.delete_in_random_order(run.merger.input(Input::B).collect());
    assert_eq!(run.merger.hull_len() as i64, size);
    run.given
}
