//! Each layer under criterion's statistics, for comparing one commit with another.

mod engines;
mod join_delete;
mod kinetic;
mod merger;
mod predicates;
mod splitter;

use std::time::Duration;

use criterion::measurement::WallTime;
use criterion::{BatchSize, BenchmarkGroup, Criterion, SamplingMode, Throughput};

/// How many points, lines or elements a benchmark has. An unoptimised build is only there to try
/// each benchmark once, and gets few.
const COUNT: usize = if cfg!(debug_assertions) {
    1 << 8
} else {
    1 << 14
};

/// Benchmarks whose every run makes the same number of operations, so that criterion also prints
/// operations per second.
struct Group<'a>(BenchmarkGroup<'a, WallTime>);

impl<'a> Group<'a> {
    fn new(criterion: &'a mut Criterion, name: &str, operations: usize) -> Self {
        let mut group = criterion.benchmark_group(name);
        group.sampling_mode(SamplingMode::Flat);
        group.throughput(Throughput::Elements(operations as u64));
        Group(group)
    }

    fn time<T>(&mut self, name: &str, mut run: impl FnMut() -> T) {
        self.time_on(name, || (), |()| run());
    }

    /// Each run gets a fresh state from `prepare`. Making and dropping that is not timed.
    fn time_on<S, T>(
        &mut self,
        name: &str,
        mut prepare: impl FnMut() -> S,
        mut run: impl FnMut(&mut S) -> T,
    ) {
        self.0.bench_function(name, |bencher| {
            bencher.iter_batched_ref(&mut prepare, &mut run, BatchSize::PerIteration);
        });
    }
}

fn main() {
    let mut criterion = Criterion::default()
        .sample_size(10)
        .warm_up_time(Duration::from_millis(300))
        .measurement_time(Duration::from_secs(1))
        .configure_from_args();
    predicates::run(&mut criterion);
    splitter::run(&mut criterion);
    merger::run(&mut criterion);
    join_delete::run(&mut criterion);
    engines::run(&mut criterion);
    kinetic::run(&mut criterion);
    criterion.final_summary();
}
