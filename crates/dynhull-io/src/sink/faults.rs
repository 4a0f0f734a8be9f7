//! What becomes of invalid rows: they are skipped and counted, or the first one ends the reading.
//!
//! Skipping is the remedy only if it would leave something. So a fault before the first point is
//! kept back until a later row shows whether any row can be read.

use crate::{Error, Result, Warn, limits};

pub struct Faults {
    are_skipped: bool,
    count: u64,
    /// The line and the cause of the first.
    first: Option<(u64, String)>,
    /// What may help if no row can be read.
    remedy: Option<&'static str>,
}

impl Faults {
    pub fn new(are_skipped: bool) -> Self {
        Faults {
            are_skipped,
            count: 0,
            first: None,
            remedy: None,
        }
    }

    /// Gives a remedy for the coming fault, which counts if that is the first.
    pub fn suggest(&mut self, remedy: &'static str) {
        if self.count == 0 {
            self.remedy = Some(remedy);
        }
    }

    /// Whether an invalid row would be the first, and would end the reading.
    pub fn would_stop(&self) -> bool {
        !self.are_skipped && self.count == 0
    }

    /// Takes the fault of one row. Any other error is passed on.
    pub fn add(&mut self, error: Error, has_points: bool) -> Result<()> {
        let Error::Invalid { line, cause } = error else {
            return Err(error);
        };
        self.count += 1;
        self.first.get_or_insert((line, cause));
        match self.are_skipped {
            true => Ok(()),
            false if has_points => self.before_a_point(),
            false if self.count > limits::HELD_ROWS as u64 => self.without_points(),
            false => Ok(()),
        }
    }

    /// Fails if an earlier row was invalid and is not to be skipped.
    #[inline]
    pub fn before_a_point(&mut self) -> Result<()> {
        match self.are_skipped || self.first.is_none() {
            true => Ok(()),
            false => self.stop("; --skip-invalid skips such rows"),
        }
    }

    /// The outcome of the whole reading. A fault that was kept back comes before a later one.
    pub fn finish(&mut self, outcome: Result<()>) -> Result<()> {
        match outcome {
            _ if self.are_skipped => outcome,
            Ok(()) => self.without_points(),
            Err(_) => self.stop("").and(outcome),
        }
    }

    pub fn tell_of_skipped(self, warn: Warn) {
        if let Some((line, cause)) = self.first {
            warn(&match self.count {
                1 => format!("skipped 1 invalid row, at line {line}: {cause}"),
                count => format!("skipped {count} invalid rows, the first at line {line}: {cause}"),
            });
        }
    }

    fn without_points(&mut self) -> Result<()> {
        let others = match self.count {
            0 | 1 => String::new(),
            2 => "; the next row is invalid too".into(),
            count => format!("; the next {} rows are invalid too", count - 1),
        };
        let remedy = self.remedy.map(|remedy| format!("; {remedy}"));
        self.stop(&(others + &remedy.unwrap_or_default()))
    }

    #[cold]
    fn stop(&mut self, ending: &str) -> Result<()> {
        let first = self.first.take();
        first.map_or(Ok(()), |(line, cause)| {
            Err(Error::fatal(line, cause + ending))
        })
    }
}
