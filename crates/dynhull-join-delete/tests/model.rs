//! Join-Delete against the brute-force oracle, and its bounds by counted work.

use dynhull_join_delete::{BlockTuning, Blocks, JoinDelete, JoinError, Member, Point, Set, Side};
use dynhull_predicates::{Rational, counters};
use dynhull_testkit::{Shape, TestCoordinate, curves, oracle, point, seeded};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use rand::Rng;
use rand::seq::{IndexedRandom, SliceRandom};

const SMALL: BlockTuning = {
    let mut tuning = BlockTuning::MINIMAL;
    tuning.leaf_size = 4;
    tuning.scan_limit = 6;
    tuning.extraction_slack = 4;
    tuning.degree_eighths = 8;
    tuning
};
const TUNINGS: [BlockTuning; 3] = [BlockTuning::MINIMAL, SMALL, BlockTuning::DEFAULT];

fn hull_members<C: TestCoordinate>(sets: &JoinDelete<C>, set: Set) -> Vec<Member> {
    sets.hull(set).map(|(member, _)| member).collect()
}

fn check_set<C: TestCoordinate>(sets: &JoinDelete<C>, set: Set, members: &[Member]) {
    let expected = oracle::upper_hull(members.iter().map(|&member| sets.get(member).unwrap().0));
    assert!(sets.hull(set).map(|(_, point)| point).eq(&expected));
    let backwards = std::iter::successors(sets.end(set, Side::Right), |&(member, _)| {
        sets.neighbor(member, Side::Left)
    });
    assert!(
        backwards
            .map(|(member, _)| sets.get(member).unwrap().0)
            .eq(expected.iter().rev())
    );
    assert_eq!(sets.hull_len(set), expected.len());
}

fn delete_checked<C: TestCoordinate>(sets: &mut JoinDelete<C>, set: Set, member: Member) {
    let mut expected = hull_members(sets, set);
    let index = expected.iter().position(|&vertex| vertex == member);
    let gap = sets.delete(member).unwrap().gap;
    assert_eq!(gap.is_some(), index.is_some());
    if let Some((gap, index)) = gap.zip(index) {
        assert_eq!(
            gap.neighbors,
            [index.wrapping_sub(1), index + 1].map(|index| expected.get(index).copied())
        );
        expected.splice(index..=index, sets.between(gap).map(|(member, _)| member));
    }
    assert_eq!(hull_members(sets, set), expected);
    assert!(sets.delete(member).is_none());
}

fn churn<C: TestCoordinate>(tuning: BlockTuning, shape: Shape, seed: u64, count: usize) {
    let rng = &mut seeded(seed);
    let mut sets = JoinDelete::with_tuning(tuning);
    let mut points = shape.points::<C>(count, rng);
    let mut model = Vec::new();
    while !points.is_empty() {
        let rest = points
            .len()
            .saturating_sub(*[1, 1, 1, 3, 20].choose(rng).unwrap());
        model.push(sets.make_set_of(points.drain(rest..).map(|point| (point, ()))));
    }
    while !sets.is_empty() {
        model.shuffle(rng);
        let (mut set, mut members) = model.pop().unwrap();
        if let Some((other, others)) = model.pop_if(|_| rng.random_ratio(2, 3)) {
            set = sets.join(set, other).unwrap();
            members.extend(others);
        } else if let Some(&member) = if rng.random() {
            members.choose(rng)
        } else {
            None
        }
        .or(hull_members(&sets, set).choose(rng))
        {
            members.retain(|&other| other != member);
            delete_checked(&mut sets, set, member);
        }
        sets.check_invariants().unwrap();
        check_set(&sets, set, &members);
        model.push((set, members));
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 200, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn matches_the_oracle(tuning in prop::sample::select(&TUNINGS[..]), shape in prop::sample::select(&Shape::ALL[..]), seed: u64, count in 1..90_usize) {
        churn::<f64>(tuning, shape, seed, count);
        churn::<i64>(tuning, shape, seed, count / 2);
        churn::<Rational>(tuning, shape, seed, count / 6);
    }
}

#[test]
fn every_rare_path_runs() {
    for (seed, shape) in [Shape::NestedCircles, Shape::Disk, Shape::RoughParabolas]
        .into_iter()
        .enumerate()
    {
        churn::<f64>(SMALL, shape, seed as u64, 300);
    }
    for path in [
        "postponed deletion",
        "extraction",
        "extraction at a join",
        "extraction point by point",
        "merger shrunk",
    ] {
        assert!(counters::events(path) > 0, "{path}");
    }
}

#[test]
fn a_bad_join_changes_nothing() {
    let mut sets = JoinDelete::new();
    let [a, b, c] = [0, 1, 2].map(|x| sets.make_set(point(x, x * x), x).0);
    let both = sets.join(a, b).unwrap();
    assert_eq!(sets.join(c, a), Err(JoinError::UnknownSet));
    assert_eq!(sets.join(both, both), Err(JoinError::SameSet));
    assert_eq!([a, both, c].map(|set| sets.hull_len(set)), [0, 2, 1]);
}

fn delete_from_a_chain_on_a_small_stack(tuning: BlockTuning, joins: i32) {
    let run = move || {
        let mut sets = JoinDelete::with_tuning(tuning);
        let (mut set, apex) = sets.make_set(point(0, 100_000), ());
        let mut members = vec![apex];
        for step in 0..joins {
            let (single, member) = sets.make_set(point(step % 3 - 1, -step), ());
            set = sets.join(set, single).unwrap();
            members.push(member);
        }
        for member in members.drain(..10) {
            sets.delete(member);
        }
        check_set(&sets.clone(), set, &members);
    };
    std::thread::Builder::new()
        .stack_size(256 << 10)
        .spawn(run)
        .unwrap()
        .join()
        .unwrap();
}

#[test]
fn a_chain_of_joins_needs_no_deep_stack() {
    delete_from_a_chain_on_a_small_stack(BlockTuning::DEFAULT, 20_000);
    let mut some_slack = BlockTuning::MINIMAL;
    some_slack.extraction_slack = 8;
    delete_from_a_chain_on_a_small_stack(some_slack, 20_000);
    // With no slack each join extracts at every level, so this chain takes quadratic time.
    delete_from_a_chain_on_a_small_stack(BlockTuning::MINIMAL, 1000);
}

/// Joins one-point sets under an apex that hides them, then peels them all.
/// Returns the most room and the work, each per point.
fn join_and_peel(mut points: Vec<Point<f64>>, balanced: bool) -> (f64, f64) {
    points.shuffle(&mut seeded(2));
    points.insert(0, point(0.0, 1e12));
    let count = points.len() as f64;
    let mut sets = JoinDelete::with_tuning(SMALL);
    let mut queue: std::collections::VecDeque<_> = points
        .into_iter()
        .map(|point| sets.make_set(point, ()).0)
        .collect();
    while queue.len() > 1 {
        let pair = [(); 2].map(|()| queue.pop_front().unwrap());
        queue.insert(
            if balanced { queue.len() } else { 0 },
            sets.join(pair[0], pair[1]).unwrap(),
        );
    }
    let (mut room, before) = (sets.room(), counters::work_done());
    while sets.hull_len(queue[0]) > 0 {
        for member in hull_members(&sets, queue[0]) {
            sets.delete(member);
        }
        room = room.max(sets.room());
    }
    (
        room as f64 / count,
        (counters::work_done() - before) as f64 / count,
    )
}

#[test]
fn space_is_linear_for_any_order_of_joins() {
    for (balanced, [small, large]) in [(true, [1 << 9, 1 << 14]), (false, [1 << 8, 1 << 10])] {
        for rings in [1, 4] {
            let [small, large] = [small, large].map(|count| {
                join_and_peel(curves::nested_circles(rings, count / rings), balanced).0
            });
            assert!(large < 1.3 * small, "{balanced} {rings}: {small} {large}");
        }
    }
}

#[test]
fn deleting_costs_a_constant_for_each_level_of_joins() {
    let [small, large] = [10, 14].map(|log| {
        join_and_peel(curves::nested_circles(16, 1 << (log - 4)), true).1 / f64::from(log)
    });
    assert!(large < 1.3 * small, "{small} {large}");
}

#[test]
fn blocks_stay_few_and_are_rebuilt_whole() {
    let (mut sets, mut blocks, mut retired) =
        (JoinDelete::with_tuning(SMALL), Blocks::default(), 0);
    let mut members = Vec::new();
    for position in Shape::Disk.points::<f64>(4000, &mut seeded(3)) {
        members.push(sets.add_loose(position, ()));
        blocks.add(
            &mut sets,
            vec![(position, members[members.len() - 1])],
            |_, _| retired += 1,
        );
        assert!(blocks.iter().count() <= 48);
        assert_eq!(blocks.iter().count() + retired, members.len());
    }
    while !blocks.needs_rebuild(&sets, sets.len()) {
        if sets.delete(members.pop().unwrap()).unwrap().gap.is_none() {
            blocks.note_postponed();
        }
    }
    assert!((1000..2000).contains(&sets.len()));
    let loose = blocks.dissolve(&mut sets);
    let block = blocks.add(&mut sets, loose, |_, _| unreachable!());
    sets.check_invariants().unwrap();
    check_set(&sets, block, &members);
}
