//! Repeats short runs, so that each figure rests on enough time.

use std::hint::black_box;
use std::time::{Duration, Instant};

const ENOUGH: Duration = Duration::from_millis(600);

/// Repeats a run, which times itself, until enough time has passed; gives the median run.
pub fn median_run<T>(mut run: impl FnMut() -> (Duration, T)) -> (Duration, T) {
    let start = Instant::now();
    let (first, result) = run();
    let mut times = vec![first];
    while start.elapsed() < ENOUGH {
        times.push(run().0);
    }
    times.sort();
    (times[(times.len() - 1) / 2], result)
}

/// The median seconds that a job takes, and its result. Dropping the result is not timed.
pub fn seconds<T>(mut job: impl FnMut() -> T) -> (f64, T) {
    let (time, result) = median_run(|| {
        let start = Instant::now();
        let result = black_box(job());
        (start.elapsed(), result)
    });
    (time.as_secs_f64(), result)
}
