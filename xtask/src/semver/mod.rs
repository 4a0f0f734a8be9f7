//! Compares the interface of every library with that of the last release, by cargo-semver-checks.
//!
//! That tool looks at one crate at a time, so an item that has moved to a lower crate, and is
//! re-exported under its old path, looks to it as if it were gone. Such items are not excused. They
//! are set apart, and their old definitions are compared with those in their new home.

mod interface;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use xshell::{Shell, cmd};

use self::interface::Interface;
use crate::published::{self, Package};
use crate::workspace::{require_cargo_plugin, target_directory};

/// The commit of the last release.
const RELEASE: &str = "26bd879";

pub fn run(shell: &Shell) -> Result<()> {
    require_cargo_plugin(shell, "semver-checks")?;
    let directory = target_directory(shell)?.join("semver");
    let release = {
        let _in_release = shell.push_dir(unpack_release(shell, &directory)?);
        Documented::new(shell, directory.join(format!("{RELEASE}-target")))?
    };
    let current = Documented::new(shell, directory.join("target"))?;

    let mut faults = Vec::new();
    for old in &release.crates {
        let name = &old.name;
        let Some(new) = current.crates.iter().find(|it| it.name == *name) else {
            faults.push(format!("{name} is no longer published"));
            continue;
        };
        if new.version == old.version && has_changed(shell, new)? {
            faults.push(format!("{name} has changed, and needs a new version"));
        }
        let lost = old.features.keys();
        let lost = lost.filter(|&feature| !new.features.contains_key(feature));
        faults.extend(lost.map(|feature| format!("{name} has lost its feature `{feature}`")));
        if !old.has_library() {
            continue;
        }
        let library = &old.identifier();
        let pair @ [old, new] = &[
            release.interface(shell, library)?,
            current.interface(shell, library)?,
        ];
        // The tool cannot see a re-export from another crate, and so would not miss one.
        for (export, _) in old.foreign_exports() {
            if !new.has_export(&export) {
                faults.push(format!("{library}::{export} is gone"));
            }
        }
        for (title, pair) in comparisons(shell, library, pair.clone(), &current)? {
            eprintln!("\n== {title}");
            if !is_compatible(shell, &directory, pair)? {
                faults.push(format!("cargo-semver-checks fails on {title}"));
            }
        }
    }
    ensure!(
        faults.is_empty(),
        "compared with {RELEASE}:\n{}",
        faults.join("\n")
    );
    println!("No crate breaks what {RELEASE} released.");
    Ok(())
}

fn unpack_release(shell: &Shell, directory: &Path) -> Result<PathBuf> {
    let (archive, unpacked) = (directory.join("release.tar"), directory.join(RELEASE));
    shell.create_dir(&unpacked)?;
    cmd!(shell, "git archive --output {archive} {RELEASE}")
        .run()
        .with_context(|| format!("{RELEASE} must be in the history; is this a shallow clone?"))?;
    cmd!(shell, "tar -xf {archive} -C {unpacked}").run()?;
    Ok(unpacked)
}

fn has_changed(shell: &Shell, package: &Package) -> Result<bool> {
    let files = package.file("");
    let changed = cmd!(shell, "git diff --name-only {RELEASE} -- {files}").read()?;
    Ok(!changed.is_empty())
}

/// The published crates of one workspace, whose libraries rustdoc has described in JSON.
struct Documented {
    crates: Vec<Package>,
    target: PathBuf,
}

impl Documented {
    /// Documents the workspace that the shell is in, with the flags that cargo-semver-checks uses.
    fn new(shell: &Shell, target: PathBuf) -> Result<Self> {
        let crates = published::crates(shell)?;
        let libraries = || crates.iter().filter(|it| it.has_library());
        let selection = libraries().flat_map(|it| ["--package", &it.name]);
        let features = published::feature_flags(libraries());
        cmd!(
            shell,
            "cargo doc --quiet --lib --no-deps {features...} {selection...}"
        )
        .env("CARGO_TARGET_DIR", &target)
        .env("RUSTC_BOOTSTRAP", "1")
        .env(
            "RUSTDOCFLAGS",
            "-Z unstable-options --output-format json --cap-lints allow \
             --document-private-items --document-hidden-items",
        )
        .run()?;
        Ok(Documented { crates, target })
    }

    fn interface(&self, shell: &Shell, library: &str) -> Result<Interface> {
        let json = shell.read_file(self.target.join(format!("doc/{library}.json")))?;
        Ok(Interface::new(serde_json::from_str(&json)?))
    }
}

/// Pairs of an old and a new interface, under a title, that together cover a library: one for each
/// crate that some of its items have moved to, and one for the rest.
fn comparisons(
    shell: &Shell,
    library: &str,
    [mut old, new]: [Interface; 2],
    current: &Documented,
) -> Result<Vec<(String, [Interface; 2])>> {
    let mut moves = BTreeMap::<_, Vec<_>>::new();
    for (name, new_path) in new.foreign_exports() {
        if let Some(old_path) = old.own_export(&name) {
            let home = new_path[0].clone();
            moves
                .entry(home)
                .or_default()
                .push((name, [old_path, new_path]));
        }
    }

    let mut comparisons = Vec::new();
    for (home, items) in &moves {
        let pair = [
            old.only(library, items.iter().map(|(_, [old_path, _])| old_path))?,
            current
                .interface(shell, home)?
                .only(library, items.iter().map(|(_, [_, new_path])| new_path))?,
        ];
        let names: Vec<&str> = items.iter().map(|(name, _)| name.as_str()).collect();
        let title = format!("{library}::{{{}}}, now in {home}", names.join(", "));
        comparisons.push((title, pair));
    }
    for (name, _) in moves.values().flatten() {
        old.remove_export(name);
    }
    comparisons.push((library.to_owned(), [old, new]));
    Ok(comparisons)
}

/// Nothing that is released may ever break, whatever the versions say, so every change is judged as
/// a minor one.
fn is_compatible(shell: &Shell, directory: &Path, pair: [Interface; 2]) -> Result<bool> {
    let [old, new] = ["old.json", "new.json"].map(|name| directory.join(name));
    shell.write_file(&old, pair[0].to_json())?;
    shell.write_file(&new, pair[1].to_json())?;
    let check = cmd!(
        shell,
        "cargo semver-checks --release-type minor --baseline-rustdoc {old} --current-rustdoc {new}"
    );
    Ok(std::process::Command::from(check).status()?.success())
}
