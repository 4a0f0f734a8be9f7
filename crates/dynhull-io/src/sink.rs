//! Where the readers of every format deliver points and faults.

use dynhull_predicates::Point;

use crate::decode::legible;
use crate::degrees::Degrees;
use crate::error::quoted;
use crate::faults::Faults;
use crate::number::Numbers;
use crate::record::{Held, Records};
use crate::spelling::{is_number, is_vacant};
use crate::tags::Tagger;
use crate::time::{DatesAsX, Either, Order, Times, resembles_date};
use crate::{Error, FromText, Options, Record, Result, Warn, limits};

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
    /// The records that wait for a date to settle the order, as each [`Order`] has them.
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

    /// Reads the fields in the columns of x and y.
    #[inline]
    pub fn point(&mut self, fields: [&[u8]; 2], dates: DatesAsX, line: u64) -> Result<Point<C>> {
        if dates == DatesAsX::Always || self.times.has_dates_as_x() {
            return match self.times.as_x(fields[0], dates, line)? {
                Some(x) => self.dated_point(x, fields[1], line),
                None if is_vacant(fields[0]) => Err(Error::invalid(line, "the date is missing")),
                None => Err(self.times.unreadable(&legible(fields[0]), line)),
            };
        }
        match self.numbers.point(fields, line) {
            Err(fault @ Error::Invalid { .. }) if self.rows == 0 => {
                self.first_point(fields, dates, line, fault)
            }
            point => point,
        }
    }

    /// Reads a row whose fields are no two numbers, when no row has shown yet what x is.
    #[cold]
    fn first_point(
        &mut self,
        [x, y]: [&[u8]; 2],
        dates: DatesAsX,
        line: u64,
        fault: Error,
    ) -> Result<Point<C>> {
        let not_read = |remedy: &str| {
            let cause = format!("{} is not a finite number; {remedy}", quoted(x));
            Err(Error::invalid(line, cause))
        };
        if dates == DatesAsX::Never && resembles_date(x, None) {
            return not_read("a date is read as x only in the plane, and if --x names its column");
        }
        if dates == DatesAsX::Possibly && !is_number(x) {
            if let Some(x) = self.times.as_x(x, dates, line)? {
                return self.dated_point(x, y, line);
            }
            if let Some(advice) = self.times.advice(&legible(x)) {
                return not_read(&advice);
            }
        }
        if ![x, y].into_iter().all(is_number) && !resembles_date(x, None) {
            self.faults.suggest("--x and --y choose other columns");
        }
        Err(fault)
    }

    fn dated_point(&mut self, x: Either<C>, y: &[u8], line: u64) -> Result<Point<C>> {
        let y: C = self.numbers.read(y, line)?;
        let point =
            x.map(|x| Point::new(x, y.clone()).map_err(|error| Error::invalid(line, error)));
        self.if_month_first = point.if_month_first.transpose()?;
        point.value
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

    /// Holds the point back while it is open whether dates have the day or the month first.
    #[inline(never)]
    fn deliver_once_settled(&mut self, point: Point<C>) -> Result<()> {
        let settled = self.times.evidence.order();
        settled.map_or(Ok(()), |order| self.release(order))?;
        let point = Either {
            value: point,
            if_month_first: self.if_month_first.take(),
        };
        let line = self.tagger.line();
        let (group, time) = self.tagger.next();
        let record = |order| Record {
            point: point.under(order).clone(),
            row: self.rows,
            line,
            group,
            time: time.map(|time| time.under(order)),
            is_lonlat: self.degrees.are_named == [true; 2],
        };
        if let Some(order) = settled {
            return (self.each)(record(order));
        }
        for order in [Order::DayFirst, Order::MonthFirst] {
            self.undecided[order as usize].push(record(order));
        }
        match self.undecided[0].exceeds(limits::HELD_ROWS, limits::LINE) {
            true => Err(self.times.evidence.unsettled()),
            false => Ok(()),
        }
    }

    fn release(&mut self, order: Order) -> Result<()> {
        self.undecided[order as usize].drain(self.each)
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
