//! Inputs aimed at single steps of the argument for the bound. Each repeats one step beside a
//! linear number of vertices that make no progress, and so cannot pay for it.

use dynhull_merger::{Input, Locator, Side};
use dynhull_predicates::counters::events;
use dynhull_testkit::seeded;
use rand::Rng;

use crate::scenarios::{Run, Scenario, arc, entry};

pub const ADVERSARIES: [(&str, Scenario); 7] = [
    ("both ends of a bridge", both_ends_of_a_bridge),
    ("joined and split streak", joined_and_split_streak),
    ("shortcut made and lost", shortcut_made_and_lost),
    ("idle replacements", idle_replacements),
    ("eroded ends", eroded_ends),
    ("coincident arcs", coincident_arcs),
    ("vertices on edges", vertices_on_edges),
];

fn second_vertex(run: &Run) -> Option<Locator> {
    run.merger.hull().nth(1)
}

/// One bridge hides two arcs that cross, and loses its two ends in turn.
fn both_ends_of_a_bridge(size: i64, limit: usize) -> usize {
    let half = size / 2;
    let rising = (-size..-half).map(|x| entry(x + 7 * size / 4, -x * x));
    let mut run = Run::new(arc(half..size, 0), rising, limit);
    for side in Side::BOTH.into_iter().cycle().take(half as usize / 2) {
        run.replace(run.merger.end(side), None);
        assert_eq!(run.merger.hull_len(), 2);
    }
    run.given
}

/// A spike between two dense flanks of B sinks under an edge of A, which joins their gaps. Then
/// the edge sinks under the spike, which opens them again.
fn joined_and_split_streak(size: i64, limit: usize) -> usize {
    let flanks = [-size..-size / 2, size / 2..size].map(|xs| arc(xs, 0));
    let [rising, falling] = flanks;
    let spiked = rising.chain([entry(0, 0)]).chain(falling);
    let edge = [entry(-8 * size, -1), entry(8 * size, -1)];
    let mut run = Run::new(edge.into_iter(), spiked, limit);
    let rare_paths = ["splitter join", "opened splitter"];
    let before = rare_paths.map(events);
    for step in 1..=size {
        run.replace(second_vertex(&run), [entry(0, -2 * step)]);
        assert_eq!(run.merger.hull_len(), 2);
        for (side, x) in [(Side::Left, step - 8 * size), (Side::Right, 8 * size)] {
            run.replace(run.merger.end(side), [entry(x, -2 * step - 1)]);
        }
    }
    for (path, before) in rare_paths.into_iter().zip(before) {
        assert!(events(path) - before >= size as u64, "too few of: {path}");
    }
    run.given
}

/// High over a dense arc of A, the apex of B becomes a cap that needs a shortcut. The cap is then
/// deleted down to the next apex.
fn shortcut_made_and_lost(size: i64, limit: usize) -> usize {
    let top = 2 * size * size;
    let tent = [entry(-size, 0), entry(0, top), entry(size, 0)];
    let mut run = Run::new(arc(-size / 2..size / 2, 0), tent, limit);
    let (rounds, before) = (size / 8, events("new shortcut"));
    for round in 1..=rounds {
        run.replace(second_vertex(&run), arc(-4..5, 8 * size * round - top));
        let mut cap: Vec<_> = run.merger.hull().skip(1).take(9).collect();
        cap.remove(4);
        for vertex in cap {
            run.replace(Some(vertex), None);
        }
    }
    assert!(events("new shortcut") - before >= rounds as u64);
    run.given
}

/// Each vertex of a coarse B is replaced by itself over a dense arc of A, so that searches are
/// resumed and never advance.
fn idle_replacements(size: i64, limit: usize) -> usize {
    let coarse = arc((-5..=5).map(|it| it * size / 8), 0);
    let dense = arc(-size / 2..size / 2, size * size / 64);
    let mut run = Run::new(dense, coarse, limit);
    let before = events("resumed search");
    for place in (0..run.merger.hull_len()).cycle().take(size as usize) {
        let vertex = run.merger.hull().nth(place);
        let (&same, ()) = vertex.and_then(|it| run.merger.get(it)).unwrap();
        run.replace(vertex, [(same, ())]);
    }
    assert!(events("resumed search") - before >= size as u64 / 2);
    run.given
}

/// Two nested arcs are deleted from both ends, so that the walls move at every step.
fn eroded_ends(size: i64, limit: usize) -> usize {
    let [inner, outer] = [size * size / 256, 0].map(|depth| arc(-size / 4..size / 4, depth));
    let mut run = Run::new(inner, outer, limit);
    for side in Side::BOTH.into_iter().cycle().take(run.given) {
        run.replace(run.merger.end(side), None);
    }
    assert!(run.merger.is_empty());
    run.given
}

fn peel_in_random_order(mut run: Run) -> usize {
    let mut rng = seeded(1);
    let mut hull: Vec<_> = run.merger.hull().collect();
    while !hull.is_empty() {
        let vertex = hull.swap_remove(rng.random_range(..hull.len()));
        let replaced = run.merger.replace(vertex, []).unwrap();
        hull.extend(run.merger.between(replaced.neighbors));
    }
    assert!(run.merger.is_empty());
    run.given
}

/// Every point is in both inputs.
fn coincident_arcs(size: i64, limit: usize) -> usize {
    peel_in_random_order(Run::new(arc(0..size / 2, 0), arc(0..size / 2, 0), limit))
}

/// Every vertex of A is the middle of an edge of B.
fn vertices_on_edges(size: i64, limit: usize) -> usize {
    let middles = arc((1..size).step_by(2), 1);
    let run = Run::new(middles, arc((0..=size).step_by(2), 0), limit);
    assert_eq!(run.merger.hull_len(), run.merger.input_len(Input::B));
    peel_in_random_order(run)
}
