use dynhull::k_level;
use dynhull_interval_tree::TreeTuning;
use dynhull_interval_tree::k_level_with_tuning;
use dynhull_predicates::counters;
use dynhull_testkit::{Shape, TestCoordinate, curves, line, oracle, seeded};
use proptest::prelude::*;
use rand::Rng;

use crate::{config, in_some_type, shapes};

fn check<C: TestCoordinate>(shape: Shape, size: usize, seed: u64) {
    let rng = &mut seeded(seed);
    let size = if shape == Shape::Magnitudes || shape == Shape::Limits {
        size.div_ceil(3)
    } else {
        size
    };
    let (lines, k) = (shape.lines::<C>(size, rng), rng.random_range(1..=size));
    let expected = oracle::k_level(&lines, k);
    for tuning in [TreeTuning::MINIMAL, TreeTuning::DEFAULT] {
        let pieces: Vec<_> = k_level_with_tuning(lines.clone(), k, tuning)
            .unwrap()
            .collect();
        assert!(pieces.iter().map(|piece| piece.line()).eq(&expected));
        assert!(pieces[0].start().is_none() && pieces[pieces.len() - 1].end().is_none());
        for (pair, lines) in pieces.windows(2).zip(expected.windows(2)) {
            assert_eq!(pair[0].end().unwrap().lines(), lines);
            assert_eq!(pair[1].start().unwrap().lines(), lines);
        }
    }
}

proptest! {
    #![proptest_config(config(160))]

    #[test]
    fn levels_are_those_of_brute_force(shape in shapes(), size in 1..18_usize, seed: u64) {
        in_some_type!(check(shape, size, seed));
    }
}

#[test]
fn every_level_of_a_grid_of_lines_is_right() {
    let lines: Vec<_> = (0..30).map(|it| line::<i64>(it % 5, it / 5 % 4)).collect();
    for k in 1..=lines.len() {
        let level = k_level_with_tuning(lines.clone(), k, TreeTuning::MINIMAL).unwrap();
        assert!(
            level
                .map(|piece| *piece.line())
                .eq(oracle::k_level(&lines, k))
        );
    }
    assert!(counters::events("concurrent lines on a level") > 0);
}

#[test]
fn a_level_that_does_not_exist_is_an_error() {
    for (count, k) in [(0, 0), (0, 1), (3, 0), (3, 4), (3, usize::MAX)] {
        let error = k_level(vec![line::<i64>(1, 1); count], k).err().unwrap();
        assert_eq!((error.k, error.lines), (k, count));
    }
}

#[test]
fn work_follows_the_lines_and_the_pieces() {
    let [small, large] = [9, 13].map(|log| {
        let (count, before) = (1 << log, counters::work_done());
        let pieces = k_level(curves::parabola_tangents(count), count / 2)
            .unwrap()
            .count();
        (counters::work_done() - before) as f64 / ((count + pieces) * log) as f64
    });
    assert!(large < 1.5 * small, "{small} {large}");
}
