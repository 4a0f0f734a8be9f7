//! Prints a structure's peak heap use per live point on a workload. It is a program of its
//! own so that no timed run pays for a counting allocator.

use std::alloc::System;

use clap::Parser;
use dynhull_benches::contender::Contender;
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
}

fn main() {
    let arguments = Arguments::parse();
    let script = arguments.workload.script(arguments.count, SEED);
    let mut player = arguments.contender.player(&script);
    let mut answers = Vec::with_capacity(script.steps.len());
    ALLOCATOR.reset_peak_memory();
    player.play(&script.points, &script.steps, &mut answers);
    let bytes = ALLOCATOR.get_peak_memory();
    println!("{}", bytes as f64 / script.peak_len as f64);
}
