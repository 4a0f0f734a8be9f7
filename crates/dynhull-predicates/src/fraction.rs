//! Exact arithmetic without division, in machine integers or in big ones.

use std::cmp::Ordering;
use std::ops::{Add, Mul, Sub};

use crate::Rational;
use crate::backend::{self, Integer};
use crate::estimate::times_power_of_two;

/// `numerator / denominator · 2^exponent`, never reduced. The denominator is positive.
#[derive(Clone, Copy, Debug)]
pub struct Fraction<W> {
    numerator: W,
    denominator: W,
    exponent: i32,
}

/// A machine integer, or `None` once it has overflowed.
#[derive(Clone, Copy, Debug)]
pub struct Checked(Option<i128>);

pub(crate) type Small = Fraction<Checked>;
pub(crate) type Big = Fraction<Integer>;

pub(crate) trait Whole: Clone {
    fn plus(self, other: Self) -> Self;
    fn negated(self) -> Self;
    fn times(self, other: &Self) -> Self;
    fn doubled(self, times: u32) -> Self;
    fn surely_equals(&self, other: &Self) -> bool;
}

impl Whole for Checked {
    #[inline]
    fn plus(self, other: Self) -> Self {
        Checked(self.0.zip(other.0).and_then(|(a, b)| a.checked_add(b)))
    }

    #[inline]
    fn negated(self) -> Self {
        Checked(self.0.and_then(i128::checked_neg))
    }

    #[inline]
    fn times(self, other: &Self) -> Self {
        Checked(self.0.zip(other.0).and_then(|(a, b)| a.checked_mul(b)))
    }

    #[inline]
    fn doubled(self, times: u32) -> Self {
        Checked(self.0.and_then(|value| match value {
            0 => Some(0),
            _ => (times < value.unsigned_abs().leading_zeros()).then(|| value << times),
        }))
    }

    #[inline]
    fn surely_equals(&self, other: &Self) -> bool {
        self.0.is_some() && self.0 == other.0
    }
}

impl Whole for Integer {
    fn plus(self, other: Self) -> Self {
        self + other
    }

    fn negated(self) -> Self {
        -self
    }

    fn times(self, other: &Self) -> Self {
        self * other
    }

    fn doubled(self, times: u32) -> Self {
        self << times
    }

    fn surely_equals(&self, other: &Self) -> bool {
        self == other
    }
}

impl Small {
    pub(crate) const OVERFLOWED: Small = Fraction {
        numerator: Checked(None),
        denominator: Checked(None),
        exponent: 0,
    };

    #[inline]
    pub(crate) fn new(numerator: i64, denominator: i64, exponent: i32) -> Self {
        let whole = |value: i64| Checked(Some(value.into()));
        Fraction {
            numerator: whole(numerator),
            denominator: whole(denominator),
            exponent,
        }
    }

    #[inline]
    pub(crate) fn sign(self) -> Option<Ordering> {
        self.numerator.0.map(|numerator| numerator.cmp(&0))
    }
}

impl Big {
    pub(crate) fn new(numerator: Integer, denominator: Integer, exponent: i32) -> Self {
        Fraction {
            numerator,
            denominator,
            exponent,
        }
    }

    pub(crate) fn whole(value: i64) -> Self {
        Big::new(value.into(), 1.into(), 0)
    }

    pub(crate) fn sign(&self) -> Ordering {
        self.numerator.cmp(&Integer::from(0))
    }

    /// The square root of the quotient by a positive divisor, which itself may be far
    /// beyond the range of floats.
    pub(crate) fn root_over(mut self, divisor: Big) -> f64 {
        let magnitude =
            |it: &Big| backend::bits(&it.numerator) - backend::bits(&it.denominator) + it.exponent;
        let root_exponent = (magnitude(&self) - magnitude(&divisor)) / 2;
        self.exponent -= 2 * root_exponent;
        times_power_of_two(self.over(divisor).to_f64().sqrt(), root_exponent)
    }

    /// The quotient in lowest terms. The divisor is not zero.
    pub(crate) fn over(self, divisor: Big) -> Rational {
        let exponent = self.exponent.min(divisor.exponent);
        Rational::from_ratio(backend::ratio(
            self.numerator.doubled(self.exponent.abs_diff(exponent)) * divisor.denominator,
            divisor
                .numerator
                .doubled(divisor.exponent.abs_diff(exponent))
                * self.denominator,
        ))
    }
}

impl<W: Whole> Add for Fraction<W> {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        let exponent = self.exponent.min(other.exponent);
        let ours = self.numerator.doubled(self.exponent.abs_diff(exponent));
        let theirs = other.numerator.doubled(other.exponent.abs_diff(exponent));
        if self.denominator.surely_equals(&other.denominator) {
            return Fraction {
                numerator: ours.plus(theirs),
                denominator: self.denominator,
                exponent,
            };
        }
        Fraction {
            numerator: ours
                .times(&other.denominator)
                .plus(theirs.times(&self.denominator)),
            denominator: self.denominator.times(&other.denominator),
            exponent,
        }
    }
}

impl<W: Whole> Sub for Fraction<W> {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        let numerator = other.numerator.negated();
        self.add(Fraction { numerator, ..other })
    }
}

impl<W: Whole> Mul for Fraction<W> {
    type Output = Self;

    #[inline]
    #[expect(
        clippy::suspicious_arithmetic_impl,
        reason = "exponents add in a product"
    )]
    fn mul(self, other: Self) -> Self {
        Fraction {
            numerator: self.numerator.times(&other.numerator),
            denominator: self.denominator.times(&other.denominator),
            exponent: self.exponent + other.exponent,
        }
    }
}
