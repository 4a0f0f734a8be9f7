//! What the generators and the oracle need of each coordinate type.

use dynhull_predicates::{Coordinate, Rational};
use num_bigint::BigInt;
use num_rational::BigRational;
use rand::Rng;
use rand::seq::IndexedRandom;

use crate::Exact;

/// A coordinate type that can be generated and read exactly. All five are.
pub trait TestCoordinate: Coordinate {
    /// The type's name, for reports.
    const NAME: &str;

    /// The value in the oracle's arithmetic.
    fn exact(&self) -> Exact;

    /// An integer; `f32` rounds those beyond 2^24.
    fn from_integer(integer: i32) -> Self;

    /// A number of -1 to 1, scaled so that the type keeps as many of its digits as it can.
    fn from_unit(unit: f64) -> Self;

    /// A random value whose order of magnitude is uniform over the type's range.
    fn any_magnitude(rng: &mut impl Rng) -> Self;

    /// A random value at or beside zero, an end of the range, or a place where products
    /// start to overflow or underflow.
    fn near_limit(rng: &mut impl Rng) -> Self;
}

fn pick<T: Copy>(choices: &[T], rng: &mut impl Rng) -> T {
    *choices.choose(rng).expect("there is a choice")
}

macro_rules! float_coordinate {
    ($float:ident, $bits:ident) => {
        impl TestCoordinate for $float {
            const NAME: &str = stringify!($float);

            #[inline]
            fn exact(&self) -> Exact {
                Exact::from_float((*self).into())
            }

            fn from_integer(integer: i32) -> Self {
                integer as Self
            }

            fn from_unit(unit: f64) -> Self {
                unit as Self
            }

            fn any_magnitude(rng: &mut impl Rng) -> Self {
                Self::from_bits(rng.random_range(0..=Self::MAX.to_bits())) * pick(&[-1.0, 1.0], rng)
            }

            fn near_limit(rng: &mut impl Rng) -> Self {
                let (least, most) = (Self::MIN_POSITIVE, Self::MAX);
                let limit = pick(&[0.0, least, least.sqrt(), 1.0, most.sqrt(), most], rng);
                let bits: $bits = limit
                    .to_bits()
                    .saturating_add_signed(rng.random_range(-2..=2));
                Self::from_bits(bits).min(most) * pick(&[-1.0, 1.0], rng)
            }
        }
    };
}

macro_rules! integer_coordinate {
    ($integer:ident) => {
        impl TestCoordinate for $integer {
            const NAME: &str = stringify!($integer);

            #[inline]
            fn exact(&self) -> Exact {
                Exact::from(i64::from(*self))
            }

            fn from_integer(integer: i32) -> Self {
                integer.into()
            }

            fn from_unit(unit: f64) -> Self {
                (unit * Self::MAX as f64) as Self
            }

            fn any_magnitude(rng: &mut impl Rng) -> Self {
                rng.random::<Self>() >> rng.random_range(0..Self::BITS)
            }

            fn near_limit(rng: &mut impl Rng) -> Self {
                let root = Self::MAX.isqrt();
                pick(&[Self::MIN, -root, 0, root, Self::MAX], rng)
                    .saturating_add(rng.random_range(-2..=2))
            }
        }
    };
}

float_coordinate!(f64, u64);
float_coordinate!(f32, u32);
integer_coordinate!(i64);
integer_coordinate!(i32);

fn fraction(numerator: impl Into<BigInt>, denominator: impl Into<BigInt>) -> Rational {
    let text = format!("{}/{}", numerator.into(), denominator.into());
    text.parse().expect("the denominator is positive")
}

impl TestCoordinate for Rational {
    const NAME: &str = "rational";

    fn exact(&self) -> Exact {
        let text = self.to_string();
        match text.parse::<i64>() {
            Ok(integer) => integer.into(),
            Err(_) => text.parse::<BigRational>().expect("a fraction").into(),
        }
    }

    fn from_integer(integer: i32) -> Self {
        i64::from(integer).into()
    }

    fn from_unit(unit: f64) -> Self {
        const DENOMINATOR: i64 = 3 * 7 * 1_000_000_000;
        fraction((unit * DENOMINATOR as f64) as i64, DENOMINATOR)
    }

    fn any_magnitude(rng: &mut impl Rng) -> Self {
        let numerator = BigInt::from(i64::any_magnitude(rng)) << rng.random_range(0..1200);
        let denominator = BigInt::from(rng.random_range(1..100)) << rng.random_range(0..1200);
        fraction(numerator, denominator)
    }

    fn near_limit(rng: &mut impl Rng) -> Self {
        let numerator = BigInt::from(i64::near_limit(rng)) + rng.random_range(-1..=1);
        fraction(numerator, pick(&[1, 3, i64::MAX - 1, i64::MAX], rng))
    }
}
