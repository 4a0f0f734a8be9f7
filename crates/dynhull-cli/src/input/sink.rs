//! Where the readers of every format deliver points and faults.

use dynhull::Point;

use super::number::Numbers;
use super::{Error, Result, Warn};

pub struct Sink<'a, C> {
    pub numbers: Numbers<'a>,
    pub warn: Warn<'a>,
    each: &'a mut dyn FnMut(Point<C>) -> Result<()>,
    skip_invalid: bool,
    skipped: u64,
    first_skipped: Option<Error>,
}

impl<'a, C> Sink<'a, C> {
    pub fn new(
        numbers: Numbers<'a>,
        skip_invalid: bool,
        warn: Warn<'a>,
        each: &'a mut dyn FnMut(Point<C>) -> Result<()>,
    ) -> Self {
        Sink {
            numbers,
            warn,
            each,
            skip_invalid,
            skipped: 0,
            first_skipped: None,
        }
    }

    /// Takes the points of one row or geometry, or the reason why it has none.
    pub fn accept(&mut self, row: Result<impl IntoIterator<Item = Point<C>>>) -> Result<()> {
        match row {
            Ok(points) => points.into_iter().try_for_each(&mut *self.each),
            Err(error @ Error::Invalid { .. }) if self.skip_invalid => {
                self.skipped += 1;
                self.first_skipped.get_or_insert(error);
                Ok(())
            }
            Err(Error::Invalid { line, cause }) => Err(Error::fatal(
                line,
                format!("{cause}; --skip-invalid skips such rows"),
            )),
            Err(error) => Err(error),
        }
    }

    pub fn finish(self) {
        if let Some(first) = self.first_skipped {
            (self.warn)(&match self.skipped {
                1 => format!("skipped 1 invalid row, at {first}"),
                count => format!("skipped {count} invalid rows, the first at {first}"),
            });
        }
    }
}
