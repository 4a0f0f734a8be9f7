//! Counted work, so that a test can check a bound without a clock.
//!
//! With the feature `counters`, which needs `std`, `work_done` reads this thread's count. Without it
//! nothing is counted, at no cost. How much an operation counts may change in any release.

#[cfg(any(test, feature = "counters"))]
std::thread_local! {
    static WORK: core::cell::Cell<u64> = const { core::cell::Cell::new(0) };
}

/// Counts one visit to a node or one inspection of an element.
#[inline(always)]
pub(crate) fn step() {
    #[cfg(any(test, feature = "counters"))]
    WORK.set(WORK.get() + 1);
}

/// The node visits and inspections that this thread has made so far.
#[cfg(any(test, feature = "counters"))]
pub fn work_done() -> u64 {
    WORK.get()
}
