//! The time of single updates, since an amortized structure pauses to rebuild.

use std::time::{Duration, Instant};

use anyhow::Result;
use dynhull_report::{Table, figure};

use crate::contender::Contender;
use crate::options::{Options, SEED};

pub fn run(options: &Options) -> Result<()> {
    let count = options.count(18);
    let mut table = Table::new(["Workload", "Structure", "Median", "99.9%", "Longest"]);
    for workload in options.workloads() {
        let script = workload.script(count, SEED);
        for contender in options.contenders() {
            let mut player = contender.player(&script);
            let mut times = Vec::with_capacity(script.steps.len());
            let deadline = Instant::now() + Duration::from_secs(options.cap);
            for part in script.steps.chunks(1024) {
                if contender == Contender::Dynhull || Instant::now() < deadline {
                    player.time_updates(&script.points, part, &mut times);
                }
            }
            times.sort_unstable();
            let mut cells = vec![workload.name(), contender.to_string()];
            cells.extend([0.5, 0.999, 1.0].map(|share| {
                if times.len() < script.steps.len() {
                    return "stopped".to_owned();
                }
                figure(times[((times.len() - 1) as f64 * share) as usize].as_secs_f64() * 1e6)
            }));
            table.row(cells);
        }
    }
    println!(
        "### Microseconds for one update, a reading of the clock included, {count} points\n\n\
         {table}"
    );
    Ok(())
}
