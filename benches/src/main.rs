//! Prints the benchmarks as Markdown tables.

use anyhow::Result;
use clap::Parser;
use dynhull_benches::options::Options;

fn main() -> Result<()> {
    dynhull_benches::sections::run(&Options::parse())
}
