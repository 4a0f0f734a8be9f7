//! Longitudes and latitudes as navigators write them: `1.5° W`, `N 48.2`, `40°26'46"N`.

use crate::decode::{is_blank, legible};
use crate::spelling::{DEGREE_SIGNS, bare, count, is_any_of, is_number, unsigned};

#[derive(Clone, Copy, PartialEq)]
pub enum Hemisphere {
    East,
    West,
    North,
    South,
}

impl Hemisphere {
    /// Reads a letter or a word, in any letter case.
    pub fn of(field: &[u8]) -> Option<Self> {
        use Hemisphere::*;
        let names = [
            (East, ["e", "east"]),
            (West, ["w", "west"]),
            (North, ["n", "north"]),
            (South, ["s", "south"]),
        ];
        let named = names.iter().find(|(_, names)| is_any_of(field, names));
        named.map(|&(hemisphere, _)| hemisphere)
    }

    /// 0 for x, 1 for y.
    pub fn axis(self) -> usize {
        usize::from(matches!(self, Hemisphere::North | Hemisphere::South))
    }

    pub fn is_negative(self) -> bool {
        matches!(self, Hemisphere::West | Hemisphere::South)
    }
}

/// A number with a hemisphere, or with minutes, or with both.
pub struct Angle {
    pub magnitude: Magnitude,
    pub hemisphere: Option<Hemisphere>,
    /// Whether it has a degree sign or decimals, and so is no label such as `S1`.
    pub is_unmistakable: bool,
}

/// The value, with the sign that its hemisphere gives it.
pub enum Magnitude {
    Decimal(String),
    Ratio(i64, i64),
    /// Negative, and yet north or east.
    Contradictory,
}

impl Angle {
    pub fn of(field: &[u8]) -> Option<Angle> {
        if !field.iter().any(u8::is_ascii_digit) {
            return None;
        }
        let text = legible(field);
        let (number, hemisphere) = split_hemisphere(text.trim_matches(is_blank));
        let number = bare(number.as_bytes());
        let has_minus = number.starts_with('-');
        let is_negative = has_minus || hemisphere.is_some_and(Hemisphere::is_negative);
        let magnitude = match sexagesimal(unsigned(&number)) {
            Some((above, below)) => {
                Magnitude::Ratio(if is_negative { -above } else { above }, below)
            }
            None if hemisphere.is_some() && is_number(number.as_bytes()) => {
                let sign = if is_negative { "-" } else { "" };
                Magnitude::Decimal([sign, unsigned(&number)].concat())
            }
            None => return None,
        };
        let disagree = has_minus && hemisphere.is_some_and(|side| !side.is_negative());
        Some(Angle {
            magnitude: if disagree {
                Magnitude::Contradictory
            } else {
                magnitude
            },
            hemisphere,
            is_unmistakable: text.contains(DEGREE_SIGNS) || text.contains(['.', ',']),
        })
    }
}

/// The text without the hemisphere that ends or starts it.
fn split_hemisphere(text: &str) -> (&str, Option<Hemisphere>) {
    let is_letter = |character: char| character.is_ascii_alphabetic();
    let (before, after) = (
        text.trim_end_matches(is_letter),
        text.trim_start_matches(is_letter),
    );
    let (number, word) = match before.len() < text.len() {
        true => (before, &text[before.len()..]),
        false => (after, &text[..text.len() - after.len()]),
    };
    // "5s" is a time.
    let is_unit = word == "s" && !text.contains(DEGREE_SIGNS) && !text.contains([' ', '.']);
    match Hemisphere::of(word.as_bytes()).filter(|_| !is_unit) {
        None => (text, None),
        hemisphere => (number, hemisphere),
    }
}

/// Degrees, minutes and perhaps seconds, as a fraction of degrees.
fn sexagesimal(text: &str) -> Option<(i64, i64)> {
    const MOST_DECIMALS: usize = 9;
    let (degrees, rest) = text.split_once(DEGREE_SIGNS)?;
    let rest = rest.trim_end_matches(['"', '″', '”', '\'', '′', '’']);
    let mut parts: Vec<_> = rest.splitn(2, ['\'', '′', '’']).map(str::trim).collect();
    let last = parts.pop()?;
    let (whole, decimals) = last.split_once(['.', ',']).unwrap_or((last, "0"));
    parts.push(whole);
    let below = |text: &str, limit| count(text.as_bytes()).filter(|&value| value < limit);
    let (mut above, mut scale) = (below(degrees.trim(), 361)?, 1);
    for part in parts {
        (above, scale) = (60 * above + below(part, 60)?, 60 * scale);
    }
    let shift = (decimals.len() <= MOST_DECIMALS).then(|| 10_u64.pow(decimals.len() as u32))?;
    Some((
        (above * shift + below(decimals, shift)?) as i64,
        (scale * shift) as i64,
    ))
}
