//! From bytes to points and commands.
//!
//! Points are read in three steps: [`format`] recognises the format, a reader finds the
//! frame around the rows or records, and [`columns`] chooses the fields that hold the
//! coordinates. Every reader hands each row or geometry, with its line, to one [`sink`].
//!
//! Nothing here refers to the rest of the program, so that the fuzzer can
//! compile this module alone.

mod angle;
mod cell;
mod columns;
mod decode;
mod error;
mod foreign;
mod format;
mod gpx;
mod grouping;
mod json;
mod limits;
mod number;
mod options;
mod piece;
mod row;
mod script;
mod sink;
mod spelling;
mod table;
mod tags;
mod text;
mod time;
mod tsplib;
mod wkt;

use std::io::Read;

use dynhull::Point;

pub use columns::Axes;
pub use decode::legible;
pub use error::{Error, Result, quoted};
pub use number::FromText;
pub use options::{TableOptions, TextOptions};
pub use script::{Script, Syntax};
pub use tags::{TagNames, Tags};
pub use time::{Notation, Span, Time};

use columns::Wanted;
use format::Format;
use number::Numbers;
use sink::Sink;
use text::Text;

/// A stream of text that is yet to be read as points or as a script.
pub struct Input<'a> {
    text: Text<'a>,
    numbers: Numbers<'a>,
    warn: Warn<'a>,
}

/// Tells the user what was skipped, guessed or rounded.
pub type Warn<'a> = &'a dyn Fn(&str);

impl<'a> Input<'a> {
    pub fn new(source: impl Read + 'a, options: &TextOptions, warn: Warn<'a>) -> Result<Self> {
        Ok(Input {
            text: Text::new(decode::decoded(source, options.encoding)?),
            numbers: Numbers::new(options.decimal, warn),
            warn,
        })
    }

    pub fn script(self) -> Script<'a> {
        Script::new(self.text, self.numbers)
    }

    /// Hands over each point as soon as it is read. The content tells the format.
    pub fn points<C: FromText>(
        self,
        options: &TableOptions,
        axes: Axes,
        mut each: impl FnMut(Point<C>) -> Result<()>,
    ) -> Result<()> {
        self.tagged_points(options, axes, TagNames::default(), |point, _| each(point))
    }

    /// The same, with the group and the time that the named columns give each point.
    pub fn tagged_points<C: FromText>(
        mut self,
        options: &TableOptions,
        axes: Axes,
        tags: TagNames,
        mut each: impl FnMut(Point<C>, &Tags) -> Result<()>,
    ) -> Result<()> {
        let text = &mut self.text;
        let mut sink = Sink::new(
            self.numbers,
            tags,
            options.skip_invalid,
            self.warn,
            &mut each,
        );
        if options.x.is_some() && options.y.is_some() {
            sink.numbers.keep_order();
        }
        let comments = match options.header {
            None => text.skip_comments()?,
            Some(_) => Vec::new(),
        };
        let wanted = Wanted::new(options, axes, tags);
        match Format::of(text, options)? {
            Format::Json { titles } => {
                let header = table::header_of_pairs(text, titles, comments, wanted, self.warn)?;
                json::read(text, header, wanted, &mut sink)?;
            }
            Format::Wkt => tags
                .refuse("WKT")
                .and_then(|()| wkt::read(text, &mut sink))?,
            Format::Xml => gpx::read(text, &mut sink)?,
            Format::Tsplib => tags
                .refuse("TSPLIB")
                .and_then(|()| tsplib::read(text, &mut sink))?,
            Format::Table => {
                let binary = foreign::binary(text.peek_start()?);
                table::read(text, comments, options, wanted, &mut sink).map_err(|error| {
                    binary
                        .filter(|_| matches!(error, Error::Fatal { .. }))
                        .unwrap_or(error)
                })?;
            }
        }
        sink.finish();
        Ok(())
    }
}
