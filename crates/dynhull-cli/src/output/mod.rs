//! From answers to text. The only text of the input that reaches the output is a group's [`label`].

pub mod geometry;
pub mod label;
mod number;
pub mod svg;

use std::io::{self, Write};

use dynhull::Point;

pub use number::{Number, json_number};

/// Writes `X`, the separator and `Y`.
pub fn write_point<C: Number>(
    out: &mut impl Write,
    point: &Point<C>,
    separator: u8,
) -> io::Result<()> {
    point.x().write(out)?;
    out.write_all(&[separator])?;
    point.y().write(out)
}

/// Writes a line `X Y X Y …`, or `none`.
pub fn write_answer<C: Number>(
    out: &mut impl Write,
    points: impl IntoIterator<Item = Point<C>>,
) -> io::Result<()> {
    let mut points = points.into_iter();
    let Some(first) = points.next() else {
        return out.write_all(b"none\n");
    };
    write_point(out, &first, b' ')?;
    for point in points {
        out.write_all(b" ")?;
        write_point(out, &point, b' ')?;
    }
    out.write_all(b"\n")
}

/// Writes the number of vertices and the measures, with commas between them.
pub fn write_measures(out: &mut impl Write, vertices: usize, measures: &[f64]) -> io::Result<()> {
    write_count(out, vertices)?;
    write_numbers(out, measures, b",")
}

/// Writes each number after a separator.
pub fn write_numbers(out: &mut impl Write, numbers: &[f64], separator: &[u8]) -> io::Result<()> {
    numbers.iter().try_for_each(|number| {
        out.write_all(separator)?;
        number.write(out)
    })
}

pub fn write_count(out: &mut impl Write, count: impl itoa::Integer) -> io::Result<()> {
    out.write_all(itoa::Buffer::new().format(count).as_bytes())
}
