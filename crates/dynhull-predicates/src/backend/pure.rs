use num_traits::ToPrimitive;

pub(crate) use num_bigint::BigInt as Integer;
pub(crate) use num_rational::BigRational as Ratio;

/// The length of the magnitude in binary.
pub(crate) fn bits(integer: &Integer) -> i32 {
    integer.bits() as i32
}

/// The ratio in lowest terms. The denominator is not zero.
pub(crate) fn ratio(numerator: Integer, denominator: Integer) -> Ratio {
    Ratio::new(numerator, denominator)
}

pub(crate) fn nearest_f64(ratio: &Ratio) -> f64 {
    ratio.to_f64().unwrap_or(f64::NAN)
}
