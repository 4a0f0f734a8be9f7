//! The project's commands. This crate depends on no other crate of the workspace, so it
//! builds before GMP's build tools are there; it only starts other programs.

mod backend;
mod checks;
mod demo;
mod fuzz;
mod mutants;
mod package;
mod runners;
mod workspace;

use std::process::ExitCode;

use anyhow::Result;
use clap::Parser;

use crate::backend::Backend;
use crate::runners::RunnerArguments;

/// Commands for working on dynhull.
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Run the dynamic hull on generated points, print some answers and draw the hull.
    Demo,
    /// Run all tests.
    Test {
        /// The big-number backend [default: rug, if it can be built here].
        #[arg(long)]
        backend: Option<Backend>,
    },
    /// Run rustfmt, clippy, rustdoc and the tests, on both backends.
    Ci,
    /// Time dynhull beside its peers.
    Bench(RunnerArguments),
    /// Count work as the input grows, and fail if it outgrows its bound.
    Scaling(RunnerArguments),
    /// Compare long seeded runs with the exact oracle, on both backends.
    Soak(RunnerArguments),
    /// Fuzz operation sequences and parsers, guided by coverage.
    Fuzz(fuzz::Arguments),
    /// Check that the tests notice small changes to the code.
    Mutants(mutants::Arguments),
    /// Package every published crate and use each from outside the checkout.
    Package(package::Arguments),
}

fn run(task: Task) -> Result<()> {
    let shell = &workspace::shell()?;
    match task {
        Task::Demo => demo::run(shell),
        Task::Test { backend } => checks::test(shell, Backend::choose(shell, backend)?),
        Task::Ci => checks::ci(shell),
        Task::Bench(arguments) => runners::run(shell, "dynhull-benches", &arguments),
        Task::Scaling(arguments) => runners::run(shell, "dynhull-scaling", &arguments),
        Task::Soak(arguments) => runners::run_on_each_backend(shell, "dynhull-soak", &arguments),
        Task::Fuzz(arguments) => fuzz::run(shell, &arguments),
        Task::Mutants(arguments) => mutants::run(shell, &arguments),
        Task::Package(arguments) => package::run(shell, &arguments),
    }
}

fn main() -> ExitCode {
    match run(Task::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}
