//! The count of rows above a table.

use super::sample::Sample;
use crate::row::Row;
use crate::spelling::{count, resembles_number};

/// A line that says how many rows follow, as in qhull's input and in programming contests.
#[derive(Clone, Copy)]
pub struct Count {
    pub line: u64,
    pub rows: u64,
}

/// The number of a row that has nothing else. `5,` is a row that lacks its y.
pub fn lone_count(row: &Row) -> Option<u64> {
    count(row.field(0)).filter(|_| row.width() == 1)
}

/// The row with the count of the rows below it, and the first row of that preamble,
/// since qhull has the dimension and a remark on the line before.
pub fn count_line(sample: &Sample) -> Option<(usize, usize)> {
    let rows = &sample.rows;
    let is_count = |&at: &usize| {
        lone_count(&rows[at]).is_some()
            && sample
                .numeric
                .get(at + 1)
                .is_some_and(|next| next.len() >= 2)
    };
    let at = (0..rows.len()).find(is_count)?;
    let is_dimension = |&before: &usize| match rows[before].joined()[..] {
        [b'1'..=b'9'] => true,
        [b'1'..=b'9', b' ', remark, ..] => remark.is_ascii_alphabetic() || b"./".contains(&remark),
        _ => false,
    };
    let first = at.checked_sub(1).filter(is_dimension).unwrap_or(at);
    let is_title =
        |row: usize| sample.numeric[row].len() < 2 && !resembles_number(rows[row].field(0));
    (0..first).all(is_title).then_some((at, first))
}
