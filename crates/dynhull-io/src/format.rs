//! Recognising the format by how the input starts.

use crate::options::Options;
use crate::text::Text;
use crate::{Result, cell, foreign, gpx, json, tsplib, wkt};

pub enum Format {
    /// JSON, GeoJSON, or lists and tuples as Python prints them, below this many lines of titles.
    Json {
        titles: usize,
    },
    Wkt,
    Xml,
    Tsplib,
    Table,
}

impl Format {
    /// Leaves the text unread. What is nothing else is a table.
    pub fn of(text: &mut Text, options: &Options) -> Result<Format> {
        let start = text.peek_start()?;
        if let Some(refusal) = foreign::tar(start) {
            return Err(refusal);
        }
        Ok(if options.describes_table() {
            Format::Table
        } else if json::begins(start) {
            Format::Json { titles: 0 }
        } else if options.names_a_column() || options.geometry.is_some() {
            // The formats below have no columns to name.
            Format::Table
        } else if gpx::begins(start) {
            Format::Xml
        } else if wkt::is_next(text)? {
            Format::Wkt
        } else if tsplib::is_next(text)? {
            Format::Tsplib
        } else if let Some(titles) = titles_above_json(text)? {
            Format::Json { titles }
        } else {
            Format::Table
        })
    }
}

/// How many lines stand above a list or records, if the text is that and no table. A line
/// with no digit has no point, so waiting for the next one holds back no answer.
fn titles_above_json(text: &mut Text) -> Result<Option<usize>> {
    const MOST_TITLES: usize = 4;
    let (mut ahead, mut is_remark) = (0, false);
    for titles in 0..=MOST_TITLES {
        let Some(line) = text.peek_line(ahead)? else {
            break;
        };
        // Under a heading, geometries are a table of one column.
        if titles > 0 && json::begins(line) && (is_remark || !cell::begins(line.trim_ascii())) {
            return Ok(Some(titles));
        }
        is_remark = line.starts_with(b"//");
        if !is_remark && line.iter().any(u8::is_ascii_digit) {
            break;
        }
        ahead += line.len();
    }
    Ok(None)
}
