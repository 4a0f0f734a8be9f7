//! Long work runs on a thread of its own, while the caller waits without the GIL and watches for
//! Ctrl-C.
//!
//! That thread never touches Python. So it can hold a structure's lock whatever a signal handler
//! does, and an interrupted caller can return at once, even from a step that cannot be cut short.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Mutex};
use std::thread;
use std::time::Duration;

use pyo3::exceptions::{PyKeyboardInterrupt, PyRuntimeError};
use pyo3::prelude::*;

/// Work on fewer rows takes about as long as Python lets any thread keep the GIL.
pub const LONG: usize = 4096;

const SIGNAL_INTERVAL: Duration = Duration::from_millis(5);

/// Tells work that its caller has gone.
#[derive(Default)]
pub struct Interrupt(AtomicBool);

impl Interrupt {
    /// Fails once the caller has gone, with an error that nobody will see.
    #[inline]
    pub fn check(&self) -> PyResult<()> {
        match self.0.load(Ordering::SeqCst) {
            true => Err(PyKeyboardInterrupt::new_err(())),
            false => Ok(()),
        }
    }

    /// Maps the items, unless the caller goes first.
    pub fn map<T, U>(
        &self,
        items: impl IntoIterator<Item = T>,
        mut answer: impl FnMut(T) -> U,
    ) -> PyResult<Vec<U>> {
        let items = items.into_iter();
        let mut answers = Vec::with_capacity(items.size_hint().0);
        for item in items {
            self.check()?;
            answers.push(answer(item));
        }
        Ok(answers)
    }
}

/// For a single quick pass over borrowed rows.
pub fn detach_if_long<T: Send>(py: Python<'_>, rows: usize, work: impl FnOnce() -> T + Send) -> T {
    if rows < LONG { work() } else { py.detach(work) }
}

/// Does work on so many rows: here if they are few, and otherwise in the background.
pub fn run<T: Send + 'static>(
    py: Python<'_>,
    rows: usize,
    work: impl FnOnce(&Interrupt) -> PyResult<T> + Send + 'static,
) -> PyResult<T> {
    if rows < LONG {
        return work(&Interrupt::default());
    }
    let outcome = Arc::new(Mutex::new(None));
    let for_thread = Arc::clone(&outcome);
    let finish = move |interrupt: &Interrupt| {
        let result = work(interrupt);
        if let Ok(mut outcome) = for_thread.lock() {
            *outcome = Some(result);
        }
    };
    spawn_and_wait(py, Box::new(finish))?;
    let result = outcome.lock().ok().and_then(|mut outcome| outcome.take());
    result.unwrap_or_else(|| Err(internal_error()))
}

pub fn internal_error() -> PyErr {
    PyRuntimeError::new_err("dynhull has failed inside; this is a bug")
}

fn spawn_and_wait(py: Python<'_>, work: Box<dyn FnOnce(&Interrupt) + Send>) -> PyResult<()> {
    let interrupt = Arc::new(Interrupt::default());
    let for_thread = Arc::clone(&interrupt);
    // Nothing is sent. The channel closes when the thread ends, also by a panic.
    let (running, mut ended) = mpsc::channel::<()>();
    let builder = thread::Builder::new().name("dynhull".to_owned());
    builder.spawn(move || {
        let _running = running;
        work(&for_thread);
    })?;
    loop {
        let ended = &mut ended;
        let waited = py.detach(move || ended.recv_timeout(SIGNAL_INTERVAL));
        py.check_signals()
            .inspect_err(|_| interrupt.0.store(true, Ordering::SeqCst))?;
        if waited != Err(RecvTimeoutError::Timeout) {
            return Ok(());
        }
    }
}
