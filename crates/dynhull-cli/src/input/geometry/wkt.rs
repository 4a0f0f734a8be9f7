//! Well-known text: any number of geometries, each perhaps with PostGIS's `SRID=…;` before it.

use dynhull::Point;
use wkt::Wkt;

use super::super::error::quoted;
use super::super::number::Numbers;
use super::super::spelling::resembles_number;
use super::{Error, FromText, Nesting, Piece, Result, Sink, Text, Token};

const KINDS: [&str; 7] = [
    "POINT",
    "LINESTRING",
    "POLYGON",
    "MULTIPOINT",
    "MULTILINESTRING",
    "MULTIPOLYGON",
    "GEOMETRYCOLLECTION",
];

pub fn begins(start: &[u8]) -> bool {
    let mut words = words(without_reference_system(start)).filter(|word| *word != b"\n");
    let is_kind = words.next().and_then(kind_of).is_some();
    let mut body = words.skip_while(|word| is_dimension(word));
    // "Point (deg)" is the name of a column.
    is_kind
        && match body.next() {
            Some(b"(") => body.next().is_none_or(|word| {
                word == b"(" || resembles_number(word) || kind_of(word).is_some()
            }),
            other => other.is_some_and(|word| word.eq_ignore_ascii_case(b"EMPTY")),
        }
}

/// Whether a field of a table holds a geometry from its start to its end.
pub fn fills(field: &[u8]) -> bool {
    let count = |bracket| memchr::memchr_iter(bracket, field).count();
    begins(field)
        && count(b'(') == count(b')')
        && matches!(field.trim_ascii_end(), [.., b')' | b'Y' | b'y'])
}

pub(super) fn read<C: FromText>(text: &mut Text, sink: &mut Sink<C>) -> Result<()> {
    while text.skip_between(b",;")?.is_some() {
        let mut piece = Piece::at(text.line());
        piece.extend(text, None, token_of)?;
        let points = points_of(piece.bytes.trim_ascii_end(), piece.line, &mut sink.numbers);
        sink.accept(points)?;
    }
    Ok(())
}

fn token_of(byte: u8) -> Token {
    match byte {
        b'(' => Token::Open,
        b')' => Token::Close,
        b'\n' => Token::Break,
        _ => Token::Other,
    }
}

/// The positions of one geometry that starts on `first_line`.
pub fn points_of<C: FromText>(
    bytes: &[u8],
    first_line: u64,
    numbers: &mut Numbers,
) -> Result<Vec<Point<C>>> {
    // The wkt crate judges the geometry's flat outline, with 0 for every x and y.
    // It ignores what follows a geometry, but not inside a collection.
    let mut outline = String::from("GEOMETRYCOLLECTION(");
    let (mut points, mut position) = (Vec::new(), Vec::new());
    let (mut line, mut nesting, mut most_numbers) = (first_line, Nesting::default(), 3);
    for word in words(without_reference_system(bytes)) {
        if word.len() < 24 && word.to_ascii_uppercase().ends_with(b"ZM") {
            most_numbers = 4;
        }
        match word {
            b"\n" => line += 1,
            &[mark @ (b'(' | b')' | b',')] => {
                nesting
                    .completes(token_of(mark))
                    .map_err(|cause| Error::fatal(line, cause))?;
                match position[..] {
                    [] => {}
                    [_] => return Err(Error::invalid(line, "a position has only one number")),
                    [x, y, ..] => {
                        points.push(numbers.point([x, y], line)?);
                        outline.push_str("0 0");
                    }
                }
                position.clear();
                outline.push(mark.into());
            }
            _ if position.len() == most_numbers => {
                let cause = format!("a position has more than {most_numbers} numbers");
                return Err(Error::invalid(line, cause));
            }
            _ if !word[0].is_ascii_alphabetic() => position.push(word),
            _ if is_dimension(word) => {}
            _ if word.eq_ignore_ascii_case(b"EMPTY") && outline.ends_with(" POINT ") => {
                return Err(Error::invalid(line, "the point is empty"));
            }
            _ if word.eq_ignore_ascii_case(b"EMPTY") => outline.push_str(" EMPTY "),
            _ => match kind_of(word) {
                Some(kind) => outline.extend([" ", kind, " "]),
                None if resembles_number(word) => position.push(word),
                None => return Err(unexpected(word, line)),
            },
        }
    }
    if let Some(word) = position.first() {
        return Err(unexpected(word, line));
    }
    if nesting.depth > 0 {
        return Err(Error::invalid(first_line, "a bracket is never closed"));
    }
    outline.push(')');
    match outline.parse::<Wkt<f32>>() {
        Ok(_) => Ok(points),
        Err(cause) => Err(Error::invalid(first_line, format!("invalid WKT: {cause}"))),
    }
}

fn unexpected(word: &[u8], line: u64) -> Error {
    Error::invalid(line, format!("invalid WKT: unexpected {}", quoted(word)))
}

/// Words, numbers, single punctuation marks and line ends.
fn words(mut rest: &[u8]) -> impl Iterator<Item = &[u8]> {
    std::iter::from_fn(move || {
        rest = &rest[rest.iter().position(|byte| !b" \t".contains(byte))?..];
        let length = rest.iter().position(|byte| b" \t\n(),".contains(byte));
        rest.split_off(..length.unwrap_or(rest.len()).max(1))
    })
}

fn without_reference_system(bytes: &[u8]) -> &[u8] {
    let Some(rest) = without_prefix(bytes.trim_ascii_start(), "SRID=") else {
        return bytes;
    };
    let digits = rest.iter().take_while(|byte| byte.is_ascii_digit()).count();
    rest[digits..].strip_prefix(b";").unwrap_or(bytes)
}

/// The kind that a word such as `Point` or `POINTZ` names.
fn kind_of(word: &[u8]) -> Option<&'static str> {
    KINDS.into_iter().find(|kind| {
        without_prefix(word, kind).is_some_and(|suffix| suffix.is_empty() || is_dimension(suffix))
    })
}

fn is_dimension(word: &[u8]) -> bool {
    ["Z", "M", "ZM"]
        .iter()
        .any(|tag| word.eq_ignore_ascii_case(tag.as_bytes()))
}

fn without_prefix<'a>(bytes: &'a [u8], prefix: &str) -> Option<&'a [u8]> {
    let (start, rest) = bytes.split_at_checked(prefix.len())?;
    start
        .eq_ignore_ascii_case(prefix.as_bytes())
        .then_some(rest)
}
