//! The crates that are published, and what each needs to be released on its own.

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use serde::Deserialize;
use serde_json::Value;
use xshell::Shell;

use crate::workspace;

/// What `cargo metadata` says of a member of the workspace.
#[derive(Deserialize)]
pub struct Package {
    pub name: String,
    pub version: String,
    pub features: serde_json::Map<String, Value>,
    manifest_path: PathBuf,
    targets: Vec<Target>,
    dependencies: Vec<Dependency>,
    /// The registries that it may go to. `None` allows all.
    publish: Option<Vec<String>>,
    #[serde(flatten)]
    other_fields: Value,
}

#[derive(Deserialize)]
struct Target {
    kind: Vec<String>,
}

#[derive(Deserialize)]
struct Dependency {
    name: String,
    req: String,
    /// Only a crate of this workspace has one.
    path: Option<PathBuf>,
}

/// Every member of the workspace that the shell is in.
pub fn members(shell: &Shell) -> Result<Vec<Package>> {
    let packages = workspace::metadata(shell)?["packages"].take();
    serde_json::from_value(packages).context("reading cargo's metadata")
}

/// The published crates of the workspace that the shell is in.
pub fn crates(shell: &Shell) -> Result<Vec<Package>> {
    let mut packages = members(shell)?;
    packages.retain(Package::is_published);
    Ok(packages)
}

/// Cargo's flags for all features of these crates but GMP, which changes no interface.
pub fn feature_flags<'a>(crates: impl IntoIterator<Item = &'a Package>) -> [String; 2] {
    let features = crates.into_iter().flat_map(|package| {
        let names = package.features.keys();
        let names = names.filter(|&name| name != "default" && name != "rug");
        names.map(|name| format!("{}/{name}", package.name))
    });
    [
        "--no-default-features".to_owned(),
        format!("--features={}", features.collect::<Vec<_>>().join(",")),
    ]
}

/// Fails unless every published crate is ready for the registry, and can take a patch release with
/// no other manifest changed. It builds nothing.
pub fn check(shell: &Shell) -> Result<()> {
    let mut faults = Vec::new();
    for package in members(shell)? {
        let mut own = package.pinned_dependencies();
        if package.is_published() {
            own.extend(package.missing_metadata());
            own.extend(package.faults_in_files(shell)?);
        }
        faults.extend(own.iter().map(|it| format!("{}: {it}", package.name)));
    }
    ensure!(
        faults.is_empty(),
        "not every crate can be released on its own:\n{}",
        faults.join("\n")
    );
    Ok(())
}

impl Package {
    fn is_published(&self) -> bool {
        self.publish.is_none()
    }

    pub fn has_library(&self) -> bool {
        self.targets.iter().any(|target| target.kind == ["lib"])
    }

    /// The name of its library in Rust code.
    pub fn identifier(&self) -> String {
        self.name.replace('-', "_")
    }

    pub fn file(&self, name: &str) -> PathBuf {
        self.manifest_path.with_file_name(name)
    }

    /// A requirement on one of our own crates must accept that crate's next patch release.
    fn pinned_dependencies(&self) -> Vec<String> {
        let accepts_patches = |requirement: &str| {
            let is_caret = requirement.starts_with('^') && !requirement.contains(',');
            requirement == "*" || is_caret && !requirement.starts_with("^0.0.")
        };
        self.dependencies
            .iter()
            .filter(|it| it.path.is_some() && !accepts_patches(&it.req))
            .map(|it| format!("`{} {}` refuses a patch release", it.name, it.req))
            .collect()
    }

    fn missing_metadata(&self) -> Vec<String> {
        let mut wanted = vec![
            "/description",
            "/license",
            "/readme",
            "/rust_version",
            "/keywords/0",
            "/categories/0",
        ];
        if self.has_library() && !self.features.is_empty() {
            wanted.push("/metadata/docs/rs");
        }
        wanted
            .into_iter()
            .filter(|field| self.other_fields.pointer(field).is_none_or(Value::is_null))
            .map(|field| format!("its manifest lacks {field}"))
            .collect()
    }

    fn faults_in_files(&self, shell: &Shell) -> Result<Vec<String>> {
        let mut faults = Vec::new();
        let own_version = format!("version = \"{}\"", self.version);
        let manifest = shell.read_file(&self.manifest_path)?;
        if !manifest.lines().any(|line| line == own_version) {
            faults.push("its version is not in its own manifest".to_owned());
        }
        for licence in ["LICENSE-APACHE", "LICENSE-MIT"] {
            if !self.file(licence).exists() {
                faults.push(format!("it has no {licence}"));
            }
        }
        let readme = shell.read_file(self.file("README.md"))?;
        if self.has_library() && !readme.contains("```rust") {
            faults.push("its README has no Rust example".to_owned());
        }
        let links = relative_links(&readme);
        faults.extend(links.map(|link| format!("its README needs the repository for {link}")));
        Ok(faults)
    }
}

/// The targets of links and pictures that lead nowhere once the text is shown by a registry.
fn relative_links(markdown: &str) -> impl Iterator<Item = &str> {
    let outside_code = markdown.split('`').step_by(2);
    outside_code
        .flat_map(|text| ["](", "]: ", "src=\"", "href=\""].map(|opening| text.split(opening)))
        .flat_map(|pieces| pieces.skip(1))
        .filter_map(|rest| rest.split([')', '"', ' ', '\n']).next())
        .filter(|target| !target.starts_with('#') && !target.contains("://"))
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    fn package(requirement: &str, metadata: Value) -> Package {
        let package = json!({
            "name": "upper", "version": "0.1.0", "manifest_path": "upper/Cargo.toml",
            "description": "A layer", "license": "MIT", "readme": "README.md",
            "rust_version": "1.95", "keywords": ["hull"], "categories": ["algorithms"],
            "features": { "serde": [] }, "targets": [{ "kind": ["lib"] }], "metadata": metadata,
            "dependencies": [
                { "name": "lower", "req": requirement, "path": "lower" },
                { "name": "foreign", "req": "=1.0.0" },
            ],
        });
        serde_json::from_value(package).unwrap()
    }

    #[test]
    fn a_pinned_layer_is_a_fault() {
        let faults = |requirement| package(requirement, Value::Null).pinned_dependencies();
        assert!(faults("^0.1.1").is_empty());
        for pinned in ["=0.1.0", "^0.0.1", "^0.1, <0.1.2"] {
            assert_eq!(faults(pinned).len(), 1, "{pinned}");
        }
    }

    #[test]
    fn features_call_for_docs_rs_metadata() {
        let faults = |metadata| package("*", metadata).missing_metadata();
        assert!(faults(json!({ "docs": { "rs": { "all-features": true } } })).is_empty());
        assert_eq!(
            faults(Value::Null),
            ["its manifest lacks /metadata/docs/rs"]
        );
    }

    #[test]
    fn only_links_into_the_repository_are_faults() {
        let readme = "[a](https://example.org) [b](#limits) `calls[0](x)` ![c](c.svg)\n\
                      ```rust\ncalls[1](y);\n```\n[d]: ../d.md\n<img src=\"e.png\">";
        assert!(relative_links(readme).eq(["c.svg", "../d.md", "e.png"]));
    }
}
