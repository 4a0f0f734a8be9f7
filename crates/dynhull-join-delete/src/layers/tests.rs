//! Each method against brute force, and the bound on input that defeats the first two.

use dynhull_predicates::counters;
use dynhull_testkit::{Shape, oracle, point, seeded};

use super::*;

#[test]
fn each_method_peels_every_shape_to_the_end() {
    let by_columns = Limits {
        advance: 1 << 20,
        ..Limits::MINIMAL
    };
    let by_strips = |strip_width| Limits {
        strip_wage: 1 << 20,
        strip_width,
        ..Limits::MINIMAL
    };
    for (shape, seed) in Shape::ALL.into_iter().zip(0..) {
        for count in [1, 2, 3, 17, 64, 150] {
            let points = shape.points::<f64>(count, &mut seeded(seed));
            let expected = oracle::layers(&points);
            for limits in [by_columns, by_strips(1), by_strips(5), Limits::MINIMAL] {
                let layers = peel(&points, limits, BlockTuning::MINIMAL);
                assert_eq!(layers, expected, "{count} of {shape:?} with {limits:?}");
            }
        }
    }
    for method in ["columns", "strips", "Join-Delete"] {
        assert!(counters::events(&format!("layer peeled by {method}")) > 100);
    }
}

/// Nested triangles have their corners on three rays. Every strip's boundary is long, and each
/// layer has all of it traced again for the sake of three points.
#[test]
fn nested_triangles_take_n_log_n() {
    let work_over_bound = |depth: i64, limits| {
        let corners = |size: i64| [(-size, -size), (size, 2 * size), (3 * size, -size)];
        let points: Vec<_> = (1..=depth)
            .flat_map(corners)
            .map(|(x, y)| point(x, y))
            .collect();
        let before = counters::work_done();
        let layers = peel(&points, limits, BlockTuning::DEFAULT);
        let expected = (1..=depth as usize).rev().flat_map(|layer| [layer; 3]);
        assert!(layers.into_iter().eq(expected));
        let count = points.len() as f64;
        (counters::work_done() - before) as f64 / (count * count.log2())
    };
    let growth = |limits| work_over_bound(4000, limits) / work_over_bound(1000, limits);
    let without_budget = Limits {
        strip_wage: 1 << 20,
        ..Limits::DEFAULT
    };
    assert!(growth(Limits::DEFAULT) < 1.5);
    assert!(growth(without_budget) > 1.5);
}
