//! Each structure against a plain model, and under misuse.

mod collections;
mod misuse;
mod model;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 300,
        rng_seed: RngSeed::Fixed(24),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn forest_matches_vecs(bytes in vec(any::<u8>(), 0..1200)) {
        model::forest::run(&bytes);
    }

    #[test]
    fn set_matches_a_sorted_vec(bytes in vec(any::<u8>(), 0..1200)) {
        model::set::run(&bytes);
    }

    #[test]
    fn split_array_matches_vecs(bytes in vec(any::<u8>(), 0..400)) {
        model::split_array::run(&bytes);
    }

    #[test]
    fn splitters_match_vecs(bytes in vec(any::<u8>(), 0..1500)) {
        model::splitters::run(&bytes);
    }
}
