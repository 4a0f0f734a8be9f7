//! Markdown tables that also read well on a terminal.

use std::fmt;

/// A table whose first column names the row and whose other columns align to the right.
pub struct Table {
    rows: Vec<Vec<String>>,
}

impl Table {
    /// A table with these column headings and no rows.
    pub fn new(headings: impl IntoIterator<Item = impl ToString>) -> Self {
        Self {
            rows: vec![headings.into_iter().map(|it| it.to_string()).collect()],
        }
    }

    /// Adds a row, which has one cell for each heading.
    pub fn row(&mut self, cells: impl IntoIterator<Item = impl ToString>) {
        let cells: Vec<_> = cells.into_iter().map(|it| it.to_string()).collect();
        assert_eq!(cells.len(), self.rows[0].len(), "cells of {cells:?}");
        self.rows.push(cells);
    }
}

impl fmt::Display for Table {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let widths: Vec<usize> = (0..self.rows[0].len())
            .map(|column| {
                let cells = self.rows.iter().map(|row| row[column].chars().count());
                cells.fold(3, usize::max)
            })
            .collect();
        let mut rule: Vec<_> = widths.iter().map(|it| "-".repeat(it - 1) + ":").collect();
        rule[0] = "-".repeat(widths[0]);
        for row in [&self.rows[0], &rule].into_iter().chain(&self.rows[1..]) {
            write!(formatter, "| {:<1$} |", row[0], widths[0])?;
            for (cell, width) in row.iter().zip(&widths).skip(1) {
                write!(formatter, " {cell:>width$} |")?;
            }
            writeln!(formatter)?;
        }
        Ok(())
    }
}

/// The number with three significant digits, or as a whole number if it has more.
pub fn figure(value: f64) -> String {
    let decimals = match value.abs() {
        99.95.. => 0,
        9.995.. => 1,
        0.9995.. | 0.0 => 2,
        _ => 3,
    };
    format!("{value:.decimals$}")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn columns_line_up() {
        let mut table = Table::new(["name", "µs"]);
        table.row(["a".into(), figure(1234.4)]);
        table.row(["b".into(), figure(9.999)]);
        assert_eq!(
            table.to_string(),
            "| name |   µs |\n| ---- | ---: |\n| a    | 1234 |\n| b    | 10.0 |\n"
        );
    }
}
