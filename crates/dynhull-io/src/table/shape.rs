//! Rows with a field too many or too few, which may have other numbers in the coordinates' place.

use crate::columns::Columns;
use crate::decode::legible;
use crate::options::Delimiter;
use crate::row::Row;
use crate::spelling::{bare, is_number};

pub enum Fit {
    Sound,
    /// Short, but most likely by its last fields.
    Doubtful,
    Shifted,
}

pub struct Shape {
    pub width: usize,
    pair: [usize; 2],
    /// Whether any short row is beyond telling, as where spaces leave no trace of an empty field.
    gaps_shift: bool,
    /// The numbers that each column has in the sample's whole rows.
    values: Vec<Vec<f64>>,
}

impl Shape {
    pub fn of(table: &Columns, pair: [usize; 2], delimiter: Delimiter) -> Shape {
        let width = table.names.map_or(table.width, Row::width);
        let last = pair[0].max(pair[1]);
        let names_may_have_spaces = width > table.width && last > 1;
        let whole = || table.rows.iter().filter(|row| row.width() == width);
        Shape {
            width,
            pair,
            gaps_shift: delimiter == Delimiter::Space
                && (table.numeric.contains(&(last + 1)) || names_may_have_spaces),
            values: (0..width)
                .map(|column| whole().filter_map(|row| value(row.field(column))).collect())
                .collect(),
        }
    }

    #[cold]
    pub fn fit(&self, row: &Row) -> Fit {
        let last = self.pair[0].max(self.pair[1]);
        if let Some(extra) = row.width().checked_sub(self.width) {
            let is_shifted = (1..=extra).any(|shift| is_number(row.field(last + shift)));
            return if is_shifted { Fit::Shifted } else { Fit::Sound };
        }
        // A row too short to have both coordinates gets an error that says so.
        if last >= row.width() {
            return Fit::Sound;
        }
        let lacking = self.width - row.width();
        let intruders = |column: usize| self.values[column + 1..=column + lacking].iter().flatten();
        let is_intruder = |&column: &usize| {
            value(row.field(column)).is_none_or(|value| {
                distance(value, intruders(column)) <= distance(value, self.values[column].iter())
            })
        };
        // A row that lacked an earlier field would still end with the last column's text.
        let lacks_text = lacking == 1
            && self.values[self.width - 1].is_empty()
            && is_number(row.field(row.width() - 1));
        let has_whole_rows = !self.values[last].is_empty();
        match () {
            () if self.gaps_shift => Fit::Shifted,
            () if !has_whole_rows && self.pair != [0, 1] => Fit::Doubtful,
            () if intruders(last).next().is_none() => Fit::Sound,
            () if last > 1 && !lacks_text && is_intruder(&last) => Fit::Shifted,
            () => Fit::Doubtful,
        }
    }
}

fn value(field: &[u8]) -> Option<f64> {
    legible(field)
        .parse()
        .ok()
        .or_else(|| bare(field).replace(',', ".").parse().ok())
        .filter(|value: &f64| value.is_finite())
}

fn distance<'a>(value: f64, others: impl Iterator<Item = &'a f64>) -> f64 {
    others
        .map(|other| (value - other).abs())
        .fold(f64::INFINITY, f64::min)
}
