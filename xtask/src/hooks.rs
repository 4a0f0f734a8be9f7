//! Checks that `#[doc(hidden)]` items are only test hooks: no crate's production code uses another
//! crate's.
//!
//! The compiler finds the uses. In a copy of the workspace every hidden item is marked as
//! deprecated, with a note that names its crate, and so each use becomes a warning.

use std::path::Path;

use anyhow::{Context, Result, ensure};
use xshell::{Shell, cmd};

use crate::published;
use crate::workspace::target_directory;

const HIDDEN: &str = "#[doc(hidden)]";

/// What a warning says just before the name of the hook's crate.
const NOTE: &str = "a test hook of ";

pub fn run(shell: &Shell) -> Result<()> {
    let directory = target_directory(shell)?.join("hooks");
    let copy = directory.join("workspace");
    let mut faults = copy_with_hooks_deprecated(shell, &copy)?;

    // Whatever is not under `crates`, and the test kit, is there to test the rest.
    let mut selection = Vec::new();
    for path in shell.read_dir("crates")? {
        let name = path.file_name().context("a crate has no name")?;
        if name != "dynhull-testkit" {
            selection.extend(["--package".into(), name.to_owned()]);
        }
    }
    let _in_copy = shell.push_dir(&copy);
    let _own_target = shell.push_env("CARGO_TARGET_DIR", directory.join("target"));
    let features = published::feature_flags(&published::crates(shell)?);
    eprintln!("$ cargo check, with every hidden item deprecated");
    let check = cmd!(
        shell,
        "cargo check --message-format short {features...} {selection...}"
    );
    let output = check.ignore_status().output()?;
    let messages = String::from_utf8_lossy(&output.stderr);
    ensure!(output.status.success(), "cargo check failed:\n{messages}");

    let mut by_checkers = 0;
    for (file, line, message) in messages.lines().filter_map(use_of_a_foreign_hook) {
        if may_use_hooks(&shell.read_file(file)?, line) {
            by_checkers += 1;
        } else {
            faults.push(format!("{file}:{line}:{message}"));
        }
    }
    ensure!(
        faults.is_empty(),
        "hidden items must be test hooks; document these, or move them to their user:\n{}",
        faults.join("\n")
    );
    // The invariant checkers of the layers call each other, so this check is blind if it saw none.
    ensure!(by_checkers > 0, "no use of a hook was seen:\n{messages}");
    println!("No production code uses a hidden item of another crate.");
    Ok(())
}

/// Returns a fault for each hidden re-export of a crate's own item, since the compiler cannot
/// deprecate a re-export.
fn copy_with_hooks_deprecated(shell: &Shell, copy: &Path) -> Result<Vec<String>> {
    shell.remove_path(copy)?;
    let mut faults = Vec::new();
    let files = cmd!(shell, "git ls-files --cached --others --exclude-standard").read()?;
    for file in files.lines().filter(|file| shell.path_exists(file)) {
        let Some(owner) = crate_of(file).filter(|_| file.ends_with(".rs")) else {
            shell.write_file(copy.join(file), shell.read_binary_file(file)?)?;
            continue;
        };
        // A hook may use other hooks. No line is added, so the warnings have the right numbers.
        let marks =
            format!("#[allow(deprecated, useless_deprecated)] #[deprecated = \"{NOTE}{owner}\"]");
        let (mut marked, mut is_hidden) = (String::new(), false);
        for (line, number) in shell.read_file(file)?.lines().zip(1..) {
            let code = line.trim_start();
            if is_hidden && code.starts_with("pub use ") && !code.starts_with("pub use dynhull") {
                faults.push(format!(
                    "{file}:{number}: hide the item where it is defined"
                ));
            }
            is_hidden = code == HIDDEN || is_hidden && code.starts_with(['#', '/']);
            marked += &match code {
                HIDDEN => line.replace(HIDDEN, &marks),
                _ => line.to_owned(),
            };
            marked.push('\n');
        }
        shell.write_file(copy.join(file), marked)?;
    }
    Ok(faults)
}

fn crate_of(file: &str) -> Option<&str> {
    file.strip_prefix("crates/")?.split('/').next()
}

/// The file, the line and the text of a warning about a hook that is used outside its crate.
fn use_of_a_foreign_hook(warning: &str) -> Option<(&str, usize, &str)> {
    let (warning, owner) = warning.split_once(NOTE)?;
    let owner = owner.split([':', ' ']).next()?;
    let [file, line, _column, message] = warning.splitn(4, ':').collect::<Vec<_>>()[..] else {
        return None;
    };
    let message = message.trim_end_matches([':', ' ']);
    (crate_of(file)? != owner).then_some((file, line.parse().ok()?, message))
}

/// Whether a line, counted from 1, is part of an import, or of an invariant checker: a function
/// whose name begins with `check`. rustfmt's indentation tells what encloses the line.
fn may_use_hooks(source: &str, line: usize) -> bool {
    let lines: Vec<&str> = source.lines().take(line).collect();
    let mut depth = usize::MAX;
    lines.into_iter().rev().any(|line| {
        let code = line.trim_start();
        let indentation = line.len() - code.len();
        let ends_a_signature = code.starts_with([')', '>']) || code == "{" || code == "where";
        if code.is_empty() || ends_a_signature || indentation >= depth {
            return false;
        }
        depth = indentation;
        let item = match code.split_once(' ') {
            Some((visibility, item)) if visibility.starts_with("pub") => item,
            _ => code,
        };
        item.starts_with("use ") || item.starts_with("fn check")
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_imports_and_checkers_may_use_hooks() {
        let source = "\
use lower::{
    allowed,
};

impl Tree {
    pub(crate) fn check_node<T>(
        &self,
    ) -> Result<(), String>
    where
        T: Copy,
    {
        if self.is_leaf() {

            allowed();
        }
    }

    pub fn insert(&mut self) {
        use lower::allowed;
        refused();
    }

    const LIMIT: usize = refused();
}";
        for (text, line) in source.lines().zip(1..) {
            if text.contains("allowed") || text.contains("refused") {
                assert_eq!(may_use_hooks(source, line), text.contains("allowed"));
            }
        }
    }

    #[test]
    fn a_crate_may_use_its_own_hooks() {
        let warning = |owner| format!("crates/upper/src/a.rs:7:9: warning: `load`: {NOTE}{owner}");
        assert_eq!(use_of_a_foreign_hook(&warning("upper")), None);
        assert_eq!(
            use_of_a_foreign_hook(&warning("lower")),
            Some(("crates/upper/src/a.rs", 7, " warning: `load`"))
        );
    }
}
