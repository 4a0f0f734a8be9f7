//! The flags of `hull`.

use clap::Args;
use dynhull::Percent;

use super::{Format, Outlines, SurfaceOption};

#[derive(Args)]
pub struct HullOptions {
    /// One hull for each value of this column or property
    #[arg(long, value_name = "COLUMN")]
    pub by: Option<String>,
    /// Print CSV of the number of vertices, area, perimeter, diameter and width
    #[arg(long)]
    pub measures: bool,
    /// Print, for each vertex, the number from 1 of the first input point there
    #[arg(long)]
    pub rows: bool,
    /// Include the positions that lie on edges
    #[arg(long)]
    pub boundary: bool,
    /// Take only this share of the points, those nearest to their mean, as in a 95% home range
    #[arg(long, value_name = "P", value_parser = percent, allow_hyphen_values = true)]
    pub percent: Option<Percent>,
    #[command(flatten)]
    pub surface: SurfaceOption,
    #[command(flatten)]
    pub outlines: Outlines,
}

impl HullOptions {
    pub(super) fn misuse(&self) -> Option<&'static str> {
        let is_table = matches!(self.outlines.format, Format::Text | Format::Csv);
        Some(match (self.measures, self.rows) {
            (true, true) => "--measures and --rows each print a table of their own; choose one",
            (true, _) if self.boundary => {
                "--measures lists no positions, so --boundary has none to add to"
            }
            (true, _) if !is_table => {
                "--measures prints a table and no geometry, so its --format is text or csv"
            }
            (_, true) if !is_table => {
                "--rows prints numbers and no geometry, so its --format is text or csv"
            }
            _ if self.boundary && self.surface.lonlat => {
                "whether a position is just on an edge is not exact on the globe, so --boundary cannot be used with --lonlat"
            }
            _ => return None,
        })
    }
}

fn percent(text: &str) -> Result<Percent, String> {
    let number = text.strip_suffix('%').unwrap_or(text).parse();
    Percent::new(number.or(Err("expected a number such as 95"))?).map_err(|error| error.to_string())
}
