use std::cmp::Ordering;
use std::hash::Hasher;

use num_traits::float::FloatCore;

use super::{Arithmetic, Coordinate};
use crate::estimate::{Estimate, ROUNDOFF, UNDERFLOW, sign_of_nonzero};
use crate::fraction::{Big, Small};
use crate::polynomial::{Determinant, exact_sign};
use crate::sum::{BinarySum, Dyadic};
use crate::{counters, expansion};

/// Each product is three roundings from the truth. The fourth unit covers the
/// terms of second order, the subtraction, and the rounding of the bound.
const DETERMINANT_ERROR: f64 = 4.0 * ROUNDOFF;

#[inline(always)]
fn determinant_sign([a, b, c, d, e, f, g, h]: [f64; 8]) -> Ordering {
    counters::work(1);
    let (left, right) = ((a - b) * (c - d), (e - f) * (g - h));
    let determinant = left - right;
    // An overflow makes the bound infinite or NaN, and the test false.
    if determinant.abs() > DETERMINANT_ERROR * (left.abs() + right.abs()) + UNDERFLOW {
        sign_of_nonzero(determinant)
    } else {
        close_determinant_sign(a, b, c, d, e, f, g, h)
    }
}

#[cold]
#[inline(never)]
#[expect(
    clippy::too_many_arguments,
    reason = "eight floats travel in registers, an array does not"
)]
fn close_determinant_sign(
    a: f64,
    b: f64,
    c: f64,
    d: f64,
    e: f64,
    f: f64,
    g: f64,
    h: f64,
) -> Ordering {
    expansion::determinant_sign([a, b, c, d, e, f, g, h])
        .unwrap_or_else(|| exact_sign::<f64, Determinant, 8>([&a, &b, &c, &d, &e, &f, &g, &h]))
}

/// An odd mantissa, or zero, and its power of two.
#[inline]
fn decompose(value: f64) -> (i64, i32) {
    let (mantissa, exponent, sign) = value.integer_decode();
    if mantissa == 0 {
        return (0, 0);
    }
    let zeros = mantissa.trailing_zeros();
    (
        i64::from(sign) * (mantissa >> zeros) as i64,
        i32::from(exponent) + zeros as i32,
    )
}

macro_rules! float_coordinate {
    ($($float:ty),*) => {$(
        impl Coordinate for $float {
            #[inline]
            fn to_f64(&self) -> f64 {
                f64::from(*self)
            }
        }

        impl Dyadic for $float {
            #[inline]
            fn decompose(&self) -> (i64, i32) {
                decompose(self.to_f64())
            }
        }

        impl Arithmetic for $float {
            type ProductSum = BinarySum;

            #[inline]
            fn canonical(self) -> Option<Self> {
                self.is_finite().then_some(self + 0.0)
            }

            #[inline]
            fn from_digit(digit: u8) -> Self {
                digit.into()
            }

            #[inline]
            fn reflected(&self) -> Self {
                0.0 - self
            }

            #[inline]
            fn feed<H: Hasher>(&self, hasher: &mut H) {
                hasher.write_u64(self.to_f64().to_bits());
            }

            #[inline]
            fn estimate(&self) -> Estimate {
                Estimate::exact(self.to_f64())
            }

            #[inline]
            fn small(&self) -> Small {
                let (mantissa, exponent) = self.decompose();
                Small::new(mantissa, 1, exponent)
            }

            fn big(&self) -> Big {
                let (mantissa, exponent) = self.decompose();
                Big::new(mantissa.into(), 1.into(), exponent)
            }

            #[inline]
            fn rounded_difference(&self, other: &Self) -> f64 {
                self.to_f64() - other.to_f64()
            }

            #[inline(always)]
            fn determinant_sign([a, b, c, d, e, f, g, h]: [&Self; 8]) -> Ordering {
                determinant_sign([
                    a.to_f64(), b.to_f64(), c.to_f64(), d.to_f64(),
                    e.to_f64(), f.to_f64(), g.to_f64(), h.to_f64(),
                ])
            }
        }
    )*};
}

float_coordinate!(f64, f32);
