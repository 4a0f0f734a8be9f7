#![doc = include_str!("../README.md")]

// Points are read in three steps: `format` recognises the format, that format's reader finds the
// frame around the rows or records, and `columns` chooses the fields that hold the coordinates.
// Every format hands each row or geometry, with its line, to one `sink`.

mod angle;
mod cell;
mod columns;
mod decode;
mod degrees;
mod error;
mod foreign;
mod format;
mod gpx;
mod grouping;
mod gzip;
mod json;
mod limits;
mod lines;
mod number;
mod options;
mod piece;
mod reader;
mod record;
mod row;
mod sink;
mod spelling;
mod table;
mod tags;
mod text;
mod time;
mod tsplib;
mod wkt;

pub use decode::{Encoding, legible};
pub use error::{Error, Result, quoted};
pub use lines::Lines;
pub use number::FromText;
pub use options::{Axes, DecimalMark, Delimiter, Options};
pub use reader::Reader;
pub use record::Record;
pub use time::{Span, Time, TimeFormat};

/// Tells the user what was skipped, guessed or rounded.
type Warn<'a> = &'a dyn Fn(&str);
