//! The first rows of a table, split at the delimiter that makes most sense of them.

use std::cmp::Reverse;

use super::drawn;
use super::rows::{Kind, Rows};
use crate::columns::{Wanted, has_word};
use crate::decode::all_blank;
use crate::options::{Delimiter, Options};
use crate::row::Row;
use crate::spelling::is_vacant;
use crate::text::Text;
use crate::time::{could_be_date, resembles_date};
use crate::{Error, cell};

pub struct Sample {
    pub delimiter: Delimiter,
    /// Without comments and rules.
    pub rows: Vec<Row>,
    /// For each row, the columns that hold numbers, or a date as x.
    pub numeric: Vec<Vec<usize>>,
    /// For each row, whether its first field is in quotes.
    pub quoted: Vec<bool>,
    /// The row that the flags or the names in it show to be the header.
    pub header: Option<usize>,
    /// The first row with a geometry in it, and the column.
    pub geometry: Option<(usize, usize)>,
    /// The line of the first rule.
    pub first_rule: Option<u64>,
    /// A line that is over the limit of columns, under this delimiter or one that lost to it.
    pub too_wide: Option<u64>,
    /// Why the rows stop short of the sample's end.
    pub fault: Option<Error>,
}

impl Sample {
    /// Samples the next `length` bytes, and leaves them unread.
    pub fn take(text: &Text, length: usize, options: &Options, wanted: Wanted) -> Self {
        let split = |delimiter| Sample::split(text.excerpt(length), delimiter, options, wanted);
        if let Some(delimiter) = options.delimiter {
            return split(delimiter);
        }
        // A tab that does not occur still stands for a table of one column.
        let bytes = &text.buffered()[..length];
        let occurs = |byte| bytes.contains(&byte) || (byte == b'|' && drawn::has_box(bytes));
        let others = Delimiter::ALL[1..].iter().copied();
        others
            .filter(|delimiter| delimiter.byte().is_none_or(occurs))
            .map(split)
            .fold(split(Delimiter::Tab), |best, other| {
                let too_wide = best.too_wide.or(other.too_wide);
                let best = std::cmp::min_by_key(best, other, |sample| Reverse(sample.fit()));
                Sample { too_wide, ..best }
            })
    }

    fn split(mut text: Text, delimiter: Delimiter, options: &Options, wanted: Wanted) -> Self {
        let (mut reader, mut rows, mut quoted) = (Rows::new(delimiter), Vec::new(), Vec::new());
        let mut first_rule = None;
        let fault = loop {
            match reader.next(&mut text) {
                Ok(Some(line)) if line.kind == Kind::Comment => {}
                Ok(Some(line)) if line.kind == Kind::Rule => {
                    first_rule = first_rule.or(Some(line.row.line))
                }
                Ok(Some(line)) if first_rule.is_some() && drawn::is_footer(&line.row) => {}
                Ok(Some(line)) => {
                    rows.push(line.row.clone());
                    quoted.push(line.starts_with_quote);
                }
                end => break end.err(),
            }
        };
        let numeric = columns_of_values(&rows, wanted);
        let geometry = (rows.iter().enumerate())
            .filter(|_| !options.names_a_column())
            .find_map(|(at, row)| Some((at, row.fields().position(cell::fills)?)));
        let mut sample = Sample {
            delimiter,
            rows,
            numeric,
            quoted,
            header: None,
            geometry,
            first_rule,
            too_wide: reader.too_wide(),
            fault,
        };
        sample.header = match options.header {
            Some(line) => sample.rows.iter().position(|row| row.line == line),
            None => sample.named_header(wanted),
        };
        sample
    }

    /// Greater for a delimiter that explains more.
    fn fit(&self) -> impl Ord + use<> {
        let rows = 0..self.rows.len();
        let is_space = self.delimiter == Delimiter::Space;
        (
            self.header
                .is_some_and(|header| self.data_rows().any(|row| row > header)),
            self.geometry.map(|_| !is_space),
            rows.filter(|&row| self.is_all_numbers(row)).count(),
            self.data_rows().count(),
            self.header.is_some(),
            self.numeric
                .iter()
                .filter(|columns| !columns.is_empty())
                .count(),
            self.rows.iter().filter(|row| row.width() > 1).count(),
            self.rows.is_empty() && self.fault.is_none(),
        )
    }

    /// The rows that have numbers enough for a point.
    pub fn data_rows(&self) -> impl Iterator<Item = usize> {
        (0..self.rows.len()).filter(|&row| self.numeric[row].len() >= 2 && self.header != Some(row))
    }

    /// Whether the row is two or more numbers, and then nothing but empty fields.
    pub fn is_all_numbers(&self, row: usize) -> bool {
        let count = self.numeric[row].len();
        count >= 2
            && self.numeric[row][count - 1] == count - 1
            && self.rows[row].fields().skip(count).all(all_blank)
    }

    /// Whether more rows could not change what these show.
    pub fn is_conclusive(&self, wanted: Wanted) -> bool {
        let after_header = |row| self.header.is_some_and(|header| row > header);
        let first = self
            .data_rows()
            .find(|&row| after_header(row) || self.is_all_numbers(row));
        let Some(first) = first
            .into_iter()
            .chain(self.geometry.map(|(row, _)| row))
            .min()
        else {
            return false;
        };
        let (header, body) = (self.header.map(|at| &self.rows[at]), &self.rows[first..]);
        let width = body[0].width();
        let above = header
            .or(self.rows[..first].last())
            .map_or(width, Row::width);
        // It takes a few rows to tell row names from a row with a field too many.
        if above > 1 && above + 1 == width && body.len() < 4 && !body[0].field(above).is_empty() {
            return false;
        }
        let has_full_row = header.is_none() || body.iter().any(|row| row.width() >= above);
        let is_filled = |column| body.iter().any(|row| !is_vacant(row.field(column)));
        wanted.by_number()
            || has_full_row
                && (header.is_some_and(|header| wanted.is_settled_by(header))
                    || (0..width).all(is_filled))
    }

    /// The last row before the data that names the coordinates. A title or a place called
    /// Long Beach has such words too, but no numbers below them.
    fn named_header(&self, wanted: Wanted) -> Option<usize> {
        let rows = &self.rows;
        let has_geometry =
            |row: usize| self.geometry.is_some() && rows[row].fields().any(cell::fills);
        let data: Vec<_> = (0..rows.len())
            .filter(|&row| self.numeric[row].len() >= 2 || has_geometry(row))
            .collect();
        let is_header = |row: usize| {
            let Some(named) = wanted.named_in(&rows[row]).filter(|_| !has_geometry(row)) else {
                return false;
            };
            if data.last().is_none_or(|&last| last <= row) {
                return data.is_empty() && self.numeric[row].is_empty();
            }
            let has_values = |&column: &usize| {
                (row + 1..rows.len()).any(|below| {
                    self.numeric[below].binary_search(&column).is_ok()
                        || cell::begins(rows[below].field(column))
                })
            };
            // Titles often have these words, so as names they must fit the rows.
            let is_region = |&column: &usize| has_word(rows[row].field(column), &["east", "north"]);
            let fits = |&below: &usize| {
                let row_names = usize::from(self.quoted[row]);
                (rows[row].width()..=rows[row].width() + row_names).contains(&rows[below].width())
            };
            named.iter().flatten().any(has_values)
                && (!named.iter().flatten().all(is_region)
                    || data.iter().filter(|&&below| below > row).any(fits))
        };
        let mut headers = (0..rows.len()).filter(|&row| is_header(row));
        let first = headers.next()?;
        let data = data.iter().find(|&&row| row > first);
        let others = headers.take_while(|row| data.is_none_or(|data| row < data));
        // A row of units such as `degrees_east` may name the coordinates too, but not the tags.
        let has_tags = |&row: &usize| wanted.tags.columns(Some(&rows[row])).is_ok();
        others
            .chain([first])
            .max_by_key(|row| (has_tags(row), *row))
    }
}

/// For each row, the columns that hold numbers, and the column that was asked for as x if it
/// holds a date. That column is the one that the nearest row above names.
fn columns_of_values(rows: &[Row], wanted: Wanted) -> Vec<Vec<usize>> {
    let mut x = wanted.x_under(&Row::default());
    // A name is found only under the right delimiter, so below it any spelling may be a date.
    let is_numbered = x.is_some();
    let is_date = |field: &[u8]| match is_numbered {
        true => resembles_date(field, wanted.time_format),
        false => could_be_date(field),
    };
    let of_row = |row: &Row| {
        let mut columns = row.numeric();
        match x.filter(|_| !columns.is_empty()) {
            None => x = wanted.x_under(row).or(x),
            Some(x) => {
                if let Err(place) = columns.binary_search(&x)
                    && is_date(row.field(x))
                {
                    columns.insert(place, x);
                }
            }
        }
        columns
    };
    rows.iter().map(of_row).collect()
}
