//! Virtual environments, and the Python that makes them.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use xshell::{Cmd, Shell, cmd};

use super::{PACKAGE, own_directory};
use crate::backend::{install_debian_packages, is_root_on_debian};

/// Debian keeps `ensurepip`, without which `venv` fails, in a package of its own.
const IS_SUITABLE: &str = "import ensurepip, sys, venv; sys.exit(sys.version_info < (3, 11))";

pub struct Environment<'a> {
    pub(super) shell: &'a Shell,
    interpreter: PathBuf,
}

impl<'a> Environment<'a> {
    /// The environment with the tools and the peers. It is kept until their list changes.
    pub fn for_development(shell: &'a Shell) -> Result<Self> {
        let directory = own_directory(shell)?.join("venv");
        let list = Path::new(PACKAGE).join("requirements-dev.txt");
        let (wanted, record) = (shell.read_file(&list)?, directory.join("installed.txt"));
        let existing = Self::at(shell, &directory);
        if shell.read_file(&record).is_ok_and(|it| it == wanted)
            && existing.python().arg("--version").output().is_ok()
        {
            return Ok(existing);
        }
        let new = Self::create(shell, &directory)?;
        new.pip_install().arg("--requirement").arg(list).run()?;
        shell.write_file(record, wanted)?;
        Ok(new)
    }

    /// An environment with nothing but pip.
    pub(super) fn create(shell: &'a Shell, directory: &Path) -> Result<Self> {
        let python = system_python(shell)?;
        cmd!(shell, "{python} -m venv --clear {directory}").run()?;
        Ok(Self::at(shell, directory))
    }

    fn at(shell: &'a Shell, directory: &Path) -> Self {
        let interpreter = directory.join(match cfg!(windows) {
            true => "Scripts/python.exe",
            false => "bin/python",
        });
        Environment { shell, interpreter }
    }

    pub(super) fn python(&self) -> Cmd<'a> {
        self.shell.cmd(&self.interpreter)
    }

    pub(super) fn module(&self, name: &str) -> Cmd<'a> {
        self.python().args(["-m", name])
    }

    pub(super) fn pip_install(&self) -> Cmd<'a> {
        let quietly = ["install", "--quiet", "--disable-pip-version-check"];
        self.module("pip").args(quietly)
    }
}

fn system_python(shell: &Shell) -> Result<&'static str> {
    let find = || {
        let mut names = ["python3", "python", "/usr/bin/python3"].into_iter();
        names.find(|name| cmd!(shell, "{name} -c {IS_SUITABLE}").output().is_ok())
    };
    if find().is_none() && is_root_on_debian(shell) {
        install_debian_packages(shell, &["python3", "python3-venv"])?;
    }
    find().context(
        "the Python package needs Python 3.11 or later, with venv. Install it with \
         `sudo apt-get install python3-venv` (Debian, Ubuntu), \
         `sudo dnf install python3` (Fedora) or `brew install python` (macOS)",
    )
}
