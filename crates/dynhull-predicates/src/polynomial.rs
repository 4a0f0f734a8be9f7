//! The exact sign of any polynomial in the coordinates.

use std::cmp::Ordering;
use std::ops::{Add, Mul, Sub};

use crate::{Coordinate, counters};

/// The arithmetic that a polynomial is written in.
pub(crate) trait Ring:
    Clone + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self>
{
}

impl<R: Clone + Add<Output = R> + Sub<Output = R> + Mul<Output = R>> Ring for R {}

/// A formula written once and evaluated at each precision.
pub(crate) trait Polynomial<const N: usize> {
    fn evaluate<R: Ring>(values: [R; N]) -> R;
}

/// Tries floats with an error bound, then machine integers, then big numbers.
#[inline]
pub(crate) fn sign<C: Coordinate, P: Polynomial<N>, const N: usize>(values: [&C; N]) -> Ordering {
    counters::work(1);
    P::evaluate(values.map(C::estimate))
        .sign()
        .unwrap_or_else(|| exact_sign::<C, P, N>(values))
}

#[cold]
pub(crate) fn exact_sign<C: Coordinate, P: Polynomial<N>, const N: usize>(
    values: [&C; N],
) -> Ordering {
    P::evaluate(values.map(C::small)).sign().unwrap_or_else(|| {
        counters::event("big numbers");
        P::evaluate(values.map(C::big)).sign()
    })
}

/// `(a − b)(c − d) − (e − f)(g − h)`, the form of every predicate of degree two.
pub(crate) struct Determinant;

impl Polynomial<8> for Determinant {
    #[inline]
    fn evaluate<R: Ring>([a, b, c, d, e, f, g, h]: [R; 8]) -> R {
        (a - b) * (c - d) - (e - f) * (g - h)
    }
}
