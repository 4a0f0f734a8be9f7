//! The flags that settle what the input leaves open.

use clap::{Args, ValueEnum};
use dynhull_io::{Axes, DecimalMark, Delimiter, Encoding, Options, Span, TimeFormat};

#[derive(Args)]
#[command(next_help_heading = "Text")]
pub struct TextOptions {
    /// The decimal mark, where 1,234 or 1.234 could be read in two ways
    #[arg(long, value_name = "MARK")]
    decimal: Option<MarkName>,

    /// The character set, such as shift_jis [default: UTF-8, UTF-16 or Windows-1252]
    #[arg(long, value_name = "NAME")]
    pub encoding: Option<Encoding>,
}

impl TextOptions {
    pub fn decimal(&self) -> Option<DecimalMark> {
        self.decimal.map(|name| match name {
            MarkName::Point => DecimalMark::Point,
            MarkName::Comma => DecimalMark::Comma,
        })
    }
}

#[derive(Args)]
#[command(next_help_heading = "Tables")]
pub struct TableOptions {
    /// The column of x, by name or by number from 1; dates count seconds since 1970
    #[arg(long, value_name = "COLUMN")]
    x: Option<String>,

    /// The column of y, by name or by number from 1
    #[arg(long, value_name = "COLUMN")]
    y: Option<String>,

    /// The column of WKT or GeoJSON, by name or by number from 1
    #[arg(long, value_name = "COLUMN", conflicts_with_all = ["x", "y"])]
    geometry: Option<String>,

    /// What separates the columns [default: found from the first rows]
    #[arg(long, value_name = "NAME")]
    delimiter: Option<DelimiterName>,

    /// The line that names the columns, or 0 for none [default: found from the first rows]
    #[arg(long, value_name = "LINE")]
    header: Option<u64>,

    /// How times are written, or else dates as x: a strptime format such as '%d/%m/%Y %H:%M'
    #[arg(long, value_name = "FORMAT")]
    time_format: Option<TimeFormat>,

    /// Skip rows and geometries that cannot be read, and say how many
    #[arg(long)]
    skip_invalid: bool,
}

impl TableOptions {
    /// The reader's options. `by` is the column of groups.
    pub fn reading(&self, axes: Axes, by: Option<&str>) -> Options {
        let mut options = Options::default();
        options.axes = axes;
        options.group = by.map(String::from);
        options.x = self.x.clone();
        options.y = self.y.clone();
        options.geometry = self.geometry.clone();
        options.delimiter = self.delimiter.map(|name| match name {
            DelimiterName::Tab => Delimiter::Tab,
            DelimiterName::Semicolon => Delimiter::Semicolon,
            DelimiterName::Pipe => Delimiter::Pipe,
            DelimiterName::Comma => Delimiter::Comma,
            DelimiterName::Space => Delimiter::Space,
        });
        options.time_format = self.time_format.clone();
        options.header = self.header;
        options.skip_invalid = self.skip_invalid;
        options
    }
}

// The flags of the verbs that follow a track through time.
#[derive(Args)]
pub struct TimeOptions {
    /// The column of times, which are numbers or dates; twice for a date and a time of day
    #[arg(long, value_name = "COLUMN")]
    time: Vec<String>,

    /// Take the rows in order of time, and not in that of the input
    #[arg(long, requires = "time")]
    sort: bool,
}

impl TimeOptions {
    pub fn has_column(&self) -> bool {
        !self.time.is_empty()
    }

    pub fn sorts(&self) -> bool {
        self.sort
    }

    /// The reader's options with the times added. It warns of times that do not go with `span`.
    pub fn added_to(&self, mut options: Options, span: Option<&Span>) -> Options {
        options.time = self.time.clone();
        options.sort = self.sort;
        options.span = span.cloned();
        options
    }
}

#[derive(Clone, Copy, ValueEnum)]
enum MarkName {
    Point,
    Comma,
}

#[derive(Clone, Copy, ValueEnum)]
enum DelimiterName {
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
