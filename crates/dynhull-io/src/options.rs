//! What settles the questions that an input leaves open.

use crate::{Span, TimeFormat};

/// What to read, and what the input leaves open. By default the input itself decides everything.
///
/// A column is given by its name or by its number from 1. In JSON it is a key, in GeoJSON a
/// property, and in GPX an element. Messages name each option as a flag: `--x` for `x`,
/// `--skip-invalid` for `skip_invalid`, and `--by` for `group`.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// What the two coordinates mean.
    pub axes: Axes,
    /// The column of x. In the plane it may hold dates, which count seconds since 1970 in UTC.
    pub x: Option<String>,
    /// The column of y.
    pub y: Option<String>,
    /// The column of WKT or GeoJSON, in place of `x` and `y`.
    pub geometry: Option<String>,
    /// The column of each point's group.
    pub group: Option<String>,
    /// The column of each point's time, or several whose cells are joined by spaces.
    pub time: Vec<String>,
    /// How the times are written. It is for x if `time` is empty or is the column of x.
    pub time_format: Option<TimeFormat>,
    /// The length of time that the times will be held against. It serves only to warn of times
    /// that do not go with it, such as milliseconds with a span of `90s`.
    pub span: Option<Span>,
    /// Whether to hold the whole input, and hand it over in order of time. Ties keep their order.
    pub sort: bool,
    /// The decimal mark, where `1,234` or `1.234` could be read in two ways.
    pub decimal: Option<DecimalMark>,
    /// What separates the columns of a table.
    pub delimiter: Option<Delimiter>,
    /// The line, from 1, that names the columns of a table, or 0 for none.
    pub header: Option<u64>,
    /// Whether to skip the rows and geometries that cannot be read, with a warning that counts them.
    pub skip_invalid: bool,
}

impl Options {
    pub(crate) fn names_a_column(&self) -> bool {
        self.x.is_some() || self.y.is_some()
    }

    pub(crate) fn describes_table(&self) -> bool {
        self.delimiter.is_some() || self.header.is_some()
    }
}

/// What a row's two numbers mean, which decides the names they go by and the values they may have.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Axes {
    /// Any x and y.
    #[default]
    Plane,
    /// A longitude from −180 to 360 and a latitude from −90 to 90. Any other row is invalid.
    LonLat,
    /// The slope and the intercept of a line, in columns such as `slope,intercept` or `a,b`.
    SlopeAndIntercept,
}

/// What stands between a number's whole part and its decimals.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DecimalMark {
    /// `1,234.5`
    Point,
    /// `1.234,5`
    Comma,
}

/// What separates the columns of a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Delimiter {
    /// A tab.
    Tab,
    /// `;`
    Semicolon,
    /// `|`
    Pipe,
    /// `,`
    Comma,
    /// A run of white space.
    Space,
}

impl Delimiter {
    /// In order of preference, where several fit a table equally well.
    pub(crate) const ALL: [Delimiter; 5] = {
        use Delimiter::*;
        [Tab, Semicolon, Pipe, Comma, Space]
    };

    /// `None` for white space, which comes in runs.
    pub(crate) fn byte(self) -> Option<u8> {
        match self {
            Delimiter::Tab => Some(b'\t'),
            Delimiter::Semicolon => Some(b';'),
            Delimiter::Pipe => Some(b'|'),
            Delimiter::Comma => Some(b','),
            Delimiter::Space => None,
        }
    }
}
