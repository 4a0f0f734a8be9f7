//! Replace sequences on the certificate merger, against its checker and the scanning merger.

#![no_main]

use arbitrary::Arbitrary;
use dynhull_testkit::point;
use libfuzzer_sys::fuzz_target;

#[derive(Arbitrary, Debug)]
struct Case {
    /// Dropping low bits of the coordinates makes ties.
    coarseness: u8,
    /// Bending the plane along a parabola brings most points near the hull.
    bend: u8,
    sets: [Vec<(i8, i8)>; 2],
    choices: Vec<u8>,
}

fuzz_target!(|case: Case| {
    let place = |(x, y): (i8, i8)| {
        let [x, y] = [x, y].map(|it| i32::from(it >> (case.coarseness % 7)));
        point(x, y - i32::from(case.bend % 4) * x * x)
    };
    let sets = case.sets.map(|set| set.into_iter().map(place).collect());
    let mut choices = case.choices.into_iter().map(usize::from).cycle();
    let choose = |count| choices.next().unwrap_or(0) % count;
    dynhull_soak::merger::peel(sets, 0, choose).unwrap();
});
