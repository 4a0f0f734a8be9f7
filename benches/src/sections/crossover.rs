//! The two engines over a range of sizes, and where the paper's structure overtakes the tree.

use anyhow::Result;
use dynhull_report::{Table, figure};

use super::workloads::race;
use crate::contender::Contender;
use crate::options::{Options, SEED};

const LEAST_EXPONENT: u32 = 12;
/// A smaller ratio is no lead, since the noise of a run is as large.
const LEAD: f64 = 1.1;

pub fn run(options: &Options) -> Result<()> {
    let greatest = options.count(20).ilog2();
    let mut exponents: Vec<u32> = (LEAST_EXPONENT..greatest).step_by(2).collect();
    exponents.push(greatest);
    let mut headings = vec!["Workload".to_owned()];
    headings.extend(exponents.iter().map(|exponent| format!("2^{exponent}")));
    headings.push("`DynamicHull` leads from".to_owned());
    let mut table = Table::new(headings);
    for workload in options.workloads().filter(|it| it.is_large()) {
        let mut cells = vec![workload.name()];
        let mut leads_from = None;
        for exponent in &exponents {
            let script = workload.script(1 << exponent, SEED);
            let engines = [Contender::Paper, Contender::Bridge];
            let runs = race(&engines, workload, &script, options)?;
            let ratio = runs[1].time_over(&runs[0]);
            cells.push(figure(ratio));
            leads_from = (ratio >= LEAD).then(|| leads_from.unwrap_or(script.peak_len));
        }
        cells.push(match leads_from {
            Some(len) => format!("2^{} live points", len.ilog2()),
            None => "no size measured".to_owned(),
        });
        table.row(cells);
    }
    println!("### Time of `BridgeHull` ÷ `DynamicHull`, by the number of points\n\n{table}");
    Ok(())
}
