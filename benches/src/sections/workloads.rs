//! The time of the engines and of spade on each workload.

use std::time::Duration;

use anyhow::{Context, Result};
use dynhull_report::{Table, figure};
use dynhull_testkit::{Script, Workload};

use crate::contender::{Contender, Run};
use crate::options::{Options, SEED};

/// Runs the contenders, and compares their answers with those of the first.
pub fn race(
    contenders: &[Contender],
    workload: Workload,
    script: &Script,
    options: &Options,
) -> Result<Vec<Run>> {
    let job = format!("{} with {} points", workload.name(), script.points.len());
    eprintln!("Timing {job}");
    let cap = Duration::from_secs(options.cap);
    let runs: Vec<Run> = contenders.iter().map(|it| it.run(script, cap)).collect();
    for other in &runs[1..] {
        let context = || format!("on {job}");
        runs[0].check_against(other).with_context(context)?;
    }
    Ok(runs)
}

pub fn run(options: &Options) -> Result<()> {
    let (count, contenders) = (options.count(18), options.contenders());
    let (engines, peers) = contenders.split_at(Contender::ENGINES.len());
    let mut headings = vec!["Workload".to_owned()];
    headings.extend(engines.iter().map(|engine| format!("{engine}, ns")));
    for peer in peers {
        headings.push(format!("{peer} ÷ {}", Contender::Adaptive));
        headings.push(format!("Steps that {peer} made"));
    }
    let mut table = Table::new(headings);
    for workload in options.workloads() {
        let script = workload.script(count, SEED);
        let runs = race(contenders, workload, &script, options)?;
        let (engines, peers) = runs.split_at(engines.len());
        let mut cells = vec![workload.name()];
        cells.extend(engines.iter().map(|run| figure(run.nanoseconds())));
        for peer in peers {
            cells.push(figure(peer.time_over(&engines[0])));
            cells.push(match peer.step_count() as f64 / script.steps.len() as f64 {
                1.0 => "all".to_owned(),
                share => format!("{}%", figure(100.0 * share)),
            });
        }
        table.row(cells);
    }
    println!("### Time for an update and a query, {count} points\n\n{table}");
    Ok(())
}
