//! Draws the pictures in `docs/pictures`. Each module builds a small real structure, and draws what
//! it finds there.

mod canvas;
mod certificate;
mod crates;
mod interval_tree;
mod join_delete;
mod roof;
mod series;

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use crate::canvas::Canvas;

type Picture = (&'static str, fn() -> Result<Canvas>);

const STRUCTURES: &[Picture] = &[
    ("certificate", certificate::draw),
    ("interval-tree", interval_tree::draw),
    ("join-delete", join_delete::draw),
    ("roof", roof::draw),
    ("series", series::draw_lines),
    ("stops", series::draw_stops),
];

fn path_of(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("../../docs/pictures/{name}.svg"))
}

fn main() -> Result<()> {
    for (name, draw) in STRUCTURES.iter().chain([&crates::PICTURE]) {
        let svg = draw().with_context(|| format!("drawing {name}"))?.finish();
        fs::write(path_of(name), svg).with_context(|| format!("writing {name}.svg"))?;
        eprintln!("Wrote docs/pictures/{name}.svg");
    }
    Ok(())
}

#[test]
fn the_docs_show_the_structures_as_they_are() {
    for (name, draw) in STRUCTURES {
        let saved = fs::read_to_string(path_of(name)).unwrap();
        let is_current = saved.lines().eq(draw().unwrap().finish().lines());
        assert!(is_current, "{name}.svg is old: run `cargo xtask pictures`");
    }
}
