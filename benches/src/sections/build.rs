//! The time that a user waits for a release build. The hull is generic, so nearly all of it is
//! compiled with the user's program and not with the library.

use std::time::{Instant, SystemTime};

use anyhow::{Result, ensure};
use dynhull_report::{Table, figure};

use crate::cargo;
use crate::options::Options;

pub fn run(_: &Options) -> Result<()> {
    let mut command = cargo::build_command(&["dynhull-benches"], "one-coordinate");
    command.env("DYNHULL_BUILD_STAMP", format!("{:?}", SystemTime::now()));
    let start = Instant::now();
    ensure!(command.status()?.success(), "the program did not build");
    let mut table = Table::new(["Program", "Seconds"]);
    table.row(["`DynamicHull<f64>`", &figure(start.elapsed().as_secs_f64())]);
    println!("### A release build, with the dependencies already built\n\n{table}");
    Ok(())
}
