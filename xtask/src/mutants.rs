//! Runs cargo-mutants on the crates that everything else stands on.

use anyhow::Result;
use clap::Args;
use xshell::{Shell, cmd};

use crate::backend::Backend;
use crate::workspace::{require_cargo_plugin, target_directory};

#[derive(Args)]
pub struct Arguments {
    /// The crates to mutate.
    #[arg(default_values = ["dynhull-predicates", "dynhull-splitter", "dynhull-merger"])]
    packages: Vec<String>,
    /// Try one mutant in this many.
    #[arg(long, default_value_t = 1, value_parser = clap::value_parser!(u32).range(1..))]
    one_in: u32,
    /// Which of those samples to take, from 0.
    #[arg(long, default_value_t = 0)]
    sample: u32,
    /// Passed on to cargo-mutants.
    #[arg(last = true)]
    rest: Vec<String>,
}

pub fn run(shell: &Shell, arguments: &Arguments) -> Result<()> {
    require_cargo_plugin(shell, "mutants")?;
    let flags = Backend::choose(shell, None)?.cargo_flags();
    let packages = arguments
        .packages
        .iter()
        .flat_map(|package| ["--package", package]);
    let shard = format!("{}/{}", arguments.sample, arguments.one_in);
    let output = target_directory(shell)?;
    let rest = &arguments.rest;
    cmd!(
        shell,
        "cargo mutants {packages...} {flags...} --shard {shard} --sharding round-robin
         --gitignore true --output {output} {rest...}"
    )
    .run()?;
    Ok(())
}
