use dynhull::convex_layers;
use dynhull_join_delete::{BlockTuning, convex_layers_with_tuning};
use dynhull_predicates::counters;
use dynhull_testkit::{Shape, TestCoordinate, oracle, point, seeded};
use proptest::prelude::*;

use crate::{config, in_some_type, shapes};

fn check<C: TestCoordinate>(shape: Shape, size: usize, seed: u64) {
    let points = shape.points::<C>(size, &mut seeded(seed));
    let expected = oracle::layers(&points);
    assert_eq!(
        convex_layers_with_tuning(&points, BlockTuning::MINIMAL),
        expected
    );
    assert_eq!(convex_layers(&points), expected);
}

proptest! {
    #![proptest_config(config(200))]

    #[test]
    fn layers_are_those_of_brute_force(shape in shapes(), size in 0..120_usize, seed: u64) {
        in_some_type!(check(shape, size, seed));
    }
}

#[test]
fn default_parameters_agree_beyond_one_leaf() {
    for shape in [Shape::Grid, Shape::Columns, Shape::RoughParabolas] {
        check::<i64>(shape, 2000, 1);
    }
}

#[test]
fn a_grid_peels_into_its_frames() {
    let side = 101_i64;
    let cells = || (0..side * side).map(|cell| (cell / side, cell % side));
    let points: Vec<_> = cells().map(|(x, y)| point(x, y)).collect();
    let depths = cells().map(|(x, y)| x.min(y).min(side - 1 - x.max(y)) as usize + 1);
    let layers = convex_layers(&points);
    assert_eq!(counters::events("layer peeled by columns"), 51);
    assert_eq!(layers.iter().max(), Some(&51));
    assert!(layers.into_iter().eq(depths));
}

#[test]
fn no_points_have_no_layers() {
    assert_eq!(convex_layers::<f64>(&[]), [0; 0]);
}
