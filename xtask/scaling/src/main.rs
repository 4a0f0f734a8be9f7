//! Counts work as the input grows, and fails if it outgrows its bound. Counts do not depend
//! on the machine or its load, so the same code always gets the same verdict.

mod hull;
mod kinetic;
mod merger;
mod meter;
mod study;

use anyhow::{Result, ensure};
use clap::Parser;

use crate::study::Study;

fn studies() -> Vec<Study> {
    let modules: &[fn() -> Vec<Study>] = &[merger::studies, hull::studies, kinetic::studies];
    modules.iter().flat_map(|studies| studies()).collect()
}

/// Count work as the input grows, and fail if it outgrows its bound.
///
/// A study that runs whole also redraws its plots in docs/plots.
#[derive(Parser)]
#[command(bin_name = "cargo xtask scaling")]
struct Arguments {
    /// Run only the scenarios whose `study/scenario` name holds one of these.
    filters: Vec<String>,
    /// Leave out sizes above 2 to this power.
    #[arg(long, value_name = "EXPONENT", value_parser = clap::value_parser!(u32).range(1..32))]
    up_to: Option<u32>,
    /// Print the names of the scenarios and run nothing.
    #[arg(long)]
    list: bool,
}

fn main() -> Result<()> {
    let arguments = Arguments::parse();
    let largest = arguments.up_to.map_or(usize::MAX, |exponent| 1 << exponent);
    let mut failures = Vec::new();
    let mut matched = false;
    for mut study in studies() {
        let is_whole = study.narrow(&arguments.filters, largest);
        matched |= !study.scenarios.is_empty();
        if arguments.list {
            study.names().for_each(|name| println!("{name}"));
        } else if !study.scenarios.is_empty() {
            let outcome = study.run();
            outcome.print();
            if is_whole {
                outcome.save_plots()?;
            }
            failures.extend(outcome.failures());
        }
    }
    ensure!(
        matched,
        "no scenario has such a name and two sizes to compare; see --list"
    );
    ensure!(
        failures.is_empty(),
        "out of bounds:\n{}",
        failures.join("\n")
    );
    Ok(())
}
