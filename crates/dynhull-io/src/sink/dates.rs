//! Dates as x, and points that must wait until the order of day and month is known.

use dynhull_predicates::Point;

use super::Sink;
use crate::decode::legible;
use crate::error::quoted;
use crate::spelling::{is_number, is_vacant};
use crate::time::{DatesAsX, Either, Order, resembles_date};
use crate::{Error, FromText, Record, Result, limits};

impl<C: FromText> Sink<'_, C> {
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

    /// Holds the point back while it is open whether dates have the day or the month first.
    #[inline(never)]
    pub(super) fn deliver_once_settled(&mut self, point: Point<C>) -> Result<()> {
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

    pub(super) fn release(&mut self, order: Order) -> Result<()> {
        self.undecided[order as usize].drain(self.each)
    }
}
