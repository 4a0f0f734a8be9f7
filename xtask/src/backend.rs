//! The choice of big-number backend, and the tools that building GMP needs.

use std::path::Path;

use anyhow::{Result, bail, ensure};
use clap::ValueEnum;
use xshell::{Shell, cmd};

use crate::workspace::is_installed;

/// Programs that GMP's build runs, each with the Debian package that holds it.
const GMP_BUILD_TOOLS: [(&str, &str); 3] = [("m4", "m4"), ("make", "make"), ("cc", "gcc")];

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Backend {
    /// GMP, through rug.
    Rug,
    /// Pure Rust.
    Pure,
}

impl Backend {
    /// The requested backend or an error; without a request, the best that builds here.
    pub fn choose(shell: &Shell, requested: Option<Self>) -> Result<Self> {
        match requested {
            Some(Self::Pure) => Ok(Self::Pure),
            Some(Self::Rug) => prepare_gmp_build(shell).map(|()| Self::Rug),
            None => Self::choose(shell, Some(Self::Rug)).or_else(|error| {
                eprintln!("note: {error:#}\nnote: going on with the pure-Rust backend");
                Ok(Self::Pure)
            }),
        }
    }

    pub fn cargo_flags(self) -> &'static [&'static str] {
        match self {
            Self::Rug => &[],
            Self::Pure => &["--no-default-features"],
        }
    }
}

fn missing_packages(shell: &Shell) -> Vec<&'static str> {
    GMP_BUILD_TOOLS
        .into_iter()
        .filter(|(program, _)| !is_installed(shell, program))
        .map(|(_, package)| package)
        .collect()
}

pub fn is_root_on_debian(shell: &Shell) -> bool {
    Path::new("/etc/debian_version").exists()
        && cmd!(shell, "id -u").read().is_ok_and(|user| user == "0")
}

fn prepare_gmp_build(shell: &Shell) -> Result<()> {
    ensure!(
        !cfg!(target_env = "msvc"),
        "the rug backend does not build with MSVC"
    );
    let missing = &missing_packages(shell);
    if missing.is_empty() {
        return Ok(());
    }
    if !is_root_on_debian(shell) {
        let packages = missing.join(" ");
        bail!(
            "the rug backend builds GMP, which needs: {packages}. Install with \
             `sudo apt-get install {packages}` (Debian, Ubuntu), \
             `sudo dnf install {packages}` (Fedora) or `brew install {packages}` (macOS)"
        );
    }
    install_debian_packages(shell, missing)
}

pub fn install_debian_packages(shell: &Shell, missing: &[&str]) -> Result<()> {
    // One unreachable source fails the update although the others may hold the packages.
    if let Err(error) = cmd!(shell, "apt-get update").run() {
        eprintln!("note: {error}");
    }
    cmd!(
        shell,
        "apt-get install --yes --no-install-recommends {missing...}"
    )
    .env("DEBIAN_FRONTEND", "noninteractive")
    .run()?;
    Ok(())
}
