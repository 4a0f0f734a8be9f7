//! Sines and cosines of degrees.
//!
//! They are most of what a position costs, so an angle is taken as a whole number of steps, which
//! are in a table, and a rest so small that three terms of a series will do. The results are good
//! to the last bit or two. Unlike those of `f64::sin_cos`, they are exact at every right angle.

use std::sync::LazyLock;

const STEPS_IN_A_TURN: usize = 512;

/// In degrees. Its multiples are exact as floats.
const STEP: f64 = 360.0 / STEPS_IN_A_TURN as f64;

/// The sine and the cosine of each whole number of steps.
static TABLE: LazyLock<[(f64, f64); STEPS_IN_A_TURN]> = LazyLock::new(|| {
    let sine = |degrees: f64| {
        let from_axis = (degrees % 180.0).min(180.0 - degrees % 180.0);
        let sine = from_axis.to_radians().sin();
        if degrees % 360.0 > 180.0 { -sine } else { sine }
    };
    std::array::from_fn(|steps| (sine(steps as f64 * STEP), sine(steps as f64 * STEP + 90.0)))
});

/// The sine and the cosine of an angle of at most a few turns.
#[inline(always)]
pub(crate) fn sin_cos(degrees: f64) -> (f64, f64) {
    /// Adding this leaves the nearest integer in a float's low bits, with no call of `round`.
    const ROUNDER: f64 = (3_u64 << 51) as f64;
    let steps = degrees * (1.0 / STEP) + ROUNDER;
    let (sin, cos) = TABLE[steps.to_bits() as usize % STEPS_IN_A_TURN];
    let rest = (degrees - STEP * (steps - ROUNDER)).to_radians();
    let squared = rest * rest;
    let sin_rest = rest * polynomial([1.0, -1.0 / 6.0, 1.0 / 120.0], squared);
    let one_less_cos_rest = squared * polynomial([0.5, -1.0 / 24.0], squared);
    (
        sin + (cos * sin_rest - sin * one_less_cos_rest),
        cos - (sin * sin_rest + cos * one_less_cos_rest),
    )
}

/// The value at `x` of a polynomial, whose constant term comes first.
#[inline(always)]
pub(crate) fn polynomial<const N: usize>(coefficients: [f64; N], x: f64) -> f64 {
    let mut sum = coefficients[N - 1];
    for power in (0..N - 1).rev() {
        sum = sum * x + coefficients[power];
    }
    sum
}
