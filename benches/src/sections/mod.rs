//! The parts of the report. Each prints a heading and its tables.

mod collect;
mod envelope;
mod kinetic;
mod latency;
mod layers;
mod orientation;
pub mod queries;
mod sweep;
mod window;
mod workloads;

use anyhow::{Context, Result};

use crate::options::Options;

type Section = fn(&Options) -> Result<()>;

const SECTIONS: &[(&str, Section)] = &[
    ("workloads", workloads::run),
    ("latency", latency::run),
    ("queries", queries::run),
    ("collect", collect::run),
    ("window", window::run),
    ("orientation", orientation::run),
    ("kinetic", kinetic::run),
    ("envelope", envelope::run),
    ("layers", layers::run),
    ("sweep", sweep::run),
];

pub(crate) fn names() -> impl Iterator<Item = &'static str> {
    SECTIONS.iter().map(|section| section.0)
}

/// Runs the chosen sections.
pub fn run(options: &Options) -> Result<()> {
    for &(name, section) in SECTIONS {
        let is_default = options.sections.is_empty() && name != "sweep";
        if is_default || options.sections.iter().any(|chosen| chosen == name) {
            section(options).with_context(|| format!("in the section {name}"))?;
        }
    }
    Ok(())
}
