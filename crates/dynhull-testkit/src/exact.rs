//! The oracle's numbers. They use no floating point and no code of the predicates, so a
//! fault there cannot hide by being on both sides of a comparison.

use std::cmp::Ordering;
use std::ops::{Add, Mul, Sub};

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::float::FloatCore;
use num_traits::{One, Signed, ToPrimitive};

/// An exact rational number: an unreduced fraction times a power of two.
#[derive(Clone, Debug)]
pub struct Exact {
    significand: Significand,
    exponent: i32,
}

#[derive(Clone, Debug)]
enum Significand {
    Small(i128),
    /// A numerator and a positive denominator.
    Big(Box<[BigInt; 2]>),
}

use Significand::{Big, Small};

impl Significand {
    fn fraction(self) -> [BigInt; 2] {
        match self {
            Small(integer) => [integer.into(), BigInt::one()],
            Big(fraction) => *fraction,
        }
    }

    fn signum(&self) -> Ordering {
        match self {
            Small(integer) => integer.cmp(&0),
            Big(fraction) => fraction[0].cmp(&BigInt::ZERO),
        }
    }
}

impl Exact {
    /// The value of a finite float.
    #[inline]
    pub fn from_float(value: f64) -> Self {
        assert!(value.is_finite(), "{value} has no exact value");
        let (mantissa, exponent, sign) = value.integer_decode();
        if mantissa == 0 {
            return Self::from(0);
        }
        let zeros = mantissa.trailing_zeros();
        Self {
            significand: Small(i128::from(sign) * i128::from(mantissa >> zeros)),
            exponent: i32::from(exponent) + zeros as i32,
        }
    }

    /// How the number compares with zero.
    #[inline]
    pub fn signum(&self) -> Ordering {
        self.significand.signum()
    }

    /// The number as a reduced fraction.
    pub fn to_fraction(&self) -> BigRational {
        let [numerator, denominator] = self.significand.clone().fraction();
        BigRational::new(numerator, denominator)
            * BigRational::from_integer(2.into()).pow(self.exponent)
    }

    /// The nearest float, or an infinity.
    pub fn to_f64(&self) -> f64 {
        self.to_fraction().to_f64().expect("a fraction is no NaN")
    }

    /// The square root of the magnitude, to about one part in 2^52, also where the number
    /// itself is out of the range of floats.
    pub fn square_root(&self) -> f64 {
        let fraction = self.to_fraction().abs();
        let half_bits = (fraction.numer().bits() as i32 - fraction.denom().bits() as i32) / 2;
        let mut near_one = Self::from(fraction);
        near_one.exponent -= 2 * half_bits;
        let mut root = Self::from_float(near_one.to_f64().sqrt());
        root.exponent += half_bits;
        root.to_f64()
    }

    /// The significand for a lower exponent, if that is a small integer.
    #[inline]
    fn small_at(&self, exponent: i32) -> Option<i128> {
        let bits = self.exponent.abs_diff(exponent);
        match self.significand {
            Small(0) => Some(0),
            Small(integer) if bits < integer.unsigned_abs().leading_zeros() => {
                Some(integer << bits)
            }
            _ => None,
        }
    }

    /// Adds or subtracts.
    #[inline]
    fn combine(
        self,
        other: Self,
        small: impl Fn(i128, i128) -> Option<i128>,
        big: fn(BigInt, BigInt) -> BigInt,
    ) -> Self {
        let exponent = self.exponent.min(other.exponent);
        let terms = self.small_at(exponent).zip(other.small_at(exponent));
        let significand = match terms.and_then(|(left, right)| small(left, right)) {
            Some(result) => Small(result),
            None => Self::combine_big([self, other], exponent, big),
        };
        Self {
            significand,
            exponent,
        }
    }

    fn combine_big(
        terms: [Self; 2],
        exponent: i32,
        big: fn(BigInt, BigInt) -> BigInt,
    ) -> Significand {
        let [[left, left_under], [right, right_under]] = terms.map(|term| {
            let [numerator, denominator] = term.significand.fraction();
            [numerator << term.exponent.abs_diff(exponent), denominator]
        });
        Big(Box::new(if left_under == right_under {
            [big(left, right), left_under]
        } else {
            [
                big(left * &right_under, right * &left_under),
                left_under * right_under,
            ]
        }))
    }
}

impl From<i64> for Exact {
    #[inline]
    fn from(integer: i64) -> Self {
        Self {
            significand: Small(integer.into()),
            exponent: 0,
        }
    }
}

impl From<BigRational> for Exact {
    fn from(fraction: BigRational) -> Self {
        let significand = match fraction.numer().to_i128() {
            Some(integer) if fraction.is_integer() => Small(integer),
            _ => Big(Box::new(fraction.into_raw().into())),
        };
        Self {
            significand,
            exponent: 0,
        }
    }
}

impl Add for Exact {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        self.combine(other, i128::checked_add, BigInt::add)
    }
}

impl Sub for Exact {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        self.combine(other, i128::checked_sub, BigInt::sub)
    }
}

impl Mul for Exact {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        let significand = if let (Small(left), Small(right)) =
            (&self.significand, &other.significand)
            && let Some(product) = left.checked_mul(*right)
        {
            Small(product)
        } else {
            let [left, left_under] = self.significand.fraction();
            let [right, right_under] = other.significand.fraction();
            Big(Box::new([left * right, left_under * right_under]))
        };
        Self {
            significand,
            exponent: self.exponent + other.exponent,
        }
    }
}

impl Ord for Exact {
    fn cmp(&self, other: &Self) -> Ordering {
        (self.clone() - other.clone()).signum()
    }
}

impl PartialOrd for Exact {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Exact {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Exact {}
