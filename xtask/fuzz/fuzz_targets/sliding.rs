//! Pushes and pops on the sliding hull, with the checks of the soak runs.

#![no_main]

use arbitrary::Arbitrary;
use dynhull_soak::sliding::{Step, check};
use dynhull_testkit::{TestCoordinate, point, seeded};
use libfuzzer_sys::fuzz_target;

#[derive(Arbitrary, Debug)]
enum Operation {
    /// A point of a grid, which loses some low bits so that there are many ties.
    Push {
        x: i8,
        y: i8,
        coarseness: u8,
    },
    /// Up to 64 points of a parabola, to reach long chains in few bytes.
    PushArc {
        start: i8,
        stride: i8,
        count: u8,
        lift: i8,
        is_upper: bool,
    },
    PushNearLimits(u8),
    PushAnyMagnitude(u8),
    Pop(u8),
    Query([(i8, i8); 2]),
}

#[derive(Arbitrary, Debug)]
struct Input {
    is_float: bool,
    limits: Option<(u8, u8)>,
    operations: Vec<Operation>,
}

fn run<C: TestCoordinate>(input: &Input) {
    let at = |x: i32, y: i32| point(C::from_integer(x), C::from_integer(y));
    let mut script = Vec::new();
    for operation in input.operations.iter().take(60) {
        match *operation {
            Operation::Push { x, y, coarseness } => {
                let [x, y] = [x, y].map(|it| i32::from(it >> (coarseness % 7)));
                script.push(Step::Push(at(x, y)));
            }
            Operation::PushArc {
                start,
                stride,
                count,
                lift,
                is_upper,
            } => {
                script.extend((0..=count as i8 & 63).map(|index| {
                    let x = i32::from(start.wrapping_add(stride.wrapping_mul(index)));
                    let height = 128 * 128 - x * x + i32::from(lift);
                    Step::Push(at(x, if is_upper { height } else { -height }))
                }));
            }
            Operation::PushNearLimits(seed) => {
                let rng = &mut seeded(seed.into());
                script.push(Step::Push(point(C::near_limit(rng), C::near_limit(rng))));
            }
            Operation::PushAnyMagnitude(seed) => {
                let rng = &mut seeded(seed.into());
                script.push(Step::Push(point(
                    C::any_magnitude(rng),
                    C::any_magnitude(rng),
                )));
            }
            Operation::Pop(count) => script.extend((0..=count % 64).map(|_| Step::Pop)),
            Operation::Query(points) => {
                script.push(Step::Query(points.map(|(x, y)| at(x.into(), y.into()))));
            }
        }
    }
    script.push(Step::Query([at(0, 0), at(1, 1)]));
    let limits = input
        .limits
        .map(|(moves, walk)| (usize::from(moves % 8), usize::from(walk % 3)));
    check(&script, limits).unwrap();
}

fuzz_target!(|input: Input| match input.is_float {
    true => run::<f64>(&input),
    false => run::<i64>(&input),
});
