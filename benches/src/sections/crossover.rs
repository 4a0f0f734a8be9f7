//! Which of the two structures is faster at each size, and how well `AdaptiveHull` follows it.

use anyhow::Result;
use dynhull_report::{Table, figure};

use super::workloads::race;
use crate::contender::Contender;
use crate::options::{Options, SEED};

/// The first size above the cut-off.
const LEAST_EXPONENT: u32 = 13;

pub fn run(options: &Options) -> Result<()> {
    let greatest = options.count(19).ilog2();
    let mut exponents: Vec<u32> = (LEAST_EXPONENT..greatest).step_by(2).collect();
    exponents.push(greatest);
    let mut headings = vec!["Workload".to_owned()];
    headings.extend(exponents.iter().map(|exponent| format!("2^{exponent}")));
    let mut table = Table::new(headings);
    for workload in options.workloads().filter(|it| it.is_large()) {
        let mut cells = vec![workload.name()];
        for exponent in &exponents {
            let script = workload.script(1 << exponent, SEED);
            let runs = race(&Contender::ENGINES, workload, &script, options)?;
            let [paper, bridge] = [1, 2].map(|engine| figure(runs[engine].time_over(&runs[0])));
            cells.push(format!("{paper}, {bridge}"));
        }
        table.row(cells);
    }
    println!("### Times of `DynamicHull` and of `BridgeHull` ÷ `AdaptiveHull`, by size\n\n{table}");
    Ok(())
}
