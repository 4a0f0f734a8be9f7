//! From bytes to points and commands.
//!
//! Nothing here refers to the rest of the program, so that the fuzzer can
//! compile this module alone.

mod decode;
mod error;
mod geometry;
mod limits;
mod number;
mod options;
mod script;
mod sink;
mod spelling;
mod table;
mod text;

use std::io::Read;

use dynhull::Point;

pub use error::{Error, Result};
pub use number::FromText;
pub use options::{TableOptions, TextOptions};
pub use script::{Script, Syntax};
pub use table::Axes;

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
        mut self,
        options: &TableOptions,
        axes: Axes,
        mut each: impl FnMut(Point<C>) -> Result<()>,
    ) -> Result<()> {
        let text = &mut self.text;
        let mut sink = Sink::new(self.numbers, options.skip_invalid, self.warn, &mut each);
        let comment = match options.header {
            None => text.skip_comments()?,
            Some(_) => None,
        };
        match geometry::Format::of(text.peek_start()?) {
            Some(format) if !options.describes_table() => format.read(text, &mut sink)?,
            _ => table::read(text, comment.as_deref(), options, axes, &mut sink)?,
        }
        sink.finish();
        Ok(())
    }
}
