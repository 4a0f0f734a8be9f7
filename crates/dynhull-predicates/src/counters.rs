//! Counts of work and of rare paths, so that a test can check a bound without a clock.
//!
//! A structure calls [`work`] and [`event`] as it goes, and the predicates count themselves. Without
//! the feature `counters` these calls do nothing and cost nothing. With it, each thread keeps its own
//! counts, and `work_done` and `events` read them.
//!
//! How much an operation counts, and which events it records, may change in any release.

#[cfg(feature = "counters")]
use std::{
    cell::{Cell, RefCell},
    collections::BTreeMap,
};

#[cfg(feature = "counters")]
thread_local! {
    static WORK: Cell<u64> = const { Cell::new(0) };
    static EVENTS: RefCell<BTreeMap<&'static str, u64>> = const { RefCell::new(BTreeMap::new()) };
}

/// Records some steps of work: predicate calls, links followed or elements scanned.
#[inline(always)]
pub fn work(_steps: usize) {
    #[cfg(feature = "counters")]
    WORK.set(WORK.get() + _steps as u64);
}

/// Records that the path called `_name` ran.
#[inline(always)]
pub fn event(_name: &'static str) {
    #[cfg(feature = "counters")]
    EVENTS.with_borrow_mut(|events| *events.entry(_name).or_default() += 1);
}

/// All work recorded on this thread.
#[cfg(feature = "counters")]
pub fn work_done() -> u64 {
    WORK.get()
}

/// How often the path called `name` ran on this thread.
#[cfg(feature = "counters")]
pub fn events(name: &str) -> u64 {
    EVENTS.with_borrow(|events| events.get(name).copied().unwrap_or(0))
}
