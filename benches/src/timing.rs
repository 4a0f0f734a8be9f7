//! Repeats short runs, so that each figure rests on enough time.

use std::hint::black_box;
use std::time::{Duration, Instant};

const ENOUGH: Duration = Duration::from_millis(250);

/// Repeats a run, which times itself, until enough time has passed; gives the median run.
pub fn median_run<T>(mut run: impl FnMut() -> (Duration, T)) -> (Duration, T) {
    let start = Instant::now();
    let mut runs = vec![run()];
    while start.elapsed() < ENOUGH {
        runs.push(run());
    }
    runs.sort_by_key(|run| run.0);
    runs.swap_remove((runs.len() - 1) / 2)
}

/// The median seconds that a job takes, and its result. Dropping the result is not timed.
pub fn seconds<T>(mut job: impl FnMut() -> T) -> (f64, T) {
    // Only one result is kept, so that repeated runs reuse memory as a user's would.
    let mut first = None;
    let (time, ()) = median_run(|| {
        let start = Instant::now();
        let result = black_box(job());
        let time = start.elapsed();
        first.get_or_insert(result);
        (time, ())
    });
    (time.as_secs_f64(), first.expect("the job ran"))
}
