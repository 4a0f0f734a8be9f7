//! Exact fractions of any size.

mod parse;

use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::{Arc, LazyLock};

pub use parse::ParseRationalError;

use crate::backend::{self, Ratio};
use crate::coordinate::{Arithmetic, Coordinate};
use crate::estimate::Estimate;
use crate::fraction::{Big, Small};
use crate::polynomial::{self, Determinant};
use crate::sum::RationalSum;

/// An exact fraction of any size, cheap to clone.
///
/// It is read from text or made from another coordinate, and with the `rug`
/// feature converts to and from `rug::Rational`. Costs stated as O(1) take the
/// number of digits as constant.
///
/// ```
/// use dynhull_predicates::Rational;
///
/// let tenth: Rational = "0.1".parse()?;
/// assert_eq!(tenth, "1/10".parse()?);
/// assert_eq!(tenth.to_string(), "1/10");
/// assert_eq!(tenth.to_f64(), 0.1);
/// # Ok::<(), dynhull_predicates::ParseRationalError>(())
/// ```
#[derive(Clone)]
pub struct Rational(Arc<Precisions>);

/// One value in the form that each stage of a predicate reads.
struct Precisions {
    nearest: f64,
    small: Option<(i64, i64)>,
    exact: Ratio,
}

impl Rational {
    /// The fraction in lowest terms, or `None` if the denominator is zero. O(1).
    pub fn new(numerator: i64, denominator: i64) -> Option<Self> {
        (denominator != 0)
            .then(|| Self::from_ratio(backend::ratio(numerator.into(), denominator.into())))
    }

    /// The nearest `f64`, which is infinite beyond that type's range. O(1).
    pub fn to_f64(&self) -> f64 {
        self.0.nearest
    }

    pub(crate) fn from_ratio(exact: Ratio) -> Self {
        let small = i64::try_from(exact.numer())
            .ok()
            .zip(i64::try_from(exact.denom()).ok());
        let is_exact_float = |whole: i64| whole.unsigned_abs() <= 1 << f64::MANTISSA_DIGITS;
        let nearest = match small {
            Some((top, bottom)) if is_exact_float(top) && is_exact_float(bottom) => {
                top as f64 / bottom as f64
            }
            _ => backend::nearest_f64(&exact),
        };
        Rational(Arc::new(Precisions {
            nearest,
            small,
            exact,
        }))
    }

    pub(crate) fn ratio(&self) -> &Ratio {
        &self.0.exact
    }
}

impl From<i64> for Rational {
    fn from(value: i64) -> Self {
        Self::from_ratio(backend::ratio(value.into(), 1.into()))
    }
}

impl Ord for Rational {
    fn cmp(&self, other: &Self) -> Ordering {
        // Rounding is monotone, so floats that differ settle it.
        match self.0.nearest.partial_cmp(&other.0.nearest) {
            Some(order) if order.is_ne() => order,
            _ if self == other => Ordering::Equal,
            _ => self.ratio().cmp(other.ratio()),
        }
    }
}

impl PartialOrd for Rational {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Rational {
    fn eq(&self, other: &Self) -> bool {
        let (ours, theirs) = (self.ratio(), other.ratio());
        ours.numer() == theirs.numer() && ours.denom() == theirs.denom()
    }
}

impl Eq for Rational {}

impl Hash for Rational {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        (self.ratio().numer(), self.ratio().denom()).hash(hasher);
    }
}

impl fmt::Display for Rational {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self.ratio(), formatter)
    }
}

impl fmt::Debug for Rational {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

impl Coordinate for Rational {
    fn to_f64(&self) -> f64 {
        self.0.nearest
    }

    fn to_rational(&self) -> Option<Rational> {
        Some(self.clone())
    }
}

impl Arithmetic for Rational {
    const SUBTRACTS_CHEAPLY: bool = false;

    type ProductSum = RationalSum;

    fn canonical(self) -> Option<Self> {
        Some(self)
    }

    fn from_digit(digit: u8) -> Self {
        static DIGITS: LazyLock<[Rational; 10]> =
            LazyLock::new(|| std::array::from_fn(|digit| Rational::from(digit as i64)));
        DIGITS[usize::from(digit)].clone()
    }

    fn reflected(&self) -> Self {
        Self::from_ratio(-self.ratio().clone())
    }

    fn feed<H: Hasher>(&self, hasher: &mut H) {
        self.hash(hasher);
    }

    fn estimate(&self) -> Estimate {
        Estimate::rounded(self.0.nearest)
    }

    fn small(&self) -> Small {
        self.0.small.map_or(Small::OVERFLOWED, |(top, bottom)| {
            Small::new(top, bottom, 0)
        })
    }

    fn big(&self) -> Big {
        Big::new(
            self.ratio().numer().clone(),
            self.ratio().denom().clone(),
            0,
        )
    }

    fn rounded_difference(&self, other: &Self) -> f64 {
        Self::from_ratio(self.ratio().clone() - other.ratio()).to_f64()
    }

    fn determinant_sign(values: [&Self; 8]) -> Ordering {
        polynomial::sign::<Self, Determinant, 8>(values)
    }
}
