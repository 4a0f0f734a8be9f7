//! A forked child has none of its parent's other threads. Had one of them been using a structure,
//! the child would find that half changed, and locked for ever. So a fork waits until none is.
//!
//! Only background threads matter, since other work keeps the GIL, which a fork needs. The two
//! counts are not behind a lock, because the child could inherit that one locked too.

use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::thread::sleep;
use std::time::Duration;

use pyo3::prelude::*;

/// The number of [`Guard`]s.
static GUARDS: AtomicUsize = AtomicUsize::new(0);

/// The number of threads that are about to fork.
static FORKS: AtomicUsize = AtomicUsize::new(0);

const PAUSE: Duration = Duration::from_millis(1);

/// No fork happens while this lives.
pub struct Guard(());

impl Guard {
    /// Waits for the forks that have been announced.
    pub fn new() -> Self {
        loop {
            // Each side counts itself before it looks at the other, so one sees the other.
            GUARDS.fetch_add(1, SeqCst);
            let guard = Guard(());
            if FORKS.load(SeqCst) == 0 {
                return guard;
            }
            drop(guard);
            sleep(PAUSE);
        }
    }
}

impl Drop for Guard {
    fn drop(&mut self) {
        GUARDS.fetch_sub(1, SeqCst);
    }
}

/// It keeps the GIL while it waits, which background threads never need.
#[pyfunction]
pub fn before_fork() {
    FORKS.fetch_add(1, SeqCst);
    while GUARDS.load(SeqCst) > 0 {
        sleep(PAUSE);
    }
}

#[pyfunction]
pub fn after_fork_in_parent() {
    // If the package was imported during a fork, that fork was never counted.
    _ = FORKS.fetch_update(SeqCst, SeqCst, |forks| forks.checked_sub(1));
}

#[pyfunction]
pub fn after_fork_in_child() {
    FORKS.store(0, SeqCst);
    GUARDS.store(0, SeqCst);
}
