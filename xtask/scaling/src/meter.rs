//! What is counted: steps of work, and bytes on the heap.

use std::alloc::System;

use cap::Cap;

#[global_allocator]
static ALLOCATOR: Cap<System> = Cap::new(System, usize::MAX);

/// Predicate calls, comparisons of points and links followed on this thread so far.
fn work_done() -> u64 {
    dynhull_predicates::counters::work_done() + dynhull_splitter::counters::work_done()
}

/// The work that `job` does.
pub fn work_of(job: impl FnOnce()) -> f64 {
    let before = work_done();
    job();
    (work_done() - before) as f64
}

/// The bytes that are allocated now.
pub fn bytes_held() -> usize {
    ALLOCATOR.allocated()
}
