//! How much input is held at once. Past a limit, reading stops with an error.

use crate::Error;

const MEBIBYTE: usize = 1 << 20;

/// Bytes in a line of a table or script, or in a row whose quotes span lines.
pub const LINE: usize = 4 * MEBIBYTE;

/// Fields in a row, or members of a JSON object.
pub const COLUMNS: usize = 100_000;

/// Bytes in one JSON object, WKT geometry or XML tag, however it is broken into lines.
pub const GEOMETRY: usize = 64 * MEBIBYTE;

/// Brackets or XML elements open at once.
pub const NESTING: usize = 64;

/// Bytes that are looked at before a format or a table's layout is decided.
pub const SAMPLE: usize = 256 * 1024;

/// Rows that are read ahead, to settle the order of day and month or to find one that is valid.
pub const HELD_ROWS: usize = 10_000;

pub fn too_deep(line: u64) -> Error {
    Error::fatal(
        line,
        format!("the nesting is over the limit of {NESTING} deep"),
    )
}

pub fn too_wide(line: u64) -> Error {
    Error::fatal(
        line,
        format!("the row is over the limit of {COLUMNS} columns"),
    )
}

pub fn too_long(line: u64, what: &str, limit: usize) -> Error {
    let most = limit / MEBIBYTE;
    Error::fatal(line, format!("{what} is over the limit of {most} MiB"))
}
