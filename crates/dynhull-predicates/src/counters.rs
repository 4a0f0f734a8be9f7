//! Per-thread counts of work and of rare paths. Without the `counters`
//! feature nothing is recorded and the calls cost nothing.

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

/// Records predicate calls, links followed or elements scanned.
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
