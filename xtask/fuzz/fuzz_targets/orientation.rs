//! The orientation test against the oracle, on any bit patterns.

#![no_main]

use dynhull_predicates::{Point, orientation};
use dynhull_testkit::{TestCoordinate, oracle};
use libfuzzer_sys::fuzz_target;

fn check<C: TestCoordinate>(corners: [(C, C); 3]) {
    if let [Ok(a), Ok(b), Ok(c)] = &corners.map(Point::try_from) {
        let expected = oracle::orientation(a, b, c);
        assert_eq!(orientation(a, b, c), expected, "{a:?} {b:?} {c:?}");
    }
}

fuzz_target!(|corners: [(i64, i64); 3]| {
    check(corners);
    check(corners.map(|(x, y)| (x as i32, y as i32)));
    check(corners.map(|(x, y)| (f64::from_bits(x as u64), f64::from_bits(y as u64))));
    check(corners.map(|(x, y)| (f32::from_bits(x as u32), f32::from_bits(y as u32))));
});
