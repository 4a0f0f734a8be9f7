use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use num_traits::ToPrimitive;
use rug::integer::Order;

use crate::Rational;

pub(crate) use rug::{Integer, Rational as Ratio};

/// The length of the magnitude in binary.
pub(crate) fn bits(integer: &Integer) -> i32 {
    integer.significant_bits() as i32
}

/// The ratio in lowest terms. The denominator is not zero.
pub(crate) fn ratio(numerator: Integer, denominator: Integer) -> Ratio {
    Ratio::from((numerator, denominator))
}

/// GMP truncates, so the other backend rounds for both.
pub(crate) fn nearest_f64(ratio: &Ratio) -> f64 {
    let portable = |value: &Integer| {
        let sign = if value.is_negative() {
            Sign::Minus
        } else {
            Sign::Plus
        };
        BigInt::new(sign, value.to_digits(Order::Lsf))
    };
    BigRational::new_raw(portable(ratio.numer()), portable(ratio.denom()))
        .to_f64()
        .unwrap_or(f64::NAN)
}

impl From<rug::Rational> for Rational {
    fn from(value: rug::Rational) -> Self {
        Rational::from_ratio(value)
    }
}

impl From<Rational> for rug::Rational {
    fn from(value: Rational) -> Self {
        value.ratio().clone()
    }
}
