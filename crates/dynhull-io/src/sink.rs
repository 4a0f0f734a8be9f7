//! Where the readers of every format deliver points and faults.

use dynhull_predicates::Point;

use crate::degrees::Degrees;
use crate::number::Numbers;
use crate::record::Records;
use crate::tags::{Tag, Tagger};
use crate::{Error, FromText, Options, Record, Result, Warn};

/// Takes the text of a position's x and y, and its line.
pub type Positions<'a> = dyn FnMut([&[u8]; 2], u64) -> Result<()> + 'a;

pub struct Sink<'a, C> {
    pub numbers: Numbers<'a>,
    pub tagger: Tagger<'a>,
    pub degrees: Degrees<'a>,
    pub warn: Warn<'a>,
    each: &'a mut Records<'a, C>,
    delivered: u64,
    skip_invalid: bool,
    skipped: u64,
    first_skipped: Option<Error>,
}

impl<'a, C: FromText> Sink<'a, C> {
    pub fn new(options: &'a Options, warn: Warn<'a>, each: &'a mut Records<'a, C>) -> Self {
        let mut numbers = Numbers::new(options.decimal, warn);
        if options.x.is_some() && options.y.is_some() {
            numbers.keep_order();
        }
        Sink {
            numbers,
            tagger: Tagger::new(options, warn),
            degrees: Degrees::new(options.axes, warn),
            warn,
            each,
            delivered: 0,
            skip_invalid: options.skip_invalid,
            skipped: 0,
            first_skipped: None,
        }
    }

    /// Gives the coming points a value of a tag, or the reason why they have none.
    #[inline]
    pub fn tag(&mut self, tag: Tag, value: Result<&[u8], String>) -> Result<()> {
        self.tagger.push(tag, value, &mut self.numbers)
    }

    /// Takes the point of one row, or the reason why it has none.
    #[inline]
    pub fn accept(&mut self, point: Result<Point<C>>) -> Result<()> {
        let checked = point.and_then(|point| {
            self.tagger.check(1)?;
            self.degrees.check(&point, self.tagger.line())?;
            Ok(point)
        });
        match checked {
            Ok(point) => self.deliver(point),
            Err(error) => self.reject(error),
        }
    }

    /// Takes all the positions of one geometry, or none if it has a fault. Points take many
    /// times the room of their text, so a large geometry is parsed twice and not held.
    pub fn geometry(&mut self, parse: impl Fn(&mut Positions) -> Result<()>) -> Result<()> {
        const MOST_HELD: usize = 1 << 12;
        self.numbers.require_decimal_points();
        let (mut held, mut count) = (Vec::new(), 0);
        let checked = parse(&mut |position, line| {
            let point = self.position(position, line)?;
            self.degrees.check(&point, line)?;
            count += 1;
            if held.len() < MOST_HELD {
                held.push(point);
            }
            Ok(())
        });
        match checked.and_then(|()| self.tagger.check(count)) {
            Err(error) => self.reject(error),
            Ok(()) if held.len() < MOST_HELD => {
                held.into_iter().try_for_each(|point| self.deliver(point))
            }
            Ok(()) => parse(&mut |position, line| {
                let point = self.position(position, line)?;
                self.deliver(point)
            }),
        }
    }

    #[inline]
    fn deliver(&mut self, point: Point<C>) -> Result<()> {
        self.delivered += 1;
        let line = self.tagger.line();
        let (group, time) = self.tagger.next();
        (self.each)(Record {
            point,
            row: self.delivered,
            line,
            group,
            time,
            is_lonlat: self.degrees.are_named,
        })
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
