//! The way in: from bytes to records or to lines.

use std::io::Read;

use crate::columns::Wanted;
use crate::format::Format;
use crate::number::Numbers;
use crate::record::{Held, Records};
use crate::sink::Sink;
use crate::text::Text;
use crate::{
    DecimalMark, Encoding, Error, FromText, Lines, Options, Record, Result, Warn, decode, foreign,
    gpx, json, table, tsplib, wkt,
};

/// An input that is yet to be read.
pub struct Reader<'a> {
    text: Text<'a>,
    warn: Warn<'a>,
}

impl<'a> Reader<'a> {
    /// Looks at the first bytes, to unpack gzip and to refuse a binary format by its name.
    ///
    /// The source needs no buffer. Without an `encoding`, the input is UTF-8, UTF-16, what its XML
    /// declares, or else Windows-1252. `warn` is told whatever is skipped, guessed or rounded.
    pub fn new(
        source: impl Read + 'a,
        encoding: Option<Encoding>,
        warn: &'a dyn Fn(&str),
    ) -> Result<Self> {
        let text = Text::new(decode::decoded(source, encoding)?);
        Ok(Reader { text, warn })
    }

    /// Hands each point to `each` as soon as it is read. The content tells the format.
    ///
    /// An error from `each` ends the reading, and is returned.
    pub fn points<C: FromText>(
        self,
        options: &Options,
        mut each: impl FnMut(Record<C>) -> Result<()>,
    ) -> Result<()> {
        if !options.sort {
            return self.in_order_of_input(options, &mut each);
        }
        if options.time.is_empty() {
            let cause = "--sort needs --time, which names the column of times";
            return Err(Error::Request(cause.into()));
        }
        let mut held = Held::new();
        self.in_order_of_input(options, &mut |record| {
            held.push(record);
            Ok(())
        })?;
        held.sort_by_time();
        held.drain(&mut each)
    }

    /// Reads the input as lines of words and numbers, for a format of the caller's own.
    pub fn lines(self, decimal: Option<DecimalMark>) -> Lines<'a> {
        Lines::new(self.text, Numbers::new(decimal, self.warn))
    }

    fn in_order_of_input<C: FromText>(
        mut self,
        options: &Options,
        each: &mut Records<C>,
    ) -> Result<()> {
        let text = &mut self.text;
        let mut sink = Sink::new(options, self.warn, each);
        let comments = match options.header {
            None => text.skip_comments()?,
            Some(_) => Vec::new(),
        };
        let wanted = Wanted::new(options);
        let mut binary = None;
        let outcome = match Format::of(text, options)? {
            Format::Json { titles } => {
                let header = table::header_of_pairs(text, titles, comments, wanted, self.warn)?;
                json::read(text, header, wanted, &mut sink)
            }
            Format::Wkt => {
                wanted.tags.refuse("WKT")?;
                wkt::read(text, &mut sink)
            }
            Format::Xml => gpx::read(text, &mut sink),
            Format::Tsplib => {
                wanted.tags.refuse("TSPLIB")?;
                tsplib::read(text, &mut sink)
            }
            Format::Table => {
                binary = foreign::binary(text.peek_start()?);
                table::read(text, comments, options, wanted, &mut sink)
            }
        };
        sink.finish(outcome).map_err(|error| match error {
            Error::Fatal { .. } => binary.unwrap_or(error),
            _ => error,
        })
    }
}
