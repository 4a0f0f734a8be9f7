//! Work shared among threads that last for one call.

use std::num::NonZeroUsize;
use std::sync::{Mutex, PoisonError};
use std::{panic, thread};

/// How many threads a batch may use, the caller's included. No result depends on it.
///
/// A small batch runs on the caller's thread alone. The threads of a large one end before the
/// call returns, so there is no pool that a forked child would find dead.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Threads(Option<NonZeroUsize>);

impl Threads {
    /// Only the caller's thread.
    pub const ONE: Threads = Threads::at_most(NonZeroUsize::MIN);

    /// One for each core that this process may use. This is the default.
    pub const fn all() -> Self {
        Threads(None)
    }

    /// At most this many, however many cores there are.
    pub const fn at_most(count: NonZeroUsize) -> Self {
        Threads(Some(count))
    }

    /// The results of the work on each piece, in order. A thread takes the next piece whenever it
    /// is free, so a slow one holds up little.
    pub(crate) fn map<P: Send, T: Send>(
        self,
        pieces: Vec<P>,
        work: impl Fn(P) -> T + Sync,
    ) -> Vec<T> {
        let limit = || self.0.or_else(|| thread::available_parallelism().ok());
        let count = match pieces.len() {
            0 | 1 => 1,
            many => limit().map_or(1, |limit| many.min(limit.get())),
        };
        if count == 1 {
            return pieces.into_iter().map(work).collect();
        }
        let queue = Mutex::new(pieces.into_iter().enumerate());
        let next = || queue.lock().unwrap_or_else(PoisonError::into_inner).next();
        let drain =
            || Vec::from_iter(std::iter::from_fn(next).map(|(at, piece)| (at, work(piece))));
        let mut results = thread::scope(|scope| {
            // If the system refuses a thread, the others do its share.
            let spawn = |_| thread::Builder::new().spawn_scoped(scope, drain).ok();
            let helpers: Vec<_> = (1..count).map_while(spawn).collect();
            let mut results = drain();
            for helper in helpers {
                results.extend(helper.join().unwrap_or_else(|it| panic::resume_unwind(it)));
            }
            results
        });
        results.sort_unstable_by_key(|&(at, _)| at);
        results.into_iter().map(|(_, result)| result).collect()
    }
}
