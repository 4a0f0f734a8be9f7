//! The columns that were chosen, and reading a row by them.

use dynhull_predicates::Point;

use super::lookup::label;
use crate::angle::Hemisphere;
use crate::decode::all_blank;
use crate::error::quoted;
use crate::row::Row;
use crate::sink::Sink;
use crate::spelling::is_number;
use crate::time::DatesAsX;
use crate::{Error, FromText, Result, Warn};

#[derive(Clone, Copy, PartialEq)]
pub enum Source {
    Pair([usize; 2]),
    Geometry(usize),
}

impl Source {
    pub fn columns(&self) -> &[usize] {
        match self {
            Source::Pair(columns) => columns,
            Source::Geometry(column) => std::slice::from_ref(column),
        }
    }
}

pub struct Choice {
    pub source: Source,
    /// For each column of a pair, the column of its N, S, E or W.
    pub hemispheres: [Option<usize>; 2],
    /// Whether x is named as a longitude, and whether y is named as a latitude.
    pub are_degrees: [bool; 2],
    pub dates: DatesAsX,
    /// What was guessed or passed over.
    pub warnings: Vec<String>,
}

impl Choice {
    pub fn of(source: Source) -> Self {
        Choice {
            source,
            hemispheres: [None; 2],
            are_degrees: [false; 2],
            dates: DatesAsX::Never,
            warnings: Vec::new(),
        }
    }

    pub fn announce(&self, line: u64, warn: Warn) {
        for warning in &self.warnings {
            warn(&format!("line {line}: {warning}"));
        }
    }

    /// The point in `columns`, which are this choice's pair.
    #[inline]
    pub fn point<C: FromText>(
        &self,
        columns: [usize; 2],
        row: &Row,
        names: Option<&Row>,
        sink: &mut Sink<C>,
    ) -> Result<Point<C>> {
        let point = match self.hemispheres {
            [None, None] => sink.point(
                [row.field(columns[0]), row.field(columns[1])],
                self.dates,
                row.line,
            ),
            _ => {
                let [x, y] = [0, 1].map(|axis| self.lettered(columns[axis], axis, row, names));
                sink.point([&x?, &y?], self.dates, row.line)
            }
        };
        point.map_err(|error| {
            missing(&columns, row, names).unwrap_or_else(|| located(error, columns, row, names))
        })
    }

    /// A coordinate's text with its hemisphere after it.
    fn lettered(
        &self,
        column: usize,
        axis: usize,
        row: &Row,
        names: Option<&Row>,
    ) -> Result<Vec<u8>> {
        let number = row.field(column);
        let Some(letters) = self.hemispheres[axis] else {
            return Ok(number.to_vec());
        };
        match row.field(letters) {
            letter if Hemisphere::of(letter).is_some() => Ok([number, letter].join(&b' ')),
            other => {
                let cause = format!(
                    "{} in {} is no hemisphere",
                    quoted(other),
                    label(letters, names)
                );
                Err(Error::invalid(row.line, cause))
            }
        }
    }
}

/// The fault with the column that it is in, if it starts by quoting the field.
#[cold]
fn located(error: Error, columns: [usize; 2], row: &Row, names: Option<&Row>) -> Error {
    let Error::Invalid { line, cause } = &error else {
        return error;
    };
    let in_column = |column: usize| {
        let shown = quoted(row.field(column));
        let rest = cause
            .strip_prefix(&shown)
            .filter(|_| !is_number(row.field(column)))?;
        Some(Error::invalid(
            *line,
            format!("{shown} in {}{rest}", label(column, names)),
        ))
    };
    columns.into_iter().find_map(in_column).unwrap_or(error)
}

/// The fault of a row that has nothing in one of the columns.
#[cold]
pub fn missing(columns: &[usize], row: &Row, names: Option<&Row>) -> Option<Error> {
    let &column = columns
        .iter()
        .find(|&&column| all_blank(row.field(column)))?;
    let mut cause = format!("a coordinate is missing from {}", label(column, names));
    if row.width() == 1 {
        cause += &format!(", since the row is only {}", row.quoted());
    }
    Some(Error::invalid(row.line, cause))
}
