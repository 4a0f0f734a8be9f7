//! Where things are, and which tools are there.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use serde_json::Value;
use xshell::{Shell, cmd};

/// A shell in the root of the workspace.
pub fn shell() -> Result<Shell> {
    let shell = Shell::new()?;
    shell.change_dir(root());
    Ok(shell)
}

pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .parent()
        .expect("xtask is a directory of the workspace")
}

/// Cargo's description of the workspace's own packages.
pub fn metadata(shell: &Shell) -> Result<Value> {
    let json = cmd!(shell, "cargo metadata --format-version 1 --no-deps").read()?;
    Ok(serde_json::from_str(&json)?)
}

pub fn target_directory(shell: &Shell) -> Result<PathBuf> {
    metadata(shell)?["target_directory"]
        .as_str()
        .map(PathBuf::from)
        .context("cargo names no target directory")
}

pub fn is_installed(shell: &Shell, program: &str) -> bool {
    cmd!(shell, "{program} --version").output().is_ok()
}

pub fn require_cargo_plugin(shell: &Shell, plugin: &str) -> Result<()> {
    ensure!(
        cmd!(shell, "cargo {plugin} --version").output().is_ok(),
        "cargo-{plugin} is missing; install it with `cargo install --locked cargo-{plugin}`"
    );
    Ok(())
}
