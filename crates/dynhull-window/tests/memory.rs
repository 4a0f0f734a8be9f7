//! Memory follows the points that are there now. This is one test in a program of its own, since
//! it counts all that the program allocates.

use std::alloc::System;

use cap::Cap;
use dynhull_testkit::{Shape, point, seeded};
use dynhull_window::SlidingHull;
use rand::Rng;

#[global_allocator]
static ALLOCATOR: Cap<System> = Cap::new(System, usize::MAX);

#[test]
fn a_point_takes_at_most_64_bytes_and_an_empty_hull_256() {
    // The table of counted events, which tests switch on, is allocated before anything is measured.
    dynhull_predicates::counters::event("measuring memory");
    let rng = &mut seeded(1);
    let cloud = Shape::Disk.points::<f64>(40_000, rng);
    // In a series every point is once a vertex of both halves, which makes the longest log.
    let series = (0..40_000).map(|x| point(f64::from(x), rng.random()));
    let series = series.collect();
    let circle = Shape::Circle.points(5000, rng);
    for points in [cloud, series] {
        let before = ALLOCATOR.allocated();
        let bytes = || ALLOCATOR.allocated() - before + size_of::<SlidingHull>();
        // A large hull comes first, and must leave nothing behind.
        let mut hull: SlidingHull = circle.iter().copied().collect();
        for (stretch, size) in points.chunks(10_000).zip([1000, 8193, 600, 3000]) {
            for &point in stretch {
                hull.push(point);
                while hull.len() > size {
                    hull.pop();
                    let is_small = hull.numbers().start > 5000 + 1000;
                    assert!(
                        !is_small || bytes() <= 64 * hull.len(),
                        "{} for {}",
                        bytes(),
                        hull.len()
                    );
                }
            }
        }
        while hull.pop().is_some() {}
        assert!(bytes() <= 256);
    }
}
