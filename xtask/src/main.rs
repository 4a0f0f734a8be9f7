//! The project's commands. This crate depends on no other crate of the workspace, so it
//! builds before GMP's build tools are there; it only starts other programs.

mod backend;
mod checks;
mod demo;
mod fuzz;
mod hooks;
mod mutants;
mod package;
mod published;
mod python;
mod runners;
mod semver;
mod workspace;

use std::process::ExitCode;

use anyhow::Result;
use clap::Parser;
use xshell::cmd;

use crate::backend::Backend;
use crate::python::Environment;
use crate::runners::RunnerArguments;

/// Commands for working on dynhull.
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Run the dynamic hull on generated points, print some answers and draw the hull.
    Demo,
    /// Run all tests, those of the Python package too.
    Test {
        /// The big-number backend [default: rug, if it can be built here].
        #[arg(long)]
        backend: Option<Backend>,
        /// Only the tests of the Python package.
        #[arg(long, conflicts_with = "backend")]
        python: bool,
    },
    /// Run rustfmt, clippy, rustdoc and the tests on both backends, and check the Python package.
    Ci,
    /// Time dynhull beside its peers, then each layer under criterion. `bench criterion` does only
    /// the second, and `bench python` times the Python package.
    Bench(RunnerArguments),
    /// Count work as the input grows, and fail if it outgrows its bound.
    Scaling(RunnerArguments),
    /// Compare long seeded runs with the exact oracle, on both backends.
    Soak(RunnerArguments),
    /// Fuzz operation sequences and parsers, guided by coverage.
    Fuzz(fuzz::Arguments),
    /// Check that the tests notice small changes to the code.
    Mutants(mutants::Arguments),
    /// Draw the pictures in the docs from real structures.
    Pictures,
    /// Check that no crate breaks the interface of the last release, and that changed ones have new
    /// versions.
    Semver,
    /// Check that every published crate is ready for the registry, and that no production code uses
    /// a hidden item of another crate.
    Standalone,
    /// Package every published crate and the Python package, and use each from outside the checkout.
    Package(package::Arguments),
}

fn run(task: Task) -> Result<()> {
    let shell = &workspace::shell()?;
    match task {
        Task::Demo => demo::run(shell),
        Task::Test { backend, python } => {
            if !python {
                checks::test(shell, Backend::choose(shell, backend)?)?;
            }
            Environment::for_development(shell)?.test()
        }
        Task::Ci => checks::ci(shell),
        Task::Bench(arguments) => match arguments.after("python") {
            Some(rest) => Environment::for_development(shell)?.bench(rest),
            None => runners::bench(shell, &arguments),
        },
        Task::Scaling(arguments) => runners::run(shell, "dynhull-scaling", &arguments),
        Task::Soak(arguments) => runners::run_on_each_backend(shell, "dynhull-soak", &arguments),
        Task::Fuzz(arguments) => fuzz::run(shell, &arguments),
        Task::Mutants(arguments) => mutants::run(shell, &arguments),
        Task::Pictures => Ok(cmd!(shell, "cargo run --package dynhull-pictures").run()?),
        Task::Semver => semver::run(shell),
        Task::Standalone => published::check(shell).and_then(|()| hooks::run(shell)),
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
