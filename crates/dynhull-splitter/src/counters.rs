//! Counted work, for tests of the bounds. Without the feature `counters` nothing is counted.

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
