//! Sums that lose nothing, so that taking a term away undoes adding it.

mod binary;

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

impl<C: Dyadic> ProductSum<C> for BinarySum {
    #[inline]
    fn add_determinant(&mut self, [a, b, c, d]: [&C; 4]) {
        let [a, b, c, d] = [a.decompose(), b.decompose(), c.decompose(), d.decompose()];
        self.add(i128::from(a.0) * i128::from(b.0), a.1 + b.1);
        self.add(-i128::from(c.0) * i128::from(d.0), c.1 + d.1);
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
