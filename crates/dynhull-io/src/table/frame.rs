//! A table's frame: its titles, count line and header, and where its data starts.

use super::count::{Count, count_line, lone_count};
use super::row_names::{Certainty, row_names};
use super::sample::Sample;
use super::{comments, drawn};
use crate::angle::Hemisphere;
use crate::columns::{Columns, Wanted};
use crate::options::{Delimiter, Options};
use crate::row::Row;
use crate::spelling::{is_vacant, resembles_number};
use crate::text::Comment;

pub struct Frame {
    /// The header as it is written, which files that were joined repeat.
    pub header: Option<Row>,
    /// One name for each column of the data, from the header or from a comment.
    pub names: Option<Row>,
    /// The first row of data in the sample.
    pub start: usize,
    /// Rows that start before this line are no data.
    pub first_line: u64,
    pub count: Option<Count>,
    /// The columns of numbers, and the commonest width, in the data.
    pub numeric: Vec<usize>,
    pub width: usize,
    pub warnings: Vec<String>,
}

impl Frame {
    /// `comments` are those above the sample, of which one may be a header in disguise.
    pub fn of(sample: &Sample, comments: &[Comment], options: &Options, wanted: Wanted) -> Frame {
        let rows = &sample.rows;
        let is_open = sample.header.is_none() && options.header.is_none();
        let counted = count_line(sample).filter(|_| is_open);
        let from = sample
            .header
            .or(counted.map(|(at, _)| at))
            .map_or(0, |at| at + 1);
        let indexed = rows
            .first()
            .filter(|row| is_open && row.field(0).is_empty() && numbers_columns(row, 1));
        let data = typical_rows(sample, from + usize::from(indexed.is_some()));
        let mut numeric: Vec<_> = data
            .iter()
            .flat_map(|&row| sample.numeric[row].clone())
            .collect();
        numeric.sort_unstable();
        numeric.dedup();
        let typical = data
            .first()
            .copied()
            .or(sample.geometry.map(|(row, _)| row));
        let width = typical.map_or(2, |row| rows[row].width());

        let (header, mut start) = match (sample.geometry, typical) {
            _ if !is_open || counted.is_some() => (sample.header, from),
            _ if indexed.is_some() => (Some(0), 1),
            (Some((row, column)), _) => {
                let header = geometry_header(sample, row, column);
                (header, header.map_or(0, |at| at + 1))
            }
            (None, Some(typical)) => unnamed_header(sample, typical, &numeric),
            (None, None) => (None, 0),
        };
        let has_types = rows
            .get(start)
            .is_some_and(|row| header.is_some() && drawn::is_types(row));
        start += usize::from(
            has_types && (sample.first_rule.is_some() || rows[start].field(0).starts_with(b"<")),
        );

        // Above a header that is beyond doubt, only what could be a point is worth a word.
        let titles = (0..header.or(counted.map(|(_, first)| first)).unwrap_or(start))
            .filter(|&row| sample.header.is_none() || sample.numeric[row].len() >= 2)
            .map(|row| {
                format!(
                    "line {}: skipping {} as a title",
                    rows[row].line,
                    rows[row].quoted()
                )
            });
        let mut frame = Frame {
            header: header.map(|at| rows[at].clone()),
            names: header.map(|at| rows[at].clone()),
            start,
            first_line: start
                .checked_sub(1)
                .map_or(0, |before| rows[before].line + 1),
            count: counted.and_then(|(at, _)| {
                Some(Count {
                    line: rows[at].line,
                    rows: lone_count(&rows[at])?,
                })
            }),
            numeric,
            width,
            warnings: titles.collect(),
        };
        match frame.header.clone() {
            Some(header) => frame.align(&header, sample, wanted),
            None => frame.heed(comments, sample.delimiter, wanted),
        }
        // A column without a name before those with names is a data frame's index.
        let is_index = |names: &Row| names.field(0).is_empty() || names.field(0) == b"Unnamed: 0";
        if frame.numeric.len() > 2 && frame.names.as_ref().is_some_and(is_index) {
            frame.numeric.retain(|&column| column > 0);
        }
        frame
    }

    pub fn columns<'a>(&'a self, sample: &'a Sample) -> Columns<'a> {
        Columns {
            names: self.names.as_ref(),
            rows: &sample.rows[self.start..],
            numeric: self.numeric.clone(),
            width: self.width,
        }
    }

    /// Whether the names, if they have any for the coordinates, have them above numbers.
    fn has_numbers_under(&self, names: &Row, wanted: Wanted) -> bool {
        let is_numeric = |column: &usize| self.numeric.binary_search(column).is_ok();
        wanted
            .named_in(names)
            .is_none_or(|named| named.iter().all(|columns| columns.iter().any(is_numeric)))
    }

    /// Takes the names from the last comment that has them.
    fn heed(&mut self, comments: &[Comment], delimiter: Delimiter, wanted: Wanted) {
        let latest_first = comments.iter().rev();
        self.names = latest_first
            .filter_map(|comment| comments::header(comment, delimiter, self.width, wanted))
            .find(|names| wanted.is_asked() || self.has_numbers_under(names, wanted));
        match &self.names {
            Some(names) if comments::is_prose(names) => {
                self.warnings.push(format!(
                    "line {}: taking this comment as the header",
                    names.line
                ));
            }
            None if !wanted.is_asked() => {
                let hint = comments
                    .iter()
                    .rfind(|comment| comments::names_y_first(comment, wanted));
                self.warnings.extend(hint.map(|comment| {
                    format!(
                        "line {}: this comment has the coordinates in the other order, \
                         but is not taken as a header; --x and --y choose the columns",
                        comment.line
                    )
                }));
            }
            _ => {}
        }
    }

    /// Lines the names up with the data, where the header has more fields or fewer.
    fn align(&mut self, header: &Row, sample: &Sample, wanted: Wanted) {
        let body = &sample.rows[self.start..];
        let Some(first) = body.iter().find(|row| row.width() == self.width) else {
            return;
        };
        if header.width() >= self.width {
            let tidied = comments::tidied(header, self.width)
                .filter(|_| sample.delimiter == Delimiter::Space);
            self.names = tidied.or(self.names.take());
            return;
        }
        let is_letter = |field| Hemisphere::of(field).is_some();
        if sample.delimiter == Delimiter::Space
            && header.width() + first.fields().filter(|field| is_letter(field)).count()
                == self.width
        {
            let mut names = header.fields();
            let spread = first.fields().map(|field| {
                if is_letter(field) {
                    &[]
                } else {
                    names.next().unwrap_or_default()
                }
            });
            self.names = Some(Row::of(header.line, spread));
            return;
        }
        let shifted = Row::of(header.line, [&b""[..]].into_iter().chain(header.fields()));
        let fits = shifted.width() == self.width
            && body.iter().any(|row| !row.field(header.width()).is_empty())
            && (sample.geometry.is_some() || self.has_numbers_under(&shifted, wanted));
        match row_names(header, sample, self.start).filter(|_| fits) {
            None => return,
            Some(Certainty::Sure) => {}
            Some(Certainty::Likely) => self.warnings.push(format!(
                "line {}: the header has one field too few, so the first column is taken as row names",
                header.line
            )),
        }
        self.names = Some(shifted);
    }
}

/// Whether the fields from `first` on are 0, 1, 2 and so on, as pandas names unnamed columns.
pub fn numbers_columns(row: &Row, first: usize) -> bool {
    row.width() >= first + 2
        && row
            .fields()
            .skip(first)
            .zip(0_u64..)
            .all(|(field, number)| field == number.to_string().as_bytes())
}

/// The data rows of the commonest width. On a tie the later ones, since titles come first.
fn typical_rows(sample: &Sample, from: usize) -> Vec<usize> {
    let mut data: Vec<_> = sample.data_rows().filter(|&row| row >= from).collect();
    let width = |&row: &usize| sample.rows[row].width();
    data.sort_by_key(width);
    let alike = data.chunk_by(|one, other| width(one) == width(other));
    alike
        .max_by_key(|rows| (rows.len(), rows.last()))
        .unwrap_or_default()
        .to_vec()
}

/// The row above the first geometry that has a name in its column.
fn geometry_header(sample: &Sample, row: usize, column: usize) -> Option<usize> {
    let has_name = |at: &usize| {
        let (above, missing) = (
            &sample.rows[*at],
            sample.rows[row].width() - sample.rows[*at].width().min(sample.rows[row].width()),
        );
        let name =
            above.field(column.saturating_sub(usize::from(missing == 1 && above.width() > 1)));
        !is_vacant(name)
            && !resembles_number(name)
            && !name.contains(&b'(')
            && !drawn::is_types(above)
    };
    let is_wordy = |at: &usize| sample.numeric[*at].is_empty();
    let is_typical = |at: &usize| {
        !sample.rows[*at]
            .field(column)
            .iter()
            .any(u8::is_ascii_digit)
    };
    let named = || (0..row).filter(has_name);
    // A lone `geometry` is the column's name, though it is a type's too.
    named()
        .rfind(is_wordy)
        .or_else(|| named().rfind(is_typical))
        .or_else(|| (0..row).find(|&at| drawn::is_types(&sample.rows[at])))
}

/// A header that is known only by its place, if there is one, and the row where data begins.
fn unnamed_header(sample: &Sample, typical: usize, numeric: &[usize]) -> (Option<usize>, usize) {
    let width = sample.rows[typical].width();
    let values = |row: &Row| {
        numeric
            .iter()
            .filter(|&&at| resembles_number(row.field(at)))
            .count()
    };
    let is_data = |row: &Row| match values(row) {
        0 => false,
        1 => row.width() == width || row.fields().all(resembles_number),
        _ => true,
    };
    let first_data = sample.rows[..typical]
        .iter()
        .position(is_data)
        .unwrap_or(typical);
    let header = sample.rows[..first_data].iter().rposition(|row| {
        let named = numeric
            .iter()
            .filter(|&&at| !row.field(at).is_empty())
            .count();
        let lacks_row_names = row.width() + 1 == width
            && numeric.len() > 2
            && row_names(row, sample, first_data).is_some();
        let is_types = sample.first_rule.is_some() && drawn::is_types(row);
        named >= 2
            && !is_types
            && (row.width() == width || lacks_row_names || sample.delimiter != Delimiter::Space)
    });
    (header, header.map_or(first_data, |at| at + 1))
}
