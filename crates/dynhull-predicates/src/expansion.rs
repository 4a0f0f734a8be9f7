//! Exact determinants of floats in floats alone, so that a tie allocates nothing.
//!
//! Every difference and product is split into its rounded value and the exact
//! remainder. That needs operands far from overflow and underflow.

use std::cmp::Ordering;

use crate::estimate::sign_of_nonzero;

/// Products of factors in this range, and their remainders, are normal floats.
const SAFE_FACTORS: std::ops::RangeInclusive<f64> = 1e-130..=1e130;

/// The sign of `(a − b)(c − d) − (e − f)(g − h)`, unless a factor is out of range.
#[inline]
pub(crate) fn determinant_sign([a, b, c, d, e, f, g, h]: [f64; 8]) -> Option<Ordering> {
    let factors = [
        two_sum(a, -b),
        two_sum(c, -d),
        two_sum(e, -f),
        two_sum(g, -h),
    ];
    let [[p, p_rest], [q, q_rest], [r, r_rest], [s, s_rest]] = factors;
    if p_rest.abs() + q_rest.abs() + r_rest.abs() + s_rest.abs() != 0.0 {
        return sign_with_remainders(factors);
    }
    // Rounding is monotone, so the remainders matter only between equal products.
    (is_safe(p) & is_safe(q) & is_safe(r) & is_safe(s))
        .then(|| two_product(p, q).partial_cmp(&two_product(r, s)))?
}

#[inline(never)]
fn sign_with_remainders(factors: [[f64; 2]; 4]) -> Option<Ordering> {
    if !factors.as_flattened().iter().all(|&part| is_safe(part)) {
        return None;
    }
    let [p, q, r, s] = factors;
    let mut sum = Expansion::default();
    for (i, j) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
        let (left, right) = (two_product(p[i], q[j]), two_product(r[i], s[j]));
        for (left, right) in left
            .into_iter()
            .zip(right)
            .filter(|(left, right)| left != right)
        {
            sum.add(left);
            sum.add(-right);
        }
    }
    Some(sum.sign())
}

#[inline]
fn is_safe(factor: f64) -> bool {
    (factor == 0.0) | SAFE_FACTORS.contains(&factor.abs())
}

/// The rounded sum and what rounding left out.
#[inline]
pub(crate) fn two_sum(a: f64, b: f64) -> [f64; 2] {
    let sum = a + b;
    let b_share = sum - a;
    [sum, (a - (sum - b_share)) + (b - b_share)]
}

/// The rounded product and what rounding left out.
#[inline]
fn two_product(a: f64, b: f64) -> [f64; 2] {
    let halves = |value: f64| {
        let scaled = value * ((1 << 27) + 1) as f64;
        let high = scaled - (scaled - value);
        (high, value - high)
    };
    let ((a_high, a_low), (b_high, b_low)) = (halves(a), halves(b));
    let product = a * b;
    [
        product,
        a_low * b_low - (product - a_high * b_high - a_low * b_high - a_high * b_low),
    ]
}

/// An exact sum, as nonzero floats of rising magnitude whose bits do not overlap.
#[derive(Default)]
struct Expansion {
    parts: [f64; 16],
    len: usize,
}

impl Expansion {
    fn add(&mut self, mut carry: f64) {
        let mut kept = 0;
        for index in 0..self.len {
            [carry, self.parts[kept]] = two_sum(carry, self.parts[index]);
            kept += usize::from(self.parts[kept] != 0.0);
        }
        self.parts[kept] = carry;
        self.len = kept + usize::from(carry != 0.0);
    }

    fn sign(&self) -> Ordering {
        self.parts[..self.len]
            .last()
            .map_or(Ordering::Equal, |&part| sign_of_nonzero(part))
    }
}
