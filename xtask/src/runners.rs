//! Starts the programs that link against dynhull: benchmarks, scaling and soak.

use anyhow::{Result, ensure};
use clap::Args;
use xshell::{Shell, cmd};

use crate::backend::Backend;

#[derive(Args)]
#[command(disable_help_flag = true)]
pub struct RunnerArguments {
    /// The big-number backend; must come first.
    #[arg(long)]
    backend: Option<Backend>,
    /// Passed on to the runner, `--help` included.
    #[arg(trailing_var_arg = true, allow_hyphen_values = true)]
    rest: Vec<String>,
}

impl RunnerArguments {
    /// The arguments after the first, if that is this word.
    pub fn after(&self, word: &str) -> Option<&[String]> {
        let (first, rest) = self.rest.split_first()?;
        (first == word).then_some(rest)
    }
}

pub fn run(shell: &Shell, package: &str, arguments: &RunnerArguments) -> Result<()> {
    let backend = Backend::choose(shell, arguments.backend)?;
    run_on(shell, package, backend, &arguments.rest)
}

/// Runs the tables of peers and then criterion's benchmarks. Arguments go to the tables, or after
/// the word `criterion` to criterion, and then only that part runs.
pub fn bench(shell: &Shell, arguments: &RunnerArguments) -> Result<()> {
    let backend = Backend::choose(shell, arguments.backend)?;
    let for_criterion = arguments.after("criterion");
    if for_criterion.is_none() {
        run_on(shell, "dynhull-benches", backend, &arguments.rest)?;
        if !arguments.rest.is_empty() {
            return Ok(());
        }
    }
    let (flags, rest) = (backend.cargo_flags(), for_criterion.unwrap_or_default());
    Ok(cmd!(
        shell,
        "cargo bench --package dynhull-benches --bench layers {flags...} -- {rest...}"
    )
    .run()?)
}

/// Runs on both backends, unless the arguments name one.
pub fn run_on_each_backend(
    shell: &Shell,
    package: &str,
    arguments: &RunnerArguments,
) -> Result<()> {
    let backends = match arguments.backend {
        Some(backend) => vec![backend],
        None => vec![Backend::Rug, Backend::Pure],
    };
    backends.into_iter().try_for_each(|backend| {
        let backend = Backend::choose(shell, Some(backend))?;
        run_on(shell, package, backend, &arguments.rest)
    })
}

/// Builds the package alone, so that it gets no feature that only another one asks for:
/// benchmarks must not pay for the counters.
fn run_on(shell: &Shell, package: &str, backend: Backend, arguments: &[String]) -> Result<()> {
    let flags = backend.cargo_flags();
    let command = cmd!(
        shell,
        "cargo run --release --package {package} {flags...} -- {arguments...}"
    );
    let status = std::process::Command::from(command).status()?;
    ensure!(status.success(), "{package} failed ({status})");
    Ok(())
}
