//! The flags of `window`.

use std::num::NonZeroUsize;

use clap::{Args, ValueEnum};
use dynhull_io::Time;

use super::{EngineName, Source, SurfaceOption};
use crate::input::{Span, TableOptions, TimeOptions};

#[derive(Args)]
pub struct WindowOptions {
    /// How many points the window holds
    #[arg(long, value_name = "N")]
    pub size: Option<NonZeroUsize>,
    #[command(flatten)]
    pub times: TimeOptions,
    /// How long a point stays, in place of --size: a number, or such as 90s, 15m, 2h or 7d
    #[arg(long, value_name = "S", value_parser = positive_span, allow_hyphen_values = true)]
    pub span: Option<Span>,
    /// One window for each value of this column or property
    #[arg(long, value_name = "COLUMN")]
    pub by: Option<String>,
    /// Further columns, with commas between them; a line is its height at the row's x, and its slope
    #[arg(long, value_name = "LIST", value_delimiter = ',', ignore_case = true)]
    pub with: Vec<Extra>,
    #[command(flatten)]
    pub surface: SurfaceOption,
    /// The structure that keeps the hull; all give the same answers
    #[arg(long, default_value = "auto", ignore_case = true)]
    pub engine: EngineName,
    #[command(flatten)]
    pub(super) source: Source,
    #[command(flatten)]
    pub table: TableOptions,
}

impl WindowOptions {
    pub(super) fn misuse(&self) -> Option<&'static str> {
        if self.surface.lonlat && self.with.iter().any(|&extra| extra != Extra::Diameter) {
            return Some(
                "a hull on the globe has no width and no lines, so with --lonlat, --with takes only diameter",
            );
        }
        if (1..self.with.len()).any(|count| self.with[..count].contains(&self.with[count])) {
            return Some("--with names a column twice");
        }
        Some(match (self.size, self.times.has_column(), &self.span) {
            (Some(_), false, None) | (None, true, Some(_)) => return None,
            (Some(_), true, None) if self.times.sorts() => return None,
            (Some(_), ..) => {
                "a window goes by count or by time, so --size cannot be used with --time or --span, but for --time with --sort"
            }
            (None, false, None) => "a window needs --size N, or else --time COLUMN and --span S",
            (None, true, None) => "--time needs --span, which says how long a point stays",
            (None, false, Some(_)) => "--span needs --time, which names the column of times",
        })
    }
}

/// What `--with` can add to a row.
#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Extra {
    /// The greatest distance between two points
    Diameter,
    /// The least distance between two parallel lines around the points
    Width,
    /// The line of the lower edge over the middle of the range of x
    Support,
    /// The line of the upper edge over the middle of the range of x
    Resistance,
    /// The line whose greatest vertical distance to a point is least, and that distance
    Fit,
}

fn positive_span(text: &str) -> Result<Span, String> {
    let span = text.parse::<Span>().map_err(|error| error.to_string())?;
    match *span.length() > Time::from(0) {
        true => Ok(span),
        false => Err("a span must be greater than zero".into()),
    }
}
