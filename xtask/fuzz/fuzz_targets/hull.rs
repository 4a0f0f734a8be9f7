//! Operation sequences on every engine, with the checks of the soak runs.

#![no_main]

use arbitrary::Arbitrary;
use dynhull::{Adaptive, Bridge, Paper, Point};
use dynhull_soak::episode::{Parameters, Subject, report};
use dynhull_soak::hull::Hulls;
use dynhull_soak::script::Step;
use dynhull_testkit::{TestCoordinate, point, seeded};
use libfuzzer_sys::fuzz_target;

/// Few bytes make a point, so that mutations keep finding ties.
#[derive(Arbitrary, Clone, Copy, Debug)]
enum Placement {
    TinyGrid(u8),
    Grid(i8, i8),
    UpperParabola(i8),
    LowerParabola(i8),
    NearCollinear(u8),
    NearLimits(u8),
    AnyMagnitude(u8),
}

#[derive(Arbitrary, Debug)]
enum Operation {
    Insert(Placement),
    /// Inserts up to 32 neighbouring points of a parabola, to reach large sets in few bytes.
    InsertArc {
        start: i8,
        count: u8,
        lift: i8,
    },
    Delete {
        age: u8,
    },
    Reinsert {
        age: u8,
    },
    Query(Placement, Placement),
}

#[derive(Arbitrary, Debug)]
struct Input {
    setting: u8,
    operations: Vec<Operation>,
}

fn integers<C: TestCoordinate>(x: impl Into<i32>, y: impl Into<i32>) -> Point<C> {
    point(C::from_integer(x.into()), C::from_integer(y.into()))
}

fn height(x: i8) -> i32 {
    128 * 128 - i32::from(x).pow(2)
}

fn place<C: TestCoordinate>(placement: Placement) -> Point<C> {
    match placement {
        Placement::TinyGrid(bits) => integers(bits & 3, bits >> 2 & 3),
        Placement::Grid(x, y) => integers(x, y),
        Placement::UpperParabola(x) => integers(x, height(x)),
        Placement::LowerParabola(x) => integers(x, -height(x)),
        Placement::NearCollinear(step) => {
            let x = f64::from(step) / 255.0;
            point(C::from_unit(x), C::from_unit(0.1 * x + 0.3))
        }
        Placement::NearLimits(seed) => {
            let rng = &mut seeded(seed.into());
            point(C::near_limit(rng), C::near_limit(rng))
        }
        Placement::AnyMagnitude(seed) => {
            let rng = &mut seeded(seed.into());
            point(C::any_magnitude(rng), C::any_magnitude(rng))
        }
    }
}

fn take_by_age<T>(list: &mut Vec<T>, age: u8) -> Option<T> {
    let back = usize::from(age).checked_rem(list.len())?;
    Some(list.remove(list.len() - 1 - back))
}

fn check<C: TestCoordinate>(operations: &[Operation], parameters: Parameters) {
    let (mut script, mut live, mut deleted) = (Vec::new(), Vec::new(), Vec::new());
    for operation in operations {
        let mut arrivals: Vec<Point<C>> = Vec::new();
        match *operation {
            Operation::Insert(placement) => arrivals.push(place(placement)),
            Operation::InsertArc { start, count, lift } => {
                let xs = (start..=i8::MAX).take(usize::from(count % 33));
                arrivals.extend(xs.map(|x| integers(x, height(x) + i32::from(lift))));
            }
            Operation::Reinsert { age } => arrivals.extend(take_by_age(&mut deleted, age)),
            Operation::Delete { age } => {
                let point = take_by_age(&mut live, age);
                deleted.extend(point.clone());
                script.extend(point.map(Step::Delete));
            }
            Operation::Query(a, b) => script.push(Step::Query(place(a), place(b))),
        }
        live.extend_from_slice(&arrivals);
        script.extend(arrivals.into_iter().map(Step::Insert));
    }
    follow::<Hulls<Paper>, C>(&script, parameters);
    follow::<Hulls<Bridge>, C>(&script, parameters);
    follow::<Hulls<Adaptive>, C>(&script, parameters);
}

fn follow<S: Subject, C: TestCoordinate>(script: &[Step<C>], parameters: Parameters) {
    if let Err(reason) = S::check(script, parameters) {
        let subject = std::any::type_name::<S>();
        panic!("{subject}\n{}", report::<S, C>(script, parameters, &reason));
    }
}

fuzz_target!(|input: Input| {
    let parameters = Parameters::ALL[usize::from(input.setting / 2) % Parameters::ALL.len()];
    match input.setting % 2 {
        0 => check::<f64>(&input.operations, parameters),
        _ => check::<i64>(&input.operations, parameters),
    }
});
