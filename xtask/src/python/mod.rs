//! Building, testing, checking and timing the Python package, all under `target/python`.

mod distributions;
mod environment;

use std::path::{Path, PathBuf};

use anyhow::{Result, bail, ensure};
use xshell::{Shell, cmd};

pub use self::distributions::check_distributions;
pub use self::environment::Environment;
use crate::workspace::{root, target_directory};

const PACKAGE: &str = "crates/dynhull-python";

fn own_directory(shell: &Shell) -> Result<PathBuf> {
    Ok(target_directory(shell)?.join("python"))
}

/// Every build of the extension shares this target directory. It is not the workspace's own,
/// because maturin's settings and plain cargo's would each make the other compile PyO3 again.
fn build_directory(shell: &Shell) -> Result<PathBuf> {
    Ok(own_directory(shell)?.join("build"))
}

impl Environment<'_> {
    pub fn test(&self) -> Result<()> {
        self.test_wheel(&self.build_wheel("dev")?)
    }

    fn test_wheel(&self, wheel: &Path) -> Result<()> {
        self.install_wheel(wheel)?;
        let _in_package = self.shell.push_dir(PACKAGE);
        Ok(self.module("pytest").arg("--quiet").run()?)
    }

    /// The stubs are compared with the package that [`test`](Self::test) has installed.
    pub fn lint(&self) -> Result<()> {
        let files = cmd!(self.shell, "git ls-files *.py *.pyi").read()?;
        let files = files.lines().map(|file| root().join(file));
        // The paths in the settings are relative to where the tools run.
        let _in_package = self.shell.push_dir(PACKAGE);
        for check in ["check", "format --check"] {
            eprintln!("$ ruff {check}");
            let ruff = self.module("ruff").args(check.split(' '));
            let ruff = ruff.arg("--config=pyproject.toml").args(files.clone());
            ruff.quiet().run()?;
        }
        self.module("mypy").run()?;
        let stubtest = self.module("mypy.stubtest").args([
            "--mypy-config-file=pyproject.toml",
            "--allowlist=stubtest-allowlist.txt",
            "dynhull",
        ]);
        Ok(stubtest.run()?)
    }

    pub fn bench(&self, arguments: &[String]) -> Result<()> {
        self.install_lists(&["peers"])?;
        self.install_wheel(&self.build_wheel("release")?)?;
        let script = Path::new(PACKAGE).join("benches/peers.py");
        Ok(self.python().arg(script).args(arguments).run()?)
    }

    fn install_wheel(&self, wheel: &Path) -> Result<()> {
        let replacing = ["--force-reinstall", "--no-deps"];
        Ok(self.pip_install().args(replacing).arg(wheel).run()?)
    }

    fn build_wheel(&self, profile: &str) -> Result<PathBuf> {
        check_needs_no_gmp(self.shell)?;
        self.maturin("wheel", &["build", "--profile", profile])
    }

    /// Runs a command that makes one file, in a directory of this name.
    fn maturin(&self, name: &str, arguments: &[&str]) -> Result<PathBuf> {
        let out = own_directory(self.shell)?.join(name);
        self.shell.remove_path(&out)?;
        let maturin = self.module("maturin").args(arguments).arg("--out");
        let maturin = maturin.arg(&out).arg("--manifest-path");
        let maturin = maturin.arg(Path::new(PACKAGE).join("Cargo.toml"));
        let target = build_directory(self.shell)?;
        maturin.env("CARGO_TARGET_DIR", target).run()?;
        match &self.shell.read_dir(&out)?[..] {
            [file] => Ok(file.clone()),
            files => bail!("maturin made {} files in {}", files.len(), out.display()),
        }
    }
}

fn check_needs_no_gmp(shell: &Shell) -> Result<()> {
    let tree = cmd!(shell, "cargo tree --package dynhull-python --prefix none").read()?;
    ensure!(
        !tree.lines().any(|line| line.starts_with("gmp-mpfr-sys ")),
        "the wheel would hold GMP; `cargo tree -p dynhull-python --invert gmp-mpfr-sys` shows why"
    );
    Ok(())
}
