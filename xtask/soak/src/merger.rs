//! The certificate merger against the scanning merger, with the checker run after every Replace.
//! An episode is one sequence of replacements that leaves nothing.

#[path = "../../../crates/dynhull-merger/tests/merger/inputs.rs"]
mod inputs;
#[path = "../../../crates/dynhull-merger/tests/merger/peel.rs"]
mod peel;

use dynhull_merger::{Input, Point};
use dynhull_predicates::Rational;
use dynhull_testkit::{TestCoordinate, seeded};
use rand::Rng;

use crate::episode::{Tally, Verdict};
use crate::shrink::check_and_shrink;

pub use peel::peel;

/// Random sets: tiny grids, the test kit's shapes and crossing arcs, in any coordinate type.
pub fn random(seed: u64) -> Verdict {
    let rng = &mut seeded(seed);
    let most = match rng.random_range(0..500) {
        0 => 300,
        1..25 => 60,
        _ => rng.random_range(3..=24),
    };
    match rng.random_range(0..32) {
        0 => check(inputs::sets::<Rational>(most.min(24), rng), seed),
        1..4 => check(inputs::sets::<f32>(most, rng), seed),
        4..12 => check(inputs::sets::<f64>(most, rng), seed),
        12..22 => check(inputs::sets::<i32>(most, rng), seed),
        _ => check(inputs::sets::<i64>(most, rng), seed),
    }
}

/// One way to give the points of a 3 × 3 grid to A, B, both or neither, peeled in four orders.
/// Any 262,144 consecutive seeds cover them all.
pub fn grid(seed: u64) -> Verdict {
    let mut total = Tally::default();
    for order in 0..4 {
        let order = seed.wrapping_mul(4) + order;
        let tally = check(inputs::grid_assignment(seed), order)?;
        total.updates += tally.updates;
        total.queries += tally.queries;
    }
    Ok(total)
}

fn check<C: TestCoordinate>([a, b]: [Vec<Point<C>>; 2], order: u64) -> Verdict {
    let tagged = |input, set: Vec<_>| set.into_iter().map(move |point| (input, point));
    let points = tagged(Input::A, a).chain(tagged(Input::B, b)).collect();
    let run = |points: &[(Input, Point<C>)]| {
        let mut sets = [Vec::new(), Vec::new()];
        for (input, point) in points {
            sets[*input].push(point.clone());
        }
        peel(sets, 0, inputs::order(order))
    };
    let steps = check_and_shrink(points, run).map_err(|(points, reason)| {
        format!(
            "# {} coordinates, order {order}\n{points:?}\n# {reason}",
            C::NAME
        )
    })? as u64;
    Ok(Tally {
        updates: steps,
        queries: steps,
    })
}
