//! Floating point that carries a bound on its own error.

use std::cmp::Ordering;
use std::ops::{Add, Mul, Sub};

/// The greatest relative error of one rounding.
pub(crate) const ROUNDOFF: f64 = f64::EPSILON / 2.0;

/// Exceeds all that one operation, and the bound computed for it, can lose to underflow.
pub(crate) const UNDERFLOW: f64 = f64::MIN_POSITIVE;

/// A floating-point result is kept if its error is provably below this share of it.
pub(crate) const TOLERANCE: f64 = 1e-13;

/// Covers the roundings made in the bound itself, of which there may be thousands.
const SLACK: f64 = 1.0 + 1e-12;

/// A true value within `error` of `value`. After an overflow the error is
/// infinite or NaN, and the estimate decides nothing.
#[derive(Clone, Copy, Debug)]
pub struct Estimate {
    pub(crate) value: f64,
    pub(crate) error: f64,
}

impl Estimate {
    #[inline]
    pub(crate) fn exact(value: f64) -> Self {
        Estimate { value, error: 0.0 }
    }

    /// For the nearest float to a true value.
    #[inline]
    pub(crate) fn rounded(value: f64) -> Self {
        Estimate {
            value,
            error: value.abs() * ROUNDOFF + UNDERFLOW,
        }
    }

    #[inline]
    pub(crate) fn sign(self) -> Option<Ordering> {
        (self.value.abs() > self.error * SLACK).then_some(sign_of_nonzero(self.value))
    }
}

#[inline]
pub(crate) fn sign_of_nonzero(value: f64) -> Ordering {
    if value > 0.0 {
        Ordering::Greater
    } else {
        Ordering::Less
    }
}

/// `value · 2^exponent` for any exponent, exactly unless the result is no normal float.
#[inline]
pub(crate) fn times_power_of_two(mut value: f64, mut exponent: i32) -> f64 {
    const BIAS: i32 = f64::MAX_EXP - 1;
    while exponent != 0 {
        let step = exponent.clamp(1 - BIAS, BIAS);
        value *= f64::from_bits(((BIAS + step) as u64) << (f64::MANTISSA_DIGITS - 1));
        exponent -= step;
    }
    value
}

impl Add for Estimate {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        let value = self.value + other.value;
        Estimate {
            value,
            error: self.error + other.error + value.abs() * ROUNDOFF,
        }
    }
}

impl Sub for Estimate {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        self + Estimate {
            value: -other.value,
            ..other
        }
    }
}

impl Mul for Estimate {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        let Estimate { value, error } = Estimate::rounded(self.value * other.value);
        let inherited =
            self.value.abs() * other.error + (other.value.abs() + other.error) * self.error;
        Estimate {
            value,
            error: error + inherited,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The operands are small whole numbers, so the true results are floats too.
    #[test]
    fn every_true_result_is_within_the_error() {
        let estimates = [-7.0, 0.0, 1.0, 5.0]
            .into_iter()
            .flat_map(|value| [0.0, 1.0, 3.0].map(|error| Estimate { value, error }));
        let extremes = |it: Estimate| [it.value - it.error, it.value + it.error];
        for a in estimates.clone() {
            for b in estimates.clone() {
                for (x, y) in extremes(a)
                    .into_iter()
                    .flat_map(|x| extremes(b).map(|y| (x, y)))
                {
                    for (found, truth) in [(a + b, x + y), (a - b, x - y), (a * b, x * y)] {
                        assert!((found.value - truth).abs() <= found.error, "{a:?} {b:?}");
                    }
                }
            }
        }
    }

    #[test]
    fn a_sign_needs_a_value_beyond_the_error_at_any_scale() {
        for error in [1e-200, 1.0, 1e200] {
            let sign = |times: f64| {
                Estimate {
                    value: times * error,
                    error,
                }
                .sign()
            };
            let expected = [Some(Ordering::Less), None, None, Some(Ordering::Greater)];
            assert_eq!([-1.001, -1.0, 1.0 + 1e-13, 1.001].map(sign), expected);
        }
    }
}
