//! The command line.

use std::path::PathBuf;

use clap::Parser;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use dynhull_testkit::Workload;

use crate::contender::Contender;
use crate::sections;

/// The seed of all generated input.
pub const SEED: u64 = 1;

/// Time dynhull beside its peers, and print Markdown tables.
#[derive(Parser)]
#[command(bin_name = "cargo xtask bench")]
pub struct Options {
    /// The sections to run [default: all].
    #[arg(value_parser = PossibleValuesParser::new(sections::names()))]
    pub sections: Vec<String>,
    /// Only these workloads.
    #[arg(long, short, value_delimiter = ',', value_parser = workload_parser())]
    workload: Vec<Workload>,
    /// Use 2 to this power points in place of each section's own size; `crossover` ends there.
    #[arg(long, short, value_name = "EXPONENT")]
    #[arg(value_parser = clap::value_parser!(u32).range(4..=26))]
    pub size: Option<u32>,
    /// Leave out spade.
    #[arg(long)]
    engines_only: bool,
    /// Stop spade's run of a workload after this many seconds.
    #[arg(long, value_name = "SECONDS", default_value_t = 10)]
    pub cap: u64,
    /// For `window`: CSV with x and y, or longitude and latitude [default: a random walk].
    #[arg(long)]
    pub file: Option<PathBuf>,
}

/// Reads a workload's name.
pub fn workload_parser() -> impl TypedValueParser<Value = Workload> {
    PossibleValuesParser::new(Workload::ALL.map(Workload::name)).map(|name| {
        let workload = Workload::ALL.into_iter().find(|it| it.name() == name);
        workload.expect("the parser accepts only these names")
    })
}

impl Options {
    /// The number of points, for a section whose own size is 2 to the power `exponent`.
    pub fn count(&self, exponent: u32) -> usize {
        1 << self.size.unwrap_or(exponent)
    }

    /// The chosen workloads.
    pub fn workloads(&self) -> impl Iterator<Item = Workload> {
        let is_chosen = |it: &Workload| self.workload.is_empty() || self.workload.contains(it);
        Workload::ALL.into_iter().filter(is_chosen)
    }

    /// The chosen workloads that make many updates to a large set.
    pub fn large_update_workloads(&self) -> impl Iterator<Item = Workload> {
        self.workloads()
            .filter(|&it| it.is_large() && it != Workload::Listing)
    }

    /// The engines, then spade unless it is left out.
    pub fn contenders(&self) -> &'static [Contender] {
        if self.engines_only {
            &Contender::ENGINES
        } else {
            &Contender::ALL
        }
    }
}
