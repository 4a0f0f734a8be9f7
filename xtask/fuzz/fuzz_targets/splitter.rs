//! Operation sequences on the trees, split-arrays and splitters, each against a `Vec`.

#![no_main]

#[path = "../../../crates/dynhull-splitter/tests/splitter/model/mod.rs"]
mod model;

use libfuzzer_sys::fuzz_target;

const DRIVERS: [fn(&[u8]); 4] = [
    model::forest::run,
    model::set::run,
    model::split_array::run,
    model::splitters::run,
];

fuzz_target!(|bytes: &[u8]| {
    if let Some((&driver, operations)) = bytes.split_first() {
        DRIVERS[usize::from(driver) % DRIVERS.len()](operations);
    }
});
