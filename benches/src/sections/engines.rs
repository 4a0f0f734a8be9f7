//! The columns of a table that sets the two structures beside one yardstick.

use dynhull_report::figure;

use crate::contender::Contender::{Bridge, Paper};

pub fn engine_headings(subject: &str, unit: &str, yardstick: &str) -> [String; 5] {
    [
        subject.to_owned(),
        format!("{Paper}, {unit}"),
        format!("{Bridge}, {unit}"),
        format!("{Paper} ÷ {yardstick}"),
        format!("{Bridge} ÷ {yardstick}"),
    ]
}

pub fn engine_cells(name: &str, [paper, bridge]: [f64; 2], yardstick: f64) -> Vec<String> {
    let figures = [paper, bridge, paper / yardstick, bridge / yardstick].map(figure);
    [name.to_owned()].into_iter().chain(figures).collect()
}
