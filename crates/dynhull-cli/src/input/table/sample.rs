//! The first rows of a table, split at the delimiter that makes most sense of them.

use std::cmp::Reverse;

use clap::ValueEnum;

use super::super::Error;
use super::super::decode::all_blank;
use super::super::geometry::wkt;
use super::super::options::{Delimiter, TableOptions};
use super::super::spelling::is_number;
use super::super::text::Text;
use super::columns::Wanted;
use super::rows::{Row, Rows};

pub struct Sample {
    pub delimiter: Delimiter,
    /// Without comments.
    pub rows: Vec<Row>,
    /// For each row, the columns that hold numbers.
    pub numeric: Vec<Vec<usize>>,
    /// The row that the flags or the names in it show to be the header.
    pub header: Option<usize>,
    /// The first row with WKT in it, and the column.
    pub geometry: Option<(usize, usize)>,
    /// Why the rows stop short of the sample's end.
    pub fault: Option<Error>,
}

impl Sample {
    /// Samples the next `length` bytes, and leaves them unread.
    pub fn take(text: &Text, length: usize, options: &TableOptions, wanted: Wanted) -> Self {
        let split = |delimiter| Sample::split(text.excerpt(length), delimiter, options, wanted);
        if let Some(delimiter) = options.delimiter {
            return split(delimiter);
        }
        // A tab that does not occur still stands for a table of one column.
        let occurs = |byte| text.buffered()[..length].contains(&byte);
        let others = Delimiter::value_variants()[1..].iter().copied();
        others
            .filter(|delimiter| delimiter.byte().is_none_or(occurs))
            .map(split)
            .fold(split(Delimiter::Tab), |best, other| {
                std::cmp::min_by_key(best, other, |sample| Reverse(sample.fit()))
            })
    }

    fn split(mut text: Text, delimiter: Delimiter, options: &TableOptions, wanted: Wanted) -> Self {
        let (mut reader, mut rows) = (Rows::new(delimiter), Vec::new());
        let fault = loop {
            match reader.next(&mut text) {
                Ok(Some(row)) if row.is_comment => {}
                Ok(Some(row)) => rows.push(row.compact()),
                end => break end.err(),
            }
        };
        let numeric: Vec<Vec<_>> = (rows.iter())
            .map(|row| {
                (0..row.width())
                    .filter(|&column| is_number(row.field(column)))
                    .collect()
            })
            .collect();
        let header = match options.header {
            Some(line) => rows.iter().position(|row| row.line == line),
            None => named_header(&rows, &numeric, wanted),
        };
        let geometry = (rows.iter().enumerate())
            .filter(|_| !options.names_a_column())
            .find_map(|(at, row)| Some((at, row.fields().position(wkt::fills)?)));
        Sample {
            delimiter,
            rows,
            numeric,
            header,
            geometry,
            fault,
        }
    }

    /// Greater for a delimiter that explains more.
    fn fit(&self) -> impl Ord + use<> {
        let rows = 0..self.rows.len();
        (
            self.header
                .is_some_and(|header| self.data_rows().any(|row| row > header)),
            self.geometry.is_some(),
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
    pub fn is_conclusive(&self) -> bool {
        let after_header = |row| self.header.is_some_and(|header| row > header);
        self.geometry.is_some()
            || self
                .data_rows()
                .any(|row| after_header(row) || self.is_all_numbers(row))
    }
}

/// The last row before the data that names both coordinates. A title or a
/// place called Long Beach has such words too, but no numbers below them.
fn named_header(rows: &[Row], numeric: &[Vec<usize>], wanted: Wanted) -> Option<usize> {
    let is_data = |row: usize| numeric[row].len() >= 2;
    let heads_numbers = |row: usize| {
        if !(row + 1..rows.len()).any(is_data) {
            return !(0..row).any(is_data) && numeric[row].is_empty();
        }
        let has_numbers = |column: &usize| {
            numeric[row + 1..]
                .iter()
                .any(|found| found.contains(column))
        };
        let columns = wanted.find(Some(&rows[row]));
        columns.map_or(true, |columns| columns.iter().flatten().any(has_numbers))
    };
    let mut headers =
        (0..rows.len()).filter(|&row| wanted.is_header(&rows[row]) && heads_numbers(row));
    let first = headers.next()?;
    let data = (first + 1..rows.len()).find(|&row| is_data(row));
    headers
        .take_while(|&row| data.is_none_or(|data| row < data))
        .last()
        .or(Some(first))
}
