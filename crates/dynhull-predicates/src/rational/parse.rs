use std::str::FromStr;

use super::Rational;
use crate::backend::{self, Integer};

/// The most digits that a number may stand for, counting those its exponent adds.
const MOST_DIGITS: usize = 10_000;

/// Why text is not a [`Rational`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ParseRationalError {
    /// It is neither a decimal nor a quotient of integers.
    #[error("expected a number such as 12, -0.25, 3e-8 or 1/3")]
    Malformed,
    /// It divides by zero.
    #[error("the denominator is zero")]
    ZeroDenominator,
    /// Written out without an exponent, it would pass 10,000 digits.
    #[error(
        "a rational may have at most {MOST_DIGITS} digits, counting those that its exponent adds"
    )]
    TooLong,
}

use ParseRationalError::{Malformed, TooLong, ZeroDenominator};

impl FromStr for Rational {
    type Err = ParseRationalError;

    /// Reads `12`, `-0.25`, `3e-8` or `1/3` exactly.
    fn from_str(text: &str) -> Result<Self, Self::Err> {
        if text.contains('/') {
            Rational::parse_quotient(text, MOST_DIGITS)
        } else {
            parse_decimal(text)
        }
    }
}

impl Rational {
    /// Reads an integer or a quotient of two, which is all that `Display` writes.
    pub(crate) fn parse_quotient(
        text: &str,
        most_digits: usize,
    ) -> Result<Self, ParseRationalError> {
        let (top, bottom) = text.split_once('/').unwrap_or((text, "1"));
        let (top, bottom) = (
            parse_integer(top, most_digits)?,
            parse_integer(bottom, most_digits)?,
        );
        if i64::try_from(&bottom) == Ok(0) {
            return Err(ZeroDenominator);
        }
        Ok(Rational::from_ratio(backend::ratio(top, bottom)))
    }
}

fn parse_decimal(text: &str) -> Result<Rational, ParseRationalError> {
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, decimals) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    if !decimals.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(Malformed);
    }
    digits_of(exponent)?;
    let exponent: i32 = exponent.parse().map_err(|_| TooLong)?;
    // A missing leading zero counts, so that whatever is read can be printed and read again.
    let implied = exponent.unsigned_abs() as usize + usize::from(digits_of(whole).is_err());
    let room = MOST_DIGITS.checked_sub(implied).ok_or(TooLong)?;
    let digits = parse_integer(&[whole, decimals].concat(), room)?;
    let power_of_ten = |power: usize| parse_integer(&format!("1{}", "0".repeat(power)), usize::MAX);
    let top = digits * power_of_ten(exponent.max(0) as usize)?;
    let bottom = power_of_ten(decimals.len() + exponent.min(0).unsigned_abs() as usize)?;
    Ok(Rational::from_ratio(backend::ratio(top, bottom)))
}

/// Checks the form first, since the backends differ in what else they accept.
fn parse_integer(text: &str, most_digits: usize) -> Result<Integer, ParseRationalError> {
    if digits_of(text)?.len() > most_digits {
        return Err(TooLong);
    }
    text.parse().map_err(|_| Malformed)
}

fn digits_of(integer: &str) -> Result<&str, ParseRationalError> {
    let digits = integer.strip_prefix(['+', '-']).unwrap_or(integer);
    let well_formed = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
    well_formed.then_some(digits).ok_or(Malformed)
}
