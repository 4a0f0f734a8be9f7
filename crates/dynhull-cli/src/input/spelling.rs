//! The ways in which people and spreadsheets write a number.

use super::decode::{is_blank, legible};
use super::options::DecimalMark;

/// The field without what surrounds a number, and with an ASCII minus sign.
pub fn bare(field: &[u8]) -> String {
    let text = legible(field);
    let uncommented = text.split_once(" #").map_or(&*text, |(before, _)| before);
    uncommented
        .trim_matches(|character| is_blank(character) || matches!(character, '"' | '\''))
        .trim_end_matches('°')
        .replace('−', "-")
}

/// The [`bare`] number with a decimal point and no grouping, if it is one under this mark.
pub fn plain(text: &str, mark: DecimalMark) -> Option<String> {
    let is_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    let is_integer = |part: &str| !unsigned(part).is_empty() && is_digits(unsigned(part));
    if let Some((numerator, denominator)) = text.split_once('/') {
        return (is_integer(numerator) && is_integer(denominator)).then(|| text.to_owned());
    }
    let (mark, other_mark) = match mark {
        DecimalMark::Point => ('.', ','),
        DecimalMark::Comma => (',', '.'),
    };
    let magnitude = unsigned(text);
    let sign = &text[..text.len() - magnitude.len()];
    let (mantissa, exponent) =
        magnitude.split_at(magnitude.find(['e', 'E']).unwrap_or(magnitude.len()));
    let (whole, decimals) = mantissa.split_once(mark).unwrap_or((mantissa, ""));
    // "1," is a number before a delimiter, and "5 250" is two numbers.
    let has_decimal_comma = mark == ',' && whole.len() < mantissa.len();
    let is_separator = |character| {
        [other_mark, '\'', '’', '\u{a0}', '\u{202f}'].contains(&character)
            || (character == ' ' && has_decimal_comma)
    };
    let mut groups = whole.split(is_separator);
    let first = groups.next()?;
    let grouped_in_threes = first.len() == whole.len()
        || ((1..=3).contains(&first.len())
            && !first.starts_with('0')
            && groups.all(|group| group.len() == 3 && is_digits(group)));
    let well_formed = is_digits(first)
        && grouped_in_threes
        && is_digits(decimals)
        && !(decimals.is_empty() && (whole.is_empty() || has_decimal_comma))
        && (exponent.is_empty() || is_integer(&exponent[1..]));
    let point = if decimals.is_empty() { "" } else { "." };
    well_formed.then(|| {
        [
            sign,
            &whole.replace(is_separator, ""),
            point,
            decimals,
            exponent,
        ]
        .concat()
    })
}

/// Whether the field is a number under either decimal mark.
pub fn is_number(field: &[u8]) -> bool {
    field.iter().any(u8::is_ascii_digit) && {
        let text = bare(field);
        plain(&text, DecimalMark::Point).is_some() || plain(&text, DecimalMark::Comma).is_some()
    }
}

/// Whether the field stands for a value, though perhaps a damaged or missing one, and not for a name.
pub fn resembles_number(field: &[u8]) -> bool {
    let text = bare(field).to_lowercase();
    unsigned(&text).starts_with(|first: char| first.is_ascii_digit() || first == '.')
        || starts_with_formula_error(field)
        || ["na", "n/a", "nan", "null", "none", "inf", "infinity"].contains(&unsigned(&text))
}

/// Whether a spreadsheet wrote this in place of a value that it could not compute.
pub fn starts_with_formula_error(bytes: &[u8]) -> bool {
    let errors = [
        "#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!",
    ];
    errors
        .iter()
        .any(|error| bytes.starts_with(error.as_bytes()))
}

pub fn unsigned(text: &str) -> &str {
    text.strip_prefix(['+', '-']).unwrap_or(text)
}
