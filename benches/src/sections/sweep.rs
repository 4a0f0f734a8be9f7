//! The workloads over a range of sizes, with a plot of each.

use anyhow::Result;
use dynhull_report::{Plot, Scale, Series, Table};
use dynhull_testkit::Workload;

use super::workloads::{bounded_figure, race};
use crate::contender::{Contender, Run};
use crate::options::Options;

const LEAST_EXPONENT: u32 = 12;
const GREATEST_EXPONENT: u32 = 22;

pub fn run(options: &Options) -> Result<()> {
    let greatest = options.size.unwrap_or(GREATEST_EXPONENT);
    let exponents: Vec<u32> = (LEAST_EXPONENT.min(greatest)..=greatest)
        .step_by(2)
        .collect();
    println!(
        "A blank is a size left out because the peer would take more than {} s, \
         and > marks a run that was stopped then.\n",
        options.cap
    );
    for workload in options.workloads() {
        let curves = sweep(options, workload, &exponents)?;
        let mut headings = vec!["Points".to_owned()];
        headings.extend(exponents.iter().map(|exponent| format!("2^{exponent}")));
        let mut table = Table::new(headings);
        for curve in &curves {
            let mut cells = vec![curve.series.name.clone()];
            cells.extend(curve.cells.iter().cloned());
            cells.resize(1 + exponents.len(), String::new());
            table.row(cells);
        }
        let name = workload.name();
        println!("### Nanoseconds for an update and a locate: {name}\n\n{table}");

        if greatest >= GREATEST_EXPONENT && curves.len() == Contender::ALL.len() {
            let plot = Plot {
                title: format!("The {name} workload"),
                size_label: "points",
                value_label: "ns for an update and a locate",
                scale: Scale::Logarithmic,
                series: curves.into_iter().map(|curve| curve.series).collect(),
            };
            plot.save(&format!("bench-{name}"))?;
        }
    }
    Ok(())
}

struct Curve {
    contender: Contender,
    /// The complete runs.
    series: Series,
    cells: Vec<String>,
}

fn sweep(options: &Options, workload: Workload, exponents: &[u32]) -> Result<Vec<Curve>> {
    let mut racing = options.contenders();
    let curves = racing.iter().map(|&contender| Curve {
        contender,
        series: Series {
            name: contender.to_string(),
            points: Vec::new(),
        },
        cells: Vec::new(),
    });
    let mut curves: Vec<Curve> = curves.collect();
    for count in exponents.iter().map(|exponent| 1 << exponent) {
        let runs = race(&racing, workload, count, options)?;
        for curve in &mut curves {
            if let Some(run) = runs.iter().find(|run| run.contender == curve.contender) {
                curve.cells.push(bounded_figure(run, run.nanoseconds));
                let point = run.is_complete.then_some((count, run.nanoseconds));
                curve.series.points.extend(point);
            }
        }
        // The next size has four times the steps, and none of them is faster.
        let fits = |run: &&Run| {
            let seconds = run.nanoseconds * 1e-9 * (2 * count) as f64;
            run.contender == Contender::Dynhull || 4.0 * seconds < options.cap as f64
        };
        racing = runs.iter().filter(fits).map(|run| run.contender).collect();
    }
    Ok(curves)
}
