//! Envelopes, levels, layers and the grouped hull, each beside brute force.

mod envelope;
mod grouped;
mod layers;
mod level;

use dynhull_testkit::Shape;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn config(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(5),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

fn shapes() -> impl Strategy<Value = Shape> {
    prop::sample::select(&Shape::ALL[..])
}

/// Calls a generic check in the coordinate type that the seed picks. Each type
/// compiles the whole tree anew, so the other three are left to the soak runs.
macro_rules! in_some_type {
    ($check:ident($shape:expr, $size:expr, $seed:expr)) => {
        match $seed % 2 {
            0 => $check::<i64>($shape, $size, $seed),
            _ => $check::<f64>($shape, $size, $seed),
        }
    };
}
use in_some_type;
