//! The peak of the heap on the large workloads.

use anyhow::{Context, Result};
use clap::ValueEnum;
use dynhull_report::{Table, figure};

use crate::cargo;
use crate::contender::Contender;
use crate::options::Options;

pub fn run(options: &Options) -> Result<()> {
    let program = cargo::build(&["dynhull-benches"], "peak-bytes")?;
    let (count, cap) = (options.count(18).to_string(), options.cap.to_string());
    let mut headings = vec!["Workload".to_owned()];
    headings.extend(options.contenders().iter().map(Contender::to_string));
    let mut table = Table::new(headings);
    for workload in options.large_update_workloads() {
        let mut cells = vec![workload.name()];
        for contender in options.contenders() {
            let name = contender.to_possible_value().context("a nameless peer")?;
            let arguments = [name.get_name(), &workload.name(), &count, &cap];
            cells.push(match cargo::output_of(&program, &arguments)?.trim() {
                "" => "stopped".to_owned(),
                bytes => figure(bytes.parse()?),
            });
        }
        table.row(cells);
    }
    println!("### Peak heap bytes per live point, {count} points\n\n{table}");
    Ok(())
}
