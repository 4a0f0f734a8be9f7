//! The text of a window's measures, which is made anew only when its hull has changed.

use std::io::{self, Write};

use dynhull::{Coordinate, Trend};

use super::queue::Queue;
use crate::args::Extra;
use crate::output::{Number, write_measures, write_numbers};

pub fn header(extras: &[Extra]) -> String {
    let names = extras.iter().map(|extra| match extra {
        Extra::Diameter => ",diameter",
        Extra::Width => ",width",
        Extra::Support => ",support,support_slope",
        Extra::Resistance => ",resistance,resistance_slope",
        Extra::Fit => ",fit,fit_slope,fit_error",
    });
    String::from("vertices,area,perimeter") + &String::from_iter(names)
}

/// The columns after a row's number, with the comma before them and the end of the line.
pub struct Columns<C: Coordinate> {
    /// That of the hull which the text describes.
    revision: Option<u64>,
    text: Vec<u8>,
    /// A line's height depends on the row, so the text has a gap for it at this offset.
    lines: Vec<(usize, Trend<C>)>,
}

impl<C: Coordinate> Columns<C> {
    pub fn new() -> Self {
        Columns {
            revision: None,
            text: Vec::new(),
            lines: Vec::new(),
        }
    }

    #[inline]
    pub fn update(&mut self, queue: &impl Queue<C>, extras: &[Extra]) -> io::Result<()> {
        let revision = queue.revision();
        if self.revision.replace(revision) == Some(revision) {
            return Ok(());
        }
        let Columns { text, lines, .. } = self;
        text.clear();
        lines.clear();
        text.push(b',');
        let (vertices, measures) = queue.measures();
        write_measures(text, vertices, &measures)?;
        for &extra in extras {
            let (line, number) = queue.extra(extra);
            if let Some(line) = line {
                text.push(b',');
                let gap = text.len();
                write_numbers(text, &[line.slope()], b",")?;
                lines.push((gap, line));
            }
            write_numbers(text, number.as_slice(), b",")?;
        }
        text.write_all(b"\n")
    }

    /// Writes them for a row at this x.
    #[inline]
    pub fn write(&self, out: &mut impl Write, x: &C) -> io::Result<()> {
        let mut written = 0;
        for (gap, line) in &self.lines {
            out.write_all(&self.text[written..*gap])?;
            line.height_at(x).write(out)?;
            written = *gap;
        }
        out.write_all(&self.text[written..])
    }
}
