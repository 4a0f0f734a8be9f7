//! Checks that what would be published works with nothing but the packaged files.

use std::env::consts::EXE_SUFFIX;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use clap::Args;
use xshell::{Shell, cmd};

use crate::backend::Backend;
use crate::published::{self, Package};
use crate::workspace::{self, target_directory};
use crate::{hooks, python};

#[derive(Args)]
pub struct Arguments {
    /// The big-number backend [default: rug, if it can be built here].
    #[arg(long)]
    backend: Option<Backend>,
    /// Also run `cargo install --git` on this repository's last commit.
    #[arg(long)]
    install: bool,
    /// Only the Python package: its wheel, its sdist and this repository's last commit.
    #[arg(long, conflicts_with_all = ["backend", "install"])]
    python: bool,
    /// Build the Python package's sdist and last commit with optimisation too, as its wheel always is.
    #[arg(long)]
    release: bool,
}

/// The name of a crate's archive, and of the directory in it.
fn archive_name(package: &Package) -> String {
    format!("{}-{}", package.name, package.version)
}

pub fn run(shell: &Shell, arguments: &Arguments) -> Result<()> {
    if !arguments.python {
        check_crates(shell, arguments)?;
    }
    python::check_distributions(shell, if arguments.release { "release" } else { "dev" })
}

fn check_crates(shell: &Shell, arguments: &Arguments) -> Result<()> {
    let backend = Backend::choose(shell, arguments.backend)?;
    published::check(shell)?;
    hooks::run(shell)?;
    let crates = published::crates(shell)?;
    let selection = crates.iter().flat_map(|it| ["--package", &it.name]);
    cmd!(
        shell,
        "cargo package --allow-dirty --no-verify {selection...}"
    )
    .run()?;

    let archives = target_directory(shell)?.join("package");
    let outside = shell.create_temp_dir()?;
    let _in_outside = shell.push_dir(outside.path());
    let _own_target = shell.push_env("CARGO_TARGET_DIR", outside.path().join("target"));
    let mut patches = String::from("[patch.crates-io]\n");
    for published in &crates {
        let (name, directory) = (&published.name, archive_name(published));
        cmd!(shell, "tar -xzf {archives}/{directory}.crate").run()?;
        patches += &format!("{name} = {{ path = \"{directory}\" }}\n");
    }
    shell.write_file(".cargo/config.toml", patches)?;

    for published in &crates {
        if published.has_library() {
            run_consumer(shell, published, backend)
                .with_context(|| format!("using the packaged {}", published.name))?;
        }
    }
    let cli = crates.iter().find(|it| it.name == "dynhull-cli");
    let cli = archive_name(cli.context("dynhull-cli is not published")?);
    install_and_try(shell, &["--path", &cli], backend)?;
    if arguments.install {
        shell.remove_path(".cargo")?;
        let url = format!("file://{}", workspace::root().display());
        install_and_try(shell, &["--git", &url, "dynhull-cli"], backend)?;
    }
    println!("All {} packaged crates work.", crates.len());
    Ok(())
}

/// The consumer depends on this one crate, and its code is the examples of the crate's README.
fn run_consumer(shell: &Shell, published: &Package, backend: Backend) -> Result<()> {
    let Package { name, version, .. } = published;
    let readme = shell.read_file(Path::new(&archive_name(published)).join("README.md"))?;
    let defaults = backend == Backend::Rug;
    let manifest = format!(
        "[workspace]\n\
         [package]\nname = \"uses-{name}\"\nedition = \"2024\"\n\
         [dependencies]\n{name} = {{ version = \"{version}\", default-features = {defaults} }}\n"
    );
    let _in_consumer = shell.push_dir(shell.create_dir(format!("uses-{name}"))?);
    shell.write_file("Cargo.toml", manifest)?;
    shell.write_file("README.md", readme)?;
    shell.write_file("src/lib.rs", "#![doc = include_str!(\"../README.md\")]\n")?;
    Ok(cmd!(shell, "cargo test --quiet --doc").run()?)
}

fn install_and_try(shell: &Shell, source: &[&str], backend: Backend) -> Result<()> {
    let flags = backend.cargo_flags();
    cmd!(
        shell,
        "cargo install --quiet --debug --force --root installed {flags...} {source...}"
    )
    .run()?;
    let dynhull = shell
        .current_dir()
        .join(format!("installed/bin/dynhull{EXE_SUFFIX}"));
    let hull = cmd!(shell, "{dynhull} hull")
        .stdin("0 4\n1 1\n4 0\n0 0\n")
        .read()?;
    ensure!(
        hull.lines().eq(["0 0", "4 0", "0 4"]),
        "the installed dynhull gave a wrong hull:\n{hull}"
    );
    Ok(())
}
