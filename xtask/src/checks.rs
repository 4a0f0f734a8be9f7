//! The tests, and everything else that a change has to pass.

use std::time::Instant;

use anyhow::{Result, ensure};
use xshell::{Shell, cmd};

use crate::backend::Backend;
use crate::python::Environment;
use crate::workspace::target_directory;

pub fn test(shell: &Shell, backend: Backend) -> Result<()> {
    let flags = backend.cargo_flags();
    Ok(cmd!(shell, "cargo test --workspace {flags...}").run()?)
}

pub fn ci(shell: &Shell) -> Result<()> {
    let start = Instant::now();
    let backends = [Backend::choose(shell, Some(Backend::Rug))?, Backend::Pure];
    let python = Environment::for_development(shell)?;
    cmd!(shell, "cargo fmt --all --check").run()?;
    check_pure_backend_needs_no_gmp(shell)?;
    for backend in backends {
        test(shell, backend)?;
        lint(shell, backend)?;
    }
    lint_fuzz_targets(shell)?;
    check_bounds(shell)?;
    python.test()?;
    python.lint()?;
    eprintln!("All checks passed in {} s.", start.elapsed().as_secs());
    Ok(())
}

/// The quick scaling study, which includes its controls. Counts do not depend on the backend.
fn check_bounds(shell: &Shell) -> Result<()> {
    let flags = Backend::Pure.cargo_flags();
    Ok(cmd!(
        shell,
        "cargo run --release --package dynhull-scaling {flags...} -- --quick"
    )
    .run()?)
}

fn lint(shell: &Shell, backend: Backend) -> Result<()> {
    let flags = backend.cargo_flags();
    cmd!(
        shell,
        "cargo clippy --workspace --all-targets {flags...} -- --deny warnings"
    )
    .run()?;
    cmd!(shell, "cargo doc --workspace --no-deps --lib {flags...}")
        .env("RUSTDOCFLAGS", "--deny warnings")
        .run()?;
    Ok(())
}

/// They are outside the workspace. Without default features libFuzzer itself is not built.
fn lint_fuzz_targets(shell: &Shell) -> Result<()> {
    let _shared_target = shell.push_env("CARGO_TARGET_DIR", target_directory(shell)?);
    let _in_fuzz = shell.push_dir("xtask/fuzz");
    cmd!(shell, "cargo fmt --check").run()?;
    Ok(cmd!(
        shell,
        "cargo clippy --no-default-features -- --deny warnings"
    )
    .run()?)
}

/// Features add up across a workspace: a single dependency declared with its defaults would
/// turn the pure-Rust run into a second run on rug.
fn check_pure_backend_needs_no_gmp(shell: &Shell) -> Result<()> {
    let flags = Backend::Pure.cargo_flags();
    let tree = cmd!(shell, "cargo tree --workspace --prefix none {flags...}").read()?;
    ensure!(
        !tree.lines().any(|line| line.starts_with("gmp-mpfr-sys ")),
        "GMP is built even without default features; \
         `cargo tree --workspace --no-default-features --invert gmp-mpfr-sys` shows why"
    );
    Ok(())
}
