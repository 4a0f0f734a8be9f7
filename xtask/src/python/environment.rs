//! Virtual environments, and the Python that makes them.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use xshell::{Cmd, Shell, cmd};

use super::{PACKAGE, own_directory};
use crate::backend::{install_debian_packages, is_root_on_debian};
use crate::workspace::root;

/// Debian keeps `ensurepip`, without which `venv` fails, in a package of its own.
const IS_SUITABLE: &str = "import ensurepip, sys, venv; sys.exit(sys.version_info < (3, 11))";

pub struct Environment<'a> {
    pub(super) shell: &'a Shell,
    interpreter: PathBuf,
}

impl<'a> Environment<'a> {
    /// The environment with the tools, and with what the tests need.
    pub fn for_development(shell: &'a Shell) -> Result<Self> {
        Self::kept(shell, "venv", system_python(shell)?, &["tests", "tools"])
    }

    /// An environment with the packages of some lists. It is kept until one of those changes.
    pub(super) fn kept(shell: &'a Shell, name: &str, python: &str, lists: &[&str]) -> Result<Self> {
        let directory = own_directory(shell)?.join(name);
        let contents = lists.iter().map(|list| shell.read_file(list_path(list)));
        let wanted = contents.collect::<Result<String, _>>()?;
        let record = directory.join("installed.txt");
        let existing = Self::at(shell, &directory);
        if shell.read_file(&record).is_ok_and(|it| it == wanted)
            && existing.python().arg("--version").output().is_ok()
        {
            return Ok(existing);
        }
        let new = Self::create(shell, python, &directory)?;
        new.install_lists(lists)?;
        shell.write_file(record, wanted)?;
        Ok(new)
    }

    pub(super) fn install_lists(&self, lists: &[&str]) -> Result<()> {
        let with_list = |pip: Cmd<'a>, list: &&str| pip.arg("--requirement").arg(list_path(list));
        Ok(lists.iter().fold(self.pip_install(), with_list).run()?)
    }

    /// An environment with nothing but pip.
    pub(super) fn create(shell: &'a Shell, python: &str, directory: &Path) -> Result<Self> {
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
        // Most of what the packages hold is never imported, so compiling it all would be a waste.
        self.module("pip").args(quietly).arg("--no-compile")
    }
}

fn list_path(list: &str) -> PathBuf {
    root()
        .join(PACKAGE)
        .join(format!("requirements/{list}.txt"))
}

/// The newest suitable `python3.N` on the path whose version is not that of [`system_python`].
pub(super) fn second_python(shell: &Shell) -> Result<Option<String>> {
    let first = system_python(shell)?;
    let own = cmd!(
        shell,
        "{first} -c 'import sys; print(sys.version_info.minor)'"
    )
    .read()?;
    let minors = (11..30).rev().filter(|minor| minor.to_string() != own);
    let mut names = minors.map(|minor| format!("python3.{minor}"));
    Ok(names.find(|name| is_suitable(shell, name)))
}

fn is_suitable(shell: &Shell, python: &str) -> bool {
    cmd!(shell, "{python} -c {IS_SUITABLE}").output().is_ok()
}

pub(super) fn system_python(shell: &Shell) -> Result<&'static str> {
    let find = || {
        let mut names = ["python3", "python", "/usr/bin/python3"].into_iter();
        names.find(|name| is_suitable(shell, name))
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
