//! Numbers in a form that reads back to the same value.

use std::io::{self, Write};

use dynhull::Rational;
use num_bigint::BigUint;

use crate::input::FromText;

/// A coordinate type that can be read and written.
pub trait Number: FromText {
    fn write(&self, out: &mut impl Write) -> io::Result<()>;

    /// For formats that have no fractions. Writes nothing and returns false
    /// if the value has no finite decimal expansion.
    fn write_decimal(&self, out: &mut impl Write) -> io::Result<bool> {
        self.write(out).map(|()| true)
    }
}

impl Number for f64 {
    fn write(&self, out: &mut impl Write) -> io::Result<()> {
        let mut buffer = ryu::Buffer::new();
        let shortest = buffer.format(*self);
        out.write_all(shortest.strip_suffix(".0").unwrap_or(shortest).as_bytes())
    }
}

impl Number for i64 {
    fn write(&self, out: &mut impl Write) -> io::Result<()> {
        super::write_count(out, *self)
    }
}

impl Number for Rational {
    fn write(&self, out: &mut impl Write) -> io::Result<()> {
        write!(out, "{self}")
    }

    fn write_decimal(&self, out: &mut impl Write) -> io::Result<bool> {
        let decimal = finite_decimal(&self.to_string());
        decimal.map_or(Ok(false), |decimal| {
            out.write_all(decimal.as_bytes()).map(|()| true)
        })
    }
}

/// JSON has no infinity, so a number that overflowed is `null` there.
pub fn json_number(number: f64) -> String {
    let mut text = Vec::new();
    match number.is_finite() && number.write(&mut text).is_ok() {
        true => String::from_utf8_lossy(&text).into_owned(),
        false => "null".into(),
    }
}

/// The decimal expansion of a fraction in lowest terms, if it ends.
fn finite_decimal(fraction: &str) -> Option<String> {
    let Some((numerator, denominator)) = fraction.split_once('/') else {
        return Some(fraction.to_owned());
    };
    let magnitude = numerator.trim_start_matches('-');
    let sign = numerator.strip_suffix(magnitude)?;
    let denominator: BigUint = denominator.parse().ok()?;
    // The denominator has no more factors of 2 or of 5 than it has bits.
    let places = usize::try_from(denominator.bits()).ok()?;
    let scaled =
        magnitude.parse::<BigUint>().ok()? * BigUint::from(10_u8).pow(places.try_into().ok()?);
    if &scaled % &denominator != BigUint::ZERO {
        return None;
    }
    let digits = (scaled / denominator).to_string();
    let digits = "0".repeat((places + 1).saturating_sub(digits.len())) + &digits;
    let (whole, decimals) = digits.split_at(digits.len() - places);
    Some(format!("{sign}{whole}.{}", decimals.trim_end_matches('0')))
}
