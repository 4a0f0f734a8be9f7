//! A progress bar, for work that turns out to be long, on a terminal only.

use std::io::{self, IsTerminal};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

const DELAY: Duration = Duration::from_millis(500);
const TICK: Duration = Duration::from_millis(100);

const READING_FILE: &str = "reading [{bar:32}] {bytes} of {total_bytes}, {eta} left";
const READING_PIPE: &str = "reading {spinner} {bytes} in {elapsed}";
const COMPUTING: &str = "computing {spinner} {elapsed}";

/// Shows nothing by default, and leaves nothing behind when dropped.
#[derive(Default)]
pub struct Progress(Option<Running>);

struct Running {
    bar: ProgressBar,
    /// Dropping it wakes the painter and ends it.
    keep_painting: Sender<()>,
    painter: JoinHandle<()>,
}

impl Progress {
    /// `length` is the input's size in bytes, if that is known.
    pub fn start(length: Option<u64>) -> Self {
        if !io::stderr().is_terminal() {
            return Progress::default();
        }
        let bar = ProgressBar::with_draw_target(length, ProgressDrawTarget::hidden());
        bar.set_style(style(length.map_or(READING_PIPE, |_| READING_FILE)));
        let (keep_painting, orders) = mpsc::channel();
        let painted = bar.clone();
        let painter = thread::Builder::new().spawn(move || {
            let outlasts = |time| orders.recv_timeout(time) == Err(RecvTimeoutError::Timeout);
            if outlasts(DELAY) {
                painted.set_draw_target(ProgressDrawTarget::stderr());
                while outlasts(TICK) {
                    painted.tick();
                }
            }
        });
        Progress(painter.ok().map(|painter| Running {
            bar,
            keep_painting,
            painter,
        }))
    }

    /// Counts the bytes of one read. A read of none is the end of the input.
    pub fn count_read(&self, length: usize) {
        match (&self.0, length) {
            (None, _) => {}
            (Some(running), 0) => running.bar.set_style(style(COMPUTING)),
            (Some(running), _) => running.bar.inc(length as u64),
        }
    }

    /// Lifts the bar while something else is printed.
    pub fn make_room(&self, print: impl FnOnce()) {
        match &self.0 {
            Some(running) => running.bar.suspend(print),
            None => print(),
        }
    }

    pub fn stop(&mut self) {
        if let Some(Running {
            bar,
            keep_painting,
            painter,
        }) = self.0.take()
        {
            drop(keep_painting);
            let _ = painter.join();
            bar.finish_and_clear();
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.stop();
    }
}

fn style(template: &str) -> ProgressStyle {
    ProgressStyle::with_template(template)
        .expect("the templates above are valid")
        .progress_chars("=> ")
        .tick_chars("|/-\\ ")
}
