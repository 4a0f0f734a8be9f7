//! What the program adds to the readers of `dynhull-io`: their flags, scripts, and their times
//! in a window.

mod flags;
mod moment;
mod script;

use std::io::Read;

pub use dynhull_io::{Axes, Error, FromText, Record, Result, Span, legible};
use dynhull_io::{DecimalMark, Options, Reader};
pub use flags::{TableOptions, TextOptions, TimeOptions};
pub use moment::{Moment, went_back};
pub use script::{Script, Syntax};

/// Tells the user what was skipped, guessed or rounded.
pub type Warn<'a> = &'a dyn Fn(&str);

/// A stream of text that is yet to be read as points or as a script.
pub struct Input<'a> {
    reader: Reader<'a>,
    decimal: Option<DecimalMark>,
}

impl<'a> Input<'a> {
    pub fn new(source: impl Read + 'a, options: &TextOptions, warn: Warn<'a>) -> Result<Self> {
        Ok(Input {
            reader: Reader::new(source, options.encoding, warn)?,
            decimal: options.decimal(),
        })
    }

    pub fn script(self) -> Script<'a> {
        Script::new(self.reader.lines(self.decimal))
    }

    /// Hands over each point as soon as it is read.
    pub fn points<C: FromText>(
        self,
        mut options: Options,
        each: impl FnMut(Record<C>) -> Result<()>,
    ) -> Result<()> {
        options.decimal = self.decimal;
        self.reader.points(&options, each)
    }
}
