//! The flags of `stops`.

use clap::Args;
use dynhull::Rational;

use super::{Outlines, SurfaceOption};
use crate::input::{Span, TimeOptions};

#[derive(Args)]
pub struct StopOptions {
    #[command(flatten)]
    pub times: TimeOptions,
    /// How far apart two rows of a stop may be; in metres with --lonlat
    #[arg(long, value_name = "D", value_parser = diameter, allow_hyphen_values = true)]
    pub diameter: Rational,
    /// How long a stop lasts at least: a number, or such as 90s, 15m, 2h or 7d
    #[arg(long, value_name = "S", allow_hyphen_values = true)]
    pub duration: Span,
    /// One track for each value of this column or property
    #[arg(long, value_name = "COLUMN")]
    pub by: Option<String>,
    #[command(flatten)]
    pub surface: SurfaceOption,
    #[command(flatten)]
    pub outlines: Outlines,
}

impl StopOptions {
    pub(super) fn misuse(&self) -> Option<&'static str> {
        (!self.times.has_column()).then_some("stops need --time, which names the column of times")
    }
}

fn diameter(text: &str) -> Result<Rational, String> {
    let diameter = text
        .parse::<Rational>()
        .map_err(|error| error.to_string())?;
    match diameter >= Rational::from(0) && diameter.to_f64().is_finite() {
        true => Ok(diameter),
        false => Err("a diameter must be finite, and not negative".into()),
    }
}
