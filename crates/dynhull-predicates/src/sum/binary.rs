//! An exact sum that is three machine words while its terms are of like magnitude.

use super::long::LongSum;

/// The words take terms whose exponent is at most this much above their own.
const MOST_SHIFT: u32 = 62;

/// After a term that the words could not take, their exponent is this far below that term's.
const REACH_BELOW: i32 = 35;

/// A table, since the compiler would turn a product with `1 << shift` back into slower shifts.
const POWERS_OF_TWO: [i64; MOST_SHIFT as usize + 1] = {
    let (mut powers, mut exponent) = ([0; _], 0);
    while exponent < powers.len() {
        powers[exponent] = 1 << exponent;
        exponent += 1;
    }
    powers
};

/// For an exponent of a normal float.
#[inline(always)]
fn power_of_two(exponent: i32) -> f64 {
    f64::from_bits(((f64::MAX_EXP - 1 + exponent) as u64) << (f64::MANTISSA_DIGITS - 1))
}

/// An exact sum of integers times powers of two.
///
/// Its value is (`high` · 2⁶⁴ + `low`) · 2^`exponent` + `rest`. The rest is zero unless some term
/// that is in the sum now is out of the words' reach.
#[derive(Clone, Debug, Default)]
pub struct BinarySum {
    high: i128,
    low: u64,
    exponent: i32,
    rest: LongSum,
}

impl BinarySum {
    /// Adds `integer · 2^exponent`, where the integer is at most 2¹²⁶ in magnitude.
    #[inline(always)]
    pub(crate) fn add(&mut self, integer: i128, exponent: i32) {
        let shift = (exponent - self.exponent) as u32;
        if shift > MOST_SHIFT || !self.add_shifted(integer, shift) {
            self.add_and_recentre(integer, exponent);
        }
    }

    /// Adds `integer · 2^shift` to the words, unless they would overflow.
    #[inline(always)]
    fn add_shifted(&mut self, integer: i128, shift: u32) -> bool {
        // Two multiplications take fewer instructions than shifting three words does.
        let factor = POWERS_OF_TWO[shift as usize];
        let low = u128::from(integer as u64) * u128::from(factor as u64) + u128::from(self.low);
        let high = (integer >> 64) * i128::from(factor) + (low >> 64) as i128;
        let Some(high) = self.high.checked_add(high) else {
            return false;
        };
        (self.high, self.low) = (high, low as u64);
        true
    }

    #[cold]
    #[inline(never)]
    fn add_and_recentre(&mut self, integer: i128, exponent: i32) {
        if integer == 0 {
            return;
        }
        let mut total = std::mem::take(&mut self.rest);
        self.add_words_to(&mut total);
        total.add(integer, exponent);
        (self.high, self.low, self.exponent) = (0, 0, exponent - REACH_BELOW);
        let fits = total.terms().all(|(digit, exponent)| {
            // The digit itself takes the part of the shift that is too much for `add_shifted`.
            let (digit, shift) = (i128::from(digit), exponent - self.exponent);
            let own = (shift - MOST_SHIFT as i32).max(0) as u32;
            shift >= 0
                && own + 2 <= digit.abs().leading_zeros()
                && self.add_shifted(digit << own, shift as u32 - own)
        });
        if fits {
            total.clear();
        } else {
            (self.high, self.low) = (0, 0);
        }
        self.rest = total;
    }

    fn add_words_to(&self, total: &mut LongSum) {
        total.add(self.low.into(), self.exponent);
        total.add((self.high as u64).into(), self.exponent + 64);
        total.add(self.high >> 64, self.exponent + 128);
    }

    /// The nearest `f64` to the sum times `2^exponent`, wherever that is a normal float.
    /// Elsewhere too it depends on the sum's value alone.
    #[inline]
    pub(crate) fn scaled(&self, exponent: i32) -> f64 {
        let place = self.exponent + exponent;
        if !self.rest.is_zero() || !(-900..800).contains(&place) {
            return self.scaled_in_full(exponent);
        }
        // The words are moved up until the first holds the leading 63 bits and the sign.
        let (mut words, mut place) = (
            [(self.high >> 64) as u64, self.high as u64, self.low],
            place + 128,
        );
        let is_only_a_sign = |words: [u64; 3]| words[0] as i64 == words[1] as i64 >> 63;
        if is_only_a_sign(words) {
            (words, place) = ([words[1], words[2], 0], place - 64);
            if is_only_a_sign(words) {
                return words[1] as i64 as f64 * power_of_two(place - 64);
            }
        }
        let spare_bits = ((words[0] ^ (words[0] as i64 >> 63) as u64) << 1 | 1).leading_zeros();
        let leading = words[0] << spare_bits | words[1] >> 1 >> (63 - spare_bits);
        // Of the two integers around the true value, the odd one rounds as that value does.
        let is_inexact = words[1] << spare_bits | words[2] != 0;
        (leading | u64::from(is_inexact)) as i64 as f64 * power_of_two(place - spare_bits as i32)
    }

    #[cold]
    fn scaled_in_full(&self, exponent: i32) -> f64 {
        let mut total = self.rest.clone();
        self.add_words_to(&mut total);
        total.scaled(exponent)
    }
}

#[cfg(test)]
mod tests {
    use std::collections::VecDeque;

    use rand::rngs::SmallRng;
    use rand::{Rng, SeedableRng};

    use super::*;
    use crate::sum::{Dyadic, Factor};

    /// Products of floats come and go, of like and unlike magnitudes, down to zero and up to the greatest.
    #[test]
    fn the_words_agree_with_the_long_sum_and_hold_all_that_is_in_reach() {
        let rng = &mut SmallRng::seed_from_u64(1);
        let (mut sum, mut long) = (BinarySum::default(), LongSum::default());
        let mut present = VecDeque::new();
        for exponents in [
            1020..1021,
            990..1030,
            950..1100,
            0..2047,
            0..3,
            2044..2047,
            1000..1009,
        ] {
            for _ in 0..5000 {
                let is_removal = present.len() > 4;
                let [a, b] = present.pop_front_if(|_| is_removal).unwrap_or_else(|| {
                    let factors = [(); 2].map(|()| {
                        let fraction = rng.random::<u64>() << rng.random_range(0..64) >> 12;
                        let sign = rng.random::<u64>() << 63;
                        f64::from_bits(sign | rng.random_range(exponents.clone()) << 52 | fraction)
                    });
                    present.push_back(factors);
                    factors
                });
                let (integer, exponent) = a.times(&b, is_removal);
                sum.add(integer, exponent);
                let (a, b) = (if is_removal { -a } else { a }.decompose(), b.decompose());
                long.add(i128::from(a.0) * i128::from(b.0), a.1 + b.1);
                assert_eq!(sum.scaled(-1).to_bits(), long.scaled(-1).to_bits());

                let is_in_reach =
                    |[a, b]: &[f64; 2]| (a.times(b, false).1 - sum.exponent) as u32 <= MOST_SHIFT;
                assert!(sum.rest.is_zero() || !present.iter().all(is_in_reach));
            }
        }
    }

    #[test]
    fn the_words_overflow_into_the_long_sum() {
        let mut sum = BinarySum::default();
        sum.add(1, REACH_BELOW - MOST_SHIFT as i32 + 100);
        for count in 1..20 {
            sum.add(1 << 126, 100);
            assert_eq!(sum.scaled(-226), f64::from(count));
        }
        assert!(!sum.rest.is_zero() || sum.exponent == 100 - REACH_BELOW);
    }
}
