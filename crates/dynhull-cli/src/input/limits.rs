//! How much input is held at once. Past a limit, reading stops with an error.

pub const MEBIBYTE: usize = 1 << 20;

/// Bytes in a line of a table or script, or in a row whose quotes span lines.
pub const LINE: usize = 4 * MEBIBYTE;

/// Fields in a row.
pub const COLUMNS: usize = 100_000;

/// Bytes in one GeoJSON feature or WKT geometry, however it is broken into lines.
pub const GEOMETRY: usize = 64 * MEBIBYTE;

/// Brackets open at once in GeoJSON or WKT.
pub const NESTING: usize = 64;
