//! The six workloads: time, ratios and memory.

use std::time::Duration;

use anyhow::{Context, Result};
use clap::ValueEnum;
use dynhull_report::{Table, figure};
use dynhull_testkit::Workload;

use crate::cargo;
use crate::contender::{Contender, Run};
use crate::options::{Options, SEED};

/// Runs the contenders, dynhull first, and compares their answers with dynhull's.
pub fn race(
    contenders: &[Contender],
    workload: Workload,
    count: usize,
    options: &Options,
) -> Result<Vec<Run>> {
    eprintln!("Timing {} on {count} points", workload.name());
    let script = workload.script(count, SEED);
    let cap = Duration::from_secs(options.cap);
    let runs: Vec<Run> = contenders.iter().map(|it| it.run(&script, cap)).collect();
    for peer in &runs[1..] {
        let context = || format!("on {} with {count} points", workload.name());
        runs[0].check_against(peer).with_context(context)?;
    }
    Ok(runs)
}

/// A figure that is only a lower bound if the run was stopped.
pub fn bounded_figure(run: &Run, value: f64) -> String {
    let bound = if run.is_complete { "" } else { "> " };
    format!("{bound}{}", figure(value))
}

pub fn run(options: &Options) -> Result<()> {
    let (count, contenders) = (options.count(18), options.contenders());
    let mut headings = vec!["Workload".to_owned()];
    headings.extend(contenders.iter().map(|it| format!("{it}, ns")));
    headings.extend(contenders[1..].iter().map(|it| format!("{it} ÷ dynhull")));
    let mut table = Table::new(headings);
    let mut stopped = Vec::new();
    for workload in options.workloads() {
        let runs = race(&contenders, workload, count, options)?;
        let ratio = |peer: &Run| bounded_figure(peer, peer.nanoseconds / runs[0].nanoseconds);
        let mut cells = vec![workload.name()];
        cells.extend(runs.iter().map(|run| bounded_figure(run, run.nanoseconds)));
        cells.extend(runs[1..].iter().map(ratio));
        table.row(cells);
        let incomplete = runs.iter().filter(|run| !run.is_complete);
        stopped.extend(incomplete.map(|run| (workload, run.contender)));
    }
    println!("### Time for an update and a locate, {count} points\n\n{table}");
    if !stopped.is_empty() {
        println!("A run marked > was stopped after {} s.\n", options.cap);
    }
    if !options.no_memory {
        print_memory(options, count, &stopped)?;
    }
    Ok(())
}

fn print_memory(options: &Options, count: usize, stopped: &[(Workload, Contender)]) -> Result<()> {
    let program = cargo::build(&["dynhull-benches"], "peak-bytes")?;
    let mut headings = vec!["Workload".to_owned()];
    headings.extend(options.contenders().iter().map(Contender::to_string));
    let mut table = Table::new(headings);
    for workload in options.workloads() {
        let mut cells = vec![workload.name()];
        for contender in options.contenders() {
            cells.push(if stopped.contains(&(workload, contender)) {
                String::new()
            } else {
                let name = contender.to_possible_value().context("a nameless peer")?;
                let arguments = [name.get_name(), &workload.name(), &count.to_string()];
                figure(cargo::output_of(&program, &arguments)?.trim().parse()?)
            });
        }
        table.row(cells);
    }
    println!("### Peak heap bytes per live point, {count} points\n\n{table}");
    Ok(())
}
