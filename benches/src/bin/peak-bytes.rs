//! Prints a structure's peak heap use per live point on a workload, or nothing if it runs out of
//! time. It is a program of its own so that no timed run pays for a counting allocator.

use std::alloc::System;
use std::time::{Duration, Instant};

use clap::Parser;
use dynhull_benches::contender::{Contender, LAP};
use dynhull_benches::options::{SEED, workload_parser};
use dynhull_testkit::Workload;
use peakmem_alloc::{PeakMemAlloc, PeakMemAllocTrait};

#[global_allocator]
static ALLOCATOR: PeakMemAlloc<System> = PeakMemAlloc::system();

#[derive(Parser)]
struct Arguments {
    contender: Contender,
    #[arg(value_parser = workload_parser())]
    workload: Workload,
    count: usize,
    cap_seconds: u64,
}

fn main() {
    let arguments = Arguments::parse();
    let cap = Duration::from_secs(arguments.cap_seconds);
    let script = arguments.workload.script(arguments.count, SEED);
    let mut player = arguments.contender.player(&script);
    ALLOCATOR.reset_peak_memory();
    let start = Instant::now();
    player.load(&script);
    for steps in script.steps.chunks(LAP) {
        if arguments.contender.is_out_of_time(start.elapsed(), cap) {
            return;
        }
        for step in steps {
            player.update(&script.points, step.update);
        }
    }
    let bytes = ALLOCATOR.get_peak_memory();
    println!("{}", bytes as f64 / script.peak_len as f64);
}
