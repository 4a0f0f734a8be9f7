use dynhull_predicates::{EdgeSums, Point};
use dynhull_testkit::TestCoordinate;
use dynhull_testkit::oracle::{self, assert_close};

use crate::{for_each_coordinate, samples};

/// One set of sums goes through hulls of every magnitude, and must remember none of them.
fn leave_no_trace<C: TestCoordinate>() {
    let mut sums = EdgeSums::default();
    for points in samples::<C>(&[12, 0, 1, 2, 3, 5]) {
        let hull = oracle::Hull::of(&points);
        let ring: &[Point<C>] = hull.vertices();
        let edges = || ring.iter().zip(ring.iter().cycle().skip(1));
        edges().for_each(|(from, to)| sums.add(from, to));
        assert_eq!(sums.edges(), ring.len());
        if hull.area().is_normal() {
            assert_eq!(sums.area(), hull.area());
        }
        assert_close(sums.area(), hull.area());
        assert_close(sums.perimeter(), hull.perimeter());
        edges().for_each(|(from, to)| sums.remove(from, to));
    }
}
for_each_coordinate!(leave_no_trace);
