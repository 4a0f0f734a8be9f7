use std::cmp::Ordering;
use std::hash::{Hash, Hasher};

use super::{Arithmetic, Coordinate};
use crate::counters;
use crate::estimate::Estimate;
use crate::fraction::{Big, Small};
use crate::sum::{BinarySum, Dyadic};

/// `(a − b)(c − d)` as a sign and a magnitude, since it can need 129 bits.
fn wide_product(a: i64, b: i64, c: i64, d: i64) -> (i8, u128) {
    (
        a.cmp(&b) as i8 * c.cmp(&d) as i8,
        u128::from(a.abs_diff(b)) * u128::from(c.abs_diff(d)),
    )
}

#[inline]
fn determinant_sign([a, b, c, d, e, f, g, h]: [i64; 8]) -> Ordering {
    counters::work(1);
    if let (Some(p), Some(q), Some(r), Some(s)) = (
        a.checked_sub(b),
        c.checked_sub(d),
        e.checked_sub(f),
        g.checked_sub(h),
    ) {
        return (i128::from(p) * i128::from(q)).cmp(&(i128::from(r) * i128::from(s)));
    }
    match (wide_product(a, b, c, d), wide_product(e, f, g, h)) {
        ((-1, left), (-1, right)) => right.cmp(&left),
        (left, right) => left.cmp(&right),
    }
}

macro_rules! integer_coordinate {
    ($($integer:ty),*) => {$(
        impl Coordinate for $integer {
            #[inline]
            fn to_f64(&self) -> f64 {
                *self as f64
            }
        }

        impl Dyadic for $integer {
            #[inline]
            fn decompose(&self) -> (i64, i32) {
                ((*self).into(), 0)
            }
        }

        impl Arithmetic for $integer {
            type ProductSum = BinarySum;

            #[inline]
            fn canonical(self) -> Option<Self> {
                Some(self)
            }

            #[inline]
            fn from_digit(digit: u8) -> Self {
                digit.into()
            }

            /// About −½, which maps the type's range onto itself.
            #[inline]
            fn reflected(&self) -> Self {
                !self
            }

            #[inline]
            fn feed<H: Hasher>(&self, hasher: &mut H) {
                self.hash(hasher);
            }

            #[inline]
            fn estimate(&self) -> Estimate {
                if i64::from(*self).unsigned_abs() <= 1 << f64::MANTISSA_DIGITS {
                    Estimate::exact(self.to_f64())
                } else {
                    Estimate::rounded(self.to_f64())
                }
            }

            #[inline]
            fn small(&self) -> Small {
                Small::new((*self).into(), 1, 0)
            }

            fn big(&self) -> Big {
                Big::whole((*self).into())
            }

            #[inline]
            fn rounded_difference(&self, other: &Self) -> f64 {
                let distance = self.abs_diff(*other) as f64;
                if self < other { -distance } else { distance }
            }

            #[inline]
            fn determinant_sign(values: [&Self; 8]) -> Ordering {
                determinant_sign(values.map(|&value| value.into()))
            }
        }
    )*};
}

integer_coordinate!(i64, i32);
