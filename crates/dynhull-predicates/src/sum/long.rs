//! A fixed-point number that is as wide as its terms need.

use crate::estimate::times_power_of_two;

/// Two digits fit an `i128` with room to spare, and hold more bits than an `f64` keeps.
const DIGIT_BITS: i32 = 60;

/// An exact sum of integers times powers of two.
///
/// Digits run from −2⁵⁹ to 2⁵⁹ − 1. With signed digits a change of sign carries no
/// farther than any other addition, and the leading digit gives sign and magnitude.
/// Products of floats span at most 72 digits, and those of like magnitude three or four.
#[derive(Clone, Debug, Default)]
pub(super) struct LongSum {
    /// Least significant first. The last is not zero.
    digits: Vec<i64>,
    /// The first digit counts units of 2^(`lowest_place` · [`DIGIT_BITS`]).
    lowest_place: i32,
}

impl LongSum {
    /// Adds `integer · 2^exponent`, where the integer is at most 2¹²⁶ in magnitude.
    pub(super) fn add(&mut self, integer: i128, exponent: i32) {
        if integer == 0 {
            return;
        }
        let mut index = self.index_of(exponent.div_euclid(DIGIT_BITS));
        let shift = exponent.rem_euclid(DIGIT_BITS);
        let within_digit = (integer as i64 & ((1 << (DIGIT_BITS - shift)) - 1)) << shift;
        let mut carry = self.add_at(index, within_digit.into()) + (integer >> (DIGIT_BITS - shift));
        while carry != 0 {
            index += 1;
            carry = self.add_at(index, carry);
        }
        while self.digits.last() == Some(&0) {
            self.digits.pop();
        }
    }

    /// The nearest `f64` to the sum times `2^exponent`, wherever that is a normal float.
    pub(super) fn scaled(&self, exponent: i32) -> f64 {
        let mut digits = self.digits.iter().rev().map(|&digit| i128::from(digit));
        let mut next = || digits.next().unwrap_or(0);
        let mut leading = (next() << DIGIT_BITS) + next();
        // Of the two integers around the true value, the odd one rounds as that value does.
        if let Some(rest) = digits.find(|&digit| digit != 0) {
            leading = (leading - i128::from(rest < 0)) | 1;
        }
        let place = self.lowest_place + self.digits.len() as i32 - 2;
        times_power_of_two(leading as f64, place * DIGIT_BITS + exponent)
    }

    #[inline]
    pub(super) fn is_zero(&self) -> bool {
        self.digits.is_empty()
    }

    pub(super) fn clear(&mut self) {
        self.digits.clear();
    }

    /// Odd integers and their exponents, which add up to the sum.
    pub(super) fn terms(&self) -> impl Iterator<Item = (i64, i32)> {
        let digits = self.digits.iter().zip(self.lowest_place..);
        digits
            .filter(|(digit, _)| **digit != 0)
            .map(|(digit, place)| {
                let zeros = digit.trailing_zeros() as i32;
                (digit >> zeros, place * DIGIT_BITS + zeros)
            })
    }

    /// Makes room below the first digit if the place is lower.
    #[inline]
    fn index_of(&mut self, place: i32) -> usize {
        if self.digits.is_empty() {
            self.lowest_place = place;
        } else if place < self.lowest_place {
            self.digits
                .splice(..0, (place..self.lowest_place).map(|_| 0));
            self.lowest_place = place;
        }
        (place - self.lowest_place) as usize
    }

    /// Returns the carry.
    #[inline]
    fn add_at(&mut self, index: usize, amount: i128) -> i128 {
        const SPARE_BITS: i32 = 64 - DIGIT_BITS;
        if index >= self.digits.len() {
            self.digits.resize(index + 1, 0);
        }
        let sum = i128::from(self.digits[index]) + amount;
        let digit = (sum as i64) << SPARE_BITS >> SPARE_BITS;
        self.digits[index] = digit;
        (sum - i128::from(digit)) >> DIGIT_BITS
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_far_digit_breaks_a_tie_in_rounding() {
        let halfway = (1 << 53) + 1;
        for exponent in -70..70 {
            for sign in [1, -1] {
                let rounded = [-1, 0, 1].map(|nudge| {
                    let mut sum = LongSum::default();
                    sum.add(sign * halfway, exponent);
                    sum.add(sign * nudge, -2000);
                    sum.scaled(-exponent) as i128 * sign
                });
                assert_eq!(rounded, [halfway - 1, halfway - 1, halfway + 1]);
            }
        }
    }
}
