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

use crate::surface::Surface;

/// Tells the user what was skipped, guessed or rounded.
pub type Warn<'a> = &'a dyn Fn(&str);

/// A stream of text that is yet to be read as points or as a script.
pub struct Input<'a> {
    reader: Reader<'a>,
    decimal: Option<DecimalMark>,
    warn: Warn<'a>,
    /// Whether the user is yet to be told that measures of longitudes and latitudes are in degrees.
    warns_of_degrees: bool,
}

impl<'a> Input<'a> {
    pub fn new(source: impl Read + 'a, options: &TextOptions, warn: Warn<'a>) -> Result<Self> {
        Ok(Input {
            reader: Reader::new(source, options.encoding, warn)?,
            decimal: options.decimal(),
            warn,
            warns_of_degrees: false,
        })
    }

    /// For a verb that prints areas or lengths on this surface.
    pub fn measured_on(self, surface: Surface) -> Self {
        Input {
            warns_of_degrees: surface == Surface::Plane,
            ..self
        }
    }

    pub fn script(self) -> Script<'a> {
        Script::new(self.reader.lines(self.decimal))
    }

    /// Hands over each point as soon as it is read.
    pub fn points<C: FromText>(
        mut self,
        mut options: Options,
        mut each: impl FnMut(Record<C>) -> Result<()>,
    ) -> Result<()> {
        options.decimal = self.decimal;
        self.reader.points(&options, |record| {
            if record.is_lonlat && std::mem::take(&mut self.warns_of_degrees) {
                (self.warn)(
                    "these are longitudes and latitudes, so the measures are in degrees; \
                     --lonlat gives metres",
                );
            }
            each(record)
        })
    }
}
