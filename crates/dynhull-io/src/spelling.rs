//! The ways in which people and spreadsheets write a number.

use crate::decode::{all_blank, is_blank, legible};
use crate::options::DecimalMark;

pub const DEGREE_SIGNS: [char; 3] = ['°', 'º', '˚'];

/// What typesetting and word processors make of a minus sign.
const DASHES: [char; 8] = ['−', '‐', '‑', '‒', '–', '—', '﹣', '－'];

/// The field without what surrounds a number, with an ASCII minus sign, and with `e` for
/// the `D` of Fortran's exponent.
pub fn bare(field: &[u8]) -> String {
    let text = legible(field);
    let uncommented = text.split_once(" #").map_or(&*text, |(before, _)| before);
    let mut text = uncommented
        .trim_matches(|character| is_blank(character) || matches!(character, '"' | '\''))
        .trim_end_matches(DEGREE_SIGNS)
        .trim_end()
        .chars()
        .map(in_ascii)
        .collect::<String>();
    // Without a point or a sign, "3d4" is more likely a label.
    if let Some((mantissa, exponent)) = text.split_once(['D', 'd', 'Q', 'q'])
        && (mantissa.contains('.') || exponent.starts_with(['+', '-']) || exponent == "0")
        && mantissa.ends_with(|last: char| last.is_ascii_digit() || last == '.')
    {
        text = format!("{mantissa}e{exponent}");
    }
    text
}

/// Full-width digits and marks, which East Asian keyboards type, are ASCII at an offset.
fn in_ascii(character: char) -> char {
    match character {
        _ if DASHES.contains(&character) => '-',
        '＋'..='９' => char::from((u32::from(character) - 0xfee0) as u8),
        _ => character,
    }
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

/// Whether the field is a number under either decimal mark. 0xef starts a full-width digit.
pub fn is_number(field: &[u8]) -> bool {
    field
        .iter()
        .any(|byte| byte.is_ascii_digit() || *byte == 0xef)
        && {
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

/// Whether the field is empty, or is what some program writes for an empty one.
pub fn is_vacant(field: &[u8]) -> bool {
    let stand_ins = ["na", "n/a", "<na>", "nan", "null", "none", "\\n", "-", "?"];
    all_blank(field) || is_any_of(field, &stand_ins) || starts_with_formula_error(field)
}

/// Whether the text is one of the words, in any letter case.
pub fn is_any_of(text: &[u8], words: &[&str]) -> bool {
    words
        .iter()
        .any(|word| text.eq_ignore_ascii_case(word.as_bytes()))
}

/// The value of a field of digits alone.
pub fn count(field: &[u8]) -> Option<u64> {
    field.first().filter(|first| first.is_ascii_digit())?;
    str::from_utf8(field).ok()?.parse().ok()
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
