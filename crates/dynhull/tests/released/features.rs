//! A user's manifest may name any of these features.

use std::path::Path;

const RELEASED: [(&str, &[&str]); 14] = [
    ("dynhull", &["default", "rug", "geo-types", "mint", "serde"]),
    ("dynhull-bridge-tree", &["default", "rug"]),
    ("dynhull-chain", &["default", "rug"]),
    ("dynhull-cli", &["default", "rug"]),
    ("dynhull-incremental", &["default", "rug"]),
    ("dynhull-interval-tree", &["default", "rug", "serde"]),
    ("dynhull-join-delete", &["default", "rug"]),
    ("dynhull-keys", &["default", "rug", "serde"]),
    ("dynhull-kinetic", &["default", "rug", "serde"]),
    ("dynhull-measures", &["default", "rug"]),
    ("dynhull-merger", &["default", "rug"]),
    ("dynhull-parking", &["default", "rug"]),
    (
        "dynhull-predicates",
        &["default", "rug", "geo-types", "mint", "serde", "counters"],
    ),
    ("dynhull-splitter", &["counters"]),
];

#[test]
fn every_released_feature_is_still_there() {
    let crates = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    for (name, features) in RELEASED {
        let manifest = std::fs::read_to_string(crates.join(name).join("Cargo.toml")).unwrap();
        let declared: Vec<_> = manifest
            .lines()
            .skip_while(|&line| line != "[features]")
            .skip(1)
            .take_while(|line| !line.starts_with('['))
            .filter_map(|line| Some(line.split_once('=')?.0.trim()))
            .collect();
        for feature in features {
            assert!(declared.contains(feature), "{name} has lost `{feature}`");
        }
    }
}
