//! A first column that the header has no name for.

use super::drawn;
use super::sample::Sample;
use crate::columns::has_word;
use crate::options::Delimiter;
use crate::row::Row;
use crate::spelling::{count, is_number};

pub enum Certainty {
    Sure,
    Likely,
}

/// Whether the first column holds the row names that R and pandas print under no name.
pub fn row_names(header: &Row, sample: &Sample, start: usize) -> Option<Certainty> {
    let labels = || {
        sample.rows[start..]
            .iter()
            .filter(|row| !row.has_fields_of(header) && !drawn::is_footer(row))
            .map(|row| row.field(0))
    };
    let numbers: Option<Vec<_>> = labels().map(count).collect();
    let is_counting =
        numbers.is_some_and(|numbers| numbers.is_sorted_by(|one, next| one < next || *next <= 1));
    let names_them = has_word(
        header.field(0),
        &["id", "name", "label", "index", "no", "n"],
    );
    if sample.quoted[start..].iter().all(|&is_quoted| is_quoted) && (is_counting || !names_them) {
        return Some(Certainty::Sure);
    }
    let is_printed = matches!(sample.delimiter, Delimiter::Space | Delimiter::Tab);
    let is_from_start = labels()
        .next()
        .and_then(count)
        .is_some_and(|first| first <= 1);
    let are_labels =
        (is_counting && is_from_start && labels().count() > 1) || !labels().any(is_number);
    (is_printed && are_labels && !names_them).then_some(Certainty::Likely)
}
