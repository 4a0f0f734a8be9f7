//! Where the readers of every format deliver points and faults.

mod dates;
mod faults;

use dynhull_predicates::Point;

use crate::degrees::Degrees;
use crate::number::Numbers;
use crate::record::{Held, Records};
use crate::tags::Tagger;
use crate::time::Times;
use crate::{Error, FromText, Options, Record, Result, Warn};
use faults::Faults;

/// Takes the text of a position's x and y, and its line.
pub type Positions<'a> = dyn FnMut([&[u8]; 2], u64) -> Result<()> + 'a;

pub struct Sink<'a, C> {
    pub numbers: Numbers<'a>,
    pub times: Times<'a>,
    pub tagger: Tagger<'a>,
    pub degrees: Degrees<'a>,
    pub faults: Faults,
    pub warn: Warn<'a>,
    each: &'a mut Records<'a, C>,
    /// How many points have been accepted.
    rows: u64,
    /// The coming point if its x is a date with the month first, while that is in doubt.
    if_month_first: Option<Point<C>>,
    /// The records that wait for a date to settle the order, with the day and the month first.
    undecided: [Held<C>; 2],
}

impl<'a, C: FromText> Sink<'a, C> {
    pub fn new(options: &'a Options, warn: Warn<'a>, each: &'a mut Records<'a, C>) -> Self {
        let mut numbers = Numbers::new(options.decimal, warn);
        if options.x.is_some() && options.y.is_some() {
            numbers.keep_order();
        }
        Sink {
            numbers,
            times: Times::new(options, warn),
            tagger: Tagger::new(options),
            degrees: Degrees::new(options.axes, warn),
            faults: Faults::new(options.skip_invalid),
            warn,
            each,
            rows: 0,
            if_month_first: None,
            undecided: [Held::new(), Held::new()],
        }
    }

    /// Takes the point of one row, or the reason why it has none.
    #[inline]
    pub fn accept(&mut self, point: Result<Point<C>>) -> Result<()> {
        let checked = point.and_then(|point| {
            self.degrees.check(&point, self.tagger.line())?;
            self.tagger.check(1, &mut self.times, &mut self.numbers)?;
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
        match checked.and_then(|()| self.tagger.check(count, &mut self.times, &mut self.numbers)) {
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

    fn position(&mut self, [x, y]: [&[u8]; 2], line: u64) -> Result<Point<C>> {
        Point::new(self.numbers.read(x, line)?, self.numbers.read(y, line)?)
            .map_err(|error| Error::invalid(line, error))
    }

    /// Takes the fault of one row. It ends the reading, now or soon, unless such rows are skipped.
    pub fn reject(&mut self, error: Error) -> Result<()> {
        self.if_month_first = None;
        self.faults.add(error, self.rows > 0)
    }

    #[inline]
    fn deliver(&mut self, point: Point<C>) -> Result<()> {
        self.faults.before_a_point()?;
        self.rows += 1;
        if self.times.evidence.had_doubt() {
            return self.deliver_once_settled(point);
        }
        let line = self.tagger.line();
        let (group, time) = self.tagger.next();
        (self.each)(Record {
            point,
            row: self.rows,
            line,
            group,
            time: time.map(|time| &time.value),
            is_lonlat: self.degrees.are_named == [true; 2],
        })
    }

    /// Ends the reading, whose `outcome` is that of the format's reader.
    pub fn finish(mut self, outcome: Result<()>) -> Result<()> {
        let outcome = self.faults.finish(outcome);
        // A clock that was misread may be the cause of an error.
        self.times.doubts.finish();
        outcome?;
        match self.times.evidence.order() {
            Some(order) => self.release(order)?,
            None if self.undecided[0].is_empty() => {}
            None => return Err(self.times.evidence.unsettled()),
        }
        if let Some(doubt) = self.numbers.doubt() {
            (self.warn)(&doubt);
        }
        self.faults.tell_of_skipped(self.warn);
        Ok(())
    }
}
