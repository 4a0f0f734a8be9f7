//! The tests, and everything else that a change has to pass.

use std::time::Instant;

use anyhow::{Result, ensure};
use xshell::{Shell, cmd};

use crate::backend::Backend;
use crate::published;
use crate::python::Environment;
use crate::workspace::target_directory;

pub fn test(shell: &Shell, backend: Backend) -> Result<()> {
    let flags = backend.cargo_flags();
    Ok(cmd!(shell, "cargo test --workspace {flags...}").run()?)
}

pub fn ci(shell: &Shell) -> Result<()> {
    let start = Instant::now();
    Backend::choose(shell, Some(Backend::Rug))?;
    let python = Environment::for_development(shell)?;
    cmd!(shell, "cargo fmt --all --check").run()?;
    check_pure_backend_needs_no_gmp(shell)?;
    check_key_layout_stays_in_one_module(shell)?;
    published::check(shell)?;
    test(shell, Backend::Pure)?;
    try_benchmarks(shell)?;
    lint(shell)?;
    test_on_rug(shell)?;
    lint_on_rug(shell)?;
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

/// Runs each of criterion's benchmarks once. Naming the whole workspace gives every dependency the
/// features that it had in the tests, so only the benchmarks themselves are compiled.
fn try_benchmarks(shell: &Shell) -> Result<()> {
    let flags = Backend::Pure.cargo_flags();
    Ok(cmd!(shell, "cargo test --workspace --bench layers {flags...}").run()?)
}

/// Tests again the crates that rug changes. The others are the same programs on both backends.
fn test_on_rug(shell: &Shell) -> Result<()> {
    let on_rug = cmd!(
        shell,
        "cargo tree --workspace --invert rug --edges normal,dev --prefix none"
    )
    .read()?;
    let is_on_rug = |name: &str| on_rug.lines().any(|it| it.split(' ').next() == Some(name));
    let members = published::members(shell)?;
    let unchanged = members.iter().filter(|it| !is_on_rug(&it.name));
    let exclusions = unchanged.flat_map(|it| ["--exclude", &it.name]);
    Ok(cmd!(shell, "cargo test --workspace {exclusions...}").run()?)
}

fn lint(shell: &Shell) -> Result<()> {
    let flags = Backend::Pure.cargo_flags();
    cmd!(
        shell,
        "cargo clippy --workspace --all-targets {flags...} -- --deny warnings"
    )
    .run()?;
    // The Python package turns `simd` on for the whole workspace, so the code without it needs this.
    cmd!(
        shell,
        "cargo clippy --package dynhull-measures {flags...} -- --deny warnings"
    )
    .run()?;
    cmd!(shell, "cargo doc --workspace --no-deps --lib {flags...}")
        .env("RUSTDOCFLAGS", "--deny warnings")
        .run()?;
    Ok(())
}

/// Only the predicates compile other code on rug, and none of that code is public. So the other
/// crates, and all documentation, would get the same warnings twice.
fn lint_on_rug(shell: &Shell) -> Result<()> {
    // Both branches of a `cfg!` are always compiled.
    let pattern = ["-e", "feature = \"rug\"", "--and", "--not", "-e", "cfg!("];
    let files = cmd!(shell, "git grep --untracked -lF {pattern...} -- *.rs").read()?;
    ensure!(
        files
            .lines()
            .all(|it| it.starts_with("crates/dynhull-predicates/")),
        "only dynhull-predicates may have code for one backend, but these files do:\n{files}"
    );
    // This is their tests and, with it, their library. Naming their package would change the
    // features of its dependencies, and so build GMP again.
    let selection = ["--workspace", "--test", "exactness"];
    Ok(cmd!(shell, "cargo clippy {selection...} -- --deny warnings").run()?)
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

/// slotmap promises nothing about the bits of a key, except that they give the key back. The
/// splitter relies on no more than that, and everything else must go through `dynhull_keys::bits`.
fn check_key_layout_stays_in_one_module(shell: &Shell) -> Result<()> {
    let allowed = [
        "crates/dynhull-keys/src/bits.rs",
        "crates/dynhull-splitter/src/forest/spot.rs",
    ];
    let calls = "(as|from)_ffi";
    let files = cmd!(shell, "git grep --untracked -lE {calls} -- crates/*.rs").read()?;
    let others: Vec<_> = files.lines().filter(|it| !allowed.contains(it)).collect();
    ensure!(
        others.is_empty(),
        "use dynhull_keys::bits in place of slotmap's own bits in {}",
        others.join(", ")
    );
    Ok(())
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
