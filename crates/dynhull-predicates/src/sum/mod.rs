//! Sums that lose nothing, so that taking a term away undoes adding it.

mod binary;
mod long;

use std::fmt::Debug;

pub(crate) use binary::BinarySum;

use crate::Rational;
use crate::backend::Ratio;

/// An exact sum of products of two coordinates.
pub trait ProductSum<C>: Clone + Debug + Default + Send + Sync {
    /// Adds `ab − cd`.
    fn add_determinant(&mut self, factors: [&C; 4]);

    /// The nearest `f64` to half of the sum.
    fn half(&self) -> f64;
}

/// A coordinate that is an integer times a power of two.
pub trait Dyadic {
    /// The integer and the exponent.
    fn decompose(&self) -> (i64, i32);
}

/// A coordinate whose products are integers of at most 2¹²⁶ in magnitude, times powers of two.
pub trait Factor {
    /// The integer and the exponent of the product, or of its opposite.
    fn times(&self, other: &Self, negated: bool) -> (i128, i32);
}

/// The magnitude of a finite float as an integer and an exponent. Trailing zeros are kept, so
/// that the exponent tells how large the float is.
#[inline(always)]
pub(crate) fn magnitude(value: f64) -> (i64, i32) {
    const FRACTION_BITS: u32 = f64::MANTISSA_DIGITS - 1;
    const BIAS: i32 = f64::MAX_EXP - 1 + FRACTION_BITS as i32;
    let fraction = value.to_bits() as i64 & ((1 << FRACTION_BITS) - 1);
    let exponent = (value.to_bits() << 1 >> (FRACTION_BITS + 1)) as i32;
    if exponent == 0 {
        std::hint::cold_path();
        return (fraction, 1 - BIAS);
    }
    (fraction | 1 << FRACTION_BITS, exponent - BIAS)
}

impl Factor for f64 {
    #[inline(always)]
    fn times(&self, other: &f64, negated: bool) -> (i128, i32) {
        // The sign is as good as random, so it is applied as a mask and not by a branch.
        let sign = ((self.to_bits() ^ other.to_bits()) as i64 >> 63) ^ -i64::from(negated);
        let (a, b) = (magnitude(*self), magnitude(*other));
        (i128::from((a.0 ^ sign) - sign) * i128::from(b.0), a.1 + b.1)
    }
}

impl Factor for f32 {
    #[inline(always)]
    fn times(&self, other: &f32, negated: bool) -> (i128, i32) {
        f64::from(*self).times(&f64::from(*other), negated)
    }
}

impl Factor for i64 {
    #[inline(always)]
    fn times(&self, other: &i64, negated: bool) -> (i128, i32) {
        let product = i128::from(*self) * i128::from(*other);
        (if negated { -product } else { product }, 0)
    }
}

impl Factor for i32 {
    #[inline(always)]
    fn times(&self, other: &i32, negated: bool) -> (i128, i32) {
        i64::from(*self).times(&i64::from(*other), negated)
    }
}

impl<C: Factor> ProductSum<C> for BinarySum {
    #[inline(always)]
    fn add_determinant(&mut self, [a, b, c, d]: [&C; 4]) {
        let (integer, exponent) = a.times(b, false);
        self.add(integer, exponent);
        let (integer, exponent) = c.times(d, true);
        self.add(integer, exponent);
    }

    #[inline]
    fn half(&self) -> f64 {
        self.scaled(-1)
    }
}

/// A sum in lowest terms, whose size therefore depends only on the terms that are in it now.
#[derive(Clone, Debug, Default)]
pub struct RationalSum(Ratio);

impl ProductSum<Rational> for RationalSum {
    fn add_determinant(&mut self, factors: [&Rational; 4]) {
        let [a, b, c, d] = factors.map(Rational::ratio);
        self.0 += a.clone() * b - c.clone() * d;
    }

    fn half(&self) -> f64 {
        crate::backend::nearest_f64(&(self.0.clone() / Rational::from(2).ratio()))
    }
}
