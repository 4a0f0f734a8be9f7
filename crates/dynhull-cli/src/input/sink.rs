//! Where the readers of every format deliver points and faults.

use dynhull::Point;

use super::number::Numbers;
use super::{Error, FromText, Result, Warn};

/// Takes the text of a position's x and y, and its line.
pub type Positions<'a> = dyn FnMut([&[u8]; 2], u64) -> Result<()> + 'a;

pub struct Sink<'a, C> {
    pub numbers: Numbers<'a>,
    pub warn: Warn<'a>,
    each: &'a mut dyn FnMut(Point<C>) -> Result<()>,
    skip_invalid: bool,
    skipped: u64,
    first_skipped: Option<Error>,
}

impl<'a, C: FromText> Sink<'a, C> {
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

    /// Takes the point of one row, or the reason why it has none.
    #[inline]
    pub fn accept(&mut self, point: Result<Point<C>>) -> Result<()> {
        match point {
            Ok(point) => (self.each)(point),
            Err(error) => self.reject(error),
        }
    }

    /// Takes all the positions of one geometry, or none if it has a fault. Points take many
    /// times the room of their text, so a large geometry is parsed twice and not held.
    pub fn geometry(&mut self, parse: impl Fn(&mut Positions) -> Result<()>) -> Result<()> {
        const MOST_HELD: usize = 1 << 12;
        self.numbers.require_decimal_points();
        let mut held = Vec::new();
        let checked = parse(&mut |position, line| {
            let point = self.position(position, line)?;
            if held.len() < MOST_HELD {
                held.push(point);
            }
            Ok(())
        });
        match checked {
            Err(error) => self.reject(error),
            Ok(()) if held.len() < MOST_HELD => held.into_iter().try_for_each(&mut *self.each),
            Ok(()) => parse(&mut |position, line| {
                let point = self.position(position, line)?;
                (self.each)(point)
            }),
        }
    }

    fn position(&mut self, [x, y]: [&[u8]; 2], line: u64) -> Result<Point<C>> {
        Point::new(self.numbers.read(x, line)?, self.numbers.read(y, line)?)
            .map_err(|error| Error::invalid(line, error))
    }

    /// Counts the fault of one row if such rows are skipped, and otherwise ends the reading.
    pub fn reject(&mut self, error: Error) -> Result<()> {
        match error {
            Error::Invalid { .. } if self.skip_invalid => {
                self.skipped += 1;
                self.first_skipped.get_or_insert(error);
                Ok(())
            }
            Error::Invalid { line, cause } => Err(Error::fatal(
                line,
                format!("{cause}; --skip-invalid skips such rows"),
            )),
            error => Err(error),
        }
    }

    pub fn finish(self) {
        if let Some(doubt) = self.numbers.doubt() {
            (self.warn)(&doubt);
        }
        if let Some(first) = self.first_skipped {
            (self.warn)(&match self.skipped {
                1 => format!("skipped 1 invalid row, at {first}"),
                count => format!("skipped {count} invalid rows, the first at {first}"),
            });
        }
    }
}
