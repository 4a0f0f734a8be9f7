//! What database shells, data frames and Markdown draw around a table.

use crate::decode::legible;
use crate::row::Row;
use crate::spelling::{count, is_any_of};

const UPRIGHTS: [char; 5] = ['│', '┃', '║', '┆', '┊'];

/// Whether the line is a rule such as `---+---`, `|:--|--:|` or `├───┼───┤`.
pub fn is_rule(line: &[u8]) -> bool {
    if line.iter().any(u8::is_ascii_alphanumeric) {
        return false;
    }
    let text = legible(line);
    let is_box = |character| ('\u{2500}'..='\u{257f}').contains(&character);
    let is_drawn = |character: char| is_box(character) || "-=+|: \t\n".contains(character);
    // A lone dash stands for a missing value.
    text.chars().all(is_drawn)
        && ["--", "==", "|-", "-|", ":-", "-:", "-+", "─", "━", "═", "╌"]
            .iter()
            .any(|stroke| text.contains(stroke))
}

/// Whether the text has the upright lines of a box between its columns.
pub fn has_box(text: &[u8]) -> bool {
    memchr::memchr(0xe2, text).is_some() && String::from_utf8_lossy(text).contains(UPRIGHTS)
}

pub fn with_pipes(line: &[u8]) -> Vec<u8> {
    String::from_utf8_lossy(line)
        .replace(UPRIGHTS, "|")
        .into_bytes()
}

/// Whether the row gives the columns' types, as DuckDB and Polars do under the header.
pub fn is_types(row: &Row) -> bool {
    let is_numeric = |field: &[u8]| {
        let name = field
            .split(|byte| byte.is_ascii_digit() || *byte == b'(')
            .next()
            .unwrap_or(field);
        let is_sized = name.len() < field.len() && is_any_of(name, &["f", "i", "u"]);
        is_sized
            || is_any_of(
                name,
                &[
                    "double", "float", "decimal", "int", "uint", "<dbl>", "<int>", "geometry",
                    "varchar", "str",
                ],
            )
    };
    row.fields().any(is_numeric) && row.numeric().is_empty()
}

/// Whether the row is a footer such as `(5 rows)`, `5 rows in set (0.01 sec)` or `Time: 2 ms`.
pub fn is_footer(row: &Row) -> bool {
    let text = row.joined();
    let mut words = text
        .split(|byte| !byte.is_ascii_alphanumeric())
        .filter(|word| !word.is_empty());
    let is_alone = || row.fields().filter(|field| !field.is_empty()).count() == 1;
    match (words.next(), words.next()) {
        (Some(number), Some(noun))
            if count(number).is_some() && is_any_of(noun, &["row", "rows"]) =>
        {
            words.next().is_none_or(|next| {
                is_alone() || is_any_of(next, &["in", "affected", "selected", "x"])
            })
        }
        _ => text.starts_with(b"Time: ") && is_alone(),
    }
}
