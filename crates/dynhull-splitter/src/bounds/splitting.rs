//! The bounds of the split-array and the splitter.

use core::ops::Range;
use std::{format, vec};

use rand::{Rng, rngs::SmallRng};

use super::{assert_bounded, assert_flat, distances, log, seeded, work_of};
use crate::{ClosedSplitter, Color, OpenSplitter, Split, SplitArray, Splitters};

type Pattern = fn(&Range<usize>, &mut SmallRng) -> usize;

/// Ways to choose the element at which a range is split.
const PATTERNS: [(&str, Pattern); 4] = [
    ("in the middle", |range, _| range.start.midpoint(range.end)),
    ("at the front", |range, _| range.start + 1),
    ("at the back", |range, _| range.end - 1),
    ("at random", |range, rng| {
        rng.random_range(range.start + 1..range.end)
    }),
];

/// The work per element of splitting `0..len` down to single elements.
fn split_down<S>(
    len: usize,
    whole: S,
    pattern: Pattern,
    mut split_before: impl FnMut(S, usize) -> [S; 2],
) -> f64 {
    let (mut pending, mut rng) = (vec![(whole, 0..len)], seeded());
    let work = work_of(|| {
        while let Some((part, range)) = pending.pop() {
            let point = pattern(&range, &mut rng);
            let halves = split_before(part, point).into_iter();
            let halves = halves.zip([range.start..point, point..range.end]);
            pending.extend(halves.filter(|(_, range)| range.len() > 1));
        }
    });
    work / len as f64
}

fn split_at(
    arena: &mut Splitters<usize>,
    closed: ClosedSplitter,
    point: usize,
) -> [OpenSplitter; 2] {
    match arena.split(closed, |&n| Color::new(n < point, n > point)) {
        Split::At(front, element, back) if element == point => [front, back],
        other => panic!("expected a split at {point}, got {other:?}"),
    }
}

#[test]
fn a_split_array_comes_apart_in_linear_time() {
    for (name, pattern) in PATTERNS {
        assert_flat(&format!("split-array {name}, per element"), 5.0, |len| {
            split_down(len, SplitArray::build(0..len), pattern, |array, point| {
                let (front, back) = array.split(|&n| n < point);
                assert_eq!(back.min(), Some(&point));
                [front, back]
            })
        });
    }
}

#[test]
fn a_splitter_comes_apart_in_linear_time() {
    for (name, pattern) in PATTERNS {
        assert_flat(&format!("splitter {name}, per element"), 55.0, |len| {
            let mut arena = Splitters::new();
            split_down(len, arena.build(0..len), pattern, |open, point| {
                let closed = arena.close(open);
                let [mut front, back] = split_at(&mut arena, closed, point);
                arena.pop_back(&mut front);
                [front, back]
            })
        });
    }
}

/// The overlap of red and blue closes in on one element, so that the search is suspended again and
/// again, at last with nothing between its fences.
#[test]
fn a_suspended_search_loses_no_progress() {
    for suspensions in [0, 10, 200] {
        let name = format!("{suspensions} suspensions, worst inspections beyond 2m per log s");
        assert_bounded(&name, 5.0, |len| {
            let (mut arena, mut worst) = (Splitters::new(), 0.0_f64);
            let mut whole = arena.build(0..len);
            let distances = distances(len / 2, &mut seeded());
            for point in distances
                .into_iter()
                .flat_map(|distance| [distance, len - 1 - distance])
            {
                let (mut closed, mut inspections) = (arena.close(whole), 0);
                for round in 0..suspensions {
                    let overlap = len.checked_shr(round).unwrap_or(0);
                    let outcome = arena.split(closed, |&n| {
                        inspections += 1;
                        Color::new(n <= point + overlap, n + overlap > point)
                    });
                    let Split::Suspended(suspended) = outcome else {
                        panic!("every element has a colour");
                    };
                    closed = suspended;
                }
                let outcome = arena.split(closed, |&n| {
                    inspections += 1;
                    Color::new(n < point, n > point)
                });
                let Split::At(mut front, _, back) = outcome else {
                    panic!("{point} is uncoloured");
                };
                let excess = f64::from(inspections) - f64::from(2 * suspensions);
                worst = worst.max(excess.max(1.0) / log(point.min(len - 1 - point)));
                assert_eq!(arena.pop_back(&mut front), Some(point));
                whole = arena.concatenate(front, back);
            }
            worst
        });
    }
}

/// No part of the cost may depend on the two long sides, wherever the seam comes to lie.
#[test]
fn joining_and_splitting_again_costs_only_the_fresh_elements() {
    const ROUNDS: usize = 2000;
    const FRESH: usize = 4;
    assert_flat(
        "join around 4 fresh elements and split, per round",
        95.0,
        |len| {
            let (mut arena, mut rng) = (Splitters::new(), seeded());
            let fresh = len / 2..len / 2 + FRESH;
            let mut halves = Some([arena.build(0..fresh.start), arena.build(fresh.end..len)]);
            let work = work_of(|| {
                for _ in 0..ROUNDS {
                    let [front, back] = halves.take().unwrap();
                    let closed = arena.join(front, fresh.clone(), back);
                    let point = rng.random_range(fresh.clone());
                    let [mut front, mut back] = split_at(&mut arena, closed, point);
                    for n in (fresh.start..=point).rev() {
                        assert_eq!(arena.pop_back(&mut front), Some(n));
                    }
                    for n in point..fresh.end {
                        assert_eq!(arena.pop_front(&mut back), Some(n));
                    }
                    halves = Some([front, back]);
                }
            });
            work / ROUNDS as f64
        },
    );
}

#[test]
fn a_joined_splitter_finds_a_gap_in_either_side_at_once() {
    assert_flat(
        "split of a joined splitter whose sides lost colour",
        3.0,
        |len| {
            let mut arena = Splitters::new();
            let mut work = 0.0;
            for (red, blue) in [(len / 4, len / 2), (len / 2, len * 3 / 4)] {
                let (front, back) = (arena.build(0..len / 2), arena.build(len / 2..len));
                let closed = arena.join(front, [], back);
                let mut inspections = 0.0;
                let outcome = arena.split(closed, |&n| {
                    inspections += 1.0;
                    Color::new(n < red, n >= blue)
                });
                assert!(matches!(outcome, Split::At(_, n, _) if (red..blue).contains(&n)));
                work += inspections;
            }
            work
        },
    );
}

#[test]
fn a_joined_splitter_whose_colours_meet_at_the_seam_is_not_searched() {
    assert_flat("split of a joined splitter with no gap", 6.0, |len| {
        let (mut arena, seam) = (Splitters::new(), len / 3);
        let (front, back) = (arena.build(0..seam), arena.build(seam..len));
        let closed = arena.join(front, [], back);
        work_of(|| {
            let outcome = arena.split(closed, |&n| Color::new(n < seam, n >= seam));
            assert!(matches!(outcome, Split::Suspended(_)));
        })
    });
}
