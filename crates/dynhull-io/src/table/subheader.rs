//! Rows of words between the header and the data, such as units or a share's symbol.

use super::sample::Sample;
use crate::Error;
use crate::columns::Source;
use crate::spelling::is_vacant;
use crate::tags::Tag;

/// Lines that look like more of the header.
#[derive(Clone, Copy)]
pub struct Subheader {
    pub first_line: u64,
    last_line: u64,
    columns: [usize; 2],
}

impl Subheader {
    /// The rows from `start` on that have no number, if data follows them and the first is not
    /// merely a row that lacks its point.
    pub fn find(sample: &Sample, start: usize, source: Source) -> Option<Subheader> {
        let Source::Pair(columns) = source else {
            return None;
        };
        let data = (start..sample.rows.len()).find(|&row| !sample.numeric[row].is_empty())?;
        let (first, last) = (sample.rows.get(start)?, sample.rows[start..data].last()?);
        let is_word = |field: &[u8]| {
            let is_wordy = |byte: &u8| byte.is_ascii_alphabetic() || !byte.is_ascii();
            field.iter().any(is_wordy) && !is_vacant(field)
        };
        let has_word = columns.iter().any(|&column| is_word(first.field(column)));
        let is_third = start >= 2 && sample.rows[start - 2].width() == first.width();
        let has_point = columns
            .iter()
            .all(|column| sample.numeric[data].contains(column));
        ((has_word || is_third) && has_point).then_some(Subheader {
            first_line: first.line,
            last_line: last.line,
            columns,
        })
    }

    /// Names the flags that read the rows below. The names are then lost, so columns go by number.
    pub fn refusal(self, shown: &str, tags: &[(Tag, usize)]) -> Error {
        let [x, y] = self.columns.map(|column| column + 1);
        let tags = (tags.iter()).map(|&(tag, column)| format!(" {} {}", tag.flag(), column + 1));
        let cause = format!(
            "{shown} has no number, and looks like a further row of the header; \
             read the rows below with --header {} --x {x} --y {y}{}",
            self.last_line,
            String::from_iter(tags)
        );
        Error::fatal(self.first_line, cause)
    }
}
