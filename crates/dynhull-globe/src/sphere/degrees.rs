//! Sines and cosines of degrees.
//!
//! Whole right angles are taken off before the angle is turned into radians. So the results are
//! exact at the poles, the equator and the antimeridian, which those of `f64::sin_cos` are not.
//! What is left is at most 45°, where a short Taylor series is good to the last bit or two.

/// For each power of the squared angle, its coefficient in sin(x) / x and in cos(x).
const TAYLOR: [[f64; 2]; 9] = {
    let mut terms = [[1.0; 2]; 9];
    let mut index = 1;
    while index < terms.len() {
        let power = 2.0 * index as f64;
        let cosine = -terms[index - 1][0] / power;
        terms[index] = [cosine / (power + 1.0), cosine];
        index += 1;
    }
    terms
};

/// The sine and the cosine of an angle of at most a few turns.
#[inline]
pub(crate) fn sin_cos(degrees: f64) -> (f64, f64) {
    /// Adding this leaves the nearest integer in a float's low bits, with no call of `round`.
    const ROUNDER: f64 = (3_u64 << 51) as f64;
    let right_angles = degrees * (1.0 / 90.0) + ROUNDER;
    let angle = (degrees - 90.0 * (right_angles - ROUNDER)).to_radians();
    let [sin, cos] = [0, 1].map(|series| polynomial(TAYLOR.map(|row| row[series]), angle * angle));
    let sin = sin * angle;
    match right_angles.to_bits() % 4 {
        0 => (sin, cos),
        1 => (cos, -sin),
        2 => (-sin, -cos),
        _ => (-cos, sin),
    }
}

/// The value at `x` of a polynomial, whose constant term comes first.
#[inline]
pub(crate) fn polynomial<const N: usize>(coefficients: [f64; N], x: f64) -> f64 {
    let from_the_top = coefficients.into_iter().rev();
    (from_the_top.reduce(|sum, coefficient| sum * x + coefficient)).unwrap_or(0.0)
}
