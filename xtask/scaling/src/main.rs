//! Counts work as the input grows, and fails if it outgrows its bound. Counts do not depend
//! on the machine or its load, so the same code always gets the same verdict.

mod control;
mod cut_offs;
mod hull;
mod kinetic;
mod merger;
mod meter;
mod report;
mod rule;
mod sliding;
mod study;

use std::time::Instant;

use anyhow::{Context, Result, ensure};
use clap::Parser;

use crate::control::Control;
use crate::rule::Verdict;
use crate::study::{Row, Scenario, Study};

fn studies() -> Vec<Study> {
    let modules: &[fn() -> Vec<Study>] = &[
        merger::studies,
        hull::studies,
        kinetic::studies,
        sliding::studies,
    ];
    modules.iter().flat_map(|studies| studies()).collect()
}

/// Count work as the input grows, and fail if it outgrows its bound.
///
/// Each figure is a count divided by its bound, and must grow more slowly than the square root of
/// log n. The controls run too, and each must break that rule. A study that runs whole also redraws
/// its plots in docs/plots.
#[derive(Parser)]
#[command(bin_name = "cargo xtask scaling")]
struct Arguments {
    /// Run only the scenarios whose `study/scenario` name holds one of these.
    filters: Vec<String>,
    /// Stop at smaller sizes, as CI does.
    #[arg(long)]
    quick: bool,
    /// Judge this control as if it were the real structure, and so exit with status 1.
    #[arg(long, value_name = "NAME")]
    control: Option<Control>,
    /// Print the names of the scenarios and their controls, and run nothing.
    #[arg(long)]
    list: bool,
    /// Judge nothing, and print from what size each part of the paper does work under the default
    /// settings, trying sizes up to 2 to this power. The filters then choose among its inputs.
    #[arg(long, value_name = "EXPONENT", value_parser = clap::value_parser!(u32).range(8..=26))]
    #[arg(conflicts_with_all = ["quick", "control", "list"])]
    defaults: Option<u32>,
}

impl Arguments {
    fn names(&self, name: &str) -> bool {
        self.filters.is_empty() || self.filters.iter().any(|it| name.contains(it))
    }

    fn selects(&self, name: &str, scenario: &Scenario) -> bool {
        self.names(name)
            && self
                .control
                .is_none_or(|chosen| scenario.controls().any(|it| it == chosen))
    }

    fn run(&self, study: &Study, scenario: &Scenario) -> Vec<Row> {
        if let Some(control) = self.control {
            return Vec::from_iter(study.run_control(scenario, control));
        }
        let mut rows = study.run(scenario, self.quick);
        rows.extend(
            scenario
                .controls()
                .filter_map(|it| study.run_control(scenario, it)),
        );
        rows
    }

    fn fault(&self, row: &Row) -> Option<String> {
        match self.control {
            Some(_) => (row.verdict() == Verdict::Breaks).then(|| row.excess()),
            None => row.fault(),
        }
    }
}

fn main() -> Result<()> {
    let arguments = Arguments::parse();
    let Some(exponent) = arguments.defaults else {
        return run_studies(&arguments);
    };
    let table = hull::survey(exponent, |name| arguments.names(name));
    print!("{}", table.context("no input has such a name")?);
    Ok(())
}

fn run_studies(arguments: &Arguments) -> Result<()> {
    let (mut faults, mut matched) = (Vec::new(), false);
    for study in studies() {
        let mut rows = Vec::new();
        let mut is_whole = !arguments.quick && arguments.control.is_none();
        for scenario in &study.scenarios {
            let name = format!("{}/{}", study.name, scenario.name);
            if !arguments.selects(&name, scenario) {
                is_whole = false;
                continue;
            }
            matched = true;
            if arguments.list {
                let controls: String = scenario.controls().map(|it| format!(" [{it}]")).collect();
                println!("{name}{controls}");
            } else {
                let start = Instant::now();
                rows.extend(arguments.run(&study, scenario));
                eprintln!("Counted {name} in {:.1} s", start.elapsed().as_secs_f64());
            }
        }
        report::print(&study, &rows);
        if is_whole {
            report::save_plots(&study, &rows)?;
        }
        faults.extend(rows.iter().filter_map(|row| {
            Some(format!(
                "{}/{}: {}",
                study.name,
                row.name(),
                arguments.fault(row)?
            ))
        }));
    }
    faults.dedup();
    ensure!(
        matched,
        "no scenario has such a name and control; see --list"
    );
    ensure!(faults.is_empty(), "the study fails:\n{}", faults.join("\n"));
    Ok(())
}
