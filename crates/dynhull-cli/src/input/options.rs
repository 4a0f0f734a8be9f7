//! The flags that settle what the input leaves open.

use clap::{Args, ValueEnum};
use encoding_rs::Encoding;

#[derive(Args, Default)]
#[command(next_help_heading = "Text")]
pub struct TextOptions {
    /// The decimal mark, where 1,234 or 1.234 could be read in two ways
    #[arg(long, value_name = "MARK")]
    pub decimal: Option<DecimalMark>,

    /// The character set, such as shift_jis [default: UTF-8, UTF-16 or Windows-1252]
    #[arg(long, value_name = "NAME", value_parser = encoding)]
    pub encoding: Option<&'static Encoding>,
}

#[derive(Args, Clone, Default)]
#[command(next_help_heading = "Tables")]
pub struct TableOptions {
    /// The column of x, by name or by number from 1
    #[arg(long, value_name = "COLUMN")]
    pub x: Option<String>,

    /// The column of y, by name or by number from 1
    #[arg(long, value_name = "COLUMN")]
    pub y: Option<String>,

    /// The column of WKT or GeoJSON, by name or by number from 1
    #[arg(long, value_name = "COLUMN", conflicts_with_all = ["x", "y"])]
    pub geometry: Option<String>,

    /// What separates the columns [default: found from the first rows]
    #[arg(long, value_name = "NAME")]
    pub delimiter: Option<Delimiter>,

    /// The line that names the columns, or 0 for none [default: found from the first rows]
    #[arg(long, value_name = "LINE")]
    pub header: Option<u64>,

    /// Skip rows and geometries that cannot be read, and say how many
    #[arg(long)]
    pub skip_invalid: bool,
}

impl TableOptions {
    pub fn names_a_column(&self) -> bool {
        self.x.is_some() || self.y.is_some()
    }

    pub fn describes_table(&self) -> bool {
        self.delimiter.is_some() || self.header.is_some()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum DecimalMark {
    Point,
    Comma,
}

/// In order of preference, where several fit a table equally well.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Delimiter {
    #[value(aliases = ["\t", "\\t"])]
    Tab,
    #[value(alias = ";")]
    Semicolon,
    #[value(alias = "|")]
    Pipe,
    #[value(alias = ",")]
    Comma,
    #[value(alias = " ")]
    Space,
}

impl Delimiter {
    /// `None` for white space, which comes in runs.
    pub fn byte(self) -> Option<u8> {
        match self {
            Delimiter::Tab => Some(b'\t'),
            Delimiter::Semicolon => Some(b';'),
            Delimiter::Pipe => Some(b'|'),
            Delimiter::Comma => Some(b','),
            Delimiter::Space => None,
        }
    }
}

fn encoding(label: &str) -> Result<&'static Encoding, &'static str> {
    Encoding::for_label_no_replacement(label.as_bytes())
        .ok_or("expected a name such as utf-8, utf-16le, windows-1251 or shift_jis")
}
