//! Other programs of the workspace that a section runs.

use std::env::{self, consts::EXE_SUFFIX};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Result, ensure};

/// The command that builds a binary on this program's backend.
pub fn build_command(packages: &[&str], binary: &str) -> Command {
    let mut command = Command::new(env!("CARGO"));
    command.current_dir(env!("CARGO_MANIFEST_DIR"));
    command.args(["build", "--quiet", "--release", "--bin", binary]);
    command.args(packages.iter().flat_map(|package| ["--package", package]));
    if !cfg!(feature = "rug") {
        command.arg("--no-default-features");
    }
    command
}

/// Builds a binary beside this program.
pub fn build(packages: &[&str], binary: &str) -> Result<PathBuf> {
    let status = build_command(packages, binary).status()?;
    ensure!(status.success(), "{binary} did not build");
    Ok(env::current_exe()?.with_file_name(format!("{binary}{EXE_SUFFIX}")))
}

/// What the program prints, if it succeeds.
pub fn output_of(program: &Path, arguments: &[&str]) -> Result<String> {
    let mut command = Command::new(program);
    let output = command.args(arguments).stderr(Stdio::inherit()).output()?;
    ensure!(output.status.success(), "{} failed", program.display());
    Ok(String::from_utf8(output.stdout)?)
}
