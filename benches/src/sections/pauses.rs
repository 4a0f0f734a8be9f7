//! The time of single updates, since an amortized structure pauses to rebuild.

use std::time::{Duration, Instant};

use anyhow::Result;
use dynhull::{Bridge, Engine, Paper};
use dynhull_report::{Table, figure};
use dynhull_testkit::Script;

use crate::contender::Player;
use crate::options::{Options, SEED};
use crate::peers::Keyed;

/// A pause of the structure comes at the same update in every run, and one of the machine does
/// not. So each update counts with the least of its times.
const RUNS: usize = 2;

/// The median, the 99.9th percentile and the longest update, in microseconds.
fn percentiles<E: Engine>(script: &Script, capacity: usize) -> [String; 3] {
    let mut times = vec![Duration::MAX; script.steps.len()];
    for _ in 0..RUNS {
        let mut hull = Keyed::<E>::new(script.points.len(), capacity);
        hull.load(script);
        for (step, time) in script.steps.iter().zip(&mut times) {
            let start = Instant::now();
            hull.update(&script.points, step.update);
            *time = start.elapsed().min(*time);
        }
    }
    times.sort_unstable();
    [0.5, 0.999, 1.0].map(|share| {
        let rank = (times.len() - 1) as f64 * share;
        figure(times[rank as usize].as_secs_f64() * 1e6)
    })
}

pub fn run(options: &Options) -> Result<()> {
    let count = options.count(18);
    let mut table = Table::new([
        "Workload",
        "`DynamicHull`: median",
        "99.9%",
        "longest",
        "`BridgeHull::with_capacity`: median",
        "99.9%",
        "longest",
    ]);
    for workload in options.large_update_workloads() {
        let script = workload.script(count, SEED);
        let mut cells = vec![workload.name()];
        cells.extend(percentiles::<Paper>(&script, 0));
        cells.extend(percentiles::<Bridge>(&script, script.peak_len));
        table.row(cells);
    }
    println!(
        "### Microseconds for one update, a reading of the clock included, {count} points\n\n\
         {table}"
    );
    Ok(())
}
