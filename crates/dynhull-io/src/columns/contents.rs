//! What the first rows hold in each column.

use super::Source;
use super::lookup::label;
use super::names::has_word;
use crate::angle::Angle;
use crate::cell;
use crate::decode::legible;
use crate::row::Row;
use crate::spelling::is_vacant;
use crate::time::resembles_date;

/// What the first rows show of the columns.
pub struct Columns<'a> {
    pub names: Option<&'a Row>,
    pub rows: &'a [Row],
    /// The columns that hold numbers, in order.
    pub numeric: Vec<usize>,
    pub width: usize,
}

impl<'a> Columns<'a> {
    /// One record is all that there is to go by, so an empty field may be a number's.
    pub fn of_record(names: Option<&'a Row>, row: &'a Row) -> Self {
        let mut numeric = row.numeric();
        numeric.extend((0..row.width()).filter(|&column| is_vacant(row.field(column))));
        numeric.sort_unstable();
        Columns {
            names,
            rows: std::slice::from_ref(row),
            numeric,
            width: row.width(),
        }
    }

    pub(super) fn cells(&self, column: usize) -> impl Iterator<Item = &[u8]> {
        self.rows.iter().map(move |row| row.field(column))
    }

    pub(super) fn name(&self, column: usize) -> &[u8] {
        self.names.map_or(&[], |names| names.field(column))
    }

    pub(super) fn label(&self, column: usize) -> String {
        label(column, self.names)
    }

    pub(super) fn describe(&self, source: Source) -> String {
        let labels: Vec<_> = source
            .columns()
            .iter()
            .map(|&column| self.label(column))
            .collect();
        labels.join(" with ")
    }

    pub(super) fn is_vacant(&self, column: usize) -> bool {
        self.cells(column).all(is_vacant)
    }

    /// Whether the column is empty so far, but has the name of a geometry.
    pub(super) fn promises_geometry(&self, column: usize) -> bool {
        self.is_vacant(column) && has_word(self.name(column), &["geometry", "geom", "wkt"])
    }

    /// Whether the column has words in it and never a number.
    pub(super) fn is_text(&self, column: usize) -> bool {
        !self.is_vacant(column)
            && !self
                .cells(column)
                .any(|cell| cell.iter().any(u8::is_ascii_digit))
    }

    /// How many of the column's cells look like dates.
    pub fn count_dates(&self, column: usize) -> usize {
        self.cells(column)
            .filter(|cell| resembles_date(cell, None))
            .count()
    }

    /// Whether the column's numbers have N, S, E or W attached.
    pub(super) fn has_letters(&self, column: usize) -> bool {
        let has_letter = |cell| Angle::of(cell).is_some_and(|angle| angle.hemisphere.is_some());
        self.cells(column).any(has_letter)
    }

    /// Whether the geometry is only the pair again, as in what GeoPandas writes.
    pub(super) fn repeats(&self, geometry: usize, pair: [usize; 2]) -> bool {
        let value = |text: &[u8]| legible(text).parse::<f64>().ok();
        let is_close = |(one, other): (&[u8], &[u8])| {
            value(one)
                .zip(value(other))
                .is_some_and(|(one, other)| (one - other).abs() <= 1e-4)
        };
        let mut filled = self
            .rows
            .iter()
            .filter(|row| !is_vacant(row.field(geometry)));
        filled.all(|row| {
            let mut agrees = true;
            let own = pair.map(|column| row.field(column));
            let parsed = cell::positions(row.field(geometry), 0, &mut |position, _| {
                agrees &= position.into_iter().zip(own).all(is_close);
                Ok(())
            });
            agrees && parsed.is_ok()
        })
    }
}
