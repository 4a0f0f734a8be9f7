//! A study's rows as tables and plots.

use std::collections::BTreeSet;

use anyhow::Result;
use dynhull_report::{Plot, Scale, Series, Table, figure};

use crate::rule::{self, Verdict};
use crate::study::{Measure, Row, Study};

/// Figures that differ by more than this factor get a logarithmic axis.
const WIDE_SPREAD: f64 = 30.0;

/// The measures that have rows, each with its rows.
fn by_measure<'a>(study: &Study, rows: &'a [Row]) -> impl Iterator<Item = (Measure, Vec<&'a Row>)> {
    let with_rows = |&measure| {
        (
            measure,
            Vec::from_iter(rows.iter().filter(|it| it.measure == measure)),
        )
    };
    study
        .measures
        .iter()
        .map(with_rows)
        .filter(|(_, rows)| !rows.is_empty())
}

pub fn print(study: &Study, rows: &[Row]) {
    for (measure, rows) in by_measure(study, rows) {
        let figures = rows.iter().flat_map(|row| &row.figures);
        let sizes: BTreeSet<usize> = figures.map(|&(size, _)| size).collect();
        let mut headings = vec![study.size_label.to_owned()];
        headings.extend(sizes.iter().map(|size| format!("2^{}", size.ilog2())));
        headings.extend(["Growth", "Rule"].map(String::from));
        let mut table = Table::new(headings);
        for row in rows {
            let mut cells = vec![row.name()];
            cells.extend(sizes.iter().map(|&size| {
                let found = row.figures.iter().find(|it| it.0 == size);
                found.map_or(String::new(), |&(_, value)| figure(value))
            }));
            cells.push(format!("{:.2}", rule::growth(&row.figures)));
            cells.push(String::from(match row.verdict() {
                Verdict::Keeps => "kept",
                Verdict::Breaks => "broken",
                Verdict::Uncounted => "no count",
            }));
            table.row(cells);
        }
        println!("### {}: {measure}\n\n{table}", study.title);
    }
}

pub fn save_plots(study: &Study, rows: &[Row]) -> Result<()> {
    for (measure, rows) in by_measure(study, rows) {
        let values = rows.iter().flat_map(|row| &row.figures).map(|it| it.1);
        let spread = values.clone().fold(0.0, f64::max) / values.fold(f64::MAX, f64::min);
        let series = rows.iter().map(|row| Series {
            name: row.name(),
            points: row.figures.clone(),
        });
        let plot = Plot {
            title: study.title.to_owned(),
            size_label: study.size_label,
            value_label: measure,
            scale: if (WIDE_SPREAD..f64::INFINITY).contains(&spread) {
                Scale::Logarithmic
            } else {
                Scale::Linear
            },
            series: series.collect(),
        };
        let words = measure.split(|it: char| !it.is_ascii_alphanumeric());
        let words: Vec<&str> = words.filter(|it| !it.is_empty()).collect();
        plot.save(&format!("scaling-{}-{}", study.name, words.join("-")))?;
    }
    Ok(())
}
