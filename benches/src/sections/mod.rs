//! The parts of the report. Each prints a heading and its tables.

mod build;
mod collect;
mod crossover;
mod engines;
mod envelope;
mod globe;
mod kinetic;
mod layers;
mod memory;
mod orientation;
mod pauses;
pub mod queries;
mod slice;
mod sliding;
mod track;
mod window;
mod workloads;

use std::time::Instant;

use anyhow::{Context, Result};

use crate::options::Options;

type Section = fn(&Options) -> Result<()>;

const SECTIONS: &[(&str, Section)] = &[
    ("workloads", workloads::run),
    ("crossover", crossover::run),
    ("memory", memory::run),
    ("pauses", pauses::run),
    ("queries", queries::run),
    ("collect", collect::run),
    ("slice", slice::run),
    ("sliding", sliding::run),
    ("window", window::run),
    ("track", track::run),
    ("globe", globe::run),
    ("orientation", orientation::run),
    ("kinetic", kinetic::run),
    ("envelope", envelope::run),
    ("layers", layers::run),
    ("build", build::run),
];

pub(crate) fn names() -> impl Iterator<Item = &'static str> {
    SECTIONS.iter().map(|section| section.0)
}

/// Runs the chosen sections.
pub fn run(options: &Options) -> Result<()> {
    for &(name, section) in SECTIONS {
        if options.sections.is_empty() || options.sections.iter().any(|chosen| chosen == name) {
            let start = Instant::now();
            section(options).with_context(|| format!("in the section {name}"))?;
            eprintln!("The section {name} took {:.1?}", start.elapsed());
        }
    }
    Ok(())
}
