//! The five coordinate types, and what the predicates need of each.

mod float;
mod integer;

use std::cmp::Ordering;
use std::fmt::{Debug, Display};
use std::hash::Hasher;

use crate::Rational;
use crate::estimate::Estimate;
use crate::fraction::{Big, Small};
use crate::sum::ProductSum;

/// A number type that points are made of: `f64`, `f32`, `i64`, `i32` or [`Rational`].
///
/// The trait is sealed, since exactness is proved type by type. What it inherits from `Arithmetic`
/// is private to this crate, and may change in any release.
pub trait Coordinate:
    Arithmetic + Clone + Debug + Display + PartialOrd + Send + Sync + 'static
{
    /// The nearest `f64`. O(1).
    fn to_f64(&self) -> f64;

    /// The same value exactly, or `None` for NaN and the infinities. O(1).
    fn to_rational(&self) -> Option<Rational> {
        self.clone()
            .canonical()
            .map(|finite| finite.big().over(Big::whole(1)))
    }
}

/// The sealed part of [`Coordinate`], which no other crate may call. All but `canonical` take finite
/// values.
#[doc(hidden)]
pub trait Arithmetic: Sized {
    /// Whether `rounded_difference` is a few instructions, and never underflows.
    const SUBTRACTS_CHEAPLY: bool = true;

    type ProductSum: ProductSum<Self>;

    /// `None` unless finite; negative zero becomes zero.
    fn canonical(self) -> Option<Self>;
    fn from_digit(digit: u8) -> Self;
    /// The mirror image about a centre that is fixed for the type. Never overflows.
    fn reflected(&self) -> Self;
    fn feed<H: Hasher>(&self, hasher: &mut H);

    fn estimate(&self) -> Estimate;
    fn small(&self) -> Small;
    fn big(&self) -> Big;

    /// `self − other`, rounded once.
    fn rounded_difference(&self, other: &Self) -> f64;
    /// The sign of `(a − b)(c − d) − (e − f)(g − h)`.
    fn determinant_sign(values: [&Self; 8]) -> Ordering;
}
